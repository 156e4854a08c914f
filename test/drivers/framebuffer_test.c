/* Targets and draws that are not plain. */
#include "test/drivers/board.h"
#include "test/drivers/spy.h"

typedef struct scene {
    rig bench;
    slb_tracker *tracker;
    board target;
    slb_state multiply;
} scene;

/* A 64x64 target that is cleared to steel, and that the tracker has not been told of. */
static scene scene_open(int row, slb_tracker_desc desc)
{
    desc.get_proc = spy_get_proc;
    scene opened = {rig_open(row, desc), .multiply = parsed(MULTIPLY)};
    opened.tracker = opened.bench.tracker;
    ck_assert(board_open(&opened.target, (board_desc){0}));
    slb_tracker_set_framebuffer(opened.tracker, NULL);
    clear_to(opened.tracker, steel);
    return opened;
}

static void scene_close(scene *done)
{
    glUseProgram(0);
    rig_close(&done->bench);
}

static slb_result multiply(const scene *on, const slb_rect *bounds)
{
    return draw_flat(on->tracker, &on->multiply, flat_program(on->tracker, &on->multiply, 1),
                     orange, bounds);
}

static void assert_reason(const scene *on, slb_result bit, const char *reason)
{
    slb_loss loss;
    ck_assert(slb_tracker_explain(on->tracker, &on->multiply, bit, &loss));
    assert_contains(loss.reason, reason);
}

START_TEST(a_told_size_keeps_the_copy_small_under_any_viewport)
{
    slb_tracker_desc desc = copying;
    desc.trusts_caller = true;
    scene on = scene_open(_i, desc);
    const driver_row *row = on.bench.row;
    /* ES 2.0 without extensions has no renderbuffer of RGBA8. */
    const int kinds = row->multisampled_boards ? 3 : row->bare ? 1 : 2;
    for (int kind = 0; kind < kinds; kind++) {
        ck_assert(board_open(&on.target,
                             (board_desc){.is_renderbuffer = kind > 0, .samples = kind / 2 * 4}));
        slb_kept_framebuffer kept;
        clear_to(on.tracker, steel);
        glViewport(0, 0, 4096, 4096);
        ck_assert(slb_tracker_read_framebuffer(on.tracker) &&
                  slb_tracker_keep_framebuffer(on.tracker, &kept));
        kept.width = kept.height = 64;
        ck_assert(slb_tracker_use_framebuffer(on.tracker, &kept));
        ck_assert_uint_eq(multiply(&on, NULL) & ~SLB_INEXACT_SAMPLES, 0);
        assert_color(board_pixel(&on.target, 63, 63), brown);
    }
    ck_assert_int_eq(spy.largest_texture, 64 * 64);
    scene_close(&on);
}
END_TEST

START_TEST(bounds_far_past_the_viewport_do_not_make_a_large_texture)
{
    scene on = scene_open(_i, copying);
    ck_assert_uint_eq(multiply(&on, &(slb_rect){0, 0, 100000, 32}), 0);
    clear_to(on.tracker, steel);
    ck_assert_uint_eq(multiply(&on, &(slb_rect){0, 0, 32, 100000}), 0);
    assert_color(board_pixel(&on.target, 31, 63), brown);
    /* The viewport, and half of the largest point that these drivers draw. */
    ck_assert_int_le(spy.largest_texture, (128 + 1024) * (128 + 1024));
    ck_assert_uint_eq(spy.reads, 0);
    scene_close(&on);
}
END_TEST

START_TEST(new_samples_under_old_names_are_noticed)
{
    scene on = scene_open(_i, copying);
    ck_assert(board_open(&on.target, (board_desc){.is_renderbuffer = true, .samples = 4}));
    glBindRenderbuffer(GL_RENDERBUFFER, on.target.storage);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 64, 64);
    ck_assert(slb_tracker_read_framebuffer(on.tracker));
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGBA8, 64, 64);
    clear_to(on.tracker, steel);
    ck_assert_uint_eq(multiply(&on, NULL), SLB_INEXACT_SAMPLES);
    assert_color(board_pixel(&on.target, 5, 5), brown);
    slb_tracker_read_framebuffer(on.tracker);
    scene_close(&on);
}
END_TEST

