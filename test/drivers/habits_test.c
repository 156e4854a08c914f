/* What real applications do with programs, framebuffers and the state around a draw. */
#include "test/drivers/board.h"
#include "test/drivers/spy.h"

#define OLD_VERTEX "attribute vec4 corner; void main() { gl_Position = corner; }"
#define OLD_FRAGMENT                                                                               \
    "#ifdef GL_ES\nprecision highp float;\n#endif\n"                                               \
    "uniform vec4 color; void main() { gl_FragColor = color; }"

static const slb_state off = {0};

typedef struct scene {
    rig bench;
    slb_tracker *tracker;
    board target;
    slb_state states[2]; /* Multiply and Off */
} scene;

/* A target that is cleared to steel, and that the tracker has not been told of. */
static scene scene_open(int row, slb_tracker_desc desc, board_desc target)
{
    scene on = {rig_open(row, desc), .states = {parsed(MULTIPLY), off}};
    on.tracker = on.bench.tracker;
    ck_assert(board_open(&on.target, target));
    slb_tracker_set_framebuffer(on.tracker, NULL);
    clear_to(on.tracker, steel);
    return on;
}

static void scene_close(scene *on)
{
    glUseProgram(0);
    rig_close(&on->bench);
}

static void expect_multiplied(const scene *on, GLuint program)
{
    const int x = on->target.desc.width - 2;
    clear_to(on->tracker, steel);
    ck_assert_uint_eq(draw_flat(on->tracker, on->states, program, orange, NULL), 0);
    assert_color(board_pixel(&on->target, x, on->target.desc.height - 2), brown);
}

/* Links GLSL 3.30 or ES 3.00. `code` follows the uniform `color`, and may begin with directives. */
static GLuint modern_program(slb_tracker *tracker, const char *directives, const char *code,
                             const slb_state *states, size_t count)
{
    const char *version = epoxy_is_desktop_gl() ? "#version 330" : "#version 300 es";
    char *vertex =
        format_text("%s\nin vec4 corner; void main() { gl_Position = corner; }", version);
    char *fragment = format_text("%s\n%s\nprecision highp float; uniform vec4 color;\n%s", version,
                                 directives, code);
    const GLuint program = link_wrapped(tracker, &(slb_sources){vertex, fragment}, states, count);
    free(vertex);
    free(fragment);
    return program;
}

START_TEST(another_trackers_mode_does_not_reach_an_ordinary_draw)
{
    scene on = scene_open(_i, emulating, (board_desc){0});
    slb_state_set_straight_alpha(on.states, true);
    const GLuint program = flat_program(on.tracker, on.states, 2);
    slb_tracker *second = slb_tracker_create(&emulating, NULL);
    const slb_color faint = {orange.r, orange.g, orange.b, 0.2F};
    for (int turn = 0; turn < 2; turn++) {
        slb_invalidate(on.tracker);
        expect_multiplied(&on, program);
        slb_invalidate(second);
        ck_assert_uint_eq(draw_flat(second, &off, program, faint, NULL), 0);
        assert_color(board_pixel(&on.target, 5, 5), faint);
    }
    slb_tracker_destroy(second);
    slb_invalidate(on.tracker);
    scene_close(&on);
}
END_TEST

START_TEST(a_relinked_program_gets_its_sampler_pointed_again)
{
    scene on = scene_open(_i, copying, (board_desc){0});
    const GLuint program =
        modern_program(on.tracker, "",
                       "uniform highp sampler2DArray layers; out vec4 c;\n"
                       "void main() { c = color + vec4(texture(layers, vec3(0)).rgb, 0); }",
                       on.states, 2);
    GLint is_valid;
    draw_flat(on.tracker, &off, program, orange, NULL);
    glLinkProgram(program);
    ck_assert_uint_eq(draw_flat(on.tracker, &off, program, orange, NULL), 0);
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
    glUseProgram(0);
    glLinkProgram(program);
    ck_assert(slb_tracker_read_program(on.tracker, program));
    glValidateProgram(program);
    glGetProgramiv(program, GL_VALIDATE_STATUS, &is_valid);
    ck_assert(is_valid);
    glGetIntegerv(GL_CURRENT_PROGRAM, &is_valid);
    ck_assert_int_eq(is_valid, 0);
    ck_assert(!slb_tracker_read_program(on.tracker, 0) &&
              !slb_tracker_read_program(on.tracker, 9999));
    scene_close(&on);
}
END_TEST

