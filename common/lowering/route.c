#include "common/lowering/route.h"

#include "common/caps/quirks.h"

/* slb_route is in order of preference. */
static const slbi_feature route_features[SLBI_ROUTE_COUNT] = {
    [SLB_ROUTE_BLEND] = SLBI_PART_CORE,
    [SLB_ROUTE_LOGIC_OP] = SLB_FEATURE_LOGIC_OP,
    [SLB_ROUTE_ADVANCED_KHR] = SLB_FEATURE_ADVANCED_KHR,
    [SLB_ROUTE_ADVANCED_NV] = SLB_FEATURE_ADVANCED_NV,
    [SLB_ROUTE_FACTORS] = SLB_FEATURE_FACTORS,
    [SLB_ROUTE_FETCH_EXT] = SLB_FEATURE_FETCH_EXT,
    [SLB_ROUTE_FETCH_ARM] = SLB_FEATURE_FETCH_ARM,
    [SLB_ROUTE_FETCH_NONCOHERENT] = SLB_FEATURE_FETCH_NONCOHERENT,
    [SLB_ROUTE_COPY] = SLB_FEATURE_COPY,
};

slbi_feature slbi_route_feature(slb_route route)
{
    return route_features[route];
}

bool slbi_route_is_coherent(const slb_caps *caps, slb_route route)
{
    if (slbi_route_is_advanced(route))
        return slbi_can(caps, route == SLB_ROUTE_ADVANCED_KHR ? SLB_FEATURE_COHERENT_KHR
                                                              : SLB_FEATURE_COHERENT_NV);
    return route != SLB_ROUTE_FETCH_NONCOHERENT && route != SLB_ROUTE_COPY;
}

uint32_t slbi_route_doubts(const slbi_setting *setting, slb_route route, slbi_formula formula)
{
    return slbi_quirks_doubting(&setting->caps, route_features[route], slbi_op_rgb(formula),
                                slbi_format_has_alpha(setting->format));
}

bool slbi_accepts_qualifier(const slb_caps *caps, const slbi_dialect *dialect, unsigned version)
{
    if (!slbi_has(caps, SLBI_PART_KHR_DIRECTIVE))
        return version >= dialect->core_qualifier;
    /* In old dialects Mesa compiles the qualifier but drops it when linking, so that draws fail. */
    return version >= dialect->sure_qualifier ||
           (caps->old_glsl_qualifier == SLB_ANSWER_YES && !caps->is_mesa);
}

slbi_formula slbi_formula_by_factors(slbi_formula formula)
{
    slb_blend blend = slbi_formula_unpack(formula);
    /*
     * With premultiplied colours, Screen is S + D - SD and Exclusion is S + D - 2SD, at any alpha.
     */
    if (blend.op_rgb == SLB_OP_SCREEN || blend.op_rgb == SLB_OP_EXCLUSION) {
        blend.src_rgb =
            blend.op_rgb == SLB_OP_SCREEN ? SLB_FACTOR_ONE : SLB_FACTOR_ONE_MINUS_DST_COLOR;
        blend.dst_rgb = SLB_FACTOR_ONE_MINUS_SRC_COLOR;
        blend.op_rgb = SLB_OP_ADD;
    }
    /* Every advanced operation gives alpha as a + b - ab. */
    if (slbi_op_is_advanced(blend.op_alpha)) {
        blend.src_alpha = SLB_FACTOR_ONE;
        blend.dst_alpha = SLB_FACTOR_ONE_MINUS_SRC_ALPHA;
        blend.op_alpha = SLB_OP_ADD;
    }
    return slbi_formula_pack(&blend);
}

static bool blender_serves(const slb_caps *caps, slbi_formula formula)
{
    return slbi_is_basic(formula) &&
           (!slbi_uses_min_max(formula) || slbi_can(caps, SLB_FEATURE_MIN_MAX));
}

static bool targets_share_ops(const slb_state *state, unsigned count)
{
    for (unsigned target = 1; target < count; target++)
        if ((state->internal.formulas[target] ^ state->internal.formulas[0]) & SLBI_FORMULA_OPS)
            return false;
    return true;
}

