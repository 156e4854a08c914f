/* The text of wrapped shaders, and the shaders that cannot be wrapped. */
#include "test/support/support.h"

#define OP(name) "Blend One One BlendOp " name
#define EMULATE SLB_UNSUPPORTED_EMULATE
#define VERTEX "attribute vec4 corner; void main() { gl_Position = corner; }"
#define FRAGMENT "void main() { gl_FragColor = vec4(0.5); }"

static const struct {
    const char *glsl;
    unsigned line;
    const char *says;
} unwrappable[] = {
    {"", 0, "no main"},
    {"/* void main() { gl_FragColor = x; } */", 0, "no main"},
    {"#version 300 es\nout ivec4 c;\nvoid main() {}", 2, "not a float"},
    {"#version 330\nconst int N = 2;\nout vec3 c[N];\nvoid main() { c[N - 1] = x; }", 3,
     "plain number"},
    {"#version 330\nout vec4 a,\nb;\nvoid main() {}", 2, "several outputs"},
    {"#version 440\nconst int N = 0;\nlayout(location = N) out vec4 c;\nvoid main() {}", 3,
     "plain numbers"},
    {"#version 430\nout vec4 c[2][2];\nvoid main() {}", 2, "an array of arrays"},
    {"#version 440\nlayout(location = 0) out vec2 a[2];\n"
     "layout(location = 1, component = 2) out vec2 b;\nvoid main() {}",
     3, "by components"},
    {"#version 440\nlayout(location = 0, component = 2) out vec2 c;\nvoid main() {}", 2,
     "components"},
    {"#if 1\nvoid main() {}", 1, "no #endif"},
    {"#version 330\nout vec4 a;\nout vec4 b;\nvoid main() {}", 3, "several outputs"},
    {"#version 330\nlayout(origin_upper_left) in vec4 gl_FragCoord;\nout vec4 c; void main() {}", 2,
     "lower left"},
    {"void slb_main() { gl_FragColor = x; } void main() {}", 1, "wrapped already"},
};

START_TEST(a_shader_that_cannot_be_wrapped_says_why)
{
    slb_tracker *tracker = offline_tracker("3.3", "", EMULATE);
    const slb_state state = parsed(OP("Overlay"));
    slb_error error;
    ck_assert_ptr_null(slb_wrap_fragment(tracker, &state, unwrappable[_i].glsl, &error));
    ck_assert_int_eq(error.code, SLB_ERROR_UNWRAPPABLE);
    ck_assert_uint_eq(error.line, unwrappable[_i].line);
    assert_contains(error.message, unwrappable[_i].says);
    slb_tracker_destroy(tracker);
}
END_TEST

START_TEST(a_built_in_output_is_not_taken_for_the_colour)
{
    slb_tracker *tracker = offline_tracker("4.2", "", EMULATE);
    const slb_state state = parsed(OP("Overlay"));
    char *wrapped = slb_wrap_fragment(
        tracker, &state,
        "#version 420\nlayout(depth_greater) out float gl_FragDepth; out vec4 c; void main() {}",
        NULL);
    ck_assert_ptr_nonnull(wrapped);
    assert_contains(wrapped, "layout(depth_greater) out float gl_FragDepth;");
    free(wrapped);
    slb_tracker_destroy(tracker);
}
END_TEST

static slb_sources *wrap_all(slb_tracker *tracker, slb_sources sources,
                             const char *const commands[])
{
    slb_state states[8];
    size_t count = 0;
    for (; commands[count]; count++)
        states[count] = parsed(commands[count]);
    slb_error error;
    slb_sources *wrapped = slb_wrap_program(tracker, &sources, states, count, &error);
    ck_assert_msg(wrapped, "%s", error.message);
    return wrapped;
}

