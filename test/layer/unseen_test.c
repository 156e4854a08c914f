/* Nothing that the layer adds shows in a query. */
#include "test/layer/stage.h"

START_TEST(shaders_and_uniforms_are_those_that_were_written)
{
    stage on = stage_open(_i);
    const GLuint shader = compile_fragment(&on, ALL_EQUATIONS, "color");
    const GLuint program = link_fragment(&on, shader);
    char text[1000] = "";
    GLint number = 0;
    GLenum type = 0;
    GLuint attached[4];
    glGetShaderSource(shader, sizeof text, NULL, text);
    glGetShaderiv(shader, GL_SHADER_SOURCE_LENGTH, &number);
    ck_assert_int_eq(number, (GLint)strlen(text) + 1);
    assert_contains(text, ALL_EQUATIONS);
    assert_lacks(text, "sll_");
    glGetAttachedShaders(program, COUNT(attached), &number, attached);
    ck_assert(number == 2 && (attached[0] == shader || attached[1] == shader));

    ck_assert_int_eq(of_program(program, GL_ACTIVE_UNIFORMS), 1);
    ck_assert_int_eq(of_program(program, GL_ACTIVE_UNIFORM_MAX_LENGTH), sizeof "color");
    glGetActiveUniform(program, 0, sizeof text, NULL, &number, &type, text);
    ck_assert_str_eq(text, "color");
    glGetActiveUniform(program, 1, sizeof text, NULL, &number, &type, text);
    assert_gl_error(GL_INVALID_VALUE);
    ck_assert_int_eq(glGetUniformLocation(program, "sll_copy"), -1);
    ck_assert_int_eq(glGetUniformLocation(program, "sll_draw[0]"), -1);
    stage_close(&on);
}
END_TEST

static void assert_uniform_named(GLuint program, GLint index, const char *expected)
{
    char name[100] = "";
    glGetProgramResourceName(program, GL_UNIFORM, (GLuint)index, sizeof name, NULL, name);
    ck_assert_str_eq(name, expected);
}

START_TEST(blocks_and_resources_number_uniforms_without_gaps)
{
    stage on = stage_open(SOFTPIPE_ES);
    const GLuint program = link_fragment(
        &on, compile_fragment(&on, ALL_EQUATIONS "uniform Block { highp vec4 member; };\n",
                              "color + member"));
    GLint values[3] = {0};
    GLuint indices[3] = {0};
    glGetProgramInterfaceiv(program, GL_UNIFORM, GL_ACTIVE_RESOURCES, &values[0]);
    glGetProgramInterfaceiv(program, GL_UNIFORM, GL_MAX_NAME_LENGTH, &values[1]);
    ck_assert(values[0] == 2 && values[1] == sizeof "member");
    glGetUniformIndices(program, 3, (const char *[]){"color", "member", "sll_copy"}, indices);
    ck_assert(indices[0] + indices[1] == 1 && indices[2] == GL_INVALID_INDEX);
    glGetActiveUniformsiv(program, 2, indices, GL_UNIFORM_BLOCK_INDEX, values);
    ck_assert(values[0] == -1 && values[1] == 0);
    glGetActiveUniformBlockiv(program, 0, GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES, values);
    assert_uniform_named(program, values[0], "member");
    glGetProgramResourceiv(program, GL_UNIFORM_BLOCK, 0, 2,
                           (const GLenum[]){GL_NUM_ACTIVE_VARIABLES, GL_ACTIVE_VARIABLES}, 3, NULL,
                           values);
    ck_assert_int_eq(values[0], 1);
    assert_uniform_named(program, values[1], "member");
    assert_uniform_named(program, (GLint)glGetProgramResourceIndex(program, GL_UNIFORM, "color"),
                         "color");
    ck_assert_uint_eq(glGetProgramResourceIndex(program, GL_UNIFORM, "sll_copy"), GL_INVALID_INDEX);
    ck_assert_int_eq(glGetProgramResourceLocation(program, GL_UNIFORM, "sll_copy"), -1);
    stage_close(&on);
}
END_TEST

