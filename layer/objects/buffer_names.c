/* Finds out whether a buffer's name has been reused since a vertex array took the buffer. */
#include <stdlib.h>

#include "layer/objects/context.h"

enum {
    /* Drivers that reuse names keep them small. */
    MOST_BUFFERS = 1 << 22,
    MOST_ARRAYS = 1 << 16
};

/*
 * Grows `items` with zeros until `name` is a valid index, and returns the array. Returns NULL
 * without memory, and leaves `items` untouched.
 */
static void *make_room(void *items, size_t *count, size_t item_size, GLuint name)
{
    if (name < *count)
        return items;
    const size_t wanted = 2 * (size_t)name + 1;
    char *grown = realloc(items, wanted * item_size);
    if (grown) {
        memset(grown + *count * item_size, 0, (wanted - *count) * item_size);
        *count = wanted;
    }
    return grown;
}

static void note_name(layer_buffers *buffers, GLuint name)
{
    if (name > buffers->highest_name) {
        buffers->highest_name = name;
        return;
    }
    unsigned *reused_at = name < MOST_BUFFERS ? make_room(buffers->reused_at, &buffers->name_count,
                                                          sizeof *reused_at, name)
                                              : NULL;
    if (reused_at) {
        buffers->reused_at = reused_at;
        reused_at[name] = ++buffers->reuses;
    }
}

void layer_glGenBuffers(layer_context *context, glGenBuffers_type *next, GLsizei count,
                        GLuint *names)
{
    next(count, names);
    pthread_mutex_lock(&context->group->lock);
    for (GLsizei i = 0; i < count && names; i++)
        note_name(&context->group->buffers, names[i]);
    pthread_mutex_unlock(&context->group->lock);
}

void layer_glCreateBuffers(layer_context *context, glCreateBuffers_type *next, GLsizei count,
                           GLuint *names)
{
    layer_glGenBuffers(context, next, count, names);
}

/*
 * Notes that a slot of the bound vertex array gets a buffer. If the layer misses such a call, the
 * slot only looks older than it is, which is safe.
 */
static void note_filled(layer_context *context, GLuint slot)
{
    layer_vertex_arrays *arrays = &context->vertex_arrays;
    const unsigned reuses =
        atomic_load_explicit(&context->group->buffers.reuses, memory_order_relaxed);
    if (reuses == 0 || arrays->bound >= MOST_ARRAYS)
        return;
    void *filled_at =
        make_room(arrays->filled_at, &arrays->count, sizeof *arrays->filled_at, arrays->bound);
    if (filled_at) {
        arrays->filled_at = filled_at;
        arrays->filled_at[arrays->bound][slot] = reuses;
    }
}

void layer_glBindVertexArray(layer_context *context, glBindVertexArray_type *next, GLuint array)
{
    context->vertex_arrays.bound = array;
    next(array);
}

void layer_glBindBuffer(layer_context *context, glBindBuffer_type *next, GLenum target, GLuint name)
{
    if (target == GL_ELEMENT_ARRAY_BUFFER)
        note_filled(context, LAYER_INDEX_SLOT);
    next(target, name);
}

void layer_glVertexAttribPointer(layer_context *context, glVertexAttribPointer_type *next,
                                 GLuint index, GLint size, GLenum type, GLboolean is_normalized,
                                 GLsizei stride, const void *pointer)
{
    if (index < LAYER_MOST_ATTRIBUTES)
        note_filled(context, index);
    next(index, size, type, is_normalized, stride, pointer);
}

void layer_glVertexAttribIPointer(layer_context *context, glVertexAttribIPointer_type *next,
                                  GLuint index, GLint size, GLenum type, GLsizei stride,
                                  const void *pointer)
{
    if (index < LAYER_MOST_ATTRIBUTES)
        note_filled(context, index);
    next(index, size, type, stride, pointer);
}

void layer_glBindVertexBuffer(layer_context *context, glBindVertexBuffer_type *next, GLuint binding,
                              GLuint name, GLintptr offset, GLsizei stride)
{
    if (binding < LAYER_MOST_ATTRIBUTES)
        note_filled(context, binding);
    next(binding, name, offset, stride);
}

bool layer_name_reaches_buffer(layer_context *context, GLuint slot, GLuint name)
{
    const layer_vertex_arrays *arrays = &context->vertex_arrays;
    const layer_buffers *buffers = &context->group->buffers;
    const unsigned filled_at = arrays->bound < arrays->count && slot <= LAYER_INDEX_SLOT
                                   ? arrays->filled_at[arrays->bound][slot]
                                   : 0;
    pthread_mutex_lock(&context->group->lock);
    const bool is_reused = name < buffers->name_count && buffers->reused_at[name] > filled_at;
    pthread_mutex_unlock(&context->group->lock);
    return !is_reused && DRIVER(glIsBuffer)(name);
}
