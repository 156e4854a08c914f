/* What people expect of the modes: an opaque destination, gamma space, ties and bright targets. */
#include <math.h>

#include "test/drivers/board.h"
#include "test/drivers/spy.h"

#define GREY(value, alpha)                                                                         \
    ((slb_color){(value) / 255.0F, (value) / 255.0F, (value) / 255.0F, alpha})

static const board_format half_floats = {GL_RGBA16F, GL_RGBA, GL_FLOAT};
static const board_format srgb = {GL_SRGB8_ALPHA8, GL_RGBA, GL_UNSIGNED_BYTE};
static const slb_color white = {1, 1, 1, 1};

static void open_and_read(board *out, slb_tracker *tracker, const board_format *format)
{
    ck_assert(board_open(out, (board_desc){format, 8, 8}));
    ck_assert(slb_tracker_read_framebuffer(tracker));
}

static slb_result draw_wrapped(slb_tracker *tracker, const slb_state *state, slb_color color)
{
    return draw_flat(tracker, state, flat_program(tracker, state, 1), color, NULL);
}

START_TEST(an_opaque_destination_hides_the_alpha_that_a_window_does_not_show)
{
    static const struct {
        const char *commands;
        slb_color source;
        float expected;
    } cases[] = {
        {MULTIPLY, {1, 1, 1, 1}, 51},
        {"Blend One One BlendOp Darken", {1, 1, 1, 1}, 51},
        /* Half of 2 * 0.5 * 51, and half of 51. */
        {"Blend One One BlendOp Overlay", {0.25F, 0.25F, 0.25F, 0.5F}, 51},
    };
    rig bench = rig_open(_i, emulating);
    const slb_counters *counters = slb_tracker_get_counters(bench.tracker);
    board target;
    open_and_read(&target, bench.tracker, NULL);
    for (size_t i = 0; i < COUNT(cases); i++) {
        slb_state state = parsed(cases[i].commands);
        const float alpha = cases[i].source.a;
        slb_state_set_opaque_destination(&state, true);
        clear_to(bench.tracker, GREY(51, 0.75F));
        ck_assert_uint_eq(draw_wrapped(bench.tracker, &state, cases[i].source), 0);
        assert_color(board_pixel(&target, 3, 3),
                     GREY(cases[i].expected, alpha + 0.75F * (1 - alpha)));
        const slb_plan plan = slb_tracker_plan(bench.tracker, &state);
        ck_assert(i > 0 || (plan.route == SLB_ROUTE_FACTORS && plan.program_key == 0 &&
                            counters->copies == 0));
    }
    rig_close(&bench);
}
END_TEST

START_TEST(multiply_needs_no_copy_on_a_target_without_alpha)
{
    slb_tracker_desc desc = copying;
    desc.disable &= ~SLB_FEATURE_BIT(SLB_FEATURE_FACTORS);
    desc.get_proc = spy_get_proc;
    rig bench = rig_open(_i, desc);
    const slb_state state = parsed(MULTIPLY);
    const slb_color faint = {orange.r / 2, orange.g / 2, orange.b / 2, 0.5F};
    const slb_color expected = {92 / 255.0F, 107 / 255.0F, 122.5F / 255, 1};
    const GLuint for_alpha = flat_program(bench.tracker, &state, 1);
    board target;
    open_and_read(&target, bench.tracker, &board_formats[1]);
    const GLuint programs[] = {for_alpha, flat_program(bench.tracker, NULL, 0),
                               flat_program(bench.tracker, &state, 1)};
    ck_assert(slb_tracker_plan(bench.tracker, &state).may_overlap);
    spy.watches_skip = bench.row->glsl_version > 100;
    if (spy.watches_skip)
        glPixelStorei(GL_UNPACK_SKIP_ROWS, 3);
    for (size_t i = 0; i < COUNT(programs); i++) {
        clear_to(bench.tracker, steel);
        ck_assert_uint_eq(draw_flat(bench.tracker, &state, programs[i], faint, NULL), 0);
        assert_color(board_pixel(&target, 3, 3), expected);
    }
    ck_assert_uint_eq(slb_tracker_get_counters(bench.tracker)->copies, 0);
    ck_assert_int_eq(spy.skipped_rows, 0);
    /* A program that was wrapped there still serves a target with alpha. */
    open_and_read(&target, bench.tracker, NULL);
    clear_to(bench.tracker, (slb_color){0});
    ck_assert_uint_eq(draw_flat(bench.tracker, &state, programs[2], faint, NULL), 0);
    assert_color(board_pixel(&target, 3, 3), faint);
    rig_close(&bench);
}
END_TEST

