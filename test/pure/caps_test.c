/* From facts to features, and to known faults. */
#include "test/support/support.h"

#define KHR "GL_KHR_blend_equation_advanced"
#define NV "GL_NV_blend_equation_advanced"
#define PACK "GL_ANDROID_extension_pack_es31a"
#define FETCH "GL_EXT_shader_framebuffer_fetch"
#define EXTENDED "GL_EXT_blend_func_extended"
#define WEBGL_1 "OpenGL ES 2.0 (WebGL 1.0)"
#define WEBGL_2 "OpenGL ES 3.0 (WebGL 2.0)"

static const struct {
    const char *version, *extensions;
    slb_feature feature;
    const char *source; /* NULL where the feature is absent */
} grants[] = {
    {"2.1 Mesa", "", SLB_FEATURE_PER_TARGET_MASK, NULL},
    {"2.1", "GL_EXT_draw_buffers2", SLB_FEATURE_PER_TARGET_MASK, "GL_EXT_draw_buffers2"},
    {"2.1", "GL_ARB_draw_buffers_blend", SLB_FEATURE_PER_TARGET_BLEND, NULL},
    {"3.3.0 NVIDIA 340.108", "", SLB_FEATURE_PER_TARGET_BLEND, NULL},
    {"3.0", "GL_AMD_draw_buffers_blend", SLB_FEATURE_PER_TARGET_BLEND, "GL_AMD_draw_buffers_blend"},
    {"4.0", "GL_ARB_draw_buffers_blend", SLB_FEATURE_PER_TARGET_BLEND, "OpenGL 4.0"},
    {"4.6 (Compatibility Profile)", "", SLB_FEATURE_ADVANCED_KHR, NULL},
    {"4.6", KHR "_coherent", SLB_FEATURE_ADVANCED_KHR, NULL},
    {"4.6", KHR " " NV "_coherent", SLB_FEATURE_COHERENT_KHR, NULL},
    {"4.6", NV "_coherent " NV, SLB_FEATURE_COHERENT_NV, NV "_coherent"},
    {"3.2", "", SLB_FEATURE_SATURATE_DST, NULL},
    {"3.3", "", SLB_FEATURE_DUAL_SOURCE, "OpenGL 3.3"},
    {"4.5", "GL_ARM_shader_framebuffer_fetch", SLB_FEATURE_FETCH_ARM, NULL},
    {"OpenGL ES 2.0", "", SLB_FEATURE_MIN_MAX, NULL},
    {"OpenGL ES 2.0", KHR, SLB_FEATURE_ADVANCED_KHR, NULL},
    {"OpenGL ES 2.0", KHR " GL_EXT_blend_minmax", SLB_FEATURE_ADVANCED_KHR, KHR},
    {"OpenGL ES 2.0", "GL_OES_draw_buffers_indexed", SLB_FEATURE_PER_TARGET_BLEND, NULL},
    {"OpenGL ES 2.0", "GL_ARM_shader_framebuffer_fetch_depth_stencil", SLB_FEATURE_FETCH_ARM, NULL},
    {"OpenGL ES 2.0", FETCH "_non_coherent", SLB_FEATURE_FETCH_EXT, NULL},
    {"OpenGL ES 3.0 V@100", "", SLB_FEATURE_SATURATE_DST, "OpenGL ES 3.0"},
    {"OpenGL ES 3.1", PACK, SLB_FEATURE_ADVANCED_KHR, PACK},
    {"OpenGL ES 3.1", PACK, SLB_FEATURE_PER_TARGET_BLEND, PACK},
    {"OpenGL ES 3.1", PACK, SLB_FEATURE_COHERENT_KHR, NULL},
    {"OpenGL ES 3.2", "", SLB_FEATURE_ADVANCED_KHR, "OpenGL ES 3.2"},
    {"OpenGL ES 3.2", "", SLB_FEATURE_COHERENT_KHR, NULL},
    {"OpenGL ES 3.2", "", SLB_FEATURE_FLOAT_BLEND, NULL},
    {"OpenGL ES 3.2", "", SLB_FEATURE_LOGIC_OP, NULL},
    {WEBGL_1, "GL_WEBGL_blend_func_extended", SLB_FEATURE_SATURATE_DST, EXTENDED},
    {WEBGL_2, "GL_WEBGL_blend_func_extended", SLB_FEATURE_DUAL_SOURCE, EXTENDED},
};

