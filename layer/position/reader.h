/*
 * Runs a vertex shader with terms in the place of numbers. Both sides of a branch are run, each
 * under its condition. Loops are unrolled, and functions are run at each call.
 */
#ifndef LAYER_READER_H
#define LAYER_READER_H

#include "layer/position/values.h"

typedef struct layer_variable {
    slbi_span name;
    layer_value value;
} layer_variable;

typedef struct layer_routine {
    slbi_span name;
    layer_type result;
    const slbi_glsl_token *parameters; /* just after the opening bracket */
} layer_routine;

/* What belongs to one call of a function. */
typedef struct layer_frame {
    size_t first_variable;
    layer_type result_type;
    layer_value result;
    bool has_result;
    /* The conditions under which the innermost loop was left, and its iteration was cut short. */
    layer_term_id broken, continued;
    unsigned jumps, returns; /* how many jumps have been read, and how many were returns */
} layer_frame;

typedef struct layer_reader {
    layer_builder builder;
    const slbi_glsl_token *at, *end; /* `end` is a token with no text */
    unsigned steps, depth;
    bool is_es;
    bool has_integer_functions; /* such as abs and min, which GLSL has had since 1.30 */
    layer_precision default_precisions[LAYER_OPAQUE + 1];
    layer_term_id running; /* the condition under which the code at hand runs */
    layer_frame frame;
    layer_variable variables[1024];
    size_t variable_count, global_count;
    layer_routine routines[256];
    size_t routine_count;
} layer_reader;

/* A type with its qualifiers. */
typedef struct layer_declared {
    layer_type type;
    bool is_uniform, is_in, is_out;
    bool is_unsized; /* an array whose length comes from its value */
    bool is_generic; /* `any`, the parameter of a built-in function */
} layer_declared;

/* tokens.c */
slbi_span layer_next(layer_reader *reader);
bool layer_sees(const layer_reader *reader, const char *text);
bool layer_accept(layer_reader *reader, const char *text);
void layer_expect(layer_reader *reader, const char *text);
/* Skips past the bracket that closes the one which was just read. */
void layer_skip_brackets(layer_reader *reader, const char *open, const char *close);
/* Call it before each recursion, to limit the depth. The caller lowers `depth` afterwards. */
void layer_descend(layer_reader *reader);
layer_value layer_read_number(layer_reader *reader);

/* variables.c */
/* Returns an opaque type unless the word names a scalar, vector or matrix type. */
layer_type layer_type_named(slbi_span word);
bool layer_sees_declaration(const layer_reader *reader);
layer_declared layer_read_type(layer_reader *reader);
void layer_read_length(layer_reader *reader, layer_declared *declared);
/* Reads the names after a type, up to the semicolon. */
void layer_read_variables(layer_reader *reader, layer_declared declared, bool are_global);
void layer_declare(layer_reader *reader, slbi_span name, layer_value value);
layer_value layer_add_input(layer_reader *reader, slbi_span name, layer_type type,
                            layer_source source);
/* Returns an opaque value for a name that was not declared, such as a member of a block. */
layer_value layer_variable_named(layer_reader *reader, slbi_span name);
layer_value layer_assign(layer_reader *reader, layer_value target, layer_value value);

/* expression.c */
layer_value layer_read_assignment(layer_reader *reader);
layer_value layer_read_expression(layer_reader *reader);
layer_term_id layer_truth_of(layer_reader *reader, layer_value value);

/* statement.c */
void layer_read_statement(layer_reader *reader);

/* calls.c */
extern const char layer_built_in_functions[];
layer_value layer_call(layer_reader *reader, slbi_span name, const layer_value *arguments,
                       size_t count);

#endif
