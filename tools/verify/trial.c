#include "tools/verify/trial.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "tools/io/memory.h"

static double encode_srgb(double value)
{
    return value <= 0.0031308 ? value * 12.92 : 1.055 * pow(value, 1 / 2.4) - 0.055;
}

static double channel_error(const canvas *paper, unsigned channel, double expected, double got)
{
    const slb_format format = paper->desc.framebuffer.format;
    const unsigned steps = canvas_channel_steps(paper, channel);
    if (isnan(got))
        return 255;
    /* A stored step is coarse near white, and drivers' conversions are coarse near black. */
    if (format == SLB_FORMAT_SRGB8_ALPHA8 && channel < 3)
        return fmin(fabs(encode_srgb(expected) - encode_srgb(got)), fabs(expected - got)) * 255;
    /* The narrowest of these floats has five bits of mantissa. */
    if (format == SLB_FORMAT_R11F_G11F_B10F)
        return fabs(expected - got) * 32;
    return fabs(expected - got) * (steps > 0 && steps < 255 ? steps : 255);
}

static double pixel_error(const canvas *paper, slb_color expected, slb_color got)
{
    return fmax(fmax(channel_error(paper, 0, expected.r, got.r),
                     channel_error(paper, 1, expected.g, got.g)),
                fmax(channel_error(paper, 2, expected.b, got.b),
                     channel_error(paper, 3, expected.a, got.a)));
}

static slb_color brightened(slb_color color, float amount)
{
    return (slb_color){color.r + amount, color.g + amount, color.b + amount, color.a};
}

static float nearer(float got, float one, float other)
{
    return fabsf(other - got) < fabsf(one - got) ? other : one;
}

/*
 * Returns the reference's colour. If the inputs are within rounding of a leap, it returns the
 * colour on the side that the driver took.
 */
static slb_color expect(const canvas *paper, const slb_state *state, int target, const bound *limit,
                        slb_pixel pixel, slb_color got)
{
    const slb_format format = paper->desc.framebuffer.format;
    slb_color best = slb_pixel_blend(&pixel, state, target, format);
    const bool is_opaque = pixel.source.a == 1 && pixel.destination.a == 1;
    if (limit->leap == LEAP_NONE || (is_opaque && limit->is_exact_when_opaque) ||
        pixel_error(paper, best, got) <= limit->error)
        return best;
    /* A channel at 0 or 1 cannot move both ways, so both source and destination are nudged. */
    const float of_source =
        limit->rounding * (slb_state_get_straight_alpha(state) ? 1 : pixel.source.a);
    const float of_destination = limit->rounding * pixel.destination.a;
    const slb_pixel neighbours[] = {
        {.source = brightened(pixel.source, of_source), .destination = pixel.destination},
        {.source = brightened(pixel.source, -of_source), .destination = pixel.destination},
        {.source = pixel.source, .destination = brightened(pixel.destination, of_destination)},
        {.source = pixel.source, .destination = brightened(pixel.destination, -of_destination)},
    };
    for (size_t i = 0; i < COUNT(neighbours); i++) {
        const slb_color other = slb_pixel_blend(&neighbours[i], state, target, format);
        if (limit->leap == LEAP_BY_CHANNEL)
            best = (slb_color){nearer(got.r, best.r, other.r), nearer(got.g, best.g, other.g),
                               nearer(got.b, best.b, other.b), best.a};
        else if (pixel_error(paper, other, got) < pixel_error(paper, best, got))
            best = other;
    }
    return best;
}

/* Replaces the destination in `pixels` with the expected colours, and returns the worst error. */
static double judge_target(const canvas *paper, const slb_state *state, int target,
                           const bound *limit, slb_color *pixels, const slb_color *got)
{
    const bool covers_by_alpha =
        slb_state_get_alpha_to_mask(state) && paper->desc.framebuffer.samples > 1;
    double worst = 0;
    for (size_t i = 0; i < paper->pixel_count; i++) {
        const slb_pixel pixel = {.source = canvas_source_at(paper, i), .destination = pixels[i]};
        /* GL fixes the coverage only for an alpha of 0 and of 1. */
        if (!covers_by_alpha || pixel.source.a == 1)
            pixels[i] = expect(paper, state, target, limit, pixel, got[i]);
        else if (pixel.source.a > 0)
            pixels[i] = got[i];
        worst = fmax(worst, pixel_error(paper, pixels[i], got[i]));
    }
    return worst;
}

static trial run(canvas *paper, slb_tracker *tracker, const slb_state *state, GLuint program,
                 const slb_state *expected_state, arithmetic kind)
{
    const size_t count = paper->pixel_count;
    trial done = {.state = *state,
                  .passed = true,
                  .error = -1,
                  .width = paper->desc.width,
                  .height = paper->desc.height};
    const unsigned target_count = paper->target_count;
    slb_color *before[SLB_MAX_TARGETS];
    for (unsigned target = 0; target < target_count; target++) {
        before[target] = allocate(count * sizeof(slb_color));
        canvas_read(paper, target, before[target]);
    }

    diagnostic problem;
    program = program ? program : canvas_program(paper, tracker, state, &problem);
    if (program)
        done.result = canvas_draw(paper, tracker, state, program);
    else
        snprintf(done.problem, sizeof done.problem, "%.190s", problem.message);
    const GLenum gl_error = glGetError();
    if (gl_error != GL_NO_ERROR)
        snprintf(done.problem, sizeof done.problem, "the driver raised the GL error 0x%04X",
                 gl_error);

    for (unsigned target = 0; target < target_count; target++) {
        trial one = {.expected = before[target], .got = allocate(count * sizeof(slb_color))};
        canvas_read(paper, target, one.got);
        const bound limit = bound_of(expected_state, (int)target, kind);
        const double error =
            judge_target(paper, expected_state, (int)target, &limit, one.expected, one.got);
        done.passed &= error <= limit.error && !done.problem[0];
        if (error > done.error) {
            trial_release(&done);
            done.error = error;
            done.allowed = limit.error;
            done.expected = one.expected;
            done.got = one.got;
        } else {
            trial_release(&one);
        }
    }
    return done;
}

trial trial_run(canvas *paper, slb_tracker *tracker, const slb_state *state, GLuint program,
                const slb_state *expected_state)
{
    return run(paper, tracker, state, program, expected_state ? expected_state : state,
               ARITHMETIC_EXACT);
}

trial trial_run_fairly(canvas *paper, slb_tracker *tracker, const slb_state *state, GLuint program)
{
    return run(paper, tracker, state, program, state,
               arithmetic_of(slb_tracker_plan(tracker, state)));
}

void trial_release(trial *done)
{
    free(done->expected);
    free(done->got);
    done->expected = NULL;
    done->got = NULL;
}
