/* Each draw buffer takes its own factors, operation and mask. */
#include <stdio.h>

#include "test/drivers/deck.h"

#define BYTES(r, g, b, a)                                                                          \
    {                                                                                              \
        (r) / 255.0F, (g) / 255.0F, (b) / 255.0F, (a) / 255.0F                                     \
    }
#define PER_TARGET_BLEND SLB_FEATURE_BIT(SLB_FEATURE_PER_TARGET_BLEND)
#define PER_TARGET (PER_TARGET_BLEND | SLB_FEATURE_BIT(SLB_FEATURE_PER_TARGET_MASK))

static const slb_color sources[DECK_BUFFERS] = {BYTES(150, 60, 20, 200), BYTES(30, 170, 90, 255),
                                                BYTES(100, 45, 140, 160)};
static const slb_color grounds[DECK_BUFFERS] = {BYTES(70, 110, 190, 230), BYTES(160, 40, 75, 180),
                                                BYTES(210, 130, 25, 255)};
static const slb_format alike[DECK_BUFFERS] = {SLB_FORMAT_RGBA8};

typedef enum telling {
    TOLD_NOTHING,
    TOLD_BY_DESCRIPTION,
    TOLD_BY_READING,
    TELLING_COUNT
} telling;

static void tell(slb_tracker *tracker, telling how)
{
    const slb_framebuffer described = {.draw_buffers = DECK_BUFFERS};
    slb_tracker_set_framebuffer(tracker, how == TOLD_BY_DESCRIPTION ? &described : NULL);
    ck_assert(how != TOLD_BY_READING || slb_tracker_read_framebuffer(tracker));
}

static void expect_pixels(const deck *target, const slb_state *state, const slb_color *drawn,
                          const slb_color *before)
{
    char text[2048];
    slb_state_format(state, text, sizeof text);
    for (int i = 0; i < DECK_BUFFERS; i++) {
        const slb_color expected =
            slb_pixel_blend(&(slb_pixel){drawn[i], before[i]}, state, i, target->formats[i]);
        const slb_color got = deck_pixel(target, i, 9, 5);
        ck_assert_msg(distance(got, expected, 4) <= 2,
                      "target %d of `%s` is (%.0f, %.0f, %.0f, %.0f), and off by %.1f", i, text,
                      got.r * 255, got.g * 255, got.b * 255, got.a * 255,
                      distance(got, expected, 4));
    }
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
}

static void expect_state(slb_tracker *tracker, const deck *target, const slb_state *state,
                         GLuint program, const slb_color *drawn)
{
    slb_color before[DECK_BUFFERS];
    slb_loss loss = {0};
    deck_clear(target, tracker, grounds);
    for (int i = 0; i < DECK_BUFFERS; i++)
        before[i] = deck_pixel(target, i, 9, 5);
    const slb_result result = deck_draw(tracker, state, program, drawn);
    slb_tracker_explain(tracker, state, result & (0 - result), &loss);
    ck_assert_msg(result == 0, "%s %s %s", loss.subject, loss.outcome, loss.reason);
    expect_pixels(target, state, drawn, before);
}

static GLuint deck_program(slb_tracker *tracker, output_shape shape, const slb_state *states,
                           size_t count)
{
    const slb_sources shaders = deck_sources(shape);
    return link_wrapped(tracker, &shaders, states, count);
}

static slb_blend random_blend(uint64_t *seed, slb_format format)
{
    const unsigned factors = SLB_FACTOR_ONE_MINUS_CONSTANT_ALPHA + 1;
    slb_op op =
        random_below(seed, random_below(seed, 3) ? SLB_OP_LIGHTER_COLOR + 1 : SLB_OP_MAX + 1);
    if (format == SLB_FORMAT_RGBA16F && op >= SLB_OP_LOGICAL_CLEAR && op < SLB_OP_MULTIPLY)
        op = SLB_OP_OVERLAY;
    slb_blend blend = {random_below(seed, factors),
                       random_below(seed, factors),
                       random_below(seed, factors),
                       random_below(seed, factors),
                       op,
                       op};
    /* ES 2.0 lacks this one as a destination factor, and factors are not emulated. */
    blend.dst_rgb = blend.dst_rgb == SLB_FACTOR_SRC_ALPHA_SATURATE ? SLB_FACTOR_ONE : blend.dst_rgb;
    blend.dst_alpha =
        blend.dst_alpha == SLB_FACTOR_SRC_ALPHA_SATURATE ? SLB_FACTOR_ONE : blend.dst_alpha;
    return blend;
}

