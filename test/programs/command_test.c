/* slblend parse, trace, caps and profiles, end to end. */
#include <stdio.h>

#include "test/programs/verify_test.h"

#define OVERLAY "-e 'Blend One One BlendOp Overlay'"
#define OVERLAY_AND_ID "-e 'Blend 0 One One BlendOp 0 Overlay Blend 1 Off'"
#define NO_DRIVER "__EGL_VENDOR_LIBRARY_FILENAMES=/nonexistent "

/* By Overlay's formula, in the window and then in the render target. */
#define SDL_HALF " 206 157 189, 163 133 173, 181 157 189"
#define IN_SDL ", result 0:" SDL_HALF "," SDL_HALF

// clang-format off
static const struct {
    const char *command;
    int status;
    const char *out, *err;
} uses[] = {
    {"slblend --version", 0, "slblend " SLB_VERSION "\n", ""},
    {"slblend --help", 0, "Examples:", ""},
    {"slblend check --help", 0, "es3.1-aep", ""},
    {"slblend", 2, "", "Usage:"},
    {"slblend prase x", 2, "", "'prase'"},
    {"slblend parse", 2, "", "nothing to read"},
    {"slblend parse --png x y", 2, "", "unknown option '--png'"},
    {"slblend parse x --set _A", 2, "", "NAME=VALUE"},
    {"slblend trace x --api", 2, "", "missing after '--api'"},
    {"slblend trace x --unsupported=maybe", 2, "", "'maybe'"},
    {"slblend caps x", 2, "", "unexpected argument"},
    {"slblend parse cases/surface.shader", 0, "pass 0 (surface): Blend SrcAlpha OneMinusSrcAlpha ColorMask RGB\n", ""},
    {"slblend parse cases/decoys.shader", 0, "not resolved: 1 from UsePass\n  not resolved: the passes of Fallback \"Diffuse\"", ""},
    {"slblend parse cases/shift-jis.shader", 0, "Cases/半透明表", ""},
    {"cat cases/utf16.shader | slblend parse -", 0, "Blend OneMinusDstColor One", ""},
    {"cp cases/gbk.shader './-混 合' && slblend parse -- '-混 合'", 0, "-混 合: Shader", ""},
    {"slblend parse cases/invalid/csharp-name.shader cases/gbk.shader", 1, "Blend DstColor Zero", "cases/invalid/csharp-name.shader:5:21: error: unknown operation 'Subtract'; did you mean 'RevSub'? That is destination minus source, as in image editors; C#'s Subtract is 'Sub' [unknown-word]\n    5 |             BlendOp Subtract\n      |                     ^\n"},
    {"slblend parse cases/properties.shader", 0, "", ":14:27: warning: property '_SetAtRunTime'"},
    {"slblend parse shaders/particles.shader --set _SrcBlend=2 --set _DstBlend=SrcColor", 0, "Blend DstColor SrcColor", ""},
    {"slblend parse shaders/particles.shader --set _srcblend=2", 0, "Blend SrcAlpha One", "[unknown-property]"},
    {"slblend parse shaders/particles.shader --set _SrcBlend=11", 1, "", "'_SrcBlend' is 11"},
    {"slblend parse cases/properties.shader --set _Dst=0 --set _Mask=R --material cases/pairs.mat", 0, "pass 0: ColorMask R\n", ""},
    {"printf '\\0\\0\\0\\1' > b.mat; slblend parse cases/gbk.shader --material b.mat", 1, "", "Force Text"},
    {"slblend parse --json cases/gbk.shader --material absent", 1, "\"id\": \"unreadable\"", "absent: error"},
    {"slblend parse cases", 1, "", "is a folder"},
    {"slblend parse absent", 1, "", "absent: error: cannot read"},
    {"truncate -s 67108865 big; slblend parse big", 1, "", "64 MiB"},
    {"slblend parse - < /dev/zero", 1, "", "64 MiB"},
    {"slblend parse cases/gbk.shader > /dev/full", 1, "", "cannot write"},
    {"slblend trace --api gl shaders/glass.shader", 0, "\"Glint\": Blend One One\n    glBlendFuncSeparate(GL_ONE, GL_ONE, GL_ONE, GL_ONE)\n", ""},
    {"slblend trace --api gles -e 'Blend Off' -e 'Blend 1 One One'", 0, "glEnablei(GL_BLEND, 1)", ""},
    {"slblend trace --api gles --unsupported add -e 'Blend One One BlendOp LogicalOr'", 0, "LogicalOr becomes Add without", ""},
    {"SLBLEND_DISABLE=advanced,fetch slblend trace --unsupported emulate " OVERLAY, 0, "(emulated: copy", ""},
    {"SLBLEND_DISABLE=fast slblend trace " OVERLAY, 1, "", "'fast'"},
    {NO_DRIVER "slblend trace --profile es3.1-aep " OVERLAY, 0, "glBlendBarrierKHR()", ""},
    {"slblend trace --profile es3.0 -e 'Blend 1 One One'", 0, "! Blend 1 One One cannot be set", ""},
    {"slblend trace --json --profile es2 " OVERLAY, 0, "\"losses\": [\"BlendOp Overlay is skipped", ""},
    {"slblend trace --profile es3.0 --unsupported emulate " OVERLAY_AND_ID, 0, "(target 0: copy)\n    (target 1: blend)\n    (1 copy before each draw)\n", ""},
    {"slblend trace --json --api gles --unsupported emulate " OVERLAY_AND_ID, 0, "\"losses\": [], \"target_routes\": [\"fetch-ext\", \"blend\"], \"copied_targets\": []", ""},
    {"slblend trace --json --profile es3.0 --unsupported emulate -e 'Blend 1 One One'", 0, "\"losses\": [], \"target_routes\": [\"blend\", \"copy\"], \"copied_targets\": [1]", ""},
    {"slblend trace --json --api gles " OVERLAY, 0, "\"losses\": []", ""},
    {"slblend caps --profile gl3.3", 0, "per target, emulating: operations by copy, factors by copy, masks native\n", ""},
    {"SLBLEND_DISABLE=copy slblend caps --profile es3.0", 0, "emulating: operations unsupported, factors unsupported", ""},
    {"slblend caps", 0, "OpenGL 4.", ""},
    {"slblend caps --profile gl3.3", 0, "GL_ARB_draw_buffers_blend      no\n  GL_KHR_blend_equation_advanced no\n  GL_NV_blend_equation_advanced  no\n", ""},
    {"slblend caps --profile es2", 0, "emulated by copy, beyond ShaderLab: LinearDodge", ""},
    {"SLBLEND_DISABLE=copy slblend caps --profile es2", 0, "unsupported, beyond ShaderLab: LinearDodge", ""},
    {"slblend caps --json --profile es3.2 | sed '/vendor/s/slblend/ARM/' | slblend caps --profile -", 0, "but with emulation on, by factors: Screen Exclusion\n", ""},
    {"printf '%s' '{\"vendor\": \"\\u0000\"}' > p; slblend caps --profile p", 1, "", "JSON: a string holds \\u0000, which no driver's text can [bad"},
    {"printf '%s' '{\"\\u0000\": 1}' > p; slblend caps --profile p", 1, "", "JSON: a string holds \\u0000, which no driver's text can [bad"},
    {"slblend caps --profile es4", 1, "", "es2, es3.0"},
    {"slblend caps --profile raspberry-pi-9", 1, "", "`slblend profiles` lists"},
    {"slblend caps --profile 'Raspberry Pi4'", 1, "", "did you mean 'raspberry-pi-4'?"},
    {"slblend caps --profile Mali-400", 1, "", "did you mean 'mali400'?"},
    {NO_DRIVER "slblend caps --profile raspberry-pi-4", 0, "V3D 4.2", ""},
    {NO_DRIVER "slblend check --profile imx6q cases/advanced.shader", 1, "", "[lost-operation]"},
    {NO_DRIVER "slblend trace --profile rk3399 --unsupported emulate -e 'Blend One One BlendOp LogicalOr'", 0, "(emulated: fetch-ext", ""},
    {"slblend caps --json --profile gl2.1 > imx6q; slblend caps --profile imx6q", 0, "the least that gl2.1 allows", ""},
    {"mkdir imx6d; slblend caps --profile imx6d", 0, "GC2000", ""},
    {"echo > es3.2; slblend caps --profile es3.2", 0, "the least that es3.2 allows", ""},
    {NO_DRIVER "slblend profiles", 0, "V3D 4.2: raspberry-pi-4\n", ""},
    {"slblend profiles vc4", 2, "", "unexpected argument"},
    {"echo '{\"schema\": 1,' > p; slblend caps --profile p", 1, "", "p:2:1: error: the profile is not valid JSON"},
    {NO_DRIVER "slblend caps", 1, "", "the default display (does not initialise); on Debian or Ubuntu, install"},
    {NO_DRIVER "slblend verify", 1, "", "[no-context]"},
    {"TERM=xterm script -qec 'slblend caps --profile es2' /dev/null", 0, "\033[31mno\033[0m", ""},
    {"TERM=xterm NO_COLOR=1 script -qec 'slblend caps --profile es2' /dev/null", 0, "advanced no\r\n", ""},
    {"EGL_PLATFORM=surfaceless SLBLEND_DISABLE=advanced,fetch egl-overlay", 0, "by copy: 168 43 156 235, right", ""},
    {"EGL_PLATFORM=surfaceless MESA_GLES_VERSION_OVERRIDE=2.0 egl-overlay", 0, "by fetch-ext: 168 43 156 235, right", ""},
    {"SDL_RENDER_DRIVER=opengl sdl-renderer 2", 0, "opengl without a copy" IN_SDL, ""},
    {"SDL_RENDER_DRIVER=opengl SLBLEND_DISABLE=advanced,fetch sdl-renderer 2", 0, "opengl by copy" IN_SDL, ""},
    {"SDL_RENDER_DRIVER=opengles2 sdl-renderer 2", 0, "opengles2 without a copy" IN_SDL, ""},
    {"SDL_RENDER_DRIVER=opengles2 SLBLEND_DISABLE=advanced,fetch sdl-renderer 2", 0, "opengles2 by copy" IN_SDL, ""},
    {"sdl-shader shaders/particles.shader 2", 0, "204 153 153", ""},
    {"sprite-renderer 1", 0, "result 0, 0 copies, a pixel of the first frame 5 222 178", ""},
    {"SLBLEND_DISABLE=advanced,fetch sprite-renderer 1", 0, "result 0, 9 copies, a pixel of the first frame 5 222 178", ""},
};
// clang-format on

