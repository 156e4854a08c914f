/* Targets of every format, described rightly, wrongly or not at all. */
#include <math.h>

#include "test/drivers/board.h"
#include "test/drivers/spy.h"

typedef enum description {
    UNDESCRIBED,
    MISDESCRIBED,
    READ,
    DESCRIPTION_COUNT
} description;

static bool is_srgb(const board *target)
{
    return target->desc.format->sized == GL_SRGB8_ALPHA8 || target->desc.format->sized == GL_SRGB8;
}

static bool can_switch_srgb(void)
{
    return epoxy_is_desktop_gl() || epoxy_has_gl_extension("GL_EXT_sRGB_write_control");
}

static float product(float source, float stored, bool encodes)
{
    if (!encodes)
        return source * stored;
    const float linear =
        source * (stored <= 0.04045F ? stored / 12.92F : powf((stored + 0.055F) / 1.055F, 2.4F));
    return linear <= 0.0031308F ? linear * 12.92F : 1.055F * powf(linear, 1 / 2.4F) - 0.055F;
}

static bool is_within(int x, int y, slb_rect area, int margin)
{
    return x >= area.x - margin && x < area.x + area.width + margin && y >= area.y - margin &&
           y < area.y + area.height + margin;
}

/* The worst miss of orange multiplied over `before` within the area, beyond the format's tolerance.
 */
static float excess(const board *target, const slb_color *before, slb_rect area, bool encodes)
{
    slb_color *after = board_read(target);
    float worst = 0;
    for (int y = 0; y < target->desc.height; y++) {
        for (int x = 0; x < target->desc.width; x++) {
            slb_color expected = before[y * target->desc.width + x];
            /* With samples, llvmpipe's scissor lets half a pixel more through, on any route. */
            if (target->desc.samples > 0 && is_within(x, y, area, 1) && !is_within(x, y, area, -1))
                continue;
            if (is_within(x, y, area, 0))
                expected = (slb_color){product(orange.r, expected.r, encodes),
                                       product(orange.g, expected.g, encodes),
                                       product(orange.b, expected.b, encodes), 1};
            worst = fmaxf(worst, distance(after[y * target->desc.width + x], expected,
                                          target->desc.format->channels));
        }
    }
    free(after);
    return worst - target->desc.format->tolerance;
}

static void describe(slb_tracker *tracker, description how, const slb_framebuffer *wrong)
{
    if (how == READ)
        ck_assert(slb_tracker_read_framebuffer(tracker));
    else
        slb_tracker_set_framebuffer(tracker, how == MISDESCRIBED ? wrong : NULL);
}

static void expect_multiplied(rig *bench, const board *target, GLuint plain, GLuint program,
                              bool encodes)
{
    const slb_state state = parsed(MULTIPLY);
    draw_ripples(bench->tracker, plain);
    slb_color *before = board_read(target);
    const slb_result result = draw_flat(bench->tracker, &state, program, orange, NULL);
    const GLenum error = glGetError();
    const float miss = excess(target, before, (slb_rect){0, 0, 64, 64}, encodes);
    ck_assert_msg((result & ~SLB_INEXACT_SAMPLES) == 0 && error == GL_NO_ERROR && miss <= 0,
                  "format 0x%X with %d samples: result 0x%X, error 0x%X, off by %.1f too many",
                  target->desc.format->sized, target->desc.samples, result, error, miss);
    free(before);
}

START_TEST(one_program_copies_from_every_format_however_it_is_described)
{
    rig bench = rig_open(_i, copying);
    const slb_state state = parsed(MULTIPLY);
    const GLuint plain = flat_program(bench.tracker, NULL, 0);
    const GLuint program = flat_program(bench.tracker, &state, 1);
    const bool is_es2 = program_newest_glsl() == 100;
    unsigned opened = 0;
    if (can_switch_srgb())
        glEnable(GL_FRAMEBUFFER_SRGB);
    for (size_t i = 0; i < 2 * board_format_count; i++) {
        board target;
        if (!board_open(&target, (board_desc){&board_formats[i / 2], .samples = (int)(i % 2) * 4}))
            continue;
        opened++;
        /* ES 2.0 cannot copy into an sRGB texture. */
        for (description how = 0; how < DESCRIPTION_COUNT && !(is_es2 && is_srgb(&target)); how++) {
            describe(bench.tracker, how, &(slb_framebuffer){.format = SLB_FORMAT_RGB565});
            expect_multiplied(&bench, &target, plain, program, is_srgb(&target));
        }
        board_close(&target);
    }
    ck_assert_uint_ge(opened, bench.row->boards + bench.row->multisampled_boards);
    rig_close(&bench);
}
END_TEST

