/* GLSL's values, with a term in the place of each number. Computing with them adds to a formula. */
#ifndef LAYER_VALUES_H
#define LAYER_VALUES_H

#include <setjmp.h>

#include "layer/position/formula.h"

/* Every formula begins with these terms while it is being built. */
enum {
    LAYER_TERM_ZERO,
    LAYER_TERM_ONE,
    LAYER_TERM_UNKNOWN
};

typedef enum layer_precision {
    LAYER_HIGHP,
    LAYER_MEDIUMP,
    LAYER_LOWP
} layer_precision;

typedef struct layer_type {
    layer_kind kind;
    unsigned columns, rows; /* a vector is one column; both are 0 if it is opaque */
    unsigned length;        /* 0 unless it is an array */
    layer_precision precision;
} layer_type;

#define LAYER_SCALAR(of_kind) ((layer_type){of_kind, .columns = 1, .rows = 1})
#define LAYER_OPAQUE_VALUE ((layer_value){.type.kind = LAYER_OPAQUE})

typedef struct layer_value {
    layer_type type;
    layer_term_id *terms;
    /*
     * If the value can be assigned to, `cells` points to where its variable keeps each term.
     * `declared_if` is the condition under which that variable was declared.
     */
    layer_term_id **cells;
    layer_term_id declared_if;
} layer_value;

typedef struct layer_builder {
    layer_formula formula; /* with room for as many terms and inputs as can be numbered */
    char *memory;
    size_t memory_left;
    jmp_buf failure;
} layer_builder;

/* Abandons the reading, for a shader that is too large or does what cannot be followed. */
_Noreturn void layer_give_up(layer_builder *builder);
void *layer_take(layer_builder *builder, size_t count, size_t size);

layer_term_id layer_add_term(layer_builder *builder, layer_term term);
layer_term_id layer_constant(layer_builder *builder, layer_interval value);
/* These fold constants: they compute the result at once if it depends on constants alone. */
layer_term_id layer_apply(layer_builder *builder, layer_operation operation, layer_kind kind,
                          layer_term_id a, layer_term_id b);
layer_term_id layer_select(layer_builder *builder, layer_term_id condition, layer_term_id a,
                           layer_term_id b);

static inline layer_term_id layer_both(layer_builder *builder, layer_term_id a, layer_term_id b)
{
    return a == LAYER_TERM_ONE ? b : layer_select(builder, b, a, LAYER_TERM_ZERO);
}

static inline layer_term_id layer_either(layer_builder *builder, layer_term_id a, layer_term_id b)
{
    return a == LAYER_TERM_ZERO ? b : layer_select(builder, b, LAYER_TERM_ONE, a);
}

static inline layer_term_id layer_not(layer_builder *builder, layer_term_id a)
{
    return layer_select(builder, a, LAYER_TERM_ZERO, LAYER_TERM_ONE);
}

static inline unsigned layer_size_of(layer_type type)
{
    return type.columns * type.rows * (type.length ? type.length : 1);
}

/* Returns a value of this type whose components are all unknown. */
layer_value layer_value_of(layer_builder *builder, layer_type type);
layer_value layer_scalar_of(layer_builder *builder, layer_kind kind, layer_term_id term);
/* Returns the value of a constant integer scalar that is not negative, or else -1. */
long layer_whole_constant(const layer_builder *builder, layer_value value);

/* Returns what a variable of this type holds after `value` is assigned to it. */
layer_value layer_convert(layer_builder *builder, layer_value value, layer_type type);
layer_value layer_construct(layer_builder *builder, layer_type type, const layer_value *arguments,
                            size_t count);

/* These work component by component, and a scalar stands for each component. */
layer_value layer_combine(layer_builder *builder, layer_operation operation, layer_value a,
                          layer_value b);
layer_value layer_choose(layer_builder *builder, layer_term_id condition, layer_value a,
                         layer_value b);

/* GLSL's `*`. */
layer_value layer_product(layer_builder *builder, layer_value a, layer_value b);
/* Joins all components into one by the operation. */
layer_value layer_reduce(layer_builder *builder, layer_operation operation, layer_value value);
layer_value layer_subscript(layer_builder *builder, layer_value value, layer_value index);
layer_value layer_swizzle(layer_builder *builder, layer_value value, slbi_span letters);

#endif
