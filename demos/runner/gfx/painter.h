/* Draws textured rectangles. Every one of them gets its blend state from the tracker. */
#ifndef DEMO_PAINTER_H
#define DEMO_PAINTER_H

#include "demos/runner/gfx/programs.h"
#include "demos/runner/gfx/target.h"

typedef struct sprite {
    const image *picture; /* NULL for plain white */
    box area;
    slb_color tint; /* all zero stands for white */
    slb_color id;   /* for EFFECT_PICKABLE and EFFECT_OUTLINE */
    float angle, depth, cutoff;
    effect kind;
    const image *second;
} sprite;

/* One sprite's part in one pixel. */
typedef struct layer {
    slb_state state;
    slb_color source;
    float depth;
} layer;

/* Records what is painted over one point. */
typedef struct probe {
    point at;
    size_t count;
    layer layers[64];
} probe;

void probe_record(probe *watching, const slb_state *state, const sprite *what, slb_color tint);

typedef struct painter {
    slb_tracker *tracker;
    program_cache programs;
    image_cache images;
    GLuint corners, vertex_array, white;
    const target *current; /* NULL for the window */
    point size;
    slb_state operations[OP_COUNT]; /* each with Blend One One */
    probe *watching;                /* or NULL */

    /* These two add up, and are for the caller to clear. */
    slb_result result;
    char failure[400]; /* why a sprite could not be drawn */
} painter;

void painter_open(painter *brush, unsigned glsl_version);
void painter_close(painter *brush);

/* Makes a new tracker. On failure the old one stays, and SDL_GetError tells why. */
bool painter_configure(painter *brush, slb_unsupported policy, uint64_t disable);

void painter_use_target(painter *brush, const target *offscreen);
void painter_use_window(painter *brush, int width, int height);
/* For after drawing from other vertices. */
void painter_use_corners(const painter *brush);
/* Clears the depth too. */
void painter_clear(painter *brush, slb_color color);

void paint(painter *brush, const slb_state *state, const sprite *what);

/* Notes the result of a draw, and tells whether the draw is worth making. `state` may be NULL. */
bool painter_heed(painter *brush, const slb_state *state, slb_result result);

/* For commands that are known to be right. */
slb_state state_from(const char *commands);

#endif
