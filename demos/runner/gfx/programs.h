/* The demo's GLSL, wrapped by slblend and kept by program key. */
#ifndef DEMO_PROGRAMS_H
#define DEMO_PROGRAMS_H

#include <epoxy/gl.h>
#include <slblend.h>

typedef enum effect {
    EFFECT_SPRITE,     /* the image times the tint, discarded below the cutoff */
    EFFECT_ACCUMULATE, /* weighted colour to target 0, and alpha to target 1 */
    EFFECT_COMPOSITE   /* the weighted mean of those two */
} effect;

typedef struct program {
    effect kind;
    uint64_t key;
    GLuint name;
    GLint placement, axes, tint;
} program;

/* It holds the 36 operations with room to spare, and starts afresh when it is full. */
typedef struct program_cache {
    unsigned glsl_version;
    size_t count;
    program items[96];
} program_cache;

/* On failure it returns NULL, and SDL_GetError tells why. */
const program *program_for(program_cache *cache, slb_tracker *tracker, const slb_state *state,
                           effect kind);
void program_cache_clear(program_cache *cache);

#endif