START_TEST(a_command_line_gives_its_status_and_its_text)
{
    const outcome done = run_expecting(uses[_i].status, uses[_i].command);
    assert_contains(done.out, uses[_i].out);
    assert_contains(done.err, uses[_i].err);
}
END_TEST

START_TEST(parse_prints_a_line_of_json_for_each_file_good_or_bad)
{
    const outcome done =
        run_expecting(1, "slblend parse --json cases/invalid/target-8.shader cases/targets.shader");
    json_t *bad = parse_json(done.out);
    json_t *good = parse_json(strchr(done.out, '\n'));
    json_t *expected = parse_json(
        "{\"blend\": true, \"src_rgb\": \"Zero\", \"dst_rgb\": \"OneMinusSrcAlpha\", "
        "\"src_alpha\": \"Zero\","
        "\"dst_alpha\": \"One\", \"op_rgb\": \"Add\", \"op_alpha\": \"Add\", \"color_mask\": "
        "\"RGBA\"}");
    assert_json_text(bad, "file", "cases/invalid/target-8.shader");
    assert_json_text(bad, "diagnostics.0.severity", "error");
    assert_json_text(bad, "diagnostics.0.id", "bad-target");
    ck_assert_int_eq(json_integer_value(json_at(bad, "diagnostics.0.column")), 19);
    assert_json_text(good, "shader", "Cases/Targets");
    ck_assert(json_equal(json_at(good, "passes.0.targets.1"), expected));
    ck_assert(json_is_null(json_at(good, "passes.0.name")) &&
              json_is_false(json_at(good, "passes.0.surface")));
    ck_assert_uint_eq(json_array_size(json_at(good, "passes.3.targets")), 8);
    assert_json_text(good, "passes.3.targets.7.color_mask", "");
    json_decref(json_pack("[ooo]", bad, good, expected));
}
END_TEST

