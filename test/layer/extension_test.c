/* KHR_blend_equation_advanced as its specification has it. */
#include "test/layer/stage.h"

static const struct {
    GLenum token;
    slb_op op;
    const char *qualifier;
} equations[] = {
    {GL_MULTIPLY, SLB_OP_MULTIPLY, "multiply"},
    {GL_SCREEN, SLB_OP_SCREEN, "screen"},
    {GL_OVERLAY, SLB_OP_OVERLAY, "overlay"},
    {GL_DARKEN, SLB_OP_DARKEN, "darken"},
    {GL_LIGHTEN, SLB_OP_LIGHTEN, "lighten"},
    {GL_COLORDODGE, SLB_OP_COLOR_DODGE, "colordodge"},
    {GL_COLORBURN, SLB_OP_COLOR_BURN, "colorburn"},
    {GL_HARDLIGHT, SLB_OP_HARD_LIGHT, "hardlight"},
    {GL_SOFTLIGHT, SLB_OP_SOFT_LIGHT, "softlight"},
    {GL_DIFFERENCE, SLB_OP_DIFFERENCE, "difference"},
    {GL_EXCLUSION, SLB_OP_EXCLUSION, "exclusion"},
    {GL_HSL_HUE, SLB_OP_HSL_HUE, "hsl_hue"},
    {GL_HSL_SATURATION, SLB_OP_HSL_SATURATION, "hsl_saturation"},
    {GL_HSL_COLOR, SLB_OP_HSL_COLOR, "hsl_color"},
    {GL_HSL_LUMINOSITY, SLB_OP_HSL_LUMINOSITY, "hsl_luminosity"},
};

static void assert_equation_draws(size_t which)
{
    clear_target();
    glBlendEquation(equations[which].token);
    ck_assert_int_eq(get_integer(GL_BLEND_EQUATION_RGB), equations[which].token);
    ck_assert_int_eq(get_integer(GL_BLEND_EQUATION_ALPHA), equations[which].token);
    draw_cover();
    assert_pixel(3, 12, painted(equations[which].op, 1));
}

START_TEST(one_program_serves_every_equation_and_ordinary_blending)
{
    stage on = stage_open(_i);
    use_program(&on, ALL_EQUATIONS);
    glBlendFunc(GL_ZERO, GL_ONE);
    for (size_t i = 0; i < COUNT(equations); i++)
        assert_equation_draws(i);
    glDisable(GL_BLEND);
    draw_cover();
    assert_pixel(3, 12, PAINT);
    glEnable(GL_BLEND);
    glBlendEquation(GL_FUNC_ADD);
    clear_target();
    draw_cover();
    assert_pixel(3, 12, BACKDROP);
    assert_lacks(stage_messages(), "GL_INVALID");
    stage_close(&on);
}
END_TEST

START_TEST(a_qualifier_allows_its_own_equation_and_no_other)
{
    stage on = stage_open(_i);
    for (size_t i = 0; i < COUNT(equations); i++) {
        char *header =
            format_text(DIRECTIVE "layout(blend_support_%s) out;\n", equations[i].qualifier);
        glDeleteProgram(use_program(&on, header));
        free(header);
        assert_equation_draws(i);
        glBlendEquation(equations[(i + 1) % COUNT(equations)].token);
        draw_cover();
        assert_gl_error(GL_INVALID_OPERATION);
        assert_pixel(3, 12, painted(equations[i].op, 1));
    }
    ck_assert_int_eq(count_in(stage_messages(), "blend_support qualifier"), 1);
    stage_close(&on);
}
END_TEST

/* The library itself keeps a destination above 1, but the extension's ColorDodge cuts it. */
START_TEST(a_float_target_gets_the_formulas_of_the_specification)
{
    stage on = stage_open(SOFTPIPE_ES);
    GLuint buffer;
    GLfloat got[4];
    glGenRenderbuffers(1, &buffer);
    glBindRenderbuffer(GL_RENDERBUFFER, buffer);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA16F, SIDE, SIDE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, buffer);
    glClearBufferfv(GL_COLOR, 0, (GLfloat[]){2, 2, 2, 1});
    glUniform4f(glGetUniformLocation(use_program(&on, ALL_EQUATIONS), "color"), 0, 0, 0, 1);
    glEnable(GL_BLEND);
    glBlendEquation(GL_COLORDODGE_KHR);
    draw_cover();
    glReadPixels(3, 3, 1, 1, GL_RGBA, GL_FLOAT, got);
    ck_assert_float_eq_tol(got[0], 1, 0.01F);
    stage_close(&on);
}
END_TEST

