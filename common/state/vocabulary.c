#include "common/state/vocabulary.h"

#include "common/base/span.h"

#define FACTOR_TOKEN(id, name, token) [SLB_FACTOR_##id] = (token),
#define OP_TOKEN(id, name, gl_name, token) [SLB_OP_##id] = (token),
#define PACKED_NAME(id, name, ...) name "\0"

const uint16_t slbi_factor_tokens[SLBI_FACTOR_COUNT] = {SLBI_FACTORS(FACTOR_TOKEN)};
const uint16_t slbi_op_tokens[SLBI_OP_COUNT] = {SLBI_OPS(OP_TOKEN)};

const char *slb_factor_name(slb_factor factor)
{
    return slbi_packed_at(SLBI_FACTORS(PACKED_NAME), factor);
}

const char *slb_op_name(slb_op op)
{
    return slbi_packed_at(SLBI_OPS(PACKED_NAME), op);
}

const char *slbi_command_name(slb_command command)
{
    return slbi_packed_at("Blend\0BlendOp\0ColorMask\0AlphaToMask\0", command);
}