START_TEST(blend_state_is_as_it_was_left)
{
    stage on = stage_open(_i);
    GLboolean mask[4];
    use_program(&on, ALL_EQUATIONS);
    glBlendFuncSeparate(GL_DST_COLOR, GL_SRC_ALPHA, GL_DST_ALPHA, GL_SRC_COLOR);
    glColorMask(GL_TRUE, GL_FALSE, GL_TRUE, GL_TRUE);
    for (int i = 0; i < 2; i++) {
        glBlendEquation(i ? GL_SCREEN : GL_HSL_COLOR);
        draw_cover();
        glGetBooleanv(GL_COLOR_WRITEMASK, mask);
        ck_assert(glIsEnabled(GL_BLEND) && mask[0] && !mask[1]);
        ck_assert_int_eq(get_integer(GL_BLEND_SRC_RGB), GL_DST_COLOR);
        ck_assert_int_eq(get_integer(GL_BLEND_DST_ALPHA), GL_SRC_COLOR);
    }
    stage_close(&on);
}
END_TEST

static GLuint bind_paint(GLenum target, GLint unit)
{
    const GLubyte texel[4] = {100, 150, 40, 190};
    GLuint texture;
    glActiveTexture(GL_TEXTURE0 + (GLuint)unit);
    glGenTextures(1, &texture);
    glBindTexture(target, texture);
    for (GLenum face = 0; face < (target == GL_TEXTURE_2D ? 1 : 6); face++)
        glTexImage2D(target == GL_TEXTURE_2D ? target : GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0,
                     GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
    return texture;
}

START_TEST(the_application_may_use_the_last_texture_units)
{
    stage on = stage_open(_i);
    const bool is_modern = strstr(on.row->glsl, "#version 3");
    const GLint units[] = {get_integer(GL_MAX_TEXTURE_IMAGE_UNITS) - 1,
                           get_integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS) - 1};
    const GLuint program =
        link_fragment(&on, compile_fragment(&on, MULTIPLY_ONLY "uniform sampler2D pictures[2];\n",
                                            is_modern ? "min(texture(pictures[0], vec2(0.5)), "
                                                        "texture(pictures[1], vec2(0.5)))"
                                                      : "min(texture2D(pictures[0], vec2(0.5)), "
                                                        "texture2D(pictures[1], vec2(0.5)))"));
    const GLuint textures[] = {bind_paint(GL_TEXTURE_2D, units[0]),
                               bind_paint(GL_TEXTURE_2D, units[1])};
    glUniform1iv(glGetUniformLocation(program, "pictures"), 2, units);
    glActiveTexture(GL_TEXTURE2);
    glBlendEquation(GL_MULTIPLY);
    draw_cover();
    draw_cover();
    assert_pixel(3, 12, painted(SLB_OP_MULTIPLY, 2));
    ck_assert_int_eq(get_integer(GL_ACTIVE_TEXTURE), GL_TEXTURE2);
    for (GLint unit = 0; unit <= units[1]; unit++) {
        glActiveTexture(GL_TEXTURE0 + (GLuint)unit);
        ck_assert_int_eq(get_integer(GL_TEXTURE_BINDING_2D), unit == units[1]   ? textures[1]
                                                             : unit == units[0] ? textures[0]
                                                                                : 0);
    }
    stage_close(&on);
}
END_TEST