START_TEST(both_names_are_listed_once)
{
    stage on = stage_open(_i);
    char *list = format_text(" ");
    for (GLint i = 0; on.row->version >= 30 && i < get_integer(GL_NUM_EXTENSIONS); i++) {
        char *longer = format_text("%s%s ", list, glGetStringi(GL_EXTENSIONS, (GLuint)i));
        free(list);
        list = longer;
    }
    char *whole =
        format_text("%s ", _i == SOFTPIPE_CORE ? list : (char *)glGetString(GL_EXTENSIONS));
    for (int i = on.row->version < 30; i < 2; i++) {
        ck_assert_int_eq(count_in(i ? whole : list, " GL_KHR_blend_equation_advanced "), 1);
        ck_assert_int_eq(count_in(i ? whole : list, " GL_KHR_blend_equation_advanced_coherent "),
                         1);
    }
    if (on.row->version >= 30) {
        ck_assert_ptr_null(glGetStringi(GL_EXTENSIONS, (GLuint)get_integer(GL_NUM_EXTENSIONS)));
        assert_gl_error(GL_INVALID_VALUE);
    }
    free(whole);
    free(list);
    stage_close(&on);
}
END_TEST

START_TEST(every_kind_of_query_knows_the_state)
{
    stage on = stage_open(_i);
    GLboolean truth = GL_FALSE;
    GLfloat real = 0;
    glGetBooleanv(GL_BLEND_ADVANCED_COHERENT_KHR, &truth);
    ck_assert(truth == GL_TRUE && glIsEnabled(GL_BLEND_ADVANCED_COHERENT_KHR));
    glDisable(GL_BLEND_ADVANCED_COHERENT_KHR);
    ck_assert(!glIsEnabled(GL_BLEND_ADVANCED_COHERENT_KHR));
    ck_assert_int_eq(get_integer(GL_BLEND_ADVANCED_COHERENT_KHR), 0);
    glBlendEquation(GL_OVERLAY);
    glGetFloatv(GL_BLEND_EQUATION_ALPHA, &real);
    glGetBooleanv(GL_BLEND_EQUATION_RGB, &truth);
    ck_assert(real == GL_OVERLAY && truth == GL_TRUE);

    glBlendEquationSeparate(GL_MULTIPLY, GL_MULTIPLY);
    assert_gl_error(GL_INVALID_ENUM);
    glBlendEquation(GL_TEXTURE_2D);
    assert_gl_error(GL_INVALID_ENUM);
    ck_assert_int_eq(get_integer(GL_BLEND_EQUATION_RGB), GL_OVERLAY);
    glBlendEquationSeparate(GL_FUNC_SUBTRACT, GL_FUNC_ADD);
    ck_assert_int_eq(get_integer(GL_BLEND_EQUATION_RGB), GL_FUNC_SUBTRACT);
    stage_close(&on);
}
END_TEST

START_TEST(the_separate_call_leaves_an_advanced_equation)
{
    stage on = stage_open(_i);
    use_program(&on, MULTIPLY_ONLY);
    assert_equation_draws(0);
    glBlendEquationSeparate(GL_FUNC_ADD, GL_FUNC_ADD);
    draw_cover();
    assert_pixel(3, 12, PAINT);
    stage_close(&on);
}
END_TEST

START_TEST(an_earlier_error_is_not_lost)
{
    stage on = stage_open(_i);
    use_program(&on, MULTIPLY_ONLY);
    glLineWidth(-1);
    assert_equation_draws(0);
    glBlendEquation(GL_SCREEN);
    draw_cover();
    assert_gl_error(GL_INVALID_VALUE);
    stage_close(&on);
}
END_TEST

START_TEST(without_a_qualifier_only_a_masked_draw_is_allowed)
{
    stage on = stage_open(_i);
    use_program(&on, "");
    glBlendEquation(GL_MULTIPLY);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    draw_cover();
    assert_gl_error(GL_NO_ERROR);
    glColorMask(GL_FALSE, GL_TRUE, GL_FALSE, GL_FALSE);
    draw_cover();
    assert_gl_error(GL_INVALID_OPERATION);
    use_program(&on, MULTIPLY_ONLY);
    draw_cover();
    assert_pixel(3, 12,
                 (slb_color){BACKDROP.r, painted(SLB_OP_MULTIPLY, 1).g, BACKDROP.b, BACKDROP.a});
    stage_close(&on);
}
END_TEST

static const row_id indexed_rows[] = {SOFTPIPE_ES, HIDDEN_ES, NATIVE_OLD_ES};

