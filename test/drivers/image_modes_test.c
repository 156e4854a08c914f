/* The colours that slb_draw_images gives. */
#include <math.h>
#include <pixman.h>

#include "test/drivers/easel.h"

enum {
    SIDE = 16,
    PIXELS = SIDE * SIDE
};

typedef struct layer {
    uint8_t bytes[PIXELS][4];
} layer;

static const slb_state replace;

static layer random_layer(uint32_t seed, int least_alpha, bool is_straight)
{
    layer made;
    for (int i = 0; i < PIXELS; i++) {
        unsigned values[4];
        for (int channel = 0; channel < 4; channel++)
            values[channel] = (seed = seed * 1664525 + 1013904223) >> 24;
        const unsigned alpha = least_alpha + values[3] % (256 - least_alpha);
        for (int channel = 0; channel < 3; channel++)
            made.bytes[i][channel] = is_straight ? values[channel] : values[channel] * alpha / 255;
        made.bytes[i][3] = alpha;
    }
    return made;
}

static slb_color color_at(const layer *of, int i)
{
    return color_of_bytes(of->bytes[i][0], of->bytes[i][1], of->bytes[i][2], of->bytes[i][3]);
}

static void fill_with(const easel *stand, GLuint texture)
{
    draw_image(stand, texture, WHOLE, .state = &replace);
}

static void expect_pixel(const easel *stand, int red, int green, int blue, int alpha)
{
    assert_color(board_pixel(&stand->target, 5, 5), color_of_bytes(red, green, blue, alpha));
}

/* These jump, so that a source which is rounded another way may land on the other side. */
static bool jumps(slb_op op)
{
    return (op >= SLB_OP_LOGICAL_CLEAR && op <= SLB_OP_LOGICAL_OR_INVERTED) ||
           op == SLB_OP_HARD_MIX || op == SLB_OP_DARKER_COLOR || op == SLB_OP_LIGHTER_COLOR;
}

static void expect_mode(const easel *stand, slb_op op, bool is_straight)
{
    const layer below = random_layer(1, 64, false);
    const layer above = random_layer(2, 0, is_straight);
    const slb_state state = uniform_state(SLB_FACTOR_ONE, SLB_FACTOR_ONE_MINUS_SRC_ALPHA, op);
    const float opacity = jumps(op) ? 1 : 0.75F;
    fill_with(stand, texture_of(SIDE, SIDE, &below));
    draw_image(stand, texture_of(SIDE, SIDE, &above), WHOLE, op, 1 - opacity, is_straight);
    slb_color *got = board_read(&stand->target);
    for (int i = 0; i < PIXELS; i++) {
        const slb_color texel = color_at(&above, i);
        const float scale = opacity * (is_straight ? texel.a : 1);
        const slb_pixel pixel = {
            {texel.r * scale, texel.g * scale, texel.b * scale, texel.a * opacity},
            color_at(&below, i)};
        const float off = distance(got[i], slb_pixel_blend(&pixel, &state, 0, SLB_FORMAT_RGBA8), 4);
        ck_assert_msg(off <= 2, "%s is off by %.1f at pixel %d", slb_op_name(op), off, i);
    }
    free(got);
}

START_TEST(an_image_is_drawn_in_every_mode)
{
    easel stand = easel_open(_i, emulating);
    for (slb_op op = SLB_OP_LOGICAL_CLEAR; slb_op_name(op); op++)
        expect_mode(&stand, op, !jumps(op) && op % 2);
    easel_close(&stand);
}

START_TEST(straight_alpha_holds_for_normal_advanced_and_logical_modes)
{
    easel stand = easel_open(_i, emulating);
    expect_mode(&stand, SLB_OP_ADD, true);
    expect_mode(&stand, SLB_OP_OVERLAY, true);
    /* (255, 85, 0) at an alpha of 0.6 is (153, 51, 0), and steel is (102, 153, 204). */
    clear_to(stand.tracker, steel);
    draw_image(&stand, plain_texture(255, 85, 0, 153), WHOLE, SLB_OP_LOGICAL_XOR,
               .straight_alpha = true);
    expect_pixel(&stand, 153 ^ 102, 51 ^ 153, 204, 153 ^ 255);
    /* Under a state's own factors, fading changes only the alpha of a straight image. */
    const GLuint texture = plain_texture(200, 100, 50, 200);
    const slb_image pair[] = {
        {texture, WHOLE, .state = &replace, .transparency = 0.5F, .straight_alpha = true},
        {texture, {14, 14, 2, 2}, .state = &replace, .transparency = 0.5F}};
    draw_images(&stand, pair, COUNT(pair));
    expect_pixel(&stand, 200, 100, 50, 100);
    assert_color(board_pixel(&stand.target, 15, 15), color_of_bytes(100, 50, 25, 100));
    easel_close(&stand);
}

