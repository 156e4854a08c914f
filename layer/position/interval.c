#include "layer/position/interval.h"

static double least(double a, double b)
{
    return a < b ? a : b;
}

static double most(double a, double b)
{
    return a > b ? a : b;
}

static layer_interval spanning(double a, double b, double c, double d)
{
    return (layer_interval){least(least(a, b), least(c, d)), most(most(a, b), most(c, d))};
}

static bool is_single(layer_interval value)
{
    return value.low == value.high;
}

static layer_interval widened(layer_interval value, double relative, double absolute)
{
    const double error = most(-value.low, value.high) * relative + absolute;
    return (layer_interval){value.low - error, value.high + error};
}

/* Returns whether the number needs no rounding. A 16-bit float has 13 bits fewer than a float. */
static bool fits(double number, bool is_coarse)
{
    const double filled = is_coarse ? number * (1 + 0x1p13) : number;
    return (float)filled == filled && (!is_coarse || number == 0 || fabs(number) >= 0x1p-14);
}

/* A result that needs no rounding is the same on every GPU. */
static layer_interval as_float(layer_interval value, bool is_coarse, bool may_be_exact)
{
    if (most(-value.low, value.high) > (is_coarse ? 65504 : 0x1p100))
        return LAYER_UNKNOWN;
    if (may_be_exact && is_single(value) && fits(value.low, is_coarse))
        return value;
    const double units = may_be_exact ? 1 : 4;
    return is_coarse ? widened(value, units * 0x1p-10, 0x1p-14)
                     : widened(value, units * 0x1p-23, 0x1p-100);
}

/* An integer that would overflow becomes unknown. */
static layer_interval as_whole(layer_interval value, layer_kind kind)
{
    const layer_interval whole = {trunc(value.low), trunc(value.high)};
    const bool is_in_range = kind == LAYER_UINT ? whole.low >= 0 && whole.high <= UINT32_MAX
                                                : whole.low >= INT32_MIN && whole.high <= INT32_MAX;
    return is_in_range ? whole : LAYER_UNKNOWN;
}

static layer_interval truth(bool is_certain, bool is_possible)
{
    return (layer_interval){is_certain, is_possible};
}

static layer_interval select_by(layer_interval condition, layer_interval a, layer_interval b)
{
    if (is_single(condition))
        return condition.low != 0 ? a : b;
    return layer_is_known(a) && layer_is_known(b) ? spanning(a.low, a.high, b.low, b.high)
                                                  : LAYER_UNKNOWN;
}

/* GLSL promises no accuracy for sin. Direct3D and Vulkan allow 2^-11, and this allows more. */
static layer_interval sine(layer_interval angle)
{
    const double middle = sin((angle.low + angle.high) / 2);
    const double error = (angle.high - angle.low) / 2 + fabs(angle.low) * 0x1p-20 + 0x1p-10;
    return (layer_interval){middle - error, middle + error};
}

static layer_interval on_bits(layer_operation operation, layer_interval a, layer_interval b)
{
    if (!is_single(a) || !is_single(b) || a.low < 0 || b.low < 0 || most(a.low, b.low) > UINT32_MAX)
        return LAYER_UNKNOWN;
    const uint64_t x = (uint64_t)a.low;
    const uint64_t y = (uint64_t)b.low;
    if (operation == LAYER_REMAINDER ? y == 0 : operation >= LAYER_SHIFT_LEFT && y > 31)
        return LAYER_UNKNOWN;
    const double result = (double)(operation == LAYER_REMAINDER    ? x % y
                                   : operation == LAYER_AND        ? x & y
                                   : operation == LAYER_OR         ? x | y
                                   : operation == LAYER_XOR        ? x ^ y
                                   : operation == LAYER_SHIFT_LEFT ? x << y
                                                                   : x >> y);
    return (layer_interval){result, result};
}

static layer_interval unrounded(layer_operation operation, layer_interval a, layer_interval b)
{
    switch (operation) {
    case LAYER_ROUND:
        return a;
    case LAYER_ADD:
        return (layer_interval){a.low + b.low, a.high + b.high};
    case LAYER_SUBTRACT:
        return (layer_interval){a.low - b.high, a.high - b.low};
    case LAYER_MULTIPLY:
        return spanning(a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high);
    case LAYER_DIVIDE:
        return b.low > 0 || b.high < 0
                   ? spanning(a.low / b.low, a.low / b.high, a.high / b.low, a.high / b.high)
                   : LAYER_UNKNOWN;
    case LAYER_MIN:
        return (layer_interval){least(a.low, b.low), least(a.high, b.high)};
    case LAYER_MAX:
        return (layer_interval){most(a.low, b.low), most(a.high, b.high)};
    case LAYER_LESS:
        return truth(a.high < b.low, a.low < b.high);
    case LAYER_EQUAL:
        return truth(a.high <= b.low && b.high <= a.low, a.low <= b.high && b.low <= a.high);
    case LAYER_FLOOR:
        return (layer_interval){floor(a.low), floor(a.high)};
    case LAYER_ROOT:
        return a.high >= 0 ? (layer_interval){sqrt(most(a.low, 0)), sqrt(a.high)} : LAYER_UNKNOWN;
    case LAYER_SINE:
        return sine(a);
    default:
        return on_bits(operation, a, b);
    }
}

/* GPUs divide by way of a reciprocal, which is exact only for a power of two. */
static bool may_be_exact(layer_operation operation, layer_interval divisor)
{
    return operation == LAYER_DIVIDE ? fabs(frexp(divisor.low, &(int){0})) == 0.5
                                     : operation != LAYER_ROOT;
}

layer_interval layer_compute(layer_operator step, layer_interval a, layer_interval b,
                             layer_interval c)
{
    if (step.operation == LAYER_SELECT)
        return select_by(a, b, c);
    if (!layer_is_known(a) || !layer_is_known(b))
        return step.kind == LAYER_BOOL ? truth(false, true) : LAYER_UNKNOWN;
    const layer_interval result = unrounded(step.operation, a, b);
    return step.kind == LAYER_FLOAT
               ? as_float(result, step.is_coarse, may_be_exact(step.operation, b))
               : as_whole(result, step.kind);
}