static float decoded(float byte)
{
    return powf((byte / 255 + 0.055F) / 1.055F, 2.4F);
}

static slb_color linear_of(slb_color curved)
{
    return (slb_color){decoded(curved.r * 255), decoded(curved.g * 255), decoded(curved.b * 255),
                       curved.a};
}

START_TEST(gamma_space_leaves_the_bytes_of_a_draw_into_rgba8)
{
    static const char *const commands[] = {
        "Blend One One BlendOp Overlay", "Blend SrcAlpha OneMinusSrcAlpha, One OneMinusSrcAlpha",
        "Blend One One BlendOp Screen", "Blend One One BlendOp LogicalXor"};
    const slb_color source = {128 / 255.0F, 90 / 255.0F, 40 / 255.0F, 204 / 255.0F};
    const slb_color ground = {128 / 255.0F, 200 / 255.0F, 70 / 255.0F, 1};
    rig bench = rig_open(_i, emulating);
    board target;
    if (epoxy_is_desktop_gl())
        glEnable(GL_FRAMEBUFFER_SRGB);
    open_and_read(&target, bench.tracker, &srgb);
    for (size_t i = 0; i < 2 * COUNT(commands); i++) {
        const slb_state plain = parsed(commands[i % COUNT(commands)]);
        slb_state curved = plain;
        slb_state_set_gamma_space(&curved, true);
        if (i == COUNT(commands)) {
            rig_use_tracker(&bench, copying);
            ck_assert(slb_tracker_read_framebuffer(bench.tracker));
        }
        clear_to(bench.tracker, linear_of(ground));
        /* Drivers round in their own ways as they encode, and Xor would magnify that. */
        const slb_color stored = board_pixel(&target, 3, 3);
        ck_assert_uint_eq(draw_wrapped(bench.tracker, &curved, linear_of(source)), 0);
        const slb_color expected =
            slb_pixel_blend(&(slb_pixel){source, stored}, &plain, 0, SLB_FORMAT_RGBA8);
        assert_color(board_pixel(&target, 3, 3), expected);
    }
    rig_close(&bench);
}
END_TEST

START_TEST(a_setting_that_is_not_emulated_is_a_bit)
{
    rig bench = rig_open(_i, (slb_tracker_desc){0});
    slb_state state = parsed("Blend One One");
    slb_loss loss;
    slb_state_set_gamma_space(&state, true);
    ck_assert_uint_eq(slb_apply(bench.tracker, &state), SLB_LOST_SETTING);
    ck_assert(slb_tracker_explain(bench.tracker, &state, SLB_LOST_SETTING, &loss));
    assert_contains(loss.outcome, "gamma space");
    ck_assert(glIsEnabled(GL_BLEND));
    rig_use_tracker(&bench, emulating);
    ck_assert_uint_eq(
        draw_flat(bench.tracker, &state, flat_program(bench.tracker, NULL, 0), orange, NULL),
        SLB_LOST_PROGRAM);
    /* A program for an operation does not serve it in gamma space. */
    state = parsed("Blend One One BlendOp LinearBurn");
    const GLuint linear = flat_program(bench.tracker, &state, 1);
    slb_state_set_gamma_space(&state, true);
    ck_assert_uint_eq(draw_flat(bench.tracker, &state, linear, orange, NULL), SLB_LOST_PROGRAM);
    glUseProgram(0);
    rig_close(&bench);
}
END_TEST

START_TEST(the_destination_decides_a_tie_of_hard_mix)
{
    rig bench = rig_open(_i, emulating);
    const slb_state state = parsed("Blend One One BlendOp HardMix");
    const GLuint program = flat_program(bench.tracker, &state, 1);
    board target;
    open_and_read(&target, bench.tracker, NULL);
    for (int ground = 0; ground < 255; ground += ground < 120 || ground > 130 ? 31 : 1) {
        const float tie = (float)(255 - ground) / 255;
        clear_to(bench.tracker, GREY((float)ground, 1));
        ck_assert_uint_eq(draw_flat(bench.tracker, &state, program,
                                    (slb_color){tie, tie - 1 / 255.0F, tie + 1 / 255.0F, 1}, NULL),
                          0);
        assert_color(board_pixel(&target, 3, 3), ((slb_color){ground > 127, 0, ground > 0, 1}));
    }
    rig_close(&bench);
}
END_TEST

