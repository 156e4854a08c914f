/*
 * The half of drawing that acts. Given a state and the records of a program, a framebuffer and the
 * surroundings, it sends what a draw needs, and asks GL nothing unless a texture must be made.
 *
 * For one draw: slbi_draw_decide, then slbi_draw_barriers and slbi_copy_targets, then
 * slbi_draw_finish. A batch shares the middle steps among the draws of a round.
 */
#ifndef SLBI_DRAW_H
#define SLBI_DRAW_H

#include "common/draw/copy.h"
#include "common/draw/program.h"

typedef struct slbi_draw {
    const slb_state *state;
    const slbi_program *program; /* NULL on an offline tracker, which has none */
    const slbi_framebuffer *framebuffer;
    slbi_lowered lowered;
} slbi_draw;

/* Fills in `lowered` from the first three members of `draw`. It makes no GL call. */
void slbi_draw_decide(slbi_draw *draw, const slb_tracker *tracker);

/* Returns the parts of the surroundings that slbi_draw_finish reads, as a sum of slbi_need. */
unsigned slbi_draw_needs(const slbi_draw *draw);

/* Whether any of these SLBI_ROUTE_BITs needs a copy or a barrier to see earlier draws. */
bool slbi_routes_need_sync(const slb_caps *caps, unsigned routes);

/* Issues the barriers that these SLBI_ROUTE_BITs need, if any. */
void slbi_draw_barriers(slb_tracker *tracker, unsigned routes);

/*
 * Makes GL hold the blend state, binds the latest copies, and sets the program's uniforms.
 * `of_copy` is what slbi_copy_targets returned.
 */
slb_result slbi_draw_finish(slbi_draw *draw, slb_tracker *tracker, const slbi_surroundings *around,
                            slbi_obstacle of_copy);

/* Like slbi_draw_finish, but leaves the blend state to the caller. */
slb_result slbi_draw_feed(slbi_draw *draw, slb_tracker *tracker, const slbi_surroundings *around,
                          slbi_obstacle of_copy);

/*
 * Prepares a draw whose ordinary state has already been applied, by telling a wrapped program to
 * output its colour unchanged.
 */
slb_result slbi_draw_ordinary(slb_tracker *tracker, const slbi_program *program);

/* Handles a draw whose program cannot be made current: turns blending off, and reports why. */
slb_result slbi_draw_refuse(slb_tracker *tracker, const slb_state *state, slbi_obstacle obstacle);

#endif