START_TEST(srgb_with_encoding_off_is_blended_as_it_is_stored)
{
    slb_tracker_desc desc = copying;
    desc.get_proc = spy_get_proc;
    rig bench = rig_open(_i, desc);
    const slb_state state = parsed(MULTIPLY);
    const GLuint plain = flat_program(bench.tracker, NULL, 0);
    const GLuint program = flat_program(bench.tracker, &state, 1);
    const board_format srgb = {GL_SRGB8_ALPHA8, GL_RGBA, GL_UNSIGNED_BYTE, 4, 3};
    board target;
    for (int samples = 0; samples <= (bench.row->multisampled_boards ? 4 : 0); samples += 4) {
        /* A new tracker has no texture yet, so the spy sees the format of the one that it makes. */
        rig_use_tracker(&bench, desc);
        ck_assert(board_open(&target, (board_desc){&srgb, .samples = samples}));
        ck_assert(slb_tracker_read_framebuffer(bench.tracker));
        for (int encodes = 1; encodes >= !can_switch_srgb(); encodes--) {
            if (can_switch_srgb())
                (encodes ? glEnable : glDisable)(GL_FRAMEBUFFER_SRGB);
            expect_multiplied(&bench, &target, plain, program, encodes);
            /* Up to OpenGL 4.1, a blit resolves only between identical formats. */
            ck_assert(samples == 0 || spy.last_internal_format == GL_SRGB8_ALPHA8);
        }
        board_close(&target);
    }
    ck_assert_int_ne(spy.last_internal_format, 0);
    rig_close(&bench);
}
END_TEST

START_TEST(an_srgb_window_without_alpha_is_copied_from)
{
    const EGLint wanted[] = {
        EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_BUFFER_SIZE, 24, EGL_ALPHA_SIZE, 0, EGL_NONE};
    const EGLint attributes[] = {
        EGL_WIDTH, 64, EGL_HEIGHT, 64, EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB, EGL_NONE};
    rig bench = {.row = &rows[_i]};
    ck_assert(open_row(&bench.context, bench.row, wanted));
    EGLint choice[] = {EGL_CONFIG_ID, 0, EGL_NONE};
    EGLConfig config;
    EGLint count;
    eglQuerySurface(bench.context.display, bench.context.surface, EGL_CONFIG_ID, &choice[1]);
    eglChooseConfig(bench.context.display, choice, &config, 1, &count);
    EGLSurface window = eglCreatePbufferSurface(bench.context.display, config, attributes);
    ck_assert(window &&
              eglMakeCurrent(bench.context.display, window, window, bench.context.context));
    rig_use_tracker(&bench, copying);
    ck_assert(rig_use_canvas(&bench, (canvas_desc){.is_window = true, .side = 64}));
    const slb_state state = parsed(MULTIPLY);
    const board target = {{&(board_format){GL_SRGB8, GL_RGB, GL_UNSIGNED_BYTE, 3, 3}, 64, 64}};
    for (description how = 0; how < DESCRIPTION_COUNT; how++) {
        describe(bench.tracker, how, &(slb_framebuffer){.format = SLB_FORMAT_SRGB8_ALPHA8});
        expect_multiplied(&bench, &target, flat_program(bench.tracker, NULL, 0),
                          flat_program(bench.tracker, &state, 1), true);
    }
    rig_close(&bench);
}
END_TEST