START_TEST(a_new_depth_under_old_names_is_noticed)
{
    scene on = scene_open(_i, copying);
    ck_assert(board_open(&on.target, (board_desc){.is_renderbuffer = true}));
    glBindRenderbuffer(GL_RENDERBUFFER, on.target.storage);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA4, 64, 64);
    ck_assert(slb_tracker_read_framebuffer(on.tracker));
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 64, 64);
    /* Four bits cannot hold this. */
    clear_to(on.tracker, (slb_color){0.43F, 0.63F, 0.83F, 1});
    ck_assert_uint_eq(multiply(&on, NULL), 0);
    assert_color(board_pixel(&on.target, 5, 5), ((slb_color){0.344F, 0.252F, 0.166F, 1}));
    slb_tracker_read_framebuffer(on.tracker);
    scene_close(&on);
}
END_TEST

START_TEST(a_failed_allocation_is_told_and_the_next_draw_is_right)
{
    scene on = scene_open(_i, copying);
    ck_assert_uint_eq(multiply(&on, NULL), 0);
    ck_assert(board_open(&on.target, (board_desc){.width = 200}));
    spy.fails_next_allocation = true;
    ck_assert_uint_eq(multiply(&on, NULL), SLB_LOST_DESTINATION);
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
    assert_reason(&on, SLB_LOST_DESTINATION, "could not make a texture");
    clear_to(on.tracker, steel);
    glEnable(0);
    ck_assert_uint_eq(multiply(&on, NULL), 0);
    ck_assert_msg(glGetError() == GL_INVALID_ENUM, "the caller's own error was swallowed");
    assert_color(board_pixel(&on.target, 199, 63), brown);
    scene_close(&on);
}
END_TEST

START_TEST(bounds_may_reach_past_the_viewport)
{
    scene on = scene_open(_i, copying);
    const GLuint program = flat_program(on.tracker, &on.multiply, 1);
    glViewport(0, 0, 16, 16);
    glUseProgram(program);
    glUniform4f(glGetUniformLocation(program, "color"), orange.r, orange.g, orange.b, 1);
    slb_apply(on.tracker, &on.multiply);
    /* Bounds this wide are cut, but not to less than the widest point can reach. */
    ck_assert_uint_eq(slb_prepare_draw(on.tracker, program, &(slb_rect){0, 0, 4000, 40}), 0);
    /* This stands for a wide line, a large point or another viewport, which drivers clip unalike.
     */
    glViewport(0, 0, 40, 40);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    assert_color(board_pixel(&on.target, 39, 39), brown);
    scene_close(&on);
}
END_TEST

START_TEST(a_source_above_1_is_clamped_on_every_route)
{
    scene on = scene_open(_i, emulating);
    const GLuint program = flat_program(on.tracker, &on.multiply, 1);
    ck_assert_uint_eq(
        draw_flat(on.tracker, &on.multiply, program, (slb_color){1.5F, 0.5F, -0.3F, 1}, NULL), 0);
    assert_color(board_pixel(&on.target, 5, 5), ((slb_color){steel.r, steel.g / 2, 0, 1}));
    const board_format floats = {GL_RGBA16F, GL_RGBA, GL_FLOAT};
    if (board_open(&on.target, (board_desc){&floats})) {
        clear_to(on.tracker, steel);
        ck_assert_uint_eq(
            draw_flat(on.tracker, &on.multiply, program, (slb_color){1.5F, 0.5F, 3, 1}, NULL), 0);
        assert_color(board_pixel(&on.target, 5, 5),
                     ((slb_color){steel.r * 1.5F, steel.g / 2, steel.b * 3, 1}));
    }
    scene_close(&on);
}
END_TEST

START_TEST(a_new_binding_is_noticed)
{
    scene on = scene_open(_i, copying);
    const GLuint program = flat_program(on.tracker, &on.multiply, 1);
    const slb_rect bounds = {0, 0, 64, 64};
    ck_assert(slb_tracker_read_framebuffer(on.tracker));
    draw_flat(on.tracker, &on.multiply, program, orange, &bounds);

    ck_assert(board_open(&on.target, (board_desc){&board_formats[1]}));
    clear_to(on.tracker, steel);
    ck_assert_uint_eq(draw_flat(on.tracker, &on.multiply, program, orange, &bounds), 0);
    assert_color(board_pixel(&on.target, 5, 5), brown);
    slb_error error;
    ck_assert(!slb_tracker_audit(on.tracker, &error) && error.code == SLB_ERROR_WRONG_FRAMEBUFFER);
    assert_contains(error.message, "format");

    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 0, 0);
    ck_assert(!slb_tracker_read_framebuffer(on.tracker));
    slb_tracker_set_framebuffer(on.tracker, NULL);
    slb_apply(on.tracker, &on.multiply);
    ck_assert_uint_eq(slb_prepare_draw(on.tracker, program, NULL), SLB_LOST_DESTINATION);
    scene_close(&on);
}
END_TEST

