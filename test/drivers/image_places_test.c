/* Where slb_draw_images draws, in what order, and at what cost. */
#include <math.h>

#include "test/drivers/easel.h"
#include "test/drivers/spy.h"

/* Red and green in the first row, blue and white in the second. */
static GLuint quarters_texture(void)
{
    static const uint8_t texels[2][8] = {{255, 0, 0, 255, 0, 255, 0, 255},
                                         {0, 0, 255, 255, 255, 255, 255, 255}};
    return texture_of(2, 2, texels);
}

static char letter_of(slb_color color)
{
    const struct {
        char letter;
        slb_color color;
    } names[] = {{'.', steel},        {'r', {1, 0, 0, 1}}, {'g', {0, 1, 0, 1}}, {'b', {0, 0, 1, 1}},
                 {'w', {1, 1, 1, 1}}, {'y', {1, 1, 0, 1}}, {'k', {0, 0, 0, 1}}};
    for (size_t i = 0; i < COUNT(names); i++)
        if (distance(color, names[i].color, 4) <= 1.5F)
            return names[i].letter;
    return '?';
}

// clang-format off
static const struct {
    slb_image image;
    const char *rows; /* of a board of 6 by 4 pixels, from y = 0 on */
} placings[] = {
    {{.place = {1, 1, 4, 2}},                                   "...... .rrgg. .bbww. ......"},
    {{.place = {1, 1, 4, 2}, .flip_x = true},                   "...... .ggrr. .wwbb. ......"},
    {{.place = {1, 1, 4, 2}, .flip_y = true},                   "...... .bbww. .rrgg. ......"},
    {{.place = {1, 1, 4, 2}, .swap_red_and_blue = true},        "...... .bbgg. .rrww. ......"},
    {{.place = {1, 1, 4, 2}, .tint = {1, 1, 0, 1}},             "...... .rrgg. .kkyy. ......"},
    {{.place = {1, 1, 4, 2}, .tint = {0, 0, 0, 1}},             "...... .kkkk. .kkkk. ......"},
    {{.place = {1, 1, 4, 2}, .tint = {1, 1, 1, 0}},             "...... ...... ...... ......"},
    {{.place = {1, 1, 4, 2}, .transparency = 7},                "...... ...... ...... ......"},
    {{.place = {1, 1, 4, 2}, .part = {0.5F, 0, 0.5F, 1}},       "...... .gggg. .wwww. ......"},
    {{.place = {1, 1, 4, 2}, .part = {0, 0.5F, 1, 0.5F}, .flip_x = true}, "...... .wwbb. .wwbb. ......"},
    {{.place = {1, 1, 4, 2}, .rotation = (float)M_PI_2},        "..br.. ..br.. ..wg.. ..wg.."},
    {{.place = {0.6F, 0.4F, 2, 2}},                             ".rg... .bw... ...... ......"},
    {{.place = {-3, -3, 8, 8}},                                 "rgggg. bwwww. bwwww. bwwww."},
    {{.place = {-4, 0, 6, 4}, .rotation = (float)M_PI},         "bb.... bb.... rr.... rr...."},
    {{.place = {-9, 0, 4, 4}},                                  "...... ...... ...... ......"},
    {{.place = {-49998, -49999, 1e5F, 1e5F}, .part = {0, 0.5F, 0.5F, 0.5F}}, "bbbbbb bbbbbb bbbbbb bbbbbb"},
    {{.place = {-1e30F, 1, 3e30F, 2}},                          "...... rrrrrr bbbbbb ......"},
    {{.place = {1e30F, 1e30F, 3e38F, 3e38F}},                   "...... ...... ...... ......"},
};
// clang-format on

START_TEST(an_image_lies_where_it_is_placed)
{
    easel stand = easel_open(_i, emulating);
    ck_assert(easel_use_board(&stand, (board_desc){.width = 6, .height = 4}));
    const GLuint texture = quarters_texture();
    for (size_t i = 0; i < COUNT(placings); i++) {
        slb_image image = placings[i].image;
        char rows[] = "...... ...... ...... ......";
        image.texture = texture;
        clear_to(stand.tracker, steel);
        draw_images(&stand, &image, 1);
        slb_color *pixels = board_read(&stand.target);
        for (int k = 0; k < 24; k++)
            rows[k + k / 6] = letter_of(pixels[k]);
        ck_assert_msg(strcmp(rows, placings[i].rows) == 0, "placing %zu gives %s", i, rows);
        free(pixels);
    }
    easel_close(&stand);
}

/* One call has both kinds, which must not share a program. */
START_TEST(a_texture_whose_alpha_is_padding_can_be_drawn_as_opaque)
{
    easel stand = easel_open(_i, emulating);
    ck_assert(easel_use_board(&stand, (board_desc){0}));
    const GLuint texture = plain_texture(204, 102, 51, 0);
    const slb_image images[] = {
        {texture, {0, 0, 8, 8}, SLB_OP_MULTIPLY, .straight_alpha = true},
        {texture, {8, 0, 8, 8}, SLB_OP_MULTIPLY, .straight_alpha = true, .ignore_alpha = true},
        {texture, {16, 0, 8, 8}, SLB_OP_MULTIPLY, .ignore_alpha = true},
    };
    clear_to(stand.tracker, steel);
    draw_images(&stand, images, COUNT(images));
    assert_color(board_pixel(&stand.target, 4, 4), steel);
    assert_color(board_pixel(&stand.target, 12, 4), brown);
    assert_color(board_pixel(&stand.target, 20, 4), brown);
    easel_close(&stand);
}

