/* What the driver does by itself, and what becomes of what it lacks. */
#include "test/drivers/rows.h"

static bool has(const rig *bench, slb_feature feature)
{
    return slb_tracker_get_support(bench->tracker, feature).present;
}

START_TEST(all_121_factor_pairs_blend_by_the_formula)
{
    rig bench = rig_open(_i, (slb_tracker_desc){0});
    for (int pair = 0; pair < 121; pair++) {
        const slb_state state = uniform_state(pair / 11, pair % 11, SLB_OP_ADD);
        if (pair % 11 != SLB_FACTOR_SRC_ALPHA_SATURATE || has(&bench, SLB_FEATURE_SATURATE_DST))
            expect_blend(&bench, &state);
        else
            ck_assert_uint_eq(slb_apply(bench.tracker, &state), SLB_LOST_FACTOR);
    }
    expect_commands(&bench, "Blend SrcAlpha OneMinusSrcAlpha, DstAlpha One BlendOp RevSub, Sub");
    rig_close(&bench);
}
END_TEST

START_TEST(all_16_masks_spare_their_channels)
{
    rig bench = rig_open(_i, (slb_tracker_desc){0});
    slb_state state = parsed("Blend One One");
    for (unsigned mask = 0; mask < 16; mask++) {
        slb_state_set_color_mask(&state, SLB_ALL_TARGETS, mask);
        expect_blend(&bench, &state);
    }
    rig_close(&bench);
}
END_TEST

START_TEST(eight_targets_each_blend_their_own_way)
{
    rig bench = rig_open(_i, (slb_tracker_desc){0});
    GLint most = 0;
    glGetIntegerv(GL_MAX_DRAW_BUFFERS, &most);
    ck_assert_int_ge(most, bench.row->angle_version ? 4 : 8);
    ck_assert(rig_use_canvas(
        &bench, (canvas_desc){.framebuffer = {.draw_buffers = most < 8 ? (unsigned)most : 8}}));
    expect_commands(
        &bench,
        "Blend 0 One One Blend 1 Zero OneMinusSrcAlpha, Zero One Blend 2 DstColor Zero "
        "Blend 3 One One BlendOp 3 Min Blend 4 SrcAlpha One BlendOp 4 RevSub, Max "
        "ColorMask RG 5 Blend 6 One One BlendOp 6 Sub ColorMask BA 6 Blend 7 OneMinusDstColor One");
    /* The same as target 0 before it, which must not pass for a repeat. */
    expect_commands(&bench, "Blend One One");
    expect_commands(&bench, "Blend 3 DstColor SrcColor");
    rig_close(&bench);
}
END_TEST

START_TEST(targets_that_cannot_differ_share_a_state_and_say_so)
{
    rig bench = rig_open(_i, (slb_tracker_desc){0});
    const slb_state state = parsed("Blend 0 One One Blend 1 DstColor Zero ColorMask R 1");
    const slb_state shared = parsed(has(&bench, SLB_FEATURE_PER_TARGET_MASK)
                                        ? "Blend 0 One One Blend 1 One One ColorMask R 1"
                                        : "Blend One One");
    const bool has_two = rig_use_canvas(&bench, (canvas_desc){.framebuffer = {.draw_buffers = 2}});
    canvas_reset(&bench.canvas, bench.tracker);
    ck_assert_uint_eq(expect_drawn(&bench, &state, 0, &shared), has_two ? SLB_LOST_TARGETS : 0);
    rig_close(&bench);
}
END_TEST

START_TEST(a_lacking_operation_is_skipped_or_becomes_add)
{
    rig bench = rig_open(_i, (slb_tracker_desc){0});
    const slb_state stands[] = {parsed("Blend SrcAlpha One BlendOp RevSub"),
                                parsed("Blend SrcAlpha One")};
    for (slb_unsupported policy = SLB_UNSUPPORTED_SKIP; policy <= SLB_UNSUPPORTED_ADD; policy++) {
        rig_use_tracker(&bench, (slb_tracker_desc){.on_unsupported = policy});
        /* No device has the last, with colour and alpha apart. */
        for (slb_op op = 0; op <= SLB_OP_LIGHTER_COLOR + 1; op++) {
            const slb_state state = slb_op_name(op)
                                        ? uniform_state(SLB_FACTOR_SRC_ALPHA, SLB_FACTOR_ONE, op)
                                        : parsed("Blend SrcAlpha One BlendOp Overlay, Add");
            /* An operation that slblend claims to have must prove it. */
            if (slb_op_name(op) && slb_tracker_plan(bench.tracker, &state).result == 0) {
                expect_blend(&bench, &state);
                continue;
            }
            expect_commands(&bench, "Blend One One BlendOp RevSub");
            ck_assert_uint_eq(expect_drawn(&bench, &state, 0, &stands[policy]), SLB_LOST_OPERATION);
        }
    }
    rig_close(&bench);
}
END_TEST