START_TEST(a_failed_link_is_a_bit_and_no_error)
{
    scene on = scene_open(_i, copying, (board_desc){0});
    const GLuint program = flat_program(on.tracker, on.states, 2);
    expect_multiplied(&on, program);
    glAttachShader(program, glCreateShader(GL_FRAGMENT_SHADER));
    GLuint shaders[3];
    GLsizei count = 0;
    glGetAttachedShaders(program, COUNT(shaders), &count, shaders);
    for (GLsizei i = 0; i < count; i++) {
        glShaderSource(shaders[i], 1, &(const char *){"mistake"}, NULL);
        glCompileShader(shaders[i]);
    }
    glLinkProgram(program);
    glGetError(); /* GLES refuses a second fragment shader */
    ck_assert(!slb_tracker_read_program(on.tracker, program));
    for (size_t i = 0; i < COUNT(on.states); i++) {
        slb_loss loss;
        slb_apply(on.tracker, &on.states[i]);
        ck_assert_uint_eq(slb_prepare_draw(on.tracker, program, NULL), SLB_LOST_PROGRAM);
        ck_assert(slb_tracker_explain(on.tracker, &on.states[i], SLB_LOST_PROGRAM, &loss));
        assert_contains(loss.reason, "link failed");
    }
    scene_close(&on);
}
END_TEST

START_TEST(only_the_qualifier_of_the_operation_counts)
{
    scene on = scene_open(_i, emulating, (board_desc){0});
    const char *const directive = "#extension GL_KHR_blend_equation_advanced : require";
    const GLuint other =
        modern_program(on.tracker, directive,
                       "layout(blend_support_screen) out; // blend_support_multiply\n"
                       "#if 0\nlayout(blend_support_multiply) out;\n#endif\nout vec4 c; void "
                       "main() { c = color; }",
                       NULL, 0);
    const GLuint own = modern_program(
        on.tracker, directive,
        "#define MODE blend_support_multiply\nlayout(blend_support_screen) out; layout(MODE) out;\n"
        "out vec4 c; void main() { c = color; }",
        NULL, 0);
    slb_loss loss;
    expect_multiplied(&on, own);
    ck_assert_uint_eq(draw_flat(on.tracker, on.states, other, orange, NULL), SLB_LOST_PROGRAM);
    ck_assert(slb_tracker_explain(on.tracker, on.states, SLB_LOST_PROGRAM, &loss));
    assert_contains(loss.reason, "qualifier");
    scene_close(&on);
}
END_TEST

START_TEST(a_renderbuffer_that_was_deleted_while_attached_is_copied)
{
    scene on = scene_open(_i, copying,
                          (board_desc){.width = 1920, .height = 600, .is_renderbuffer = true});
    board other;
    glBindFramebuffer(GL_FRAMEBUFFER, on.bench.canvas.framebuffer);
    glDeleteRenderbuffers(1, &on.target.storage);
    /* Where names are reused, this small one takes the name. */
    ck_assert(board_open(&other, (board_desc){.is_renderbuffer = true}));
    glBindFramebuffer(GL_FRAMEBUFFER, on.target.framebuffer);
    glViewport(0, 0, 1920, 600);
    expect_multiplied(&on, flat_program(on.tracker, on.states, 1));
    scene_close(&on);
}
END_TEST

START_TEST(the_scissor_may_be_set_after_the_draw_is_prepared)
{
    const bool has_samples = rows[_i].multisampled_boards > 0;
    scene on = scene_open(_i, copying, (board_desc){.samples = has_samples ? 4 : 0});
    const GLuint program = flat_program(on.tracker, on.states, 1);
    glUseProgram(program);
    glUniform4f(glGetUniformLocation(program, "color"), orange.r, orange.g, orange.b, 1);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 4, 4);
    slb_apply(on.tracker, on.states);
    ck_assert_uint_eq(slb_prepare_draw(on.tracker, program, NULL) & SLB_LOST_ANY, 0);
    ck_assert(glIsEnabled(GL_SCISSOR_TEST));
    glScissor(40, 40, 20, 20);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glDisable(GL_SCISSOR_TEST);
    assert_color(board_pixel(&on.target, 50, 50), brown);
    scene_close(&on);
}
END_TEST

static void draw_and_tidy_up(void *user, const uint32_t *indices, size_t count)
{
    const GLuint program = ((const slb_item *)user)->program;
    glUniform4f(glGetUniformLocation(program, "color"), orange.r, orange.g, orange.b, 1);
    for (size_t i = 0; i < count; i++)
        glDrawArrays(GL_TRIANGLES, 0, 3);
    glUseProgram(0);
    glActiveTexture(GL_TEXTURE1 + *indices);
}

