#include "common/reference/advanced.h"

#include <math.h>
#include <string.h>

static double hard_light(double s, double d)
{
    return s <= 0.5 ? 2 * s * d : 1 - 2 * (1 - s) * (1 - d);
}

static double color_dodge(double s, double d)
{
    if (d <= 0)
        return 0;
    return s >= 1 ? 1 : fmin(1, d / (1 - s));
}

static double soft_light(double s, double d)
{
    if (s <= 0.5)
        return d - (1 - 2 * s) * d * (1 - d);
    return d + (2 * s - 1) * (d <= 0.25 ? d * ((16 * d - 12) * d + 3) : sqrt(d) - d);
}

static double vivid_light(double s, double d)
{
    if (s <= 0 || s >= 1)
        return s >= 1;
    d = fmin(d, 1);
    return s < 0.5 ? 1 - fmin(1, (1 - d) / (2 * s)) : fmin(1, d / (2 - 2 * s));
}

static double pin_light(double s, double d, double ceiling)
{
    return fmax(2 * s - 1, fmin(s < 0.5 ? 2 * s : 2 * s + ceiling - 1, d));
}

/* Rounding must not decide a tie, so values this close count as one. */
static const double HARD_MIX_TIE = 1.0 / 2048, LUMINOSITY_TIE = 1e-5;

/* Where the two add up to 1, the destination decides, as in Photoshop. */
static double hard_mix(double s, double d)
{
    return s + d >= (d > 0.5 ? 1 - HARD_MIX_TIE : 1 + HARD_MIX_TIE);
}

static double separable(slb_op op, double s, double d, double ceiling)
{
    /* The specifications cut a destination to 1. A float target keeps what is above that. */
    const double excess = fmin(fmax(d - 1, 0), ceiling - 1);
    // clang-format off
    switch (op) {
    case SLB_OP_MULTIPLY:         return s * d;
    case SLB_OP_SCREEN:           return s + d - s * d;
    case SLB_OP_OVERLAY:          return hard_light(d, s);
    case SLB_OP_DARKEN:           return fmin(s, d);
    case SLB_OP_LIGHTEN:          return fmax(s, d);
    case SLB_OP_COLOR_DODGE:      return color_dodge(s, d) + excess;
    case SLB_OP_COLOR_BURN:       return 1 - color_dodge(1 - s, 1 - d) + excess;
    case SLB_OP_HARD_LIGHT:       return hard_light(s, d);
    case SLB_OP_SOFT_LIGHT:       return soft_light(s, d);
    case SLB_OP_DIFFERENCE:       return fabs(d - s);
    case SLB_OP_EXCLUSION:        return s + d - 2 * s * d;
    case SLB_OP_LINEAR_DODGE:     return fmin(ceiling, s + d);
    case SLB_OP_LINEAR_BURN:      return fmax(0, s + d - 1);
    case SLB_OP_VIVID_LIGHT:      return vivid_light(s, d) + excess;
    case SLB_OP_LINEAR_LIGHT:     return fmin(fmax(2 * s + d - 1, 0), ceiling);
    case SLB_OP_PIN_LIGHT:        return pin_light(s, d, ceiling);
    case SLB_OP_HARD_MIX:         return hard_mix(s, d);
    case SLB_OP_LINEAR_SUBTRACT:  return fmax(0, d - s);
    case SLB_OP_DIVIDE:           return color_dodge(1 - s, d) + excess;
    default:                      return d;
    }
    // clang-format on
}

static double lowest(const double c[3])
{
    return fmin(fmin(c[0], c[1]), c[2]);
}

static double highest(const double c[3])
{
    return fmax(fmax(c[0], c[1]), c[2]);
}

static double luminosity(const double c[3])
{
    return 0.30 * c[0] + 0.59 * c[1] + 0.11 * c[2];
}

static void set_saturation(double c[3], const double like[3])
{
    const double low = lowest(c);
    const double range = highest(c) - low;
    for (int i = 0; i < 3; i++)
        c[i] = range > 0 ? (c[i] - low) * (highest(like) - lowest(like)) / range : 0;
}

static void set_luminosity(double c[3], const double like[3])
{
    const double l = luminosity(like);
    const double shift = l - luminosity(c);
    const double low = lowest(c) + shift;
    const double high = highest(c) + shift;
    for (int i = 0; i < 3; i++) {
        c[i] += shift;
        if (low < 0 && l > low)
            c[i] = l + (c[i] - l) * l / (l - low);
        if (high > 1 && high > l)
            c[i] = l + (c[i] - l) * (1 - l) / (high - l);
    }
}

/* The blend function of straight colours. */
static void blend_function(slb_op op, const double s[3], const double d[3], double ceiling,
                           double f[3])
{
    const size_t size = 3 * sizeof *f;
    switch (op) {
    case SLB_OP_HSL_HUE:
        set_saturation(memcpy(f, s, size), d);
        set_luminosity(f, d);
        break;
    case SLB_OP_HSL_SATURATION:
        set_saturation(memcpy(f, d, size), s);
        set_luminosity(f, d);
        break;
    case SLB_OP_HSL_COLOR:
        set_luminosity(memcpy(f, s, size), d);
        break;
    case SLB_OP_HSL_LUMINOSITY:
        set_luminosity(memcpy(f, d, size), s);
        break;
    case SLB_OP_DARKER_COLOR:
        memcpy(f, luminosity(s) < luminosity(d) - LUMINOSITY_TIE ? s : d, size);
        break;
    case SLB_OP_LIGHTER_COLOR:
        memcpy(f, luminosity(s) > luminosity(d) + LUMINOSITY_TIE ? s : d, size);
        break;
    default:
        for (int i = 0; i < 3; i++)
            f[i] = separable(op, s[i], d[i], ceiling);
    }
}

void slbi_blend_advanced(slb_op op, const double source[4], const double destination[4],
                         double ceiling, double out[4])
{
    const double a = source[3];
    const double b = destination[3];
    double s[3];
    double d[3];
    double f[3];
    for (int i = 0; i < 3; i++) {
        s[i] = a != 0 ? source[i] / a : 0;
        d[i] = b != 0 ? destination[i] / b : 0;
    }
    blend_function(op, s, d, ceiling, f);
    for (int i = 0; i < 3; i++)
        out[i] = f[i] * a * b + s[i] * a * (1 - b) + d[i] * b * (1 - a);
    out[3] = a + b - a * b;
}
