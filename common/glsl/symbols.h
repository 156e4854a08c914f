/* A table of the names that a shader declares at its top level, and the values of its constants. */
#ifndef SLBI_SYMBOLS_H
#define SLBI_SYMBOLS_H

#include "common/glsl/preprocess.h"

typedef enum slbi_symbol_kind {
    SLBI_SYMBOL_CONSTANT,
    SLBI_SYMBOL_STRUCT,
    SLBI_SYMBOL_UNIFORM,
    SLBI_SYMBOL_FUNCTION
} slbi_symbol_kind;

typedef struct slbi_symbol {
    slbi_span name;
    uint32_t parameters; /* a function's count, which tells overloads apart; otherwise 0 */
    slbi_symbol_kind kind;
    uint32_t value;          /* of a constant */
    uint32_t samplers;       /* in a struct, or in one element of a uniform */
    uint32_t elements, used; /* of a uniform, along its outermost dimension */
    uint32_t opening;        /* the token that opens a function's parameters */
    uint32_t hidden_in;      /* the `opening` of a function that declares this name again */
    bool is_ambiguous;       /* it was entered twice */
    bool is_reached;
    struct slbi_symbol *next_reached;
} slbi_symbol;

/* Start from all zero. */
typedef struct slbi_symbols {
    slbi_symbol *slots; /* an empty one has no name */
    size_t slot_count, count;
} slbi_symbols;

/* Returns the name's new symbol, or NULL if there is no room. Other symbols may move in memory. */
slbi_symbol *slbi_symbols_enter(slbi_symbols *symbols, slbi_span name, uint32_t parameters);
slbi_symbol *slbi_symbols_find(const slbi_symbols *symbols, slbi_span name, uint32_t parameters);
void slbi_symbols_release(slbi_symbols *symbols);

/*
 * Evaluates a short expression of integers, booleans and the constants in the table. Returns false
 * if the tokens are anything else, or the value is negative.
 */
bool slbi_symbols_evaluate(const slbi_symbols *symbols, const slbi_glsl_token *first, size_t count,
                           uint32_t *value);

#endif
