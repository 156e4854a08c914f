/* Works out the recipe of a program, from its states and the framebuffers that it may meet. */
#ifndef SLBI_WRAP_RECIPE_H
#define SLBI_WRAP_RECIPE_H

#include "common/glsl/survey.h"
#include "common/tracker/tracker.h"

typedef struct slbi_demands {
    const slb_tracker *tracker;
    const slb_state *states;
    size_t state_count;
    /* The framebuffer that was described, and the bound one where that would need more. */
    slbi_buffers expected[2];
    size_t expected_count;
} slbi_demands;

slbi_demands slbi_demands_of(const slb_tracker *tracker, const slb_state *states, size_t count);

/* Whether the tracker was told that there are several draw buffers. */
static inline bool slbi_expects_several(const slbi_demands *demands)
{
    return demands->expected[0].count > 1;
}

/* These add to a recipe, and return false if it has no room. The first is for one draw buffer. */
bool slbi_serve_one_buffer(slbi_recipe *recipe, const slbi_demands *demands);
/* With a NULL survey, for any shader. The recipe gets SLBI_SEVERAL if it needs anything for that.
 */
bool slbi_serve_several_buffers(slbi_recipe *recipe, const slbi_demands *demands,
                                const slbi_survey *survey);

#endif
