/* Splits preprocessed GLSL into its top-level declarations, and reads their qualifiers. */
#ifndef SLBI_DECLARATION_H
#define SLBI_DECLARATION_H

#include "common/glsl/preprocess.h"

typedef struct slbi_glsl_range {
    const slbi_glsl_token *first, *end;
} slbi_glsl_range;

typedef struct slbi_declaration {
    slbi_glsl_range tokens; /* with its semicolon or its closing brace */
    slbi_glsl_range layout; /* from the first layout qualifier's contents to the last's */
    slbi_glsl_range size;   /* an array's brackets and what they hold */
    /* NULL where it has none. In `invariant name;` the name stands as the type. */
    const slbi_glsl_token *type, *name;
    bool is_function; /* with a body */
    bool is_out, is_inout, is_invariant, is_varying;
    bool is_array_of_arrays;
    bool has_more_names;
} slbi_declaration;

/*
 * Reads the declaration that begins at `first`, which must lie in the unit. A directive counts as a
 * declaration of its own.
 */
slbi_declaration slbi_declaration_read(const slbi_glsl_unit *unit, const slbi_glsl_token *first);

/* Returns the token of this layout qualifier, or NULL if the declaration lacks it. */
const slbi_glsl_token *slbi_layout_find(const slbi_declaration *declaration, const char *qualifier);

enum {
    SLBI_NUMBER_ABSENT = -1,
    SLBI_NUMBER_UNKNOWN = -2 /* an expression, which only the compiler works out */
};

/* Returns the value of a layout qualifier such as location, or one of the two values above. */
long slbi_layout_number(const slbi_declaration *declaration, const char *qualifier);

/* Returns the integer between the brackets that begin at `at`, or SLBI_NUMBER_UNKNOWN. */
long slbi_subscript_at(const slbi_glsl_token *at, const slbi_glsl_token *end);

static inline bool slbi_token_is(const slbi_glsl_token *token, const char *text)
{
    return token && slbi_span_is(token->text, text);
}

#endif
