#include "layer/drawing/primitives.h"

#include <stdlib.h>

static const layer_shape shapes[] = {
    {GL_POINTS, GL_POINTS, 1, 1, LAYER_IN_ORDER},
    {GL_LINES, GL_LINES, 2, 2, LAYER_IN_ORDER},
    {GL_LINE_STRIP, GL_LINES, 2, 1, LAYER_IN_ORDER},
    {GL_LINE_LOOP, GL_LINES, 2, 1, LAYER_CLOSED},
    {GL_TRIANGLES, GL_TRIANGLES, 3, 3, LAYER_IN_ORDER},
    {GL_TRIANGLE_STRIP, GL_TRIANGLES, 3, 1, LAYER_ALTERNATING},
    {GL_TRIANGLE_FAN, GL_TRIANGLES, 3, 1, LAYER_ROUND_FIRST},
    {GL_QUADS, GL_QUADS, 4, 4, LAYER_IN_ORDER},
    {GL_QUAD_STRIP, GL_QUAD_STRIP, 4, 2, LAYER_IN_ORDER},
    {GL_LINES_ADJACENCY, GL_LINES_ADJACENCY, 4, 4, LAYER_IN_ORDER},
    {GL_LINE_STRIP_ADJACENCY, GL_LINES_ADJACENCY, 4, 1, LAYER_IN_ORDER},
    {GL_TRIANGLES_ADJACENCY, GL_TRIANGLES_ADJACENCY, 6, 6, LAYER_IN_ORDER},
};

const layer_shape *layer_shape_of(GLenum mode)
{
    for (size_t i = 0; i < SLBI_COUNT(shapes); i++)
        if (shapes[i].mode == mode)
            return &shapes[i];
    return NULL;
}

size_t layer_index_size(GLenum type)
{
    return type == GL_UNSIGNED_BYTE    ? sizeof(GLubyte)
           : type == GL_UNSIGNED_SHORT ? sizeof(GLushort)
           : type == GL_UNSIGNED_INT   ? sizeof(GLuint)
                                       : 0;
}

static GLuint index_at(const layer_primitives *primitives, GLsizei place)
{
    switch (primitives->type) {
    case GL_UNSIGNED_BYTE:
        return ((const GLubyte *)primitives->indices)[place];
    case GL_UNSIGNED_SHORT:
        return ((const GLushort *)primitives->indices)[place];
    case GL_UNSIGNED_INT:
        return ((const GLuint *)primitives->indices)[place];
    default:
        return (GLuint)(primitives->first + place);
    }
}

/* Returns -1 if restarts are off. */
static int64_t read_restart_index(const layer_device *device, GLenum type)
{
    if (device->has_fixed_restart && DRIVER(glIsEnabled)(GL_PRIMITIVE_RESTART_FIXED_INDEX))
        return (INT64_C(1) << 8 * layer_index_size(type)) - 1;
    if (device->vertex.has[LAYER_RESTART_INDEX] && DRIVER(glIsEnabled)(GL_PRIMITIVE_RESTART))
        return (GLuint)layer_get_integer(GL_PRIMITIVE_RESTART_INDEX);
    return -1;
}

static void read_indices(layer_primitives *out, layer_context *context, const void *pointer)
{
    const size_t size = (size_t)out->vertex_count * layer_index_size(out->type);
    out->offset = (uintptr_t)pointer;
    const GLuint buffer = (GLuint)layer_get_integer(GL_ELEMENT_ARRAY_BUFFER_BINDING);
    out->indices = size > 0 && (buffer != 0 || pointer) ? malloc(size) : NULL;
    if (out->indices && buffer == 0) {
        memcpy(out->indices, pointer, size);
    } else if (out->indices && !layer_read_buffer(context, GL_ELEMENT_ARRAY_BUFFER, buffer,
                                                  out->offset, size, out->indices)) {
        free(out->indices);
        out->indices = NULL;
    }
}

