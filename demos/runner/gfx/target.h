/* Framebuffers to draw into. Their first row is the picture's top. */
#ifndef DEMO_TARGET_H
#define DEMO_TARGET_H

#include "demos/runner/gfx/image.h"

typedef struct target_desc {
    int width, height;
    unsigned samples; /* 0 for a single-sampled one */
    bool has_depth;
    bool has_pair; /* two draw buffers in place of one */
    bool is_float; /* half floats in place of bytes */
} target_desc;

typedef struct target {
    target_desc desc;
    GLuint framebuffer, resolved, renderbuffers[2];
    image colors[2];
    bool is_complete;
} target;

/* Makes a zeroed or used target match `desc`. Returns false if the device cannot. */
bool target_fit(target *offscreen, const target_desc *desc);
void target_release(target *offscreen);

/* Brings a multisampled target's images up to date. It leaves another framebuffer bound. */
void target_resolve(const target *offscreen);

#endif