START_TEST(a_second_draw_buffer_that_was_not_described_is_a_loss_and_no_error)
{
    scene on = scene_open(_i, emulating);
    const GLuint program = flat_program(on.tracker, &on.multiply, 1);
    ck_assert(rig_use_canvas(&on.bench, (canvas_desc){.framebuffer = {.draw_buffers = 2}}));
    slb_tracker_set_framebuffer(on.tracker, NULL);
    ck_assert_uint_eq(draw_flat(on.tracker, &on.multiply, program, orange, NULL),
                      SLB_LOST_OPERATION);
    assert_reason(&on, SLB_LOST_OPERATION, "several draw buffers");
    ck_assert(slb_tracker_read_framebuffer(on.tracker));
    ck_assert_uint_eq(slb_apply(on.tracker, &on.multiply), SLB_LOST_OPERATION);
    scene_close(&on);
}
END_TEST

START_TEST(integers_are_not_blended)
{
    scene on = scene_open(_i, emulating);
    const slb_state adding = parsed("Blend One One");
    const slb_state off = {0};
    glBindTexture(GL_TEXTURE_2D, on.target.storage);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8UI, 64, 64, 0, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE, NULL);
    ck_assert(slb_tracker_read_framebuffer(on.tracker));
    ck_assert_uint_eq(slb_apply(on.tracker, &off), 0);
    ck_assert_uint_eq(slb_apply(on.tracker, &adding), SLB_LOST_BLENDING);
    ck_assert_uint_eq(slb_tracker_plan(on.tracker, &on.multiply).result, SLB_LOST_BLENDING);
    assert_reason(&on, SLB_LOST_BLENDING, "integers");
    scene_close(&on);
}
END_TEST

START_TEST(a_stage_that_sees_the_blended_alpha_is_reported)
{
    scene on = scene_open(_i, copying);
    const GLenum stages[] = {GL_LINE_SMOOTH, GL_POLYGON_SMOOTH, GL_ALPHA_TEST, GL_POINT_SMOOTH};
    const bool is_core =
        epoxy_gl_version() >= 31 && !epoxy_has_gl_extension("GL_ARB_compatibility");
    for (size_t i = 0; i < (is_core ? 2 : COUNT(stages)); i++) {
        glEnable(stages[i]);
        ck_assert_uint_eq(multiply(&on, NULL), SLB_INEXACT_COVERAGE);
        assert_reason(&on, SLB_INEXACT_COVERAGE, "smoothing");
        glDisable(stages[i]);
    }
    ck_assert_uint_eq(multiply(&on, NULL), 0);
    scene_close(&on);
}
END_TEST

START_TEST(a_compatibility_profile_has_its_alpha_test_seen)
{
    setenv("MESA_GL_VERSION_OVERRIDE", "4.5COMPAT", 1);
    scene on = scene_open(_i, copying);
    ck_assert_uint_eq(multiply(&on, NULL), 0);
    assert_color(board_pixel(&on.target, 5, 5), brown);
    glEnable(GL_ALPHA_TEST);
    ck_assert_uint_eq(multiply(&on, NULL), SLB_INEXACT_COVERAGE);
    scene_close(&on);
}
END_TEST

static GLuint make_layers(void)
{
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D_ARRAY, texture);
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, 64, 64, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    return texture;
}

START_TEST(a_layered_target_cannot_be_copied_but_one_of_its_layers_can)
{
    scene on = scene_open(_i, copying);
    const GLuint texture = make_layers();
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
    ck_assert_uint_eq(multiply(&on, NULL), SLB_LOST_OPERATION);
    assert_reason(&on, SLB_LOST_OPERATION, "layered");
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, 2);
    clear_to(on.tracker, steel);
    ck_assert_uint_eq(multiply(&on, NULL), 0);
    assert_color(board_pixel(&on.target, 5, 5), brown);
    scene_close(&on);
}
END_TEST

