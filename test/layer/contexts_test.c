/* Several contexts, share groups and threads. */
#include <pthread.h>

#include "test/layer/stage.h"

static void switch_to(const stage *on, EGLContext context)
{
    ck_assert(eglMakeCurrent(on->display, EGL_NO_SURFACE, EGL_NO_SURFACE, context));
}

START_TEST(contexts_share_programs_only_within_a_group_and_state_never)
{
    stage on = stage_open(_i);
    const GLuint program = use_program(&on, MULTIPLY_ONLY);
    glBlendEquation(GL_MULTIPLY);
    glDisable(GL_BLEND_ADVANCED_COHERENT_KHR);
    glFinish();

    stage_enter(&on, stage_add_context(&on, on.context));
    ck_assert(glIsEnabled(GL_BLEND_ADVANCED_COHERENT_KHR));
    glUseProgram(program);
    draw_cover();
    assert_pixel(3, 12, PAINT);
    glBlendEquation(GL_MULTIPLY);
    draw_cover();
    assert_pixel(3, 12, painted_over(PAINT, SLB_OP_MULTIPLY));

    stage_enter(&on, stage_add_context(&on, EGL_NO_CONTEXT));
    ck_assert_uint_eq(use_program(&on, DIRECTIVE "layout(blend_support_darken) out;\n"), program);
    glBlendEquation(GL_MULTIPLY);
    draw_cover();
    assert_gl_error(GL_INVALID_OPERATION);

    switch_to(&on, on.context);
    eglDestroyContext(on.display, on.context);
    draw_cover();
    assert_pixel(3, 12, painted(SLB_OP_MULTIPLY, 1));
    stage_close(&on);
}
END_TEST

/* glIsTexture would hide the layer's textures, but this query is the driver's alone. */
static int count_textures(void)
{
    const PFNGLGETOBJECTLABELKHRPROC get_label =
        (PFNGLGETOBJECTLABELKHRPROC)eglGetProcAddress("glGetObjectLabelKHR");
    int count = 0;
    for (GLuint name = 1; name < 100; name++) {
        get_label(GL_TEXTURE, name, 0, &(GLsizei){0}, NULL);
        count += glGetError() == GL_NO_ERROR;
    }
    return count;
}

START_TEST(a_destroyed_context_leaves_no_texture_in_its_group)
{
    stage on = stage_open(SOFTPIPE_ES);
    const GLuint program = use_program(&on, MULTIPLY_ONLY);
    EGLContext other = stage_add_context(&on, on.context);
    stage_enter(&on, other);
    const int before = count_textures();
    glUseProgram(program);
    glBlendEquation(GL_MULTIPLY);
    draw_cover();
    ck_assert_int_gt(count_textures(), before);
    switch_to(&on, _i ? on.context : EGL_NO_CONTEXT);
    eglDestroyContext(on.display, other);
    if (!_i)
        switch_to(&on, on.context);
    ck_assert_int_eq(count_textures(), before);
    stage_close(&on);
}
END_TEST

typedef struct worker {
    const stage *on;
    EGLContext context;
    GLuint program; /* 0 for one of its own */
    GLenum equation;
    slb_color expected;
} worker;

static void run_together(void *(*task)(void *), worker *workers, size_t count)
{
    pthread_t threads[4];
    for (size_t i = 0; i < count; i++)
        ck_assert_int_eq(pthread_create(&threads[i], NULL, task, &workers[i]), 0);
    for (size_t i = 0; i < count; i++)
        pthread_join(threads[i], NULL);
}

static void *work(void *user)
{
    const worker *self = user;
    stage_enter(self->on, self->context);
    glUseProgram(self->program ? self->program : use_program(self->on, ALL_EQUATIONS));
    glBlendEquation(self->equation);
    for (int i = 0; i < 100; i++) {
        clear_target();
        draw_cover();
        assert_pixel(3, 12, self->expected);
    }
    eglReleaseThread();
    return NULL;
}

START_TEST(threads_draw_at_once_with_one_program_and_with_their_own)
{
    stage on = stage_open(_i ? HIDDEN_ES : COPYING_GL);
    const GLuint program = use_program(&on, ALL_EQUATIONS);
    worker workers[] = {
        {&on, stage_add_context(&on, on.context), program, GL_OVERLAY, painted(SLB_OP_OVERLAY, 1)},
        {&on, stage_add_context(&on, on.context), program, GL_DARKEN, painted(SLB_OP_DARKEN, 1)},
        {&on, stage_add_context(&on, on.context), program, GL_FUNC_ADD, PAINT},
        {&on, stage_add_context(&on, EGL_NO_CONTEXT), 0, GL_LIGHTEN, painted(SLB_OP_LIGHTEN, 1)},
    };
    glFinish();
    run_together(work, workers, COUNT(workers));
    stage_close(&on);
}
END_TEST

/* Everything that a share group holds is made and unmade, in a context that comes and goes. */
static void *churn(void *user)
{
    const worker *self = user;
    for (int i = 0; i < 4; i++) {
        eglBindAPI(self->on->row->api);
        EGLContext context = stage_add_context(self->on, self->on->context);
        stage_enter(self->on, context);
        const GLuint program = use_program(self->on, ALL_EQUATIONS);
        GLuint texture;
        glBlendEquation(self->equation);
        glDisable(GL_BLEND_ADVANCED_COHERENT_KHR);
        glGenTextures(1, &texture);
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
        glAttachShader(program, compile_fragment(self->on, "", "colour"));
        glLinkProgram(program);
        draw_cover();
        assert_pixel(3, 12, self->expected);
        glDeleteTextures(1, &texture);
        glDeleteProgram(program);
        eglDestroyContext(self->on->display, context);
        eglReleaseThread();
    }
    return NULL;
}

START_TEST(threads_make_and_delete_contexts_and_objects_at_once)
{
    stage on = stage_open(COPYING_GL);
    worker workers[] = {
        {&on, .equation = GL_OVERLAY, .expected = painted(SLB_OP_OVERLAY, 1)},
        {&on, .equation = GL_DARKEN, .expected = painted(SLB_OP_DARKEN, 1)},
        {&on, .equation = GL_LIGHTEN, .expected = painted(SLB_OP_LIGHTEN, 1)},
    };
    run_together(churn, workers, COUNT(workers));
    stage_close(&on);
}
END_TEST

START_TEST(calls_without_a_context_do_nothing)
{
    stage on = stage_open(SOFTPIPE_ES);
    switch_to(&on, EGL_NO_CONTEXT);
    glBlendEquation(GL_MULTIPLY);
    glBlendBarrier();
    glDrawArrays(GL_TRIANGLES, 0, 3);
    ck_assert_ptr_null(glGetString(GL_EXTENSIONS));
    switch_to(&on, on.context);
    ck_assert_int_eq(get_integer(GL_BLEND_EQUATION_RGB), GL_FUNC_ADD);
    stage_close(&on);
}
END_TEST

Suite *contexts_suite(void)
{
    Suite *suite = suite_create("contexts");
    TCase *tests = add_case(suite, "contexts");
    add_brief_test(tests, contexts_share_programs_only_within_a_group_and_state_never);
    if (runs_on_angle)
        return suite;
    tcase_add_loop_test(tests, a_destroyed_context_leaves_no_texture_in_its_group, 0, 2);
    tcase_add_test(tests, calls_without_a_context_do_nothing);
    tests = add_case(suite, "threads");
    tcase_add_loop_test(tests, threads_draw_at_once_with_one_program_and_with_their_own, 0, 2);
    tcase_add_test(tests, threads_make_and_delete_contexts_and_objects_at_once);
    return suite;
}
