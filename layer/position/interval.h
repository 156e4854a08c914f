/*
 * Arithmetic on ranges of numbers. GPUs round differently, so the layer computes a range that holds
 * the result of any GPU. This code makes no GL call.
 */
#ifndef LAYER_INTERVAL_H
#define LAYER_INTERVAL_H

#include <math.h>

#include "common/base/base.h"

typedef struct layer_interval {
    double low, high;
} layer_interval;

#define LAYER_UNKNOWN ((layer_interval){NAN, NAN})

static inline bool layer_is_known(layer_interval value)
{
    return value.low <= value.high;
}

typedef enum layer_kind {
    LAYER_BOOL, /* 0 or 1 */
    LAYER_INT,
    LAYER_UINT,
    LAYER_FLOAT,
    LAYER_OPAQUE /* any type that is not followed, such as a structure or a sampler */
} layer_kind;

typedef enum layer_operation {
    LAYER_CONSTANT,
    LAYER_INPUT,
    LAYER_ROUND, /* to the kind and the precision of the result */
    LAYER_ADD,
    LAYER_SUBTRACT,
    LAYER_MULTIPLY,
    LAYER_DIVIDE,
    LAYER_MIN,
    LAYER_MAX,
    LAYER_LESS,
    LAYER_EQUAL,
    LAYER_SELECT, /* the second operand if the first is true, and else the third */
    LAYER_FLOOR,
    LAYER_ROOT,
    LAYER_SINE,
    /* These take whole numbers. */
    LAYER_REMAINDER,
    LAYER_AND,
    LAYER_OR,
    LAYER_XOR,
    LAYER_SHIFT_LEFT,
    LAYER_SHIFT_RIGHT
} layer_operation;

/* An operation, with the type of its result. */
typedef struct layer_operator {
    uint8_t operation; /* a layer_operation */
    uint8_t kind;      /* a layer_kind */
    bool is_coarse;    /* it may be computed in 16 bits */
} layer_operator;

layer_interval layer_compute(layer_operator step, layer_interval a, layer_interval b,
                             layer_interval c);

#endif
