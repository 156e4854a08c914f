/* What each route asks of the shader and of the draw, on devices that no driver here stands for. */
#include <limits.h>

#include "test/model/devices.h"

#define OVERLAY "Blend One One BlendOp Overlay"
#define OLD_SHADER "void main() { gl_FragColor = vec4(0.5); }"
#define NV_FETCH "GL_NV_shader_framebuffer_fetch"
#define NONCOHERENT_FETCH "GL_EXT_shader_framebuffer_fetch_non_coherent"

static const slb_tracker_desc emulating = {.on_unsupported = SLB_UNSUPPORTED_EMULATE};

// clang-format off
static const struct {
    model_device device;
    const char *glsl, *barrier;
    bool has_directive, has_qualifier;
} natives[] = {
    {{true, 32, "", 4}, "#version 320 es\n", "glBlendBarrier ", false, true},
    {{true, 32, KHR " " KHR "_coherent", 4}, "#version 300 es\n", "", true, true},
    {{true, 31, "GL_ANDROID_extension_pack_es31a", 4}, "#version 310 es\n", "glBlendBarrierKHR ", true, true},
    {{true, 30, NV, 4}, "#version 300 es\n", "glBlendBarrierNV ", false, false},
    {{false, 21, NV " " NV "_coherent", 4}, "#version 120\n", "", false, false},
    {{false, 46, NV " " KHR, 8}, "#version 460\n", "glBlendBarrierKHR ", true, true},
    {{true, 30, NONCOHERENT_FETCH, 4}, "#version 300 es\nout vec4 c; void main() {}", "glFramebufferFetchBarrierEXT ", false, false},
};
// clang-format on

START_TEST(a_route_gets_its_qualifier_and_a_barrier_before_every_draw)
{
    slb_tracker *tracker = model_tracker(natives[_i].device, emulating);
    const slb_state state = parsed(OVERLAY);
    const slb_plan plan = slb_tracker_plan(tracker, &state);
    char *wrapped = slb_wrap_fragment(tracker, &state, natives[_i].glsl, NULL);
    ck_assert((strstr(wrapped, "#extension " KHR) != NULL) == natives[_i].has_directive);
    ck_assert((strstr(wrapped, "layout(blend_support_overlay) out;") != NULL) ==
              natives[_i].has_qualifier);
    if (plan.route == SLB_ROUTE_ADVANCED_NV)
        ck_assert_str_eq(wrapped, natives[_i].glsl);
    ck_assert(plan.may_overlap == !natives[_i].barrier[0]);
    model_use_shader(1, wrapped);
    ck_assert(slb_tracker_read_framebuffer(tracker));
    for (int draw = 0; draw < 2; draw++) {
        apply_commands(tracker, OVERLAY);
        model_clear_log();
        ck_assert_uint_eq(slb_prepare_draw(tracker, 1, NULL), 0);
        ck_assert_str_eq(model.log, natives[_i].barrier);
    }
    /* A program as written costs an ordinary draw two queries, and no other call. */
    model_use_shader(2, "");
    apply_commands(tracker, "Blend One One");
    model_clear_log();
    ck_assert_uint_eq(slb_prepare_draw(tracker, 2, NULL), 0);
    ck_assert(model.calls == 0 && model.queries == 2);
    free(wrapped);
    finish(tracker);
}
END_TEST

START_TEST(a_refused_qualifier_rules_the_native_route_out)
{
    model_device device = devices[ES2_KHR];
    device.refuses_old_qualifier = _i;
    slb_tracker *tracker = model_tracker(device, emulating);
    const slb_state state = parsed(OVERLAY);
    free(slb_wrap_fragment(tracker, &state, OLD_SHADER, NULL));
    ck_assert_int_eq(slb_tracker_plan(tracker, &state).route,
                     _i ? SLB_ROUTE_COPY : SLB_ROUTE_ADVANCED_KHR);
    ck_assert_int_eq(model.compilations, 1);
    finish(tracker);
}
END_TEST

