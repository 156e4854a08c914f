#ifndef SLBI_ADVANCED_H
#define SLBI_ADVANCED_H

#include "common/base/base.h"

/*
 * An advanced operation on premultiplied RGBA, as KHR_blend_equation_advanced revision 17 has it.
 */
void slbi_blend_advanced(slb_op op, const double source[4], const double destination[4],
                         double out[4]);

#endif
