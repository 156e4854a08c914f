#include "layer/position/reader.h"

enum {
    MOST_STEPS = 1 << 19,
    DEEPEST = 64 /* the application's thread may have a small stack */
};

slbi_span layer_next(layer_reader *reader)
{
    if (reader->at == reader->end || ++reader->steps > MOST_STEPS)
        layer_give_up(&reader->builder);
    return reader->at++->text;
}

bool layer_sees(const layer_reader *reader, const char *text)
{
    return slbi_span_is(reader->at->text, text);
}

bool layer_accept(layer_reader *reader, const char *text)
{
    if (!layer_sees(reader, text))
        return false;
    layer_next(reader);
    return true;
}

void layer_expect(layer_reader *reader, const char *text)
{
    if (!layer_accept(reader, text))
        layer_give_up(&reader->builder);
}

void layer_skip_brackets(layer_reader *reader, const char *open, const char *close)
{
    for (int depth = 1; depth > 0;) {
        const slbi_span text = layer_next(reader);
        depth += slbi_span_is(text, open) - slbi_span_is(text, close);
    }
}

void layer_descend(layer_reader *reader)
{
    if (++reader->depth > DEEPEST)
        layer_give_up(&reader->builder);
}

/* Appends the digits to `*number`, and returns their count. strtod would depend on the locale. */
static int read_digits(const char **at, const char *end, int base, double *number)
{
    int count = 0;
    for (; *at < end; ++*at, count++) {
        const char c = slbi_lowercase(**at);
        const int digit = slbi_is_digit(c) ? c - '0' : c >= 'a' ? c - 'a' + 10 : base;
        if (digit >= base)
            break;
        *number = *number * base + digit;
    }
    return count;
}

static bool accept_letter(const char **at, const char *end, char letter)
{
    const bool is_there = *at < end && slbi_lowercase(**at) == letter;
    *at += is_there;
    return is_there;
}

layer_value layer_read_number(layer_reader *reader)
{
    const slbi_span text = layer_next(reader);
    const char *at = text.start;
    const char *end = at + text.length;
    double number = 0;
    const int base = !accept_letter(&at, end, '0') ? 10 : accept_letter(&at, end, 'x') ? 16 : 8;
    read_digits(&at, end, base, &number);
    const layer_kind kind = accept_letter(&at, end, 'u') ? LAYER_UINT
                            : at == end                  ? LAYER_INT
                                                         : LAYER_FLOAT;
    if (kind == LAYER_FLOAT) {
        double exponent = 0;
        at = text.start;
        number = 0;
        read_digits(&at, end, 10, &number);
        const int places = accept_letter(&at, end, '.') ? read_digits(&at, end, 10, &number) : 0;
        const bool has_exponent = accept_letter(&at, end, 'e');
        const bool is_small = has_exponent && accept_letter(&at, end, '-');
        accept_letter(&at, end, '+');
        read_digits(&at, end, 10, &exponent);
        accept_letter(&at, end, 'f');
        number /= pow(10, places + (is_small ? exponent : -exponent));
    }
    if (at != end)
        return LAYER_OPAQUE_VALUE;
    layer_builder *builder = &reader->builder;
    const layer_term_id exact = layer_constant(builder, (layer_interval){number, number});
    return layer_scalar_of(builder, kind,
                           layer_apply(builder, LAYER_ROUND, kind, exact, LAYER_TERM_ZERO));
}