START_TEST(a_shader_too_old_for_its_route_is_emulated_or_names_the_member_to_set)
{
    const model_device device = {true, 32, _i ? KHR : "", 4, .refuses_old_qualifier = true};
    const slb_state state = parsed(OVERLAY);
    slb_tracker *tracker = model_tracker(device, (slb_tracker_desc){0});
    ck_assert_int_eq(model.compilations, 0);
    slb_error error;
    ck_assert_ptr_null(slb_wrap_fragment(tracker, &state, OLD_SHADER, &error));
    assert_contains(error.message, "slb_tracker_desc.glsl_version to 100");
    finish(tracker);

    tracker = model_tracker(device, emulating);
    char *wrapped = slb_wrap_fragment(tracker, &state, OLD_SHADER, &error);
    assert_contains(wrapped, "slb_copy");
    ck_assert_int_eq(slb_tracker_plan(tracker, &state).route, SLB_ROUTE_COPY);
    free(wrapped);
    finish(tracker);

    tracker = model_tracker(
        device, (slb_tracker_desc){.on_unsupported = SLB_UNSUPPORTED_EMULATE, .glsl_version = 100});
    ck_assert_int_eq(slb_tracker_plan(tracker, &state).route, SLB_ROUTE_COPY);
    finish(tracker);
}
END_TEST

static void use_wrapped(slb_tracker *tracker, int program, const slb_state *state)
{
    char *wrapped = slb_wrap_fragment(tracker, state, OLD_SHADER, NULL);
    model_use_shader(program, wrapped);
    free(wrapped);
}

START_TEST(old_tegra_fetches_by_its_own_extension)
{
    slb_tracker *tracker =
        model_tracker((model_device){true, 20, NV_FETCH, 1, .lacks_highp = true}, emulating);
    const slb_state state = parsed(OVERLAY);
    const slb_plan plan = slb_tracker_plan(tracker, &state);
    ck_assert(plan.route == SLB_ROUTE_FETCH_NV && plan.emulated && plan.may_overlap);
    char *wrapped = slb_wrap_fragment(tracker, &state, OLD_SHADER, NULL);
    assert_contains(wrapped, "#extension " NV_FETCH " : require");
    assert_contains(wrapped, "gl_LastFragData[0]");
    model_use_shader(1, wrapped);
    slb_apply(tracker, &state);
    model_clear_log();
    ck_assert_uint_eq(slb_prepare_draw(tracker, 1, NULL), SLB_INEXACT_PRECISION);
    ck_assert(!model.state.targets[0].enabled && model.calls == 0);
    free(wrapped);
    finish(tracker);
}
END_TEST

START_TEST(the_varying_lifts_the_doubt_of_a_copy_on_adreno_3xx)
{
    slb_tracker *tracker = model_tracker(
        (model_device){true, 30, "", 4, .vendor = "Qualcomm", .renderer = "Adreno (TM) 330"},
        emulating);
    const slb_state state = parsed(OVERLAY);
    slb_sources *wrapped = slb_wrap_program(
        tracker, &(slb_sources){_i ? "void main() {}" : NULL, OLD_SHADER}, &state, 1, NULL);
    model_use_shader(1, wrapped->fragment);
    ck_assert_uint_eq(slb_apply(tracker, &state), SLB_INEXACT_DRIVER);
    ck_assert_uint_eq(slb_prepare_draw(tracker, 1, NULL), _i ? 0 : SLB_INEXACT_DRIVER);
    free(wrapped);
    finish(tracker);
}
END_TEST

/* The model makes its own version string, so here the renderer holds the driver's version too. */
static unsigned calls_for_a_copy_on(const char *vendor, const char *renderer)
{
    slb_tracker *tracker = model_tracker(
        (model_device){true, 30, "", 4, .vendor = vendor, .renderer = renderer}, emulating);
    const slb_state state = parsed(OVERLAY);
    use_wrapped(tracker, 1, &state);
    slb_apply(tracker, &state);
    model_clear_log();
    ck_assert_uint_eq(slb_prepare_draw(tracker, 1, &(slb_rect){0, 0, 8, 8}), 0);
    finish(tracker);
    return model.calls + model.queries;
}