/* pixman works in floats on this format, so only GL's rounding of each layer is left. */
static void composite(float (*result)[4], const layer *source, pixman_op_t op, float opacity)
{
    float faded[PIXELS][4];
    for (int i = 0; i < PIXELS; i++)
        for (int channel = 0; channel < 4; channel++)
            faded[i][channel] = (float)source->bytes[i][channel] / 255 * opacity;
    pixman_image_t *from =
        pixman_image_create_bits(PIXMAN_rgba_float, SIDE, SIDE, (uint32_t *)faded, SIDE * 16);
    pixman_image_t *to =
        pixman_image_create_bits(PIXMAN_rgba_float, SIDE, SIDE, (uint32_t *)result, SIDE * 16);
    pixman_image_composite32(op, from, NULL, to, 0, 0, 0, 0, 0, 0, SIDE, SIDE);
    pixman_image_unref(from);
    pixman_image_unref(to);
    for (int i = 0; i < PIXELS; i++)
        for (int channel = 0; channel < 4; channel++)
            result[i][channel] = roundf(result[i][channel] * 255) / 255;
}

START_TEST(a_stack_of_translucent_layers_looks_as_in_pixman)
{
    static const struct {
        slb_op op;
        pixman_op_t theirs;
        float opacity;
    } stack[] = {
        {SLB_OP_ADD, PIXMAN_OP_OVER, 0.8F},
        {SLB_OP_COLOR_DODGE, PIXMAN_OP_COLOR_DODGE, 0.4F},
        {SLB_OP_MULTIPLY, PIXMAN_OP_MULTIPLY, 0.7F},
        {SLB_OP_OVERLAY, PIXMAN_OP_OVERLAY, 1},
        {SLB_OP_SCREEN, PIXMAN_OP_SCREEN, 0.5F},
        {SLB_OP_HSL_LUMINOSITY, PIXMAN_OP_HSL_LUMINOSITY, 0.6F},
        {SLB_OP_OVERLAY, PIXMAN_OP_OVERLAY, 0.3F},
        {SLB_OP_DIFFERENCE, PIXMAN_OP_DIFFERENCE, 0.5F},
    };
    easel stand = easel_open(_i, emulating);
    float expected[PIXELS][4] = {0};
    slb_image images[COUNT(stack)];
    for (size_t i = 0; i < COUNT(stack); i++) {
        const layer source = random_layer(10 + i, i == 0 ? 128 : 0, false);
        images[i] =
            (slb_image){texture_of(SIDE, SIDE, &source), WHOLE, stack[i].op, 1 - stack[i].opacity};
        composite(expected, &source, stack[i].theirs, stack[i].opacity);
    }
    for (int by_copy = 0; by_copy < 2; by_copy++) {
        easel_use_tracker(&stand, by_copy ? copying : emulating);
        clear_to(stand.tracker, (slb_color){0});
        draw_images(&stand, images, COUNT(images));
        slb_color *got = board_read(&stand.target);
        for (int i = 0; i < PIXELS; i++) {
            const float *want = expected[i];
            const float off = distance(got[i], (slb_color){want[0], want[1], want[2], want[3]}, 4);
            ck_assert_msg(off <= 3.01F, "pixel %d is off by %.1f", i, off);
        }
        free(got);
    }
    easel_close(&stand);
}

START_TEST(a_state_takes_the_place_of_the_operation)
{
    easel stand = easel_open(_i, emulating);
    const slb_state additive = parsed("Blend SrcAlpha One ColorMask RG");
    const slb_state multiply = parsed(MULTIPLY);
    const GLuint texture = plain_texture(200, 100, 50, 204);
    /* The factor is 0.8 times one half. */
    draw_image(&stand, texture, WHOLE, SLB_OP_DIFFERENCE, 0.5F, true, .state = &additive);
    expect_pixel(&stand, 102 + 80, 153 + 40, 204, 255);
    clear_to(stand.tracker, (slb_color){1, 1, 1, 1});
    draw_image(&stand, texture, WHOLE, .straight_alpha = true, .state = &multiply);
    expect_pixel(&stand, 160 + 51, 80 + 51, 40 + 51, 255);
    easel_close(&stand);
}

