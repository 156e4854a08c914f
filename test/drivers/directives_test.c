/* Directives that only the driver can settle. Its own preprocessor gives the expected results. */
#include "test/drivers/rows.h"

#define INCLUDES "#extension GL_ARB_shading_language_include : require\n"
#define OVERLAY "Blend One One BlendOp Overlay"

/* A shader without #version is 1.00 or 1.10, which every row has. */
static char *wrapped(const rig *bench, const char *text, slb_error *error)
{
    const slb_state state = parsed(OVERLAY);
    return slb_wrap_fragment(bench->tracker, &state, text, error);
}

static GLuint linked(const char *text, diagnostic *error)
{
    return program_link(epoxy_is_desktop_gl() ? 110 : 100, text, error);
}

START_TEST(a_wrapped_shader_takes_the_branch_that_the_driver_takes)
{
    static const char *const conditions[] = {
        "0x80000000u > 0",
        "0x80000000u < 0",
        "4294967295 == -1",
        "2147483647 + 1 > 0",
        "65536 * 65536",
        "1 << 31 < 0",
        "-8 >> 1 == -4",
        "-1 >> 28 == 15",
        "-1 < 0u",
        "~0u == 0xFFFFFFFFu",
        "0x80000000 / 2 > __LINE__",
    };
    rig bench = rig_open(_i, copying);
    size_t held = 0;
    for (size_t i = 0; i < COUNT(conditions); i++) {
        char *text = format_text(
            "#if !(%s)\n#error\n#endif\nvoid main() { gl_FragColor = vec4(1); }", conditions[i]);
        slb_error error;
        diagnostic ignored;
        char *result = wrapped(&bench, text, &error);
        ck_assert_msg(result, "%s", error.message);
        const bool holds = linked(text, &ignored) != 0;
        ck_assert_msg(holds == (linked(result, &ignored) != 0), "%s", conditions[i]);
        held += holds;
        free(result);
        free(text);
    }
    ck_assert(held > 0 && held < COUNT(conditions));
    rig_close(&bench);
}
END_TEST

static void name_string(const char *name, const char *text)
{
    glNamedStringARB(GL_SHADER_INCLUDE_ARB, -1, name, -1, text);
}

START_TEST(a_shader_whose_main_is_included_draws)
{
    rig bench = rig_open(_i, copying);
    name_string("/lib/inputs.h", "uniform sampler2D image; varying vec2 uv;");
    name_string("/lib/empty.h", "");
    name_string("/lib/main.h",
                "#include \"inputs.h\"\n#include \"../../lib/empty.h\"\n"
                "void main() { gl_FragColor = PIXEL; }");
    slb_error error;
    char *result = wrapped(
        &bench, INCLUDES "#define PIXEL texture2D(image, uv)\n#include </lib/main.h>", &error);
    ck_assert_msg(result, "%s", error.message);
    diagnostic problem;
    const GLuint program = linked(result, &problem);
    ck_assert_msg(program, "%s\n%.2500s", problem.message, result);
    const slb_state state = parsed(OVERLAY);
    canvas_reset(&bench.canvas, bench.tracker);
    ck_assert_uint_eq(expect_drawn(&bench, &state, program, NULL), 0);
    free(result);

    ck_assert_ptr_null(wrapped(&bench, INCLUDES "#include </../absent.h>", &error));
    ck_assert_uint_eq(error.line, 2);
    rig_close(&bench);
}
END_TEST

START_TEST(the_compiler_reports_the_path_that_line_gives)
{
    static const char text[] = INCLUDES "#line 30 \"my file\"\nvoid main() { gl_FragColor = x; }";
    rig bench = rig_open(_i, copying);
    slb_error error;
    char *result = wrapped(&bench, text, &error);
    ck_assert_msg(result, "%s", error.message);
    diagnostic problem;
    ck_assert(!linked(result, &problem));
    /* Before GLSL 3.30, #line gives the number of its own line. */
    assert_contains(problem.message, "\"my file\":31");
    free(result);
    rig_close(&bench);
}
END_TEST

void add_directive_tests(TCase *tests, int row)
{
    add_row_test(tests, a_wrapped_shader_takes_the_branch_that_the_driver_takes, row);
    if (rows[row].api != API_GL)
        return;
    add_row_test(tests, a_shader_whose_main_is_included_draws, row);
    add_row_test(tests, the_compiler_reports_the_path_that_line_gives, row);
}