START_TEST(a_feature_comes_from_the_version_or_extension_that_the_specifications_name)
{
    slb_tracker *tracker =
        offline_tracker(grants[_i].version, grants[_i].extensions, SLB_UNSUPPORTED_SKIP);
    const slb_support support = slb_tracker_get_support(tracker, grants[_i].feature);
    ck_assert_pstr_eq(support.present ? support.source : NULL, grants[_i].source);
    slb_tracker_destroy(tracker);
}
END_TEST

START_TEST(an_absent_feature_names_what_would_grant_it)
{
    slb_tracker *tracker = offline_tracker("OpenGL ES 2.0", NULL, SLB_UNSUPPORTED_SKIP);
    const slb_support support = slb_tracker_get_support(tracker, SLB_FEATURE_MIN_MAX);
    ck_assert_str_eq(support.source, "GL_EXT_blend_minmax or OpenGL ES 3.0");
    slb_tracker_destroy(tracker);
}
END_TEST

static const struct {
    const char *version;
    slb_tracker_desc desc;
    slb_code code;
} refusals[] = {
    {"2.0", {0}, SLB_ERROR_OLD_CONTEXT},
    {"OpenGL ES-CM 1.1", {0}, SLB_ERROR_OLD_CONTEXT},
    {"OpenGL ES", {0}, SLB_ERROR_INVALID_ARGUMENT},
    {NULL, {0}, SLB_ERROR_INVALID_ARGUMENT},
    {"3.3", {.reserved = {[15] = 1}}, SLB_ERROR_INVALID_ARGUMENT},
    {"3.3", {.on_unsupported = (slb_unsupported)3}, SLB_ERROR_INVALID_ARGUMENT},
    {"3.3", {.glsl_version = 400}, SLB_ERROR_INVALID_ARGUMENT},
    {"3.3", {.texture_unit = 8}, SLB_ERROR_INVALID_ARGUMENT},
};

START_TEST(an_impossible_tracker_is_refused)
{
    slb_tracker_desc desc = refusals[_i].desc;
    desc.offline = &(slb_facts){.version = refusals[_i].version};
    slb_error error;
    ck_assert_ptr_null(slb_tracker_create(&desc, &error));
    ck_assert_int_eq(error.code, refusals[_i].code);
}
END_TEST

START_TEST(the_environment_turns_off_features_and_families)
{
    setenv("SLBLEND_DISABLE", "advanced, min-max", 1);
    slb_tracker *tracker = offline_tracker("4.5", KHR " " NV " " FETCH, SLB_UNSUPPORTED_SKIP);
    for (slb_feature feature = 0; slb_feature_name(feature); feature++)
        ck_assert(slb_tracker_get_support(tracker, feature).disabled ==
                  (feature == SLB_FEATURE_ADVANCED_KHR || feature == SLB_FEATURE_ADVANCED_NV ||
                   feature == SLB_FEATURE_MIN_MAX));
    slb_tracker_destroy(tracker);
    setenv("SLBLEND_DISABLE", "copy,fetc", 1);
    slb_error error;
    ck_assert_ptr_null(
        slb_tracker_create(&(slb_tracker_desc){.offline = &(slb_facts){.version = "4.5"}}, &error));
    assert_contains(error.message, "'fetc'");
}
END_TEST

