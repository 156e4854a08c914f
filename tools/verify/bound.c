#include "tools/verify/bound.h"

#include "tools/io/memory.h"
#include "tools/verify/operations.h"

static const double USUAL_ERROR = 2, LOGICAL_ERROR = 0.01;

/* The operations that are allowed more error than the rest. */
// clang-format off
static const struct {
    slb_op op;
    double error_in_16_bits;
    leap leap;
} exceptions[] = {
    {SLB_OP_HSL_HUE,        3, LEAP_NONE},
    {SLB_OP_HSL_SATURATION, 3, LEAP_NONE},
    {SLB_OP_HSL_COLOR,      3, LEAP_NONE},
    {SLB_OP_HSL_LUMINOSITY, 3, LEAP_NONE},
    {SLB_OP_HARD_MIX,       2, LEAP_BY_CHANNEL},
    {SLB_OP_DARKER_COLOR,   2, LEAP_WHOLE},
    {SLB_OP_LIGHTER_COLOR,  2, LEAP_WHOLE},
};
// clang-format on

static const float roundings[] = {
    [ARITHMETIC_EXACT] = 0,
    [ARITHMETIC_HIGHP] = 1.0F / 4096,
    [ARITHMETIC_BLENDER] = 1.0F / 1024,
    [ARITHMETIC_16_BITS] = 0.75F / 255,
};

arithmetic arithmetic_of(slb_plan plan)
{
    if (plan.result & SLB_INEXACT_PRECISION)
        return ARITHMETIC_16_BITS;
    return plan.emulated ? ARITHMETIC_HIGHP : ARITHMETIC_BLENDER;
}

bound bound_of(const slb_state *state, int target, arithmetic kind)
{
    slb_blend blend;
    slb_state_get_blend(state, target, &blend);
    if (blend.op_rgb == blend.op_alpha && is_logical_op(blend.op_rgb))
        return (bound){.error = LOGICAL_ERROR};
    for (size_t i = 0; kind != ARITHMETIC_EXACT && i < COUNT(exceptions); i++)
        if (exceptions[i].op == blend.op_rgb)
            return (bound){.error = kind == ARITHMETIC_16_BITS ? exceptions[i].error_in_16_bits
                                                               : USUAL_ERROR,
                           .leap = exceptions[i].leap,
                           .rounding = roundings[kind],
                           .is_exact_when_opaque =
                               blend.op_rgb == SLB_OP_HARD_MIX && kind != ARITHMETIC_BLENDER};
    return (bound){.error = USUAL_ERROR};
}