static slb_state random_state(uint64_t *seed, const slb_format *formats)
{
    slb_state state = {0};
    for (int i = 0; i < DECK_BUFFERS; i++) {
        const slb_blend blend = random_blend(seed, formats[i]);
        slb_state_set_blend(&state, i, random_below(seed, 5) ? &blend : NULL);
        slb_state_set_color_mask(&state, i, random_below(seed, 3) ? 15 : random_below(seed, 16));
    }
    slb_state_set_constant(&state, (slb_color){0.25F, 0.5F, 0.75F, 0.4F});
    slb_state_set_straight_alpha(&state, random_below(seed, 3) == 0);
    slb_state_set_opaque_destination(&state, random_below(seed, 4) == 0);
    return state;
}

START_TEST(random_states_draw_as_the_reference_has_it)
{
    const uint64_t weakenings[] = {
        0, PER_TARGET_BLEND, PER_TARGET,
        ~(SLB_FEATURE_BIT(SLB_FEATURE_COPY) | SLB_FEATURE_BIT(SLB_FEATURE_CONSTANT_COLOR))};
    const slb_format mixed[] = {SLB_FORMAT_RGBA8, SLB_FORMAT_RGB8, SLB_FORMAT_RGBA16F};
    rig bench = rig_open(_i, emulating);
    /* ES 2.0 wants buffers that are alike, and bare ES 3.0 has no floats. */
    const bool can_mix = program_newest_glsl() != 100 && !bench.row->bare;
    const deck decks[] = {deck_open(alike), deck_open(can_mix ? mixed : alike)};
    /* The set-up with no help from its driver gets the most. */
    const int rounds = bench.row->bare ? 48 : 12;
    uint64_t seed = (uint64_t)_i;
    for (int round = 0; round < rounds; round++) {
        const telling how = (telling)(round % TELLING_COUNT);
        const deck *target = &decks[how != TOLD_BY_DESCRIPTION && round % 2];
        const slb_state states[] = {random_state(&seed, target->formats),
                                    random_state(&seed, target->formats)};
        rig_use_tracker(&bench, (slb_tracker_desc){.on_unsupported = SLB_UNSUPPORTED_EMULATE,
                                                   .disable = weakenings[round % 4]});
        glBindFramebuffer(GL_FRAMEBUFFER, target->framebuffer);
        tell(bench.tracker, how);
        const GLuint program = deck_program(bench.tracker, SHAPE_NEWEST, states, COUNT(states));
        for (size_t i = 0; i < COUNT(states); i++)
            expect_state(bench.tracker, target, &states[i], program, sources);
    }
    tell(bench.tracker, TOLD_BY_READING);
    rig_close(&bench);
}
END_TEST

START_TEST(the_shader_stands_in_for_all_that_a_blender_lacks)
{
    slb_tracker_desc desc = emulating;
    desc.disable = PER_TARGET;
    rig bench = rig_open(_i, desc);
    slb_state states[] = {parsed("Blend One One BlendOp LogicalXor"),
                          parsed("Blend 2 One One, One Zero"),
                          parsed("Blend One One BlendOp Overlay"), parsed("Blend Off")};
    slb_state_set_color_mask(&states[0], 1, SLB_MASK_R);
    slb_state_set_color_mask(&states[2], 1, SLB_MASK_R | SLB_MASK_A);
    slb_state_set_gamma_space(&states[2], true);
    /* A fixed-point target clamps the constant. */
    slb_state_set_constant(&states[3], (slb_color){2, -1, 0.5F, 1});
    slb_state_set_blend(&states[3], 1,
                        &(slb_blend){SLB_FACTOR_CONSTANT_COLOR, SLB_FACTOR_ONE, SLB_FACTOR_ONE});
    const deck target = deck_open(alike);
    tell(bench.tracker, TOLD_BY_READING);
    for (size_t i = 0; i < COUNT(states); i++)
        expect_state(bench.tracker, &target, &states[i],
                     deck_program(bench.tracker, SHAPE_NEWEST, &states[i], 1), sources);
    rig_close(&bench);
}
END_TEST