static const struct {
    const char *vendor, *renderer, *version, *extensions;
    slb_op op;
    slb_route emulated;
    bool doubts_native, doubts_emulated;
} drivers[] = {
    {"Qualcomm", "Adreno (TM) 430", "OpenGL ES 3.2", "", SLB_OP_OVERLAY, SLB_ROUTE_COPY, true,
     false},
    {"Qualcomm", "Adreno (TM) 540", "OpenGL ES 3.2", "GL_ARM_shader_framebuffer_fetch",
     SLB_OP_OVERLAY, SLB_ROUTE_COPY, true, false},
    {"Qualcomm", "Adreno (TM) 640", "OpenGL ES 3.2", "", SLB_OP_OVERLAY, SLB_ROUTE_ADVANCED_KHR,
     false, false},
    {"Qualcomm", "Adreno (TM) 640", "OpenGL ES 3.2", FETCH, SLB_OP_LOGICAL_XOR, SLB_ROUTE_COPY,
     false, false},
    {"Qualcomm", "Adreno (TM) 330", "OpenGL ES 3.0", "", SLB_OP_OVERLAY, SLB_ROUTE_COPY, false,
     true},
    {"Qualcomm", "Adreno (TM) 330", "OpenGL ES 3.0", FETCH, SLB_OP_OVERLAY, SLB_ROUTE_COPY, false,
     true},
    {"Google Inc. (Qualcomm)", "ANGLE (Qualcomm, Adreno (TM) 330, OpenGL ES 3.0)", WEBGL_2, "",
     SLB_OP_OVERLAY, SLB_ROUTE_COPY, false, true},
    {"Mozilla", "Adreno (TM) 330, or similar", WEBGL_2, "", SLB_OP_OVERLAY, SLB_ROUTE_COPY, false,
     true},
    {"Mozilla", "Adreno (TM) 650, or similar", WEBGL_2, "", SLB_OP_OVERLAY, SLB_ROUTE_COPY, false,
     false},
    {"Mesa", "llvmpipe", "OpenGL ES 3.2 Mesa 22.3.6", KHR " " KHR "_coherent " FETCH,
     SLB_OP_HSL_COLOR, SLB_ROUTE_FETCH_EXT, false, false},
    {"Mesa", "llvmpipe", "OpenGL ES 3.2 Mesa 22.3.6", KHR " " KHR "_coherent " FETCH,
     SLB_OP_HSL_HUE, SLB_ROUTE_ADVANCED_KHR, false, false},
    {"Mesa", "zink", "OpenGL ES 3.2 Mesa 22.3.6", KHR " " KHR "_coherent", SLB_OP_HSL_COLOR,
     SLB_ROUTE_ADVANCED_KHR, false, false},
    {"X.Org R300 Project", "ATI RV515", "OpenGL ES 2.0 Mesa 22.3.6", "", SLB_OP_LOGICAL_XOR,
     SLB_ROUTE_COPY, false, false},
    {"NVIDIA Corporation", "NVIDIA Tegra 3", "OpenGL ES 2.0", "", SLB_OP_OVERLAY, SLB_ROUTE_COPY,
     false, true},
    {"NVIDIA Corporation", "NVIDIA Tegra", "OpenGL ES 3.1", "", SLB_OP_OVERLAY, SLB_ROUTE_COPY,
     false, false},
    {"ARM", "Mali-G76", "OpenGL ES 3.2 v1.r26p0", FETCH, SLB_OP_OVERLAY, SLB_ROUTE_FETCH_EXT, true,
     false},
    {"ARM", "Mali-G76", "OpenGL ES 3.2 v1.r26p0", "", SLB_OP_SCREEN, SLB_ROUTE_FACTORS, true,
     false},
    {"Intel", "Intel(R) UHD Graphics", "4.6.0 - Build 31.0", KHR, SLB_OP_OVERLAY, SLB_ROUTE_COPY,
     true, false},
    {"Intel", "Mesa Intel(R) UHD", "4.6 Mesa 23.1.0", KHR, SLB_OP_OVERLAY, SLB_ROUTE_ADVANCED_KHR,
     false, false},
    {"NVIDIA Corporation", "GeForce GTX 760", "4.4.0 NVIDIA 331.38", NV, SLB_OP_OVERLAY,
     SLB_ROUTE_COPY, true, false},
    {"NVIDIA Corporation", "GeForce GTX 760", "4.5.0 NVIDIA 352.63", NV, SLB_OP_OVERLAY,
     SLB_ROUTE_ADVANCED_NV, false, false},
    {"NVIDIA Corporation", "GeForce GTX 760", "4.5.0 NVIDIA 352.63", NV, SLB_OP_COLOR_BURN,
     SLB_ROUTE_COPY, true, false},
    {"NVIDIA Corporation", "GeForce GTX 760", "4.5.0 NVIDIA 355.11", NV, SLB_OP_COLOR_BURN,
     SLB_ROUTE_ADVANCED_NV, false, false},
};

