/*
 * Draws chosen primitives of a draw in few calls. A call draws either a range of the draw's own
 * vertices, or a list of indices that the layer makes.
 */
#ifndef LAYER_PIECES_H
#define LAYER_PIECES_H

#include "layer/drawing/primitives.h"

typedef struct layer_pieces {
    layer_context *context;
    const layer_primitives *primitives;
    /* The index type of the layer's lists, or 0 if it can make no list. */
    GLenum type;
    void *list;
    size_t room;         /* in indices */
    GLuint index_buffer; /* the application's */
    GLuint own_buffer;
    /*
     * Unbinding a deleted index buffer would destroy it. So the lists are then written into that
     * buffer, at `lent_at`, and its bytes are restored afterwards.
     */
    void *lent; /* the bytes to restore */
    uintptr_t lent_at;
    bool has_listed, has_stopped_restarts;
} layer_pieces;

/*
 * Returns NULL on success, or else a phrase that names the kind of draw that cannot be split.
 * layer_pieces_close must follow in either case.
 */
const char *layer_pieces_open(layer_pieces *out, layer_context *context,
                              const layer_primitives *primitives);
void layer_pieces_close(layer_pieces *pieces);

/* Draws the primitives whose positions in primitives->list are `numbers`. */
void layer_pieces_draw(layer_pieces *pieces, const uint32_t *numbers, size_t count);

/* Draws all of the vertices in one call. */
void layer_draw_whole(const layer_device *device, const layer_primitives *primitives);

#endif