START_TEST(a_channel_that_the_shader_masks_is_kept_out_of_gamma_space)
{
    slb_tracker_desc desc = emulating;
    desc.disable = PER_TARGET;
    rig bench = rig_open(_i, desc);
    slb_state state = parsed("Blend One One BlendOp Overlay ColorMask A 0");
    slb_state_set_gamma_space(&state, true);
    const deck target = deck_open((slb_format[DECK_BUFFERS]){SLB_FORMAT_SRGB8_ALPHA8});
    tell(bench.tracker, TOLD_BY_READING);
    deck_clear(&target, bench.tracker, grounds);
    const slb_color before = deck_pixel(&target, 0, 9, 5);
    const GLuint program = deck_program(bench.tracker, SHAPE_NEWEST, &state, 1);
    ck_assert_uint_eq(deck_draw(bench.tracker, &state, program, sources), 0);
    ck_assert(distance(deck_pixel(&target, 0, 9, 5), before, 3) == 0);
    rig_close(&bench);
}
END_TEST

START_TEST(a_mask_on_a_buffer_that_the_shader_leaves_out_holds_or_is_a_bit)
{
    const slb_state state =
        parsed("Blend 0 One One BlendOp 0 Difference ColorMask 0 1 ColorMask 0 2");
    rig bench = rig_open(_i, emulating);
    const deck target = deck_open(alike);
    for (int is_weakened = 0; is_weakened < 2; is_weakened++) {
        slb_tracker_desc desc = emulating;
        desc.disable = is_weakened ? PER_TARGET : 0;
        rig_use_tracker(&bench, desc);
        tell(bench.tracker, TOLD_BY_READING);
        const GLuint program = deck_program(bench.tracker, SHAPE_FIRST_ALONE, &state, 1);
        if (!is_weakened && bench.row->features & SLB_FEATURE_BIT(SLB_FEATURE_PER_TARGET_MASK))
            expect_state(bench.tracker, &target, &state, program, sources);
        else
            ck_assert_uint_eq(deck_draw(bench.tracker, &state, program, sources), SLB_LOST_TARGETS);
    }
    rig_close(&bench);
}
END_TEST

START_TEST(a_description_by_its_float_format_serves_logic_on_the_other_buffers)
{
    const slb_state state = parsed("Blend 0 One One BlendOp 0 LogicalXor Blend 2 One One");
    rig bench = rig_open(_i, emulating);
    slb_tracker_set_framebuffer(bench.tracker,
                                &(slb_framebuffer){DECK_BUFFERS, SLB_FORMAT_RGBA16F});
    const GLuint program = deck_program(bench.tracker, SHAPE_NEWEST, &state, 1);
    const deck target =
        deck_open((slb_format[]){SLB_FORMAT_RGBA8, SLB_FORMAT_RGBA8, SLB_FORMAT_RGBA16F});
    expect_state(bench.tracker, &target, &state, program, sources);
    tell(bench.tracker, TOLD_BY_READING);
    rig_close(&bench);
}
END_TEST

START_TEST(frag_color_reaches_all_buffers_from_a_program_for_one)
{
    slb_tracker_desc desc = emulating;
    desc.disable = SLB_FEATURE_BIT(SLB_FEATURE_ADVANCED_KHR);
    rig bench = rig_open(_i, desc);
    const slb_state states[] = {parsed("Blend One One"), parsed(MULTIPLY)};
    const GLuint program = deck_program(bench.tracker, SHAPE_FRAG_COLOR, states, COUNT(states));
    const deck target = deck_open(alike);
    tell(bench.tracker, TOLD_BY_READING);
    expect_state(bench.tracker, &target, states, program,
                 (slb_color[]){sources[0], sources[0], sources[0]});
    rig_close(&bench);
}
END_TEST

START_TEST(a_plan_for_no_description_forbids_overlap_once_a_program_may_copy)
{
    rig bench = rig_open(_i, copying);
    const slb_state state = parsed("Blend 1 One One BlendOp 1 Difference");
    tell(bench.tracker, TOLD_NOTHING);
    deck_program(bench.tracker, SHAPE_NEWEST, &state, 1);
    ck_assert(!slb_tracker_plan(bench.tracker, &state).may_overlap);
    ck_assert(slb_tracker_plan(bench.tracker, &(slb_state){0}).may_overlap);
    rig_close(&bench);
}
END_TEST

START_TEST(further_copies_keep_off_the_first_ones_unit_and_leave_the_read_buffer)
{
    rig bench = rig_open(_i, copying);
    const slb_state state = parsed("Blend One One BlendOp Difference");
    const deck target = deck_open(alike);
    slb_tracker_desc desc = copying;
    GLint value;
    glGetIntegerv(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, &value);
    desc.texture_unit = (unsigned)value - 1;
    rig_use_tracker(&bench, desc);
    tell(bench.tracker, TOLD_BY_READING);
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    expect_state(bench.tracker, &target, &state,
                 deck_program(bench.tracker, SHAPE_NEWEST, &state, 1), sources);
    glGetIntegerv(GL_READ_BUFFER, &value);
    ck_assert_int_eq(value, GL_COLOR_ATTACHMENT1);
    rig_close(&bench);
}
END_TEST