static bool shader_serves(const slbi_setting *setting, slbi_formula formula, slb_route route)
{
    const slbi_formula in_effect = slbi_formula_in_effect(formula);
    if (slbi_uses_dual_source(in_effect) ||
        (slbi_uses_constant(in_effect) && !slbi_has(&setting->caps, SLBI_PART_UNIFORMS)))
        return false;
    if (slbi_uses_logic(formula) && !slbi_format_is_linear_fixed(setting->format))
        return false;
    if (route == SLB_ROUTE_COPY && slbi_formats[setting->format].is_srgb)
        return slbi_has(&setting->caps, SLBI_PART_SRGB_COPY);
    /* ARM's fetch is undefined on floats, and mixes the samples that EXT's keeps apart. */
    return route != SLB_ROUTE_FETCH_ARM ||
           (!slbi_formats[setting->format].is_float &&
            !(setting->multisampled && slbi_can(&setting->caps, SLB_FEATURE_FETCH_NONCOHERENT)));
}

static bool route_serves(const slbi_setting *setting, const slb_state *state, unsigned target,
                         slb_route route)
{
    const slb_caps *caps = &setting->caps;
    const slbi_formula formula = state->internal.formulas[target];
    const slb_op op = slbi_op_rgb(formula);
    const bool one_op = op == slbi_op_alpha(formula);
    const unsigned buffers = slbi_judged_buffers(setting);
    if (!slbi_can(caps, route_features[route]) || (target > 0 && slbi_route_is_whole_draw(route)))
        return false;
    switch (route) {
    case SLB_ROUTE_BLEND:
        return blender_serves(caps, formula);
    case SLB_ROUTE_LOGIC_OP:
        return one_op && slbi_op_is_logical(op) && slbi_format_is_linear_fixed(setting->format) &&
               targets_share_ops(state, buffers);
    case SLB_ROUTE_ADVANCED_KHR:
    case SLB_ROUTE_ADVANCED_NV:
        /* Where both exist, it is not specified whether NV's may go without the qualifier. */
        return one_op && slbi_op_is_advanced(op) && buffers == 1 &&
               slbi_can_blend_format(setting) &&
               (!slbi_can(caps, SLB_FEATURE_ADVANCED_KHR) ||
                slbi_accepts_qualifier(caps, slbi_dialect_of(caps->backend->is_es),
                                       setting->glsl_version));
    case SLB_ROUTE_FACTORS:
        return slbi_can_blend_format(setting) &&
               blender_serves(caps, slbi_formula_by_factors(formula));
    default:
        return buffers == 1 && shader_serves(setting, formula, route);
    }
}

bool slbi_route_choose(const slbi_setting *setting, const slb_state *state, unsigned target,
                       slb_route *out)
{
    const bool emulate = setting->policy == SLB_UNSUPPORTED_EMULATE;
    bool found = false;
    for (unsigned i = 0; i < SLBI_ROUTE_COUNT; i++) {
        const slb_route route = (slb_route)i;
        if ((slbi_route_is_emulation(route) && !emulate) ||
            !route_serves(setting, state, target, route))
            continue;
        /* A route in doubt gives way to emulation, but is better than none. */
        const bool gives_way =
            emulate && slbi_route_doubts(setting, route, state->internal.formulas[target]);
        if (!found || !gives_way)
            *out = route;
        found = true;
        if (!gives_way)
            break;
    }
    return found;
}

slbi_obstacle slbi_route_obstacle(const slbi_setting *setting, slbi_formula formula)
{
    if (slbi_is_basic(formula))
        return SLB_FEATURE_MIN_MAX;
    if (slbi_uses_logic(formula) && !slbi_format_is_linear_fixed(setting->format))
        return SLBI_OBSTACLE_FORMAT;
    if (slbi_op_rgb(formula) != slbi_op_alpha(formula))
        return SLBI_OBSTACLE_SPLIT;
    if (slbi_uses_logic(formula))
        return slbi_can(&setting->caps, SLB_FEATURE_LOGIC_OP) ? SLBI_OBSTACLE_TARGETS_DIFFER
                                                              : SLB_FEATURE_LOGIC_OP;
    if (slbi_judged_buffers(setting) > 1)
        return SLBI_OBSTACLE_SEVERAL_BUFFERS;
    return slbi_can(&setting->caps, SLB_FEATURE_ADVANCED_KHR) ? SLBI_OBSTACLE_OLD_GLSL
                                                              : SLB_FEATURE_ADVANCED_KHR;
}