START_TEST(no_byte_of_a_file_or_its_name_reaches_the_terminal_as_a_control)
{
    static const char *const commands[] = {
        "slblend parse a*", "slblend parse --json a*", "slblend check --profile es2 a*",
        "slblend check --json --profile es2 a*", "slblend trace --profile es2 a*"};
    write_file("a\033[2J\xFF",
               "Shader \"\033]0;x\a\xC2\x9B\x7F\" { SubShader { Pass { Name "
               "\"\033\xE2\x80\xAE\xE2\x80\xAC\" "
               "Blend One One "
               "BlendOp Max } ColorMask R /*\033[1m\xC2\x9B*/ } }");
    const outcome done = run_expecting(strstr(commands[_i], "check") != NULL, commands[_i]);
    const char *const streams[] = {done.out, done.err};
    for (size_t i = 0; i < COUNT(streams); i++) {
        ck_assert_ptr_null(strpbrk(streams[i], "\033\a\x7F\x9B\xFF\xAE"));
        ck_assert_uint_gt(strlen(streams[i]), 0);
    }
    if (_i == 1) {
        json_t *root = parse_json(done.out);
        assert_json_text(root, "shader", "\033]0;x\a\xC2\x9B\x7F");
        json_decref(root);
    }
}
END_TEST

