/* One draw, judged against the CPU reference. */
#ifndef TOOLS_TRIAL_H
#define TOOLS_TRIAL_H

#include "tools/verify/bound.h"
#include "tools/verify/canvas.h"

typedef struct trial {
    slb_state state;
    slb_result result;
    /* The worst difference, in 255ths; on a coarser format, in its own steps. */
    double error;
    double allowed; /* the error with which it would still pass */
    bool passed;
    char problem[200];         /* a GL error or a compiler's message; empty if there was none */
    slb_color *expected, *got; /* of the worst target */
    int width, height;
} trial;

/*
 * Draws over what the canvas holds. A `program` of 0 means the one that the state needs.
 * `expected_state`, unless NULL, is what the pixels should follow instead of `state`.
 */
trial trial_run(canvas *paper, slb_tracker *tracker, const slb_state *state, GLuint program,
                const slb_state *expected_state);

/*
 * Like trial_run, but allows for the draw's precision. It uses the bound for 16 bits where slblend
 * reports SLB_INEXACT_PRECISION. A pixel within rounding of a leap may take either side.
 */
trial trial_run_fairly(canvas *paper, slb_tracker *tracker, const slb_state *state, GLuint program);

void trial_release(trial *done);

#endif
