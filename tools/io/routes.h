/* A plan's routes and copies, as the commands report them. */
#ifndef TOOLS_ROUTES_H
#define TOOLS_ROUTES_H

#include <slblend.h>

#include "tools/io/json.h"

/* The number of draw buffers that are copied before each draw. */
unsigned routes_count_copies(const slb_plan *plan);

/* Adds `target_routes` and `copied_targets` to the object, and returns it. */
json_t *routes_add_to_json(json_t *object, const slb_plan *plan, unsigned draw_buffers);

#endif
