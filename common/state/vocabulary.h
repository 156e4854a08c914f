/* Every factor and operation, one row each. */
#ifndef SLBI_VOCABULARY_H
#define SLBI_VOCABULARY_H

#include "common/base/base.h"

enum {
    SLBI_SHADERLAB_FACTOR_COUNT = SLB_FACTOR_ONE_MINUS_SRC_ALPHA + 1,
    SLBI_SHADERLAB_OP_COUNT = SLB_OP_HSL_LUMINOSITY + 1,
    SLBI_FACTOR_COUNT = SLB_FACTOR_ONE_MINUS_SRC1_ALPHA + 1,
    SLBI_COMMAND_COUNT = SLB_COMMAND_ALPHA_TO_MASK + 1
};

typedef struct slbi_factor_info {
    uint16_t token;
} slbi_factor_info;

typedef enum slbi_op_kind {
    SLBI_OP_WEIGHTED, /* by the factors */
    SLBI_OP_EXTREME,  /* Min and Max */
    SLBI_OP_LOGICAL,
    SLBI_OP_ADVANCED
} slbi_op_kind;

typedef struct slbi_op_info {
    uint16_t token; /* 0 where no driver has it */
    bool is_khr;    /* KHR_blend_equation_advanced has it, and not only NV's extension */
    slbi_op_kind kind : 8;
} slbi_op_info;

/* A set of operations is the sum of their bits. */
#define SLBI_OP_BIT(op) (UINT64_C(1) << (op))
/* Those of KHR_blend_equation_advanced. */
#define SLBI_KHR_OPS (SLBI_OP_BIT(SLB_OP_HSL_LUMINOSITY + 1) - SLBI_OP_BIT(SLB_OP_MULTIPLY))

SLBI_EXTERN const slbi_factor_info slbi_factors[SLBI_FACTOR_COUNT];
SLBI_EXTERN const slbi_op_info slbi_ops[];
SLBI_EXTERN const char *const slbi_factor_gl_names[], *const slbi_op_gl_names[];
SLBI_EXTERN const unsigned slbi_op_count;

/* NULL past the last. */
const char *slbi_command_name(slb_command command);

static inline bool slbi_op_uses_factors(slb_op op)
{
    return slbi_ops[op].kind == SLBI_OP_WEIGHTED;
}

static inline bool slbi_op_is_min_max(slb_op op)
{
    return slbi_ops[op].kind == SLBI_OP_EXTREME;
}

/* Whether the ordinary blender knows it. */
static inline bool slbi_op_is_basic(slb_op op)
{
    return slbi_op_uses_factors(op) || slbi_op_is_min_max(op);
}

static inline bool slbi_op_is_logical(slb_op op)
{
    return slbi_ops[op].kind == SLBI_OP_LOGICAL;
}

static inline bool slbi_op_is_advanced(slb_op op)
{
    return slbi_ops[op].kind == SLBI_OP_ADVANCED;
}

/*
 * The result of a logical operation on two bits. The low four bits of its GL token are its truth
 * table.
 */
static inline int slbi_logic_truth(slb_op op, bool source, bool destination)
{
    return slbi_ops[op].token >> (2 * !source + !destination) & 1;
}

#endif