START_TEST(a_saved_profile_is_judged_like_the_device_itself)
{
    json_t *live = parse_json(run_expecting(0, "slblend caps --json | tee saved.json").out);
    json_t *saved = parse_json(run_expecting(0, "iconv -t UTF-16 saved.json | " NO_DRIVER
                                                "slblend caps --json --profile -")
                                   .out);
    ck_assert(json_equal(live, saved));
    ck_assert_int_eq(json_integer_value(json_at(live, "schema")), 1);
    ck_assert_uint_eq(json_object_size(json_at(live, "ops")), 46);
    assert_json_text(live, "api", "gles");
    assert_json_text(live, "ops.Overlay.support", "native");
    assert_json_text(live, "ops.LogicalXor.support", "emulated");
    assert_json_text(live, "several_buffers.operations.route", "fetch-ext");
    assert_json_text(live, "several_buffers.factors.support", "native");
    json_t *weak =
        parse_json(run_expecting(0, "SLBLEND_DISABLE=copy slblend caps --json --profile es2").out);
    assert_json_text(weak, "ops.Max.support", "unsupported");
    ck_assert(json_is_null(json_at(weak, "several_buffers")));
    json_decref(json_pack("[ooo]", live, saved, weak));
}
END_TEST

static const char *const screens[] = {
    "slblend caps --api gles",
    "slblend caps --api gl",
    "slblend caps --profile es2",
    "slblend caps --profile gl2.1",
    "slblend caps --profile raspberry-pi-4",
    "slblend caps --profile mali400",
    "slblend caps --profile t720",
};