static slb_rect random_rect(uint64_t *seed, int reach)
{
    return (slb_rect){(int)random_below(seed, 60) - 20, (int)random_below(seed, 60) - 20,
                      1 + (int)random_below(seed, (unsigned)reach),
                      1 + (int)random_below(seed, (unsigned)reach)};
}

static slb_rect cut(slb_rect a, slb_rect b)
{
    const int x = a.x > b.x ? a.x : b.x;
    const int y = a.y > b.y ? a.y : b.y;
    return (slb_rect){x, y, (a.x + a.width < b.x + b.width ? a.x + a.width : b.x + b.width) - x,
                      (a.y + a.height < b.y + b.height ? a.y + a.height : b.y + b.height) - y};
}

enum {
    ROUNDS = 250, /* for each route */
    STATE_VALUES = 20
};

static void read_other_state(GLint values[STATE_VALUES])
{
    static const GLenum singles[] = {
        GL_ACTIVE_TEXTURE, GL_TEXTURE_BINDING_2D, GL_FRAMEBUFFER_BINDING, GL_RENDERBUFFER_BINDING,
        GL_CURRENT_PROGRAM, GL_SCISSOR_TEST, GL_PACK_ALIGNMENT, GL_ARRAY_BUFFER_BINDING,
        /* not in ES 2.0 */
        GL_READ_FRAMEBUFFER_BINDING, GL_READ_BUFFER, GL_PIXEL_UNPACK_BUFFER_BINDING,
        GL_DRAW_BUFFER0};
    memset(values, 0, STATE_VALUES * sizeof *values);
    glGetIntegerv(GL_VIEWPORT, values);
    glGetIntegerv(GL_SCISSOR_BOX, values + 4);
    for (size_t i = 0; i < (program_newest_glsl() == 100 ? 8 : COUNT(singles)); i++)
        glGetIntegerv(singles[i], values + 8 + i);
}

/*
 * A wrong description may rule out every route. ES 2.0 cannot copy into an sRGB texture. ARM's
 * fetch is undefined on floats, and mixes samples. zink's own route is wrong on a target without
 * alpha.
 */
static bool may_be_refused(const rig *bench, const board *target, description how,
                           slb_feature route)
{
    return how == MISDESCRIBED || (bench->row->glsl_version == 100 && is_srgb(target)) ||
           (route == SLB_FEATURE_FETCH_ARM &&
            (target->desc.format->type == GL_FLOAT || target->desc.samples > 0)) ||
           (route == SLB_FEATURE_ADVANCED_KHR && target->desc.format->channels < 4 &&
            strcmp(bench->row->renderer, "zink") == 0);
}

/* Returns whether the result promised the pixels. */
static bool try_random_draw(rig *bench, uint64_t *seed, const board *target, GLuint plain,
                            GLuint program, slb_feature route)
{
    const slb_state state = parsed(MULTIPLY);
    const slb_framebuffer wrong = {random_below(seed, 3),
                                   random_below(seed, SLB_FORMAT_RGBA32F + 1),
                                   random_below(seed, 2) * 4};
    const description how = random_below(seed, DESCRIPTION_COUNT);
    describe(bench->tracker, how, &wrong);
    draw_ripples(bench->tracker, plain);
    slb_color *before = board_read(target);

    const slb_rect viewport = random_rect(seed, random_below(seed, 4) ? 100 : 4000);
    const slb_rect scissor = random_rect(seed, 100);
    const bool scissors = random_below(seed, 2);
    const slb_rect drawn = scissors ? cut(viewport, scissor) : viewport;
    const int margin = (int)random_below(seed, 3) * 9;
    const slb_rect bounds = {drawn.x - margin, drawn.y - margin, drawn.width + 2 * margin,
                             drawn.height + 2 * margin};
    glViewport(viewport.x, viewport.y, viewport.width, viewport.height);
    glScissor(scissor.x, scissor.y, scissor.width, scissor.height);
    (scissors ? glEnable : glDisable)(GL_SCISSOR_TEST);
    glActiveTexture(GL_TEXTURE0 + random_below(seed, 3));
    slb_apply(bench->tracker, &state);
    glUseProgram(program);
    glUniform4f(glGetUniformLocation(program, "color"), orange.r, orange.g, orange.b, 1);
    GLint others[2][STATE_VALUES];
    read_other_state(others[0]);
    const slb_result result =
        slb_prepare_draw(bench->tracker, program, random_below(seed, 2) ? &bounds : NULL);
    read_other_state(others[1]);
    const GLenum error = glGetError();
    if (!(result & SLB_LOST_ANY))
        glDrawArrays(GL_TRIANGLES, 0, 3);
    glDisable(GL_SCISSOR_TEST);

    /* Every sample of a pixel is alike here, so their mean is exact. */
    const bool promises = (result & ~SLB_INEXACT_SAMPLES) == 0;
    const float miss = promises ? excess(target, before, drawn, is_srgb(target)) : 0;
    ck_assert_msg((promises || may_be_refused(bench, target, how, route)) && miss <= 0 &&
                      error == GL_NO_ERROR && glGetError() == GL_NO_ERROR &&
                      memcmp(others[0], others[1], sizeof *others) == 0,
                  "format 0x%X, %d samples, description %d, route %s: result 0x%X, error 0x%X, off "
                  "by %.1f too many",
                  target->desc.format->sized, target->desc.samples, how,
                  slb_route_name(slb_tracker_plan(bench->tracker, &state).route), result, error,
                  miss);
    free(before);
    return promises;
}

