/* The advanced operations, as KHR_ and NV_blend_equation_advanced define them from 0 to 1. */
#ifndef SLBI_REFERENCE_ADVANCED_H
#define SLBI_REFERENCE_ADVANCED_H

#include "common/base/base.h"

/* All colours are premultiplied. `ceiling` is the highest value that the target can store. */
void slbi_blend_advanced(slb_op op, const double source[4], const double destination[4],
                         double ceiling, double out[4]);

#endif
