#ifndef SLBI_LENGTH_H
#define SLBI_LENGTH_H

#include "common/base/base.h"

/*
 * Estimates how many vector instructions wrapped GLSL takes on a GPU that has no branches. It
 * counts the text as written, so it misses the repeats of the caller's loops and calls.
 */
unsigned slbi_estimate_length(const char *glsl);

#endif