START_TEST(each_buffer_has_its_equation_and_a_second_buffer_is_an_error)
{
    stage on = stage_open((int)indexed_rows[_i]);
    const PFNGLBLENDEQUATIONIOESPROC set_equation =
        (PFNGLBLENDEQUATIONIOESPROC)eglGetProcAddress("glBlendEquationiOES");
    GLint value = 0;
    use_program(&on, ALL_EQUATIONS);
    set_equation(1, GL_DARKEN);
    glGetIntegeri_v(GL_BLEND_EQUATION_RGB, 1, &value);
    ck_assert(value == GL_DARKEN && get_integer(GL_BLEND_EQUATION_RGB) == GL_FUNC_ADD);
    set_equation(1000, GL_DARKEN);
    assert_gl_error(GL_INVALID_VALUE);
    draw_cover();
    assert_pixel(3, 12, PAINT);

    clear_target();
    set_equation(0, GL_OVERLAY);
    draw_cover();
    assert_pixel(3, 12, painted(SLB_OP_OVERLAY, 1));
    glDrawBuffers(2, (const GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});
    draw_cover();
    assert_gl_error(GL_INVALID_OPERATION);
    set_equation(0, GL_FUNC_ADD);
    draw_cover();
    assert_gl_error(GL_INVALID_OPERATION);
    assert_pixel(3, 12, painted(SLB_OP_OVERLAY, 1));
    glDisablei(GL_BLEND, 1);
    draw_cover();
    assert_pixel(3, 12, PAINT);
    stage_close(&on);
}
END_TEST

#define EXTENSION "#extension GL_KHR_blend_equation_advanced : "
#define QUALIFIER "layout(blend_support_multiply) out;\n"

static const struct {
    const char *header;
    bool compiles, multiplies;
} headers[] = {
    {EXTENSION "enable\n" QUALIFIER QUALIFIER, true, true},
    {EXTENSION "warn\n" QUALIFIER, true, true},
    {"# extension\tGL_KHR_blend_equation_advanced:require // yes\r\n" QUALIFIER, true, true},
    {DIRECTIVE "layout(blend_support_screen, blend_support_multiply) out;\n", true, true},
    {DIRECTIVE "#define MODE blend_support_multiply\nlayout(MODE) out;\n", true, true},
    {"#if GL_KHR_blend_equation_advanced == 1\n" MULTIPLY_ONLY "#endif\n", true, true},
    {"#ifndef GL_KHR_blend_equation_advanced\n#error\n#endif\n", true, false},
    {DIRECTIVE "/* " QUALIFIER "*/\n", true, false},
    {DIRECTIVE "#ifdef GL_NO_such_extension\n" QUALIFIER "#endif\n", true, false},
    {QUALIFIER, false, false},
    {EXTENSION "disable\n" QUALIFIER, false, false},
    {DIRECTIVE "#extension all : disable\n" QUALIFIER, false, false},
    {DIRECTIVE "layout(blend_support_nothing) out;\n", false, false},
    {DIRECTIVE "layout(blend_support_multiply) in;\n", false, false},
    {MULTIPLY_ONLY "#if\n", false, false},
    {MULTIPLY_ONLY "float broken = ;\n", false, false},
};

START_TEST(the_directive_the_macro_and_the_qualifiers_follow_glsl)
{
    stage on = stage_open(SOFTPIPE_ES);
    glBlendEquation(GL_MULTIPLY);
    for (size_t i = 0; i < COUNT(headers); i++) {
        const GLuint shader = compile_fragment(&on, headers[i].header, "color");
        GLint compiled = -1;
        glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
        ck_assert_msg(compiled == headers[i].compiles, "%s", headers[i].header);
        if (!compiled)
            continue;
        link_fragment(&on, shader);
        clear_target();
        draw_cover();
        assert_gl_error(headers[i].multiplies ? GL_NO_ERROR : GL_INVALID_OPERATION);
        assert_pixel(3, 12, painted(SLB_OP_MULTIPLY, headers[i].multiplies));
    }
    stage_close(&on);
}
END_TEST

START_TEST(a_compilers_message_has_the_applications_line)
{
    stage on = stage_open(SOFTPIPE_ES);
    char log[500] = "";
    glGetShaderInfoLog(compile_fragment(&on, ALL_EQUATIONS, "colour"), sizeof log, NULL, log);
    assert_contains(log, "0:7(");
    stage_close(&on);
}
END_TEST

START_TEST(a_pipeline_of_separate_programs_blends)
{
    stage on = stage_open(_i == 0 ? SOFTPIPE_ES : HIDDEN_ES);
    const char *vertex =
        "#version 310 es\nlayout(location = 0) in vec4 place;\n"
        "void main() { gl_Position = place; }";
    const char *fragment[] = {"#version 310 es\n", ALL_EQUATIONS,
                              "uniform highp vec4 color; out highp vec4 result;\n"
                              "void main() { result = color; }"};
    const GLuint program = glCreateShaderProgramv(GL_FRAGMENT_SHADER, 3, fragment);
    GLuint pipeline;
    glProgramUniform4f(program, glGetUniformLocation(program, "color"), PAINT.r, PAINT.g, PAINT.b,
                       PAINT.a);
    glGenProgramPipelines(1, &pipeline);
    glBindProgramPipeline(pipeline);
    glUseProgramStages(pipeline, GL_FRAGMENT_SHADER_BIT, program);
    glUseProgramStages(pipeline, GL_VERTEX_SHADER_BIT,
                       glCreateShaderProgramv(GL_VERTEX_SHADER, 1, &vertex));
    assert_equation_draws(2);
    glBlendEquation(GL_FUNC_ADD);
    draw_cover();
    assert_pixel(3, 12, PAINT);
    stage_close(&on);
}
END_TEST

