/* The Properties block: [attribute]... _Name ("label", Type) = default. */
#include "common/reader/block.h"
#include "common/reader/number.h"
#include "common/reader/program.h"

/* Returns the closing quote of a quoted argument such as "a ] b"), or else `quote` itself. */
static const char *skip_quoted_argument(const char *quote, const char *end)
{
    const char *at = quote + 1;
    while (at < end && *at != '"' && !slbi_is_line_end(*at))
        at++;
    return end - at >= 2 && *at == '"' && (at[1] == ')' || at[1] == ',') ? at : quote;
}

/*
 * Returns the ']' that closes a bracket in the text, as in [Header(a [b] c)], or else `open`
 * itself.
 */
static const char *skip_inner_brackets(const char *open, const char *end)
{
    const char *at = open + 1;
    while (at < end && *at != ']' && *at != '[' && *at != ')' && !slbi_is_line_end(*at))
        at++;
    return at < end && *at == ']' ? at : open;
}

/* An attribute's text is free-form, so it is not read as tokens. */
static void skip_attribute(slbi_lexer *lexer)
{
    const char *start = lexer->token.start;
    for (const char *at = start + 1; at < lexer->end; at++) {
        if (*at == '[') {
            at = skip_inner_brackets(at, lexer->end);
        } else if (*at == '"') {
            at = skip_quoted_argument(at, lexer->end);
        } else if (*at == ']') {
            slbi_lexer_resume(lexer, at + 1);
            return;
        }
    }
    slbi_block_fail_unclosed(lexer, "attribute", start);
}

static void skip_parentheses(slbi_lexer *lexer)
{
    const char *start = lexer->token.start;
    size_t open = 0;
    do {
        if (lexer->kind == SLBI_TOKEN_END || slbi_at_mark(lexer, '}')) {
            slbi_block_fail_unclosed(lexer, "parenthesis", start);
            return;
        }
        open += slbi_at_mark(lexer, '(');
        open -= slbi_at_mark(lexer, ')');
        slbi_lexer_next(lexer);
    } while (open > 0);
}

/* Vectors and textures are left for the caller to pass over. */
static void read_default(slbi_lexer *lexer, slbi_property *property)
{
    const bool negated = slbi_at_word(lexer, "-");
    if (negated)
        slbi_lexer_next(lexer);
    property->is_number = slbi_number_parse(lexer->token, &property->default_value);
    if (!property->is_number)
        return;
    property->default_value *= negated ? -1 : 1;
    slbi_lexer_next(lexer);
}

static void read_property(slbi_lexer *lexer, slb_shader *shader)
{
    slbi_property property = {
        .name = lexer->token.start, .name_length = (uint32_t)lexer->token.length, .declared = true};
    slbi_lexer_next(lexer);
    if (!slbi_at_mark(lexer, '('))
        return;
    skip_parentheses(lexer);
    if (!slbi_take_mark(lexer, '='))
        return;
    read_default(lexer, &property);
    if (!slbi_shader_add_property(shader, property))
        slbi_fail_memory(slbi_lexer_stop(lexer));
}

void slbi_properties_read(slbi_lexer *lexer, slb_shader *shader, unsigned depth)
{
    const char *start = lexer->token.start;
    slbi_lexer_next(lexer);
    slbi_block_open(lexer, "Properties", depth);
    while (!slbi_take_mark(lexer, '}')) {
        slbi_program program;
        if (lexer->kind == SLBI_TOKEN_END) {
            slbi_block_fail_unclosed(lexer, "Properties block", start);
            return;
        }
        if (slbi_at_mark(lexer, '['))
            skip_attribute(lexer);
        else if (lexer->kind != SLBI_TOKEN_WORD)
            slbi_skip_item(lexer, depth + 1);
        else if (!slbi_program_take(lexer, &program))
            read_property(lexer, shader);
    }
}
