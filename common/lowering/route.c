#include "common/lowering/route.h"

#include "common/glsl/dialect.h"
#include "common/lowering/ability.h"

/* In order of preference. */
static const slbi_route_info routes[] = {
    {.route = SLB_ROUTE_BLEND, .kind = SLBI_BY_BLENDER},
    {SLB_ROUTE_LOGIC_OP, SLBI_BY_LOGIC, SLB_FEATURE_LOGIC_OP, .is_emulation = false},
    {SLB_ROUTE_ADVANCED_KHR, SLBI_BY_EQUATION, SLB_FEATURE_ADVANCED_KHR, .is_emulation = false},
    {SLB_ROUTE_ADVANCED_NV, SLBI_BY_EQUATION, SLB_FEATURE_ADVANCED_NV, .is_emulation = false},
    {SLB_ROUTE_FACTORS, SLBI_BY_BLENDER, SLB_FEATURE_FACTORS, .is_emulation = true},
    {SLB_ROUTE_FETCH_EXT, SLBI_BY_SHADER, SLB_FEATURE_FETCH_EXT, .is_emulation = true},
    {SLB_ROUTE_FETCH_ARM, SLBI_BY_SHADER, SLB_FEATURE_FETCH_ARM, .is_emulation = true},
    {SLB_ROUTE_FETCH_NV, SLBI_BY_SHADER, SLB_FEATURE_FETCH_NV, .is_emulation = true},
    {SLB_ROUTE_FETCH_NONCOHERENT, SLBI_BY_SHADER, SLB_FEATURE_FETCH_NONCOHERENT,
     .is_emulation = true},
    {SLB_ROUTE_COPY, SLBI_BY_SHADER, SLB_FEATURE_COPY, .is_emulation = true},
};

const slbi_route_info *slbi_route_info_of(slb_route route)
{
    for (size_t i = 0; i < SLBI_COUNT(routes); i++)
        if (routes[i].route == route)
            return &routes[i];
    return NULL;
}

slb_route slbi_route_costlier(slb_route a, slb_route b)
{
    return slbi_route_info_of(a) > slbi_route_info_of(b) ? a : b;
}

bool slbi_route_is_coherent(const slb_caps *caps, slb_route route)
{
    if (slbi_route_is(route, SLBI_BY_EQUATION))
        return slbi_can(caps, route == SLB_ROUTE_ADVANCED_KHR ? SLB_FEATURE_COHERENT_KHR
                                                              : SLB_FEATURE_COHERENT_NV);
    return route != SLB_ROUTE_FETCH_NONCOHERENT && route != SLB_ROUTE_COPY;
}

/* Returns the device's quirks that apply to this task on this route. */
static slbi_quirk_set quirks_of(const slbi_setting *setting, const slbi_task *task, slb_route route)
{
    if (route == SLB_ROUTE_BLEND)
        return 0;
    const slbi_buffers *buffers = &setting->buffers;
    const unsigned traits = (slbi_format_has_alpha(task->format) ? 0U : SLBI_IF_NO_ALPHA) |
                            (buffers->resolves_itself ? SLBI_IF_RESOLVES_ITSELF : 0U) |
                            (buffers->is_flipped ? SLBI_IF_FLIPPED : 0U) |
                            (buffers->is_layered ? SLBI_IF_LAYERED : 0U);
    return slbi_quirks_doubting(setting->caps->quirks, slbi_route_info_of(route)->feature,
                                slbi_op_rgb(task->formula), traits);
}

/* Drivers' equations are defined from 0 to 1. Above 1, these operations clamp or give NaN. */
static const uint64_t UNFIT_FOR_FLOATS =
    SLBI_OP_BIT(SLB_OP_COLOR_DODGE) | SLBI_OP_BIT(SLB_OP_COLOR_BURN) | SLBI_OP_BIT(SLB_OP_HSL_HUE) |
    SLBI_OP_BIT(SLB_OP_HSL_SATURATION) | SLBI_OP_BIT(SLB_OP_HSL_COLOR) |
    SLBI_OP_BIT(SLB_OP_HSL_LUMINOSITY) | SLBI_OP_BIT(SLB_OP_LINEAR_DODGE) |
    SLBI_OP_BIT(SLB_OP_VIVID_LIGHT) | SLBI_OP_BIT(SLB_OP_LINEAR_LIGHT) |
    SLBI_OP_BIT(SLB_OP_PIN_LIGHT);

