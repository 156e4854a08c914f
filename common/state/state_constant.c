/* The constant colour, which ShaderLab has no command for. */
#include <math.h>

#include "common/state/state.h"

/* Equal numbers must be equal bytes, so -0 and NaN become 0. */
static float canonical(float value)
{
    return value == 0 || isnan(value) ? 0 : value;
}

void slb_state_set_constant(slb_state *state, slb_color constant)
{
    state->internal.constant = (slb_color){canonical(constant.r), canonical(constant.g),
                                           canonical(constant.b), canonical(constant.a)};
    slbi_state_update_key(state);
}

slb_color slb_state_get_constant(const slb_state *state)
{
    return state->internal.constant;
}
