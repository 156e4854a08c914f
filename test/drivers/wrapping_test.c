/* Shaders as people write them, wrapped for each route that the driver has, and drawn. */
#include <stdio.h>

#include "test/drivers/rows.h"

#define PRECISION "#ifdef GL_ES\nprecision highp float;\nprecision highp sampler2D;\n#endif\n"
#define OLD PRECISION "uniform sampler2D image; varying vec2 uv;\n"
#define NEW PRECISION "uniform sampler2D image; in vec2 uv;\n"
#define OLD_PIXEL "texture2D(image, uv)"
#define NEW_PIXEL "texture(image, uv)"

typedef enum age {
    OLD_GLSL,
    NEW_GLSL,
    ANY_GLSL,
    DESKTOP_120, /* with extensions that name an output */
    DESKTOP_130  /* where both kinds of output exist */
} age;

/* Each writes the texture. A %s stands for the #version line. */
static const struct shape {
    age dialect;
    const char *text;
} shapes[] = {
    // clang-format off
    {OLD_GLSL,
     OLD
     "void main(void) { gl_FragData [ 0 ] = " OLD_PIXEL "; } // no line end"},
    {OLD_GLSL,
     "/* #version 999\r\n"
     " main() */ // gl_FragData[1]\r\n"
     "  %s#ifdef GL_ES\n"
     "#extension GL_OES_standard_derivatives : enable\n"
     "#endif\n"
     OLD
     "void main();\n"
     "void paint() { gl_FragColor = " OLD_PIXEL "; }\n"
     "void main() { paint(); if (uv.x < -1.0) discard; if (uv.x < 2.0) return; gl_FragColor = vec4(1.0); }"},
    {OLD_GLSL,
     "%s" OLD
     "#define OUTPUT gl_FragColor\n"
     "#define ENTRY main\n"
     "#define s 1\n"
     "#define min(a, b) a\n"
     "#define rgb x\n"
     "uniform float d, texture;\n"
     "void ENTRY() { OUTPUT = vec4(0.0); OUTPUT += " OLD_PIXEL "; }"},
    {OLD_GLSL,
     "%s#define gl_FragColor gl_FragData[0]\n"
     "#if 0\n"
     "void f() {\n"
     "#elif 1\n"
     OLD
     "#ifdef X\n"
     "void main() {\n"
     "#else\n"
     "void main() {\n"
     "#endif\n"
     "gl_FragColor = " OLD_PIXEL "; }\n"
     "#endif\n"},
    {NEW_GLSL,
     "%s" NEW
     "void set(out vec4 c) { c = " NEW_PIXEL "; }\n"
     "struct Light { vec4 color; }; uniform Light light;\n"
     "layout(location = 0)\n"
     "  out mediump vec4 /* ; */ color;\n"
     "void main() { set(color); color += light.color; if (uv.x < 2.0) return; color = vec4(1); }"},
    {NEW_GLSL,
     "%s" NEW
     "layout(location = 1) out vec4 extra;\n"
     "layout(location = 0) out vec4 d;\n"
     "void main() { extra = vec4(1); d = " NEW_PIXEL "; }"},
    {NEW_GLSL,
     "%s" NEW
     "#define OUT layout(location = 0) out\n"
     "#define NAME result\n"
     "#if 0\n"
     "OUT vec4 other;\n"
     "#else\n"
     "OUT vec4 NAME;\n"
     "#endif\n"
     "#define gl_FragColor NAME\n"
     "void main() { gl_FragColor = " NEW_PIXEL "; }"},
    {NEW_GLSL,
     "%s#ifdef VERTEX\n"
     "#define VARYING out\n"
     "out vec2 unused;\n"
     "#else\n"
     "#define VARYING in\n"
     "#endif\n"
     PRECISION
     "#define RESULT layout(location = FIRST) out\n"
     "#define PARAMETER out\n"
     "#define FIRST 0\n"
     "#define SECOND 1\n"
     "#define SAMPLER(name) uniform sampler2D name;\n"
     "VARYING vec2 uv; layout(location = SECOND) out vec4 glow;\n"
     "SAMPLER(image) RESULT vec4 c; void main() { glow = c = " NEW_PIXEL "; }"},
    {NEW_GLSL,
     "%s" NEW
     "#define gl_FragColor c\n"
     "#define PART(of) of.main\n"
     "struct S { vec4 main; }; out vec4 gl_FragColor;\n"
     "vec4 pixel() { S s = S(" NEW_PIXEL "); return PART(s); }\n"
     "#define main inner\n"
     "void main() { gl_FragColor = pixel(); }\n"
     "#undef main\n"
     "void main() { inner(); }"},
    {ANY_GLSL,
     "%s" PRECISION
     "#if __VERSION__ >= 130\n"
     "in vec2 uv; out vec4 color;\n"
     "#define texture2D texture\n"
     "#else\n"
     "varying vec2 uv;\n"
     "#define color gl_FragColor\n"
     "#endif\n"
     "uniform sampler2D image;\n"
     "void main() { color = " OLD_PIXEL "; }"},
    {DESKTOP_130,
     "%s" NEW
     "#ifdef NAMED\n"
     "out vec4 color;\n"
     "#endif\n"
     "void main() { gl_FragColor = " NEW_PIXEL "; }"},
    {OLD_GLSL,
     "%s" OLD
     "#ifdef GL_ES\ninvariant gl_FragColor;\n#endif\nuniform float min, clamp, abs;\n"
     "void main() { gl_FragColor = " OLD_PIXEL " + gl_DepthRange.near + min + clamp + abs; }"},
    {OLD_GLSL,
     "%s#extension all : disable\n#ifdef GL_ES\n#pragma STDGL invariant(all)\n#endif\n" OLD
     "void main() { for (int i = 0; i < 1; i++) gl_FragData[i] = " OLD_PIXEL "; }"},
    {NEW_GLSL,
     "%s" NEW
     "#define LOC(n) layout(location = n)\n"
     "LOC(0) out vec4 o[4]; // a comment that goes on \\\n"
     "void main() {}\n"
     "void main() { o[0] = " NEW_PIXEL " + gl_DepthRange.near; }"},
    {NEW_GLSL,
     "%s" NEW
     "#if __VERSION__ < 130\n"
     "#define o gl_FragColor\n"
     "layout(location = 1) out vec4 dead;\n"
     "#else\n"
     "#define OUTPUT out vec4 o;\n"
     "#endif\n"
     "OUTPUT\n"
     "struct S { vec4 main; };\n"
     "void main() { S s; s.main = " NEW_PIXEL "; o = s.main; }"},
    {NEW_GLSL,
     "%s" NEW
     "#ifdef GL_ES\nlayout(location = 0)\n#else\nlayout(location = 0, index = 0)\n#endif\n"
     "out vec4 c; void main() { c = " NEW_PIXEL "; }"},
    {NEW_GLSL,
     "%s" NEW
     "invariant out vec4 c; void main() { c = " NEW_PIXEL "; }"},
    {NEW_GLSL,
     "%s" NEW
     "layout(location = 0) out vec4 c[gl_MaxDrawBuffers]; void main() { c[0] = " NEW_PIXEL "; }"},
    {DESKTOP_120,
     "%s#extension GL_ARB_explicit_attrib_location : require\n" OLD
     "layout(location = 0) out vec4 c; void main() { c = " OLD_PIXEL "; }"},
    {DESKTOP_120,
     "%s#extension GL_EXT_gpu_shader4 : enable\n" OLD
     "#ifdef GL_EXT_gpu_shader4\nvarying out vec4 c;\n#else\n#define c gl_FragColor\n#endif\n"
     "void main() { c = " OLD_PIXEL "; }"},
    /* As Unity writes one that may read the framebuffer. */
    {NEW_GLSL,
     "%s#ifdef GL_EXT_shader_framebuffer_fetch\n"
     "#extension GL_EXT_shader_framebuffer_fetch : enable\n"
     "#endif\n"
     NEW
     "#if GL_EXT_shader_framebuffer_fetch\n"
     "layout(location = 0) inout mediump vec4 SV_Target0;\n"
     "#else\n"
     "layout(location = 0) out mediump vec4 SV_Target0;\n"
     "#endif\n"
     "void main() { SV_Target0 = " NEW_PIXEL " * step(-1.0, SV_Target0.a); }"},
    {OLD_GLSL,
     "%s#ifdef GL_EXT_shader_framebuffer_fetch\n"
     "#extension GL_EXT_shader_framebuffer_fetch : enable\n"
     "#define LAST gl_LastFragData[0]\n"
     "#else\n"
     "#define LAST vec4(0.0)\n"
     "#endif\n"
     OLD
     "void main() { gl_FragColor = " OLD_PIXEL " * step(-1.0, LAST.a); }"},
    // clang-format on
};

