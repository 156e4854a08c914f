/* Draws that overlap themselves, and what is left when coherence is given up. */
#include "test/layer/overlap.h"

enum {
    RESTART = 0xFFFF
};

static const GLushort shuffled[] = {3, 0, 7, 7, 7, 2, 9, 4, 4, 11, 1, 6, 10, 5, 8};
static const GLushort restarting[] = {0, 1, 2, 3,       4,       RESTART, 5, 6,
                                      7, 8, 9, RESTART, RESTART, 10,      2, 0};

static const GLenum modes[] = {GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN,
                               GL_LINES,     GL_LINE_STRIP,     GL_LINE_LOOP};

static void draw_arrays(GLenum mode)
{
    glDrawArrays(mode, 1, VERTEX_COUNT - 1);
}

static void draw_indices(GLenum mode, const GLushort *indices, size_t count)
{
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, (GLsizeiptr)(count * sizeof *indices), indices,
                 GL_STATIC_DRAW);
    glDrawElements(mode, (GLsizei)count - 1, GL_UNSIGNED_SHORT, (const void *)2);
    ck_assert_int_eq(get_integer(GL_ELEMENT_ARRAY_BUFFER_BINDING), buffer);
    glDeleteBuffers(1, &buffer);
}

static void draw_elements(GLenum mode)
{
    draw_indices(mode, shuffled, COUNT(shuffled));
}

static void draw_client_elements(GLenum mode)
{
    glDrawElements(mode, 9, GL_UNSIGNED_BYTE, (const GLubyte[]){8, 1, 5, 2, 2, 10, 0, 3, 7});
}

static void draw_with_restarts(GLenum mode)
{
    glEnable(GL_PRIMITIVE_RESTART_FIXED_INDEX);
    draw_indices(mode, restarting, COUNT(restarting));
    glDisable(GL_PRIMITIVE_RESTART_FIXED_INDEX);
}

/* The counting is done by the draws that it stands for, since zink gets a loop of several wrong. */
static void draw_several(GLenum mode)
{
    static const GLint firsts[] = {0, 9, 4};
    static const GLsizei counts[] = {6, 0, 7};
    if (get_integer(GL_BLEND_EQUATION_RGB) != GL_FUNC_ADD)
        ((PFNGLMULTIDRAWARRAYSEXTPROC)eglGetProcAddress("glMultiDrawArraysEXT"))(mode, firsts,
                                                                                 counts, 3);
    else
        for (size_t i = 0; i < COUNT(firsts); i++)
            glDrawArrays(mode, firsts[i], counts[i]);
}

static void draw_with_base_vertex(GLenum mode)
{
    glDrawElementsBaseVertex(mode, 6, GL_UNSIGNED_INT, (const GLuint[]){5, 1, 0, 2, 4, 3}, 3);
}

static void assert_overlaps(const stage *on, GLuint program, drawing *draw, GLenum mode)
{
    const int deepest = assert_coherent(on, program, draw, mode);
    ck_assert(deepest > 1 || glIsEnabled(GL_CULL_FACE) || mode == GL_LINES || mode == GL_TRIANGLES);
}

START_TEST(primitives_of_one_draw_see_each_other)
{
    stage on = stage_open(_i);
    const GLuint program = use_program(&on, MULTIPLY_ONLY);
    const bool is_es = on.row->api == EGL_OPENGL_ES_API;
    set_vertices(tangle, COUNT(tangle));
    for (size_t i = 0; i < 2 * COUNT(modes); i++) {
        const GLenum mode = modes[i / 2];
        (i % 2 ? glEnable : glDisable)(GL_CULL_FACE);
        if (_i == MALI_400 && mode < GL_TRIANGLES)
            continue;
        assert_overlaps(&on, program, draw_arrays, mode);
        assert_overlaps(&on, program, draw_elements, mode);
        if (on.row->version < 30)
            assert_overlaps(&on, program, draw_client_elements, mode);
        if (is_es && on.row->version >= 30)
            assert_overlaps(&on, program, draw_with_restarts, mode);
        if (!on.row->is_angle)
            assert_overlaps(&on, program, draw_several, mode);
        if (_i == COPYING_GL)
            assert_overlaps(&on, program, draw_with_base_vertex, mode);
    }
    assert_lacks(stage_messages(), "split");
    stage_close(&on);
}
END_TEST

static void draw_two_covers(void)
{
    set_vertices((const float[]){-1, -1, 3, -1, -1, 3, -1, -1, 3, -1, -1, 3}, 12);
    glDrawArrays(GL_TRIANGLES, 0, 6);
}

START_TEST(a_draw_that_cannot_be_split_is_made_whole_and_told_once)
{
    stage on = stage_open(SOFTPIPE_ES);
    use_program(&on, MULTIPLY_ONLY);
    glBlendEquation(GL_MULTIPLY);
    draw_two_covers();
    assert_pixel(3, 12, painted(SLB_OP_MULTIPLY, 2));
    ck_assert_str_eq(stage_messages(), "");
    GLuint command;
    glGenBuffers(1, &command);
    glBindBuffer(GL_DRAW_INDIRECT_BUFFER, command);
    glBufferData(GL_DRAW_INDIRECT_BUFFER, sizeof(GLuint[4]), (const GLuint[]){6, 1, 0, 0},
                 GL_STATIC_DRAW);
    glDrawArraysIndirect(GL_TRIANGLES, NULL);
    glDrawArraysIndirect(GL_TRIANGLES, NULL);
    assert_pixel(3, 12, painted(SLB_OP_MULTIPLY, 4));
    ck_assert_int_eq(count_in(stage_messages(), "an indirect draw cannot be split"), 1);
    stage_close(&on);
}
END_TEST

