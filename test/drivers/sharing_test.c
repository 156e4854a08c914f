/* Living in a context with other code. */
#include <pthread.h>

#include "test/drivers/rows.h"

#define MIXED "Blend 0 One One Blend 1 DstColor Zero BlendOp 1 RevSub ColorMask RG 1"

START_TEST(unknown_is_not_off)
{
    rig bench = rig_open(_i, (slb_tracker_desc){0});
    expect_commands(&bench, "Blend Off");
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glColorMask(GL_FALSE, GL_TRUE, GL_TRUE, GL_TRUE);
    slb_error error;
    ck_assert(!slb_tracker_audit(bench.tracker, &error));
    assert_contains(error.message, "GL_BLEND of target 0 is GL_TRUE");
    slb_invalidate(bench.tracker);
    expect_commands(&bench, "Blend Off");
    rig_close(&bench);
}
END_TEST

START_TEST(a_state_comes_back_after_off)
{
    rig bench = rig_open(_i, (slb_tracker_desc){0});
    for (int round = 0; round < 2; round++) {
        expect_commands(&bench, "Blend SrcAlpha One BlendOp RevSub");
        expect_commands(&bench, "Blend Off");
    }
    rig_close(&bench);
}
END_TEST

START_TEST(targets_flattened_by_a_ui_library_are_restored)
{
    rig bench = rig_open(_i, (slb_tracker_desc){0});
    ck_assert(rig_use_canvas(&bench, (canvas_desc){.framebuffer = {.draw_buffers = 3}}));
    expect_commands(&bench, MIXED);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glBlendEquation(GL_FUNC_ADD);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    slb_invalidate(bench.tracker);
    expect_commands(&bench, MIXED);
    rig_close(&bench);
}
END_TEST

/*
 * A second tracker plays the host. It sends nothing for a repeat, so the pixels show what GL holds.
 */
START_TEST(a_guest_puts_the_hosts_state_back)
{
    rig bench = rig_open(_i, (slb_tracker_desc){0});
    slb_tracker *guest = slb_tracker_create(NULL, NULL);
    const slb_state visit = parsed("Blend Zero One BlendOp Multiply ColorMask A AlphaToMask On");
    if (bench.row->blends_per_target)
        ck_assert(rig_use_canvas(&bench, (canvas_desc){.framebuffer = {.draw_buffers = 3}}));
    expect_commands(&bench, "Blend SrcColor DstAlpha BlendOp Sub");
    expect_commands(&bench, MIXED);
    glBlendColor(0.25F, 0.5F, 0.75F, 1);

    slb_snapshot snapshot;
    ck_assert(slb_tracker_capture(guest, &snapshot));
    slb_apply(guest, &visit);
    glBlendColor(0, 0, 0, 0);
    ck_assert(slb_tracker_restore(guest, &snapshot));

    const uint64_t calls = slb_tracker_get_counters(bench.tracker)->calls;
    expect_commands(&bench, MIXED);
    ck_assert_uint_eq(slb_tracker_get_counters(bench.tracker)->calls, calls);
    GLfloat color[4];
    glGetFloatv(GL_BLEND_COLOR, color);
    ck_assert_float_eq(color[2], 0.75F);
    slb_tracker_destroy(guest);
    rig_close(&bench);
}
END_TEST

START_TEST(a_clear_reaches_masked_channels_and_the_mask_returns)
{
    rig bench = rig_open(_i, (slb_tracker_desc){0});
    expect_commands(&bench, "Blend Off");
    expect_commands(&bench, "ColorMask G");
    slb_tracker_open_masks(bench.tracker);
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    uint32_t pixel = 0;
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel);
    ck_assert_uint_eq(pixel, 0xFFFFFFFF);
    expect_commands(&bench, "ColorMask G");
    rig_close(&bench);
}
END_TEST

START_TEST(a_state_outlives_its_context)
{
    const slb_state state = parsed("Blend One One BlendOp Overlay");
    rig lost = rig_open(_i, copying);
    expect_blend(&lost, &state);
    canvas_close(&lost.canvas);
    headless_close(&lost.context);
    slb_tracker_abandon(lost.tracker);
    slb_error error;
    ck_assert_ptr_null(slb_tracker_create(NULL, &error));
    ck_assert_int_eq(error.code, SLB_ERROR_NO_CONTEXT);

    rig bench = rig_open(_i, copying);
    expect_blend(&bench, &state);
    rig_close(&bench);
}
END_TEST

static pthread_barrier_t in_step;

static void *draw_in_step(void *user)
{
    rig *bench = user;
    eglBindAPI(bench->row->api == API_GL ? EGL_OPENGL_API : EGL_OPENGL_ES_API);
    ck_assert(eglMakeCurrent(bench->context.display, EGL_NO_SURFACE, EGL_NO_SURFACE,
                             bench->context.context));
    rig_use_tracker(bench, emulating);
    for (unsigned round = 0; round < 36; round++) {
        const slb_op op = bench->row->api == API_GL ? round : 35 - round;
        const slb_state state = uniform_state(SLB_FACTOR_SRC_ALPHA, SLB_FACTOR_ONE, op);
        pthread_barrier_wait(&in_step);
        expect_blend(bench, &state);
    }
    rig_close(bench);
    return NULL;
}

START_TEST(gl_and_gles_work_side_by_side_on_two_threads)
{
    rig benches[2];
    pthread_t threads[2];
    pthread_barrier_init(&in_step, NULL, 2);
    for (int i = 0; i < 2; i++) {
        benches[i] = rig_open(i, emulating);
        eglMakeCurrent(benches[i].context.display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    }
    for (int i = 0; i < 2; i++)
        ck_assert_int_eq(pthread_create(&threads[i], NULL, draw_in_step, &benches[i]), 0);
    for (int i = 0; i < 2; i++)
        pthread_join(threads[i], NULL);
}
END_TEST

void add_sharing_tests(TCase *tests, int row)
{
    add_row_test(tests, unknown_is_not_off, row);
    add_row_test(tests, a_state_comes_back_after_off, row);
    if (rows[row].blends_per_target)
        add_row_test(tests, targets_flattened_by_a_ui_library_are_restored, row);
    add_row_test(tests, a_guest_puts_the_hosts_state_back, row);
    add_row_test(tests, a_clear_reaches_masked_channels_and_the_mask_returns, row);
    add_row_test(tests, a_state_outlives_its_context, row);
    if (row == 0)
        tcase_add_test(tests, gl_and_gles_work_side_by_side_on_two_threads);
}
