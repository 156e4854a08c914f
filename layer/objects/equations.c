#include "layer/objects/equations.h"

#include "common/base/writer.h"

slb_op layer_op_of(GLenum token)
{
    for (slb_op op = SLB_OP_MULTIPLY; op <= SLB_OP_HSL_LUMINOSITY; op++)
        if (slbi_ops[op].token == token)
            return op;
    return SLB_OP_ADD;
}

bool layer_is_ordinary(GLenum token)
{
    for (slb_op op = SLB_OP_ADD; slbi_op_is_basic(op); op++)
        if (slbi_ops[op].token == token)
            return true;
    return false;
}

slb_state layer_state_of(slb_op op)
{
    const slb_blend blend = {
        SLB_FACTOR_ONE, SLB_FACTOR_ZERO, SLB_FACTOR_ONE, SLB_FACTOR_ZERO, op, op};
    slb_state state = {0};
    slb_state_set_blend(&state, SLB_ALL_TARGETS, &blend);
    return state;
}

size_t layer_states_of(slb_state *out, uint64_t ops)
{
    size_t count = 0;
    for (slb_op op = SLB_OP_MULTIPLY; op <= SLB_OP_HSL_LUMINOSITY; op++)
        if (ops & SLBI_OP_BIT(op))
            out[count++] = layer_state_of(op);
    return count;
}

layer_routes layer_routes_of(const slb_tracker *tracker, uint64_t ops)
{
    layer_routes found = {0};
    slbi_writer writer = slbi_writer_on(found.text, sizeof found.text);
    slb_state states[LAYER_EQUATION_COUNT];
    unsigned seen = 0;
    const size_t count = layer_states_of(states, ops);
    for (size_t i = 0; i < count; i++) {
        const slb_route route = slb_tracker_plan(tracker, &states[i]).route;
        if (!(seen & 1U << route))
            slbi_writef(&writer, "%s%s", seen ? " and " : "", slb_route_name(route));
        seen |= 1U << route;
    }
    found.are_native = seen == 1U << SLB_ROUTE_ADVANCED_KHR;
    found.use_copy = seen & 1U << SLB_ROUTE_COPY;
    return found;
}