START_TEST(an_opaque_destination_ignores_an_alpha_that_no_window_shows)
{
    easel stand = easel_open(_i, emulating);
    const slb_state as_raylib = parsed("Blend SrcAlpha OneMinusSrcAlpha");
    slb_image images[] = {{plain_texture(51, 51, 51, 128), WHOLE, .state = &as_raylib},
                          {plain_texture(255, 255, 255, 255), WHOLE, SLB_OP_MULTIPLY}};
    for (int is_opaque = 0; is_opaque < 2; is_opaque++) {
        const uint64_t copies = slb_tracker_get_counters(stand.tracker)->copies;
        const int grey = is_opaque ? 51 : 115;
        images[1].opaque_destination = is_opaque;
        clear_to(stand.tracker, color_of_bytes(51, 51, 51, 255));
        draw_images(&stand, images, 2);
        expect_pixel(&stand, grey, grey, grey, 255);
        ck_assert(!is_opaque || slb_tracker_get_counters(stand.tracker)->copies == copies);
    }
    easel_close(&stand);
}

START_TEST(a_program_follows_the_framebuffer_that_is_bound)
{
    slb_tracker_desc desc = copying;
    desc.disable &= ~SLB_FEATURE_BIT(SLB_FEATURE_FACTORS);
    easel stand = easel_open(_i, desc);
    const slb_counters *counters = slb_tracker_get_counters(stand.tracker);
    const slb_image image = {plain_texture(204, 102, 51, 255), WHOLE, SLB_OP_MULTIPLY};
    ck_assert(easel_use_board(&stand, (board_desc){board_format_of(GL_RGB565)}));
    draw_images(&stand, &image, 1);
    ck_assert_float_le(distance(board_pixel(&stand.target, 5, 5), brown, 3), 9);
    ck_assert_uint_eq(counters->copies, 0);
    ck_assert(easel_use_board(&stand, (board_desc){0}));
    clear_to(stand.tracker, (slb_color){0});
    draw_images(&stand, &image, 1);
    assert_color(board_pixel(&stand.target, 5, 5), orange);
    ck_assert_uint_eq(counters->copies, 1);
    easel_close(&stand);
}

START_TEST(neutral_layers_leave_black_and_bright_destinations_alone)
{
    easel stand = easel_open(_i, emulating);
    const GLuint white = plain_texture(255, 255, 255, 255);
    const GLuint black = plain_texture(0, 0, 0, 255);
    clear_to(stand.tracker, (slb_color){0, 0, 0, 1});
    draw_image(&stand, white, WHOLE, SLB_OP_HARD_MIX);
    expect_pixel(&stand, 0, 0, 0, 255);
    if (program_newest_glsl() >= 300 &&
        easel_use_board(&stand, (board_desc){board_format_of(GL_RGBA16F)})) {
        clear_to(stand.tracker, (slb_color){2, 2, 2, 1});
        draw_image(&stand, black, WHOLE, SLB_OP_LINEAR_DODGE);
        draw_image(&stand, white, WHOLE, SLB_OP_COLOR_DODGE, .transparency = 1);
        expect_pixel(&stand, 510, 510, 510, 255);
    }
    easel_close(&stand);
}

static slb_color *draw_in_space(easel *stand, slb_op op, bool is_srgb)
{
    const GLenum format = is_srgb ? GL_SRGB8_ALPHA8 : GL_RGBA8;
    const layer below = random_layer(3, 128, false);
    const layer above = random_layer(4, 0, true);
    ck_assert(easel_use_board(stand, (board_desc){board_format_of(format), SIDE, SIDE}));
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, &below);
    if (epoxy_is_desktop_gl())
        glEnable(GL_FRAMEBUFFER_SRGB);
    draw_image(stand, texture_of_format(format, SIDE, SIDE, &above), WHOLE, op, 0.3F, true,
               .gamma_space = is_srgb, .tint = {1, 0.8F, 0.6F, 0.9F});
    if (epoxy_is_desktop_gl())
        glDisable(GL_FRAMEBUFFER_SRGB);
    return board_read(&stand->target);
}

