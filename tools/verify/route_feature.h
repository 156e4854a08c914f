#ifndef TOOLS_ROUTE_FEATURE_H
#define TOOLS_ROUTE_FEATURE_H

#include <slblend.h>

/* The SLB_FEATURE_BIT that turns a route off. Plain blending has none, and gives 0. */
uint64_t route_feature_bit(slb_route route);

#endif
