/* Splits UTF-8 ShaderLab into tokens, and turns a position into a line and a column. */
#ifndef SLBI_LEXER_H
#define SLBI_LEXER_H

#include "common/base/span.h"

/*
 * Other control characters count as spaces. Escape does not, because the letters of a terminal's
 * colour code would then join the next word.
 */
#define SLBI_ESCAPE '\x1B'

typedef enum slbi_token_kind {
    SLBI_TOKEN_END,
    SLBI_TOKEN_WORD, /* numbers too */
    SLBI_TOKEN_STRING,
    SLBI_TOKEN_MARK /* any other single character */
} slbi_token_kind;

/*
 * The first error sticks, and the lexer then stands at the end of the text. So every loop ends by
 * itself, and callers need not check each step.
 */
typedef struct slbi_lexer {
    const char *start, *end;
    slbi_token_kind kind;
    slbi_span token; /* for a string, this includes the quotes */
    const char *previous_end;
    const char *located; /* the last position whose place was worked out, and that place */
    slb_place located_place;
    bool is_bare; /* the text is a string of commands, and no file of Unity's */
    bool failed;
    slb_error *error;
} slbi_lexer;

/* Leaves the lexer on the first token. */
void slbi_lexer_start(slbi_lexer *lexer, slbi_span text, slb_error *error);
void slbi_lexer_next(slbi_lexer *lexer);
/* Moves to the first token at or after `position`, for text that is not made of tokens. */
void slbi_lexer_resume(slbi_lexer *lexer, const char *position);

/*
 * It continues from the position of the last call, so calls in file order take linear time in all.
 */
slb_place slbi_lexer_locate(slbi_lexer *lexer, const char *position);

/*
 * Marks the lexer as failed. Returns where the message goes: NULL unless this error is the first.
 */
slb_error *slbi_lexer_stop(slbi_lexer *lexer);
bool slbi_lexer_fail(slbi_lexer *lexer, slb_code code, const char *position, const char *format,
                     ...) SLBI_PRINTF(4);

/* The length of the space character at `at`, Unicode's included; 0 if it is none. */
size_t slbi_space_length(const char *at, const char *end);
const char *slbi_line_end(const char *at, const char *end);

static inline bool slbi_at_mark(const slbi_lexer *lexer, char mark)
{
    return lexer->kind == SLBI_TOKEN_MARK && *lexer->token.start == mark;
}

static inline bool slbi_at_word(const slbi_lexer *lexer, const char *keyword)
{
    return lexer->kind == SLBI_TOKEN_WORD && slbi_span_is_any_case(lexer->token, keyword);
}

static inline const char *slbi_token_end(const slbi_lexer *lexer)
{
    return lexer->token.start + lexer->token.length;
}

/* Moves past the mark, if the lexer stands on it. */
bool slbi_take_mark(slbi_lexer *lexer, char mark);

#endif