START_TEST(the_applications_sampler_objects_stay_on_their_units)
{
    stage on = stage_open(runs_on_angle ? ANGLE_BARE_3 : SOFTPIPE_ES);
    const GLuint units = (GLuint)get_integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS);
    GLuint sampler;
    use_program(&on, MULTIPLY_ONLY);
    /* It asks for mipmaps, so the copy would read as black through it. */
    glGenSamplers(1, &sampler);
    for (GLuint unit = 0; unit < units; unit++)
        glBindSampler(unit, sampler);
    glBlendEquation(GL_MULTIPLY);
    draw_cover();
    assert_pixel(3, 12, painted(SLB_OP_MULTIPLY, 1));
    for (GLuint unit = 0; unit < units; unit++) {
        glActiveTexture(GL_TEXTURE0 + unit);
        ck_assert_int_eq(get_integer(GL_SAMPLER_BINDING), sampler);
    }
    stage_close(&on);
}
END_TEST

/* With a second context, the names that are picked are those of the first one's objects. */
START_TEST(the_application_may_pick_any_name_that_it_has_not_used)
{
    stage on = stage_open(runs_on_angle ? ANGLE_BARE_2 : _i % 2 ? SOFTPIPE_ES : MALI_400);
    const GLuint first = 2;
    const GLuint last = 12;
    const GLubyte red[4] = {255, 0, 0, 255};
    EGLContext picker = _i < 2 ? on.context : stage_add_context(&on, on.context);
    const GLuint own_framebuffer = (GLuint)get_integer(GL_FRAMEBUFFER_BINDING);
    use_program(&on, MULTIPLY_ONLY);
    glBlendEquation(GL_MULTIPLY);
    for (GLuint name = first; name <= last; name++) {
        ck_assert(eglMakeCurrent(on.display, EGL_NO_SURFACE, EGL_NO_SURFACE, on.context));
        glBindFramebuffer(GL_FRAMEBUFFER, own_framebuffer);
        clear_target();
        draw_cover();
        assert_pixel(3, 12, painted(SLB_OP_MULTIPLY, 1));
        ck_assert(eglMakeCurrent(on.display, EGL_NO_SURFACE, EGL_NO_SURFACE, picker));
        ck_assert(!glIsFramebuffer(name) && (name % 2 == 0 || !glIsTexture(name)));
        glBindTexture(GL_TEXTURE_2D, name);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, red);
        glBindFramebuffer(GL_FRAMEBUFFER, name);
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, name, 0);
        glFinish();
    }
    for (GLuint name = first; name <= last; name++) {
        glBindFramebuffer(GL_FRAMEBUFFER, name);
        assert_pixel(0, 0, (slb_color){1, 0, 0, 1});
    }
    stage_close(&on);
}
END_TEST

START_TEST(the_copys_sampler_does_not_collide_with_a_cube_map)
{
    stage on = stage_open(_i);
    const bool is_modern = strstr(on.row->glsl, "#version 3");
    const GLuint program =
        link_fragment(&on, compile_fragment(&on, MULTIPLY_ONLY "uniform samplerCube sky;\n",
                                            is_modern ? "texture(sky, vec3(1.0))"
                                                      : "textureCube(sky, vec3(1.0))"));
    const GLint sky = glGetUniformLocation(program, "sky");
    const GLint last = get_integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS) - 1;
    /* Each move takes the unit that was the highest free one. */
    const GLint units[] = {0, last, last - 1, last};
    for (size_t i = 0; i < COUNT(units); i++) {
        if (i == 3 && on.row->version == 31)
            glProgramUniform1i(program, sky, units[i]);
        else if (i == 2)
            glUniform1iv(sky, 1, &units[i]);
        else
            glUniform1i(sky, units[i]);
        bind_paint(GL_TEXTURE_CUBE_MAP, units[i]);
        clear_target();
        draw_cover();
        assert_pixel(3, 12, PAINT);
    }
    stage_close(&on);
}
END_TEST

