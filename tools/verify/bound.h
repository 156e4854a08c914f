/* How far a correct draw may differ from the reference. */
#ifndef TOOLS_BOUND_H
#define TOOLS_BOUND_H

#include <slblend.h>

/* The precision with which a draw is computed. */
typedef enum arithmetic {
    ARITHMETIC_EXACT, /* assumed to fall on the reference's side of every leap */
    ARITHMETIC_HIGHP,
    ARITHMETIC_BLENDER,
    ARITHMETIC_16_BITS
} arithmetic;

/* A leap is a jump in an operation's result where its inputs cross a threshold, as in HardMix. */
typedef enum leap {
    LEAP_NONE,
    LEAP_BY_CHANNEL,
    LEAP_WHOLE /* all three channels jump together */
} leap;

typedef struct bound {
    double error; /* in 255ths */
    leap leap;
    float rounding; /* a straight colour that is this near the leap may fall on either side */
    bool is_exact_when_opaque; /* `rounding` does not apply where both colours are opaque */
} bound;

arithmetic arithmetic_of(slb_plan plan);
bound bound_of(const slb_state *state, int target, arithmetic kind);

#endif
