/* The CPU reference, against pixman and against values worked out from the specifications. */
#include <math.h>
#include <pixman.h>

#include "test/support/support.h"
#include "tools/verify/swatches.h"

static const pixman_op_t pixman_ops[] = {
    PIXMAN_OP_MULTIPLY,       PIXMAN_OP_SCREEN,      PIXMAN_OP_OVERLAY,        PIXMAN_OP_DARKEN,
    PIXMAN_OP_LIGHTEN,        PIXMAN_OP_COLOR_DODGE, PIXMAN_OP_COLOR_BURN,     PIXMAN_OP_HARD_LIGHT,
    PIXMAN_OP_SOFT_LIGHT,     PIXMAN_OP_DIFFERENCE,  PIXMAN_OP_EXCLUSION,      PIXMAN_OP_HSL_HUE,
    PIXMAN_OP_HSL_SATURATION, PIXMAN_OP_HSL_COLOR,   PIXMAN_OP_HSL_LUMINOSITY,
};

static float distance(slb_color a, slb_color b)
{
    return fmaxf(fmaxf(fabsf(a.r - b.r), fabsf(a.g - b.g)),
                 fmaxf(fabsf(a.b - b.b), fabsf(a.a - b.a)));
}

START_TEST(advanced_operations_agree_with_pixman)
{
    enum {
        SIDE = 128,
        PIXELS = SIDE * SIDE
    };
    static slb_color sources[PIXELS];
    static slb_color results[PIXELS];
    for (unsigned i = 0; i < PIXELS; i++) {
        sources[i] = swatch_color(i % SIDE);
        results[i] = swatch_color(i / SIDE);
    }
    pixman_image_t *source = pixman_image_create_bits(
        PIXMAN_rgba_float, SIDE, SIDE, (uint32_t *)sources, SIDE * sizeof(slb_color));
    pixman_image_t *result = pixman_image_create_bits(
        PIXMAN_rgba_float, SIDE, SIDE, (uint32_t *)results, SIDE * sizeof(slb_color));
    pixman_image_composite32(pixman_ops[_i], source, NULL, result, 0, 0, 0, 0, 0, 0, SIDE, SIDE);
    pixman_image_unref(source);
    pixman_image_unref(result);

    const slb_state state =
        uniform_state(SLB_FACTOR_ONE, SLB_FACTOR_ONE, (slb_op)(SLB_OP_MULTIPLY + _i));
    for (unsigned i = 0; i < PIXELS; i++) {
        const slb_pixel pixel = {sources[i], swatch_color(i / SIDE)};
        const float error =
            255 * distance(slb_pixel_blend(&pixel, &state, 0, SLB_FORMAT_RGBA8), results[i]);
        if (!(error < 0.05F))
            ck_abort_msg("source %u over destination %u is off by %g/255", i % SIDE, i / SIDE,
                         error);
    }
}
END_TEST

/* The specification's tables for source (.2, .4, .6, .5) and destination (.9, .3, .1, .75). */
static const struct {
    const char *commands;
    slb_format format;
    slb_color expected;
} sums[] = {
    {"Blend Off", SLB_FORMAT_RGBA8, {.2F, .4F, .6F, .5F}},
    {"Blend SrcAlpha OneMinusSrcAlpha", SLB_FORMAT_RGBA8, {.55F, .35F, .35F, .625F}},
    {"Blend One One", SLB_FORMAT_RGBA8, {1, .7F, .7F, 1}},
    {"Blend One One", SLB_FORMAT_RGBA16F, {1.1F, .7F, .7F, 1.25F}},
    {"Blend One One BlendOp Sub", SLB_FORMAT_RGBA16F, {-.7F, .1F, .5F, -.25F}},
    {"Blend One One BlendOp RevSub", SLB_FORMAT_RGBA8, {.7F, 0, 0, .25F}},
    {"Blend Zero Zero BlendOp Min, Max", SLB_FORMAT_RGBA8, {.2F, .3F, .1F, .75F}},
    {"Blend DstColor SrcColor", SLB_FORMAT_RGBA8, {.36F, .24F, .12F, .75F}},
    {"Blend OneMinusDstColor OneMinusSrcColor", SLB_FORMAT_RGBA8, {.74F, .46F, .58F, .5F}},
    {"Blend SrcAlphaSaturate Zero", SLB_FORMAT_RGBA8, {.05F, .1F, .15F, .5F}},
    {"Blend DstAlpha OneMinusDstAlpha", SLB_FORMAT_RGBA8, {.375F, .375F, .475F, .5625F}},
    {"Blend DstAlpha OneMinusDstAlpha", SLB_FORMAT_RGB565, {.2F, .4F, .6F, 1}},
    {"ColorMask GA", SLB_FORMAT_RGBA8, {.9F, .4F, .1F, .5F}},
};

