/* Routes, losses and program keys. */
#include "test/support/support.h"

#define ES2 "OpenGL ES 2.0"
#define ES3 "OpenGL ES 3.0"
#define ES32 "OpenGL ES 3.2"
#define FETCH "GL_EXT_shader_framebuffer_fetch"
#define ARM "GL_ARM_shader_framebuffer_fetch"
#define NV "GL_NV_blend_equation_advanced GL_NV_blend_equation_advanced_coherent"
#define COHERENT "GL_KHR_blend_equation_advanced_coherent"
#define OP(name) "Blend One One BlendOp " name
#define SKIP SLB_UNSUPPORTED_SKIP
#define EMULATE SLB_UNSUPPORTED_EMULATE

// clang-format off
static const struct {
    const char *version, *extensions, *commands;
    slb_unsupported policy;
    slb_framebuffer framebuffer;
    slb_route route;
    slb_result result;
    const char *reason;
} plans[] = {
    {ES2, "", OP("Add, Max"), SKIP, {0}, SLB_ROUTE_BLEND, SLB_LOST_OPERATION, "GL_EXT_blend_minmax"},
    {ES2, "", OP("Add, Max"), EMULATE, {0}, SLB_ROUTE_COPY, 0, NULL},
    {ES2, "", OP("Exclusion"), EMULATE, {0}, SLB_ROUTE_FACTORS, 0, NULL},
    {ES2, "", "Blend One SrcAlphaSaturate", EMULATE, {0}, SLB_ROUTE_BLEND, SLB_LOST_FACTOR, "OpenGL ES 3.0"},
    {ES2, "GL_EXT_blend_minmax", "Blend One SrcAlphaSaturate BlendOp Max", SKIP, {0}, SLB_ROUTE_BLEND, 0, NULL},
    {ES3, "", "Blend 1 One One", SKIP, {0}, SLB_ROUTE_BLEND, 0, NULL},
    {ES3, "", "Blend 1 One One", SKIP, {.draw_buffers = 2}, SLB_ROUTE_BLEND, SLB_LOST_TARGETS, "GL_OES_draw_buffers_indexed"},
    {ES3, "", "Blend 1 One One", EMULATE, {.draw_buffers = 2}, SLB_ROUTE_COPY, 0, NULL},
    {ES3, FETCH, "ColorMask R 1", EMULATE, {.draw_buffers = 2}, SLB_ROUTE_FETCH_EXT, 0, NULL},
    {ES3, ARM, OP("Overlay"), EMULATE, {.draw_buffers = 2}, SLB_ROUTE_COPY, 0, NULL},
    {ES2, "", OP("Multiply"), EMULATE, {.format = SLB_FORMAT_RGB565}, SLB_ROUTE_FACTORS, 0, NULL},
    {ES32, COHERENT, OP("Multiply"), EMULATE, {.format = SLB_FORMAT_RGB8}, SLB_ROUTE_FACTORS, 0, NULL},
    {ES32, COHERENT, OP("Multiply"), SKIP, {.format = SLB_FORMAT_RGB8}, SLB_ROUTE_ADVANCED_KHR, 0, NULL},
    {ES32, COHERENT, OP("HSLHue"), EMULATE, {.format = SLB_FORMAT_RGBA16F}, SLB_ROUTE_COPY, 0, NULL},
    {ES32, COHERENT, OP("HSLHue"), SKIP, {.format = SLB_FORMAT_RGBA16F}, SLB_ROUTE_ADVANCED_KHR, SLB_INEXACT_DRIVER, "from 0 to 1"},
    {ES3, NV, OP("HardMix"), EMULATE, {0}, SLB_ROUTE_COPY, 0, NULL},
    {ES3, NV, OP("LinearDodge"), EMULATE, {0}, SLB_ROUTE_ADVANCED_NV, 0, NULL},
    {ES3, NV, OP("LinearDodge"), EMULATE, {.format = SLB_FORMAT_RGBA16F}, SLB_ROUTE_COPY, 0, NULL},
    {ES3, "", "ColorMask R 1", SKIP, {.draw_buffers = 2}, SLB_ROUTE_BLEND, SLB_LOST_TARGETS, "OpenGL ES 3.2"},
    {ES3, "", "Blend 0 One One Blend 1 One One", SKIP, {.draw_buffers = 2}, SLB_ROUTE_BLEND, 0, NULL},
    {"3.0", "", "Blend 1 One One ColorMask R 0", SKIP, {.draw_buffers = 2}, SLB_ROUTE_BLEND, 0, NULL},
    {"3.0", "", "Blend 0 One One Blend 1 Zero One", SKIP, {.draw_buffers = 2}, SLB_ROUTE_BLEND, SLB_LOST_TARGETS, "GL_ARB_draw_buffers_blend"},
    {ES32, "", "Blend 5 One One", SKIP, {.draw_buffers = 6}, SLB_ROUTE_BLEND, SLB_LOST_TARGETS, "too few draw buffers"},
    {ES32, "", OP("Overlay"), SKIP, {.draw_buffers = 2}, SLB_ROUTE_BLEND, SLB_LOST_OPERATION, "several draw buffers"},
    {ES32, "", OP("Overlay"), EMULATE, {.draw_buffers = 2}, SLB_ROUTE_COPY, 0, NULL},
    {ES32, "", OP("Screen"), EMULATE, {.draw_buffers = 2}, SLB_ROUTE_FACTORS, 0, NULL},
    {ES32, "", OP("Overlay, Add"), SKIP, {0}, SLB_ROUTE_BLEND, SLB_LOST_OPERATION, "colour and alpha"},
    {ES32, FETCH, OP("Overlay, Add"), EMULATE, {0}, SLB_ROUTE_FETCH_EXT, 0, NULL},
    {"4.5", "", OP("LogicalXor"), SKIP, {.draw_buffers = 4}, SLB_ROUTE_LOGIC_OP, 0, NULL},
    {"4.5", "", "Blend 0 One One BlendOp 0 LogicalXor", SKIP, {.draw_buffers = 2}, SLB_ROUTE_BLEND, SLB_LOST_OPERATION, "between targets"},
    {"4.5", "", OP("LogicalXor"), EMULATE, {.format = SLB_FORMAT_RGBA16F}, SLB_ROUTE_BLEND, SLB_LOST_OPERATION, "float"},
    {ES32, "", "Blend One One", EMULATE, {.format = SLB_FORMAT_RGBA32F}, SLB_ROUTE_BLEND, SLB_LOST_BLENDING, "GL_EXT_float_blend"},
    {ES32, "GL_EXT_float_blend", "Blend One One", SKIP, {.format = SLB_FORMAT_RGBA32F}, SLB_ROUTE_BLEND, 0, NULL},
    {ES3, "", OP("Overlay"), EMULATE, {.samples = 4}, SLB_ROUTE_COPY, SLB_INEXACT_SAMPLES, "samples"},
    {ES3, FETCH, OP("Overlay AlphaToMask On"), EMULATE, {.samples = 4}, SLB_ROUTE_FETCH_EXT, SLB_INEXACT_COVERAGE, "blended alpha"},
    {ES3, ARM " " FETCH "_non_coherent", OP("Overlay"), EMULATE, {0}, SLB_ROUTE_FETCH_ARM, 0, NULL},
    {ES3, ARM " " FETCH "_non_coherent", OP("Overlay"), EMULATE, {.samples = 4}, SLB_ROUTE_FETCH_NONCOHERENT, 0, NULL},
    {ES32, "", OP("LinearBurn"), SKIP, {0}, SLB_ROUTE_BLEND, SLB_LOST_OPERATION, "GL_NV_blend_equation_advanced"},
    {ES32, "", OP("Divide"), SKIP, {0}, SLB_ROUTE_BLEND, SLB_LOST_OPERATION, "no driver has it"},
    {ES32, FETCH, OP("Divide"), EMULATE, {0}, SLB_ROUTE_FETCH_EXT, 0, NULL},
    {ES3, "GL_NV_shader_framebuffer_fetch", OP("Overlay"), EMULATE, {0}, SLB_ROUTE_COPY, 0, NULL},
    {ES3, ARM, OP("Overlay"), EMULATE, {.format = SLB_FORMAT_RGBA16F}, SLB_ROUTE_COPY, 0, NULL},
};
// clang-format on

