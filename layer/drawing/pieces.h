/* Draws chosen primitives of a draw, in as few calls as it can. */
#ifndef LAYER_PIECES_H
#define LAYER_PIECES_H

#include "layer/drawing/primitives.h"

typedef struct layer_pieces {
    layer_context *context;
    const layer_primitives *primitives;
    /* The type of the lists of indices that the layer makes; 0 where it can make none. */
    GLenum type;
    void *list;
    size_t room;         /* in indices */
    GLuint index_buffer; /* the application's */
    GLuint own_buffer;
    /* A deleted index buffer would end if it were unbound, so it lends its memory to the lists. */
    void *lent; /* what that memory held */
    uintptr_t lent_at;
    bool has_listed, has_stopped_restarts;
} layer_pieces;

/*
 * Returns NULL, or words for what kind of draw it is that cannot be taken apart. layer_pieces_close
 * must follow in either case.
 */
const char *layer_pieces_open(layer_pieces *out, layer_context *context,
                              const layer_primitives *primitives);
void layer_pieces_close(layer_pieces *pieces);

/* `numbers` are places in the list of primitives. */
void layer_pieces_draw(layer_pieces *pieces, const uint32_t *numbers, size_t count);

/* Draws all of the vertices in one call. */
void layer_draw_whole(const layer_device *device, const layer_primitives *primitives);

#endif