START_TEST(a_doubted_route_gives_way_to_emulation_or_is_reported)
{
    const slb_facts facts = {.vendor = drivers[_i].vendor,
                             .renderer = drivers[_i].renderer,
                             .version = drivers[_i].version,
                             .extensions = drivers[_i].extensions,
                             .fragment_highp = true};
    const slb_state state = uniform_state(SLB_FACTOR_ONE, SLB_FACTOR_ONE, drivers[_i].op);
    slb_tracker *trusting = slb_tracker_create(&(slb_tracker_desc){.offline = &facts}, NULL);
    slb_tracker *emulating = slb_tracker_create(
        &(slb_tracker_desc){.offline = &facts, .on_unsupported = SLB_UNSUPPORTED_EMULATE}, NULL);
    slb_loss loss;
    ck_assert(slb_tracker_explain(trusting, &state, SLB_INEXACT_DRIVER, &loss) ==
              drivers[_i].doubts_native);
    if (drivers[_i].doubts_native)
        assert_contains(loss.reason, slb_tracker_get_quirk(trusting, 0)->reason);
    ck_assert_int_eq(slb_tracker_plan(emulating, &state).route, drivers[_i].emulated);
    ck_assert_uint_eq(slb_tracker_plan(emulating, &state).result,
                      drivers[_i].doubts_emulated ? SLB_INEXACT_DRIVER : 0);
    slb_tracker_destroy(trusting);
    slb_tracker_destroy(emulating);
}
END_TEST

START_TEST(what_a_short_program_has_no_room_for_is_lost)
{
    const slb_facts facts = {"OpenGL ES 2.0 Mesa 22.3.6",
                             _i ? "Mesa Project" : "X.Org R300 Project",
                             _i ? "i915 (chipset: 945GME)" : "ATI RV370", .fragment_highp = true};
    slb_tracker *tracker = slb_tracker_create(
        &(slb_tracker_desc){.offline = &facts, .on_unsupported = SLB_UNSUPPORTED_EMULATE}, NULL);
    const slb_state fits = parsed("Blend One One BlendOp LogicalInvert");
    const slb_state too_long = parsed("Blend One One BlendOp LogicalXor");
    slb_loss loss;
    ck_assert_uint_eq(slb_apply(tracker, &fits), 0);
    ck_assert(slb_tracker_explain(tracker, &too_long, SLB_LOST_OPERATION, &loss));
    assert_contains(loss.reason, "64 instructions");
    slb_tracker_destroy(tracker);
}
END_TEST

START_TEST(only_small_vivantes_under_mesa_are_short_of_room)
{
    static const struct {
        const char *version, *renderer;
        bool is_short;
    } drivers[] = {
        {"OpenGL ES 2.0 Mesa 22.3.6", "Vivante GC2000 rev 5108", true},
        {"OpenGL ES 2.0 Mesa 22.3.6", "Vivante GC3000 rev 5450", false},
        {"OpenGL ES 3.0 V6.2.4", "Vivante GC2000", false},
    };
    const slb_state state = parsed("Blend One One BlendOp LogicalXor");
    for (size_t i = 0; i < COUNT(drivers); i++) {
        const slb_facts facts = {drivers[i].version, .renderer = drivers[i].renderer,
                                 .fragment_highp = true};
        slb_tracker *tracker = slb_tracker_create(
            &(slb_tracker_desc){.offline = &facts, .on_unsupported = SLB_UNSUPPORTED_EMULATE},
            NULL);
        ck_assert_int_eq(slb_tracker_get_quirk(tracker, 0) != NULL, drivers[i].is_short);
        ck_assert_uint_eq(slb_apply(tracker, &state), 0);
        slb_tracker_destroy(tracker);
    }
}
END_TEST