START_TEST(native_blending_of_a_layered_target_is_in_doubt_on_zink)
{
    scene on = scene_open(_i, emulating);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, make_layers(), 0);
    ck_assert_uint_eq(multiply(&on, NULL), SLB_INEXACT_DRIVER);
    assert_reason(&on, SLB_INEXACT_DRIVER, "layer 0");
    scene_close(&on);
}
END_TEST

START_TEST(each_view_blends_with_its_own_layer)
{
    static const slb_sources sources = {
        "#version 300 es\n#extension GL_OVR_multiview2 : require\nlayout(num_views = 2) in;\n"
        "in vec2 corner; void main() { gl_Position = vec4(corner, 0, 1); }",
        "#version 300 es\nuniform highp vec4 color; out highp vec4 c; void main() { c = color; }"};
    const slb_color backgrounds[] = {{0, 0, 0, 1}, steel, {1, 1, 1, 1}};
    const slb_color results[] = {backgrounds[0], brown, orange};
    scene on = scene_open(_i, copying);
    const GLuint texture = make_layers();
    /* The program is made before the framebuffer is bound, and after. */
    for (int is_bound = 0; is_bound < 2; is_bound++) {
        GLuint program = is_bound ? 0 : link_wrapped(on.tracker, &sources, &on.multiply, 1);
        for (int layer = 0; layer < 3; layer++) {
            glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, layer);
            clear_to(on.tracker, backgrounds[layer]);
        }
        glFramebufferTextureMultiviewOVR(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, 1, 2);
        if (is_bound) {
            char *fragment = slb_wrap_fragment(on.tracker, &on.multiply, sources.fragment, NULL);
            program = link_sources(&(slb_sources){sources.vertex, fragment});
            free(fragment);
        }
        ck_assert_uint_eq(draw_flat(on.tracker, &on.multiply, program, orange, NULL), 0);
        for (int layer = 0; layer < 3; layer++) {
            glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, layer);
            assert_color(board_pixel(&on.target, 60, 60), results[layer]);
        }
    }
    scene_close(&on);
}
END_TEST

START_TEST(a_pipeline_draws_with_no_program_current)
{
    scene on = scene_open(_i, copying);
    const char *version = epoxy_is_desktop_gl()
                              ? "#version 410\nout gl_PerVertex { vec4 gl_Position; };"
                              : "#version 310 es";
    char *vertex = format_text(
        "%s\nlayout(location = 0) in vec2 corner; void main() { gl_Position = vec4(corner, 0, 1); "
        "}",
        version);
    char *plain = format_text("%.*s\nout highp vec4 c; void main() { c = vec4(0.8, 0.4, 0.2, 1); }",
                              (int)strcspn(version, "\n"), version);
    char *fragment = slb_wrap_fragment(on.tracker, &on.multiply, plain, NULL);
    const GLuint stage = glCreateShaderProgramv(GL_FRAGMENT_SHADER, 1, (const char *[]){fragment});
    GLuint pipeline;
    glGenProgramPipelines(1, &pipeline);
    glUseProgramStages(pipeline, GL_VERTEX_SHADER_BIT,
                       glCreateShaderProgramv(GL_VERTEX_SHADER, 1, (const char *[]){vertex}));
    glUseProgramStages(pipeline, GL_FRAGMENT_SHADER_BIT, stage);
    glUseProgram(0);
    glBindProgramPipeline(pipeline);
    for (int is_named = 0; is_named < 2; is_named++) {
        clear_to(on.tracker, steel);
        slb_apply(on.tracker, &on.multiply);
        ck_assert_uint_eq(slb_prepare_draw(on.tracker, is_named ? stage : 0, NULL), 0);
        glDrawArrays(GL_TRIANGLES, 0, 3);
        assert_color(board_pixel(&on.target, 5, 5), brown);
    }
    free(vertex);
    free(plain);
    free(fragment);
    scene_close(&on);
}
END_TEST

