#include "tools/verify/route_feature.h"

#include <string.h>

/* A route has the name of its feature. */
uint64_t route_feature_bit(slb_route route)
{
    for (slb_feature feature = 0; slb_feature_name(feature); feature++)
        if (strcmp(slb_feature_name(feature), slb_route_name(route)) == 0)
            return SLB_FEATURE_BIT(feature);
    return 0;
}
