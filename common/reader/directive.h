/* The words of a program's # lines. Its comments are those of C, and do not nest. */
#ifndef SLBI_DIRECTIVE_H
#define SLBI_DIRECTIVE_H

#include "common/reader/lexer.h"

/* Takes the next word off a directive. It is empty at the end of the line. */
slbi_span slbi_directive_word(const char **at, const char *end);

/* How far a program has been read. Start with `at` on its first byte. */
typedef struct slbi_code_cursor {
    const char *at, *end;
    unsigned open_conditions; /* #if and its like */
} slbi_code_cursor;

/*
 * Moves up to `position`. If that lies in a comment or a string, it moves past the end of that
 * instead, and returns false.
 */
bool slbi_code_reach(slbi_code_cursor *code, const char *position);

#endif
