#include "layer/drawing/indices.h"

#include <stdlib.h>

#include "layer/objects/errors.h"

size_t layer_index_size(GLenum type)
{
    return type == GL_UNSIGNED_BYTE    ? sizeof(GLubyte)
           : type == GL_UNSIGNED_SHORT ? sizeof(GLushort)
           : type == GL_UNSIGNED_INT   ? sizeof(GLuint)
                                       : 0;
}

layer_restart layer_read_restart(const layer_device *device, GLenum type)
{
    if (device->has_fixed_restart && DRIVER(glIsEnabled)(GL_PRIMITIVE_RESTART_FIXED_INDEX))
        return (layer_restart){true, (GLuint)((UINT64_C(1) << 8 * layer_index_size(type)) - 1)};
    if (!device->is_es && device->version >= 31 && DRIVER(glIsEnabled)(GL_PRIMITIVE_RESTART))
        return (layer_restart){true, (GLuint)layer_get_integer(GL_PRIMITIVE_RESTART_INDEX)};
    return (layer_restart){.is_on = false};
}

/* A buffer that is mapped, too short or not readable gives an error, which is the layer's own. */
static bool read_buffer(layer_context *context, GLintptr offset, size_t size, void *out)
{
    if (context->device.is_es && context->device.version < 30)
        return false;
    layer_keep_error(context);
    if (!context->device.is_es) {
        DRIVER(glGetBufferSubData)(GL_ELEMENT_ARRAY_BUFFER, offset, (GLsizeiptr)size, out);
        return DRIVER(glGetError)() == GL_NO_ERROR;
    }
    const void *mapped = DRIVER(glMapBufferRange)(GL_ELEMENT_ARRAY_BUFFER, offset, (GLsizeiptr)size,
                                                  GL_MAP_READ_BIT);
    if (mapped) {
        memcpy(out, mapped, size);
        DRIVER(glUnmapBuffer)(GL_ELEMENT_ARRAY_BUFFER);
    }
    return DRIVER(glGetError)() == GL_NO_ERROR && mapped;
}

/* In place, so from the last to the first. */
static void widen(GLuint *indices, size_t count, size_t size)
{
    const GLubyte *bytes = (const GLubyte *)indices;
    while (size < sizeof *indices && count-- > 0) {
        GLushort narrow = bytes[count * size];
        if (size == sizeof narrow)
            memcpy(&narrow, bytes + count * size, size);
        indices[count] = narrow;
    }
}

GLuint *layer_read_indices(layer_context *context, GLenum type, const void *indices, GLsizei count)
{
    const size_t size = layer_index_size(type);
    const bool is_in_buffer = layer_get_integer(GL_ELEMENT_ARRAY_BUFFER_BINDING) != 0;
    GLuint *read = is_in_buffer || indices ? calloc((size_t)count, sizeof *read) : NULL;
    if (!read)
        return NULL;
    if (!is_in_buffer) {
        memcpy(read, indices, (size_t)count * size);
    } else if (!read_buffer(context, (GLintptr)indices, (size_t)count * size, read)) {
        free(read);
        return NULL;
    }
    widen(read, (size_t)count, size);
    return read;
}