static slb_tracker_desc watched_copying(void)
{
    slb_tracker_desc desc = copying;
    desc.get_proc = spy_get_proc;
    return desc;
}

/* The board crosses two seams between tiles, and each pixel must be blended once. */
START_TEST(a_huge_place_is_drawn_in_tiles_with_bounded_copies)
{
    const int width = 4200;
    easel stand = easel_open(_i, watched_copying());
    ck_assert(easel_use_board(&stand, (board_desc){.width = width, .height = 4}));
    const GLuint texture = plain_texture(204, 102, 51, 255);
    for (int is_turned = 0; is_turned < 2; is_turned++) {
        clear_to(stand.tracker, steel);
        draw_image(&stand, texture, {-5e4F, -5e4F, 1e5F, 1e5F}, SLB_OP_MULTIPLY,
                   .rotation = 0.7F * (float)is_turned);
        slb_color *pixels = board_read(&stand.target);
        float worst = 0;
        for (int i = 0; i < 4 * width; i++)
            worst = fmaxf(worst, distance(pixels[i], brown, 4));
        ck_assert_float_le(worst, 1.5F);
        free(pixels);
    }
    ck_assert_int_le(spy.largest_texture, 2048L * 2048);
    easel_close(&stand);
}

START_TEST(a_huge_place_on_a_multisampled_target_copies_only_what_is_there)
{
    easel stand = easel_open(_i, watched_copying());
    const slb_image image = {plain_texture(204, 102, 51, 255), {0, 0, 1e5F, 1e5F}, SLB_OP_MULTIPLY};
    const bool has_samples = easel_use_board(&stand, (board_desc){.samples = 4});
    ck_assert(has_samples || easel_use_board(&stand, (board_desc){.width = 64}));
    ck_assert_uint_eq(slb_draw_images(stand.tracker, &image, 1) & SLB_LOST_ANY, 0);
    assert_color(board_pixel(&stand.target, 63, 63), brown);
    ck_assert_int_le(spy.largest_texture, has_samples ? 64L * 64 : 2048L * 2048);
    easel_close(&stand);
}

START_TEST(many_images_give_the_pixels_of_drawing_them_one_by_one)
{
    static const slb_op ops[] = {SLB_OP_ADD, SLB_OP_OVERLAY, SLB_OP_DIFFERENCE};
    easel stand = easel_open(_i, emulating);
    ck_assert(easel_use_board(&stand, (board_desc){0}));
    const GLuint textures[] = {quarters_texture(), plain_texture(120, 30, 90, 200)};
    slb_image images[60];
    uint64_t seed = 5;
    for (size_t i = 0; i < COUNT(images); i++) {
        const float x = (float)random_below(&seed, 72) - 8;
        const float y = (float)random_below(&seed, 72) - 8;
        images[i] = (slb_image){textures[random_below(&seed, 2)],
                                {x, y, 14, 10},
                                ops[i % 3],
                                0.3F,
                                .rotation = i % 4 == 0 ? (float)M_PI_2 : 0};
    }
    draw_images(&stand, images, COUNT(images));
    slb_color *together = board_read(&stand.target);
    clear_to(stand.tracker, steel);
    for (size_t i = 0; i < COUNT(images); i++)
        draw_images(&stand, &images[i], 1);
    slb_color *apart = board_read(&stand.target);
    /* The viewports differ, so an opacity that is interpolated may differ in its last bit. */
    for (int i = 0; i < 64 * 64; i++)
        assert_color(together[i], apart[i]);
    free(together);
    free(apart);
    easel_close(&stand);
}

/* Two layers of sixteen images, whose two textures take turns. */
START_TEST(a_steady_frame_takes_the_fewest_copies_and_draws_and_allocates_nothing)
{
    easel stand = easel_open(_i, watched_copying());
    const GLuint textures[] = {plain_texture(204, 102, 51, 255), plain_texture(255, 255, 255, 255)};
    const slb_counters *counters = slb_tracker_get_counters(stand.tracker);
    slb_image images[32];
    for (int i = 0; i < 32; i++) {
        const int row = i / 4 % 4;
        images[i] = (slb_image){textures[(i + i / 16) % 2],
                                {(float)(i % 4 * 4), (float)(row * 4), 4, 4},
                                SLB_OP_MULTIPLY};
    }
    draw_images(&stand, images, COUNT(images));
    assert_color(board_pixel(&stand.target, 5, 5), brown);
    const uint64_t copies = counters->copies;
    spy = (spy_record){0};
    watch_allocations(0);
    const slb_result result = slb_draw_images(stand.tracker, images, COUNT(images));
    ck_assert_uint_eq(stop_watching_allocations().count, 0);
    ck_assert_uint_eq(result & SLB_LOST_ANY, 0);
    ck_assert_uint_eq(counters->copies - copies, 2);
    ck_assert_uint_eq(spy.draws, 4);
    ck_assert_int_eq(spy.largest_texture, 0);
    easel_close(&stand);
}

void add_image_place_tests(TCase *tests, int row)
{
    add_row_test(tests, an_image_lies_where_it_is_placed, row);
    add_row_test(tests, a_texture_whose_alpha_is_padding_can_be_drawn_as_opaque, row);
    add_row_test(tests, a_huge_place_is_drawn_in_tiles_with_bounded_copies, row);
    add_row_test(tests, a_huge_place_on_a_multisampled_target_copies_only_what_is_there, row);
    add_row_test(tests, many_images_give_the_pixels_of_drawing_them_one_by_one, row);
    add_row_test(tests, a_steady_frame_takes_the_fewest_copies_and_draws_and_allocates_nothing,
                 row);
}
