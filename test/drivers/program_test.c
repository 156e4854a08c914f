/* One program for many states, straight alpha, batches, and programs that do not suit the state. */
#include "test/drivers/board.h"

static const slb_state off = {0};

/* Puts a tracker on the rig that takes this route for Multiply. False if the driver has none. */
static bool force(rig *bench, slb_route route)
{
    const slb_state state = parsed(MULTIPLY);
    return rig_force_route(bench, &state, route, 0);
}

static GLuint textured_program(const rig *bench, const slb_state *states, size_t count)
{
    char *plain = program_fragment_source(program_newest_glsl(), 1);
    slb_error error;
    slb_sources *wrapped =
        slb_wrap_program(bench->tracker, &(slb_sources){.fragment = plain}, states, count, &error);
    ck_assert_msg(wrapped && !wrapped->vertex, "%s", error.message);
    diagnostic problem;
    const GLuint program = program_link(program_newest_glsl(), wrapped->fragment, &problem);
    ck_assert_msg(program, "%s", problem.message);
    free(plain);
    free(wrapped);
    return program;
}

static void draw_all_through_one_program(rig *bench)
{
    slb_state states[80] = {parsed("Blend SrcAlpha OneMinusSrcAlpha"),
                            parsed("Blend One One, SrcAlpha One BlendOp Overlay, Sub"),
                            parsed("Blend One One BlendOp Darken, LogicalOr")};
    size_t count = 3;
    for (slb_op op = 0; slb_op_name(op); op++) {
        states[count++] = uniform_state(SLB_FACTOR_SRC_ALPHA, SLB_FACTOR_ONE, op);
        if (op >= SLB_OP_MULTIPLY && op % 3 == 1) {
            states[count] = states[count - 1];
            slb_state_set_straight_alpha(&states[count++], true);
        }
    }
    const GLuint program = textured_program(bench, states, count);
    const slb_counters *counters = slb_tracker_get_counters(bench->tracker);
    for (size_t i = 0; i < 2 * count; i++) {
        const slb_state *state = &states[i % 2 ? 0 : i / 2];
        canvas_reset(&bench->canvas, bench->tracker);
        const uint64_t before = counters->copies + counters->barriers;
        ck_assert_uint_eq(expect_drawn(bench, state, program, NULL), 0);
        ck_assert(i % 2 == 0 || counters->copies + counters->barriers == before);
    }
}

START_TEST(one_program_draws_every_operation_by_every_route)
{
    rig bench = rig_open(_i, emulating);
    draw_all_through_one_program(&bench);
    for (slb_route route = SLB_ROUTE_FETCH_EXT; slb_route_name(route); route++)
        if (route != bench.row->overlay_route && force(&bench, route))
            draw_all_through_one_program(&bench);
    rig_close(&bench);
}
END_TEST

START_TEST(straight_alpha_is_the_same_on_every_route)
{
    rig bench = rig_open(_i, emulating);
    slb_state states[] = {parsed(MULTIPLY), parsed("Blend One One BlendOp Screen")};
    const slb_color faint = {orange.r, orange.g, orange.b, 0.2F};
    const slb_color expected[] = {{98 / 255.0F, 135 / 255.0F, 171 / 255.0F, 1},
                                  {126.5F / 255, 161 / 255.0F, 206 / 255.0F, 1}};
    board target;
    ck_assert(board_open(&target, (board_desc){0}));
    for (slb_route route = SLB_ROUTE_ADVANCED_KHR; slb_route_name(route); route++) {
        const bool by_factors = route == SLB_ROUTE_FACTORS;
        if (!force(&bench, route) && !by_factors)
            continue;
        slb_state *state = &states[by_factors];
        slb_state_set_straight_alpha(state, true);
        clear_to(bench.tracker, steel);
        ck_assert_uint_eq(
            draw_flat(bench.tracker, state, flat_program(bench.tracker, state, 1), faint, NULL), 0);
        assert_color(board_pixel(&target, 5, 5), expected[by_factors]);
        assert_color(slb_pixel_blend(&(slb_pixel){faint, steel}, state, 0, SLB_FORMAT_RGBA8),
                     expected[by_factors]);
    }
    rig_close(&bench);
}
END_TEST

