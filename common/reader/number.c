#include "common/reader/number.h"

#include <float.h>
#include <math.h>

static bool take(const char **at, const char *end, char wanted)
{
    const bool found = *at < end && slbi_lowercase(**at) == wanted;
    *at += found;
    return found;
}

static double take_sign(const char **at, const char *end)
{
    return !take(at, end, '+') && take(at, end, '-') ? -1 : 1;
}

/*
 * Appends digits to `number`, and returns how many there were. Those past its precision are
 * dropped.
 */
static size_t take_digits(const char **at, const char *end, double *number, double *dropped)
{
    size_t count = 0;
    for (; *at < end && slbi_is_digit(**at); ++*at, count++) {
        if (*number < 1e18)
            *number = *number * 10 + (**at - '0');
        else
            ++*dropped;
    }
    return count;
}

bool slbi_number_parse(slbi_span text, float *out)
{
    const char *at = text.start;
    const char *end = at + text.length;
    const double sign = take_sign(&at, end);
    double digits = 0;
    double scale = 0;
    const size_t whole = take_digits(&at, end, &digits, &scale);
    const size_t fraction = take(&at, end, '.') ? take_digits(&at, end, &digits, &scale) : 0;
    scale -= (double)fraction;
    if (take(&at, end, 'e')) {
        const double exponent_sign = take_sign(&at, end);
        double exponent = 0;
        double ignored = 0;
        if (take_digits(&at, end, &exponent, &ignored) == 0)
            return false;
        scale += exponent_sign * exponent;
    }
    take(&at, end, 'f');
    if (whole + fraction == 0 || at != end)
        return false;
    const double size = digits == 0 || scale == 0 ? digits : digits * pow(10, scale);
    *out = (float)(sign * (size < FLT_MAX ? size : FLT_MAX));
    return true;
}