START_TEST(old_desktop_gl_pushes_the_equation_and_draws_at_once)
{
    stage on = stage_open(COPYING_GL);
    use_program(&on, MULTIPLY_ONLY);
    glBlendEquation(GL_MULTIPLY);
    ((void (*)(GLbitfield))eglGetProcAddress("glPushAttrib"))(GL_COLOR_BUFFER_BIT);
    glBlendEquation(GL_FUNC_SUBTRACT);
    eglGetProcAddress("glPopAttrib")();
    ck_assert_int_eq(get_integer(GL_BLEND_EQUATION_RGB), GL_MULTIPLY);
    ((void (*)(GLenum))eglGetProcAddress("glBegin"))(GL_TRIANGLES);
    glVertexAttrib2f(0, -1, -1);
    glVertexAttrib2f(0, 3, -1);
    glVertexAttrib2f(0, -1, 3);
    eglGetProcAddress("glEnd")();
    assert_pixel(3, 12, painted(SLB_OP_MULTIPLY, 1));
    ((void (*)(GLint, GLint, GLint, GLint))eglGetProcAddress("glRecti"))(-1, -1, 1, 1);
    assert_pixel(3, 12, painted(SLB_OP_MULTIPLY, 2));
    ((void (*)(GLuint))eglGetProcAddress("glCallList"))(1);
    assert_contains(stage_messages(), "a display list is drawn without its advanced equation");
    stage_close(&on);
}
END_TEST

START_TEST(it_steps_in_only_where_the_drivers_own_is_absent_or_faulty)
{
    setenv("SLBLEND_LAYER_VERBOSE", "1", 1);
    stage on = stage_open(_i);
    use_program(&on, "");
    draw_cover();
    ck_assert_int_eq(count_in(stage_messages(), "slblend:"), 0);
    use_program(&on, MULTIPLY_ONLY);
    char *told = on.row->route ? format_text("is rewritten: route %s\n", on.row->route)
                               : format_text("is left to the driver\n");
    assert_contains(stage_messages(), told);
    free(told);
    stage_close(&on);
}
END_TEST

START_TEST(with_no_route_the_extension_is_not_offered)
{
    setenv("SLBLEND_DISABLE", "copy", 1);
    stage on = stage_open(SOFTPIPE_ES);
    assert_lacks((const char *)glGetString(GL_EXTENSIONS), "blend_equation_advanced");
    glBlendEquation(GL_MULTIPLY);
    assert_gl_error(GL_INVALID_ENUM);
    stage_enter(&on, stage_add_context(&on, EGL_NO_CONTEXT));
    glEnable(GL_BLEND_ADVANCED_COHERENT_KHR);
    assert_gl_error(GL_INVALID_ENUM);
    ck_assert_int_eq(count_in(stage_messages(), "the extension is not added"), 1);
    stage_close(&on);
}
END_TEST

Suite *extension_suite(void)
{
    Suite *suite = suite_create("extension");
    TCase *tests = add_case(suite, "extension");
    add_row_test(tests, one_program_serves_every_equation_and_ordinary_blending);
    add_brief_test(tests, a_qualifier_allows_its_own_equation_and_no_other);
    add_row_test(tests, both_names_are_listed_once);
    add_brief_test(tests, every_kind_of_query_knows_the_state);
    add_brief_test(tests, the_separate_call_leaves_an_advanced_equation);
    add_brief_test(tests, an_earlier_error_is_not_lost);
    add_brief_test(tests, without_a_qualifier_only_a_masked_draw_is_allowed);
    add_row_test(tests, it_steps_in_only_where_the_drivers_own_is_absent_or_faulty);
    if (runs_on_angle)
        return suite;
    add_table_test(tests, each_buffer_has_its_equation_and_a_second_buffer_is_an_error,
                   indexed_rows);
    tcase_add_test(tests, the_directive_the_macro_and_the_qualifiers_follow_glsl);
    tcase_add_test(tests, a_compilers_message_has_the_applications_line);
    tcase_add_loop_test(tests, a_pipeline_of_separate_programs_blends, 0, 2);
    tcase_add_test(tests, old_desktop_gl_pushes_the_equation_and_draws_at_once);
    tcase_add_test(tests, a_float_target_gets_the_formulas_of_the_specification);
    tcase_add_test(tests, with_no_route_the_extension_is_not_offered);
    return suite;
}
