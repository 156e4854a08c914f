#include "tools/check/cost.h"

#include <stdio.h>

#include "tools/io/routes.h"

cost cost_of(const slb_plan *plan)
{
    const unsigned copies = routes_count_copies(plan);
    cost found;
    if (copies > 0)
        snprintf(found.words, sizeof found.words, "a longer shader and %u %s", copies,
                 copies == 1 ? "copy" : "copies");
    else if (plan->program_key == 0)
        snprintf(found.words, sizeof found.words, "nothing");
    else
        snprintf(found.words, sizeof found.words, "a longer shader%s",
                 plan->may_overlap ? "" : " and a barrier");
    return found;
}
