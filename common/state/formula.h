/*
 * One target's four factors and two operations in 32 bits. Source factors are stored with their
 * lowest bit flipped, so that 0 is One Zero with Add: blending off.
 */
#ifndef SLBI_FORMULA_H
#define SLBI_FORMULA_H

#include "common/state/vocabulary.h"

typedef uint32_t slbi_formula;

#define SLBI_FORMULA_FACTORS UINT32_C(0x000FFFFF)
#define SLBI_FORMULA_OPS UINT32_C(0xFFF00000)

static inline slb_op slbi_op_rgb(slbi_formula formula)
{
    return (slb_op)(formula >> 20 & 63);
}

static inline slb_op slbi_op_alpha(slbi_formula formula)
{
    return (slb_op)(formula >> 26);
}

/* In the order of glBlendFuncSeparate's arguments. */
static inline slb_factor slbi_factor_at(slbi_formula formula, unsigned position)
{
    return (slb_factor)((formula >> 5 * position & 31) ^ (~position & 1));
}

static inline bool slbi_uses_factors(slbi_formula formula)
{
    return slbi_op_uses_factors(slbi_op_rgb(formula)) ||
           slbi_op_uses_factors(slbi_op_alpha(formula));
}

/* Whether both operations are among Add, Sub, RevSub, Min and Max. */
static inline bool slbi_is_basic(slbi_formula formula)
{
    return slbi_op_is_basic(slbi_op_rgb(formula)) && slbi_op_is_basic(slbi_op_alpha(formula));
}

static inline bool slbi_uses_min_max(slbi_formula formula)
{
    return slbi_op_is_min_max(slbi_op_rgb(formula)) || slbi_op_is_min_max(slbi_op_alpha(formula));
}

static inline bool slbi_uses_logic(slbi_formula formula)
{
    return slbi_op_is_logical(slbi_op_rgb(formula)) || slbi_op_is_logical(slbi_op_alpha(formula));
}

slbi_formula slbi_formula_pack(const slb_blend *blend);
slb_blend slbi_formula_unpack(slbi_formula formula);

static inline bool slbi_uses_saturate_dst(slbi_formula formula)
{
    return slbi_factor_at(formula, 1) == SLB_FACTOR_SRC_ALPHA_SATURATE ||
           slbi_factor_at(formula, 3) == SLB_FACTOR_SRC_ALPHA_SATURATE;
}

/*
 * Returns a bit for each factor that is `least` or above. It adds 16 - least to all four at once,
 * so that those carry into their fifth bit.
 */
static inline uint32_t slbi_factors_from(slbi_formula formula, slb_factor least)
{
    const uint32_t lowest_bits = 0x08421;
    const uint32_t factors = (formula & SLBI_FORMULA_FACTORS) ^ 0x00401;
    return (factors + (16 - least) * lowest_bits) & lowest_bits << 4;
}

static inline bool slbi_uses_dual_source(slbi_formula formula)
{
    return slbi_factors_from(formula, SLB_FACTOR_SRC1_COLOR) != 0;
}

static inline bool slbi_uses_constant(slbi_formula formula)
{
    return slbi_factors_from(formula, SLB_FACTOR_CONSTANT_COLOR) !=
           slbi_factors_from(formula, SLB_FACTOR_SRC1_COLOR);
}

/* One operation for colour and alpha, and no factors. */
static inline slbi_formula slbi_formula_of_op(slb_op op)
{
    return (uint32_t)op << 20 | (uint32_t)op << 26;
}

/* The formula with One Zero in place of the factors that its operations ignore. */
slbi_formula slbi_formula_in_effect(slbi_formula formula);

#endif
