/*
 * A canvas is a framebuffer to blend into and read back. The source has a swatch for each column,
 * and the destination has one for each row. A wide canvas swaps the two, so that the destination
 * always varies along the longer side, which exposes a copy that is read at the wrong place.
 */
#ifndef TOOLS_CANVAS_H
#define TOOLS_CANVAS_H

#include "tools/verify/program.h"

typedef struct canvas_desc {
    slb_framebuffer framebuffer; /* 0 draw buffers makes one */
    int side;                    /* by default 32 */
    unsigned glsl_version;       /* by default the newest */
    bool is_window;              /* draws to the default framebuffer, which must be large enough */
    int width, height;           /* by default `side` */
    program_style style;         /* of canvas_program's programs */
} canvas_desc;

typedef struct canvas_source {
    bool is_straight;
    float fade; /* multiplies all four channels; anything but 1 needs a style that fades */
} canvas_source;

typedef struct cached_program {
    uint64_t key;
    GLuint program;
} cached_program;

typedef struct canvas {
    canvas_desc desc;
    canvas_source paint;
    size_t pixel_count;
    unsigned target_count;
    GLuint framebuffer, resolved, samples;
    GLuint targets[SLB_MAX_TARGETS];
    GLuint source, destination;
    GLuint vertices, vertex_array;
    uint8_t *destination_bytes;
    cached_program *programs;
    size_t program_count;
} canvas;

/* Leaves the canvas bound. Returns false, with nothing to close, if the driver cannot make it. */
bool canvas_open(canvas *out, const canvas_desc *desc);
void canvas_close(canvas *paper);

/* Restores the destination's pixels. Where it can, it keeps the program and the blend state. */
void canvas_reset(canvas *paper, slb_tracker *tracker);

/* A canvas opens with premultiplied swatches and a fade of 1. */
void canvas_set_source(canvas *paper, canvas_source paint);

/* Returns the wrapped program for a state, cached by its program key, or 0 on failure. */
GLuint canvas_program(canvas *paper, slb_tracker *tracker, const slb_state *state,
                      diagnostic *error);

/* Draws the source over everything, as an application would. Returns slb_prepare_draw's result. */
slb_result canvas_draw(const canvas *paper, slb_tracker *tracker, const slb_state *state,
                       GLuint program);

slb_color canvas_source_at(const canvas *paper, size_t pixel);
void canvas_read(const canvas *paper, unsigned target, slb_color *out);

/* Returns the stored value that means 1.0 in a channel, or 0 for a float or missing channel. */
unsigned canvas_channel_steps(const canvas *paper, unsigned channel);

#endif
