#ifndef SLBI_NUMBER_H
#define SLBI_NUMBER_H

#include "common/base/span.h"

/*
 * Reads 1, 1., .5, -2, 1e-05 or 1.0f, the same in every locale. The whole span must be the number.
 */
bool slbi_number_parse(slbi_span text, float *out);

#endif
