/* Groups a batch's items by state and program, has them ordered, and draws them round by round. */
#ifndef SLBI_BATCH_H
#define SLBI_BATCH_H

#include "common/draw/draw.h"

typedef struct slbi_batch {
    const slb_item *items;
    size_t count;
    slb_draw_items *draw;
    void *user;
    /*
     * Give all three of these records or none. With them, `draw` must not change what they
     * describe, nor the current program. `program_of` is passed `user`, and must not return NULL.
     */
    const slbi_framebuffer *framebuffer;
    const slbi_surroundings *around;
    const slbi_program *(*program_of)(void *user, unsigned name);
    /* NULL, or a texture for each item. Only items with the same texture are drawn together. */
    const unsigned *textures;
} slbi_batch;

slb_result slbi_draw_batch(slb_tracker *tracker, const slbi_batch *given);

#endif