START_TEST(a_callback_may_leave_any_program_and_unit)
{
    scene on = scene_open(_i, copying, (board_desc){0});
    const GLuint program = flat_program(on.tracker, on.states, 2);
    slb_item items[] = {{&off, program, {0, 0, 64, 64}}, {on.states, program, {0, 0, 64, 64}}};
    ck_assert_uint_eq(slb_draw_batch(on.tracker, items, COUNT(items), draw_and_tidy_up, items), 0);
    assert_color(board_pixel(&on.target, 5, 5), ((slb_color){0.64F, 0.16F, 0.04F, 1}));
    scene_close(&on);
}
END_TEST

typedef struct drawn_order {
    uint32_t indices[4];
    size_t count;
} drawn_order;

static void draw_and_note(void *user, const uint32_t *indices, size_t count)
{
    drawn_order *order = user;
    for (size_t i = 0; i < count; i++) {
        order->indices[order->count++] = indices[i];
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }
}

static void begin_feedback(GLuint program)
{
    GLuint buffer;
    glTransformFeedbackVaryings(program, 1, &(const char *){"gl_Position"}, GL_INTERLEAVED_ATTRIBS);
    glLinkProgram(program);
    glGenBuffers(1, &buffer);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
    glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, 4096, NULL, GL_STREAM_READ);
    glUseProgram(program);
    glBeginTransformFeedback(GL_TRIANGLES);
}

START_TEST(a_batch_during_transform_feedback_keeps_its_program_and_its_order)
{
    scene on = scene_open(_i, copying, (board_desc){0});
    const GLuint program = flat_program(on.tracker, on.states, 2);
    const GLuint other = flat_program(on.tracker, NULL, 0);
    begin_feedback(program);
    slb_item items[] = {{on.states, program, {0, 0, 8, 8}},
                        {&off, program, {20, 0, 8, 8}},
                        {on.states, program, {40, 0, 8, 8}},
                        {&off, other, {0, 20, 8, 8}}};
    drawn_order order = {0};
    ck_assert_uint_eq(slb_draw_batch(on.tracker, items, 3, draw_and_note, &order), 0);
    ck_assert(order.count == 3 && order.indices[0] == 0 && order.indices[1] == 1);
    ck_assert_uint_eq(slb_draw_batch(on.tracker, &items[3], 1, draw_and_note, &order),
                      SLB_LOST_PROGRAM);
    glEndTransformFeedback();
    scene_close(&on);
}
END_TEST

START_TEST(transform_feedback_that_cannot_be_asked_for_is_a_bit_and_no_error)
{
    setenv("MESA_EXTENSION_OVERRIDE", "-GL_ARB_transform_feedback2", 1);
    scene on = scene_open(_i, copying, (board_desc){0});
    ck_assert(!epoxy_has_gl_extension("GL_ARB_transform_feedback2"));
    const GLuint other = flat_program(on.tracker, on.states, 2);
    begin_feedback(flat_program(on.tracker, NULL, 0));
    ck_assert_uint_eq(slb_draw_batch(on.tracker, &(slb_item){on.states, other, {0, 0, 8, 8}}, 1,
                                     draw_and_note, &(drawn_order){0}),
                      SLB_LOST_PROGRAM);
    glEndTransformFeedback();
    scene_close(&on);
}
END_TEST

START_TEST(pixel_transfer_does_not_reach_the_copy)
{
    scene on = scene_open(_i, copying, (board_desc){0});
    const GLuint program = flat_program(on.tracker, on.states, 1);
    GLfloat scale;
    glPixelTransferf(GL_RED_SCALE, 0.25F);
    glPixelTransferf(GL_BLUE_BIAS, -0.5F);
    ck_assert_uint_eq(draw_flat(on.tracker, on.states, program, orange, NULL), 0);
    glGetFloatv(GL_RED_SCALE, &scale);
    ck_assert_float_eq(scale, 0.25F);
    glPixelTransferf(GL_RED_SCALE, 1);
    glPixelTransferf(GL_BLUE_BIAS, 0);
    assert_color(board_pixel(&on.target, 5, 5), brown);
    scene_close(&on);
}
END_TEST

