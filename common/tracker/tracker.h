#ifndef SLBI_TRACKER_H
#define SLBI_TRACKER_H

#include "common/caps/functions.h"
#include "common/tracker/diff.h"

/* The texture that destinations are copied into, and the framebuffer that resolves into it. */
typedef struct slbi_copy {
    unsigned unit;
    unsigned texture, framebuffer;
    int width, height;
    slb_format format;
} slbi_copy;

struct slb_tracker {
    /* The key of the state that GL holds, if the key tells all of it; else SLBI_KEY_NONE. */
    uint64_t last_key;
    /* Key bits that bar a state from the short path. SLBI_KEY_NONE among them bars every state. */
    uint64_t barred;
    /* While the short path is open, it keeps the shadow here, and notes the fields that it sets. */
    uint64_t held, touched;
    slb_counters counters;
    slb_result result;
    slb_route route;
    slbi_gl gl;

    slbi_setting setting;
    slbi_shadow shadow;
    slb_state last_state; /* of the last apply that took the long path */
    bool holds_last_state;
    bool offline;
    slbi_copy copy;
    slb_listener *listener;
    void *listener_user;
};

/* Call it before reading or changing the shadow or the setting: it closes the short path. */
void slbi_tracker_unfold(slb_tracker *tracker);

/* Makes one call. `target` may be SLB_ALL_TARGETS. */
void slbi_send(slb_tracker *tracker, slbi_field field, int target, slbi_raw raw);
void slbi_send_all(slb_tracker *tracker, const slbi_calls *calls);

/* Tells the listener, if there is one, of a call. `types` is as in slb_event. */
void slbi_report_call(const slb_tracker *tracker, size_t slot, const char *types,
                      const uint32_t *arguments);

#endif
