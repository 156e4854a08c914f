/* Every scene's pixels, against the reference's blend of what the pointer sees there. */
#include "test/programs/demo_test.h"

#include "demos/runner/app.h"

enum {
    WIDTH = 640,
    HEIGHT = 400
};

static float distance(slb_color a, slb_color b)
{
    return 255 * fmaxf(fabsf(a.r - b.r), fmaxf(fabsf(a.g - b.g), fabsf(a.b - b.b)));
}

static slb_color in_order(const probe *pixel)
{
    slb_color color = {0};
    for (size_t i = 0; i < pixel->count; i++)
        color = slb_pixel_blend(&(slb_pixel){pixel->layers[i].source, color},
                                &pixel->layers[i].state, 0, SLB_FORMAT_RGBA8);
    return color;
}

static slb_color weighted(const probe *pixel)
{
    slb_color sums[2] = {{0, 0, 0, 0}, {1, 1, 1, 1}};
    for (size_t i = 1; i < pixel->count; i++) {
        const slb_color s = pixel->layers[i].source;
        const float weight = s.a * powf(1 - pixel->layers[i].depth, 3);
        const slb_color outputs[2] = {{s.r * weight, s.g * weight, s.b * weight, weight},
                                      {s.a, s.a, s.a, s.a}};
        for (int index = 0; index < 2; index++)
            sums[index] = slb_pixel_blend(&(slb_pixel){outputs[index], sums[index]},
                                          &pixel->layers[i].state, index, SLB_FORMAT_RGBA16F);
    }
    const float total = fmaxf(sums[0].a, 1e-6F);
    return mix(pixel->layers[0].source,
               (slb_color){sums[0].r / total, sums[0].g / total, sums[0].b / total, 1},
               1 - sums[1].r);
}

/* Returns false where GL leaves the result open: at a partial coverage. */
static bool expected_at(const probe *pixel, slb_color *out)
{
    probe seen = *pixel;
    if (seen.count > 1 && slb_state_get_blend(&seen.layers[1].state, 0, NULL) &&
        !slb_state_get_blend(&seen.layers[1].state, 2, NULL)) {
        *out = weighted(pixel);
        return true;
    }
    /* Foliage is drawn front to back, so the first frond to write a sample keeps it. */
    const bool tests_depth = seen.layers[0].depth > 0;
    for (size_t i = 1; tests_depth && i < pixel->count; i++) {
        const float alpha = pixel->layers[i].source.a;
        const bool covers_by_alpha = slb_state_get_alpha_to_mask(&pixel->layers[i].state);
        if (covers_by_alpha && alpha > 0 && alpha < 0.999F)
            return false;
        seen.layers[1] = pixel->layers[i];
        seen.count = covers_by_alpha && alpha == 0 ? 1 : 2;
        if (seen.count == 2)
            break;
    }
    *out = in_order(&seen);
    return true;
}

/* Returns the tile that was judged, or an empty box. */
static box judge_point(app *demo, point at, unsigned *blended)
{
    demo->pointer = at;
    ck_assert(app_draw(demo, WIDTH, HEIGHT, 1));
    const inspection *seen = &demo->view.inspected;
    slb_color expected;
    if (!seen->found || !expected_at(&seen->pixel, &expected))
        return (box){0};
    /* Each layer is rounded to a byte on the way. */
    const float error = distance(expected, seen->result);
    ck_assert_msg(error <= fmaxf(2, 1 + (float)seen->pixel.count / 2),
                  "%s at %g, %g is off by %.1f after %s", demo->shown->name, at.x, at.y, error,
                  seen->calls);
    assert_contains(seen->calls, "GL_BLEND");
    *blended += distance(seen->result, seen->pixel.layers[0].source) > 8;
    return seen->picture;
}

static const struct {
    context_api api;
    const char *es_version;
    unsigned pretence, tiles;
} devices[] = {
    {CONTEXT_GL, NULL, 0, 6 + 36 + 3 + 2 + 2},
    {CONTEXT_GLES, NULL, 0, 6 + 36 + 3 + 2 + 2},
    /* This has neither samples nor two draw buffers, and its tiles say so. */
    {CONTEXT_GLES, "2.0", PRETENCE_COUNT - 1, 6 + 36 + 2 + 1 + 2},
};

START_TEST(every_tile_of_every_scene_matches_the_reference)
{
    static app demo = {.policy = SLB_UNSUPPORTED_EMULATE};
    if (devices[_i].es_version)
        setenv("MESA_GLES_VERSION_OVERRIDE", devices[_i].es_version, 1);
    ck_assert_msg(app_open(&demo, devices[_i].api, true), "%s", SDL_GetError());
    ck_assert(painter_configure(&demo.brush, demo.policy, pretences[devices[_i].pretence].disable));
    unsigned tiles = 0;
    for (demo.shown = scenes; demo.shown->title; demo.shown++) {
        box found[64];
        unsigned count = 0;
        unsigned blended = 0;
        for (int sample = 0; sample < 10 * 7; sample++) {
            const int row = sample / 10;
            const point at = {(float)(37 + sample % 10 * 62), (float)(85 + row * 42)};
            const box picture = judge_point(&demo, at, &blended);
            bool is_new = picture.width > 0;
            for (unsigned i = 0; i < count; i++)
                is_new &= !box_contains(found[i], at);
            if (is_new) {
                found[count++] = picture;
                judge_point(&demo, box_point(picture, 0.62F, 0.33F), &blended);
            }
        }
        ck_assert_uint_ge(blended, count);
        tiles += count;
    }
    ck_assert_uint_eq(tiles, devices[_i].tiles);
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
    app_close(&demo);
}
END_TEST

START_TEST(a_dropped_file_is_previewed_or_becomes_the_source)
{
    static app demo = {.shown = scenes};
    SDL_Surface *picture = SDL_CreateRGBSurfaceWithFormat(0, 4, 4, 32, SDL_PIXELFORMAT_RGB24);
    SDL_SaveBMP(picture, "picture.bmp");
    SDL_FreeSurface(picture);
    setenv("SDL_VIDEODRIVER", "offscreen", 1);
    ck_assert(app_open(&demo, CONTEXT_ANY, false));
    const char *const paths[] = {"shaders/glass.shader", "picture.bmp", "cases/list.mat"};
    for (size_t i = 0; i < COUNT(paths); i++) {
        static SDL_Event drop = {.type = SDL_DROPFILE};
        drop.drop.file = SDL_strdup(paths[i]);
        SDL_PushEvent(&drop);
    }
    SDL_PushEvent(&(SDL_Event){.type = SDL_QUIT});
    ck_assert(app_run(&demo));
    ck_assert(demo.shown == &preview_scene && demo.own.pass_count == 2);
    ck_assert_int_eq(demo.kept.source.picture->w, 4);
    assert_contains(demo.message, "list.mat: cannot load");
    app_close(&demo);
}
END_TEST

void add_scene_tests(TCase *tests)
{
    add_table_test(tests, every_tile_of_every_scene_matches_the_reference, devices);
    tcase_add_test(tests, a_dropped_file_is_previewed_or_becomes_the_source);
}
