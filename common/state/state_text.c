/* A state as canonical ShaderLab. */
#include "common/state/state.h"

static void write_factors(slbi_writer *writer, slb_factor source, slb_factor destination)
{
    slbi_write(writer, slb_factor_name(source));
    slbi_write(writer, " ");
    slbi_write(writer, slb_factor_name(destination));
}

static void write_mask(slbi_writer *writer, unsigned mask)
{
    static const char letters[] = "RGBA";
    for (unsigned channel = 0; channel < 4; channel++)
        if (mask & (unsigned)SLB_MASK_R >> channel)
            slbi_write_span(writer, (slbi_span){&letters[channel], 1});
    if (mask == 0)
        slbi_write(writer, "0");
}

static void write_operands(slbi_writer *writer, const slb_state *state, slb_command command,
                           int target)
{
    slb_blend blend;
    const bool blends = slb_state_get_blend(state, target, &blend);
    switch (command) {
    case SLB_COMMAND_BLEND:
        if (!blends) {
            slbi_write(writer, "Off");
            break;
        }
        write_factors(writer, blend.src_rgb, blend.dst_rgb);
        if (blend.src_alpha != blend.src_rgb || blend.dst_alpha != blend.dst_rgb) {
            slbi_write(writer, ", ");
            write_factors(writer, blend.src_alpha, blend.dst_alpha);
        }
        break;
    case SLB_COMMAND_BLEND_OP:
        slbi_write(writer, slb_op_name(blend.op_rgb));
        if (blend.op_alpha != blend.op_rgb)
            slbi_writef(writer, ", %s", slb_op_name(blend.op_alpha));
        break;
    case SLB_COMMAND_COLOR_MASK:
        write_mask(writer, slb_state_get_color_mask(state, target));
        break;
    case SLB_COMMAND_ALPHA_TO_MASK:
        slbi_write(writer, slb_state_get_alpha_to_mask(state) ? "On" : "Off");
        break;
    }
}

void slbi_write_command(slbi_writer *writer, const slb_state *state, slb_command command,
                        int target)
{
    const bool named = slbi_targets_differ(state);
    if (writer->length > 0)
        slbi_write(writer, " ");
    slbi_write(writer, slbi_command_name(command));
    slbi_write(writer, " ");
    if (named && (command == SLB_COMMAND_BLEND || command == SLB_COMMAND_BLEND_OP))
        slbi_writef(writer, "%d ", target);
    write_operands(writer, state, command, target);
    if (named && command == SLB_COMMAND_COLOR_MASK)
        slbi_writef(writer, " %d", target);
}

size_t slb_state_format(const slb_state *state, char *buffer, size_t size)
{
    slbi_writer writer = slbi_writer_on(buffer, size);
    const int targets = slbi_targets_differ(state) ? SLB_MAX_TARGETS : 1;
    for (int target = 0; target < targets; target++) {
        const slbi_formula formula = state->internal.formulas[target];
        if (formula != 0)
            slbi_write_command(&writer, state, SLB_COMMAND_BLEND, target);
        if (formula & SLBI_FORMULA_OPS)
            slbi_write_command(&writer, state, SLB_COMMAND_BLEND_OP, target);
        if (slb_state_get_color_mask(state, target) != SLB_MASK_RGBA)
            slbi_write_command(&writer, state, SLB_COMMAND_COLOR_MASK, target);
    }
    if (slb_state_get_alpha_to_mask(state))
        slbi_write_command(&writer, state, SLB_COMMAND_ALPHA_TO_MASK, 0);
    if (writer.length == 0)
        slbi_write_command(&writer, state, SLB_COMMAND_BLEND, 0);
    return writer.length;
}
