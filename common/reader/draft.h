/* What commands mean: a draft takes them in order, and becomes a state. */
#ifndef SLBI_DRAFT_H
#define SLBI_DRAFT_H

#include "common/reader/command.h"

/* All zero is the default. Unlike a state, it remembers a BlendOp while blending is off. */
typedef struct slbi_draft {
    slb_blend blends[SLB_MAX_TARGETS];
    bool has_factors[SLB_MAX_TARGETS];
    uint8_t closed_channels[SLB_MAX_TARGETS];
    bool alpha_to_mask;
    bool names_target;
} slbi_draft;

/* `values` are the numbers of the command's operands, each within its table. */
void slbi_draft_add(slbi_draft *draft, const slbi_command *command, const unsigned values[4]);
slb_state slbi_draft_finish(const slbi_draft *draft);

/*
 * Checks the target's BlendOp, which stands at `place`. If it deserves a warning, this writes the
 * warning and returns false. `where` is empty, or such as " in pass 2".
 */
bool slbi_draft_check_op(const slbi_draft *draft, int lane, slb_place place, const char *where,
                         slb_error *warning);

#endif
