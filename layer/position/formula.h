/*
 * A formula says where a vertex shader puts a vertex, as a list of scalar terms with no branch,
 * loop or call. The layer computes it on the CPU, and so learns a draw's positions without asking
 * the GPU. This code makes no GL call.
 */
#ifndef LAYER_FORMULA_H
#define LAYER_FORMULA_H

#include "common/glsl/preprocess.h"
#include "layer/position/interval.h"

typedef uint16_t layer_term_id;

/* A term is one scalar: a constant, a component of an input, or an operation on earlier terms. */
typedef struct layer_term {
    layer_operator step;
    /* Earlier terms. For LAYER_INPUT they are the input and its component. */
    layer_term_id operands[3];
    layer_interval constant;
} layer_term;

typedef enum layer_source {
    LAYER_UNIFORM,
    LAYER_ATTRIBUTE,
    LAYER_VERTEX_ID,
    LAYER_INSTANCE_ID
} layer_source;

/* A uniform or one element of it, or one location of an attribute. */
typedef struct layer_input {
    char name[80];
    layer_source source;
    layer_kind kind;
    int slot;     /* how far it lies past the attribute's first location */
    int location; /* for the formula's owner to fill in */
} layer_input;

typedef enum layer_output {
    LAYER_X,
    LAYER_Y,
    LAYER_W,
    LAYER_POINT_SIZE,
    LAYER_OUTPUT_COUNT
} layer_output;

/* A formula is one allocation, to be released with free. */
typedef struct layer_formula {
    layer_term *terms;
    layer_input *inputs;
    size_t term_count, input_count;
    layer_term_id outputs[LAYER_OUTPUT_COUNT];
} layer_formula;

/*
 * Reads a vertex shader that the driver has compiled. Returns NULL if its control flow cannot be
 * followed. A value that cannot be followed, such as a texel, makes only its dependants unknown.
 */
layer_formula *layer_formula_read(const slbi_glsl_unit *shader);

/* Copies the terms and inputs that the outputs need. Returns NULL without memory. */
layer_formula *layer_formula_prune(const layer_formula *whole);

/* The components of one input. */
typedef struct layer_given {
    layer_interval values[16];
    bool varies; /* between the vertices of the draw */
} layer_given;

/* The evaluation of a formula for one draw. It is one allocation, to be released with free. */
typedef struct layer_evaluation {
    const layer_formula *formula;
    layer_given *given; /* for each input; the caller fills them in */
    layer_interval *results;
    layer_term_id *varying;
    size_t varying_count;
} layer_evaluation;

layer_evaluation *layer_evaluation_create(const layer_formula *formula);
/* Computes the terms that are the same for all vertices. */
void layer_evaluate_draw(layer_evaluation *work);
/* Computes the terms that differ between vertices, and writes the outputs. */
void layer_evaluate_vertex(layer_evaluation *work, layer_interval out[LAYER_OUTPUT_COUNT]);

#endif
