/* A tracker that trusts its caller asks nothing, and its audit checks all that it assumes. */
#include "test/drivers/board.h"
#include "test/drivers/spy.h"
#include "tools/verify/route_feature.h"

static const slb_rect whole = {0, 0, 64, 64};

static slb_tracker_desc trusting(uint64_t features)
{
    return (slb_tracker_desc){.get_proc = spy_get_proc,
                              .on_unsupported = SLB_UNSUPPORTED_EMULATE,
                              .disable = ~features,
                              .trusts_caller = true};
}

static void draw_items(void *user, const uint32_t *indices, size_t count)
{
    const GLuint program = ((const slb_item *)user)[*indices].program;
    glUniform4f(glGetUniformLocation(program, "color"), orange.r, orange.g, orange.b, 1);
    for (size_t i = 0; i < count; i++)
        glDrawArrays(GL_TRIANGLES, 0, 3);
}

/* Into each target, it draws steel and multiplies it by orange, singly or in a batch. */
static void draw_frame(slb_tracker *tracker, const board *targets, const slb_kept_framebuffer *kept,
                       slb_item *items)
{
    for (int i = 0; i < 2; i++) {
        glBindFramebuffer(GL_FRAMEBUFFER, targets[i].framebuffer);
        ck_assert(slb_tracker_use_framebuffer(tracker, &kept[i]));
        slb_result result = draw_flat(tracker, items[0].state, items[0].program, steel, &whole);
        result |= i == 0 ? draw_flat(tracker, items[1].state, items[1].program, orange, &whole)
                         : slb_draw_batch(tracker, &items[1], 1, draw_items, &items[1]);
        ck_assert_uint_eq(result & ~SLB_INEXACT_PRECISION, 0);
        assert_color(board_pixel(&targets[i], 60, 60), brown);
    }
}

START_TEST(a_steady_frame_makes_no_query_on_any_route)
{
    rig bench = rig_open(_i, emulating);
    const slb_state states[] = {parsed("Blend Off"), parsed(MULTIPLY)};
    board targets[2];
    ck_assert(board_open(&targets[0], (board_desc){0}));
    ck_assert(board_open(&targets[1], (board_desc){&board_formats[1]}));
    for (slb_route route = SLB_ROUTE_ADVANCED_KHR; slb_route_name(route); route++) {
        slb_kept_framebuffer kept[2];
        if (!rig_force_route(&bench, &states[1], route, 0))
            continue;
        rig_use_tracker(&bench, trusting(route_feature_bit(route)));
        for (int i = 0; i < 2; i++) {
            glBindFramebuffer(GL_FRAMEBUFFER, targets[i].framebuffer);
            ck_assert(slb_tracker_read_framebuffer(bench.tracker));
            ck_assert(slb_tracker_keep_framebuffer(bench.tracker, &kept[i]));
        }
        /* zink's native route is in doubt on the second target, which has no alpha. */
        const bool is_doubted = strcmp(bench.row->renderer, "zink") == 0;
        const board pair[] = {targets[0], targets[!is_doubted]};
        kept[1] = kept[!is_doubted];
        const GLuint program = flat_program(bench.tracker, states, COUNT(states));
        slb_item items[] = {{&states[0], program, whole}, {&states[1], program, whole}};
        ck_assert(slb_tracker_read_program(bench.tracker, program));
        draw_frame(bench.tracker, pair, kept, items);
        spy.queries = 0;
        watch_allocations(0);
        slb_draw_batch(bench.tracker, items, 1, draw_items, items);
        ck_assert_uint_eq(stop_watching_allocations().count, 0);
        draw_frame(bench.tracker, pair, kept, items);
        ck_assert_uint_eq(spy.queries, 0);
    }
    slb_tracker_set_framebuffer(bench.tracker, NULL);
    rig_close(&bench);
}
END_TEST

START_TEST(the_records_of_live_programs_outlast_those_of_deleted_ones)
{
    rig bench = rig_open(_i, trusting(SLB_FEATURE_BIT(SLB_FEATURE_COPY)));
    const GLuint lasting = flat_program(bench.tracker, NULL, 0);
    ck_assert(slb_tracker_read_program(bench.tracker, lasting));
    GLuint others[40];
    for (size_t i = 0; i < COUNT(others); i++) {
        others[i] = glCreateProgram();
        ck_assert(!slb_tracker_read_program(bench.tracker, others[i]));
        if (i % 2)
            glDeleteProgram(others[i - 1]);
    }
    spy.queries = 0;
    ck_assert_uint_eq(draw_flat(bench.tracker, &(slb_state){0}, lasting, orange, &whole), 0);
    ck_assert_uint_eq(spy.queries, 0);
    rig_close(&bench);
}
END_TEST

START_TEST(reading_a_program_spares_a_current_one_that_was_deleted)
{
    rig bench = rig_open(_i, copying);
    const slb_state state = parsed(MULTIPLY);
    const GLuint doomed = flat_program(bench.tracker, NULL, 0);
    GLint current;
    glUseProgram(doomed);
    glDeleteProgram(doomed);
    ck_assert(slb_tracker_read_program(bench.tracker, flat_program(bench.tracker, &state, 1)));
    glGetIntegerv(GL_CURRENT_PROGRAM, &current);
    ck_assert_int_eq(current, (GLint)doomed);
    rig_close(&bench);
}
END_TEST

