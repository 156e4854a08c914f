#include "common/glsl/declaration.h"

#include <stdlib.h>
#include <string.h>

static int nesting_of(const slbi_glsl_token *token)
{
    const char mark = (char)(token->kind == SLBI_GLSL_MARK ? *token->text.start : ' ');
    return (mark == '(' || mark == '[' || mark == '{') -
           (mark == ')' || mark == ']' || mark == '}');
}

/* Returns the position after a token, or after the matching bracket if the token opens one. */
static const slbi_glsl_token *past(const slbi_glsl_token *at, const slbi_glsl_token *end)
{
    long depth = 0;
    do
        depth += nesting_of(at++);
    while (depth > 0 && at < end);
    return at;
}

static bool is_qualifier(const slbi_glsl_token *token)
{
    return slbi_list_has(
        "layout in out inout varying uniform const invariant precise lowp mediump "
        "highp flat smooth noperspective centroid sample",
        token->text);
}

static void read_word(slbi_declaration *found, const slbi_glsl_token *word)
{
    if (!found->type && is_qualifier(word)) {
        found->is_inout |= slbi_token_is(word, "inout");
        found->is_out |= found->is_inout || slbi_token_is(word, "out");
        found->is_invariant |= slbi_token_is(word, "invariant");
        found->is_varying |= slbi_token_is(word, "varying");
    } else if (!found->type) {
        found->type = word;
    } else if (!found->name) {
        found->name = word;
    }
}

slbi_declaration slbi_declaration_read(const slbi_glsl_unit *unit, const slbi_glsl_token *first)
{
    const slbi_glsl_token *end = unit->tokens + unit->count;
    slbi_declaration found = {.tokens = {first, first + 1}};
    const slbi_glsl_token *previous = NULL;
    for (const slbi_glsl_token *at = first; at < end && first->kind != SLBI_GLSL_DIRECTIVE;
         at = found.tokens.end) {
        found.tokens.end = past(at, end);
        found.is_function = slbi_token_is(at, "{") && slbi_token_is(previous, "(");
        if (found.is_function || slbi_token_is(at, ";"))
            break;
        if (at->kind == SLBI_GLSL_NAME)
            read_word(&found, at);
        else if (slbi_token_is(at, "(") && slbi_token_is(previous, "layout"))
            found.layout =
                (slbi_glsl_range){found.layout.first ? found.layout.first : at, found.tokens.end};
        else if (slbi_token_is(at, "[") && !found.size.first)
            found.size = (slbi_glsl_range){at, found.tokens.end};
        else if (slbi_token_is(at, "[") && !found.has_more_names)
            found.is_array_of_arrays = true;
        found.has_more_names |= slbi_token_is(at, ",");
        previous = at->kind == SLBI_GLSL_DIRECTIVE ? previous : at;
    }
    return found;
}

const slbi_glsl_token *slbi_layout_find(const slbi_declaration *declaration, const char *qualifier)
{
    const slbi_glsl_token *found = NULL;
    /* If a qualifier is repeated, the last one counts. Desktop GLSL ignores its case. */
    for (const slbi_glsl_token *at = declaration->layout.first; at != declaration->layout.end; at++)
        if (slbi_span_is_any_case(at->text, qualifier))
            found = at;
    return found;
}

/* Reads an integer literal, perhaps in parentheses. A character of `closing` must follow it. */
static long read_number(const slbi_glsl_token *at, const slbi_glsl_token *end, const char *closing)
{
    size_t parentheses = 0;
    while (at + parentheses < end && slbi_token_is(at + parentheses, "("))
        parentheses++;
    if ((size_t)(end - at) <= 2 * parentheses + 1 || at[parentheses].kind != SLBI_GLSL_NUMBER)
        return SLBI_NUMBER_UNKNOWN;
    const slbi_span literal = at[parentheses].text;
    for (at += parentheses + 1; parentheses > 0; parentheses--)
        if (!slbi_token_is(at++, ")"))
            return SLBI_NUMBER_UNKNOWN;
    if (!strchr(closing, *at->text.start))
        return SLBI_NUMBER_UNKNOWN;
    char text[16];
    slbi_writer writer = slbi_writer_on(text, sizeof text);
    slbi_write_span(&writer, literal);
    const long number = strtol(text, NULL, 0);
    return number < 0 ? SLBI_NUMBER_UNKNOWN : number;
}

long slbi_layout_number(const slbi_declaration *declaration, const char *qualifier)
{
    const slbi_glsl_token *at = slbi_layout_find(declaration, qualifier);
    if (!at)
        return SLBI_NUMBER_ABSENT;
    if (declaration->layout.end - at < 3 || !slbi_token_is(at + 1, "="))
        return SLBI_NUMBER_UNKNOWN;
    return read_number(at + 2, declaration->layout.end, ",)");
}

long slbi_subscript_at(const slbi_glsl_token *at, const slbi_glsl_token *end)
{
    return at < end && slbi_token_is(at, "[") ? read_number(at + 1, end, "]") : SLBI_NUMBER_UNKNOWN;
}
