/* A verdict holds the bits of a result, each with its cause, so that they can be explained. */
#ifndef SLBI_VERDICT_H
#define SLBI_VERDICT_H

#include "common/caps/quirks.h"

/* One for each bit of slb_result. */
typedef enum slbi_loss {
    SLBI_LOSS_OPERATION,
    SLBI_LOSS_FACTOR,
    SLBI_LOSS_TARGETS,
    SLBI_LOSS_BLENDING,
    SLBI_LOSS_DESTINATION,
    SLBI_LOSS_PROGRAM,
    SLBI_LOSS_SETTING,
    SLBI_LOSS_IMAGE, /* its cause has the image's index in place of a target */
    SLBI_LOSS_SAMPLES,
    SLBI_LOSS_COVERAGE,
    SLBI_LOSS_PRECISION,
    SLBI_LOSS_DRIVER,
    SLBI_LOSS_COUNT
} slbi_loss;

/* An obstacle is the reason for a loss. report/explain.c has the message for each. */
typedef enum slbi_obstacle {
    SLBI_OBSTACLE_NONE,
    SLBI_OBSTACLE_FEATURE, /* which is absent or turned off */
    SLBI_OBSTACLE_QUIRK,
    SLBI_OBSTACLE_SPLIT, /* colour and alpha differ */
    SLBI_OBSTACLE_FORMAT,
    SLBI_OBSTACLE_SEVERAL_BUFFERS,
    SLBI_OBSTACLE_TARGETS_DIFFER,
    SLBI_OBSTACLE_TOO_MANY_BUFFERS,
    SLBI_OBSTACLE_OLD_GLSL,
    SLBI_OBSTACLE_MEAN_OF_SAMPLES,
    SLBI_OBSTACLE_BLENDED_ALPHA,
    SLBI_OBSTACLE_NO_HIGHP,
    SLBI_OBSTACLE_ONLY_EMULATED,
    SLBI_OBSTACLE_INTEGERS,
    SLBI_OBSTACLE_LAYERS,
    SLBI_OBSTACLE_BOTH_CONSTANTS,
    SLBI_OBSTACLE_NOT_IN_SHADER,
    SLBI_OBSTACLE_ABOVE_ONE,
    SLBI_OBSTACLE_OTHER_TIE,
    SLBI_OBSTACLE_FRONT_AND_BACK,
    SLBI_OBSTACLE_WRAPPED_FOR_ONE,
    /* Only a draw can meet these. */
    SLBI_OBSTACLE_NOT_LINKED,
    SLBI_OBSTACLE_OTHER_QUALIFIER,
    SLBI_OBSTACLE_NO_UNIT,
    SLBI_OBSTACLE_FEEDBACK,
    SLBI_OBSTACLE_NOT_CURRENT,
    SLBI_OBSTACLE_NEVER_WRAPPED,
    SLBI_OBSTACLE_OTHER_STATES,
    SLBI_OBSTACLE_OTHER_TARGET,
    SLBI_OBSTACLE_INCOMPLETE,
    SLBI_OBSTACLE_CONTEXT_LOST,
    SLBI_OBSTACLE_UNCOPYABLE,
    SLBI_OBSTACLE_NO_MEMORY,
    SLBI_OBSTACLE_COARSE_PLACE,
    SLBI_OBSTACLE_LATER_STAGE,
    /* Only an image can meet these. */
    SLBI_OBSTACLE_NO_FUNCTIONS,
    SLBI_OBSTACLE_NO_HEAP,
    SLBI_OBSTACLE_VIEWS,
    SLBI_OBSTACLE_DOOMED_PROGRAM,
    SLBI_OBSTACLE_NOT_COMPILED,
    SLBI_OBSTACLE_NO_TEXTURE,
    SLBI_OBSTACLE_OWN_TEXTURE,
    SLBI_OBSTACLE_NO_MIPMAPS,
    SLBI_OBSTACLE_NO_TEXELS,
    SLBI_OBSTACLE_EMPTY_PLACE,
    SLBI_OBSTACLE_NOT_FINITE,
    SLBI_OBSTACLE_NO_MODE,
    SLBI_OBSTACLE_RESERVED,
    SLBI_OBSTACLE_ONE_SOURCE,
    SLBI_OBSTACLE_UNKNOWN_SIZE
} slbi_obstacle;

typedef struct slbi_reason {
    slbi_obstacle obstacle;
    slb_feature feature;
    slbi_quirk_set quirks;
} slbi_reason;

typedef struct slbi_cause {
    slbi_reason reason;
    slb_command command; /* the command that is affected */
    unsigned target;
} slbi_cause;

typedef struct slbi_verdict {
    slb_result result;
    slbi_cause causes[SLBI_LOSS_COUNT]; /* the first cause of each bit that is set */
} slbi_verdict;

slb_result slbi_loss_bit(slbi_loss loss);
void slbi_verdict_add(slbi_verdict *verdict, slbi_loss loss, slbi_cause cause);
/* Adds a loss whose cause is this obstacle to target 0's BlendOp. */
void slbi_verdict_blame(slbi_verdict *verdict, slbi_loss loss, slbi_obstacle obstacle);

/* Adds such a loss with these quirks as its cause. It does nothing if the set is empty. */
void slbi_verdict_blame_driver(slbi_verdict *verdict, slbi_loss loss, slbi_quirk_set quirks);

static inline slbi_reason slbi_because(slbi_obstacle obstacle)
{
    return (slbi_reason){.obstacle = obstacle};
}

static inline slbi_reason slbi_because_of(slbi_quirk_set quirks)
{
    return (slbi_reason){.obstacle = SLBI_OBSTACLE_QUIRK, .quirks = quirks};
}

static inline slbi_reason slbi_without(slb_feature feature)
{
    return (slbi_reason){.obstacle = SLBI_OBSTACLE_FEATURE, .feature = feature};
}

#endif