START_TEST(the_constant_colour_is_tracked)
{
    rig bench = rig_open(_i, emulating);
    slb_state state = {0};
    for (int round = 0; round < 4; round++) {
        /* An operation that no blender has for alpha alone takes the factors into the shader. */
        const slb_op op_alpha = round < 2 ? SLB_OP_ADD : SLB_OP_LOGICAL_XOR;
        slb_state_set_blend(
            &state, SLB_ALL_TARGETS,
            &(slb_blend){SLB_FACTOR_CONSTANT_COLOR, SLB_FACTOR_ONE_MINUS_CONSTANT_ALPHA,
                         SLB_FACTOR_CONSTANT_ALPHA, SLB_FACTOR_ONE_MINUS_CONSTANT_COLOR, SLB_OP_ADD,
                         op_alpha});
        slb_state_set_constant(&state, round % 2 ? (slb_color){0.2F, 1, 0.6F, 0.8F}
                                                 : (slb_color){1, 0, 0.4F, 0.2F});
        expect_blend(&bench, &state);
    }
    rig_close(&bench);
}
END_TEST

START_TEST(a_second_source_blends_and_is_left_safely)
{
    rig bench = rig_open(_i, (slb_tracker_desc){0});
    const slb_state dual =
        uniform_state(SLB_FACTOR_SRC1_ALPHA, SLB_FACTOR_ONE_MINUS_SRC1_COLOR, SLB_OP_ADD);
    if (!has(&bench, SLB_FEATURE_DUAL_SOURCE) || program_newest_glsl() < 300) {
        ck_assert_uint_eq(slb_apply(bench.tracker, &dual),
                          has(&bench, SLB_FEATURE_DUAL_SOURCE) ? 0 : SLB_LOST_FACTOR);
        rig_close(&bench);
        return;
    }
    /* With the source as its own second, the factors equal their ordinary namesakes. */
    char *glsl = format_text(
        "%s\nuniform highp sampler2D image; in highp vec2 uv;\n"
        "layout(location = 0, index = 0) out highp vec4 first;\n"
        "layout(location = 0, index = 1) out highp vec4 second;\n"
        "void main() { first = texture(image, uv); second = texture(image, uv); }",
        epoxy_is_desktop_gl() ? "#version 330"
                              : "#version 300 es\n#extension GL_EXT_blend_func_extended : require");
    diagnostic error;
    const GLuint program = program_link(epoxy_is_desktop_gl() ? 330 : 300, glsl, &error);
    ck_assert_msg(program, "%s", error.message);
    const slb_state alike = parsed("Blend SrcAlpha OneMinusSrcColor");
    canvas_reset(&bench.canvas, bench.tracker);
    ck_assert_uint_eq(expect_drawn(&bench, &dual, program, &alike), 0);
    ck_assert(rig_use_canvas(&bench, (canvas_desc){.framebuffer = {.draw_buffers = 2}}));
    expect_commands(&bench, "Blend Off");
    free(glsl);
    rig_close(&bench);
}
END_TEST

START_TEST(alpha_to_mask_covers_by_alpha_only_where_there_are_samples)
{
    rig bench = rig_open(_i, (slb_tracker_desc){0});
    expect_commands(&bench, "AlphaToMask On");
    if (rig_use_canvas(&bench, (canvas_desc){.framebuffer = {.samples = 4}})) {
        expect_commands(&bench, "AlphaToMask On");
        expect_commands(&bench, "AlphaToMask Off");
    }
    rig_close(&bench);
}
END_TEST

START_TEST(an_advanced_equation_is_left_with_one_program_bound_throughout)
{
    static const char *const afterwards[] = {"Blend Off",
                                             "Blend One One BlendOp Add, Sub",
                                             "Blend 1 One One",
                                             "Blend 0 One One BlendOp 0 Sub, Add Blend 1 One One",
                                             "Blend One One BlendOp Max",
                                             "Blend One One BlendOp LogicalCopy"};
    rig bench = rig_open(_i, (slb_tracker_desc){0});
    const slb_state multiply = parsed("Blend One One BlendOp Multiply");
    diagnostic error;
    const GLuint program = canvas_program(&bench.canvas, bench.tracker, &multiply, &error);
    for (size_t i = 0; i < 2 * COUNT(afterwards); i++) {
        const slb_state state = parsed(afterwards[i / 2]);
        if (strstr(afterwards[i / 2], "Logical") && !row_has(bench.row, SLB_FEATURE_LOGIC_OP))
            continue;
        expect_blend(&bench, &multiply);
        if (i % 2)
            slb_invalidate(bench.tracker);
        expect_drawn(&bench, &state, program, NULL);
    }
    rig_close(&bench);
}
END_TEST

void add_blending_tests(TCase *tests, int row)
{
    add_slow_row_test(tests, all_121_factor_pairs_blend_by_the_formula, row);
    add_row_test(tests, all_16_masks_spare_their_channels, row);
    if (rows[row].blends_per_target)
        add_row_test(tests, eight_targets_each_blend_their_own_way, row);
    else
        add_row_test(tests, targets_that_cannot_differ_share_a_state_and_say_so, row);
    add_row_test(tests, a_lacking_operation_is_skipped_or_becomes_add, row);
    add_row_test(tests, the_constant_colour_is_tracked, row);
    add_row_test(tests, a_second_source_blends_and_is_left_safely, row);
    add_row_test(tests, alpha_to_mask_covers_by_alpha_only_where_there_are_samples, row);
    if (rows[row].overlay_route == SLB_ROUTE_ADVANCED_KHR)
        add_row_test(tests, an_advanced_equation_is_left_with_one_program_bound_throughout, row);
}
