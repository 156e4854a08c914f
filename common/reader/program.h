/* Programs are opaque, but for their end and their #pragma surface. */
#ifndef SLBI_PROGRAM_H
#define SLBI_PROGRAM_H

#include "common/reader/lexer.h"

typedef struct slbi_program {
    slbi_span body;
    bool is_include;
} slbi_program;

/* If the lexer stands on CGPROGRAM or its like, moves past the whole program. */
bool slbi_program_take(slbi_lexer *lexer, slbi_program *out);

/* What a #pragma surface does to the base pass that Unity generates. */
typedef struct slbi_surface {
    const char *pragma; /* NULL where there is none */
    bool blends;
    slb_factor source, destination;
    bool masks_alpha;
    bool masks_later_passes;
} slbi_surface;

slbi_surface slbi_program_find_surface(slbi_span body);

#endif