START_TEST(an_old_mali_t_is_spared_the_check_of_the_callers_framebuffer)
{
    const unsigned on_old = calls_for_a_copy_on("ARM", "Mali-T880 v1.r22p0");
    const unsigned on_new = calls_for_a_copy_on("ARM", "Mali-T880 v1.r26p0");
    ck_assert_uint_eq(on_old + 1, on_new);
}
END_TEST

START_TEST(intel_on_macos_finishes_before_the_copy_is_deleted)
{
    const unsigned on_macos = calls_for_a_copy_on("Intel", "Iris INTEL-16.5.2");
    const unsigned elsewhere = calls_for_a_copy_on("Intel", "Iris");
    ck_assert_uint_eq(on_macos, elsewhere + 1);
}
END_TEST

START_TEST(a_copy_past_1024_is_a_bit_where_frag_coord_may_be_mediump)
{
    slb_tracker *tracker = model_tracker(
        (model_device){true, 30, "", 4, .vendor = "Qualcomm", .renderer = "Adreno (TM) 530"},
        emulating);
    const slb_state state = parsed(OVERLAY);
    const slb_sources kinds[] = {{NULL, OLD_SHADER},
                                 {"void main() {}", OLD_SHADER},
                                 {NULL, "#version 300 es\nout vec4 c; void main() {}"}};
    slb_sources *wrapped = slb_wrap_program(tracker, &kinds[_i], &state, 1, NULL);
    model_use_shader(1, wrapped->fragment);
    slb_apply(tracker, &state);
    ck_assert_uint_eq(slb_prepare_draw(tracker, 1, &(slb_rect){1000, 0, 24, 8}), 0);
    ck_assert_uint_eq(slb_prepare_draw(tracker, 1, &(slb_rect){1000, 0, 25, 8}),
                      _i == 0 ? SLB_LOST_DESTINATION : 0);
    free(wrapped);
    finish(tracker);
}
END_TEST

START_TEST(nv_takes_straight_alpha_and_six_further_operations_itself)
{
    static const unsigned tokens[] = {0x92A4, 0x92A5, 0x92A6, 0x92A7, 0x92A8, 0x92A9, 0, 0, 0, 0};
    slb_tracker *tracker =
        model_tracker(devices[_i ? GL46_BOTH : GL46_NV_COHERENT], (slb_tracker_desc){0});
    for (size_t i = 0; i < COUNT(tokens); i++) {
        slb_state state = uniform_state(SLB_FACTOR_ONE, SLB_FACTOR_ONE, SLB_OP_LINEAR_DODGE + i);
        slb_state_set_straight_alpha(&state, i % 2);
        ck_assert_uint_eq(slb_apply(tracker, &state), tokens[i] ? 0 : SLB_LOST_OPERATION);
        ck_assert_uint_eq(model.state.targets[0].equations[0], tokens[i] ? tokens[i] : GL_FUNC_ADD);
        ck_assert_uint_eq(slb_tracker_plan(tracker, &state).program_key, 0);
        ck_assert(!tokens[i] || model.state.premultiplied == !(i % 2));
    }
    ck_assert_uint_eq(apply_commands(tracker, OVERLAY), 0);
    ck_assert(model.state.premultiplied);
    finish(tracker);
}
END_TEST

START_TEST(emulation_without_highp_is_inexact)
{
    slb_tracker *tracker =
        model_tracker((model_device){true, 20, "", 1, .lacks_highp = true}, emulating);
    ck_assert_uint_eq(apply_commands(tracker, OVERLAY), SLB_INEXACT_PRECISION);
    ck_assert_uint_eq(apply_commands(tracker, "Blend One One BlendOp Screen"), 0);
    finish(tracker);
}
END_TEST

