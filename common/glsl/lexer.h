/* Splits GLSL into the preprocessor's tokens. It allocates nothing and accepts any bytes. */
#ifndef SLBI_GLSL_LEXER_H
#define SLBI_GLSL_LEXER_H

#include "common/glsl/preprocess.h"

typedef enum slbi_pp_kind {
    SLBI_PP_NAME = SLBI_GLSL_NAME,
    SLBI_PP_NUMBER = SLBI_GLSL_NUMBER,
    SLBI_PP_MARK = SLBI_GLSL_MARK,
    SLBI_PP_DIRECTIVE = SLBI_GLSL_DIRECTIVE,
    SLBI_PP_STRAY,  /* no part of the language, which matters only if it reaches the compiler */
    SLBI_PP_QUOTED, /* a path, for #include and #line */
    SLBI_PP_HASH,
    SLBI_PP_PASTE,
    SLBI_PP_OPEN_COMMENT, /* one that never ends */
    SLBI_PP_END,          /* of a line, or of the text */
    /* The lexer gives none of these. */
    SLBI_PP_PARAMETER,
    SLBI_PP_END_OF_ARGUMENT,
    SLBI_PP_END_OF_MACRO
} slbi_pp_kind;

typedef struct slbi_pp_token {
    slbi_span text;
    const char *path;
    uint32_t line, string;
    uint32_t parameter; /* which one, from 0 */
    uint8_t kind;       /* an slbi_pp_kind */
    bool follows_blank;
    bool is_final; /* a name that must never be expanded */
} slbi_pp_token;

/* A plain value: copy it to look ahead. */
typedef struct slbi_pp_lexer {
    const char *at;
    const char *path;
    uint32_t line, string;
} slbi_pp_lexer;

/* The token's text still holds any line continuations that lie inside it. */
slbi_pp_token slbi_pp_lex(slbi_pp_lexer *lexer);

/* Writes a token's text without its line continuations. */
void slbi_pp_write_joined(slbi_writer *writer, slbi_span text);

bool slbi_pp_is(const slbi_pp_token *token, const char *text);

#endif
