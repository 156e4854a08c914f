/* What slb_draw_images leaves out, and the words that it has for each case. */
#include <math.h>

#include "test/drivers/easel.h"

static void expect_words(const slb_tracker *tracker, const char *subject, const char *reason)
{
    slb_loss loss;
    ck_assert(slb_tracker_explain(tracker, NULL, SLB_LOST_IMAGE, &loss));
    ck_assert_str_eq(loss.subject, subject);
    assert_contains(loss.reason, reason);
}

/* The bad image stands between two good ones, which must still be drawn. */
static void expect_left_out(const easel *stand, GLuint good, slb_image bad, const char *reason)
{
    const slb_image images[] = {{good, {0, 0, 2, 2}}, bad, {good, {14, 14, 2, 2}}};
    clear_to(stand->tracker, steel);
    ck_assert_uint_eq(slb_draw_images(stand->tracker, images, 3), SLB_LOST_IMAGE);
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
    expect_words(stand->tracker, "Image 1", reason);
    assert_color(board_pixel(&stand->target, 1, 1), orange);
    assert_color(board_pixel(&stand->target, 5, 5), steel);
    assert_color(board_pixel(&stand->target, 15, 15), orange);
}

START_TEST(a_bad_image_is_left_out_and_explained)
{
    easel stand = easel_open(_i, emulating);
    const GLuint good = plain_texture(204, 102, 51, 255);
    const slb_state dual = uniform_state(SLB_FACTOR_SRC1_COLOR, SLB_FACTOR_ONE, SLB_OP_ADD);
    GLuint others[2];
    glGenTextures(2, others);
    glBindTexture(GL_TEXTURE_CUBE_MAP, others[0]);
    const struct {
        slb_image image;
        const char *reason;
    } cases[] = {
        {{0, WHOLE}, "no GL_TEXTURE_2D"},
        {{123456, WHOLE}, "no GL_TEXTURE_2D"},
        {{others[0], WHOLE}, "no GL_TEXTURE_2D"},
        {{others[1], WHOLE}, "no GL_TEXTURE_2D"},
        {{stand.target.storage, WHOLE}, "attached to the framebuffer"},
        {{good}, "empty"},
        {{good, {16, 0, -16, 16}}, "empty"},
        {{good, {NAN, 0, 16, 16}}, "NaN"},
        {{good, {-INFINITY, 0, INFINITY, 16}}, "infinite"},
        {{good, WHOLE, .transparency = NAN}, "NaN"},
        {{good, WHOLE, .rotation = INFINITY}, "infinite"},
        {{good, WHOLE, .part = {0, 0, NAN, 1}}, "NaN"},
        {{good, WHOLE, .tint = {1, 1, NAN, 1}}, "NaN"},
        {{good, WHOLE, SLB_OP_MAX}, "need a state"},
        {{good, WHOLE, (slb_op)(SLB_OP_LIGHTER_COLOR + 1)}, "need a state"},
        {{good, WHOLE, (slb_op)-1}, "need a state"},
        {{good, WHOLE, .state = &dual}, "dual-source"},
        {{good, WHOLE, .reserved[3] = 1}, "reserved"},
    };
    for (size_t i = 0; i < COUNT(cases); i++)
        expect_left_out(&stand, good, cases[i].image, cases[i].reason);
    ck_assert_uint_eq(slb_draw_images(stand.tracker, NULL, 0), 0);
    easel_close(&stand);
}

START_TEST(the_targets_own_depth_texture_is_left_out)
{
    easel stand = easel_open(_i, emulating);
    const GLuint good = plain_texture(204, 102, 51, 255);
    const GLuint depth = plain_texture(0, 0, 0, 0);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT16, 16, 16, 0, GL_DEPTH_COMPONENT,
                 GL_UNSIGNED_SHORT, NULL);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, depth, 0);
    expect_left_out(&stand, good, (slb_image){depth, WHOLE}, "attached to the framebuffer");
    easel_close(&stand);
}

START_TEST(a_texture_without_the_mipmaps_that_its_filter_needs_is_left_out)
{
    easel stand = easel_open(_i, emulating);
    const GLuint good = plain_texture(204, 102, 51, 255);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_LINEAR);
    const GLuint texture = texture_of(2, 1, (uint8_t[]){204, 102, 51, 255, 204, 102, 51, 255});
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_LINEAR);
    if (epoxy_is_desktop_gl() || epoxy_gl_version() >= 31)
        expect_left_out(&stand, good, (slb_image){texture, WHOLE}, "glGenerateMipmap");
    glGenerateMipmap(GL_TEXTURE_2D);
    draw_image(&stand, texture, WHOLE);
    assert_color(board_pixel(&stand.target, 5, 5), orange);
    if (epoxy_is_desktop_gl() || epoxy_gl_version() >= 31)
        expect_left_out(&stand, good, (slb_image){texture_of(0, 0, NULL), WHOLE}, "no texels");
    easel_close(&stand);
}

