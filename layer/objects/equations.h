/* The extension's equations in the library's terms. Sets of them are sums of SLBI_OP_BITs. */
#ifndef LAYER_EQUATIONS_H
#define LAYER_EQUATIONS_H

#include "common/state/vocabulary.h"
#include "layer/driver/gl.h"

enum {
    LAYER_EQUATION_COUNT = SLB_OP_HSL_LUMINOSITY - SLB_OP_MULTIPLY + 1
};

/* Returns SLB_OP_ADD for any token that is not one of the extension's equations. */
slb_op layer_op_of(GLenum token);
/* Returns whether the token is one of the five equations that need no extension. */
bool layer_is_ordinary(GLenum token);

slb_state layer_state_of(slb_op op);
/* Writes one state for each operation, and returns how many. */
size_t layer_states_of(slb_state *out, uint64_t ops);

/* The routes that a tracker plans for some operations. */
typedef struct layer_routes {
    bool are_native, use_copy;
    char text[96];
} layer_routes;
layer_routes layer_routes_of(const slb_tracker *tracker, uint64_t ops);

#endif
