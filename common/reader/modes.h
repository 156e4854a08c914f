/* Hints for the names that image editors and CSS give to blend modes, in any spelling. */
#ifndef SLBI_MODES_H
#define SLBI_MODES_H

#include "common/reader/lexer.h"

typedef struct slbi_mode_match {
    const struct slbi_mode *mode; /* NULL if the text names none */
    slbi_span written;            /* it may be several tokens, such as "Linear Dodge (Add)" */
} slbi_mode_match;

/* The mode whose name begins at the lexer's token. A long name may be slightly misspelt. */
slbi_mode_match slbi_mode_at(const slbi_lexer *lexer);

typedef struct slbi_hint {
    char text[176];
} slbi_hint;

/*
 * What to write instead. `is_bare` allows the operations that Unity lacks. `is_operation` tells
 * that the name stood where an operation belongs; elsewhere the hint gives whole commands.
 */
slbi_hint slbi_mode_hint(const struct slbi_mode *named, bool is_bare, bool is_operation);

#endif
