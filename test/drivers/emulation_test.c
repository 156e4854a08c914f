/* Every operation on every driver, in every kind of framebuffer. */
#include <math.h>

#include "test/drivers/rows.h"

#define OVERLAY "Blend One One BlendOp Overlay"

static void expect_column_unchanged(const rig *bench, const slb_color *before)
{
    slb_color after[32 * 32];
    canvas_read(&bench->canvas, 0, after);
    for (size_t i = 0; i < COUNT(after); i += 32) {
        ck_assert(canvas_source_at(&bench->canvas, i).a == 0);
        ck_assert_mem_eq(&after[i], &before[i], sizeof *after);
    }
}

START_TEST(all_operations_draw_once_twice_masked_and_in_random_order)
{
    static const char *const ordinary[] = {"Blend Off", "Blend SrcAlpha OneMinusSrcAlpha",
                                           "Blend One One BlendOp Sub, Add"};
    rig bench = rig_open(_i, emulating);
    const slb_state overlay = parsed(OVERLAY);
    ck_assert_int_eq(slb_tracker_plan(bench.tracker, &overlay).route, bench.row->overlay_route);
    slb_color destination[32 * 32];
    canvas_reset(&bench.canvas, bench.tracker);
    canvas_read(&bench.canvas, 0, destination);
    for (slb_op op = 0; slb_op_name(op); op++) {
        slb_state state = uniform_state(SLB_FACTOR_SRC_ALPHA, SLB_FACTOR_ONE, op);
        expect_blend(&bench, &state);
        if (op >= SLB_OP_MULTIPLY)
            expect_column_unchanged(&bench, destination);
        ck_assert_uint_eq(expect_drawn(&bench, &state, 0, NULL), 0);
        slb_state_set_color_mask(&state, SLB_ALL_TARGETS, SLB_MASK_G | SLB_MASK_A);
        expect_blend(&bench, &state);
    }
    uint64_t seed = (uint64_t)_i;
    for (int round = 0; round < 200; round++) {
        const slb_state state =
            random_below(&seed, 2)
                ? parsed(ordinary[random_below(&seed, COUNT(ordinary))])
                : uniform_state(SLB_FACTOR_SRC_ALPHA, SLB_FACTOR_ONE, random_below(&seed, 46));
        expect_blend(&bench, &state);
    }
    rig_close(&bench);
}
END_TEST

/* The specification's ClipColor divides 0 by 0 there, and so do the drivers' own routes. */
START_TEST(hsl_is_right_where_a_grey_meets_black_or_white)
{
    rig bench = rig_open(_i, copying);
    const slb_tracker_desc descs[] = {copying, {0}};
    for (int i = 0; i < 1 + (bench.row->overlay_route == SLB_ROUTE_ADVANCED_KHR); i++) {
        rig_use_tracker(&bench, descs[i]);
        for (slb_op op = SLB_OP_HSL_HUE; op <= SLB_OP_HSL_LUMINOSITY; op++) {
            const slb_state state = uniform_state(SLB_FACTOR_ONE, SLB_FACTOR_ONE, op);
            for (int grey = 0; grey < 256; grey += i ? 1 : 5) {
                slb_tracker_open_masks(bench.tracker);
                glClearColor((float)grey / 255, (float)grey / 255, (float)grey / 255, 1);
                glClear(GL_COLOR_BUFFER_BIT);
                ck_assert_uint_eq(expect_drawn(&bench, &state, 0, NULL), 0);
            }
        }
    }
    rig_close(&bench);
}
END_TEST

START_TEST(colour_and_alpha_may_have_operations_of_any_two_kinds)
{
    rig bench = rig_open(_i, emulating);
    expect_commands(&bench, "Blend SrcAlpha OneMinusSrcAlpha BlendOp Add, Max");
    expect_commands(&bench, "Blend One One, DstAlpha SrcAlpha BlendOp Min, RevSub");
    expect_commands(&bench, "Blend One One, Zero One BlendOp Screen, Add");
    expect_commands(&bench, "Blend One One BlendOp HSLColor, LogicalOr");
    expect_commands(&bench, "Blend OneMinusDstColor SrcAlphaSaturate BlendOp Sub, LogicalNand");
    expect_commands(&bench, "Blend One One BlendOp LogicalXor, Overlay");
    rig_close(&bench);
}
END_TEST

