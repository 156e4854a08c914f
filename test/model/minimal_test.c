/* Random switches on every device: the model must end in the right state, by the fewest calls. */
#include "test/model/devices.h"

enum {
    SWITCHES = 100000,
    IGNORED = -1
};

static const unsigned gl_factors[] = {GL_ZERO,
                                      GL_ONE,
                                      GL_DST_COLOR,
                                      GL_SRC_COLOR,
                                      GL_ONE_MINUS_DST_COLOR,
                                      GL_SRC_ALPHA,
                                      GL_ONE_MINUS_SRC_COLOR,
                                      GL_DST_ALPHA,
                                      GL_ONE_MINUS_DST_ALPHA,
                                      GL_SRC_ALPHA_SATURATE,
                                      GL_ONE_MINUS_SRC_ALPHA,
                                      GL_CONSTANT_COLOR,
                                      GL_ONE_MINUS_CONSTANT_COLOR,
                                      GL_CONSTANT_ALPHA,
                                      GL_ONE_MINUS_CONSTANT_ALPHA,
                                      GL_SRC1_COLOR,
                                      GL_ONE_MINUS_SRC1_COLOR,
                                      GL_SRC1_ALPHA,
                                      GL_ONE_MINUS_SRC1_ALPHA};

/* The tokens of all 36 are proved by pixels; these few stand for their kinds. */
static const unsigned gl_ops[] = {[SLB_OP_ADD] = GL_FUNC_ADD,
                                  [SLB_OP_SUB] = GL_FUNC_SUBTRACT,
                                  [SLB_OP_REV_SUB] = GL_FUNC_REVERSE_SUBTRACT,
                                  [SLB_OP_MIN] = GL_MIN,
                                  [SLB_OP_MAX] = GL_MAX,
                                  [SLB_OP_LOGICAL_XOR] = GL_XOR,
                                  [SLB_OP_LOGICAL_NAND] = GL_NAND,
                                  [SLB_OP_MULTIPLY] = GL_MULTIPLY_KHR,
                                  [SLB_OP_OVERLAY] = GL_OVERLAY_KHR};

static slb_factor random_factor(uint64_t *seed, bool as_destination, bool may_be_dual)
{
    for (;;) {
        const unsigned factor =
            random_below(seed, may_be_dual ? COUNT(gl_factors) : SLB_FACTOR_SRC1_COLOR);
        if (model_takes_factor(gl_factors[factor], as_destination))
            return (slb_factor)factor;
    }
}

/* Few values are common, so that targets and successive states often agree. */
static slb_blend random_blend(uint64_t *seed, unsigned buffers)
{
    const unsigned op_count = model_takes_equation(GL_MAX) ? 5 : 3;
    slb_blend blend = {SLB_FACTOR_ONE, random_below(seed, 3), SLB_FACTOR_ONE, SLB_FACTOR_ZERO};
    if (random_below(seed, 6) == 0)
        blend =
            (slb_blend){random_factor(seed, false, buffers <= 1), random_factor(seed, true, false),
                        random_factor(seed, false, false), random_factor(seed, true, buffers <= 1)};
    if (random_below(seed, 3) == 0) {
        blend.op_rgb = random_below(seed, op_count);
        blend.op_alpha = random_below(seed, 3) ? blend.op_rgb : random_below(seed, op_count);
    }
    return blend;
}

