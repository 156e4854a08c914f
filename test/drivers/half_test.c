/* llvmpipe under a Mali-400's name: its mediump has 16 bits, and slblend then writes no highp. */
#include <math.h>

#include "test/drivers/board.h"

static const char vertex_shader[] =
    "attribute vec2 corner; uniform vec2 slant; varying vec2 uv;\n"
    "void main() {\n"
    "    uv = corner * 0.5 + 0.5;\n"
    "    gl_Position = vec4(corner, 0.0, 1.0) * (1.0 + dot(slant, uv));\n"
    "}";
static const char flat_shader[] =
    "uniform mediump vec4 color; void main() { gl_FragColor = color; }";
static const char textured_shader[] =
    "uniform mediump sampler2D image; varying highp vec2 uv; void main() { gl_FragColor = "
    "texture2D(image, uv); }";

static unsigned count_misses(const board *target, const slb_color *before, slb_rect area)
{
    slb_color *after = board_read(target);
    unsigned misses = 0;
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            const slb_color was = before[y * target->desc.width + x];
            misses +=
                distance(after[y * target->desc.width + x],
                         (slb_color){was.r * orange.r, was.g * orange.g, was.b * orange.b}, 3) > 1;
        }
    }
    free(after);
    return misses;
}

START_TEST(the_varying_finds_every_texel_and_without_it_a_far_draw_is_a_loss)
{
    static const struct {
        slb_rect viewport;
        float slant;
        bool is_near;
    } draws[] = {
        {{700, 600, 300, 400}, 0, true},
        {{1500, 900, 37, 29}, 0},
        {{0, 0, 1920, 1080}, 0},
        {{-300, 7, 2100, 1000}, 3},
    };
    rig bench = rig_open(_i, emulating);
    const slb_state state = parsed(MULTIPLY);
    char *alone = slb_wrap_fragment(bench.tracker, &state, flat_shader, NULL);
    const GLuint programs[] = {
        link_wrapped(bench.tracker, &(slb_sources){vertex_shader, flat_shader}, &state, 1),
        link_sources(&(slb_sources){vertex_shader, alone})};
    board target;
    ck_assert(board_open(&target, (board_desc){.width = 1920, .height = 1080}));
    uint8_t *noise = allocate(1920 * 1080 * 4);
    uint64_t seed = 1;
    for (size_t i = 0; i < 1920 * 1080 * 4; i++)
        noise[i] = i % 4 == 3 ? 255 : (uint8_t)random_below(&seed, 256);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1920, 1080, GL_RGBA, GL_UNSIGNED_BYTE, noise);
    slb_color *before = board_read(&target);
    for (size_t i = 0; i < 2 * COUNT(draws); i++) {
        slb_rect area = draws[i / 2].viewport;
        const bool is_right = i % 2 == 0 || draws[i / 2].is_near;
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1920, 1080, GL_RGBA, GL_UNSIGNED_BYTE, noise);
        glViewport(area.x, area.y, area.width, area.height);
        glUseProgram(programs[i % 2]);
        glUniform2f(glGetUniformLocation(programs[i % 2], "slant"), draws[i / 2].slant,
                    draws[i / 2].slant / 2);
        ck_assert_uint_eq(draw_flat(bench.tracker, &state, programs[i % 2], orange, NULL),
                          SLB_INEXACT_PRECISION | (is_right ? 0 : SLB_LOST_DESTINATION));
        area.width += area.x < 0 ? area.x : 0;
        area.x = area.x < 0 ? 0 : area.x;
        /* That the others do miss shows that this set-up has 16 bits. */
        const unsigned misses = count_misses(&target, before, area);
        ck_assert_msg((misses == 0) == is_right, "draw %zu misses %u pixels", i, misses);
    }
    free(before);
    free(noise);
    free(alone);
    rig_close(&bench);
}
END_TEST

enum {
    SIDE = 256,
    PIXELS = SIDE * SIDE
};

typedef enum colours {
    OPAQUE,      /* every pair of 8-bit values */
    TRANSLUCENT, /* premultiplied, at random */
    FAINT,       /* the same, with the source faded almost to nothing */
    STRAIGHT,    /* with a source that is not premultiplied */
    COLOURS_COUNT
} colours;

static void fill(uint8_t source[PIXELS][4], uint8_t destination[PIXELS][4], colours kind)
{
    uint64_t seed = kind;
    for (unsigned i = 0; i < PIXELS; i++) {
        for (int side = 0; side < 2; side++) {
            uint8_t *pixel = side ? destination[i] : source[i];
            pixel[3] =
                kind == OPAQUE
                    ? 255
                    : (uint8_t)random_below(&seed, kind == FAINT && (!side || i % 2) ? 4 : 256);
            for (int channel = 0; channel < 3; channel++)
                pixel[channel] =
                    (uint8_t)random_below(&seed, kind == STRAIGHT && !side ? 256 : pixel[3] + 1U);
            if (kind == OPAQUE)
                pixel[0] = (uint8_t)(side ? i / SIDE : i);
        }
    }
}

static slb_color color_of(const uint8_t bytes[4])
{
    return (slb_color){(float)bytes[0] / 255, (float)bytes[1] / 255, (float)bytes[2] / 255,
                       (float)bytes[3] / 255};
}

