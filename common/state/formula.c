#include "common/state/formula.h"

slbi_formula slbi_formula_pack(const slb_blend *blend)
{
    return ((uint32_t)blend->src_rgb ^ 1) | (uint32_t)blend->dst_rgb << 5 |
           ((uint32_t)blend->src_alpha ^ 1) << 10 | (uint32_t)blend->dst_alpha << 15 |
           (uint32_t)blend->op_rgb << 20 | (uint32_t)blend->op_alpha << 26;
}

slb_blend slbi_formula_unpack(slbi_formula formula)
{
    return (slb_blend){slbi_factor_at(formula, 0), slbi_factor_at(formula, 1),
                       slbi_factor_at(formula, 2), slbi_factor_at(formula, 3),
                       slbi_op_rgb(formula),       slbi_op_alpha(formula)};
}

slbi_formula slbi_formula_in_effect(slbi_formula formula)
{
    const slbi_formula rgb_factors = 0x3FF;
    if (!slbi_op_uses_factors(slbi_op_rgb(formula)))
        formula &= ~rgb_factors;
    if (!slbi_op_uses_factors(slbi_op_alpha(formula)))
        formula &= ~(rgb_factors << 10);
    return formula;
}
