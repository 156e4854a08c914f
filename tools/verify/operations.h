/* Kinds of operation, and sets of them. */
#ifndef TOOLS_OPERATIONS_H
#define TOOLS_OPERATIONS_H

#include <slblend.h>

#define OP_BIT(op) (UINT64_C(1) << (op))

static inline bool is_logical_op(slb_op op)
{
    return op >= SLB_OP_LOGICAL_CLEAR && op <= SLB_OP_LOGICAL_OR_INVERTED;
}

static inline bool is_advanced_op(slb_op op)
{
    return op >= SLB_OP_MULTIPLY;
}

static inline bool is_beyond_shaderlab(slb_op op)
{
    return op >= SLB_OP_LINEAR_DODGE;
}

static inline uint64_t ops_where(bool (*test)(slb_op op))
{
    uint64_t ops = 0;
    for (slb_op op = 0; slb_op_name(op); op++)
        ops |= test(op) ? OP_BIT(op) : 0;
    return ops;
}

/* Returns the operation for target 0's colour. */
static inline slb_op op_of(const slb_state *state)
{
    slb_blend blend;
    slb_state_get_blend(state, 0, &blend);
    return blend.op_rgb;
}

#endif