START_TEST(every_shape_of_outputs_is_wrapped)
{
    rig bench = rig_open(_i, emulating);
    const slb_state state =
        parsed("Blend 0 One One BlendOp 0 Overlay Blend 1 One One BlendOp 1 Difference");
    const deck target = deck_open(alike);
    const bool has_frag_data = epoxy_is_desktop_gl() || !bench.row->bare;
    for (output_shape shape = SHAPE_FRAG_DATA; shape <= SHAPE_MIXED_WIDTHS; shape++) {
        const slb_color broadcast[] = {sources[0], sources[0], sources[0]};
        if (shape >= SHAPE_ARRAY ? program_newest_glsl() < 300 : !has_frag_data)
            continue;
        /* The framebuffer is neither described nor bound while the shader is wrapped. */
        rig_use_tracker(&bench, shape % 2 ? emulating : copying);
        glBindFramebuffer(GL_FRAMEBUFFER, target.boards[0].framebuffer);
        tell(bench.tracker, TOLD_NOTHING);
        const GLuint program = deck_program(bench.tracker, shape, &state, 1);
        expect_state(bench.tracker, &target, &state, program,
                     shape == SHAPE_FRAG_COLOR ? broadcast : sources);
        /* The same program serves a single buffer. */
        glBindFramebuffer(GL_FRAMEBUFFER, target.boards[0].framebuffer);
        clear_to(bench.tracker, grounds[0]);
        ck_assert_uint_eq(deck_draw(bench.tracker, &state, program, sources), 0);
        assert_color(board_pixel(&target.boards[0], 3, 3),
                     slb_pixel_blend(&(slb_pixel){sources[0], grounds[0]}, &state, 0, alike[0]));
    }
    rig_close(&bench);
}
END_TEST

START_TEST(only_the_targets_that_are_read_are_copied)
{
    rig bench = rig_open(_i, copying);
    const slb_state states[] = {parsed("Blend 1 One One BlendOp 1 Difference"),
                                parsed("Blend One One BlendOp Difference"),
                                parsed("Blend One One")};
    const uint64_t copies[] = {1, 3, 0};
    const deck target = deck_open(alike);
    tell(bench.tracker, TOLD_BY_READING);
    const GLuint program = deck_program(bench.tracker, SHAPE_NEWEST, states, COUNT(states));
    const slb_counters *counters = slb_tracker_get_counters(bench.tracker);
    for (size_t i = 0; i < COUNT(states); i++) {
        const uint64_t before = counters->copies;
        expect_state(bench.tracker, &target, &states[i], program, sources);
        ck_assert_uint_eq(counters->copies - before, copies[i]);
        ck_assert(slb_tracker_plan(bench.tracker, &states[i]).may_overlap == (copies[i] == 0));
    }
    rig_close(&bench);
}
END_TEST

START_TEST(a_program_that_was_not_wrapped_keeps_its_bits)
{
    slb_tracker_desc desc = emulating;
    desc.disable = PER_TARGET;
    rig bench = rig_open(_i, desc);
    const slb_state adding = parsed("Blend 1 One One");
    const slb_state differing = parsed("Blend 1 One One BlendOp 1 Difference");
    const deck target = deck_open(alike);
    const GLuint plain = deck_program(bench.tracker, SHAPE_NEWEST, NULL, 0);
    tell(bench.tracker, TOLD_BY_READING);
    ck_assert_uint_eq(slb_apply(bench.tracker, &adding), SLB_LOST_TARGETS);
    const GLuint wrapped = deck_program(bench.tracker, SHAPE_NEWEST, &adding, 1);
    ck_assert_uint_eq(slb_apply(bench.tracker, &adding), 0);
    for (telling how = 0; how < TELLING_COUNT; how++) {
        tell(bench.tracker, how);
        ck_assert(deck_draw(bench.tracker, &differing, plain, sources) & SLB_LOST_OPERATION);
        deck_clear(&target, bench.tracker, grounds);
        ck_assert_uint_eq(deck_draw(bench.tracker, &adding, plain, sources), SLB_LOST_TARGETS);
        /* Target 0's state serves all. */
        expect_pixels(&target, &(slb_state){0}, sources, grounds);
        expect_state(bench.tracker, &target, &adding, wrapped, sources);
    }
    rig_close(&bench);
}
END_TEST