/* One that the device has natively, but for what differs between targets. */
static slb_state random_state(uint64_t *seed, unsigned buffers)
{
    slb_state state = {0};
    const unsigned kind = random_below(seed, 12);
    const bool second = random_below(seed, 2);
    const unsigned changes = kind > 6 ? 1 + random_below(seed, 8) : 0;
    slb_blend blend = random_blend(seed, buffers);
    if (kind == 0 && model_has_logic_op())
        blend.op_rgb = blend.op_alpha = second ? SLB_OP_LOGICAL_XOR : SLB_OP_LOGICAL_NAND;
    if (kind == 1 && model_takes_equation(GL_OVERLAY_KHR) && buffers <= 1)
        blend.op_rgb = blend.op_alpha = second ? SLB_OP_MULTIPLY : SLB_OP_OVERLAY;
    slb_state_set_blend(&state, SLB_ALL_TARGETS, &blend);
    if (random_below(seed, 4) == 0)
        slb_state_set_color_mask(&state, SLB_ALL_TARGETS, random_below(seed, 16));
    for (unsigned i = 0; i < changes; i++) {
        blend = random_blend(seed, buffers);
        slb_state_set_blend(&state, (int)random_below(seed, 8), &blend);
        slb_state_set_color_mask(&state, (int)random_below(seed, 8), 13 + random_below(seed, 3));
    }
    slb_state_set_alpha_to_mask(&state, random_below(seed, 8) == 0);
    if (random_below(seed, 8) == 0)
        slb_state_set_constant(&state, (slb_color){.g = (float)random_below(seed, 2)});
    return state;
}

enum field {
    ENABLE,
    FACTORS,
    EQUATIONS,
    MASK,
    FIELD_COUNT
};

/* A field of a target as one number, so that all fields compare alike. */
static int64_t field_of(const model_target *target, enum field field)
{
    const unsigned *values[] = {&target->enabled, target->factors, target->equations, target->mask};
    const int widths[] = {1, 4, 2, 4};
    uint64_t packed = 0;
    for (int i = 0; i < widths[field]; i++)
        packed = packed << 15 | (values[field][i] & 0x7FFF) | (values[field][i] >> 15) << 14;
    return (int64_t)packed;
}

typedef struct goal {
    int64_t wanted[FIELD_COUNT][8];
    unsigned targets;
    unsigned logic_op; /* 0 for none */
    bool uses_constant, uses_dual_source, is_advanced;
} goal;

static void want_blending(goal *aim, unsigned index, const slb_blend *blend)
{
    const model_target target = {1,
                                 {gl_factors[blend->src_rgb], gl_factors[blend->dst_rgb],
                                  gl_factors[blend->src_alpha], gl_factors[blend->dst_alpha]},
                                 {gl_ops[blend->op_rgb], gl_ops[blend->op_alpha]}};
    aim->wanted[ENABLE][index] = 1;
    aim->wanted[EQUATIONS][index] = field_of(&target, EQUATIONS);
    aim->is_advanced |= model_is_advanced(target.equations[0]);
    if (blend->op_rgb > SLB_OP_REV_SUB && blend->op_alpha > SLB_OP_REV_SUB)
        return;
    aim->wanted[FACTORS][index] = field_of(&target, FACTORS);
    aim->uses_dual_source |= model_is_dual_source(target.factors);
    for (int i = 0; i < 4; i++)
        aim->uses_constant |= target.factors[i] >= GL_CONSTANT_COLOR &&
                              target.factors[i] <= GL_ONE_MINUS_CONSTANT_ALPHA;
}

/* The rules of docs/devices.md for what GL must hold, written apart from the library's. */
static goal goal_for(const slb_state *state, unsigned declared)
{
    goal aim = {.targets = model_has_target_masks()
                               ? (declared ? declared : model.device.draw_buffers)
                               : 1};
    int lowest_blending = -1;
    for (unsigned i = 0; i < aim.targets; i++) {
        const unsigned mask = slb_state_get_color_mask(state, (int)i);
        const model_target masked = {
            .mask = {mask >> 3 & 1, mask >> 2 & 1, mask >> 1 & 1, mask & 1}};
        aim.wanted[MASK][i] = field_of(&masked, MASK);
        aim.wanted[FACTORS][i] = aim.wanted[EQUATIONS][i] = IGNORED;
        if (!slb_state_get_blend(state, (int)i, NULL))
            continue;
        lowest_blending = lowest_blending < 0 ? (int)i : lowest_blending;
        slb_blend blend;
        slb_state_get_blend(state, model_has_target_blend() ? (int)i : lowest_blending, &blend);
        if (blend.op_rgb == SLB_OP_LOGICAL_XOR || blend.op_rgb == SLB_OP_LOGICAL_NAND)
            aim.logic_op = gl_ops[blend.op_rgb];
        else
            want_blending(&aim, i, &blend);
    }
    return aim;
}