START_TEST(gamma_space_on_srgb_leaves_the_bytes_of_rgba8)
{
    static const slb_op ops[] = {SLB_OP_ADD, SLB_OP_OVERLAY};
    easel stand = easel_open(_i, emulating);
    for (size_t k = 0; k < COUNT(ops) && program_newest_glsl() >= 300; k++) {
        slb_color *plain = draw_in_space(&stand, ops[k], false);
        slb_color *curved = draw_in_space(&stand, ops[k], true);
        for (int i = 0; i < PIXELS; i++)
            ck_assert_msg(distance(plain[i], curved[i], 4) <= 1.01F, "%s is off by %.1f",
                          slb_op_name(ops[k]), distance(plain[i], curved[i], 4));
        free(plain);
        free(curved);
    }
    /* Half of white over black is one half after the curve, which is 0.214 before it. */
    ck_assert(easel_use_board(&stand, (board_desc){0}));
    clear_to(stand.tracker, (slb_color){0, 0, 0, 1});
    draw_image(&stand, plain_texture(255, 255, 255, 255), WHOLE, .transparency = 0.5F,
               .gamma_space = true);
    expect_pixel(&stand, 55, 55, 55, 255);
    easel_close(&stand);
}

START_TEST(a_lost_operation_is_drawn_in_the_normal_mode_and_explained)
{
    easel stand = easel_open(_i, (slb_tracker_desc){0});
    const GLuint texture = plain_texture(204, 102, 51, 255);
    const slb_image images[] = {{texture, {0, 0, 2, 2}, .state = &replace},
                                {texture, {8, 8, 2, 2}, .gamma_space = true},
                                {texture, {4, 4, 2, 2}, SLB_OP_DIVIDE}};
    slb_loss loss;
    ck_assert_uint_eq(slb_draw_images(stand.tracker, images, 3),
                      SLB_LOST_OPERATION | SLB_LOST_SETTING);
    assert_color(board_pixel(&stand.target, 5, 5), orange);
    ck_assert(slb_tracker_explain(stand.tracker, NULL, SLB_LOST_OPERATION, &loss));
    assert_contains(loss.subject, "Divide");
    ck_assert(slb_tracker_explain(stand.tracker, NULL, SLB_LOST_SETTING, &loss));
    assert_contains(loss.outcome, "gamma space");
    draw_images(&stand, images, 1);
    ck_assert(!slb_tracker_explain(stand.tracker, NULL, SLB_LOST_OPERATION, &loss));
    easel_close(&stand);
}

/* The curve leaves black and white alone, and these two modes jump at exactly those. */
START_TEST(gamma_space_keeps_white_exact)
{
    easel stand = easel_open(_i, emulating);
    const GLuint black = plain_texture(0, 0, 0, 255);
    const GLuint white = plain_texture(255, 255, 255, 255);
    clear_to(stand.tracker, (slb_color){1, 1, 1, 1});
    draw_image(&stand, black, WHOLE, SLB_OP_COLOR_BURN, .gamma_space = true);
    assert_color(board_pixel(&stand.target, 5, 5), ((slb_color){1, 1, 1, 1}));
    for (int tenths = 0; tenths < 10; tenths++) {
        const float opacity = 1 - (float)tenths / 10;
        const float linear = powf((opacity + 0.055F) / 1.055F, 2.4F);
        clear_to(stand.tracker, (slb_color){0, 0, 0, 1});
        draw_image(&stand, white, WHOLE, SLB_OP_VIVID_LIGHT, 1 - opacity, .gamma_space = true);
        assert_color(board_pixel(&stand.target, 5, 5), ((slb_color){linear, linear, linear, 1}));
    }
    easel_close(&stand);
}

void add_image_mode_tests(TCase *tests, int row)
{
    add_slow_row_test(tests, an_image_is_drawn_in_every_mode, row);
    add_row_test(tests, straight_alpha_holds_for_normal_advanced_and_logical_modes, row);
    add_slow_row_test(tests, a_stack_of_translucent_layers_looks_as_in_pixman, row);
    add_row_test(tests, a_state_takes_the_place_of_the_operation, row);
    add_row_test(tests, an_opaque_destination_ignores_an_alpha_that_no_window_shows, row);
    add_row_test(tests, a_program_follows_the_framebuffer_that_is_bound, row);
    add_row_test(tests, neutral_layers_leave_black_and_bright_destinations_alone, row);
    add_row_test(tests, gamma_space_keeps_white_exact, row);
    add_row_test(tests, gamma_space_on_srgb_leaves_the_bytes_of_rgba8, row);
    add_row_test(tests, a_lost_operation_is_drawn_in_the_normal_mode_and_explained, row);
}
