#include "tools/io/routes.h"

unsigned routes_count_copies(const slb_plan *plan)
{
    unsigned count = 0;
    for (unsigned target = 0; target < SLB_MAX_TARGETS; target++)
        count += plan->target_routes[target] == SLB_ROUTE_COPY;
    return count;
}

json_t *routes_add_to_json(json_t *object, const slb_plan *plan, unsigned draw_buffers)
{
    json_t *routes = json_array();
    json_t *copied = json_array();
    for (unsigned target = 0; target < draw_buffers; target++) {
        const slb_route route = (slb_route)plan->target_routes[target];
        json_array_append_new(routes, json_string(slb_route_name(route)));
        if (route == SLB_ROUTE_COPY)
            json_array_append_new(copied, json_integer(target));
    }
    json_object_set_new(object, "target_routes", routes);
    json_object_set_new(object, "copied_targets", copied);
    return object;
}