static void expect_lost_program(rig *bench, const slb_state *state, GLuint program,
                                const char *reason)
{
    slb_loss loss;
    slb_error error;
    ck_assert_uint_eq(draw_flat(bench->tracker, state, program, orange, NULL), SLB_LOST_PROGRAM);
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
    ck_assert(slb_tracker_explain(bench->tracker, state, SLB_LOST_PROGRAM, &loss));
    assert_contains(loss.reason, reason);
    ck_assert(!slb_tracker_audit(bench->tracker, &error) && error.code == SLB_ERROR_WRONG_PROGRAM);
}

START_TEST(a_program_that_was_not_wrapped_for_the_state_is_a_loss)
{
    rig bench = rig_open(_i, emulating);
    const slb_state states[] = {parsed("Blend One One BlendOp Overlay"),
                                parsed("Blend One One BlendOp Darken"), parsed(MULTIPLY)};
    slb_state straight = states[0];
    slb_state_set_straight_alpha(&straight, true);
    for (slb_route route = SLB_ROUTE_ADVANCED_KHR; slb_route_name(route); route++) {
        if (!force(&bench, route))
            continue;
        const GLuint plain = flat_program(bench.tracker, NULL, 0);
        const GLuint single = flat_program(bench.tracker, states, 1);
        expect_lost_program(&bench, &states[2], single, "other states");
        expect_lost_program(&bench, &states[2], flat_program(bench.tracker, states, 2),
                            "other states");
        expect_lost_program(&bench, &straight, single, "other states");
        expect_lost_program(&bench, &straight, plain, "never wrapped");
        expect_lost_program(&bench, states, plain, "never wrapped");
        if (route != SLB_ROUTE_ADVANCED_KHR)
            expect_lost_program(&bench, &off, single, "other states");
        ck_assert_uint_eq(draw_flat(bench.tracker, states, single, orange, NULL), 0);
    }
    rig_close(&bench);
}
END_TEST

static GLuint program_with_own_qualifier(void)
{
    const char *version = epoxy_is_desktop_gl() ? "#version 330" : "#version 300 es";
    char *vertex = format_text(
        "%s\nin vec2 corner; void main() { gl_Position = vec4(corner, 0, 1); }", version);
    char *fragment = format_text(
        "%s\n#extension GL_KHR_blend_equation_advanced : require\n"
        "layout(blend_support_all_equations) out;\n"
        "uniform highp vec4 color; out highp vec4 c;\n"
        "void main() { c = color; }",
        version);
    const GLuint program = link_sources(&(slb_sources){vertex, fragment});
    free(vertex);
    free(fragment);
    return program;
}

/* Plans send HSLColor another way, and after an old shader, every operation. */
START_TEST(a_qualifier_of_the_callers_own_keeps_the_native_route)
{
    rig bench = rig_open(_i, emulating);
    const slb_state states[] = {parsed(MULTIPLY), parsed("Blend One One BlendOp HSLColor")};
    const GLuint program = program_with_own_qualifier();
    board target;
    ck_assert(board_open(&target, (board_desc){0}));
    free(slb_wrap_fragment(bench.tracker, states, "void main() { gl_FragColor = vec4(1.0); }",
                           NULL));
    for (int pass = 0; pass < 4; pass++) {
        const slb_state *state = &states[pass % 2];
        ck_assert(slb_tracker_plan(bench.tracker, state).emulated);
        clear_to(bench.tracker, steel);
        ck_assert_uint_eq(draw_flat(bench.tracker, state, program, orange, NULL),
                          pass % 2 ? SLB_INEXACT_DRIVER : 0);
        /* Orange, moved from its luminosity of 127 to steel's of 143.3. */
        const slb_color lifted = {220.3F / 255, 118.3F / 255, 67.3F / 255, 1};
        assert_color(board_pixel(&target, 5, 5), pass % 2 ? lifted : brown);
    }
    glUseProgram(0);
    rig_close(&bench);
}
END_TEST

