/* What the layer tracks of vertex and index buffers, because GL cannot be asked for it. */
#ifndef LAYER_BUFFERS_H
#define LAYER_BUFFERS_H

#include "layer/driver/driver.h"
#include "layer/objects/table.h"

enum {
    LAYER_MOST_ATTRIBUTES = 32,
    /* A slot is where a vertex array holds a buffer: one for each binding, then the indices. */
    LAYER_INDEX_SLOT = LAYER_MOST_ATTRIBUTES
};

/* These belong to a share group. */
typedef struct layer_buffers {
    GLuint highest_name;
    atomic_uint reuses;  /* how often a name has been given out again */
    unsigned *reused_at; /* by name: that count after the name's last reuse */
    size_t name_count;
    layer_table mirrors; /* the buffers' contents, for OpenGL ES 2.0 */
    size_t mirrored_bytes;
} layer_buffers;

/* These belong to a context. */
typedef struct layer_vertex_arrays {
    bool knows_version, needs_mirrors;
    GLuint bound;
    /* By name and slot: the group's count of reuses when the slot was last given a buffer. */
    unsigned (*filled_at)[LAYER_INDEX_SLOT + 1];
    size_t count;
} layer_vertex_arrays;

void layer_buffers_release(layer_buffers *buffers);

/*
 * A vertex array keeps a buffer that was deleted, and GL still reports its old name. Returns
 * whether the name that is reported for this slot of the bound vertex array still stands for that
 * buffer.
 */
bool layer_name_reaches_buffer(layer_context *context, GLuint slot, GLuint name);

/* Reads from the buffer that is bound to `target` under `name`. Returns false if it cannot. */
bool layer_read_buffer(layer_context *context, GLenum target, GLuint name, uintptr_t offset,
                       size_t size, void *out);

#endif
