/* The demo's GLSL, wrapped by slblend into one program for each route. */
#ifndef DEMO_PROGRAMS_H
#define DEMO_PROGRAMS_H

#include <epoxy/gl.h>
#include <slblend.h>

typedef enum effect {
    EFFECT_SPRITE,     /* the image times the tint, discarded below the cutoff */
    EFFECT_ACCUMULATE, /* weighted colour to target 0, and alpha to target 1 */
    EFFECT_COMPOSITE,  /* the weighted mean of those two */
    EFFECT_PICKABLE,   /* as EFFECT_SPRITE, with the sprite's id to target 1 */
    EFFECT_OUTLINE,    /* the tint, along the edge of where the image holds the sprite's id */
    EFFECT_SWARM       /* the image times the tint, with places and tints from the vertices */
} effect;

enum {
    OP_COUNT = SLB_OP_LIGHTER_COLOR + 1
};

/* The states that are drawn together, and so should share a program: OP_COUNT at most. */
typedef struct repertoire {
    const slb_state *states;
    size_t count;
} repertoire;

enum {
    ATTRIBUTE_CORNER,
    ATTRIBUTE_TINT
};

typedef struct program {
    effect kind;
    slb_sources *sources; /* as wrapped */
    GLuint name;
    GLint placement, axes, tint, id;
    uint64_t keys[OP_COUNT]; /* of the states that it serves on the present tracker */
    size_t key_count;
} program;

/* It starts afresh when it is full. */
typedef struct program_cache {
    unsigned glsl_version;
    size_t count;
    program items[64];
} program_cache;

/*
 * The program that serves the state, and all others of the repertoire that take its route. On
 * failure it returns NULL, and SDL_GetError tells why.
 */
const program *program_for(program_cache *cache, slb_tracker *tracker, effect kind,
                           const slb_state *state, repertoire others);

/* For a new tracker. The programs stay, since it may well wrap them alike. */
void program_cache_forget_keys(program_cache *cache);
void program_cache_clear(program_cache *cache);

#endif
