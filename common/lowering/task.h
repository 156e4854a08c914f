/* A task is what a state asks of one target. */
#ifndef SLBI_TASK_H
#define SLBI_TASK_H

#include "common/lowering/setting.h"
#include "common/state/state.h"

typedef struct slbi_task {
    slbi_formula formula;
    slbi_format format;
    uint8_t target;
    uint8_t kept_channels; /* masked channels that the shader writes back, where GL cannot mask */
    bool is_straight;
    bool is_opaque; /* the target has an alpha, which is to be read as 1 */
    bool is_in_gamma;
    bool needs_shader; /* because the blender is busy with another target's formula */
} slbi_task;

static inline slbi_task slbi_task_of(const slbi_setting *setting, const slb_state *state,
                                     unsigned target)
{
    const slbi_format format = setting->buffers.formats[target];
    return (slbi_task){
        .formula = state->internal.formulas[target],
        .format = format,
        .target = (uint8_t)target,
        .is_straight = slbi_is_straight(state, target),
        .is_opaque = slbi_is_opaque(state, target) && slbi_format_has_alpha(format),
        .is_in_gamma = slbi_is_in_gamma(state, target),
    };
}

#endif