START_TEST(a_state_takes_its_route_and_explains_its_loss)
{
    slb_tracker *tracker =
        offline_tracker(plans[_i].version, plans[_i].extensions, plans[_i].policy);
    const slb_state state = parsed(plans[_i].commands);
    ck_assert(slb_tracker_set_framebuffer(tracker, &plans[_i].framebuffer));
    const slb_plan plan = slb_tracker_plan(tracker, &state);
    ck_assert_str_eq(slb_route_name(plan.route), slb_route_name(plans[_i].route));
    ck_assert_uint_eq(plan.result, plans[_i].result);
    ck_assert(plan.may_overlap ==
              (plan.route != SLB_ROUTE_COPY && plan.route != SLB_ROUTE_FETCH_NONCOHERENT));
    ck_assert_uint_eq(slb_apply(tracker, &state), plans[_i].result);
    ck_assert_uint_eq(slb_apply(tracker, &state), plans[_i].result);
    slb_loss loss;
    ck_assert(slb_tracker_explain(tracker, &state, plan.result, &loss) ==
              (plans[_i].reason != NULL));
    if (plans[_i].reason)
        assert_contains(loss.reason, plans[_i].reason);
    slb_tracker_destroy(tracker);
}
END_TEST

START_TEST(a_framebuffer_out_of_range_is_refused)
{
    slb_tracker *tracker = offline_tracker(ES3, "", SKIP);
    ck_assert(!slb_tracker_set_framebuffer(tracker, &(slb_framebuffer){.draw_buffers = 9}));
    ck_assert(!slb_tracker_set_framebuffer(tracker, &(slb_framebuffer){.format = (slb_format)99}));
    ck_assert(!slb_tracker_set_framebuffer(tracker, &(slb_framebuffer){.reserved = {1}}));
    slb_tracker_destroy(tracker);
}
END_TEST