START_TEST(a_wrong_draw_has_the_drivers_error_and_draws_nothing)
{
    stage on = stage_open(SOFTPIPE_ES);
    use_program(&on, MULTIPLY_ONLY);
    glBlendEquation(GL_MULTIPLY);
    set_vertices(tangle, COUNT(tangle));
    glDrawArrays(GL_TRIANGLES, 0, -6);
    assert_gl_error(GL_INVALID_VALUE);
    glDrawArraysInstanced(GL_TRIANGLES, 0, 6, -2);
    assert_gl_error(GL_INVALID_VALUE);
    glDrawArrays(GL_TEXTURE_2D, 0, 6);
    assert_gl_error(GL_INVALID_ENUM);
    glDrawElements(GL_TRIANGLE_FAN, 6, GL_FLOAT, shuffled);
    assert_gl_error(GL_INVALID_ENUM);
    glDrawRangeElements(GL_TRIANGLES, 5, 1, 6, GL_UNSIGNED_SHORT, shuffled);
    assert_gl_error(GL_INVALID_VALUE);
    assert_pixel(8, 8, BACKDROP);
    stage_close(&on);
}
END_TEST

START_TEST(a_setting_trades_coherence_for_one_copy_a_draw)
{
    setenv("SLBLEND_LAYER_COPY_PER_DRAW", "1", 1);
    stage on = stage_open(SOFTPIPE_ES);
    use_program(&on, MULTIPLY_ONLY);
    glBlendEquation(GL_MULTIPLY);
    draw_two_covers();
    assert_pixel(3, 12, painted(SLB_OP_MULTIPLY, 1));
    draw_two_covers();
    assert_pixel(3, 12, painted(SLB_OP_MULTIPLY, 2));
    stage_close(&on);
}
END_TEST

START_TEST(without_coherence_a_pass_ends_at_the_barrier)
{
    stage on = stage_open(_i);
    const PFNGLBLENDBARRIERKHRPROC barrier =
        (PFNGLBLENDBARRIERKHRPROC)eglGetProcAddress("glBlendBarrierKHR");
    use_program(&on, ALL_EQUATIONS);
    glDisable(GL_BLEND_ADVANCED_COHERENT_KHR);
    glBlendEquation(GL_MULTIPLY);
    for (int pass = 1; pass <= 2; pass++) {
        barrier();
        for (int half = 0; half < 2; half++) {
            glBlendEquation(half ? GL_OVERLAY : GL_MULTIPLY);
            glViewport(half * SIDE / 2, 0, SIDE / 2, SIDE);
            draw_cover();
        }
        assert_pixel(3, 12, painted(SLB_OP_MULTIPLY, pass));
        assert_pixel(12, 3, painted(SLB_OP_OVERLAY, pass));
    }
    stage_close(&on);
}
END_TEST

/* The specification leaves the second draw's result open. Here it shows which copy was read. */
START_TEST(without_coherence_one_copy_serves_while_the_target_stays)
{
    stage on = stage_open(SOFTPIPE_ES);
    GLuint other;
    use_program(&on, MULTIPLY_ONLY);
    glDisable(GL_BLEND_ADVANCED_COHERENT_KHR);
    glBlendEquation(GL_MULTIPLY);
    draw_cover();
    draw_cover();
    assert_pixel(3, 12, painted(SLB_OP_MULTIPLY, 1));
    glGenTextures(1, &other);
    glBindTexture(GL_TEXTURE_2D, other);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 (const GLubyte[SIDE * SIDE * 4]){0});
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, other, 0);
    draw_cover();
    assert_pixel(3, 12, PAINT);
    stage_close(&on);
}
END_TEST

/* There gl_FragCoord has 16 bits, which cannot tell pixels apart past 1024. */
START_TEST(mali_400_blends_at_the_far_end_of_a_wide_target)
{
    stage on = stage_open(MALI_400);
    GLuint wide;
    glGenTextures(1, &wide);
    glBindTexture(GL_TEXTURE_2D, wide);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1920, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, wide, 0);
    glViewport(0, 0, 1920, 4);
    glClearColor(0, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_SCISSOR_TEST);
    glScissor(1901, 0, 1, 4);
    clear_target();
    glDisable(GL_SCISSOR_TEST);
    use_program(&on, MULTIPLY_ONLY);
    glBlendEquation(GL_MULTIPLY);
    draw_cover();
    for (int x = 1899; x < 1904; x++)
        assert_pixel(x, 1, x == 1901 ? painted(SLB_OP_MULTIPLY, 1) : PAINT);
    assert_lacks(stage_messages(), "destination");
    stage_close(&on);
}
END_TEST

Suite *coherence_suite(void)
{
    Suite *suite = suite_create("coherence");
    TCase *tests = add_case(suite, "coherence");
    add_row_test(tests, primitives_of_one_draw_see_each_other);
    add_row_test(tests, without_coherence_a_pass_ends_at_the_barrier);
    if (runs_on_angle)
        return suite;
    tcase_add_test(tests, a_draw_that_cannot_be_split_is_made_whole_and_told_once);
    tcase_add_test(tests, a_wrong_draw_has_the_drivers_error_and_draws_nothing);
    tcase_add_test(tests, a_setting_trades_coherence_for_one_copy_a_draw);
    tcase_add_test(tests, without_coherence_one_copy_serves_while_the_target_stays);
    tcase_add_test(tests, mali_400_blends_at_the_far_end_of_a_wide_target);
    return suite;
}