START_TEST(front_and_back_is_drawn_right_or_is_a_bit)
{
    const EGLint config[] = {EGL_RED_SIZE, 8, EGL_ALPHA_SIZE, 8, EGL_NONE};
    rig bench = {.row = &rows[_i]};
    ck_assert(open_row(&bench.context, bench.row, config));
    rig_use_tracker(&bench, emulating);
    ck_assert(rig_use_canvas(&bench, (canvas_desc){0}));
    const slb_state state = parsed(MULTIPLY);
    const GLuint native = flat_program(bench.tracker, &state, 1);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glDrawBuffer(GL_FRONT_AND_BACK);
    ck_assert(draw_flat(bench.tracker, &state, native, orange, NULL) & SLB_LOST_ANY);
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
    GLint is_double;
    glGetIntegerv(GL_DOUBLEBUFFER, &is_double);
    slb_tracker_set_framebuffer(bench.tracker, NULL);
    const GLuint for_bound = flat_program(bench.tracker, &state, 1);
    ck_assert_uint_eq(draw_flat(bench.tracker, &state, for_bound, orange, NULL),
                      is_double ? SLB_LOST_OPERATION : 0);
    ck_assert(slb_tracker_read_framebuffer(bench.tracker));
    const slb_plan plan = slb_tracker_plan(bench.tracker, &state);
    ck_assert(is_double ? plan.result == SLB_LOST_OPERATION : plan.emulated && plan.result == 0);
    glUseProgram(0);
    rig_close(&bench);
}
END_TEST

START_TEST(the_copy_may_take_any_unit_of_the_context)
{
    scene on = scene_open(_i, copying, (board_desc){0});
    GLint units;
    glGetIntegerv(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, &units);
    slb_tracker_desc desc = copying;
    desc.texture_unit = (unsigned)units;
    ck_assert_ptr_null(slb_tracker_create(&desc, NULL));
    for (int is_last = 0; is_last < 2; is_last++) {
        desc.texture_unit = is_last ? (unsigned)units - 1 : GL_TEXTURE0;
        rig_use_tracker(&on.bench, desc);
        on.tracker = on.bench.tracker;
        const GLuint program = flat_program(on.tracker, on.states, 1);
        GLint unit;
        expect_multiplied(&on, program);
        glGetUniformiv(program, glGetUniformLocation(program, "slb_copy"), &unit);
        ck_assert_int_eq(unit, is_last ? units - 1 : 0);
    }
    scene_close(&on);
}
END_TEST

START_TEST(an_old_shader_of_another_tracker_draws_with_no_bit)
{
    scene on = scene_open(_i, emulating, (board_desc){0});
    slb_tracker *other = slb_tracker_create(&copying, NULL);
    const GLuint program =
        link_wrapped(other, &(slb_sources){OLD_VERTEX, OLD_FRAGMENT}, on.states, 1);
    ck_assert(slb_tracker_read_program(on.tracker, program));
    ck_assert(!slb_tracker_plan(on.tracker, on.states).may_overlap);
    expect_multiplied(&on, program);
    slb_tracker_destroy(other);
    scene_close(&on);
}
END_TEST

START_TEST(a_shader_that_fetches_without_coherence_is_wrapped_for_a_coherent_fetch)
{
    static const char *const codes[] = {
        "layout(noncoherent) inout vec4 c; void main() { c = color + c * 0.0; }",
        "layout(location = 0) out vec4 c; layout(location = 1, noncoherent) inout vec4 other;\n"
        "void main() { c = color; other += color; }",
        "layout(noncoherent, location = 0) inout vec4 c[2]; void main() { c[0] = color; c[1] += "
        "color; }",
    };
    slb_tracker_desc desc = emulating;
    desc.disable = ~SLB_FEATURE_BIT(SLB_FEATURE_FETCH_EXT);
    scene on = scene_open(_i, desc, (board_desc){0});
    const char *const directive =
        "#extension GL_EXT_shader_framebuffer_fetch_non_coherent : require";
    slb_state_set_blend(on.states, 1, NULL);
    for (size_t i = 0; i < COUNT(codes); i++)
        expect_multiplied(&on, modern_program(on.tracker, directive, codes[i], on.states, 1));
    char *old = format_text(
        "%s\nprecision highp float; uniform vec4 color;\n"
        "layout(noncoherent) mediump vec4 gl_LastFragData[gl_MaxDrawBuffers];\n"
        "void main() { gl_FragColor = color + gl_LastFragData[0] * 0.0; }",
        directive);
    expect_multiplied(&on, link_wrapped(on.tracker, &(slb_sources){OLD_VERTEX, old}, on.states, 1));
    free(old);
    scene_close(&on);
}
END_TEST

