/* The lives of shaders and programs: relinking, deleting, and names that come back. */
#include "test/layer/stage.h"

static void assert_multiplies(void)
{
    clear_target();
    glBlendEquation(GL_MULTIPLY);
    draw_cover();
    assert_gl_error(GL_NO_ERROR);
    assert_pixel(3, 12, painted(SLB_OP_MULTIPLY, 1));
}

static void assert_unlinked(GLuint program)
{
    ck_assert(!of_program(program, GL_LINK_STATUS));
    ck_assert_int_eq(of_program(program, GL_ACTIVE_UNIFORMS), 0);
    ck_assert_int_eq(glGetUniformLocation(program, "color"), -1);
    assert_gl_error(GL_INVALID_OPERATION);
    glUseProgram(program);
    assert_gl_error(GL_INVALID_OPERATION);
}

START_TEST(a_program_in_use_goes_on_blending_after_a_failed_link)
{
    stage on = stage_open(_i);
    const GLuint good = compile_fragment(&on, ALL_EQUATIONS, "color");
    const GLuint program = link_fragment(&on, good);
    const GLuint holder = glCreateProgram();
    const GLuint bad = compile_fragment(&on, ALL_EQUATIONS, "colour");
    char log[200] = "";
    glAttachShader(holder, good);
    glDetachShader(program, good);
    glAttachShader(program, bad);
    glLinkProgram(program);
    glGetProgramInfoLog(program, sizeof log, NULL, log);
    ck_assert_str_ne(log, "");
    ck_assert_int_eq(of_program(program, GL_ATTACHED_SHADERS), 2);
    assert_unlinked(program);
    assert_multiplies();
    glBlendEquation(GL_FUNC_ADD);
    draw_cover();
    assert_pixel(3, 12, PAINT);

    glDetachShader(program, bad);
    glAttachShader(program, good);
    glLinkProgram(program);
    ck_assert(of_program(program, GL_LINK_STATUS));
    glUniform4f(glGetUniformLocation(program, "color"), PAINT.r, PAINT.g, PAINT.b, PAINT.a);
    assert_multiplies();
    stage_close(&on);
}
END_TEST

START_TEST(a_program_in_use_goes_on_blending_after_a_refused_binary)
{
    stage on = stage_open(HIDDEN_ES);
    const GLuint program = use_program(&on, MULTIPLY_ONLY);
    glProgramBinary(program, (GLenum)get_integer(GL_PROGRAM_BINARY_FORMATS), "stale", 5);
    assert_unlinked(program);
    assert_multiplies();
    stage_close(&on);
}
END_TEST

START_TEST(shaders_keep_their_qualifiers_while_many_others_come_and_go)
{
    stage on = stage_open(runs_on_angle ? ANGLE_BARE_3 : SOFTPIPE_ES);
    const GLuint program = use_program(&on, MULTIPLY_ONLY);
    const GLuint shader = compile_fragment(&on, MULTIPLY_ONLY, "color");
    for (int i = 0; i < 20; i++)
        glDeleteShader(compile_fragment(&on, MULTIPLY_ONLY, "color"));
    link_fragment(&on, shader);
    assert_multiplies();
    glUseProgram(program);
    assert_multiplies();
    stage_close(&on);
}
END_TEST

/* Mesa never gives out a program's name twice. */
START_TEST(a_new_program_has_nothing_of_the_last_one_with_its_name)
{
    stage on = stage_open(ANGLE_BARE_3);
    const GLuint old = use_program(&on, MULTIPLY_ONLY);
    glUseProgram(0);
    glDeleteProgram(old);
    GLuint program = 0;
    for (int i = 0; i < 10 && program != old; i++)
        program = glCreateProgram();
    ck_assert_uint_eq(program, old);
    ck_assert_int_eq(of_program(program, GL_ACTIVE_UNIFORMS), 0);
    ck_assert_int_eq(of_program(program, GL_ACTIVE_UNIFORM_MAX_LENGTH), 0);
    stage_close(&on);
}
END_TEST

#define EXT(name) ((__typeof__(name##EXT) *)eglGetProcAddress(#name "EXT"))

START_TEST(a_pipeline_of_the_extension_blends_on_es_3_0)
{
    stage on = stage_open(SOFTPIPE_ES_3_0);
    const char *vertex =
        "#version 300 es\nlayout(location = 0) in vec4 place;\n"
        "void main() { gl_Position = place; }";
    const char *fragment = "#version 300 es\n" MULTIPLY_ONLY
                           "uniform highp vec4 color; out highp vec4 result;\n"
                           "void main() { result = color; }";
    const GLuint program = EXT(glCreateShaderProgramv)(GL_FRAGMENT_SHADER, 1, &fragment);
    GLuint pipeline;
    EXT(glProgramUniform4f)
    (program, glGetUniformLocation(program, "color"), PAINT.r, PAINT.g, PAINT.b, PAINT.a);
    EXT(glGenProgramPipelines)(1, &pipeline);
    EXT(glBindProgramPipeline)(pipeline);
    EXT(glUseProgramStages)(pipeline, GL_FRAGMENT_SHADER_BIT, program);
    EXT(glUseProgramStages)
    (pipeline, GL_VERTEX_SHADER_BIT, EXT(glCreateShaderProgramv)(GL_VERTEX_SHADER, 1, &vertex));
    assert_multiplies();
    EXT(glBindProgramPipeline)(pipeline + 1);
    assert_gl_error(GL_INVALID_OPERATION);
    assert_multiplies();
    glBlendEquation(GL_FUNC_ADD);
    draw_cover();
    assert_pixel(3, 12, PAINT);
    stage_close(&on);
}
END_TEST

Suite *programs_suite(void)
{
    Suite *suite = suite_create("programs");
    TCase *tests = add_case(suite, "programs");
    add_row_test(tests, a_program_in_use_goes_on_blending_after_a_failed_link);
    tcase_add_test(tests, shaders_keep_their_qualifiers_while_many_others_come_and_go);
    if (runs_on_angle) {
        tcase_add_test(tests, a_new_program_has_nothing_of_the_last_one_with_its_name);
        return suite;
    }
    tcase_add_test(tests, a_program_in_use_goes_on_blending_after_a_refused_binary);
    tcase_add_test(tests, a_pipeline_of_the_extension_blends_on_es_3_0);
    return suite;
}
