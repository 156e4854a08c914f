/* Lowering works out what GL must hold for a state on one device. It is pure, and needs no GPU. */
#ifndef SLBI_LOWER_H
#define SLBI_LOWER_H

#include "common/lowering/route.h"

/* One target: its task, the route that does it, and what its blender must hold. */
typedef struct slbi_lane {
    slbi_task task;
    slb_route route;
    slbi_formula formula;
    bool enabled;
    /* Skipped: whatever stands in GL stays, if it is safe. `formula` holds the fallback. */
    bool keeps_ops, keeps_factors;
    uint8_t closed_channels;
} slbi_lane;

typedef struct slbi_lowered {
    slb_route route; /* the costliest of the targets' */
    unsigned routes; /* the SLBI_ROUTE_BITs of them all */
    slbi_targets copied;
    slbi_verdict verdict;
    unsigned lane_count; /* the targets to send */
    slbi_lane lanes[SLB_MAX_TARGETS];
    slb_op logic_op; /* on SLB_ROUTE_LOGIC_OP */
    bool alpha_to_mask;
    slb_color constant;
} slbi_lowered;

void slbi_lower(slbi_lowered *out, const slbi_setting *setting, const slb_state *state);

/* Whether the lane needs more of the program than the shader as it was written. */
bool slbi_lane_needs_wrapping(const slbi_lane *lane);

#endif
