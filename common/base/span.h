/* Pieces of someone else's text. Nothing here depends on the locale. */
#ifndef SLBI_SPAN_H
#define SLBI_SPAN_H

#include "common/base/base.h"

typedef struct slbi_span {
    const char *start;
    size_t length;
} slbi_span;

static inline char slbi_lowercase(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline bool slbi_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool slbi_is_letter(char c)
{
    return slbi_lowercase(c) >= 'a' && slbi_lowercase(c) <= 'z';
}

static inline bool slbi_is_name_char(char c)
{
    return slbi_is_letter(c) || slbi_is_digit(c) || c == '_';
}

static inline bool slbi_is_line_end(char c)
{
    return c == '\n' || c == '\r';
}

static inline slbi_span slbi_span_between(const char *start, const char *end)
{
    return (slbi_span){start, (size_t)(end - start)};
}

/* NULL gives the empty span. */
slbi_span slbi_span_of(const char *text);
bool slbi_span_equal(slbi_span a, slbi_span b);
bool slbi_span_is(slbi_span span, const char *text);
bool slbi_span_is_any_case(slbi_span span, const char *text);
bool slbi_span_starts(slbi_span span, const char *prefix);

/* FNV-1a. */
static inline uint64_t slbi_span_hash(slbi_span span)
{
    uint64_t hash = UINT64_C(0xCBF29CE484222325);
    for (size_t i = 0; i < span.length; i++)
        hash = (hash ^ (unsigned char)span.start[i]) * UINT64_C(0x100000001B3);
    return hash;
}

/* Lists are separated by spaces or commas. Takes the next word off; false when none is left. */
bool slbi_list_next(const char **list, slbi_span *word);
bool slbi_list_has(const char *list, slbi_span word);

/* Reads up to nine digits, and moves past them. */
unsigned slbi_read_unsigned(const char **text);

/* The length of the UTF-8 character at `at`, which must lie before `end`; 0 if it is malformed. */
size_t slbi_utf8_read(const char *at, const char *end, uint32_t *character);

/* Text made fit for a message: short, valid UTF-8, and free of control characters. */
typedef struct slbi_quoted {
    char text[64];
} slbi_quoted;
slbi_quoted slbi_quote(slbi_span span);

#endif