static unsigned version_for(age dialect)
{
    const bool desktop = epoxy_is_desktop_gl();
    const unsigned modern = desktop ? 330 : 300;
    if (dialect == DESKTOP_130)
        return desktop && program_newest_glsl() >= 130 ? 130 : 0;
    if (dialect == DESKTOP_120)
        return desktop ? 120 : 0;
    if (dialect == OLD_GLSL)
        return desktop ? 120 : 100;
    if (program_newest_glsl() >= modern)
        return modern;
    return dialect == ANY_GLSL ? program_newest_glsl() : 0;
}

static char *wrap(const rig *bench, const slb_state *state, const char *format, unsigned version)
{
    char line[32];
    snprintf(line, sizeof line, "#version %u%s\n", version, version == 300 ? " es" : "");
    char *text = format_text(format, line);
    slb_error error;
    char *wrapped = slb_wrap_fragment(bench->tracker, state, text, &error);
    ck_assert_msg(wrapped, "%s: %s", error.message, text);
    free(text);
    return wrapped;
}

/* Returns false if the driver cannot take that route in that dialect. */
static bool force_route(rig *bench, const slb_state *state, slb_route route, unsigned version)
{
    return version > 0 && rig_force_route(bench, state, route, version);
}

START_TEST(every_shape_of_shader_draws_by_every_route)
{
    rig bench = rig_open(_i, emulating);
    const slb_state state = parsed("Blend One One BlendOp HardLight");
    for (const struct shape *shape = shapes; shape < shapes + COUNT(shapes); shape++) {
        const unsigned version = version_for(shape->dialect);
        for (slb_route route = SLB_ROUTE_ADVANCED_KHR; slb_route_name(route); route++) {
            if (!force_route(&bench, &state, route, version))
                continue;
            char *wrapped = wrap(&bench, &state, shape->text, version);
            diagnostic error;
            const GLuint program = program_link(version, wrapped, &error);
            ck_assert_msg(program, "%s\n%.2500s", error.message, wrapped);
            canvas_reset(&bench.canvas, bench.tracker);
            ck_assert_uint_eq(expect_drawn(&bench, &state, program, NULL), 0);
            free(wrapped);
        }
    }
    rig_close(&bench);
}
END_TEST

