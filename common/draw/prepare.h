#ifndef SLBI_PREPARE_H
#define SLBI_PREPARE_H

#include "common/tracker/tracker.h"

/* Whether an ordinary draw has to look at its program, which might be a wrapped one. */
bool slbi_minds_programs(const slb_tracker *tracker);

#endif