START_TEST(ordinary_blending_follows_the_tables)
{
    const slb_state state = parsed(sums[_i].commands);
    const slb_pixel pixel = {{.2F, .4F, .6F, .5F}, {.9F, .3F, .1F, .75F}};
    ck_assert_float_lt(
        distance(slb_pixel_blend(&pixel, &state, 7, sums[_i].format), sums[_i].expected), 1e-6F);
}
END_TEST

START_TEST(logical_operations_are_their_formulas)
{
    const unsigned s = 0xC6;
    const unsigned d = 0xA3;
    const unsigned formulas[] = {0,     ~0U,      s,     ~s,       d,      ~d,     s & d,  ~(s & d),
                                 s | d, ~(s | d), s ^ d, ~(s ^ d), s & ~d, ~s & d, s | ~d, ~s | d};
    const slb_pixel pixel = {{.g = (float)s / 255}, {.g = (float)d / 255}};
    for (unsigned i = 0; i < COUNT(formulas); i++) {
        const slb_state state =
            uniform_state(SLB_FACTOR_ZERO, SLB_FACTOR_ZERO, (slb_op)(SLB_OP_LOGICAL_CLEAR + i));
        ck_assert_int_eq(lroundf(slb_pixel_blend(&pixel, &state, 0, SLB_FORMAT_RGBA8).g * 255),
                         formulas[i] & 255);
    }
}
END_TEST

/* From ImageMagick 6.9.11's composite operators, for the two pixels of the test. */
static const struct {
    slb_op op;
    uint8_t expected[2][3];
} editors[] = {
    {SLB_OP_LINEAR_DODGE, {{255, 255, 244}, {255, 255, 190}}},
    {SLB_OP_LINEAR_BURN, {{51, 0, 0}, {45, 25, 0}}},
    {SLB_OP_VIVID_LIGHT, {{255, 128, 92}, {223, 255, 61}}},
    {SLB_OP_LINEAR_LIGHT, {{255, 102, 29}, {105, 255, 65}}},
    {SLB_OP_PIN_LIGHT, {{153, 153, 80}, {120, 245, 60}}},
    {SLB_OP_HARD_MIX, {{255, 255, 0}, {255, 255, 0}}},
    {SLB_OP_LINEAR_SUBTRACT, {{0, 51, 164}, {180, 0, 0}}},
    {SLB_OP_DIVIDE, {{128, 255, 255}, {255, 31, 118}}},
    {SLB_OP_DARKER_COLOR, {{204, 102, 40}, {240, 30, 60}}},
    {SLB_OP_LIGHTER_COLOR, {{102, 153, 204}, {60, 250, 130}}},
};

static slb_color opaque(const uint8_t bytes[3])
{
    return (slb_color){(float)bytes[0] / 255, (float)bytes[1] / 255, (float)bytes[2] / 255, 1};
}

START_TEST(the_operations_of_image_editors_agree_with_imagemagick)
{
    static const uint8_t sources[2][3] = {{204, 102, 40}, {60, 250, 130}};
    static const uint8_t destinations[2][3] = {{102, 153, 204}, {240, 30, 60}};
    const slb_state state = uniform_state(SLB_FACTOR_ONE, SLB_FACTOR_ONE, editors[_i].op);
    for (int i = 0; i < 2; i++) {
        const slb_pixel pixel = {opaque(sources[i]), opaque(destinations[i])};
        ck_assert_float_lt(distance(slb_pixel_blend(&pixel, &state, 0, SLB_FORMAT_RGBA8),
                                    opaque(editors[_i].expected[i])),
                           0.51F / 255);
    }
}
END_TEST

START_TEST(rounding_does_not_decide_the_tie_of_hard_mix)
{
    const slb_state state = parsed("Blend One One BlendOp HardMix");
    for (uint8_t value = 0; value < 255; value++) {
        const slb_pixel pixel = {opaque((uint8_t[]){value, value, 0}),
                                 opaque((uint8_t[]){255 - value, 254 - value, 0})};
        const slb_color mixed = slb_pixel_blend(&pixel, &state, 0, SLB_FORMAT_RGBA8);
        /* At a tie, Photoshop gives 1 only where the destination is above one half. */
        ck_assert(mixed.r == (255 - value >= 128) && mixed.g == 0);
    }
}
END_TEST

Suite *reference_suite(void)
{
    Suite *suite = suite_create("reference");
    TCase *tests = add_case(suite, "reference");
    add_table_test(tests, advanced_operations_agree_with_pixman, pixman_ops);
    add_table_test(tests, ordinary_blending_follows_the_tables, sums);
    tcase_add_test(tests, logical_operations_are_their_formulas);
    add_table_test(tests, the_operations_of_image_editors_agree_with_imagemagick, editors);
    tcase_add_test(tests, rounding_does_not_decide_the_tie_of_hard_mix);
    return suite;
}
