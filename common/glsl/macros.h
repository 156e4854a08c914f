/* The table of macros: the shader's own, and those that the compiler predefines. */
#ifndef SLBI_GLSL_MACROS_H
#define SLBI_GLSL_MACROS_H

#include "common/glsl/job.h"

typedef enum slbi_pp_meaning {
    SLBI_PP_UNASKED, /* the compiler may yet predefine it */
    SLBI_PP_UNDEFINED,
    SLBI_PP_OBJECT,
    SLBI_PP_FUNCTION,
    SLBI_PP_CONSTANT,
    SLBI_PP_CURRENT_LINE,
    SLBI_PP_CURRENT_STRING
} slbi_pp_meaning;

/* A macro keeps its address until the table is released. */
typedef struct slbi_pp_macro {
    slbi_span name;
    slbi_pp_meaning meaning;
    uint32_t constant;
    size_t body; /* where it starts among the bodies; an SLBI_PP_END closes it */
    uint32_t parameter_count;
    uint32_t as_parameter; /* while a #define is read, its place in the list, from 1 */
    bool is_expanding;
} slbi_pp_macro;

typedef struct slbi_pp_macros {
    slbi_pp_job *job;
    const slbi_glsl_compiler *compiler;
    slbi_pp_macro **slots;
    size_t slot_count, count;
    slbi_pp_stack bodies; /* only ever added to, so a call outlives a redefinition */
} slbi_pp_macros;

/* Enters the names that every compiler knows. Release the table even if this fails. */
bool slbi_pp_macros_start(slbi_pp_macros *macros);
void slbi_pp_macros_release(slbi_pp_macros *macros);

uint32_t slbi_pp_hash(slbi_span name);

/* Returns NULL if the name was never entered. That does not fail the job. */
slbi_pp_macro *slbi_pp_find(const slbi_pp_macros *macros, slbi_span name);

/*
 * Returns the name's entry, for a directive that tests it. The compiler is asked first, if it might
 * predefine the name.
 */
const slbi_pp_macro *slbi_pp_resolve(slbi_pp_macros *macros, const slbi_pp_token *name);

static inline bool slbi_pp_is_defined(const slbi_pp_macro *macro)
{
    return macro->meaning != SLBI_PP_UNASKED && macro->meaning != SLBI_PP_UNDEFINED;
}

/* `name` must be followed in memory by the rest of the directive's tokens. */
bool slbi_pp_define(slbi_pp_macros *macros, const slbi_pp_token *name);
bool slbi_pp_undefine(slbi_pp_macros *macros, const slbi_pp_token *name);

#endif