/* Without highp, the copy is found through the viewport. */
START_TEST(a_kept_framebuffer_tells_of_another_viewport)
{
    rig bench = rig_open(_i, trusting(SLB_FEATURE_BIT(SLB_FEATURE_COPY)));
    const slb_state state = parsed(MULTIPLY);
    const GLuint programs[] = {flat_program(bench.tracker, NULL, 0),
                               flat_program(bench.tracker, &state, 1)};
    slb_kept_framebuffer kept;
    board target;
    ck_assert(board_open(&target, (board_desc){0}));
    ck_assert(slb_tracker_read_framebuffer(bench.tracker) &&
              slb_tracker_keep_framebuffer(bench.tracker, &kept));
    ck_assert(slb_tracker_read_program(bench.tracker, programs[1]));
    draw_ripples(bench.tracker, programs[0]);
    const slb_color before = board_pixel(&target, 37, 21);
    glViewport(30, 10, 20, 20);
    kept.viewport = (slb_rect){30, 10, 20, 20};
    ck_assert(slb_tracker_use_framebuffer(bench.tracker, &kept));
    draw_flat(bench.tracker, &state, programs[1], (slb_color){1, 1, 1, 1}, &whole);
    assert_color(board_pixel(&target, 37, 21), before);
    rig_close(&bench);
}
END_TEST

static void expect_slip(slb_tracker *tracker, slb_code code, const char *words)
{
    slb_error error;
    ck_assert_msg(!slb_tracker_audit(tracker, &error), "nothing about '%s'", words);
    ck_assert_int_eq(error.code, code);
    assert_contains(error.message, words);
}

START_TEST(the_audit_checks_what_is_assumed)
{
    rig bench = rig_open(_i, trusting(SLB_FEATURE_BIT(SLB_FEATURE_COPY)));
    const slb_state state = parsed(MULTIPLY);
    const GLuint program = flat_program(bench.tracker, &state, 1);
    slb_kept_framebuffer kept = {0};
    board targets[2];
    ck_assert(!slb_tracker_use_framebuffer(bench.tracker, &kept));
    ck_assert(!slb_tracker_keep_framebuffer(bench.tracker, &kept));
    ck_assert(board_open(&targets[0], (board_desc){0}) && board_open(&targets[1], (board_desc){0}));
    ck_assert(slb_tracker_read_framebuffer(bench.tracker));
    ck_assert(slb_tracker_read_program(bench.tracker, program));
    draw_flat(bench.tracker, &state, program, orange, &whole);
    ck_assert(slb_tracker_audit(bench.tracker, NULL));

    glActiveTexture(GL_TEXTURE1);
    expect_slip(bench.tracker, SLB_ERROR_STALE_SHADOW, "texture unit 0");
    glActiveTexture(GL_TEXTURE0);
    glBindFramebuffer(GL_FRAMEBUFFER, targets[0].framebuffer);
    expect_slip(bench.tracker, SLB_ERROR_WRONG_FRAMEBUFFER, "name");
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, targets[1].framebuffer);
    expect_slip(bench.tracker, SLB_ERROR_STALE_SHADOW, "read framebuffer");
    glBindFramebuffer(GL_FRAMEBUFFER, targets[1].framebuffer);
    glReadBuffer(GL_NONE);
    expect_slip(bench.tracker, SLB_ERROR_STALE_SHADOW, "read buffer");
    glReadBuffer(GL_COLOR_ATTACHMENT0);
    if (epoxy_is_desktop_gl()) {
        glEnable(GL_LINE_SMOOTH);
        expect_slip(bench.tracker, SLB_ERROR_STALE_SHADOW, "smoothing");
        glDisable(GL_LINE_SMOOTH);
    }

    /* The same name takes the shaders of a program that was not wrapped. */
    GLuint shaders[2];
    glGetAttachedShaders(program, 2, NULL, shaders);
    for (int i = 0; i < 2; i++)
        glDetachShader(program, shaders[i]);
    glGetAttachedShaders(flat_program(bench.tracker, NULL, 0), 2, NULL, shaders);
    for (int i = 0; i < 2; i++)
        glAttachShader(program, shaders[i]);
    glLinkProgram(program);
    expect_slip(bench.tracker, SLB_ERROR_WRONG_PROGRAM, "slb_tracker_read_program");
    glUseProgram(0);
    rig_close(&bench);
}
END_TEST

void add_steady_frame_tests(TCase *tests, int row)
{
    add_row_test(tests, a_kept_framebuffer_tells_of_another_viewport, row);
    add_row_test(tests, a_steady_frame_makes_no_query_on_any_route, row);
}

void add_trust_tests(TCase *tests, int row)
{
    add_steady_frame_tests(tests, row);
    add_row_test(tests, the_records_of_live_programs_outlast_those_of_deleted_ones, row);
    add_row_test(tests, reading_a_program_spares_a_current_one_that_was_deleted, row);
    if (rows[row].glsl_version >= 300)
        add_row_test(tests, the_audit_checks_what_is_assumed, row);
}