START_TEST(a_program_tells_any_tracker_what_it_was_wrapped_for)
{
    rig bench = rig_open(_i, copying);
    const slb_state states[] = {off, parsed("Blend One One BlendOp LogicalSet"), parsed(MULTIPLY)};
    const GLuint programs[] = {flat_program(bench.tracker, states, 3),
                               flat_program(bench.tracker, &states[1], 1)};
    board target;
    ck_assert(board_open(&target, (board_desc){0}));
    rig_use_tracker(&bench, copying);
    ck_assert_uint_eq(draw_flat(bench.tracker, &states[1], programs[1], orange, NULL), 0);
    assert_color(board_pixel(&target, 5, 5), ((slb_color){1, 1, 1, 1}));
    ck_assert_uint_eq(draw_flat(bench.tracker, &off, programs[0], steel, NULL), 0);
    glLinkProgram(programs[0]);
    ck_assert_uint_eq(draw_flat(bench.tracker, &states[2], programs[0], orange, NULL), 0);
    assert_color(board_pixel(&target, 5, 5), brown);
    rig_close(&bench);
}
END_TEST

START_TEST(channels_that_are_never_written_are_those_of_opaque_black)
{
    static const struct {
        const char *code;
        slb_color factor;
    } shaders[] = {
        {"void main() { gl_FragColor.rgb = vec3(0.5); }", {0.5F, 0.5F, 0.5F}},
        {"out vec4 c; void main() { c.rg = vec2(0.5); }", {0.5F, 0.5F, 0}},
        {"out vec3 b; void main() { struct S { float b; } s; s.b = 0.5; b = vec3(s.b); b.b = 1.0; "
         "}",
         {0.5F, 0.5F, 1}},
        {"layout(location = 0) out vec2 c; void main() { c = vec2(1.0, 0.5); }", {1, 0.5F, 0}},
        {"out float c; void main() { c = 0.5; }", {0.5F, 0, 0}},
    };
    rig bench = rig_open(_i, emulating);
    const slb_state state = parsed(MULTIPLY);
    board target;
    ck_assert(board_open(&target, (board_desc){0}));
    for (size_t i = 0; i < (program_newest_glsl() >= 300 ? COUNT(shaders) : 1); i++) {
        const char *version = i == 0                  ? ""
                              : epoxy_is_desktop_gl() ? "#version 330"
                                                      : "#version 300 es";
        char *vertex = format_text("%s\n%s vec4 corner; void main() { gl_Position = corner; }",
                                   version, i ? "in" : "attribute");
        char *fragment = format_text("%s\n#ifdef GL_ES\nprecision mediump float;\n#endif\n%s",
                                     version, shaders[i].code);
        for (slb_route route = SLB_ROUTE_ADVANCED_KHR; slb_route_name(route); route++) {
            if (!force(&bench, route) || (i == 0 && route == SLB_ROUTE_ADVANCED_KHR))
                continue;
            const slb_color factor = shaders[i].factor;
            clear_to(bench.tracker, steel);
            ck_assert_uint_eq(
                draw_flat(bench.tracker, &state,
                          link_wrapped(bench.tracker, &(slb_sources){vertex, fragment}, &state, 1),
                          orange, NULL),
                0);
            assert_color(
                board_pixel(&target, 5, 5),
                ((slb_color){steel.r * factor.r, steel.g * factor.g, steel.b * factor.b, 1}));
        }
        free(vertex);
        free(fragment);
    }
    glUseProgram(0);
    rig_close(&bench);
}
END_TEST

/* The scissor gives an item its shape. With samples, llvmpipe lets it spill by half a pixel. */
static void draw_items(void *user, const uint32_t *indices, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const slb_item *item = (const slb_item *)user + indices[i];
        const float shade = (float)(indices[i] * 37 % 64) / 80;
        glScissor(item->bounds.x + 1, item->bounds.y + 1, item->bounds.width - 2,
                  item->bounds.height - 2);
        glUniform4f(glGetUniformLocation(item->program, "color"), shade, 0.8F - shade, 0.3F, 0.8F);
        glDrawArrays(GL_TRIANGLES, 0, 3);
        /* Until a flush, softpipe keeps pixels finer than the target stores them. */
        glFlush();
    }
}