START_TEST(equal_program_keys_mean_equal_shaders)
{
    const char *glsl = "#version 320 es\nout highp vec4 c;\nvoid main() { c = vec4(1); }\n";
    slb_tracker *tracker = offline_tracker(_i ? ES32 : ES3, "", EMULATE);
    struct {
        uint64_t key;
        char *text;
    } seen[400];
    uint64_t seed = 3;
    size_t shared = 0;
    for (size_t i = 0; i < COUNT(seen); i++) {
        slb_state state = {0};
        const slb_op op = random_below(&seed, 36);
        slb_state_set_blend(&state, SLB_ALL_TARGETS,
                            &(slb_blend){random_below(&seed, 3), 1, random_below(&seed, 3), 1, op,
                                         random_below(&seed, 4) ? op : 0});
        slb_state_set_color_mask(&state, SLB_ALL_TARGETS, random_below(&seed, 16));
        slb_tracker_set_framebuffer(tracker, &(slb_framebuffer){.format = random_below(&seed, 3)});
        seen[i].key = slb_tracker_plan(tracker, &state).program_key;
        seen[i].text = slb_wrap_fragment(tracker, &state, glsl, NULL);
        ck_assert((seen[i].key == 0) == (strcmp(seen[i].text, glsl) == 0));
        for (size_t j = 0; j < i; j++) {
            if (seen[j].key == seen[i].key && strcmp(seen[j].text, seen[i].text) != 0)
                ck_abort_msg("rounds %zu and %zu share a key but not a shader", j, i);
            shared += seen[j].key == seen[i].key && seen[i].key != 0;
        }
    }
    ck_assert_uint_gt(shared, 0);
    for (size_t i = 0; i < COUNT(seen); i++)
        free(seen[i].text);
    slb_tracker_destroy(tracker);
}
END_TEST

START_TEST(the_commonest_formula_keeps_the_blender)
{
    slb_tracker *tracker = offline_tracker("3.0", "", EMULATE);
    const slb_state state = parsed("Blend 0 One One Blend 1 DstColor Zero Blend 2 DstColor Zero");
    slb_tracker_set_framebuffer(tracker, &(slb_framebuffer){.draw_buffers = 3});
    const slb_plan plan = slb_tracker_plan(tracker, &state);
    ck_assert_mem_eq(plan.target_routes, ((uint8_t[SLB_MAX_TARGETS]){SLB_ROUTE_COPY}),
                     SLB_MAX_TARGETS);
    slb_tracker_destroy(tracker);
}
END_TEST

START_TEST(direct3d_takes_one_kind_of_constant_at_a_time)
{
    const slb_facts facts = {"OpenGL ES 3.0", "Google Inc.",
                             _i ? "ANGLE (Intel, Direct3D11 vs_5_0 ps_5_0)"
                                : "ANGLE (Intel, Vulkan)",
                             "GL_OES_draw_buffers_indexed", .max_draw_buffers = 4};
    slb_tracker *tracker = slb_tracker_create(&(slb_tracker_desc){.offline = &facts}, NULL);
    const slb_result expected = _i ? SLB_LOST_FACTOR : 0;
    const slb_state together =
        uniform_state(SLB_FACTOR_CONSTANT_COLOR, SLB_FACTOR_ONE_MINUS_CONSTANT_ALPHA, SLB_OP_ADD);
    slb_state apart = uniform_state(SLB_FACTOR_CONSTANT_COLOR, SLB_FACTOR_ONE, SLB_OP_ADD);
    slb_tracker_set_framebuffer(tracker, &(slb_framebuffer){.draw_buffers = 2});
    ck_assert_uint_eq(slb_apply(tracker, &together), expected);
    ck_assert_uint_eq(slb_apply(tracker, &apart), 0);
    slb_state_set_blend(&apart, 1, &(slb_blend){SLB_FACTOR_CONSTANT_ALPHA});
    ck_assert_uint_eq(slb_apply(tracker, &apart), expected);
    slb_tracker_destroy(tracker);
}
END_TEST

Suite *lowering_suite(void)
{
    Suite *suite = suite_create("lowering");
    TCase *tests = add_case(suite, "lowering");
    add_table_test(tests, a_state_takes_its_route_and_explains_its_loss, plans);
    tcase_add_test(tests, a_framebuffer_out_of_range_is_refused);
    tcase_add_loop_test(tests, equal_program_keys_mean_equal_shaders, 0, 2);
    tcase_add_loop_test(tests, direct3d_takes_one_kind_of_constant_at_a_time, 0, 2);
    tcase_add_test(tests, the_commonest_formula_keeps_the_blender);
    return suite;
}