/*
 * Such a coordinate lies on the edge of a texel of the copy, where rounding can pick the neighbour.
 * The shader itself must still see whole numbers, or it paints a wrong colour.
 */
START_TEST(a_shader_with_integer_pixel_centres_reads_its_own_pixel)
{
    static const char text[] =
        "%slayout(pixel_center_integer) in vec4 gl_FragCoord;\n" NEW
        "out vec4 c; void main() { c = " NEW_PIXEL " + fract(gl_FragCoord.xyxy); }";
    rig bench = rig_open(_i, emulating);
    const slb_state state = parsed("Blend One One BlendOp Difference");
    /* As a float, the reciprocal of this height is too small, so many rows round down. */
    ck_assert(rig_use_canvas(&bench, (canvas_desc){.width = 32, .height = 41 * 64}));
    for (slb_route route = SLB_ROUTE_ADVANCED_KHR; slb_route_name(route); route++) {
        if (!force_route(&bench, &state, route, 330))
            continue;
        char *wrapped = wrap(&bench, &state, text, 330);
        diagnostic error;
        const GLuint program = program_link(330, wrapped, &error);
        ck_assert_msg(program, "%s", error.message);
        canvas_reset(&bench.canvas, bench.tracker);
        ck_assert_uint_eq(expect_drawn(&bench, &state, program, NULL), 0);
        free(wrapped);
    }
    rig_close(&bench);
}
END_TEST

START_TEST(only_a_live_problem_is_refused)
{
    rig bench = rig_open(_i, copying);
    const slb_state state = parsed("Blend One One BlendOp Overlay");
    for (int live = 0; live < 2; live++) {
        char *text = format_text(
            "void main() { gl_FragColor = vec4(1.0); }\n#if %d\nvoid slb_main() { slb_main(); "
            "}\n#endif\n",
            live);
        slb_error error;
        char *wrapped = slb_wrap_fragment(bench.tracker, &state, text, &error);
        ck_assert((wrapped == NULL) == live);
        ck_assert(!live || (error.line == 3 && strstr(error.message, "wrapped already")));
        free(wrapped);
        free(text);
    }
    rig_close(&bench);
}
END_TEST

START_TEST(a_discarded_fragment_leaves_the_destination)
{
    rig bench = rig_open(_i, emulating);
    const slb_state state = parsed("Blend One One BlendOp LogicalInvert");
    const slb_state nothing = parsed("ColorMask 0");
    const unsigned version = version_for(OLD_GLSL);
    char *wrapped = wrap(
        &bench, &state,
        "%s" OLD "void main() { gl_FragColor = vec4(1.0); if (uv.x < 2.0) discard; }", version);
    diagnostic error;
    const GLuint program = program_link(version, wrapped, &error);
    ck_assert_msg(program, "%s", error.message);
    canvas_reset(&bench.canvas, bench.tracker);
    expect_drawn(&bench, &state, program, &nothing);
    free(wrapped);
    rig_close(&bench);
}
END_TEST

