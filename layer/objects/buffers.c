/*
 * Reads buffers back. OpenGL ES 2.0 cannot do that, so there the layer keeps a mirror of each
 * buffer: a copy of what the application wrote.
 */
#include <stdlib.h>

#include "common/base/span.h"
#include "layer/objects/context.h"
#include "layer/objects/errors.h"

/* Boards have little memory, and the meshes that need more are seldom blended this way. */
enum {
    LARGEST_MIRROR = 2 << 20,
    MOST_MIRRORED_BYTES = 16 << 20
};

typedef struct mirror {
    size_t size;
    char bytes[];
} mirror;

void layer_buffers_release(layer_buffers *buffers)
{
    layer_table_clear(&buffers->mirrors, free);
    free(buffers->reused_at);
}

/* Returns this range of the buffer's mirror, or NULL if there is no mirror or it is too short. */
static char *bytes_of(const layer_buffers *buffers, GLuint name, uintptr_t offset, size_t size)
{
    mirror *found = layer_table_find(&buffers->mirrors, name);
    return found && offset <= found->size && size <= found->size - offset ? found->bytes + offset
                                                                          : NULL;
}

static void forget(layer_buffers *buffers, GLuint name)
{
    const mirror *found = layer_table_find(&buffers->mirrors, name);
    if (!found)
        return;
    buffers->mirrored_bytes -= found->size;
    layer_table_remove(&buffers->mirrors, name, name, free);
}

/* Returns NULL if the buffer is not to be mirrored. */
static mirror *resize(layer_buffers *buffers, GLuint name, size_t size)
{
    mirror *found = layer_table_find(&buffers->mirrors, name);
    if (found && found->size == size)
        return found;
    forget(buffers, name);
    if (size == 0 || size > LARGEST_MIRROR || size > MOST_MIRRORED_BYTES - buffers->mirrored_bytes)
        return NULL;
    found = calloc(1, sizeof *found + size);
    if (!found || !layer_table_add(&buffers->mirrors, name, found)) {
        free(found);
        return NULL;
    }
    found->size = size;
    buffers->mirrored_bytes += size;
    return found;
}

/* Reads only GL_VERSION. A full probe is avoided, as most programs never use the extension. */
static bool needs_mirrors(layer_context *context)
{
    layer_vertex_arrays *arrays = &context->vertex_arrays;
    if (!arrays->knows_version)
        arrays->needs_mirrors = slbi_span_starts(
            slbi_span_of((const char *)DRIVER(glGetString)(GL_VERSION)), "OpenGL ES 2");
    arrays->knows_version = true;
    return arrays->needs_mirrors;
}

/* Returns the buffer that is bound to `target`, or 0 if it needs no mirror or its name is stale. */
static GLuint buffer_to_mirror(layer_context *context, GLenum target)
{
    if ((target != GL_ARRAY_BUFFER && target != GL_ELEMENT_ARRAY_BUFFER) || !needs_mirrors(context))
        return 0;
    if (target == GL_ARRAY_BUFFER)
        return (GLuint)layer_get_integer(GL_ARRAY_BUFFER_BINDING);
    const GLuint name = (GLuint)layer_get_integer(GL_ELEMENT_ARRAY_BUFFER_BINDING);
    return layer_name_reaches_buffer(context, LAYER_INDEX_SLOT, name) ? name : 0;
}

void layer_glBufferData(layer_context *context, glBufferData_type *next, GLenum target,
                        GLsizeiptr size, const void *data, GLenum usage)
{
    const GLuint name = buffer_to_mirror(context, target);
    next(target, size, data, usage);
    if (name == 0)
        return;
    /* The driver may have refused any other arguments, so the contents are then unknown. */
    const bool is_valid = size > 0 && (usage == GL_STATIC_DRAW || usage == GL_DYNAMIC_DRAW ||
                                       usage == GL_STREAM_DRAW);
    pthread_mutex_lock(&context->group->lock);
    mirror *kept = resize(&context->group->buffers, name, is_valid ? (size_t)size : 0);
    if (kept && data)
        memcpy(kept->bytes, data, kept->size);
    pthread_mutex_unlock(&context->group->lock);
}

void layer_glBufferSubData(layer_context *context, glBufferSubData_type *next, GLenum target,
                           GLintptr offset, GLsizeiptr size, const void *data)
{
    const GLuint name = buffer_to_mirror(context, target);
    next(target, offset, size, data);
    if (name == 0 || !data)
        return;
    pthread_mutex_lock(&context->group->lock);
    char *bytes = bytes_of(&context->group->buffers, name, (uintptr_t)offset, (size_t)size);
    if (bytes)
        memcpy(bytes, data, (size_t)size);
    pthread_mutex_unlock(&context->group->lock);
}

void layer_glDeleteBuffers(layer_context *context, glDeleteBuffers_type *next, GLsizei count,
                           const GLuint *names)
{
    pthread_mutex_lock(&context->group->lock);
    for (GLsizei i = 0; i < count && names; i++)
        forget(&context->group->buffers, names[i]);
    pthread_mutex_unlock(&context->group->lock);
    next(count, names);
}

/* Drops the bound buffer's mirror, since the layer cannot see writes through a mapping. */
static void forget_bound(layer_context *context, GLenum target)
{
    const GLuint name = buffer_to_mirror(context, target);
    if (name == 0)
        return;
    pthread_mutex_lock(&context->group->lock);
    forget(&context->group->buffers, name);
    pthread_mutex_unlock(&context->group->lock);
}

GLmapping layer_glMapBuffer(layer_context *context, glMapBuffer_type *next, GLenum target,
                            GLenum access)
{
    forget_bound(context, target);
    return next(target, access);
}

GLmapping layer_glMapBufferRange(layer_context *context, glMapBufferRange_type *next, GLenum target,
                                 GLintptr offset, GLsizeiptr size, GLbitfield access)
{
    forget_bound(context, target);
    return next(target, offset, size, access);
}

static bool read_mirror(layer_group *group, GLuint name, uintptr_t offset, size_t size, void *out)
{
    pthread_mutex_lock(&group->lock);
    const char *bytes = bytes_of(&group->buffers, name, offset, size);
    if (bytes)
        memcpy(out, bytes, size);
    pthread_mutex_unlock(&group->lock);
    return bytes != NULL;
}

bool layer_read_buffer(layer_context *context, GLenum target, GLuint name, uintptr_t offset,
                       size_t size, void *out)
{
    if (needs_mirrors(context))
        return (target == GL_ARRAY_BUFFER ||
                layer_name_reaches_buffer(context, LAYER_INDEX_SLOT, name)) &&
               read_mirror(context->group, name, offset, size, out);
    /* A no-error context would not check the range itself. */
    GLint length = 0;
    DRIVER(glGetBufferParameteriv)(target, GL_BUFFER_SIZE, &length);
    if (length <= 0 || offset > (size_t)length || size > (size_t)length - offset)
        return false;
    /* A mapped or unreadable buffer raises an error, which the application must not see. */
    layer_keep_error(context);
    if (!context->device.is_es) {
        DRIVER(glGetBufferSubData)(target, (GLintptr)offset, (GLsizeiptr)size, out);
        return DRIVER(glGetError)() == GL_NO_ERROR;
    }
    const void *mapped =
        DRIVER(glMapBufferRange)(target, (GLintptr)offset, (GLsizeiptr)size, GL_MAP_READ_BIT);
    if (!mapped) {
        DRIVER(glGetError)();
        return false;
    }
    memcpy(out, mapped, size);
    return DRIVER(glUnmapBuffer)(target);
}
