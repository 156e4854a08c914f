/* Lowering works out what GL must hold for a state on one device. It is pure, and needs no GPU. */
#ifndef SLBI_LOWER_H
#define SLBI_LOWER_H

#include "common/lowering/route.h"

/* A lane is the outcome for one target: its task, its route, and what GL's blender must hold. */
typedef struct slbi_lane {
    slbi_task task;
    slb_route route;
    slbi_formula formula;
    bool enabled;
    /*
     * Set for skipped operations or factors: GL keeps its current values, if they are known and
     * safe. `formula` holds the fallback.
     */
    bool keeps_ops, keeps_factors;
    uint8_t closed_channels;
} slbi_lane;

typedef struct slbi_lowered {
    slb_route route; /* the costliest of the targets' */
    unsigned routes; /* the SLBI_ROUTE_BITs of them all */
    slbi_targets copied;
    slbi_verdict verdict;
    unsigned lane_count; /* how many targets have their state sent to GL */
    slbi_lane lanes[SLB_MAX_TARGETS];
    slb_op logic_op; /* on SLB_ROUTE_LOGIC_OP */
    bool alpha_to_mask;
    slb_color constant;
} slbi_lowered;

void slbi_lower(slbi_lowered *out, const slbi_setting *setting, const slb_state *state);

/* Whether the lane can be drawn only with code that wrapping adds to the shader. */
bool slbi_lane_needs_wrapping(const slbi_lane *lane);

#endif
