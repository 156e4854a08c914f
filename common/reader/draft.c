#include "common/reader/draft.h"

#include "common/state/vocabulary.h"

void slbi_draft_add(slbi_draft *draft, const slbi_command *command, const unsigned values[4])
{
    const int lane = slbi_command_lane(command);
    /* Alpha takes the last operands. Without a comma, those are the same as the colour's. */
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

bool slbi_draft_check_op(const slbi_draft *draft, int lane, slb_place place, const char *where,
                         slb_error *warning)
{
    const slb_blend *blend = &draft->blends[lane];
    if (!draft->has_factors[lane]) {
        const char target[] = {' ', (char)('0' + lane), '\0'};
        /* Some of Unity's own shaders leave the Blend out, since Min and Max ignore factors. */
        const bool any_will_do =
            !slbi_op_uses_factors(blend->op_rgb) && !slbi_op_uses_factors(blend->op_alpha);
        return slbi_fail(warning, SLB_WARNING_OP_WITHOUT_BLEND, place,
                         "BlendOp does nothing%s while no Blend with factors is in force; add "
                         "`Blend%s One One`%s",
                         where, lane > 0 ? target : "", any_will_do ? "" : " or other factors");
    }
    const slb_op advanced = slbi_op_is_advanced(blend->op_rgb) ? blend->op_rgb : blend->op_alpha;
    if (!slbi_op_is_advanced(advanced))
        return true;
    if (blend->op_rgb != blend->op_alpha)
        return slbi_fail(
            warning, SLB_WARNING_ADVANCED_SEPARATE, place,
            "no device has the advanced operation %s with a separate operation for alpha",
            slb_op_name(advanced));
    if (blend->src_rgb != blend->src_alpha || blend->dst_rgb != blend->dst_alpha)
        return slbi_fail(warning, SLB_WARNING_ADVANCED_SEPARATE, place,
                         "the advanced operation %s ignores the separate alpha factors",
                         slb_op_name(advanced));
    return true;
}
