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
     * For a caller that knows its records, and whose `draw` leaves them and the current program as
     * they are. Give all three or none. `program_of` gets `user`, and never returns NULL.
     */
    const slbi_framebuffer *framebuffer;
    const slbi_surroundings *around;
    const slbi_program *(*program_of)(void *user, unsigned name);
    /* NULL, or one for each item. Items are then drawn together only if their textures are equal.
     */
    const unsigned *textures;
} slbi_batch;

slb_result slbi_draw_batch(slb_tracker *tracker, const slbi_batch *given);

#endif