START_TEST(only_what_the_set_needs_is_written)
{
    slb_tracker *tracker = offline_tracker("OpenGL ES 2.0", "", EMULATE);
    const slb_sources sources = {VERTEX, FRAGMENT};
    slb_sources *ordinary =
        wrap_all(tracker, sources, (const char *[]){"Blend One One", OP("Screen"), NULL});
    slb_sources *one = wrap_all(tracker, sources,
                                (const char *[]){OP("Overlay"), OP("Overlay ColorMask R"), NULL});
    slb_sources *two =
        wrap_all(tracker, sources, (const char *[]){OP("Overlay"), OP("HSLColor"), NULL});
    ck_assert_str_eq(ordinary->fragment, FRAGMENT);
    ck_assert_str_eq(one->vertex, VERTEX);
    assert_lacks(one->fragment, "if (");
    assert_lacks(one->fragment, "slb_set_lum");
    assert_contains(two->fragment, "slb_set_lum");
    assert_lacks(two->fragment, "slb_set_sat");
    assert_lacks(two->fragment, "slb_and");
    free(ordinary);
    free(one);
    free(two);
    slb_tracker_destroy(tracker);
}
END_TEST

START_TEST(a_shader_with_no_colour_output_comes_back_as_it_is)
{
    static const char *const shaders[] = {
        "void main() { } // depth only",
        "#version 330\nlayout(location = 1) out vec4 c; void main() { c = vec4(1); }"};
    slb_tracker *tracker = offline_tracker("3.3", "", EMULATE);
    slb_sources *wrapped = wrap_all(tracker, (slb_sources){.fragment = shaders[_i]},
                                    (const char *[]){"Blend 0 One One BlendOp 0 Overlay", NULL});
    ck_assert_str_eq(wrapped->fragment, shaders[_i]);
    ck_assert_ptr_null(wrapped->vertex);
    free(wrapped);
    slb_tracker_destroy(tracker);
}
END_TEST

START_TEST(a_described_device_predefines_its_extensions)
{
    slb_tracker *tracker =
        offline_tracker("OpenGL ES 2.0", _i ? "GL_OES_standard_derivatives" : "", EMULATE);
    slb_sources *wrapped = wrap_all(
        tracker,
        (slb_sources){.fragment =
                          "#ifdef GL_OES_standard_derivatives\nfloat marker;\n#endif\n" FRAGMENT},
        (const char *[]){OP("Overlay"), NULL});
    ck_assert((strstr(wrapped->fragment, "marker") != NULL) == _i);
    free(wrapped);
    slb_tracker_destroy(tracker);
}
END_TEST

static const struct {
    const char *vendor, *renderer, *version, *vertex;
    bool has_varying;
} places[] = {
    {"lima", "Mali400", "OpenGL ES 2.0 Mesa 22.3.6", VERTEX, true},
    {"Mesa", "Mali450", "OpenGL ES 2.0 Mesa 24.0.5", VERTEX, true},
    {"Qualcomm", "Adreno (TM) 320", "OpenGL ES 3.0", VERTEX, true},
    {"NVIDIA Corporation", "NVIDIA Tegra 3", "OpenGL ES 2.0", VERTEX, true},
    {"lima", "Mali400", "OpenGL ES 2.0 Mesa 22.3.6", "void main() { gl_PointSize = 8.0; }", false},
    {"Qualcomm", "Adreno (TM) 530", "OpenGL ES 3.2 V@415.0", VERTEX, true},
    {"Imagination Technologies", "PowerVR Rogue GE8320", "OpenGL ES 3.1", VERTEX, true},
    {"Google Inc.", "ANGLE (Qualcomm, Adreno (TM) 530, OpenGL ES 3.2)", "OpenGL ES 3.0", VERTEX,
     true},
    {"Google Inc.", "ANGLE (Intel, Vulkan 1.3)", "OpenGL ES 3.0", VERTEX, false},
    {"freedreno", "FD530", "OpenGL ES 3.1 Mesa 22.3.6", VERTEX, false},
    {"Broadcom", "VC4 V3D 2.1", "OpenGL ES 2.0 Mesa 22.3.6", VERTEX, false},
};