START_TEST(a_random_draw_is_right_or_says_so_and_leaves_gl_as_it_was)
{
    static const slb_feature routes[] = {SLB_FEATURE_ADVANCED_KHR, SLB_FEATURE_FETCH_EXT,
                                         SLB_FEATURE_FETCH_ARM, SLB_FEATURE_FETCH_NONCOHERENT,
                                         SLB_FEATURE_COPY};
    rig bench = rig_open(_i, emulating);
    const slb_state state = parsed(MULTIPLY);
    const GLuint plain = flat_program(bench.tracker, NULL, 0);
    uint64_t seed = (uint64_t)_i;
    uint64_t disabled = 0;
    unsigned tried = 0;
    unsigned promised = 0;
    if (can_switch_srgb())
        glEnable(GL_FRAMEBUFFER_SRGB);
    for (size_t route = 0; route < COUNT(routes); disabled |= SLB_FEATURE_BIT(routes[route++])) {
        if (!row_has(bench.row, routes[route]))
            continue;
        rig_use_tracker(&bench, (slb_tracker_desc){.on_unsupported = SLB_UNSUPPORTED_EMULATE,
                                                   .disable = disabled});
        const GLuint program = flat_program(bench.tracker, &state, 1);
        for (int round = 0; round < ROUNDS; round++) {
            const board_desc desc = {
                &board_formats[random_below(&seed, (unsigned)board_format_count)],
                8 + (int)random_below(&seed, 70), 8 + (int)random_below(&seed, 70),
                random_below(&seed, 3) ? 0 : 4, random_below(&seed, 2)};
            board target;
            if (!board_open(&target, desc))
                continue;
            promised += try_random_draw(&bench, &seed, &target, plain, program, routes[route]);
            tried++;
            board_close(&target);
        }
    }
    ck_assert_uint_gt(2 * promised, tried);
    glUseProgram(0);
    slb_tracker_set_framebuffer(bench.tracker, NULL);
    rig_close(&bench);
}
END_TEST

void add_format_tests(TCase *tests, int row)
{
    const bool is_es2 = strstr(rows[row].version, "ES 2.0") != NULL;
    add_slow_row_test(tests, one_program_copies_from_every_format_however_it_is_described, row);
    add_slow_row_test(tests, a_random_draw_is_right_or_says_so_and_leaves_gl_as_it_was, row);
    if (!is_es2)
        add_row_test(tests, srgb_with_encoding_off_is_blended_as_it_is_stored, row);
    if (!is_es2 && rows[row].angle_version)
        add_row_test(tests, an_srgb_window_without_alpha_is_copied_from, row);
}
