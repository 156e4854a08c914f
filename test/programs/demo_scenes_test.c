/* Every scene's pixels, against the reference's blend of what the pointer sees there. */
#include "test/programs/demo_test.h"

#include "demos/runner/events.h"
#include "demos/runner/frame.h"
#include "tools/device/builtin_profiles.h"
#include "tools/device/profile.h"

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
    if (seen.count > 1 && slb_state_get_blend(&seen.layers[1].state, 1, NULL) &&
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

static bool gives_state(const char *commands, const slb_state *drawn)
{
    slb_state typed;
    slb_error error;
    ck_assert_msg(slb_state_parse(&typed, commands, &error) && error.code == SLB_OK, "'%s': %s",
                  commands, error.message);
    /* No command sets this. */
    slb_state_set_straight_alpha(&typed, slb_state_get_straight_alpha(drawn));
    return slb_state_equal(&typed, drawn);
}

/* A tile with several states has a line for each. */
static void assert_label_gives(const char *label, const slb_state *drawn)
{
    char *lines = format_text("%s", label);
    bool gives = gives_state(label, drawn);
    for (char *line = strtok(lines, "\n"); line && !gives; line = strtok(NULL, "\n"))
        gives = gives_state(line, drawn);
    free(lines);
    ck_assert_msg(gives, "'%s' is not what the tile draws", label);
}

/* Scrolls a place of the scene into view, and points at it. */
static const inspection *inspect(app *demo, point at)
{
    demo->scroll = fminf(fmaxf(floorf(at.y) - HEIGHT / 2.0F, 0), demo->most_scroll);
    demo->pointer = (point){at.x, at.y - demo->scroll};
    ck_assert(app_draw(demo, WIDTH, HEIGHT, 1));
    return &demo->view.inspected;
}

/* Returns whether the tile shows a picture there. */
static bool judge_point(app *demo, point at, unsigned *blended)
{
    const inspection *seen = inspect(demo, at);
    slb_color expected;
    if (!seen->found || !expected_at(&seen->pixel, &expected))
        return false;
    /* Each layer is rounded to a byte on the way. */
    const float error = distance(expected, seen->result);
    ck_assert_msg(error <= fmaxf(2, 1 + (float)seen->pixel.count / 2),
                  "%s at %g, %g is off by %.1f after %s", demo->shown->name, at.x, at.y, error,
                  seen->calls);
    assert_contains(seen->calls, "GL_BLEND");
    for (size_t i = 1; i < seen->pixel.count; i++)
        assert_label_gives(seen->commands, &seen->pixel.layers[i].state);
    *blended += distance(seen->result, seen->pixel.layers[0].source) > 8;
    return true;
}

static const struct {
    context_api api;
    const char *es_version;
    unsigned pretence, tiles;
} devices[] = {
    {CONTEXT_GL, NULL, 0, 6 + 36 + 3 + 2 + 2 + 10 + 1 + 1},
    {CONTEXT_GLES, NULL, 0, 6 + 36 + 3 + 2 + 2 + 10 + 1 + 1},
    /* This has neither samples nor two draw buffers, and its tiles say so. */
    {CONTEXT_GLES, "2.0", PRETENCE_COUNT - 1, 6 + 36 + 2 + 1 + 2 + 10 + 1},
};

START_TEST(every_tile_matches_the_reference_and_its_label)
{
    static app demo = {.policy = SLB_UNSUPPORTED_EMULATE};
    if (devices[_i].es_version)
        setenv("MESA_GLES_VERSION_OVERRIDE", devices[_i].es_version, 1);
    demo.pretence = devices[_i].pretence;
    ck_assert_msg(app_open(&demo, devices[_i].api, true), "%s", SDL_GetError());
    unsigned tiles = 0;
    for (const scene *next = scenes; next->title; next++) {
        app_show(&demo, next);
        ck_assert(app_draw(&demo, WIDTH, HEIGHT, 1));
        const stage first = demo.view;
        unsigned count = 0;
        unsigned blended = 0;
        for (size_t i = 0; i < first.picture_count; i++) {
            bool is_shown =
                judge_point(&demo, box_point(first.pictures[i], 0.56F, 0.33F), &blended);
            for (unsigned n = 0; n < 1 + 30 / first.picture_count; n++)
                is_shown |= judge_point(&demo,
                                        box_point(first.pictures[i], 0.2F + 0.6F * scatter(n, 1),
                                                  0.1F + 0.8F * scatter(n, 2)),
                                        &blended);
            count += is_shown;
        }
        ck_assert_uint_ge(blended, count);
        tiles += count;
    }
    ck_assert_uint_eq(tiles, devices[_i].tiles);
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
    app_close(&demo);
}
END_TEST

START_TEST(the_modes_share_a_program_that_outlives_the_tracker)
{
    static app demo = {.policy = SLB_UNSUPPORTED_EMULATE, .pretence = PRETENCE_COUNT - 1};
    static const slb_unsupported policies[] = {SLB_UNSUPPORTED_EMULATE, SLB_UNSUPPORTED_SKIP,
                                               SLB_UNSUPPORTED_EMULATE};
    ck_assert(app_open(&demo, CONTEXT_GLES, true));
    for (size_t i = 0; i < 2 * COUNT(policies); i++) {
        ck_assert(app_configure(&demo, policies[i / 2], demo.pretence));
        app_show(&demo, scene_named(i % 2 ? "beyond" : "operations"));
        ck_assert(app_draw(&demo, WIDTH, HEIGHT, 1));
        /* The shader as written, and the one that blends by copy. */
        ck_assert_uint_eq(demo.brush.programs.count, 2);
    }
    app_close(&demo);
}
END_TEST

START_TEST(a_draw_that_slblend_disowns_is_explained_and_not_made)
{
    static app demo = {
        .policy = SLB_UNSUPPORTED_EMULATE, .pretence = PRETENCE_COUNT - 1, .shown = scenes};
    ck_assert(app_open(&demo, CONTEXT_GLES, true) && app_draw(&demo, WIDTH, HEIGHT, 1));
    const slb_state * xor = &demo.brush.operations[SLB_OP_LOGICAL_XOR];
    /* The cache is made to believe that the shader as written serves this state. */
    program *plain = &demo.brush.programs.items[0];
    plain->keys[plain->key_count++] = slb_tracker_plan(demo.brush.tracker, xor).program_key;
    painter_clear(&demo.brush, rgb(0x102030));
    paint(&demo.brush, xor,
          &(sprite){
              .area = {0, 0, 8, 8}});
    uint8_t pixel[4];
    glReadPixels(4, 4, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    ck_assert_mem_eq(pixel, "\x10\x20\x30", 3);
    ck_assert(demo.brush.result & SLB_LOST_ANY);
    assert_contains(demo.brush.failure, "LogicalXor");
    app_close(&demo);
}
END_TEST

START_TEST(every_label_is_whole_and_legible_at_any_size)
{
    static const SDL_Point sizes[] = {{LEAST_WIDTH, LEAST_HEIGHT}, {800, 480}, {1280, 800}};
    static app demo;
    ck_assert(app_open(&demo, CONTEXT_ANY, true));
    for (size_t i = 0; i < COUNT(sizes) * SCENE_COUNT; i++) {
        const SDL_Point size = sizes[i / SCENE_COUNT];
        app_show(&demo, &scenes[i % SCENE_COUNT]);
        ck_assert(app_draw(&demo, size.x, size.y, 1));
        ck_assert_msg(demo.view.cut_labels == 0, "%s at %dx%d", demo.shown->name, size.x, size.y);
        ck_assert_int_ge(TTF_FontHeight(demo.type.fonts[STYLE_CODE]), 11);
        for (size_t n = 0; n < demo.view.picture_count; n++) {
            const box picture = demo.view.pictures[n];
            ck_assert(picture.x >= 0 && picture.x + picture.width <= (float)size.x);
            ck_assert(picture.height >= 60 &&
                      picture.y + picture.height <= (float)size.y + demo.most_scroll);
        }
        if (size.x == 1280 && demo.shown->title)
            ck_assert_msg(demo.most_scroll == 0, "%s scrolls", demo.shown->name);
    }
    app_close(&demo);
}
END_TEST

static uint8_t *draw_sprites_frame(app *demo, bool singly, size_t *size)
{
    demo->kept.draws_singly = singly;
    ck_assert(app_draw(demo, WIDTH, HEIGHT, 1));
    const box area = demo->view.pictures[0];
    *size = (size_t)area.width * (size_t)area.height * 4;
    uint8_t *pixels = allocate(*size);
    glReadPixels((GLint)area.x, (GLint)area.y, (GLsizei)area.width, (GLsizei)area.height, GL_RGBA,
                 GL_UNSIGNED_BYTE, pixels);
    ck_assert_uint_eq(demo->brush.result, 0);
    return pixels;
}

/* Five of the six arms have advanced modes, and factors serve one of those, Screen. */
static const struct {
    context_api api;
    const char *disable;
    unsigned copies, barriers; /* one by one */
} sprite_routes[] = {
    {CONTEXT_GL, "", 0, 0},
    {CONTEXT_GLES, "advanced,fetch-ext", 0, 2000},
    {CONTEXT_GLES, "advanced,fetch", 2000, 0},
    {CONTEXT_GL, "advanced,fetch,factors", 2500, 0},
};

START_TEST(batched_sprites_have_the_pixels_of_single_ones)
{
    static app demo = {.policy = SLB_UNSUPPORTED_EMULATE};
    setenv("SLBLEND_DISABLE", sprite_routes[_i].disable, 1);
    ck_assert(app_open(&demo, sprite_routes[_i].api, true));
    app_show(&demo, scene_named("sprites"));
    size_t size;
    uint8_t *earlier = draw_sprites_frame(&demo, false, &size);
    demo.seconds += 5;
    uint8_t *batched = draw_sprites_frame(&demo, false, &size);
    const swarm_cost of_batch = demo.kept.sprite_cost;
    uint8_t *single = draw_sprites_frame(&demo, true, &size);
    const swarm_cost of_singles = demo.kept.sprite_cost;
    ck_assert_msg(memcmp(batched, single, size) == 0, "batching changed the pixels");
    ck_assert_msg(memcmp(batched, earlier, size) != 0, "no sprite moved");
    ck_assert_uint_eq(of_singles.draws, 3000);
    ck_assert_uint_eq(of_singles.copies, sprite_routes[_i].copies);
    ck_assert_uint_eq(of_singles.barriers, sprite_routes[_i].barriers);
    ck_assert_uint_lt(of_batch.draws, of_singles.draws / 4);
    ck_assert_uint_le(of_batch.copies, of_singles.copies / 4);
    ck_assert_uint_le(of_batch.barriers, of_singles.barriers / 4);
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
    free(earlier);
    free(batched);
    free(single);
    app_close(&demo);
}
END_TEST

static void imitate(app *demo, const char *name, slb_unsupported policy)
{
    diagnostic problem;
    imitation_release(&demo->profile);
    demo->profile = (imitation){.name = name, .facts = profile_load(name, &problem)};
    ck_assert_msg(app_configure(demo, policy, PRETENCE_OF_PROFILE), "%s", SDL_GetError());
}

static tile describe(app *demo, slb_op op)
{
    tile cell = {0};
    tile_describe(&cell, &(stage){.brush = &demo->brush, .planner = demo->profile.planner},
                  &demo->brush.operations[op]);
    tile_settle_mark(&cell, 0);
    return cell;
}

START_TEST(every_built_in_profile_loses_and_copies_here_what_it_does_there)
{
    static app demo;
    const named_facts *profile;
    ck_assert(app_open(&demo, CONTEXT_GL, true));
    for (size_t i = 0; (profile = builtin_profile_at(i / POLICY_COUNT)) != NULL; i++) {
        imitate(&demo, profile->name, (slb_unsupported)(i % POLICY_COUNT));
        slb_tracker_set_framebuffer(demo.brush.tracker, &(slb_framebuffer){.draw_buffers = 1});
        for (slb_op op = 0; slb_op_name(op); op++) {
            ck_assert_int_lt(op, OP_COUNT);
            const slb_plan there =
                slb_tracker_plan(demo.profile.planner, &demo.brush.operations[op]);
            const slb_plan here = slb_tracker_plan(demo.brush.tracker, &demo.brush.operations[op]);
            const bool is_alike = ((here.result ^ there.result) & SLB_LOST_ANY) == 0 &&
                                  here.may_overlap == there.may_overlap &&
                                  (here.route == SLB_ROUTE_COPY) == (there.route == SLB_ROUTE_COPY);
            /* The demo cannot imitate a limit on a shader's length, so its note must tell of it. */
            const bool is_too_long = there.result & SLB_LOST_ANY && here.route == SLB_ROUTE_COPY &&
                                     strstr(demo.profile.note, "room for 64 instructions");
            ck_assert_msg(is_alike || is_too_long, "%s on %s under %s", slb_op_name(op),
                          profile->name, policy_words[demo.policy]);
            const tile cell = describe(&demo, op);
            ck_assert(is_alike == !strstr(cell.mark, "not imitated"));
        }
    }
    app_close(&demo);
}
END_TEST

START_TEST(what_cannot_be_imitated_is_said)
{
    static app demo = {.shown = scenes};
    /* Desktop GL has logical operations, which Mesa's GLES lacks. */
    ck_assert(app_open(&demo, CONTEXT_GLES, true));
    imitate(&demo, "gl3.3", SLB_UNSUPPORTED_SKIP);
    ck_assert(app_draw(&demo, WIDTH, HEIGHT, 1));
    const tile cell = describe(&demo, SLB_OP_LOGICAL_XOR);
    ck_assert_str_eq(cell.mark, "not imitated");
    assert_contains(demo.profile.note, "what only it has: logic-op");
    imitate(&demo, "mali400", SLB_UNSUPPORTED_EMULATE);
    assert_contains(demo.profile.note, "its known faults: highp");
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
    const char *const paths[] = {"shaders/glass.shader", "cases/list.mat", "picture.bmp",
                                 "cases/expected.tsv"};
    for (size_t i = 0; i < COUNT(paths); i++) {
        static SDL_Event drop = {.type = SDL_DROPFILE};
        drop.drop.file = SDL_strdup(paths[i]);
        SDL_PushEvent(&drop);
    }
    SDL_PushEvent(&(SDL_Event){.type = SDL_QUIT});
    ck_assert(app_run(&demo));
    ck_assert(demo.shown == &preview_scene && demo.own.pass_count == 2);
    ck_assert_str_eq(demo.own.title, "glass.shader with list.mat");
    ck_assert_int_eq(demo.kept.source.picture->w, 4);
    assert_contains(demo.message, "expected.tsv: cannot load");
    app_close(&demo);
}
END_TEST

/* `at` counts from the picture's corner. */
static unsigned pick(app *demo, box picture, point at)
{
    inspect(demo, (point){picture.x + at.x, picture.y + at.y});
    return demo->kept.picked;
}

static const struct {
    context_api api;
    const char *profile; /* or NULL */
    unsigned copies;     /* of one frame */
} picking_devices[] = {
    {CONTEXT_GL, NULL, 0},
    {CONTEXT_GLES, "es3.0", 12},
    {CONTEXT_GL, "raspberry-pi-4", 12},
};

START_TEST(the_pointer_picks_the_sprite_that_was_drawn_there_last)
{
    static app demo = {.policy = SLB_UNSUPPORTED_EMULATE};
    ck_assert(app_open(&demo, picking_devices[_i].api, true));
    if (picking_devices[_i].profile)
        imitate(&demo, picking_devices[_i].profile, demo.policy);
    app_show(&demo, scene_named("picking"));
    ck_assert(app_draw(&demo, WIDTH, HEIGHT, 1));
    ck_assert_uint_eq(slb_tracker_get_counters(demo.brush.tracker)->copies,
                      picking_devices[_i].copies);
    ck_assert_uint_ne(demo.kept.picked, 0);
    const box colors = demo.view.pictures[0];
    const box ids = demo.view.pictures[1];
    ck_assert_uint_eq(pick(&demo, colors, (point){1, 1}), 0);
    /* The sprites lie in three rows of four, and the last row is on top of the others. */
    for (unsigned column = 0; column < 4; column++) {
        const point at = {(0.17F + 0.22F * (float)column) * colors.width, 0.75F * colors.height};
        unsigned blended = 0;
        ck_assert_uint_eq(pick(&demo, ids, at), 9 + column);
        ck_assert(judge_point(&demo, (point){colors.x + at.x, colors.y + at.y}, &blended));
        ck_assert_uint_eq(demo.kept.picked, 9 + column);
        ck_assert_uint_eq(blended, 1);
    }
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
    app_close(&demo);
}
END_TEST

START_TEST(a_mark_names_the_route_before_any_program_is_wrapped)
{
    static app demo = {.policy = SLB_UNSUPPORTED_EMULATE};
    ck_assert(app_open(&demo, CONTEXT_GLES, true));
    slb_tracker_set_framebuffer(demo.brush.tracker, &(slb_framebuffer){.draw_buffers = 2});
    tile cell = {0};
    tile_describe(&cell, &(stage){.brush = &demo.brush, .planner = demo.brush.tracker},
                  &demo.brush.operations[SLB_OP_OVERLAY]);
    ck_assert_str_eq(cell.mark, "by fetch-ext");
    app_close(&demo);
}
END_TEST

START_TEST(a_device_that_cannot_keep_ids_apart_picks_nothing)
{
    static app demo;
    ck_assert(app_open(&demo, CONTEXT_GLES, true));
    app_show(&demo, scene_named("picking"));
    imitate(&demo, "es2", SLB_UNSUPPORTED_EMULATE);
    ck_assert(app_draw(&demo, WIDTH, HEIGHT, 1));
    ck_assert_uint_eq(demo.kept.picked, 0);
    imitate(&demo, "es3.0", SLB_UNSUPPORTED_SKIP);
    ck_assert(app_draw(&demo, WIDTH, HEIGHT, 1));
    ck_assert_uint_eq(demo.kept.picked, 0);
    app_close(&demo);
}
END_TEST

START_TEST(weighted_transparency_is_emulated_without_indexed_blending)
{
    static app demo;
    ck_assert(app_open(&demo, CONTEXT_GLES, true));
    imitate(&demo, "es3.0", SLB_UNSUPPORTED_EMULATE);
    app_show(&demo, scene_named("transparency"));
    ck_assert(app_draw(&demo, WIDTH, HEIGHT, 1));
    /* Each of the six panes reads both buffers. */
    ck_assert_uint_eq(slb_tracker_get_counters(demo.brush.tracker)->copies, 12);
    unsigned blended = 0;
    ck_assert(judge_point(&demo, box_point(demo.view.pictures[1], 0.5F, 0.5F), &blended));
    ck_assert_uint_eq(blended, 1);
    app_close(&demo);
}
END_TEST

void add_scene_tests(TCase *tests)
{
    add_tests(tests, every_tile_matches_the_reference_and_its_label, 0, (int)COUNT(devices), true);
    tcase_add_test(tests, the_modes_share_a_program_that_outlives_the_tracker);
    tcase_add_test(tests, a_draw_that_slblend_disowns_is_explained_and_not_made);
    tcase_add_test(tests, every_label_is_whole_and_legible_at_any_size);
    add_table_test(tests, batched_sprites_have_the_pixels_of_single_ones, sprite_routes);
    tcase_add_test(tests, every_built_in_profile_loses_and_copies_here_what_it_does_there);
    add_table_test(tests, the_pointer_picks_the_sprite_that_was_drawn_there_last, picking_devices);
    tcase_add_test(tests, a_mark_names_the_route_before_any_program_is_wrapped);
    tcase_add_test(tests, a_device_that_cannot_keep_ids_apart_picks_nothing);
    tcase_add_test(tests, weighted_transparency_is_emulated_without_indexed_blending);
    tcase_add_test(tests, what_cannot_be_imitated_is_said);
    tcase_add_test(tests, a_dropped_file_is_previewed_or_becomes_the_source);
}