START_TEST(the_place_comes_by_a_varying_where_frag_coord_is_unfit)
{
    const slb_facts facts = {places[_i].version, places[_i].vendor, places[_i].renderer,
                             .fragment_highp = true};
    slb_tracker *tracker =
        slb_tracker_create(&(slb_tracker_desc){.offline = &facts, .on_unsupported = EMULATE}, NULL);
    slb_sources *wrapped = wrap_all(tracker, (slb_sources){places[_i].vertex, FRAGMENT},
                                    (const char *[]){OP("Overlay"), NULL});
    ck_assert((strstr(wrapped->fragment, "gl_FragCoord") == NULL) == places[_i].has_varying);
    ck_assert(places[_i].has_varying || strstr(wrapped->fragment, "gl_FragCoord.xy;"));
    ck_assert((strcmp(wrapped->vertex, places[_i].vertex) != 0) == places[_i].has_varying);
    free(wrapped);
    slb_tracker_destroy(tracker);
}
END_TEST

START_TEST(a_shader_that_leaves_no_unit_for_the_copy_is_refused)
{
    slb_tracker *tracker = offline_tracker("OpenGL ES 2.0", "", EMULATE);
    const slb_state state = parsed(OP("Overlay"));
    slb_error error;
    /* ES 2.0 has eight. */
    char *glsl = format_text(
        "uniform sampler2D images[%d]; void main() {\n"
        "for (int i = 0; i < %d; i++) gl_FragColor += texture2D(images[%d], vec2(0.0)); }",
        7 + _i, 7 + _i, 6 + _i);
    char *wrapped = slb_wrap_fragment(tracker, &state, glsl, &error);
    ck_assert(_i ? !wrapped && strstr(error.message, "every texture unit") : wrapped != NULL);
    free(wrapped);
    free(glsl);
    slb_tracker_destroy(tracker);
}
END_TEST

START_TEST(too_many_mixed_states_and_a_lack_of_memory_are_errors)
{
    slb_tracker *tracker = offline_tracker("OpenGL ES 2.0", "", EMULATE);
    const slb_sources sources = {VERTEX, "#define A(x) x\nA(" FRAGMENT ")"};
    slb_state states[17] = {0};
    slb_error error;
    for (size_t i = 0; i < COUNT(states); i++)
        slb_state_set_blend(&states[i], SLB_ALL_TARGETS,
                            &(slb_blend){.op_rgb = SLB_OP_COLOR_DODGE + i, .op_alpha = SLB_OP_MAX});
    ck_assert_ptr_null(slb_wrap_program(tracker, &sources, states, 17, &error));
    ck_assert_int_eq(error.code, SLB_ERROR_LIMIT);
    slb_sources *wrapped = NULL;
    size_t failures = 0;
    while (!wrapped) {
        watch_allocations(++failures);
        wrapped = slb_wrap_program(tracker, &sources, states, 16, &error);
        stop_watching_allocations();
        ck_assert(wrapped || error.code == SLB_ERROR_OUT_OF_MEMORY);
    }
    ck_assert_uint_gt(failures, 2);
    free(wrapped);
    slb_tracker_destroy(tracker);
}
END_TEST

Suite *wrap_suite(void)
{
    Suite *suite = suite_create("wrap");
    TCase *tests = add_case(suite, "wrap");
    add_table_test(tests, a_shader_that_cannot_be_wrapped_says_why, unwrappable);
    tcase_add_test(tests, a_built_in_output_is_not_taken_for_the_colour);
    tcase_add_test(tests, only_what_the_set_needs_is_written);
    tcase_add_loop_test(tests, a_shader_with_no_colour_output_comes_back_as_it_is, 0, 2);
    tcase_add_loop_test(tests, a_described_device_predefines_its_extensions, 0, 2);
    add_table_test(tests, the_place_comes_by_a_varying_where_frag_coord_is_unfit, places);
    tcase_add_loop_test(tests, a_shader_that_leaves_no_unit_for_the_copy_is_refused, 0, 2);
    tcase_add_test(tests, too_many_mixed_states_and_a_lack_of_memory_are_errors);
    return suite;
}