/* Where an operation leaps, a source within half a step may fall on either side. Ties may not. */
static float error_at(const slb_state *state, slb_op op, slb_pixel pixel, slb_color got)
{
    const bool compares = op == SLB_OP_DARKER_COLOR || op == SLB_OP_LIGHTER_COLOR;
    const bool leaps =
        compares || (op == SLB_OP_HARD_MIX && pixel.source.a * pixel.destination.a < 1);
    float errors[4] = {INFINITY, INFINITY, INFINITY, INFINITY};
    for (int side = -leaps; side <= leaps; side++) {
        const float shift =
            (float)side * 0.75F / 255 * (slb_state_get_straight_alpha(state) ? 1 : pixel.source.a);
        const slb_color s = pixel.source;
        const slb_color e = slb_pixel_blend(
            &(slb_pixel){{s.r + shift, s.g + shift, s.b + shift, s.a}, pixel.destination}, state, 0,
            SLB_FORMAT_RGBA8);
        const float found[] = {e.r - got.r, e.g - got.g, e.b - got.b, e.a - got.a};
        for (int i = 0; i < 4; i++)
            errors[i] = fminf(errors[i], fabsf(found[i]) * 255);
    }
    return fmaxf(fmaxf(errors[0], errors[1]), fmaxf(errors[2], errors[3]));
}

START_TEST(every_operation_stays_within_its_bound)
{
    static uint8_t source[PIXELS][4];
    static uint8_t destination[PIXELS][4];
    rig bench = rig_open(_i, copying);
    board target;
    ck_assert(board_open(&target, (board_desc){.width = SIDE, .height = SIDE}));
    for (slb_op op = SLB_OP_MIN; slb_op_name(op); op++) {
        slb_state states[2];
        states[0] = states[1] = uniform_state(SLB_FACTOR_ONE, SLB_FACTOR_ONE, op);
        slb_state_set_straight_alpha(&states[1], true);
        const GLuint program =
            link_wrapped(bench.tracker, &(slb_sources){vertex_shader, textured_shader}, states, 2);
        const float bound = op >= SLB_OP_HSL_HUE && op <= SLB_OP_HSL_LUMINOSITY ? 3 : 2;
        const bool is_logical = op >= SLB_OP_LOGICAL_CLEAR && op <= SLB_OP_LOGICAL_OR_INVERTED;
        for (colours kind = 0; kind < (is_logical ? 1 : COLOURS_COUNT); kind++) {
            const slb_state state = states[kind == STRAIGHT];
            fill(source, destination, kind);
            glBindTexture(GL_TEXTURE_2D, target.storage);
            glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE,
                            destination);
            glBindTexture(GL_TEXTURE_2D, bench.canvas.source);
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                         source);
            ck_assert_uint_eq(draw_flat(bench.tracker, &state, program, orange, NULL),
                              SLB_INEXACT_PRECISION);
            slb_color *got = board_read(&target);
            float worst = 0;
            for (size_t i = 0; i < PIXELS; i++)
                worst = fmaxf(worst,
                              error_at(&state, op,
                                       (slb_pixel){color_of(source[i]), color_of(destination[i])},
                                       got[i]));
            ck_assert_msg(worst <= (is_logical ? 0.01F : bound),
                          "%s is off by %.2f on colours of kind %d", slb_op_name(op), worst, kind);
            free(got);
        }
    }
    rig_close(&bench);
}
END_TEST

/* A NaN or an infinity would be stored as black or white. */
START_TEST(a_source_that_is_almost_gone_leaves_the_destination)
{
    static const float alphas[] = {0, 1e-9F, 6e-8F, 1e-6F, 1.5e-5F, 6e-5F, 2e-4F};
    rig bench = rig_open(_i, copying);
    const slb_color backgrounds[] = {steel, {0.2F, 0.2F, 0.2F, 0.4F}, {1, 1, 1, 1}};
    board target;
    ck_assert(board_open(&target, (board_desc){.width = 4, .height = 4}));
    for (slb_op op = SLB_OP_MULTIPLY; slb_op_name(op); op++) {
        const slb_state state = uniform_state(SLB_FACTOR_ONE, SLB_FACTOR_ONE, op);
        const GLuint program =
            link_wrapped(bench.tracker, &(slb_sources){vertex_shader, flat_shader}, &state, 1);
        for (size_t i = 0; i < COUNT(alphas) * COUNT(backgrounds); i++) {
            const float alpha = alphas[i % COUNT(alphas)];
            const slb_color background = backgrounds[i / COUNT(alphas)];
            clear_to(bench.tracker, background);
            draw_flat(bench.tracker, &state, program,
                      alpha > 0 ? (slb_color){alpha, alpha / 2, 0, alpha}
                                : (slb_color){1, 0.5F, 0, 0},
                      NULL);
            ck_assert_msg(distance(board_pixel(&target, 1, 1), background, 4) <= 1.01F,
                          "%s at alpha %g", slb_op_name(op), alpha);
        }
    }
    rig_close(&bench);
}
END_TEST

void add_half_float_tests(TCase *tests, int row)
{
    add_row_test(tests, the_varying_finds_every_texel_and_without_it_a_far_draw_is_a_loss, row);
    add_row_test(tests, every_operation_stays_within_its_bound, row);
    add_row_test(tests, a_source_that_is_almost_gone_leaves_the_destination, row);
}
