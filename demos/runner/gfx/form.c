#include "demos/runner/gfx/form.h"

alpha_form form_for(const slb_state *state, bool is_users_picture)
{
    slb_blend blend;
    slb_state_get_blend(state, 0, &blend);
    if (blend.op_rgb >= SLB_OP_MULTIPLY ||
        (blend.src_rgb == SLB_FACTOR_ONE && blend.dst_rgb == SLB_FACTOR_ONE_MINUS_SRC_ALPHA))
        return FORM_PREMULTIPLIED;
    /* The user's picture is taken for the shader's output as it is. */
    if (is_users_picture ||
        (blend.op_rgb <= SLB_OP_REV_SUB && blend.src_rgb == SLB_FACTOR_SRC_ALPHA))
        return FORM_STRAIGHT;
    const bool by_destination = blend.src_rgb == SLB_FACTOR_DST_COLOR;
    const bool by_source = blend.dst_rgb == SLB_FACTOR_SRC_COLOR;
    if (by_destination && by_source)
        return FORM_ON_GREY;
    const bool multiplies = (by_destination && blend.dst_rgb == SLB_FACTOR_ZERO) ||
                            (by_source && blend.src_rgb == SLB_FACTOR_ZERO);
    return multiplies ? FORM_ON_WHITE : FORM_PREMULTIPLIED;
}

slb_color in_form(slb_color straight, alpha_form form)
{
    static const float mattes[] = {
        [FORM_PREMULTIPLIED] = 0, [FORM_ON_WHITE] = 1, [FORM_ON_GREY] = 0.5F};
    const slb_color matte = {mattes[form], mattes[form], mattes[form], straight.a};
    return form == FORM_STRAIGHT ? straight : mix(matte, straight, straight.a);
}
