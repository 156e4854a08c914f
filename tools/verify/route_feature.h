#ifndef TOOLS_ROUTE_FEATURE_H
#define TOOLS_ROUTE_FEATURE_H

#include <slblend.h>

/* Returns the SLB_FEATURE_BIT that turns a route off, or 0 for plain blending, which has none. */
uint64_t route_feature_bit(slb_route route);

#endif