START_TEST(a_target_that_resolves_itself_is_copied_and_not_blitted)
{
    scene on = scene_open(_i, emulating);
    const board_format formats[] = {*board_format_of(GL_RGBA4), *board_format_of(GL_RGBA8)};
    for (size_t i = 0; i < COUNT(formats); i++) {
        ck_assert(board_open(&on.target, (board_desc){&formats[i]}));
        glFramebufferTexture2DMultisampleEXT(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D,
                                             on.target.storage, 0, 4);
        ck_assert(slb_tracker_read_framebuffer(on.tracker));
        clear_to(on.tracker, steel);
        ck_assert_uint_eq(multiply(&on, NULL), SLB_INEXACT_SAMPLES);
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D,
                               on.target.storage, 0);
        ck_assert_float_le(distance(board_pixel(&on.target, 5, 5), brown, 3), formats[i].tolerance);
    }
    slb_tracker_set_framebuffer(on.tracker, NULL);
    scene_close(&on);
}
END_TEST

START_TEST(a_flipped_target_is_right_or_in_doubt)
{
    scene on = scene_open(_i, copying);
    const GLuint plain = flat_program(on.tracker, NULL, 0);
    const GLuint program = flat_program(on.tracker, &on.multiply, 1);
    ck_assert_uint_eq(draw_flat(on.tracker, &on.multiply, program, orange, NULL), 0);
    ck_assert(board_open(&on.target, (board_desc){0}));
    glFramebufferParameteri(GL_FRAMEBUFFER, GL_FRAMEBUFFER_FLIP_Y_MESA, GL_TRUE);
    draw_ripples(on.tracker, plain);
    const slb_color before = board_pixel(&on.target, 5, 9);
    const slb_result result = draw_flat(on.tracker, &on.multiply, program, orange, NULL);
    if (result != SLB_INEXACT_DRIVER || strcmp(on.bench.row->renderer, "zink") != 0) {
        ck_assert_uint_eq(result, 0);
        assert_color(
            board_pixel(&on.target, 5, 9),
            ((slb_color){before.r * orange.r, before.g * orange.g, before.b * orange.b, 1}));
    }
    scene_close(&on);
}
END_TEST

void add_framebuffer_tests(TCase *tests, int row)
{
    const driver_row *is = &rows[row];
    const bool is_old = strstr(is->version, "2.") != NULL;
    const bool is_newest = strcmp(is->version, "4.") == 0 || strcmp(is->version, "ES 3.2") == 0;
    const bool is_full_angle = is->angle_version == 31;
    add_row_test(tests, a_told_size_keeps_the_copy_small_under_any_viewport, row);
    add_row_test(tests, bounds_far_past_the_viewport_do_not_make_a_large_texture, row);
    add_row_test(tests, a_failed_allocation_is_told_and_the_next_draw_is_right, row);
    add_row_test(tests, bounds_may_reach_past_the_viewport, row);
    add_row_test(tests, a_source_above_1_is_clamped_on_every_route, row);
    add_row_test(tests, a_new_binding_is_noticed, row);
    if (!is_old) {
        add_row_test(tests, a_second_draw_buffer_that_was_not_described_is_a_loss_and_no_error,
                     row);
        add_row_test(tests, a_new_depth_under_old_names_is_noticed, row);
        add_row_test(tests, integers_are_not_blended, row);
    }
    if (is->api == API_GL)
        add_row_test(tests, a_stage_that_sees_the_blended_alpha_is_reported, row);
    if (is_newest && is->api == API_GL)
        add_row_test(tests, a_compatibility_profile_has_its_alpha_test_seen, row);
    if (is_newest) {
        add_row_test(tests, a_layered_target_cannot_be_copied_but_one_of_its_layers_can, row);
        add_row_test(tests, a_flipped_target_is_right_or_in_doubt, row);
    }
    if (is_newest || is_full_angle) {
        add_row_test(tests, new_samples_under_old_names_are_noticed, row);
        add_row_test(tests, a_pipeline_draws_with_no_program_current, row);
    }
    if (is_full_angle)
        add_row_test(tests, each_view_blends_with_its_own_layer, row);
    if (strcmp(is->renderer, "zink") == 0) {
        add_row_test(tests, a_target_that_resolves_itself_is_copied_and_not_blitted, row);
        add_row_test(tests, native_blending_of_a_layered_target_is_in_doubt_on_zink, row);
    }
}
