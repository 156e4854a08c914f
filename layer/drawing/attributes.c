#include "layer/drawing/attributes.h"

/* Returns 0 for a type that packs all components into 32 bits. */
static size_t component_size(GLenum type)
{
    switch (type) {
    case GL_BYTE:
    case GL_UNSIGNED_BYTE:
        return 1;
    case GL_SHORT:
    case GL_UNSIGNED_SHORT:
    case GL_HALF_FLOAT:
    case GL_HALF_FLOAT_OES:
        return 2;
    case GL_INT:
    case GL_UNSIGNED_INT:
    case GL_FIXED:
    case GL_FLOAT:
        return 4;
    default:
        return type == GL_DOUBLE ? 8 : 0;
    }
}

/* The size GL_BGRA stands for four components. */
static bool is_packed(const layer_attribute *attribute)
{
    return attribute->size > 4 || component_size(attribute->type) == 0;
}

size_t layer_attribute_size(const layer_attribute *attribute)
{
    return is_packed(attribute) ? 4 : (size_t)attribute->size * component_size(attribute->type);
}

size_t layer_attribute_step(const layer_attribute *attribute)
{
    return attribute->stride > 0 || attribute->has_binding ? (size_t)attribute->stride
                                                           : layer_attribute_size(attribute);
}

static void read_binding(layer_attribute *out)
{
    GLint64 offset = 0;
    out->binding = (GLuint)layer_get_of_attribute(out->location, GL_VERTEX_ATTRIB_BINDING);
    out->relative_offset =
        (GLuint)layer_get_of_attribute(out->location, GL_VERTEX_ATTRIB_RELATIVE_OFFSET);
    DRIVER(glGetInteger64i_v)(GL_VERTEX_BINDING_OFFSET, out->binding, &offset);
    DRIVER(glGetIntegeri_v)(GL_VERTEX_BINDING_STRIDE, out->binding, &out->stride);
    out->offset = (uintptr_t)offset;
}

layer_attribute layer_attribute_read(layer_context *context, GLuint location)
{
    const bool *has = context->device.vertex.has;
    layer_attribute found = {
        .location = location,
        .binding = location,
        .size = layer_get_of_attribute(location, GL_VERTEX_ATTRIB_ARRAY_SIZE),
        .type = (GLenum)layer_get_of_attribute(location, GL_VERTEX_ATTRIB_ARRAY_TYPE),
        .buffer = (GLuint)layer_get_of_attribute(location, GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING),
    };
    found.is_normalized = layer_get_of_attribute(location, GL_VERTEX_ATTRIB_ARRAY_NORMALIZED);
    found.is_integer = found.type != GL_FLOAT && has[LAYER_INTEGER_ATTRIBUTES] &&
                       layer_get_of_attribute(location, GL_VERTEX_ATTRIB_ARRAY_INTEGER);
    if (has[LAYER_DIVISORS])
        found.divisor = (GLuint)layer_get_of_attribute(location, GL_VERTEX_ATTRIB_ARRAY_DIVISOR);
    /* OpenGL ES gives the default vertex array no bindings. */
    found.has_binding = found.buffer != 0 && has[LAYER_VERTEX_BINDINGS] &&
                        (!context->device.is_es || layer_get_integer(GL_VERTEX_ARRAY_BINDING));
    if (found.has_binding) {
        read_binding(&found);
    } else {
        void *pointer = NULL;
        DRIVER(glGetVertexAttribPointerv)(location, GL_VERTEX_ATTRIB_ARRAY_POINTER, &pointer);
        found.offset = (uintptr_t)pointer;
        found.stride = layer_get_of_attribute(location, GL_VERTEX_ATTRIB_ARRAY_STRIDE);
    }
    found.is_nameless =
        found.buffer != 0 && !layer_name_reaches_buffer(context, found.binding, found.buffer);
    return found;
}

static double from_half(GLushort bits)
{
    const int exponent = bits >> 10 & 31;
    const double size = exponent == 31  ? NAN
                        : exponent == 0 ? ldexp(bits & 1023, -24)
                                        : ldexp(1024 + (bits & 1023), exponent - 25);
    return bits >> 15 ? -size : size;
}

static double number_at(GLenum type, const char *bytes)
{
    union {
        GLbyte i8;
        GLubyte u8;
        GLshort i16;
        GLushort u16;
        GLint i32;
        GLuint u32;
        GLfloat f32;
        GLdouble f64;
    } as = {.f64 = 0};
    memcpy(&as, bytes, component_size(type));
    // clang-format off
    switch (type) {
    case GL_FLOAT:          return as.f32;
    case GL_DOUBLE:         return as.f64;
    case GL_BYTE:           return as.i8;
    case GL_UNSIGNED_BYTE:  return as.u8;
    case GL_SHORT:          return as.i16;
    case GL_UNSIGNED_SHORT: return as.u16;
    case GL_INT:            return as.i32;
    case GL_UNSIGNED_INT:   return as.u32;
    case GL_FIXED:          return as.i32 / 65536.0;
    default:                return from_half(as.u16);
    }
    // clang-format on
}

/* GL has had two formulas for normalising signed integers, and a driver may use either. */
static layer_interval normalized(GLenum type, double number)
{
    const double steps = ldexp(1, 8 * (int)component_size(type)) - 1;
    if (type == GL_UNSIGNED_BYTE || type == GL_UNSIGNED_SHORT || type == GL_UNSIGNED_INT)
        return layer_exactly(number / steps);
    const double newer = fmax(2 * number / (steps - 1), -1);
    const double older = (2 * number + 1) / steps;
    return (layer_interval){fmin(newer, older), fmax(newer, older)};
}

void layer_attribute_decode(const layer_attribute *attribute, const char *bytes,
                            layer_interval out[4])
{
    static const layer_operator to_float = {LAYER_ROUND, LAYER_FLOAT, false};
    const GLenum type = attribute->type;
    const bool is_unknown = is_packed(attribute);
    for (GLint i = 0; i < 4; i++) {
        if (is_unknown || i >= attribute->size) {
            out[i] = is_unknown ? LAYER_UNKNOWN : layer_exactly(i == 3);
            continue;
        }
        const double number = number_at(type, bytes + (size_t)i * component_size(type));
        out[i] = attribute->is_normalized && type <= GL_UNSIGNED_INT ? normalized(type, number)
                                                                     : layer_exactly(number);
        if (type != GL_FLOAT && !attribute->is_integer)
            out[i] = layer_compute(to_float, out[i], out[i], out[i]);
    }
}

void layer_attribute_advance(const layer_attribute *attribute, uint64_t elements)
{
    const layer_attribute of = *attribute;
    const uintptr_t offset = of.offset + (uintptr_t)elements * layer_attribute_step(attribute);
    const void *at = (const void *)offset; // NOLINT(performance-no-int-to-ptr)
    if (of.has_binding) {
        DRIVER(glBindVertexBuffer)(of.binding, of.buffer, (GLintptr)offset, of.stride);
        return;
    }
    DRIVER(glBindBuffer)(GL_ARRAY_BUFFER, of.buffer);
    if (of.is_integer)
        DRIVER(glVertexAttribIPointer)(of.location, of.size, of.type, of.stride, at);
    else
        DRIVER(glVertexAttribPointer)
    (of.location, of.size, of.type, of.is_normalized, of.stride, at);
}