static void draw_quads(void *user, const uint32_t *indices, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const slb_item *item = (const slb_item *)user + indices[i];
        glScissor(item->bounds.x, item->bounds.y, item->bounds.width, item->bounds.height);
        glUniform4fv(glGetUniformLocation(item->program, "colors"), DECK_BUFFERS, &sources->r);
        glDrawArrays(GL_TRIANGLES, 0, 3);
        glFlush(); /* until then, softpipe keeps pixels finer than the target stores them */
    }
}

START_TEST(a_batch_draws_several_buffers_as_single_draws_do)
{
    rig bench = rig_open(_i, copying);
    const slb_state states[] = {parsed("Blend 1 One One BlendOp 1 Difference ColorMask RG 2"),
                                parsed("Blend 0 One One BlendOp 0 Overlay Blend 2 DstColor Zero"),
                                parsed("Blend One OneMinusSrcAlpha")};
    const deck targets[] = {deck_open(alike), deck_open(alike)};
    tell(bench.tracker, TOLD_NOTHING);
    const GLuint program = deck_program(bench.tracker, SHAPE_NEWEST, states, COUNT(states));
    slb_item items[18];
    uint64_t seed = 1;
    for (size_t i = 0; i < COUNT(items); i++)
        items[i] = (slb_item){&states[i % COUNT(states)],
                              program,
                              {(int)random_below(&seed, 12), (int)random_below(&seed, 12), 5, 5}};
    for (int is_batched = 0; is_batched < 2; is_batched++) {
        deck_clear(&targets[is_batched], bench.tracker, grounds);
        glEnable(GL_SCISSOR_TEST);
        if (is_batched)
            ck_assert_uint_eq(slb_draw_batch(bench.tracker, items, COUNT(items), draw_quads, items),
                              0);
        for (uint32_t i = 0; i < COUNT(items) && !is_batched; i++) {
            slb_apply(bench.tracker, items[i].state);
            glUseProgram(program);
            ck_assert_uint_eq(slb_prepare_draw(bench.tracker, program, &items[i].bounds), 0);
            draw_quads(items, &i, 1);
        }
        glDisable(GL_SCISSOR_TEST);
    }
    for (int buffer = 0; buffer < DECK_BUFFERS; buffer++) {
        slb_color *pictures[2];
        for (int i = 0; i < 2; i++) {
            glBindFramebuffer(GL_FRAMEBUFFER, targets[i].boards[buffer].framebuffer);
            pictures[i] = board_read(&targets[i].boards[buffer]);
        }
        for (int at = 0; at < DECK_SIDE * DECK_SIDE; at++)
            ck_assert(distance(pictures[0][at], pictures[1][at], 4) == 0);
        free(pictures[0]);
        free(pictures[1]);
    }
    rig_close(&bench);
}
END_TEST

START_TEST(an_integer_target_beside_a_blended_one_is_written_as_it_is)
{
    rig bench = rig_open(_i, emulating);
    const slb_state states[] = {parsed("Blend 0 One One BlendOp 0 Overlay"),
                                parsed("Blend 0 One OneMinusSrcAlpha"),
                                parsed("Blend One One BlendOp Overlay")};
    const deck target = deck_open(alike);
    slb_sources shaders = deck_sources(SHAPE_NEWEST);
    char *fragment = format_text(
        "%.*s layout(location = 0) out vec4 a; layout(location = 1) out highp uvec4 id;\n"
        "layout(location = 2) out vec4 c; void main() { a = c = colors[0]; id = uvec4(70000); }",
        (int)(strstr(shaders.fragment, "layout") - shaders.fragment), shaders.fragment);
    shaders.fragment = fragment;
    glBindTexture(GL_TEXTURE_2D, target.boards[1].storage);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32UI, DECK_SIDE, DECK_SIDE, 0, GL_RGBA_INTEGER,
                 GL_UNSIGNED_INT, NULL);
    for (size_t i = 0; i < COUNT(states); i++) {
        GLuint id[4] = {0};
        glBindFramebuffer(GL_FRAMEBUFFER, target.boards[0].framebuffer);
        clear_to(bench.tracker, grounds[0]);
        glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffer);
        glClearBufferuiv(GL_COLOR, 1, id);
        /* Only the shader tells of the integers while it is wrapped. */
        glBindFramebuffer(GL_FRAMEBUFFER, target.boards[0].framebuffer);
        tell(bench.tracker, TOLD_NOTHING);
        const GLuint program = link_wrapped(bench.tracker, &shaders, &states[i], 1);
        glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffer);
        tell(bench.tracker, TOLD_BY_READING);
        /* The last state asks for the integers to be blended too. */
        ck_assert_uint_eq(deck_draw(bench.tracker, &states[i], program, sources),
                          i == 2 ? SLB_LOST_BLENDING : 0);
        assert_color(
            deck_pixel(&target, 0, 3, 3),
            slb_pixel_blend(&(slb_pixel){sources[0], grounds[0]}, &states[i], 0, alike[0]));
        glReadBuffer(GL_COLOR_ATTACHMENT1);
        glReadPixels(3, 3, 1, 1, GL_RGBA_INTEGER, GL_UNSIGNED_INT, id);
        ck_assert_uint_eq(id[0], 70000);
    }
    free(fragment);
    rig_close(&bench);
}
END_TEST