START_TEST(arms_fetch_gives_way_where_a_second_attachment_makes_it_undefined)
{
    slb_tracker_desc desc = copying;
    desc.disable &= ~SLB_FEATURE_BIT(SLB_FEATURE_FETCH_ARM);
    desc.get_proc = spy_get_proc;
    spy.denies_arm_fetch_with_several = true;
    scene on = scene_open(_i, desc, (board_desc){0});
    board second;
    const GLuint fetching = flat_program(on.tracker, on.states, 1);
    ck_assert_int_eq(slb_tracker_plan(on.tracker, on.states).route, SLB_ROUTE_FETCH_ARM);
    ck_assert(board_open(&second, (board_desc){0}));
    glBindFramebuffer(GL_FRAMEBUFFER, on.target.framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, GL_TEXTURE_2D, second.storage, 0);
    ck_assert_uint_eq(draw_flat(on.tracker, on.states, fetching, orange, NULL), SLB_LOST_PROGRAM);
    ck_assert(slb_tracker_read_framebuffer(on.tracker));
    ck_assert_int_eq(slb_tracker_plan(on.tracker, on.states).route, SLB_ROUTE_COPY);
    expect_multiplied(&on, flat_program(on.tracker, on.states, 1));
    scene_close(&on);
}
END_TEST

START_TEST(a_program_that_version_1_1_wrapped_still_draws)
{
    static const char fragment[] =
        "#ifdef GL_ES\nprecision highp float;\n#endif\n"
        "uniform vec4 color, slb_for_0001080300000000000000000000000000200000, slb_draw[2];\n"
        "uniform sampler2D slb_copy;\n"
        "void main() {\n"
        "    vec4 s = min(color, 1.0 + slb_for_0001080300000000000000000000000000200000.x);\n"
        "    vec4 d = texture2D(slb_copy, gl_FragCoord.xy * slb_draw[1].xy + slb_draw[1].zw);\n"
        "    gl_FragColor = slb_draw[0].y == 21.0 ? s * d : s;\n"
        "}";
    scene on = scene_open(_i, copying, (board_desc){0});
    const GLuint program = link_sources(&(slb_sources){OLD_VERTEX, fragment});
    expect_multiplied(&on, program);
    ck_assert_uint_eq(draw_flat(on.tracker, &off, program, orange, NULL), 0);
    assert_color(board_pixel(&on.target, 5, 5), orange);
    scene_close(&on);
}
END_TEST

void add_habit_tests(TCase *tests, int row)
{
    const driver_row *of = &rows[row];
    const bool is_old = of->glsl_version < 300;
    add_row_test(tests, another_trackers_mode_does_not_reach_an_ordinary_draw, row);
    add_row_test(tests, a_failed_link_is_a_bit_and_no_error, row);
    add_row_test(tests, the_scissor_may_be_set_after_the_draw_is_prepared, row);
    add_row_test(tests, a_callback_may_leave_any_program_and_unit, row);
    add_row_test(tests, the_copy_may_take_any_unit_of_the_context, row);
    add_row_test(tests, an_old_shader_of_another_tracker_draws_with_no_bit, row);
    add_row_test(tests, a_program_that_version_1_1_wrapped_still_draws, row);
    /* Bare ES 2.0 has no RGBA8 renderbuffer. */
    if (!is_old || !of->bare)
        add_row_test(tests, a_renderbuffer_that_was_deleted_while_attached_is_copied, row);
    if (row_has(of, SLB_FEATURE_FETCH_ARM))
        add_row_test(tests, arms_fetch_gives_way_where_a_second_attachment_makes_it_undefined, row);
    if (is_old && of->api == API_GL)
        add_row_test(tests, pixel_transfer_does_not_reach_the_copy, row);
    if (is_old)
        return;
    add_row_test(tests, a_relinked_program_gets_its_sampler_pointed_again, row);
    add_row_test(tests, a_batch_during_transform_feedback_keeps_its_program_and_its_order, row);
    if (of->api == API_GL && of->glsl_version == 330)
        add_row_test(tests, transform_feedback_that_cannot_be_asked_for_is_a_bit_and_no_error, row);
    if (of->overlay_route == SLB_ROUTE_ADVANCED_KHR)
        add_row_test(tests, only_the_qualifier_of_the_operation_counts, row);
    if (of->overlay_route == SLB_ROUTE_ADVANCED_KHR && of->api == API_GL)
        add_row_test(tests, front_and_back_is_drawn_right_or_is_a_bit, row);
    if (strstr(of->name, "llvmpipe ES"))
        add_row_test(tests, a_shader_that_fetches_without_coherence_is_wrapped_for_a_coherent_fetch,
                     row);
}
