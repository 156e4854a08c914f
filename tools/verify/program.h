/* Builds the program that draws a texture over a square, in any dialect of GLSL. */
#ifndef TOOLS_PROGRAM_H
#define TOOLS_PROGRAM_H

#include <epoxy/gl.h>

#include "tools/io/diagnose.h"

/* Returns the current context's newest #version. */
unsigned program_newest_glsl(void);

/*
 * Returns a fragment shader that samples `image` at the input `uv`, and writes the colour to each
 * of `outputs` targets. Release it with free.
 */
char *program_fragment_source(unsigned glsl_version, unsigned outputs);

/*
 * Links `fragment` with a vertex shader whose attribute 0 is a position from -1 to 1. Returns 0 on
 * failure.
 */
GLuint program_link(unsigned glsl_version, const char *fragment, diagnostic *error);

/* Links any two shaders, whose attribute 0 is `corner`. Returns 0 on failure. */
GLuint program_link_stages(const char *vertex, const char *fragment, diagnostic *error);

/* How a program differs from the plain one above. */
typedef struct program_style {
    bool wraps_vertex; /* slblend is given both stages */
    bool is_mediump;   /* for a GPU that has nothing better, whatever it claims */
    bool fades;        /* the colour is multiplied by the uniform `fade` */
} program_style;

typedef struct program_desc {
    unsigned glsl_version, outputs;
    program_style style;
} program_desc;

/* Wraps and links one program for all of these states. Returns 0 on failure. */
GLuint program_build(const program_desc *desc, slb_tracker *tracker, const slb_state *states,
                     size_t state_count, diagnostic *error);

#endif
