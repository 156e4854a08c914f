#include "common/reader/pragma.h"

#include <string.h>

#include "common/reader/directive.h"

enum {
    ALL_RENDERERS = SLB_RENDERER_GLCORE | SLB_RENDERER_GLES | SLB_RENDERER_GLES3
};

static unsigned read_renderers(const char *at, const char *end)
{
    static const struct {
        const char *name;
        unsigned bit;
    } renderers[] = {
        {"glcore", SLB_RENDERER_GLCORE},
        {"gles", SLB_RENDERER_GLES},
        {"gles3", SLB_RENDERER_GLES3},
    };
    unsigned named = 0;
    for (slbi_span word; (word = slbi_directive_word(&at, end)).length > 0;)
        for (size_t i = 0; i < SLBI_COUNT(renderers); i++)
            if (slbi_span_is_any_case(word, renderers[i].name))
                named |= renderers[i].bit;
    return named;
}

static const char *skip_blanks(const char *at, const char *end)
{
    while (at < end && !slbi_is_line_end(*at) && slbi_space_length(at, end) > 0)
        at += slbi_space_length(at, end);
    return at;
}

/* A quick test that saves most programs the slower search for comments. `at` stands after a '#'. */
static bool may_matter(const char *at, const char *end)
{
    at = skip_blanks(at, end);
    if (!slbi_span_starts(slbi_span_between(at, end), "pragma"))
        return false;
    at = skip_blanks(at + strlen("pragma"), end);
    slbi_span name = {at, 0};
    while (at + name.length < end && slbi_is_name_char(at[name.length]))
        name.length++;
    return name.length == 0 || slbi_span_is_any_case(name, "surface") ||
           slbi_span_is_any_case(name, "only_renderers") ||
           slbi_span_is_any_case(name, "exclude_renderers");
}

/* `*at` is left at the end of the directive. */
static const char *find_escape(const char **at, const char *end)
{
    const char *escape = NULL;
    for (slbi_span word; (word = slbi_directive_word(at, end)).length > 0;)
        escape = escape ? escape : memchr(word.start, SLBI_ESCAPE, word.length);
    return escape;
}

void slbi_pragmas_read(slbi_pragmas *pragmas, slbi_span body)
{
    const char *end = body.start + body.length;
    slbi_code_cursor code = {.at = body.start, .end = end};
    slbi_surface own = {0};
    for (const char *at = body.start; (at = memchr(at, '#', (size_t)(end - at))) != NULL;) {
        const char *hash = at++;
        if (!may_matter(at, end))
            continue;
        if (!slbi_code_reach(&code, hash)) {
            at = code.at;
            continue;
        }
        if (!slbi_span_is(slbi_directive_word(&at, end), "pragma"))
            continue;
        const slbi_span name = slbi_directive_word(&at, end);
        /*
         * #if is not evaluated, so a pragma inside one excludes nothing. It is better to judge a
         * pass needlessly than to overlook it.
         */
        const bool is_certain = code.open_conditions == 0;
        if (slbi_span_is_any_case(name, "surface") && !own.pragma) {
            own.pragma = hash;
            slbi_surface_read(&own, at, end);
            pragmas->surface = own;
        } else if (slbi_span_is_any_case(name, "only_renderers")) {
            pragmas->has_only_renderers |= is_certain;
            pragmas->only_renderers |= read_renderers(at, end);
        } else if (slbi_span_is_any_case(name, "exclude_renderers") && is_certain) {
            pragmas->exclude_renderers |= read_renderers(at, end);
        }
        if (!pragmas->escape)
            pragmas->escape = find_escape(&at, end);
    }
}

unsigned slbi_pragmas_excluded_renderers(const slbi_pragmas *pragmas)
{
    const unsigned allowed = pragmas->has_only_renderers ? pragmas->only_renderers : ALL_RENDERERS;
    return (allowed ^ ALL_RENDERERS) | pragmas->exclude_renderers;
}
