/* Passes over a program, reading only its end and a few pragmas. */
#ifndef SLBI_PROGRAM_H
#define SLBI_PROGRAM_H

#include "common/reader/lexer.h"

typedef struct slbi_program {
    slbi_span body;
    bool is_include;
} slbi_program;

/* If the lexer stands on CGPROGRAM or its like, moves past the whole program. */
bool slbi_program_take(slbi_lexer *lexer, slbi_program *out);

#endif
