#ifndef SLBI_DIALECT_H
#define SLBI_DIALECT_H

#include "common/base/base.h"

/* A family of GLSL. Each member is the first #version that has what its comment says. */
typedef struct slbi_dialect {
    uint16_t named_outputs;  /* out variables, integer bit operations and texture() */
    uint16_t sure_qualifier; /* blend_support works wherever the extension is listed */
    uint16_t core_qualifier; /* blend_support needs no #extension */
} slbi_dialect;

const slbi_dialect *slbi_dialect_of(bool is_es);

#endif
