/* What each group of `slblend verify` draws. */
#ifndef TOOLS_EXERCISES_H
#define TOOLS_EXERCISES_H

#include "tools/verify/runner.h"

void exercise_factors(runner *run);
void exercise_operations(runner *run);
void exercise_further_modes(runner *run);
void exercise_masks(runner *run);
void exercise_targets(runner *run);
void exercise_several_buffers(runner *run);
void exercise_coverage(runner *run);
void exercise_switches(runner *run);

/* exercise_one_program makes the runner's shared programs, which the next two exercises use. */
void exercise_one_program(runner *run);
void exercise_straight_alpha(runner *run);
void exercise_faint_sources(runner *run);

void exercise_far_pixels(runner *run);

#endif
