/* One pixel through GL's blending stage, on the CPU. */
#include <math.h>

#include "common/reference/advanced.h"
#include "common/state/format.h"
#include "common/state/state.h"

enum {
    ALPHA = 3
};

typedef struct inputs {
    double source[4], destination[4], second[4], constant[4];
    slb_format format;
    bool is_opaque, is_in_gamma;
} inputs;

static double to_gamma(double value)
{
    return value <= 0.0031308 ? 12.92 * value : 1.055 * pow(value, 1 / 2.4) - 0.055;
}

static double to_linear(double value)
{
    return value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
}

static double clamped(double value, slb_format format)
{
    if (slbi_formats[format].encoding != SLBI_FLOAT)
        return fmin(fmax(value, 0), 1);
    return value;
}

static void load(double out[4], slb_color color, slb_format format)
{
    const float channels[4] = {color.r, color.g, color.b, color.a};
    for (int i = 0; i < 4; i++)
        out[i] = clamped(channels[i], format);
}

static double factor_value(const inputs *in, slb_factor factor, unsigned channel)
{
    const double *s = in->source;
    const double *d = in->destination;
    const double values[SLBI_FACTOR_COUNT] = {
        [SLB_FACTOR_ZERO] = 0,
        [SLB_FACTOR_ONE] = 1,
        [SLB_FACTOR_DST_COLOR] = d[channel],
        [SLB_FACTOR_SRC_COLOR] = s[channel],
        [SLB_FACTOR_ONE_MINUS_DST_COLOR] = 1 - d[channel],
        [SLB_FACTOR_SRC_ALPHA] = s[ALPHA],
        [SLB_FACTOR_ONE_MINUS_SRC_COLOR] = 1 - s[channel],
        [SLB_FACTOR_DST_ALPHA] = d[ALPHA],
        [SLB_FACTOR_ONE_MINUS_DST_ALPHA] = 1 - d[ALPHA],
        [SLB_FACTOR_SRC_ALPHA_SATURATE] = channel == ALPHA ? 1 : fmin(s[ALPHA], 1 - d[ALPHA]),
        [SLB_FACTOR_ONE_MINUS_SRC_ALPHA] = 1 - s[ALPHA],
        [SLB_FACTOR_CONSTANT_COLOR] = in->constant[channel],
        [SLB_FACTOR_ONE_MINUS_CONSTANT_COLOR] = 1 - in->constant[channel],
        [SLB_FACTOR_CONSTANT_ALPHA] = in->constant[ALPHA],
        [SLB_FACTOR_ONE_MINUS_CONSTANT_ALPHA] = 1 - in->constant[ALPHA],
        [SLB_FACTOR_SRC1_COLOR] = in->second[channel],
        [SLB_FACTOR_ONE_MINUS_SRC1_COLOR] = 1 - in->second[channel],
        [SLB_FACTOR_SRC1_ALPHA] = in->second[ALPHA],
        [SLB_FACTOR_ONE_MINUS_SRC1_ALPHA] = 1 - in->second[ALPHA],
    };
    return values[factor];
}

static double logical(const inputs *in, slb_op op, unsigned channel)
{
    const slbi_encoding encoding = slbi_formats[in->format].encoding;
    if (encoding != SLBI_UNORM && !(encoding == SLBI_SRGB && in->is_in_gamma))
        return in->source[channel];
    const unsigned maximum = slbi_format_maximum(slbi_formats[in->format], channel);
    const unsigned s = (unsigned)(in->source[channel] * maximum + 0.5);
    const unsigned d = (unsigned)(in->destination[channel] * maximum + 0.5);
    unsigned result = 0;
    for (unsigned bit = 1; bit <= maximum; bit <<= 1)
        result |= slbi_logic_truth(op, s & bit, d & bit) ? bit : 0;
    return (double)result / maximum;
}

static double advanced(const inputs *in, slb_op op, unsigned channel)
{
    const double *d = in->destination;
    const double seen[4] = {d[0], d[1], d[2], in->is_opaque && channel != ALPHA ? 1 : d[ALPHA]};
    double result[4];
    slbi_blend_advanced(op, in->source, seen, clamped(INFINITY, in->format), result);
    return result[channel];
}

static double blend_channel(const inputs *in, const slb_blend *blend, unsigned channel)
{
    const bool is_alpha = channel == ALPHA;
    const slb_op op = is_alpha ? blend->op_alpha : blend->op_rgb;
    const double s = in->source[channel];
    const double d = in->destination[channel];
    if (slbi_op_is_logical(op))
        return logical(in, op, channel);
    if (slbi_op_is_min_max(op))
        return op == SLB_OP_MIN ? fmin(s, d) : fmax(s, d);
    if (slbi_op_is_advanced(op))
        return advanced(in, op, channel);
    const double from_source =
        s * factor_value(in, is_alpha ? blend->src_alpha : blend->src_rgb, channel);
    const double from_destination =
        d * factor_value(in, is_alpha ? blend->dst_alpha : blend->dst_rgb, channel);
    return (op == SLB_OP_REV_SUB ? -from_source : from_source) +
           (op == SLB_OP_SUB ? -from_destination : from_destination);
}

slb_color slb_pixel_blend(const slb_pixel *pixel, const slb_state *state, int target,
                          slb_format format)
{
    if (!slbi_is_target(target) || (unsigned)format >= SLBI_FORMAT_COUNT)
        return pixel->destination;
    inputs in = {.format = format,
                 .is_opaque = slbi_is_opaque(state, (unsigned)target),
                 .is_in_gamma = slbi_is_in_gamma(state, (unsigned)target)};
    load(in.source, pixel->source, format);
    load(in.destination, pixel->destination, format);
    load(in.second, pixel->second_source, format);
    load(in.constant, slb_state_get_constant(state), format);
    unsigned mask = slb_state_get_color_mask(state, target);
    for (int i = 0; i < ALPHA && in.is_in_gamma; i++) {
        in.source[i] = to_gamma(in.source[i]);
        in.destination[i] = to_gamma(in.destination[i]);
        in.second[i] = to_gamma(in.second[i]);
    }
    for (int i = 0; i < ALPHA && slbi_is_straight(state, (unsigned)target); i++)
        in.source[i] *= in.source[ALPHA];
    if (!slbi_format_has_alpha(slbi_formats[format])) {
        in.destination[ALPHA] = 1;
        mask &= SLB_MASK_RGB;
    }
    slb_blend blend;
    slb_state_get_blend(state, target, &blend);
    float out[4];
    for (unsigned channel = 0; channel < 4; channel++) {
        const bool written = mask & (unsigned)SLB_MASK_R >> channel;
        double value = written ? blend_channel(&in, &blend, channel) : in.destination[channel];
        if (in.is_in_gamma && channel != ALPHA)
            value = to_linear(value);
        /* The packed floats have no sign. */
        out[channel] =
            (float)(format == SLB_FORMAT_R11F_G11F_B10F ? fmax(value, 0) : clamped(value, format));
    }
    return (slb_color){out[0], out[1], out[2], out[3]};
}
