#include "common/glsl/lexer.h"

#include <string.h>

static size_t line_end_length(const char *at)
{
    return at[0] == '\r' && at[1] == '\n' ? 2 : slbi_is_line_end(at[0]);
}

/*
 * Returns the next character. It skips line continuations, which GLSL removes before it finds
 * comments and tokens.
 */
static char peek(slbi_pp_lexer *lexer)
{
    while (lexer->at[0] == '\\' && slbi_is_line_end(lexer->at[1])) {
        lexer->at += 1 + line_end_length(lexer->at + 1);
        lexer->line++;
    }
    return *lexer->at;
}

/* Returns the next character and moves past it, unless the text has ended. */
static char take(slbi_pp_lexer *lexer)
{
    const char c = peek(lexer);
    if (slbi_is_line_end(c)) {
        lexer->at += line_end_length(lexer->at);
        lexer->line++;
    } else if (c) {
        lexer->at++;
    }
    return c;
}

/*
 * These two do not move the lexer unless they take a character, so that no token ends in a line
 * continuation.
 */
static char look(const slbi_pp_lexer *lexer)
{
    slbi_pp_lexer ahead = *lexer;
    return peek(&ahead);
}

static bool take_if(slbi_pp_lexer *lexer, char wanted)
{
    return look(lexer) == wanted && take(lexer);
}

static bool is_among(char c, const char *set)
{
    return c && strchr(set, c);
}

static bool skip_block_comment(slbi_pp_lexer *lexer)
{
    for (char c; (c = take(lexer)) != '\0';)
        if (c == '*' && take_if(lexer, '/'))
            return true;
    return false;
}

/* Takes the rest of anything that might be a number, as in C, except that 0xE+1 is a sum. */
static void finish_number(slbi_pp_lexer *lexer, char last)
{
    const bool is_hex = last == '0' && slbi_lowercase(look(lexer)) == 'x';
    for (;; last = take(lexer)) {
        const char c = look(lexer);
        const bool is_exponent_sign = !is_hex && slbi_lowercase(last) == 'e' && is_among(c, "+-");
        if (!slbi_is_name_char(c) && c != '.' && !is_exponent_sign)
            return;
    }
}

/* GLSL has no strings, so a comment still begins between quotes. */
static bool take_quoted(slbi_pp_lexer *lexer)
{
    slbi_pp_lexer ahead = *lexer;
    for (char c; (c = take(&ahead)) != '"';)
        if (!c || slbi_is_line_end(c) || (c == '/' && is_among(look(&ahead), "/*")))
            return false;
    *lexer = ahead;
    return true;
}

static slbi_pp_kind finish_token(slbi_pp_lexer *lexer, char first)
{
    if (!first || slbi_is_line_end(first))
        return SLBI_PP_END;
    if (slbi_is_digit(first) || (first == '.' && slbi_is_digit(look(lexer)))) {
        finish_number(lexer, first);
        return SLBI_PP_NUMBER;
    }
    if (slbi_is_name_char(first)) {
        while (slbi_is_name_char(look(lexer)))
            take(lexer);
        return SLBI_PP_NAME;
    }
    if (first == '"' && take_quoted(lexer))
        return SLBI_PP_QUOTED;
    if (first == '#')
        return take_if(lexer, '#') ? SLBI_PP_PASTE : SLBI_PP_HASH;
    if (is_among(first, "+-*/%<>=!&|^")) {
        const bool is_doubled = is_among(first, "+-<>&|^") && take_if(lexer, first);
        if (!is_doubled || is_among(first, "<>"))
            take_if(lexer, '=');
        return SLBI_PP_MARK;
    }
    if (is_among(first, "()[]{}.,;:?~"))
        return SLBI_PP_MARK;
    /* A whole UTF-8 character reads better in a message. */
    while ((*lexer->at & 0xC0) == 0x80)
        lexer->at++;
    return SLBI_PP_STRAY;
}

slbi_pp_token slbi_pp_lex(slbi_pp_lexer *lexer)
{
    slbi_pp_token token = {.path = lexer->path, .string = lexer->string};
    for (;; token.follows_blank = true) {
        peek(lexer);
        token.text.start = lexer->at;
        token.line = lexer->line;
        const char first = take(lexer);
        if (first == '/' && take_if(lexer, '/')) {
            while (peek(lexer) && !slbi_is_line_end(*lexer->at))
                lexer->at++;
        } else if (first == '/' && take_if(lexer, '*')) {
            if (!skip_block_comment(lexer)) {
                token.kind = SLBI_PP_OPEN_COMMENT;
                token.text = slbi_span_of("/*");
                return token;
            }
        } else if (!is_among(first, " \t\v\f")) {
            token.kind = (uint8_t)finish_token(lexer, first);
            token.text = slbi_span_between(token.text.start, lexer->at);
            return token;
        }
    }
}

void slbi_pp_write_joined(slbi_writer *writer, slbi_span text)
{
    for (slbi_pp_lexer lexer = {.at = text.start}; lexer.at < text.start + text.length;) {
        const char c = take(&lexer);
        slbi_write_span(writer, (slbi_span){&c, 1});
    }
}

bool slbi_pp_is(const slbi_pp_token *token, const char *text)
{
    return slbi_span_is(token->text, text);
}