static slbi_obstacle equation_doubt(const slbi_setting *setting, const slbi_task *task)
{
    const slb_op op = slbi_op_rgb(task->formula);
    if (task->format.encoding == SLBI_FLOAT && UNFIT_FOR_FLOATS & SLBI_OP_BIT(op) &&
        !setting->follows_khr)
        return SLBI_OBSTACLE_ABOVE_ONE;
    return op == SLB_OP_HARD_MIX && slbi_emulates(setting) ? SLBI_OBSTACLE_OTHER_TIE
                                                           : SLBI_OBSTACLE_NONE;
}

slbi_reason slbi_route_doubt(const slbi_setting *setting, const slbi_task *task, slb_route route)
{
    const slbi_recipe *program = setting->program;
    unsigned effects = SLBI_DOUBTS;
    if (!program || !(program->flags & SLBI_BY_VARYING))
        effects |= SLBI_DOUBTS_FRAGCOORD;
    if (program && !slbi_recipe_is_wrapped(program))
        effects |= SLBI_AVOIDS;
    const slbi_quirk_set quirks = slbi_quirks_with(quirks_of(setting, task, route), effects);
    if (quirks)
        return slbi_because_of(quirks);
    return slbi_because(slbi_route_is(route, SLBI_BY_EQUATION) ? equation_doubt(setting, task)
                                                               : SLBI_OBSTACLE_NONE);
}

bool slbi_accepts_qualifier(const slb_caps *caps, bool is_es, unsigned version)
{
    const slbi_dialect *dialect = slbi_dialect_of(is_es);
    if (!slbi_has(caps, SLBI_CAP_KHR_DIRECTIVE))
        return version >= dialect->core_qualifier;
    /* In old dialects Mesa compiles the qualifier but drops it when linking, so that draws fail. */
    return version >= dialect->sure_qualifier ||
           (caps->old_glsl_qualifier == SLB_ANSWER_YES && !caps->is_mesa);
}

/* Over an opaque destination, Multiply is SD + D(1 - a). */
static bool multiplies_by_factors(const slbi_task *task)
{
    return slbi_op_rgb(task->formula) == SLB_OP_MULTIPLY &&
           (task->is_opaque || !slbi_format_has_alpha(task->format));
}

