/* Works out the recipe of a program, from its states and the framebuffers that it may meet. */
#ifndef SLBI_WRAP_RECIPE_H
#define SLBI_WRAP_RECIPE_H

#include "common/glsl/survey.h"
#include "common/tracker/tracker.h"

typedef struct slbi_demands {
    const slb_tracker *tracker;
    const slb_state *states;
    size_t state_count;
    /*
     * The described framebuffer. The bound one follows if none was described, and an RGBA8 one
     * follows several float buffers.
     */
    slbi_buffers expected[2];
    size_t expected_count;
} slbi_demands;

slbi_demands slbi_demands_of(const slb_tracker *tracker, const slb_state *states, size_t count);

/* Whether the tracker was told that there are several draw buffers. */
static inline bool slbi_expects_several(const slbi_demands *demands)
{
    return demands->expected[0].count > 1;
}

/* Adds what the states need with one draw buffer. Returns false if the recipe has no room. */
bool slbi_serve_one_buffer(slbi_recipe *recipe, const slbi_demands *demands);
/*
 * Does the same for several draw buffers, and sets SLBI_SEVERAL if they need anything. A NULL
 * survey stands for any shader.
 */
bool slbi_serve_several_buffers(slbi_recipe *recipe, const slbi_demands *demands,
                                const slbi_survey *survey);

#endif
