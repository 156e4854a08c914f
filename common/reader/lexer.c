#include "common/reader/lexer.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

size_t slbi_space_length(const char *at, const char *end)
{
    if ((unsigned char)*at < 0x80)
        return (unsigned char)*at <= ' ' && *at != SLBI_ESCAPE;
    uint32_t c;
    const size_t length = slbi_utf8_read(at, end, &c);
    const bool is_space = c == 0x85 || c == 0xA0 || c == 0xAD || (c >= 0x2000 && c <= 0x200F) ||
                          (c >= 0x2028 && c <= 0x202F) || c == 0x205F || c == 0x2060 ||
                          c == 0x3000 || c == 0xFEFF;
    return is_space ? length : 0;
}

const char *slbi_line_end(const char *at, const char *end)
{
    while (at < end && !slbi_is_line_end(*at))
        at++;
    return at;
}

/* Block comments nest. Returns NULL if this one never ends. */
static const char *comment_end(const char *at, const char *end)
{
    for (size_t depth = 0; end - at >= 2;) {
        if (at[0] == '/' && at[1] == '*') {
            depth++;
            at += 2;
        } else if (at[0] == '*' && at[1] == '/') {
            at += 2;
            if (--depth == 0)
                return at;
        } else {
            at++;
        }
    }
    return NULL;
}

static const char *skip_blanks(slbi_lexer *lexer, const char *at)
{
    const char *end = lexer->end;
    while (at < end) {
        const size_t space = slbi_space_length(at, end);
        const bool is_slash = *at == '/' && end - at >= 2;
        if (space > 0) {
            at += space;
        } else if (*at == '#' || (is_slash && at[1] == '/')) {
            at = slbi_line_end(at, end);
        } else if (is_slash && at[1] == '*') {
            const char *after = comment_end(at, end);
            if (!after)
                slbi_lexer_fail(lexer, SLB_ERROR_UNCLOSED, at,
                                "this comment is never closed (block comments nest)");
            at = after ? after : end;
        } else {
            break;
        }
    }
    return at;
}

/* Returns `start` if no word begins there. A number may have signs: -1e-05. */
static const char *word_end(const char *start, const char *end)
{
    const bool is_number = slbi_is_digit(*start) || *start == '.' || *start == '-' || *start == '+';
    const char *at = start;
    for (; at < end; at++) {
        if (slbi_is_name_char(*at) || *at == '.')
            continue;
        const bool is_sign = (*at == '-' || *at == '+') && is_number &&
                             (at == start || slbi_lowercase(at[-1]) == 'e');
        if (!is_sign && ((unsigned char)*at < 0x80 || slbi_space_length(at, end) > 0))
            break;
    }
    return at;
}

void slbi_lexer_resume(slbi_lexer *lexer, const char *position)
{
    lexer->previous_end = position;
    const char *start = lexer->failed ? lexer->end : skip_blanks(lexer, position);
    const char *after = start;
    if (start == lexer->end) {
        lexer->kind = SLBI_TOKEN_END;
    } else if (*start == '"') {
        after = memchr(start + 1, '"', (size_t)(lexer->end - start - 1));
        if (!after) {
            slbi_lexer_fail(lexer, SLB_ERROR_UNCLOSED, start, "this string is never closed");
            return;
        }
        after++;
        lexer->kind = SLBI_TOKEN_STRING;
    } else {
        after = word_end(start, lexer->end);
        lexer->kind = after > start ? SLBI_TOKEN_WORD : SLBI_TOKEN_MARK;
        after += after == start;
    }
    lexer->token = slbi_span_between(start, after);
}

void slbi_lexer_next(slbi_lexer *lexer)
{
    slbi_lexer_resume(lexer, slbi_token_end(lexer));
}

void slbi_lexer_start(slbi_lexer *lexer, slbi_span text, slb_error *error)
{
    *lexer = (slbi_lexer){.start = text.start, .end = text.start + text.length, .error = error};
    slbi_lexer_resume(lexer, text.start);
}

bool slbi_take_mark(slbi_lexer *lexer, char mark)
{
    const bool found = slbi_at_mark(lexer, mark);
    if (found)
        slbi_lexer_next(lexer);
    return found;
}

static bool ends_line(char c, char next)
{
    return (c == '\n') | ((c == '\r') & (next != '\n'));
}

static unsigned count_line_ends(const char *at, const char *end)
{
    unsigned count = 0;
    /* Compilers vectorise a block of fixed size, and most of a file's bytes pass through here. */
    for (; end - at > 64; at += 64) {
        uint8_t in_block = 0;
        for (int i = 0; i < 64; i++)
            in_block = (uint8_t)(in_block + ends_line(at[i], at[i + 1]));
        count += in_block;
    }
    for (; at < end; at++)
        count += at + 1 < end ? ends_line(at[0], at[1]) : slbi_is_line_end(*at);
    return count;
}

slb_place slbi_lexer_locate(slbi_lexer *lexer, const char *position)
{
    if (!lexer->located || position < lexer->located) {
        lexer->located = lexer->start;
        lexer->located_place = (slb_place){1, 1};
    }
    slb_place *place = &lexer->located_place;
    const char *at = position;
    unsigned characters = 0;
    for (; at > lexer->located && !slbi_is_line_end(at[-1]); at--)
        characters += ((unsigned char)at[-1] & 0xC0) != 0x80;
    place->column = characters + (at > lexer->located ? 1 : place->column);
    place->line += count_line_ends(lexer->located, at);
    lexer->located = position;
    return *place;
}

slb_error *slbi_lexer_stop(slbi_lexer *lexer)
{
    slb_error *error = lexer->failed ? NULL : lexer->error;
    lexer->failed = true;
    lexer->kind = SLBI_TOKEN_END;
    lexer->token = (slbi_span){lexer->end, 0};
    return error;
}

bool slbi_lexer_fail(slbi_lexer *lexer, slb_code code, const char *position, const char *format,
                     ...)
{
    slb_error *error = slbi_lexer_stop(lexer);
    if (!error)
        return false;
    char message[sizeof error->message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    return slbi_fail(error, code, slbi_lexer_locate(lexer, position), "%s", message);
}