slbi_formula slbi_formula_by_factors(const slbi_task *task)
{
    slb_blend blend = slbi_formula_unpack(task->formula);
    /* With premultiplied colours, Screen is S + D - SD and Exclusion is S + D - 2SD. */
    if (blend.op_rgb == SLB_OP_SCREEN || blend.op_rgb == SLB_OP_EXCLUSION) {
        blend.src_rgb =
            blend.op_rgb == SLB_OP_SCREEN ? SLB_FACTOR_ONE : SLB_FACTOR_ONE_MINUS_DST_COLOR;
        blend.dst_rgb = SLB_FACTOR_ONE_MINUS_SRC_COLOR;
        blend.op_rgb = SLB_OP_ADD;
    } else if (multiplies_by_factors(task)) {
        blend.src_rgb = SLB_FACTOR_DST_COLOR;
        blend.dst_rgb = SLB_FACTOR_ONE_MINUS_SRC_ALPHA;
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

/* ARM's fetch is undefined on floats, and on most drivers with a second attachment. */
static bool arm_fetch_serves(const slbi_setting *setting, const slbi_task *task)
{
    const slbi_buffers *buffers = &setting->buffers;
    const bool has_several = buffers->count > 1 || buffers->has_second_attachment;
    /* EXT's fetch keeps samples apart, and reads every buffer. */
    if ((buffers->multisampled || buffers->count > 1) &&
        slbi_can(setting->caps, SLB_FEATURE_FETCH_NONCOHERENT) && !setting->program)
        return false;
    return task->target == 0 && (!has_several || setting->caps->arm_fetches_with_several) &&
           (task->format.encoding == SLBI_UNORM || task->format.encoding == SLBI_SRGB);
}

static bool fetch_serves(const slbi_setting *setting, const slbi_task *task, slb_route route)
{
    /*
     * A program uses only one fetch extension. A fetched colour may be mediump, which is too coarse
     * for logic on more than ten bits.
     */
    if ((setting->fetch != SLB_ROUTE_BLEND && setting->fetch != route) ||
        slbi_targets_have(setting->unfetchable, task->target) ||
        (slbi_uses_logic(task->formula) && slbi_format_depth(task->format) > 10))
        return false;
    /* NV_shader_framebuffer_fetch exists only in GLSL ES 1.00. */
    if (route == SLB_ROUTE_FETCH_NV)
        return task->format.encoding == SLBI_UNORM && setting->caps->version == 20;
    return route != SLB_ROUTE_FETCH_ARM || arm_fetch_serves(setting, task);
}

static bool has_bits(const slbi_task *task)
{
    return task->format.encoding == SLBI_UNORM ||
           (task->format.encoding == SLBI_SRGB && task->is_in_gamma);
}

static bool shader_serves(const slbi_setting *setting, const slbi_task *task, slb_route route)
{
    const slbi_encoding encoding = task->format.encoding;
    if (slbi_uses_dual_source(slbi_formula_in_effect(task->formula)) || encoding == SLBI_INTEGER ||
        !slbi_has(setting->caps, SLBI_CAP_UNIFORMS) || setting->buffers.is_doubled ||
        (slbi_uses_logic(task->formula) && !has_bits(task)))
        return false;
    if (route != SLB_ROUTE_COPY)
        return fetch_serves(setting, task, route);
    /* A shader cannot tell which layer it draws to. */
    return !setting->buffers.is_layered &&
           (encoding != SLBI_SRGB || slbi_has(setting->caps, SLBI_CAP_SRGB_COPY));
}

static bool equation_serves(const slbi_setting *setting, slb_op op, slb_route route)
{
    const slb_caps *caps = setting->caps;
    if (!slbi_op_is_advanced(op) || slbi_ops[op].token == 0 || setting->buffers.is_doubled ||
        setting->buffers.is_front_and_back)
        return false;
    if (!slbi_ops[op].is_khr)
        return route == SLB_ROUTE_ADVANCED_NV;
    if (setting->program && setting->program->native_ops & SLBI_OP_BIT(op))
        return true;
    /*
     * With both extensions, it is not specified whether NV's equations work without the qualifier.
     */
    return !slbi_can(caps, SLB_FEATURE_ADVANCED_KHR) ||
           slbi_accepts_qualifier(caps, slbi_is_es(caps), setting->glsl_version);
}

static bool device_serves(const slbi_setting *setting, const slb_state *state,
                          const slbi_task *task, const slbi_route_info *info)
{
    const slb_caps *caps = setting->caps;
    const slb_op op = slbi_op_rgb(task->formula);
    const bool one_op = op == slbi_op_alpha(task->formula);
    const bool is_blendable = !slbi_targets_have(slbi_unblendable_buffers(setting), task->target);
    const unsigned buffers = slbi_judged_buffers(setting);
    const bool is_alone = buffers == 1 && task->target == 0;
    if (info->kind != SLBI_BY_SHADER && (task->needs_shader || task->is_in_gamma))
        return false;
    if (info->route == SLB_ROUTE_BLEND)
        return blender_serves(caps, task->formula);
    if (!slbi_can(caps, info->feature) || (info->is_emulation && !slbi_emulates(setting)))
        return false;
    switch (info->kind) {
    case SLBI_BY_LOGIC:
        return one_op && slbi_op_is_logical(op) && task->target < buffers &&
               !setting->buffers.logicless && targets_share_ops(state, buffers);
    case SLBI_BY_EQUATION:
        return one_op && is_alone && is_blendable && !task->is_opaque &&
               equation_serves(setting, op, info->route);
    case SLBI_BY_BLENDER:
        return is_blendable &&
               (buffers == 1 || !task->is_straight || slbi_shades_several(setting)) &&
               blender_serves(caps, slbi_formula_by_factors(task));
    default:
        return (is_alone || (slbi_shades_several(setting) && task->target < buffers)) &&
               shader_serves(setting, task, info->route);
    }
}

/* How well a route serves. Of equals, the first in the table wins. */
typedef enum merit {
    UNFIT,
    DOUBTED,
    FORBIDS_OVERLAP, /* the route is not coherent, and an earlier route is merely AVOIDED */
    AVOIDED,
    SOUND
} merit;

static merit merit_of(const slbi_setting *setting, const slbi_task *task, slb_route route,
                      merit rival)
{
    const slbi_quirk_set quirks = quirks_of(setting, task, route);
    if (slbi_quirks_with(quirks, SLBI_CLOSES))
        return UNFIT;
    if (!slbi_emulates(setting))
        return SOUND;
    if (slbi_route_doubt(setting, task, route).obstacle)
        return DOUBTED;
    /* Factors need no qualifier and no barrier, so they are preferred for Multiply where exact. */
    if (slbi_quirks_with(quirks, SLBI_AVOIDS) ||
        (slbi_route_is(route, SLBI_BY_EQUATION) && multiplies_by_factors(task)))
        return AVOIDED;
    return rival == AVOIDED && !slbi_route_is_coherent(setting->caps, route) ? FORBIDS_OVERLAP
                                                                             : SOUND;
}

bool slbi_route_choose(const slbi_setting *setting, const slb_state *state, const slbi_task *task,
                       slb_route *out)
{
    merit best = UNFIT;
    for (const slbi_route_info *info = routes; info < routes + SLBI_COUNT(routes) && best != SOUND;
         info++) {
        if (!device_serves(setting, state, task, info) ||
            (setting->program && !setting->ability->serves(setting, task, info->route)))
            continue;
        const merit found = merit_of(setting, task, info->route, best);
        if (found > best) {
            best = found;
            *out = info->route;
        }
    }
    return best != UNFIT;
}

/* Returns the obstacle if a quirk or a layered framebuffer rules out the copy route. */
static slbi_reason copy_obstacle(const slbi_setting *setting, const slbi_task *task)
{
    const slbi_quirk_set closing =
        slbi_quirks_with(quirks_of(setting, task, SLB_ROUTE_COPY), SLBI_CLOSES);
    if (closing)
        return slbi_because_of(closing);
    return slbi_because(setting->buffers.is_layered ? SLBI_OBSTACLE_LAYERS : SLBI_OBSTACLE_NONE);
}

slbi_reason slbi_route_obstacle(const slbi_setting *setting, const slbi_task *task)
{
    const slbi_formula formula = task->formula;
    const slb_op op = slbi_op_rgb(formula);
    const slbi_reason of_copy = copy_obstacle(setting, task);
    const slbi_targets logicless = setting->buffers.logicless;
    if (slbi_emulates(setting) && of_copy.obstacle)
        return of_copy;
    if (slbi_is_basic(formula))
        return slbi_without(SLB_FEATURE_MIN_MAX);
    if (slbi_uses_logic(formula) &&
        (slbi_shades_several(setting) ? slbi_targets_have(logicless, task->target) : logicless))
        return slbi_because(SLBI_OBSTACLE_FORMAT);
    if (op != slbi_op_alpha(formula))
        return slbi_because(SLBI_OBSTACLE_SPLIT);
    if (slbi_uses_logic(formula))
        return slbi_can(setting->caps, SLB_FEATURE_LOGIC_OP)
                   ? slbi_because(SLBI_OBSTACLE_TARGETS_DIFFER)
                   : slbi_without(SLB_FEATURE_LOGIC_OP);
    if (setting->buffers.is_doubled || setting->buffers.is_front_and_back)
        return slbi_because(SLBI_OBSTACLE_FRONT_AND_BACK);
    if (slbi_judged_buffers(setting) > 1)
        return slbi_because(slbi_emulates(setting) && !setting->shades_several
                                ? SLBI_OBSTACLE_WRAPPED_FOR_ONE
                                : SLBI_OBSTACLE_SEVERAL_BUFFERS);
    if (!slbi_ops[op].is_khr)
        return slbi_ops[op].token ? slbi_without(SLB_FEATURE_ADVANCED_NV)
                                  : slbi_because(SLBI_OBSTACLE_ONLY_EMULATED);
    return slbi_can(setting->caps, SLB_FEATURE_ADVANCED_KHR)
               ? slbi_because(SLBI_OBSTACLE_OLD_GLSL)
               : slbi_without(SLB_FEATURE_ADVANCED_KHR);
}