START_TEST(the_vertex_stage_of_a_pipeline_may_use_the_last_texture_unit)
{
    const char *vertex =
        "#version 310 es\nlayout(location = 0) in vec4 place; uniform sampler2D picture;\n"
        "out vec4 color; void main() { gl_Position = place; color = texture(picture, vec2(0.5)); }";
    const char *fragment[] = {"#version 310 es\n", MULTIPLY_ONLY,
                              "in highp vec4 color; out highp vec4 result;\n"
                              "void main() { result = color; }"};
    stage on = stage_open(SOFTPIPE_ES);
    const GLint last = get_integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS) - 1;
    const GLuint program = glCreateShaderProgramv(GL_VERTEX_SHADER, 1, &vertex);
    GLuint pipeline;
    glProgramUniform1i(program, glGetUniformLocation(program, "picture"), last);
    bind_paint(GL_TEXTURE_2D, last);
    glGenProgramPipelines(1, &pipeline);
    glBindProgramPipeline(pipeline);
    glUseProgramStages(pipeline, GL_VERTEX_SHADER_BIT, program);
    glUseProgramStages(pipeline, GL_FRAGMENT_SHADER_BIT,
                       glCreateShaderProgramv(GL_FRAGMENT_SHADER, 3, fragment));
    glBlendEquation(GL_MULTIPLY);
    draw_cover();
    assert_pixel(3, 12, painted(SLB_OP_MULTIPLY, 1));
    stage_close(&on);
}
END_TEST

static const row_id binary_rows[] = {HIDDEN_ES, NONCOHERENT_FETCH, NATIVE_ES, ZINK_OLD_ES};

START_TEST(a_binary_keeps_its_qualifiers_and_its_secrets)
{
    stage on = stage_open(runs_on_angle ? ANGLE_NATIVE : (int)binary_rows[_i]);
    const GLuint first = use_program(&on, MULTIPLY_ONLY);
    const GLint size = of_program(first, GL_PROGRAM_BINARY_LENGTH);
    char *binary = allocate((size_t)size);
    GLsizei length = 0;
    GLenum format = 0;
    glGetProgramBinary(first, size - 1, &length, &format, binary);
    assert_gl_error(GL_INVALID_OPERATION);
    glGetProgramBinary(first, size, &length, &format, binary);
    ck_assert_int_eq(length, size);

    stage_enter(&on, stage_add_context(&on, EGL_NO_CONTEXT));
    const GLuint program = glCreateProgram();
    glProgramBinary(program, format, binary, 5);
    ck_assert(!of_program(program, GL_LINK_STATUS));
    glProgramBinary(program, format, binary, length);
    ck_assert_int_eq(of_program(program, GL_ACTIVE_UNIFORMS), 1);
    glUseProgram(program);
    glUniform4f(glGetUniformLocation(program, "color"), PAINT.r, PAINT.g, PAINT.b, PAINT.a);
    glBlendEquation(GL_MULTIPLY);
    draw_cover();
    assert_pixel(3, 12, painted(SLB_OP_MULTIPLY, 1));
    glBlendEquation(GL_SCREEN);
    draw_cover();
    assert_gl_error(GL_INVALID_OPERATION);
    free(binary);
    stage_close(&on);
}
END_TEST

Suite *unseen_suite(void)
{
    Suite *suite = suite_create("unseen");
    TCase *tests = add_case(suite, "unseen");
    add_brief_test(tests, shaders_and_uniforms_are_those_that_were_written);
    add_brief_test(tests, blend_state_is_as_it_was_left);
    add_brief_test(tests, the_application_may_use_the_last_texture_units);
    tcase_add_test(tests, the_applications_sampler_objects_stay_on_their_units);
    tcase_add_loop_test(tests, the_application_may_pick_any_name_that_it_has_not_used, 0, 4);
    add_brief_test(tests, the_copys_sampler_does_not_collide_with_a_cube_map);
    tcase_add_loop_test(tests, a_binary_keeps_its_qualifiers_and_its_secrets, 0,
                        runs_on_angle ? 1 : (int)COUNT(binary_rows));
    if (runs_on_angle)
        return suite;
    tcase_add_test(tests, blocks_and_resources_number_uniforms_without_gaps);
    tcase_add_test(tests, the_vertex_stage_of_a_pipeline_may_use_the_last_texture_unit);
    return suite;
}