static void expect_a_sample_of_operations(rig *bench)
{
    const slb_format format = bench->canvas.desc.framebuffer.format;
    const slb_state xor = parsed("Blend One One BlendOp LogicalXor");
    expect_commands(bench, OVERLAY);
    /* ColorBurn magnifies any error in reading, and llvmpipe decodes sRGB roughly, natively too. */
    expect_commands(bench, format == SLB_FORMAT_SRGB8_ALPHA8 ? "Blend One One BlendOp Multiply"
                                                             : "Blend One One BlendOp ColorBurn");
    /* How a driver rounds the source to fewer bits is its own affair, and Xor would magnify it. */
    if (format < SLB_FORMAT_SRGB8_ALPHA8 && !slb_tracker_plan(bench->tracker, &xor).emulated)
        expect_commands(bench, "Blend One One BlendOp LogicalInvert");
    else if (format < SLB_FORMAT_SRGB8_ALPHA8)
        expect_blend(bench, &xor);
    else
        ck_assert_uint_ne(slb_tracker_plan(bench->tracker, &xor).result & SLB_LOST_ANY, 0);
}

START_TEST(every_format_that_the_driver_has_is_blended_into)
{
    rig bench = rig_open(_i, emulating);
    unsigned formats = 0;
    for (slb_format format = SLB_FORMAT_RGB8; format <= SLB_FORMAT_RGBA32F; format++) {
        if (!rig_use_canvas(&bench, (canvas_desc){.framebuffer = {.format = format}}))
            continue;
        formats++;
        rig_use_tracker(&bench, copying);
        const slb_state overlay = parsed(OVERLAY);
        if (format == SLB_FORMAT_SRGB8_ALPHA8 && program_newest_glsl() == 100)
            ck_assert_uint_eq(slb_apply(bench.tracker, &overlay), SLB_LOST_OPERATION);
        else
            expect_a_sample_of_operations(&bench);
        rig_use_tracker(&bench, emulating);
        expect_a_sample_of_operations(&bench);
    }
    /* The row counts RGBA8 too. */
    ck_assert_uint_ge(formats + 1, bench.row->canvases);
    rig_close(&bench);
}
END_TEST

START_TEST(a_multisampled_framebuffer_is_blended_into)
{
    rig bench = rig_open(_i, emulating);
    const bool expected =
        program_newest_glsl() != 100 && strcmp(bench.row->renderer, "softpipe") != 0;
    ck_assert(rig_use_canvas(&bench, (canvas_desc){.framebuffer = {.samples = 4}}) == expected);
    expect_a_sample_of_operations(&bench);
    rig_use_tracker(&bench, copying);
    expect_a_sample_of_operations(&bench);
    ck_assert_uint_eq(slb_prepare_draw(bench.tracker, 0, NULL) & SLB_INEXACT_ANY,
                      expected ? SLB_INEXACT_SAMPLES : 0);
    rig_close(&bench);
}
END_TEST

START_TEST(a_window_is_copied_from_without_being_described)
{
    for (EGLint alpha = 0; alpha <= 8; alpha += 8) {
        const EGLint config[] = {EGL_BUFFER_SIZE, 24 + alpha, EGL_ALPHA_SIZE, alpha, EGL_NONE};
        rig bench = {.row = &rows[_i]};
        ck_assert(open_row(&bench.context, bench.row, config));
        GLint bits = 8;
        if (!epoxy_is_desktop_gl())
            glGetIntegerv(GL_ALPHA_BITS, &bits);
        else if (alpha == 0)
            bits = 0;
        rig_use_tracker(&bench, copying);
        ck_assert(rig_use_canvas(
            &bench,
            (canvas_desc){.is_window = true,
                          .framebuffer = {.format = bits ? SLB_FORMAT_RGBA8 : SLB_FORMAT_RGB8}}));
        slb_tracker_set_framebuffer(bench.tracker, NULL);
        expect_commands(&bench, OVERLAY);
        rig_close(&bench);
    }
}
END_TEST

START_TEST(a_format_that_was_not_described_causes_no_error)
{
    rig bench = rig_open(_i, copying);
    for (slb_format format = SLB_FORMAT_RGB565; format <= SLB_FORMAT_RGB5_A1; format++) {
        ck_assert(rig_use_canvas(&bench, (canvas_desc){.framebuffer = {.format = format}}));
        slb_tracker_set_framebuffer(bench.tracker, NULL);
        expect_commands(&bench, OVERLAY);
    }
    rig_close(&bench);
}
END_TEST

START_TEST(a_copy_serves_a_small_draw_far_from_the_origin)
{
    rig bench = rig_open(_i, copying);
    const slb_state state = parsed("Blend One One BlendOp LogicalXor");
    const slb_rect bounds = {981, 1003, 13, 9};
    diagnostic error;
    ck_assert(rig_use_canvas(&bench, (canvas_desc){.side = 1024}));
    const GLuint program = canvas_program(&bench.canvas, bench.tracker, &state, &error);
    uint8_t before[13 * 9 * 4];
    uint8_t after[sizeof before];
    canvas_reset(&bench.canvas, bench.tracker);
    glReadPixels(bounds.x, bounds.y, bounds.width, bounds.height, GL_RGBA, GL_UNSIGNED_BYTE,
                 before);
    slb_apply(bench.tracker, &state);
    glUseProgram(program);
    ck_assert_uint_eq(slb_prepare_draw(bench.tracker, program, &bounds), 0);
    glEnable(GL_SCISSOR_TEST);
    glScissor(bounds.x, bounds.y, bounds.width, bounds.height);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glReadPixels(bounds.x, bounds.y, bounds.width, bounds.height, GL_RGBA, GL_UNSIGNED_BYTE, after);
    for (size_t i = 0; i < sizeof before; i += 4) {
        const slb_color source = canvas_source_at(&bench.canvas, (size_t)bounds.x + i / 4 % 13);
        ck_assert_uint_eq(after[i], before[i] ^ lroundf(source.r * 255));
    }
    rig_close(&bench);
}
END_TEST