#define INVALIDATING "glInvalidateFramebuffer"
#define CHECKING "glCheckFramebufferStatus"
#define DELETING "deleting a texture"
// clang-format off
static const struct {
    const char *vendor, *renderer, *version, *fault;
    bool is_listed;
} listed_faults[] = {
    {"Qualcomm", "Adreno (TM) 420", "OpenGL ES 3.1 V@145.0", INVALIDATING, true},
    {"Qualcomm", "Adreno (TM) 530", "OpenGL ES 3.2 V@415.0", INVALIDATING, false},
    {"freedreno", "FD420", "OpenGL ES 3.1 Mesa 22.3.6", INVALIDATING, false},
    {"Qualcomm", "Adreno (TM) 640", "OpenGL ES 3.2 V@415.0", "GL_FRAMEBUFFER_SRGB", true},
    {"Qualcomm", "Adreno (TM) 640", "OpenGL ES 3.2 Mesa 25.0.0", "GL_FRAMEBUFFER_SRGB", false},
    {"ARM", "Mali-T880", "OpenGL ES 3.2 v1.r22p0-01rel0", CHECKING, true},
    {"ARM", "Mali-T860", "OpenGL ES 3.2 v1.r26p0-01rel0", CHECKING, false},
    {"ARM", "Mali-G72", "OpenGL ES 3.2 v1.r19p0-01rel0", CHECKING, false},
    {"Panfrost", "Mali-T860 (Panfrost)", "OpenGL ES 3.1 Mesa 22.3.6", CHECKING, false},
    {"Intel Inc.", "Intel Iris OpenGL Engine", "4.1 INTEL-16.5.2", DELETING, true},
    {"Intel", "Intel(R) UHD Graphics", "4.6.0 - Build 31.0", DELETING, false},
};
// clang-format on

START_TEST(a_fault_that_is_avoided_or_the_callers_is_listed_and_sets_no_bit)
{
    const slb_facts facts = {listed_faults[_i].version, listed_faults[_i].vendor,
                             listed_faults[_i].renderer, .fragment_highp = true};
    slb_tracker *tracker = slb_tracker_create(
        &(slb_tracker_desc){.offline = &facts, .on_unsupported = SLB_UNSUPPORTED_EMULATE}, NULL);
    bool is_listed = false;
    const slb_quirk *quirk;
    for (size_t i = 0; (quirk = slb_tracker_get_quirk(tracker, i)) != NULL; i++)
        is_listed |= strstr(quirk->reason, listed_faults[_i].fault) != NULL;
    ck_assert_int_eq(is_listed, listed_faults[_i].is_listed);
    const slb_state state = parsed("Blend One One BlendOp Divide");
    ck_assert_int_eq(slb_tracker_plan(tracker, &state).route, SLB_ROUTE_COPY);
    ck_assert_uint_eq(slb_tracker_plan(tracker, &state).result, 0);
    slb_tracker_destroy(tracker);
}
END_TEST

Suite *caps_suite(void)
{
    Suite *suite = suite_create("caps");
    TCase *tests = add_case(suite, "caps");
    add_table_test(
        tests, a_feature_comes_from_the_version_or_extension_that_the_specifications_name, grants);
    tcase_add_test(tests, an_absent_feature_names_what_would_grant_it);
    add_table_test(tests, an_impossible_tracker_is_refused, refusals);
    tcase_add_test(tests, the_environment_turns_off_features_and_families);
    add_table_test(tests, a_doubted_route_gives_way_to_emulation_or_is_reported, drivers);
    tcase_add_loop_test(tests, what_a_short_program_has_no_room_for_is_lost, 0, 2);
    tcase_add_test(tests, only_small_vivantes_under_mesa_are_short_of_room);
    add_table_test(tests, a_fault_that_is_avoided_or_the_callers_is_listed_and_sets_no_bit,
                   listed_faults);
    return suite;
}