static unsigned differences(const int64_t *wanted, const int64_t *held, unsigned targets)
{
    unsigned count = 0;
    for (unsigned i = 0; i < targets; i++)
        count += wanted[i] != IGNORED && wanted[i] != held[i];
    return count;
}

/* Tries no global call, and a global call with each value that any target wants. */
static unsigned fewest_calls(const int64_t *wanted, const int64_t *held, unsigned targets,
                             bool must_be_global)
{
    unsigned fewest = must_be_global ? 99 : differences(wanted, held, targets);
    for (unsigned i = 0; i < targets; i++) {
        int64_t after_global[8];
        for (int j = 0; j < 8; j++)
            after_global[j] = wanted[i];
        const unsigned count = 1 + differences(wanted, after_global, targets);
        fewest = count < fewest ? count : fewest;
    }
    return fewest;
}

static unsigned minimum_for(const goal *aim, const slb_state *state, const model_state *before)
{
    bool holds_dual_source = false;
    for (unsigned i = 0; i < model.device.draw_buffers; i++)
        holds_dual_source |= model_is_dual_source(before->targets[i].factors);
    const bool leaves_advanced =
        model_is_advanced(before->targets[0].equations[0]) && !aim->is_advanced;
    const model_target adding = {.equations = {GL_FUNC_ADD, GL_FUNC_ADD}};
    unsigned calls = leaves_advanced;
    for (enum field field = 0; field < FIELD_COUNT; field++) {
        int64_t held[8];
        for (int i = 0; i < 8; i++)
            held[i] = field_of(
                field == EQUATIONS && leaves_advanced ? &adding : &before->targets[i], field);
        calls += fewest_calls(aim->wanted[field], held, aim->targets,
                              field == FACTORS && holds_dual_source && !aim->uses_dual_source);
    }
    return calls + (before->logic_enabled != (aim->logic_op != 0)) +
           (aim->logic_op && before->logic_op != aim->logic_op) +
           (before->alpha_to_coverage != slb_state_get_alpha_to_mask(state)) +
           (aim->uses_constant && before->color[1] != slb_state_get_constant(state).g);
}

/* Gives every field a known value, since what is unknown is rightly sent even if GL holds it. */
static void warm_up(slb_tracker *tracker)
{
    const slb_state constant = uniform_state(SLB_FACTOR_CONSTANT_COLOR, SLB_FACTOR_ONE, SLB_OP_ADD);
    apply_commands(tracker, "Blend One One BlendOp LogicalXor");
    slb_apply(tracker, &constant);
}

START_TEST(random_switches_end_right_by_the_fewest_calls)
{
    slb_tracker *tracker = model_tracker(devices[_i], (slb_tracker_desc){0});
    const slb_counters *counters = slb_tracker_get_counters(tracker);
    uint64_t seed = (uint64_t)_i;
    unsigned declared = 0;
    slb_state state = {0};
    warm_up(tracker);
    for (int round = 0; round < SWITCHES; round++) {
        const bool redescribes = random_below(&seed, 50) == 0;
        if (redescribes) {
            declared =
                random_below(&seed, 2) ? 0 : 1 + random_below(&seed, model.device.draw_buffers);
            slb_tracker_set_framebuffer(tracker, &(slb_framebuffer){.draw_buffers = declared});
        }
        if (redescribes || random_below(&seed, 10) != 0)
            state = random_state(&seed, declared);
        const goal aim = goal_for(&state, declared);
        const unsigned minimum = minimum_for(&aim, &state, &model.state);
        const uint64_t counted = counters->calls;
        model_clear_log();
        const slb_result result = slb_apply(tracker, &state);
        model_draw(declared);
        if (model.fault[0] || (result & ~(unsigned)SLB_LOST_TARGETS) || model.calls != minimum ||
            counters->calls - counted != minimum || minimum_for(&aim, &state, &model.state) != 0) {
            char text[2048];
            slb_state_format(&state, text, sizeof text);
            ck_abort_msg("round %d, %u buffers, `%s`: result %u, %u calls needed; made %s%s", round,
                         declared, text, result, minimum, model.log, model.fault);
        }
    }
    ck_assert_uint_eq(counters->applies, SWITCHES + 2);
    finish(tracker);
}
END_TEST