/* ANGLE refuses to compile it. Mesa compiles it, and then fails the draw. */
START_TEST(an_old_shader_finds_its_route_unaided_beside_a_new_one)
{
    rig bench = rig_open(_i, emulating);
    const slb_state state = parsed("Blend One One BlendOp Overlay");
    diagnostic error;
    const GLuint native = canvas_program(&bench.canvas, bench.tracker, &state, &error);
    char *wrapped = wrap(&bench, &state, OLD "void main() { gl_FragColor = " OLD_PIXEL "; }", 0);
    const slb_plan plan = slb_tracker_plan(bench.tracker, &state);
    /* ANGLE's native route forbids overlap, and the first program still takes it. */
    ck_assert(plan.emulated && !(bench.row->angle_version && plan.may_overlap));
    const GLuint programs[] = {program_link(epoxy_is_desktop_gl() ? 110 : 100, wrapped, &error),
                               native};
    for (size_t i = 0; i < 2 * COUNT(programs); i++) {
        ck_assert_msg(programs[i % 2], "%s", error.message);
        canvas_reset(&bench.canvas, bench.tracker);
        ck_assert_uint_eq(expect_drawn(&bench, &state, programs[i % 2], NULL), 0);
    }
    free(wrapped);
    rig_close(&bench);
}
END_TEST

/* Mesa writes 0:12(5), and ANGLE 0:12:. */
static long line_of_error(const char *glsl, unsigned version)
{
    diagnostic error;
    ck_assert_uint_eq(program_link(version, glsl, &error), 0);
    assert_contains(error.message, "mistake");
    return strtol(strstr(error.message, "0:") + 2, NULL, 10);
}

START_TEST(the_compiler_reports_the_callers_own_line)
{
    static const struct shape broken[] = {
        {OLD_GLSL, OLD "void main() {\ngl_FragColor = mistake; }"},
        {OLD_GLSL,
         "\n%s#if 0\nfloat x;\n#endif\n" OLD "/*\r\n*/void main() { gl_FragColor = mistake; }"},
        {OLD_GLSL, "%s#line 40\n" OLD "void main() { gl_FragColor = mistake; }"},
        {NEW_GLSL, "%s" NEW "out\nvec4 c; void main() {\n\nc = mistake; }"},
    };
    rig bench = rig_open(_i, emulating);
    const slb_state state = parsed("Blend One One BlendOp Overlay");
    for (size_t i = 0; i < COUNT(broken); i++) {
        const unsigned version = version_for(broken[i].dialect);
        for (slb_route route = SLB_ROUTE_ADVANCED_KHR; slb_route_name(route); route++) {
            if (!force_route(&bench, &state, route, version))
                continue;
            char *plain = wrap(&bench, &(slb_state){0}, broken[i].text, version);
            char *wrapped = wrap(&bench, &state, broken[i].text, version);
            ck_assert_int_eq(line_of_error(wrapped, version), line_of_error(plain, version));
            free(plain);
            free(wrapped);
        }
    }
    rig_close(&bench);
}
END_TEST

/*
 * Every driver here has highp, so the test hides the macro that tells of it and forbids the word.
 */
START_TEST(what_is_added_compiles_without_highp)
{
    rig bench = rig_open(_i, emulating);
    for (slb_op op = SLB_OP_LOGICAL_XOR; op <= SLB_OP_HSL_HUE;
         op += SLB_OP_HSL_HUE - SLB_OP_LOGICAL_XOR) {
        const slb_state state = uniform_state(SLB_FACTOR_ONE, SLB_FACTOR_ONE, op);
        for (slb_route route = SLB_ROUTE_FETCH_EXT; slb_route_name(route); route++) {
            if (!force_route(&bench, &state, route, 100))
                continue;
            char *wrapped = wrap(&bench, &state, "void main() { gl_FragColor = vec4(0.5); }", 100);
            for (char *at = wrapped; (at = strstr(at, "GL_FRAGMENT_PRECISION_HIGH")) != NULL;)
                *at = 'X';
            for (char *at = wrapped; (at = strstr(at, "highp")) != NULL;)
                *at = 'X';
            diagnostic error;
            ck_assert_msg(program_link(100, wrapped, &error), "%s", error.message);
            free(wrapped);
        }
    }
    rig_close(&bench);
}
END_TEST

void add_wrapping_tests(TCase *tests, int row)
{
    add_row_test(tests, every_shape_of_shader_draws_by_every_route, row);
    add_row_test(tests, only_a_live_problem_is_refused, row);
    add_row_test(tests, a_discarded_fragment_leaves_the_destination, row);
    add_row_test(tests, the_compiler_reports_the_callers_own_line, row);
    if (rows[row].overlay_route == SLB_ROUTE_ADVANCED_KHR)
        add_row_test(tests, an_old_shader_finds_its_route_unaided_beside_a_new_one, row);
    if (rows[row].api == API_GL && rows[row].glsl_version >= 330)
        add_row_test(tests, a_shader_with_integer_pixel_centres_reads_its_own_pixel, row);
    if (rows[row].api == API_GLES)
        add_row_test(tests, what_is_added_compiles_without_highp, row);
}