START_TEST(a_copy_takes_the_bounds_one_unit_and_one_texture)
{
    static const slb_rect areas[][2] = {
        {{10, 20, 64, 32}, {10, 20, 64, 32}},
        {{-5, 470, 30, 30}, {0, 470, 25, 30}},
        {{2040, 0, INT_MAX, 8}, {2040, 0, 8, 8}},
    };
    model_device device = devices[ES2_BARE];
    device.vendor = "Intel"; /* whose gl_FragCoord reaches past 1,024 */
    slb_tracker *tracker =
        model_tracker(device, (slb_tracker_desc){.on_unsupported = SLB_UNSUPPORTED_EMULATE,
                                                 .texture_unit = 3U * (unsigned)_i});
    const slb_state state = parsed(OVERLAY);
    use_wrapped(tracker, 9, &state);
    slb_apply(tracker, &state);
    model.active_unit = 2;
    for (size_t i = 0; i < COUNT(areas); i++) {
        ck_assert_uint_eq(slb_prepare_draw(tracker, 9, &areas[i][0]), 0);
        ck_assert_mem_eq(model.copied, &areas[i][1], sizeof model.copied);
    }
    ck_assert(model.active_unit == 2 && model.bound_unit == (_i ? 3 : 7) &&
              model.sampler_unit == model.bound_unit);
    ck_assert(model.textures == 1 && model.allocations == 1);
    ck_assert_uint_eq(slb_prepare_draw(tracker, 9, &(slb_rect){-8, 0, 8, 8}), 0);
    ck_assert_uint_eq(slb_prepare_draw(tracker, 8, &(slb_rect){0}), SLB_LOST_DESTINATION);
    ck_assert_uint_eq(slb_tracker_get_counters(tracker)->copies, COUNT(areas));

    model.is_lost = _i;
    (_i ? slb_tracker_abandon : slb_tracker_destroy)(tracker);
    ck_assert_int_eq(model.textures, _i);
    ck_assert_str_eq(model.fault, "");
}
END_TEST

START_TEST(the_model_faults_what_a_driver_would)
{
    void (*separate)(unsigned, unsigned);
    void (*indexed)(unsigned, unsigned);
    model_reset(devices[ES32]);
    memcpy(&separate, (void *[]){model_get_proc("glBlendEquationSeparate")}, sizeof separate);
    memcpy(&indexed, (void *[]){model_get_proc("glEnableiOES")}, sizeof indexed);
    separate(GL_OVERLAY_KHR, GL_OVERLAY_KHR);
    assert_contains(model.fault, "GL_INVALID_ENUM");
    model_reset(devices[ES32]);
    indexed(GL_BLEND, 0);
    assert_contains(model.fault, "not granted");
    model_reset(devices[ES3_OES]);
    indexed(GL_BLEND, 4);
    assert_contains(model.fault, "GL_INVALID_VALUE");
}
END_TEST

Suite *routes_suite(void)
{
    Suite *suite = suite_create("routes");
    TCase *tests = add_case(suite, "routes");
    add_table_test(tests, a_route_gets_its_qualifier_and_a_barrier_before_every_draw, natives);
    tcase_add_loop_test(tests, a_refused_qualifier_rules_the_native_route_out, 0, 2);
    tcase_add_loop_test(
        tests, a_shader_too_old_for_its_route_is_emulated_or_names_the_member_to_set, 0, 2);
    tcase_add_test(tests, old_tegra_fetches_by_its_own_extension);
    tcase_add_loop_test(tests, nv_takes_straight_alpha_and_six_further_operations_itself, 0, 2);
    tcase_add_test(tests, emulation_without_highp_is_inexact);
    tcase_add_loop_test(tests, a_copy_takes_the_bounds_one_unit_and_one_texture, 0, 2);
    tcase_add_test(tests, the_model_faults_what_a_driver_would);
    tcase_add_loop_test(tests, the_varying_lifts_the_doubt_of_a_copy_on_adreno_3xx, 0, 2);
    tcase_add_test(tests, an_old_mali_t_is_spared_the_check_of_the_callers_framebuffer);
    tcase_add_test(tests, intel_on_macos_finishes_before_the_copy_is_deleted);
    tcase_add_loop_test(tests, a_copy_past_1024_is_a_bit_where_frag_coord_may_be_mediump, 0, 3);
    return suite;
}