/* The grey that changes nothing in an image editor; below 0 where a mode has none. */
static float neutral_of(slb_op op)
{
    switch (op) {
    case SLB_OP_SCREEN:
    case SLB_OP_LIGHTEN:
    case SLB_OP_COLOR_DODGE:
    case SLB_OP_DIFFERENCE:
    case SLB_OP_EXCLUSION:
    case SLB_OP_LINEAR_DODGE:
    case SLB_OP_LINEAR_SUBTRACT:
    case SLB_OP_LIGHTER_COLOR:
        return 0;
    case SLB_OP_OVERLAY:
    case SLB_OP_HARD_LIGHT:
    case SLB_OP_SOFT_LIGHT:
    case SLB_OP_VIVID_LIGHT:
    case SLB_OP_LINEAR_LIGHT:
    case SLB_OP_PIN_LIGHT:
        return 0.5F;
    case SLB_OP_MULTIPLY:
    case SLB_OP_COLOR_BURN:
    case SLB_OP_LINEAR_BURN:
    case SLB_OP_DIVIDE:
        return 1;
    default:
        return -1;
    }
}

START_TEST(a_transparent_or_neutral_source_leaves_a_bright_destination_alone)
{
    const slb_color grounds[] = {{2, 2, 2, 1}, {4, 1.5F, 0.25F, 1}};
    rig bench = rig_open(_i, emulating);
    slb_state states[SLB_OP_LIGHTER_COLOR + 1 - SLB_OP_MULTIPLY];
    board target;
    open_and_read(&target, bench.tracker, &half_floats);
    for (size_t i = 0; i < COUNT(states); i++)
        states[i] = uniform_state(SLB_FACTOR_ONE, SLB_FACTOR_ONE, SLB_OP_MULTIPLY + i);
    const GLuint program = flat_program(bench.tracker, states, COUNT(states));
    for (size_t i = 0; i < COUNT(states) * COUNT(grounds); i++) {
        const slb_state *state = &states[i / COUNT(grounds)];
        const slb_op op = SLB_OP_MULTIPLY + i / COUNT(grounds);
        const slb_color ground = grounds[i % COUNT(grounds)];
        const float grey = neutral_of(op);
        const slb_color tries[] = {{0}, {grey, grey, grey, 1}, white, {0.75F, 0.75F, 0, 1}};
        for (size_t j = 0; j < COUNT(tries); j++) {
            clear_to(bench.tracker, ground);
            ck_assert_uint_eq(draw_flat(bench.tracker, state, program, tries[j], NULL), 0);
            const slb_color got = board_pixel(&target, 3, 3);
            const bool is_neutral = j == 0 || (j == 1 && grey >= 0);
            ck_assert_msg(distance(got, ground, 4) < (is_neutral ? 1 : INFINITY),
                          "%s, source %zu: (%g, %g, %g, %g)", slb_op_name(op), j, got.r, got.g,
                          got.b, got.a);
            const slb_pixel pixel = {tries[j], ground};
            ck_assert(!is_neutral || distance(slb_pixel_blend(&pixel, state, 0, SLB_FORMAT_RGBA16F),
                                              ground, 4) < 0.01F);
        }
    }
    const slb_state *dodge = &states[SLB_OP_LINEAR_DODGE - SLB_OP_MULTIPLY];
    clear_to(bench.tracker, (slb_color){0.75F, 0.75F, 0.75F, 1});
    draw_flat(bench.tracker, dodge, program, (slb_color){0.75F, 0, 3, 1}, NULL);
    assert_color(board_pixel(&target, 3, 3), ((slb_color){1.5F, 0.75F, 3.75F, 1}));
    rig_close(&bench);
}
END_TEST

void add_settings_tests(TCase *tests, int row)
{
    const bool is_old = rows[row].glsl_version < 300;
    add_row_test(tests, an_opaque_destination_hides_the_alpha_that_a_window_does_not_show, row);
    add_row_test(tests, multiply_needs_no_copy_on_a_target_without_alpha, row);
    add_row_test(tests, a_setting_that_is_not_emulated_is_a_bit, row);
    add_row_test(tests, the_destination_decides_a_tie_of_hard_mix, row);
    if (!is_old)
        add_row_test(tests, gamma_space_leaves_the_bytes_of_a_draw_into_rgba8, row);
    if (!is_old && !rows[row].bare)
        add_row_test(tests, a_transparent_or_neutral_source_leaves_a_bright_destination_alone, row);
}