static void expect_refused(const easel *stand, GLuint texture, const char *reason)
{
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
    ck_assert_uint_eq(slb_draw_images(stand->tracker, &(slb_image){texture, WHOLE}, 1),
                      SLB_LOST_IMAGE);
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
    expect_words(stand->tracker, "Image 0", reason);
}

static void expect_current(GLuint program)
{
    GLint current;
    glGetIntegerv(GL_CURRENT_PROGRAM, &current);
    ck_assert_uint_eq((GLuint)current, program);
}

START_TEST(a_program_that_was_deleted_while_current_lives_on)
{
    easel stand = easel_open(_i, emulating);
    const GLuint texture = plain_texture(204, 102, 51, 255);
    const GLuint program = flat_program(stand.tracker, NULL, 0);
    glUseProgram(program);
    glDeleteProgram(program);
    expect_refused(&stand, texture, "glUseProgram(0)");
    expect_current(program);
    assert_color(board_pixel(&stand.target, 5, 5), steel);
    glUseProgram(0);
    draw_image(&stand, texture, WHOLE);
    assert_color(board_pixel(&stand.target, 5, 5), orange);
    easel_close(&stand);
}

static void expect_feedback_refused(const easel *stand, GLuint texture)
{
    const GLuint program = flat_program(stand->tracker, NULL, 0);
    GLuint buffer;
    glTransformFeedbackVaryings(program, 1, (const char *[]){"gl_Position"}, GL_SEPARATE_ATTRIBS);
    glLinkProgram(program);
    glUseProgram(program);
    glGenBuffers(1, &buffer);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
    glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, 1024, NULL, GL_STREAM_READ);
    glBeginTransformFeedback(GL_TRIANGLES);
    expect_refused(stand, texture, "transform feedback");
    glEndTransformFeedback();
    expect_current(program);
}

START_TEST(nothing_is_drawn_where_nothing_can_be_drawn_right)
{
    easel stand = easel_open(_i, emulating);
    const GLuint texture = plain_texture(204, 102, 51, 255);
    if (epoxy_gl_version() >= 30) {
        expect_feedback_refused(&stand, texture);
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, GL_TEXTURE_2D,
                               texture_of(16, 16, NULL), 0);
        glDrawBuffers(2, (GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});
        expect_refused(&stand, texture, "several draw buffers");
    }
    assert_color(board_pixel(&stand.target, 5, 5), steel);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D,
                           texture_of(0, 0, NULL), 0);
    expect_refused(&stand, texture, "incomplete");
    easel_use_tracker(&stand, (slb_tracker_desc){.offline = &(slb_facts){"OpenGL ES 3.0"}});
    expect_refused(&stand, texture, "offline");
    easel_close(&stand);
}

static void keep_sentence(void *user, const slb_event *event)
{
    if (event->bit)
        slb_event_format(event, user, 400);
}

START_TEST(a_listener_hears_of_an_image_that_is_left_out)
{
    easel stand = easel_open(_i, emulating);
    char sentence[400] = "";
    slb_tracker_set_listener(stand.tracker, keep_sentence, sentence);
    expect_refused(&stand, 0, "no GL_TEXTURE_2D");
    assert_contains(sentence, "Image 0");
    assert_contains(sentence, "no GL_TEXTURE_2D");
    easel_close(&stand);
}

/* Each allocation of a first call fails in turn. The next call must make up for it. */
START_TEST(an_image_is_right_or_left_out_when_memory_runs_out)
{
    easel stand = easel_open(_i, copying);
    const slb_image image = {plain_texture(204, 102, 51, 255), WHOLE, SLB_OP_MULTIPLY};
    size_t failing = 0;
    for (bool has_failed = true; has_failed;) {
        easel_use_tracker(&stand, copying);
        clear_to(stand.tracker, steel);
        watch_allocations(++failing);
        const slb_result result = slb_draw_images(stand.tracker, &image, 1);
        has_failed = stop_watching_allocations().count >= failing;
        if (result != 0) {
            expect_words(stand.tracker, "Image 0", "no memory");
            draw_images(&stand, &image, 1);
        }
        assert_color(board_pixel(&stand.target, 5, 5), brown);
    }
    ck_assert_uint_gt(failing, 4);
    easel_close(&stand);
}

void add_image_refusal_tests(TCase *tests, int row)
{
    add_row_test(tests, a_bad_image_is_left_out_and_explained, row);
    if (rows[row].glsl_version >= 300)
        add_row_test(tests, the_targets_own_depth_texture_is_left_out, row);
    add_row_test(tests, a_texture_without_the_mipmaps_that_its_filter_needs_is_left_out, row);
    add_row_test(tests, a_program_that_was_deleted_while_current_lives_on, row);
    add_row_test(tests, nothing_is_drawn_where_nothing_can_be_drawn_right, row);
    add_slow_row_test(tests, a_listener_hears_of_an_image_that_is_left_out, row);
    add_slow_row_test(tests, an_image_is_right_or_left_out_when_memory_runs_out, row);
}
