/* Desktop GL's display lists, and its calls that draw pixels. */
#include "test/layer/stage.h"

enum {
    GL_COMPILE = 0x1300,
    GL_COMPILE_AND_EXECUTE = 0x1301,
    GL_2_BYTES = 0x1407
};

#define CALL(name, ...) ((void (*)(__VA_ARGS__))eglGetProcAddress(#name))

static const row_id rows[] = {COPYING_GL, NATIVE_OLD_GL};

static void begin_list(GLuint name, GLenum mode)
{
    CALL(glNewList, GLuint, GLenum)(name, mode);
}

static void end_list(void)
{
    CALL(glEndList, void)();
}

static void call_list(GLuint name)
{
    CALL(glCallList, GLuint)(name);
}

static void compile_equation(GLuint name, GLenum equation)
{
    begin_list(name, GL_COMPILE);
    glBlendEquation(equation);
    end_list();
}

static void assert_draws(GLenum equation, slb_color expected)
{
    ck_assert_int_eq(get_integer(GL_BLEND_EQUATION_RGB), equation);
    clear_target();
    draw_cover();
    assert_pixel(3, 12, expected);
}

START_TEST(a_compiled_equation_waits_until_its_list_is_called)
{
    stage on = stage_open((int)rows[_i]);
    use_program(&on, ALL_EQUATIONS);
    compile_equation(1, GL_OVERLAY);
    compile_equation(2, GL_FUNC_ADD);
    begin_list(3, GL_COMPILE);
    glBlendEquationSeparate(GL_FUNC_ADD, GL_FUNC_ADD);
    glDisable(GL_BLEND_ADVANCED_COHERENT_KHR);
    end_list();
    ck_assert(glIsEnabled(GL_BLEND_ADVANCED_COHERENT_KHR));
    assert_draws(GL_FUNC_ADD, PAINT);
    for (GLuint leaver = 2; leaver <= 3; leaver++) {
        call_list(1);
        compile_equation(4, GL_FUNC_ADD);
        assert_draws(GL_OVERLAY, painted(SLB_OP_OVERLAY, 1));
        call_list(leaver);
        assert_draws(GL_FUNC_ADD, PAINT);
    }
    ck_assert(!glIsEnabled(GL_BLEND_ADVANCED_COHERENT_KHR));

    begin_list(1, GL_COMPILE_AND_EXECUTE);
    glBlendEquation(GL_DARKEN);
    end_list();
    assert_draws(GL_DARKEN, painted(SLB_OP_DARKEN, 1));
    call_list(2);
    call_list(1);
    CALL(glDeleteLists, GLuint, GLsizei)(2, 2);
    call_list(2);
    call_list(3);
    assert_draws(GL_DARKEN, painted(SLB_OP_DARKEN, 1));
    stage_close(&on);
}
END_TEST

START_TEST(lists_call_lists_and_push_and_pop)
{
    stage on = stage_open((int)rows[_i]);
    use_program(&on, ALL_EQUATIONS);
    begin_list(1, GL_COMPILE);
    CALL(glListBase, GLuint)(2);
    CALL(glCallLists, GLsizei, GLenum, const void *)(1, GL_2_BYTES, (GLubyte[]){1, 3});
    CALL(glPushAttrib, GLbitfield)(GL_COLOR_BUFFER_BIT);
    glBlendEquation(GL_LIGHTEN);
    end_list();
    compile_equation(2 + 256 + 3, GL_MULTIPLY);
    call_list(1);
    assert_draws(GL_LIGHTEN, painted(SLB_OP_LIGHTEN, 1));
    begin_list(2, GL_COMPILE);
    CALL(glPopAttrib, void)();
    end_list();
    assert_draws(GL_LIGHTEN, painted(SLB_OP_LIGHTEN, 1));
    call_list(2);
    assert_draws(GL_MULTIPLY, painted(SLB_OP_MULTIPLY, 1));
    stage_close(&on);
}
END_TEST

START_TEST(a_compiled_draw_holds_nothing_of_the_layers)
{
    stage on = stage_open((int)rows[_i]);
    use_program(&on, MULTIPLY_ONLY);
    glBlendEquation(GL_MULTIPLY);
    begin_list(1, GL_COMPILE);
    draw_cover();
    end_list();
    assert_pixel(3, 12, BACKDROP);
    glBlendEquation(GL_FUNC_ADD);
    call_list(1);
    assert_pixel(3, 12, PAINT);
    stage_close(&on);
}
END_TEST

START_TEST(the_user_is_told_that_pixels_are_drawn_without_the_equation)
{
    stage on = stage_open(COPYING_GL);
    use_program(&on, MULTIPLY_ONLY);
    glBlendEquation(GL_MULTIPLY);
    CALL(glDrawPixels, GLsizei, GLsizei, GLenum, GLenum, const void *)
    (1, 1, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[4]){0});
    assert_contains(stage_messages(), "pixels is drawn without its advanced equation");
    stage_close(&on);
}
END_TEST

Suite *lists_suite(void)
{
    Suite *suite = suite_create("lists");
    TCase *tests = add_case(suite, "lists");
    add_table_test(tests, a_compiled_equation_waits_until_its_list_is_called, rows);
    add_table_test(tests, lists_call_lists_and_push_and_pop, rows);
    add_table_test(tests, a_compiled_draw_holds_nothing_of_the_layers, rows);
    tcase_add_test(tests, the_user_is_told_that_pixels_are_drawn_without_the_equation);
    return suite;
}