/* Lists the primitives of the vertices between two restarts. */
static void list_run(layer_primitives *out, GLsizei start, GLsizei end)
{
    const layer_shape *shape = out->shape;
    for (GLsizei at = start; end - at >= shape->size; at += shape->step)
        out->list[out->count++] = (layer_primitive){at, start, false};
    if (shape->linking == LAYER_CLOSED && end - start >= 2)
        out->list[out->count++] = (layer_primitive){end - 1, start, true};
}

static void list_all(layer_primitives *out, int64_t restart)
{
    GLsizei start = 0;
    out->lowest = UINT32_MAX;
    for (GLsizei at = 0; at < out->vertex_count && layer_knows_indices(out); at++) {
        const GLuint index = index_at(out, at);
        if (index == restart) {
            list_run(out, start, at);
            start = at + 1;
            continue;
        }
        out->lowest = index < out->lowest ? index : out->lowest;
        out->highest = index > out->highest ? index : out->highest;
    }
    list_run(out, start, out->vertex_count);
}

const char *layer_primitives_read(layer_primitives *out, layer_context *context,
                                  const layer_draw *draw, GLsizei which)
{
    const layer_device *device = &context->device;
    const layer_shape *shape = layer_shape_of(draw->mode);
    *out = (layer_primitives){shape, draw->counts[which],
                              .first = draw->firsts ? draw->firsts[which] : 0,
                              .type = draw->firsts ? 0 : draw->type,
                              .base_vertex = draw->base_vertices ? draw->base_vertices[which] : 0};
    if (out->vertex_count < shape->size)
        return NULL;
    if (out->type)
        read_indices(out, context, draw->indices[which]);
    const int64_t restart = out->type ? read_restart_index(device, out->type) : -1;
    if (restart >= 0 && !out->indices)
        return "a draw with restarts whose indices cannot be read";
    out->leads_first =
        (shape->linking == LAYER_ALTERNATING || shape->linking == LAYER_ROUND_FIRST) &&
        device->vertex.has[LAYER_PROVOKING_VERTEX] &&
        layer_get_integer(GL_PROVOKING_VERTEX) == GL_FIRST_VERTEX_CONVENTION;
    out->list = calloc((size_t)(out->vertex_count / shape->step), sizeof *out->list);
    if (!out->list)
        return "a draw for which there is too little memory";
    list_all(out, restart);
    return NULL;
}

void layer_primitives_release(layer_primitives *primitives)
{
    free(primitives->indices);
    free(primitives->list);
}

void layer_indices_of(const layer_primitives *primitives, layer_primitive primitive,
                      GLuint out[LAYER_MOST_CORNERS])
{
    const layer_shape *shape = primitives->shape;
    const bool leads = primitives->leads_first;
    const GLsizei at = primitive.at;
    GLsizei places[LAYER_MOST_CORNERS] = {0};
    for (GLsizei i = 0; i < shape->size; i++)
        places[i] = primitive.closes && i > 0 ? primitive.start : at + i;
    if (shape->linking == LAYER_ROUND_FIRST) {
        places[0] = leads ? at + 1 : primitive.start;
        places[1] = leads ? at + 2 : at + 1;
        places[2] = leads ? primitive.start : at + 2;
    } else if (shape->linking == LAYER_ALTERNATING && (at - primitive.start) % 2 == 1) {
        places[leads ? 2 : 0] = at + 1;
        places[1] = leads ? at + 2 : at;
    }
    for (GLsizei i = 0; i < shape->size; i++)
        out[i] = index_at(primitives, places[i]);
}

bool layer_is_joint(const layer_primitives *primitives, layer_primitive primitive)
{
    if (!primitives->indices || primitives->shape->list_mode != GL_TRIANGLES)
        return false;
    GLuint corners[LAYER_MOST_CORNERS] = {0};
    layer_indices_of(primitives, primitive, corners);
    return corners[0] == corners[1] || corners[1] == corners[2] || corners[0] == corners[2];
}
