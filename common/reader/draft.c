#include "common/reader/draft.h"

void slbi_draft_add(slbi_draft *draft, const slbi_command *command, const unsigned values[4])
{
    const int lane = slbi_command_lane(command);
    /* Alpha's operands are the last ones, which are colour's where there is no comma. */
    const unsigned *end = values + command->operand_count;
    slb_blend *blend = &draft->blends[lane];
    draft->names_target |= command->target != SLB_ALL_TARGETS;
    switch (command->kind) {
    case SLB_COMMAND_BLEND:
        draft->has_factors[lane] = command->operand_count > 0;
        if (draft->has_factors[lane]) {
            blend->src_rgb = (slb_factor)values[0];
            blend->dst_rgb = (slb_factor)values[1];
            blend->src_alpha = (slb_factor)end[-2];
            blend->dst_alpha = (slb_factor)end[-1];
        }
        break;
    case SLB_COMMAND_BLEND_OP:
        blend->op_rgb = (slb_op)values[0];
        blend->op_alpha = (slb_op)end[-1];
        break;
    case SLB_COMMAND_COLOR_MASK:
        draft->closed_channels[lane] = (uint8_t)(values[0] ^ SLB_MASK_RGBA);
        break;
    case SLB_COMMAND_ALPHA_TO_MASK:
        draft->alpha_to_mask = values[0];
        break;
    }
}

slb_state slbi_draft_finish(const slbi_draft *draft)
{
    slb_state state = {0};
    for (int lane = 0; lane < (draft->names_target ? SLB_MAX_TARGETS : 1); lane++) {
        const int target = draft->names_target ? lane : SLB_ALL_TARGETS;
        slb_state_set_blend(&state, target, draft->has_factors[lane] ? &draft->blends[lane] : NULL);
        slb_state_set_color_mask(&state, target, draft->closed_channels[lane] ^ SLB_MASK_RGBA);
    }
    slb_state_set_alpha_to_mask(&state, draft->alpha_to_mask);
    return state;
}