static void read_bindings(GLint values[8])
{
    const GLenum names[] = {GL_ACTIVE_TEXTURE,
                            GL_TEXTURE_BINDING_2D,
                            GL_DRAW_FRAMEBUFFER_BINDING,
                            GL_CURRENT_PROGRAM,
                            GL_READ_FRAMEBUFFER_BINDING,
                            GL_READ_BUFFER,
                            GL_PIXEL_UNPACK_BUFFER_BINDING,
                            GL_SCISSOR_TEST};
    for (size_t i = 0; i < (program_newest_glsl() == 100 ? 4 : COUNT(names)); i++)
        glGetIntegerv(names[i], &values[i]);
}

START_TEST(a_copy_leaves_other_state_as_it_found_it)
{
    slb_tracker_desc desc = copying;
    desc.texture_unit = 5;
    rig bench = rig_open(_i, desc);
    const slb_state state = parsed(OVERLAY);
    const bool is_es2 = program_newest_glsl() == 100;
    diagnostic error;
    const GLuint program = canvas_program(&bench.canvas, bench.tracker, &state, &error);
    canvas_reset(&bench.canvas, bench.tracker);
    slb_color destination[32 * 32];
    canvas_read(&bench.canvas, 0, destination);
    GLuint other = 0;
    if (program_newest_glsl() >= 300) {
        /* Its default filter needs mipmaps, so it would make the copy read as black. */
        glGenSamplers(1, &other);
        glBindSampler(5, other);
    }
    if (!is_es2) {
        glReadBuffer(GL_NONE);
        glGenFramebuffers(1, &other);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, other);
        glBindBuffer(GL_PIXEL_UNPACK_BUFFER, bench.canvas.vertices);
    }
    glActiveTexture(GL_TEXTURE2);
    glUseProgram(program);
    slb_apply(bench.tracker, &state);
    GLint before[8] = {0};
    GLint after[8] = {0};
    read_bindings(before);
    ck_assert_uint_eq(slb_prepare_draw(bench.tracker, program, NULL), 0);
    read_bindings(after);
    ck_assert_mem_eq(before, after, sizeof before);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    if (!is_es2) {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, bench.canvas.framebuffer);
        glGetIntegerv(GL_READ_BUFFER, after);
        ck_assert_int_eq(after[0], GL_NONE);
        glReadBuffer(GL_COLOR_ATTACHMENT0);
    }
    expect_column_unchanged(&bench, destination);
    rig_close(&bench);
}
END_TEST

START_TEST(a_program_may_be_linked_again_or_replaced)
{
    rig bench = rig_open(_i, copying);
    const slb_state state = parsed(OVERLAY);
    diagnostic error;
    expect_blend(&bench, &state);
    glLinkProgram(canvas_program(&bench.canvas, bench.tracker, &state, &error));
    expect_blend(&bench, &state);
    /* The new canvas deletes the program, and GL is free to give its name to the next. */
    ck_assert(rig_use_canvas(&bench, (canvas_desc){.side = 128}));
    expect_commands(&bench, "Blend One One BlendOp Darken");
    rig_close(&bench);
}
END_TEST

void add_emulation_tests(TCase *tests, int row)
{
    add_row_test(tests, all_operations_draw_once_twice_masked_and_in_random_order, row);
    add_row_test(tests, hsl_is_right_where_a_grey_meets_black_or_white, row);
    add_row_test(tests, colour_and_alpha_may_have_operations_of_any_two_kinds, row);
    add_slow_row_test(tests, every_format_that_the_driver_has_is_blended_into, row);
    add_row_test(tests, a_multisampled_framebuffer_is_blended_into, row);
    add_row_test(tests, a_window_is_copied_from_without_being_described, row);
    add_row_test(tests, a_format_that_was_not_described_causes_no_error, row);
    add_row_test(tests, a_copy_serves_a_small_draw_far_from_the_origin, row);
    add_row_test(tests, a_copy_leaves_other_state_as_it_found_it, row);
    add_row_test(tests, a_program_may_be_linked_again_or_replaced, row);
}
