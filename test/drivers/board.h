/* A target of any format and size, and programs that draw one colour on it. */
#ifndef TEST_BOARD_H
#define TEST_BOARD_H

#include "test/drivers/rows.h"

#define MULTIPLY "Blend One One BlendOp Multiply"

typedef struct board_format {
    GLenum sized, layout, type;
    unsigned channels;
    float tolerance;
} board_format;

/* RGBA8 is the first. */
extern const board_format board_formats[];
extern const size_t board_format_count;
/* The first of board_formats that has this sized format. */
const board_format *board_format_of(GLenum sized);

typedef struct board_desc {
    const board_format *format; /* by default RGBA8 */
    int width, height;          /* by default 64 */
    int samples;
    bool is_renderbuffer;
} board_desc;

typedef struct board {
    board_desc desc;
    GLuint framebuffer, storage;
    GLuint resolved, resolved_storage; /* where it has samples */
} board;

/* Leaves it bound, with its viewport. False, with nothing to close, if the driver has no such. */
bool board_open(board *out, board_desc desc);
void board_close(const board *target);

/* What it stores, from the bottom row up. Release it with free. */
slb_color *board_read(const board *target);
slb_color board_pixel(const board *target, int x, int y);

/* (204, 102, 51) multiplied over (102, 153, 204) is (82, 61, 41). */
extern const slb_color orange, steel, brown;

void clear_to(slb_tracker *tracker, slb_color color);
/* In 255ths, over the first so many channels. */
float distance(slb_color a, slb_color b, unsigned channels);
#define assert_color(got, expected)                                                                \
    do {                                                                                           \
        const slb_color got_ = (got);                                                              \
        ck_assert_msg(distance(got_, expected, 4) <= 1.5F, "got (%.1f, %.1f, %.1f, %.1f)",         \
                      got_.r * 255, got_.g * 255, got_.b * 255, got_.a * 255);                     \
    } while (0)

/* Fails the test unless they link. Attribute 0 is `corner`. */
GLuint link_sources(const slb_sources *sources);
GLuint link_wrapped(slb_tracker *tracker, const slb_sources *sources, const slb_state *states,
                    size_t count);

/* In the newest dialect, it writes the uniform `color`, varied by `ripple` from pixel to pixel. */
GLuint flat_program(slb_tracker *tracker, const slb_state *states, size_t count);

/* Applies, prepares and draws a triangle over the viewport. Returns slb_prepare_draw's result. */
slb_result draw_flat(slb_tracker *tracker, const slb_state *state, GLuint program, slb_color color,
                     const slb_rect *bounds);

/* Makes every pixel of the viewport opaque, and unlike those near it. */
void draw_ripples(slb_tracker *tracker, GLuint plain_program);

#endif