/* With several buffers, slb_apply follows the plan once it has seen a program for them. */
static bool wrap_for_two_buffers(slb_tracker *tracker)
{
    static const char shader[] = "void main() { gl_FragData[0] = gl_FragData[1] = vec4(1.0); }";
    const slb_state state = parsed("Blend 1 One One BlendOp 1 Overlay");
    char *wrapped = slb_wrap_fragment(tracker, &state, shader, NULL);
    const bool is_wrapped = strcmp(wrapped, shader) != 0;
    free(wrapped);
    return is_wrapped;
}

/* The device may lack its factors and operations. */
static void set_any_blend(slb_state *state, uint64_t *seed)
{
    const slb_op op = random_below(seed, random_below(seed, 2) ? 5 : 36);
    const slb_blend blend = {random_below(seed, 19),
                             random_below(seed, 11),
                             random_below(seed, 11),
                             random_below(seed, 11),
                             op,
                             random_below(seed, 4) ? op : random_below(seed, 36)};
    slb_state_set_blend(state, random_below(seed, 2) ? SLB_ALL_TARGETS : (int)random_below(seed, 8),
                        &blend);
}

START_TEST(no_state_under_any_policy_causes_an_error_or_a_stale_shadow)
{
    uint64_t seed = (uint64_t)_i;
    for (int setting = 0; setting < 12; setting++) {
        const slb_tracker_desc desc = {.on_unsupported = (slb_unsupported)(setting % 3),
                                       .disable = setting < 3 ? 0 : random_below(&seed, 1U << 17)};
        slb_tracker *tracker = model_tracker(devices[_i], desc);
        slb_framebuffer framebuffer = {0};
        slb_state state = {0};
        const bool follows_plans =
            wrap_for_two_buffers(tracker) || desc.on_unsupported != SLB_UNSUPPORTED_EMULATE;
        for (int round = 0; round < 1500; round++) {
            set_any_blend(&state, &seed);
            if (random_below(&seed, 20) == 0) {
                framebuffer = (slb_framebuffer){random_below(&seed, 9),
                                                random_below(&seed, SLB_FORMAT_RGBA32F + 1),
                                                random_below(&seed, 5)};
                slb_tracker_set_framebuffer(tracker, &framebuffer);
            }
            if (random_below(&seed, 20) == 0)
                (random_below(&seed, 2) ? slb_invalidate : slb_tracker_open_masks)(tracker);
            slb_error error = {0};
            const bool as_planned =
                slb_apply(tracker, &state) == slb_tracker_plan(tracker, &state).result ||
                (!follows_plans && framebuffer.draw_buffers > 1);
            model_draw(framebuffer.draw_buffers);
            /* The model has only a window, whatever is described. */
            slb_tracker_audit(tracker, &error);
            if (!as_planned || error.code == SLB_ERROR_STALE_SHADOW || model.fault[0])
                ck_abort_msg("setting %d, round %d: %s%s", setting, round, error.message,
                             model.fault);
        }
        finish(tracker);
    }
}
END_TEST

Suite *minimal_suite(void)
{
    Suite *suite = suite_create("minimal");
    TCase *tests = add_case(suite, "minimal");
    add_table_test(tests, random_switches_end_right_by_the_fewest_calls, devices);
    add_table_test(tests, no_state_under_any_policy_causes_an_error_or_a_stale_shadow, devices);
    return suite;
}
