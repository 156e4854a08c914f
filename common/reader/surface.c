/* Reads #pragma surface. A program's comments are those of C, and do not nest. */
#include <string.h>

#include "common/reader/program.h"

enum effect {
    BLENDS = 1,
    MASKS_ALPHA = 2,
    MASKS_LATER_PASSES = 4,
    PREMULTIPLIED_IF_STANDARD = 8,
    ALPHA = BLENDS | MASKS_ALPHA | MASKS_LATER_PASSES
};

static const struct option {
    const char *name; /* with a final colon, any argument may follow */
    unsigned effects;
    slb_factor source, destination;
} options[] = {
    {"alpha:fade", ALPHA, SLB_FACTOR_SRC_ALPHA, SLB_FACTOR_ONE_MINUS_SRC_ALPHA},
    {"alpha:blend", ALPHA, SLB_FACTOR_SRC_ALPHA, SLB_FACTOR_ONE_MINUS_SRC_ALPHA},
    {"alpha:premul", ALPHA, SLB_FACTOR_ONE, SLB_FACTOR_ONE_MINUS_SRC_ALPHA},
    {"alpha:auto", ALPHA | PREMULTIPLIED_IF_STANDARD, SLB_FACTOR_SRC_ALPHA,
     SLB_FACTOR_ONE_MINUS_SRC_ALPHA},
    {"alpha", ALPHA | PREMULTIPLIED_IF_STANDARD, SLB_FACTOR_SRC_ALPHA,
     SLB_FACTOR_ONE_MINUS_SRC_ALPHA},
    {"alphatest:", MASKS_ALPHA, SLB_FACTOR_ONE, SLB_FACTOR_ZERO},
    {"decal:add", BLENDS, SLB_FACTOR_ONE, SLB_FACTOR_ONE},
    {"decal:blend", BLENDS, SLB_FACTOR_SRC_ALPHA, SLB_FACTOR_ONE_MINUS_SRC_ALPHA},
};

/* Returns `at` if no comment begins there. A line comment stops short of its line end. */
static const char *skip_comment(const char *at, const char *end)
{
    if (end - at < 2 || at[0] != '/')
        return at;
    if (at[1] == '/')
        return slbi_line_end(at, end);
    if (at[1] != '*')
        return at;
    for (at += 2; end - at >= 2; at++)
        if (at[0] == '*' && at[1] == '/')
            return at + 2;
    return end;
}

/* Returns `at` if no space, separator, comment or continued line begins there. */
static const char *skip_gap(const char *at, const char *end)
{
    if (*at == '\\' && end - at >= 2 && slbi_is_line_end(at[1]))
        return at + (end - at >= 3 && at[1] == '\r' && at[2] == '\n' ? 3 : 2);
    if (*at == ',' || *at == ';')
        return at + 1;
    return *at == '/' ? skip_comment(at, end) : at + slbi_space_length(at, end);
}

/* The next word of a directive; empty at the end of its line. */
static slbi_span next_word(const char **at, const char *end)
{
    while (*at < end && !slbi_is_line_end(**at) && skip_gap(*at, end) > *at)
        *at = skip_gap(*at, end);
    const char *start = *at;
    while (*at < end && **at != '#' && skip_gap(*at, end) == *at)
        ++*at;
    return slbi_span_between(start, *at);
}

static bool is_option(slbi_span word, const char *name)
{
    const size_t length = strlen(name);
    if (name[length - 1] == ':' && word.length > length)
        word.length = length;
    return slbi_span_is_any_case(word, name);
}

static void read_options(slbi_surface *surface, const char *at, const char *end)
{
    next_word(&at, end); /* the surface function */
    const slbi_span lighting = next_word(&at, end);
    const bool is_standard = slbi_span_is_any_case(lighting, "Standard") ||
                             slbi_span_is_any_case(lighting, "StandardSpecular");
    for (slbi_span word = next_word(&at, end); word.length > 0; word = next_word(&at, end)) {
        for (const struct option *option = options; option < options + SLBI_COUNT(options);
             option++) {
            if (!is_option(word, option->name))
                continue;
            surface->masks_alpha |= (option->effects & MASKS_ALPHA) != 0;
            surface->masks_later_passes |= (option->effects & MASKS_LATER_PASSES) != 0;
            if (option->effects & BLENDS) {
                const bool premultiplied =
                    is_standard && option->effects & PREMULTIPLIED_IF_STANDARD;
                surface->blends = true;
                surface->source = premultiplied ? SLB_FACTOR_ONE : option->source;
                surface->destination = option->destination;
            }
        }
    }
}

/* Moves `*checked` up to `position`, or past the comment or string that holds it. */
static bool is_live_code(const char **checked, const char *position, const char *end)
{
    while (*checked < position) {
        const char *after = skip_comment(*checked, end);
        if (**checked == '"') {
            for (after++; after < end && *after != '"' && !slbi_is_line_end(*after);)
                after++;
            after += after < end;
        }
        *checked = after > *checked ? after : *checked + 1;
    }
    return *checked == position;
}

slbi_surface slbi_program_find_surface(slbi_span body)
{
    slbi_surface surface = {0};
    const char *end = body.start + body.length;
    const char *checked = body.start;
    for (const char *at = body.start; (at = memchr(at, '#', (size_t)(end - at))) != NULL;) {
        const char *hash = at++;
        /* Comments are looked for only once there is a candidate, since most programs have none. */
        while (at < end && !slbi_is_line_end(*at) && slbi_space_length(at, end) > 0)
            at += slbi_space_length(at, end);
        if (!slbi_span_starts(slbi_span_between(at, end), "pragma"))
            continue;
        if (!is_live_code(&checked, hash, end)) {
            at = checked;
        } else if (slbi_span_is(next_word(&at, end), "pragma") &&
                   slbi_span_is_any_case(next_word(&at, end), "surface")) {
            surface.pragma = hash;
            read_options(&surface, at, end);
            break;
        }
    }
    return surface;
}
