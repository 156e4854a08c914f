#include "common/reader/program.h"

#include <string.h>

static const struct language {
    char program[12], include[12], end[8];
    uint8_t rare_letter; /* the position in `end` that is searched for */
} languages[] = {
    {"CGPROGRAM", "CGINCLUDE", "ENDCG", 4},
    {"HLSLPROGRAM", "HLSLINCLUDE", "ENDHLSL", 3},
    {"GLSLPROGRAM", "GLSLINCLUDE", "ENDGLSL", 3},
};

static bool is_word_at(slbi_span text, const char *at, const char *word, bool any_case)
{
    if (!any_case && *at != *word)
        return false;
    const slbi_span found = {at, strlen(word)};
    const size_t left = (size_t)(text.start + text.length - at);
    return left >= found.length &&
           (any_case ? slbi_span_is_any_case(found, word)
                     : slbi_span_equal(found, slbi_span_of(word))) &&
           (at == text.start || !slbi_is_name_char(at[-1])) &&
           (left == found.length || !slbi_is_name_char(at[found.length]));
}

/* memchr on a rare capital letter outruns memmem, and is in every C library. */
static const char *find_end_in_capitals(slbi_span text, const struct language *language)
{
    const size_t offset = language->rare_letter;
    for (size_t from = offset; from < text.length;) {
        const char *letter = memchr(text.start + from, language->end[offset], text.length - from);
        if (!letter)
            break;
        if (is_word_at(text, letter - offset, language->end, false))
            return letter - offset;
        /* The next program begins here, so the end of this one was not written in capitals. */
        const size_t before = (size_t)(strchr(language->program, *letter) - language->program);
        if (is_word_at(text, letter - before, language->program, false) ||
            is_word_at(text, letter - before, language->include, false))
            break;
        from = (size_t)(letter - text.start) + 1;
    }
    return NULL;
}

static const char *find_end_in_any_case(slbi_span text, const struct language *language)
{
    for (const char *at = text.start; at < text.start + text.length; at++)
        if (slbi_lowercase(*at) == 'e' && is_word_at(text, at, language->end, true))
            return at;
    return NULL;
}

bool slbi_program_take(slbi_lexer *lexer, slbi_program *out)
{
    if (lexer->token.length < sizeof "CGPROGRAM" - 1)
        return false;
    for (size_t i = 0; i < SLBI_COUNT(languages); i++) {
        const struct language *language = &languages[i];
        out->is_include = slbi_at_word(lexer, language->include);
        if (!out->is_include && !slbi_at_word(lexer, language->program))
            continue;
        const char *keyword = out->is_include ? language->include : language->program;
        const slbi_span rest = slbi_span_between(slbi_token_end(lexer), lexer->end);
        const char *end =
            slbi_span_is(lexer->token, keyword) ? find_end_in_capitals(rest, language) : NULL;
        end = end ? end : find_end_in_any_case(rest, language);
        out->body = slbi_span_between(rest.start, end ? end : rest.start);
        if (end)
            slbi_lexer_resume(lexer, end + strlen(language->end));
        else
            slbi_lexer_fail(lexer, SLB_ERROR_UNCLOSED, lexer->token.start, "%s has no %s", keyword,
                            language->end);
        return true;
    }
    return false;
}
