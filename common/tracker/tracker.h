#ifndef SLBI_TRACKER_H
#define SLBI_TRACKER_H

#include "common/caps/browser.h"
#include "common/lowering/lower.h"
#include "common/tracker/shadow.h"

struct slb_tracker {
    /*
     * The key of the state that GL holds. SLBI_KEY_NONE is added when that state is unknown, or has
     * more in it than a key holds. It then matches no state's key.
     */
    uint64_t last_key;
    /* Key bits that make a state need lowering. SLBI_KEY_NONE among them stands for every state. */
    uint64_t lowering_bits;
    slbi_lanes sent; /* the targets whose state is sent to GL */
    slb_result result;
    bool is_ordinary; /* whether the last state was ordinary: see slbi_is_ordinary */
    bool offline;
    /*
     * slb_tracker_set_listener sets these, so their code is linked only if it is called. `types` is
     * as in slb_event.
     */
    void (*tell_call)(const slb_tracker *tracker, slbi_function_id function, const char *types,
                      const uint32_t *arguments);
    void (*tell_field)(const slb_tracker *tracker, slbi_field field, int target, slbi_raw raw);
    slb_counters counters;
    slbi_shadow shadow;
    slbi_gl gl;

    slb_caps caps;
    slbi_setting setting;
    slb_state last_state; /* the last one that was lowered */
    unsigned life;        /* of the WebGL context: see slbi_browser */
    slb_listener *listener;
    void *listener_user;
    const char *extensions;     /* of an offline tracker, for the #ifdefs of shaders */
    struct slbi_drawer *drawer; /* common/draw's own state */
};

/* Initialises a tracker, which must be all zero except for `extensions` and `drawer`. */
bool slbi_tracker_start(slb_tracker *tracker, const slb_tracker_desc *desc, slb_error *error);

/* Fails with SLB_ERROR_INVALID_ARGUMENT for this member of slb_tracker_desc. */
bool slbi_fail_member(slb_error *error, const char *member);

/* Whether the device needs no lowering for the state, which is then ordinary. */
bool slbi_is_taken_as_it_is(const slb_tracker *tracker, const slb_state *state);

/* Whether GL's blender alone draws the state, whatever the framebuffer turns out to be. */
bool slbi_is_ordinary(const slb_tracker *tracker, const slb_state *state,
                      const slbi_lowered *lowered);

/* Whether a browser has taken the context away, even if it has since restored it. */
static inline bool slbi_is_lost(const slb_tracker *tracker)
{
    const slbi_browser *browser = slbi_get_browser();
    return browser && !tracker->offline && browser->life() != tracker->life;
}

/* Whether there is a context that can be asked. */
static inline bool slbi_is_live(const slb_tracker *tracker)
{
    return !tracker->offline && !slbi_is_lost(tracker);
}

/*
 * Makes the next apply lower its state, even if it is the same as the last. Call it when the
 * setting has changed, or when GL no longer holds the last state.
 */
static inline void slbi_tracker_doubt_last(slb_tracker *tracker)
{
    tracker->last_key = tracker->lowering_bits = SLBI_KEY_NONE;
}

#endif