START_TEST(too_few_texture_units_are_a_bit_with_its_reason)
{
    rig bench = rig_open(_i, copying);
    const slb_state states[] = {parsed("Blend One One BlendOp Overlay"),
                                parsed("Blend 0 One One BlendOp 0 Overlay")};
    const deck target = deck_open(alike);
    slb_sources shaders = deck_sources(SHAPE_NEWEST);
    GLint units;
    glGetIntegerv(GL_MAX_TEXTURE_IMAGE_UNITS, &units);
    char lookups[4000] = "";
    for (int i = 0; i < units - 1; i++)
        snprintf(lookups + strlen(lookups), 40, " + texture(images[%d], vec2(0))", i);
    char *fragment = format_text(
        "%.*s uniform sampler2D images[%d]; layout(location = 0) out vec4 all[3];\n"
        "void main() { all[0] = colors[0]; all[1] = colors[1];\n"
        "all[2] = colors[2] + vec4((vec4(0)%s).rgb, 0); }",
        (int)(strstr(shaders.fragment, "layout") - shaders.fragment), shaders.fragment, units - 1,
        lookups);
    shaders.fragment = fragment;
    tell(bench.tracker, TOLD_BY_READING);
    const GLuint program = link_wrapped(bench.tracker, &shaders, states, COUNT(states));
    slb_loss loss;
    ck_assert(deck_draw(bench.tracker, states, program, sources) & SLB_LOST_PROGRAM);
    ck_assert(slb_tracker_explain(bench.tracker, states, SLB_LOST_PROGRAM, &loss));
    assert_contains(loss.reason, "texture units");
    expect_state(bench.tracker, &target, &states[1], program, sources);
    free(fragment);
    rig_close(&bench);
}
END_TEST

void add_several_tests(TCase *tests, int row)
{
    const bool is_old = rows[row].glsl_version < 300;
    if (rows[row].draw_buffers < DECK_BUFFERS)
        return;
    add_row_test(tests, random_states_draw_as_the_reference_has_it, row);
    add_row_test(tests, every_shape_of_outputs_is_wrapped, row);
    add_row_test(tests, only_the_targets_that_are_read_are_copied, row);
    add_row_test(tests, a_program_that_was_not_wrapped_keeps_its_bits, row);
    add_row_test(tests, a_batch_draws_several_buffers_as_single_draws_do, row);
    add_row_test(tests, the_shader_stands_in_for_all_that_a_blender_lacks, row);
    add_row_test(tests, a_plan_for_no_description_forbids_overlap_once_a_program_may_copy, row);
    if (!rows[row].bare) {
        add_row_test(tests, a_mask_on_a_buffer_that_the_shader_leaves_out_holds_or_is_a_bit, row);
        add_row_test(tests, frag_color_reaches_all_buffers_from_a_program_for_one, row);
    }
    if (is_old)
        return;
    if (!rows[row].bare)
        add_row_test(tests, a_description_by_its_float_format_serves_logic_on_the_other_buffers,
                     row);
    add_row_test(tests, a_channel_that_the_shader_masks_is_kept_out_of_gamma_space, row);
    add_row_test(tests, further_copies_keep_off_the_first_ones_unit_and_leave_the_read_buffer, row);
    add_row_test(tests, an_integer_target_beside_a_blended_one_is_written_as_it_is, row);
    add_row_test(tests, too_few_texture_units_are_a_bit_with_its_reason, row);
}
