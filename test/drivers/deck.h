/* A deck is a framebuffer with three draw buffers, each of which is also a board of its own. */
#ifndef TEST_DECK_H
#define TEST_DECK_H

#include "test/drivers/board.h"

enum {
    DECK_BUFFERS = 3,
    DECK_SIDE = 16
};

typedef struct deck {
    board boards[DECK_BUFFERS];
    slb_format formats[DECK_BUFFERS];
    GLuint framebuffer;
} deck;

/* Leaves it bound. The formats are RGBA8, RGB8 or RGBA16F. */
deck deck_open(const slb_format formats[DECK_BUFFERS]);

/* These leave it bound. */
void deck_clear(const deck *target, slb_tracker *tracker, const slb_color colors[DECK_BUFFERS]);
slb_color deck_pixel(const deck *target, int buffer, int x, int y);

/* The ways in which a shader can write the uniforms `colors[0]` to `colors[2]`. */
typedef enum output_shape {
    SHAPE_NEWEST, /* named outputs where the dialect has locations, or else gl_FragData */
    SHAPE_FIRST_ALONE,
    SHAPE_FRAG_DATA,
    SHAPE_FRAG_DATA_IN_A_LOOP,
    SHAPE_FRAG_COLOR, /* colors[0] to all */
    SHAPE_ARRAY,
    SHAPE_MIXED_WIDTHS /* the second is a vec3, declared before the first */
} output_shape;

/* The strings last until the next call. */
slb_sources deck_sources(output_shape shape);

/* Applies, prepares and draws over the viewport. Returns slb_prepare_draw's result. */
slb_result deck_draw(slb_tracker *tracker, const slb_state *state, GLuint program,
                     const slb_color colors[DECK_BUFFERS]);

#endif
