/* What emulation adds to each draw of a pass. */
#ifndef TOOLS_COST_H
#define TOOLS_COST_H

#include <slblend.h>

typedef struct cost {
    char words[48]; /* as "a longer shader and 2 copies" */
} cost;

cost cost_of(const slb_plan *plan);

#endif
