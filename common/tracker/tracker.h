#ifndef SLBI_TRACKER_H
#define SLBI_TRACKER_H

#include "common/caps/functions.h"
#include "common/lowering/route.h"
#include "common/tracker/memory.h"
#include "common/tracker/shadow.h"

struct slb_tracker {
    /*
     * The key of the state that GL holds. With SLBI_KEY_NONE it matches no key: the state is then
     * unknown, or more than its key tells.
     */
    uint64_t last_key;
    /* Key bits that make a state need lowering. SLBI_KEY_NONE among them stands for every state. */
    uint64_t lowering_bits;
    slbi_lanes sent; /* the targets that are sent */
    slb_result result;
    slb_route route;
    bool offline;
    /* Set with the listener, and linked only with it. `types` is as in slb_event. */
    void (*tell_call)(const slb_tracker *tracker, slbi_function_id function, const char *types,
                      const uint32_t *arguments);
    void (*tell_field)(const slb_tracker *tracker, slbi_field field, int target, slbi_raw raw);
    slb_counters counters;
    slbi_shadow shadow;
    slbi_gl gl;

    slb_caps caps;
    slbi_setting setting;
    slb_state last_state; /* that was lowered */
    slb_listener *listener;
    void *listener_user;
    slbi_draw_memory draw;
    char extensions[]; /* of an offline tracker, for the #ifdefs of shaders */
};

/* Programs that were wrapped before an old shader closed the native route still take it. */
static inline bool slbi_lets_overlap(const slb_tracker *tracker, const slb_state *state,
                                     slb_route route)
{
    const slb_op op = slbi_op_rgb(state->internal.formulas[0]);
    return slbi_route_is_coherent(&tracker->caps, route) &&
           (!slbi_route_is(route, SLBI_BY_SHADER) ||
            !(tracker->draw.native_ops & SLBI_OP_BIT(op)) ||
            slbi_route_is_coherent(&tracker->caps, SLB_ROUTE_ADVANCED_KHR));
}

/* Has the next state lowered afresh: the setting has changed, or GL has left the last state. */
static inline void slbi_tracker_doubt_last(slb_tracker *tracker)
{
    tracker->last_key = tracker->lowering_bits = SLBI_KEY_NONE;
}

#endif