static slb_color *draw_scene(slb_tracker *tracker, const board *target, slb_item *items,
                             uint32_t count, bool is_batched)
{
    slb_result result = 0;
    clear_to(tracker, steel);
    glEnable(GL_SCISSOR_TEST);
    if (is_batched)
        result = slb_draw_batch(tracker, items, count, draw_items, items);
    for (uint32_t i = 0; i < count && !is_batched; i++) {
        slb_apply(tracker, items[i].state);
        glUseProgram(items[i].program);
        result |= slb_prepare_draw(tracker, items[i].program, &items[i].bounds);
        draw_items(items, &i, 1);
    }
    glDisable(GL_SCISSOR_TEST);
    ck_assert_uint_eq(result & ~SLB_INEXACT_SAMPLES, 0);
    return board_read(target);
}

START_TEST(a_batch_has_the_very_pixels_of_drawing_one_by_one)
{
    rig bench = rig_open(_i, emulating);
    const slb_state states[] = {
        parsed("Blend One OneMinusSrcAlpha"), parsed("Blend One One BlendOp Difference"),
        parsed("Blend One One BlendOp LogicalXor"), parsed("Blend One One BlendOp Overlay")};
    const slb_tracker_desc descs[] = {emulating, copying, copying};
    uint64_t seed = (uint64_t)_i;
    board target;
    /* The wide target has rounds that are copied in parts. */
    for (int i = 0; i < (bench.row->multisampled_boards ? 3 : 2); i++) {
        ck_assert(board_open(&target, (board_desc){.width = i == 1 ? 1200 : 90,
                                                   .height = i == 1 ? 400 : 70,
                                                   .samples = i / 2 * 4}));
        rig_use_tracker(&bench, descs[i]);
        slb_tracker_set_framebuffer(bench.tracker, NULL);
        const GLuint programs[] = {flat_program(bench.tracker, states, 4),
                                   flat_program(bench.tracker, &states[3], 1)};
        slb_item items[60];
        for (size_t j = 0; j < COUNT(items); j++) {
            const unsigned state = random_below(&seed, 5);
            items[j] =
                (slb_item){&states[state - state / 4],
                           programs[state / 4],
                           {(int)random_below(&seed, (unsigned)target.desc.width) - 10,
                            (int)random_below(&seed, (unsigned)target.desc.height) - 10,
                            3 + (int)random_below(&seed, 60), 3 + (int)random_below(&seed, 60)}};
        }
        slb_color *singly = draw_scene(bench.tracker, &target, items, COUNT(items), false);
        slb_color *batched = draw_scene(bench.tracker, &target, items, COUNT(items), true);
        ck_assert(memcmp((char *)singly, (char *)batched,
                         (size_t)target.desc.width * (size_t)target.desc.height * sizeof *singly) ==
                  0);
        free(singly);
        free(batched);
    }
    rig_close(&bench);
}
END_TEST

void add_program_tests(TCase *tests, int row)
{
    add_row_test(tests, one_program_draws_every_operation_by_every_route, row);
    add_row_test(tests, straight_alpha_is_the_same_on_every_route, row);
    add_row_test(tests, a_program_that_was_not_wrapped_for_the_state_is_a_loss, row);
    add_row_test(tests, a_program_tells_any_tracker_what_it_was_wrapped_for, row);
    if (strcmp(rows[row].name, "llvmpipe ES 3.2") == 0 || rows[row].angle_version == 31)
        add_row_test(tests, a_qualifier_of_the_callers_own_keeps_the_native_route, row);
    add_row_test(tests, channels_that_are_never_written_are_those_of_opaque_black, row);
    add_row_test(tests, a_batch_has_the_very_pixels_of_drawing_one_by_one, row);
}