START_TEST(each_api_of_caps_fits_one_screen)
{
    const outcome done = run_expecting(0, screens[_i]);
    unsigned lines = 0;
    for (const char *line = done.out; *line; line = strchr(line, '\n') + 1, lines++)
        ck_assert(strcspn(line, "\n") <= 80 || lines == 0);
    ck_assert_uint_le(lines, 24);
    assert_lacks(done.out, "\033");
    for (slb_op op = 0; slb_op_name(op); op++)
        assert_contains(done.out,
                        strstr(slb_op_name(op), "Logical") ? "Logical* (all 16)" : slb_op_name(op));
}
END_TEST

START_TEST(caps_gives_the_route_with_emulation_and_without)
{
    json_t *root =
        parse_json(run_expecting(0,
                                 "slblend caps --json --profile es3.2 | sed "
                                 "'/vendor/s/slblend/ARM/' | slblend caps --json --profile -")
                       .out);
    assert_json_text(root, "ops.Overlay.support", "native");
    assert_json_text(root, "ops.Overlay.route", "advanced-khr");
    assert_json_text(root, "ops.Overlay.route_without_emulation", "advanced-khr");
    assert_json_text(root, "ops.Overlay.route_with_emulation", "copy");
    assert_json_text(root, "ops.Screen.route_with_emulation", "factors");
    assert_json_text(root, "ops.Divide.route", "copy");
    ck_assert(json_is_null(json_at(root, "ops.Divide.route_without_emulation")));
    ck_assert(json_is_false(json_at(root, "ops.HSLLuminosity.beyond_shaderlab")));
    ck_assert(json_is_true(json_at(root, "ops.LinearDodge.beyond_shaderlab")));
    json_decref(root);
}
END_TEST

START_TEST(every_name_that_profiles_lists_opens_that_device)
{
    json_t *root = parse_json(run_expecting(0, "slblend profiles --json").out);
    assert_json_text(root, "profiles.0.name", "es2");
    ck_assert(json_is_null(json_at(root, "profiles.0.mesa")));
    size_t index;
    size_t boards = 0;
    json_t *profile;
    json_array_foreach(json_at(root, "profiles"), index, profile)
    {
        json_t *names = json_at(profile, "boards");
        boards += json_array_size(names);
        json_array_append(names, json_at(profile, "name"));
        for (size_t i = 0; i < json_array_size(names); i++) {
            char *command = format_text("slblend caps --profile %s",
                                        json_string_value(json_array_get(names, i)));
            const outcome done = run_expecting(0, command);
            assert_contains(done.out, json_string_value(json_at(profile, "renderer")));
            if (!json_is_null(json_at(profile, "mesa")))
                assert_contains(done.out, json_string_value(json_at(profile, "mesa")));
            free(command);
        }
    }
    ck_assert_uint_gt(boards, 0);
    json_decref(root);
}
END_TEST

START_TEST(the_list_of_profiles_fits_80_columns)
{
    const outcome done = run_expecting(0, "slblend profiles");
    for (const char *line = done.out; *line; line = strchr(line, '\n') + 1)
        ck_assert_uint_le(strcspn(line, "\n"), 80);
}
END_TEST

Suite *command_suite(void)
{
    Suite *suite = suite_create("command");
    TCase *tests = add_shell_case(suite, "command");
    add_table_test(tests, a_command_line_gives_its_status_and_its_text, uses);
    tcase_add_test(tests, parse_prints_a_line_of_json_for_each_file_good_or_bad);
    tcase_add_loop_test(tests, no_byte_of_a_file_or_its_name_reaches_the_terminal_as_a_control, 0,
                        5);
    tcase_add_test(tests, a_saved_profile_is_judged_like_the_device_itself);
    add_table_test(tests, each_api_of_caps_fits_one_screen, screens);
    tcase_add_test(tests, caps_gives_the_route_with_emulation_and_without);
    tcase_add_test(tests, every_name_that_profiles_lists_opens_that_device);
    tcase_add_test(tests, the_list_of_profiles_fits_80_columns);
    add_verify_tests(suite);
    return suite;
}
