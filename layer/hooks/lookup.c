#include "layer/hooks/lookup.h"

#include <dlfcn.h>

#include "layer/driver/linker.h"
#include "layer/hooks/callers.h"

/* Returns LAYER_HOOK_COUNT if the name is not hooked. */
static layer_id find_hook(const char *name)
{
    layer_id id = 0;
    while (id < (layer_id)LAYER_HOOK_COUNT && (!name || strcmp(layer_names[id], name) != 0))
        id++;
    return id;
}

bool layer_is_hooked(const char *name)
{
    return find_hook(name) < (layer_id)LAYER_HOOK_COUNT;
}

static bool is_in_layer(layer_function function)
{
    return layer_share_a_library(layer_address_of(function), layer_hooks);
}

layer_function layer_look_up(const char *name, layer_function found)
{
    const layer_id id = find_hook(name);
    if (id == (layer_id)LAYER_HOOK_COUNT)
        return found;
    layer_function unknown = NULL;
    if (!is_in_layer(found))
        atomic_compare_exchange_strong(&layer_driver[id], &unknown, found);
    return found || id == LAYER_ID_glBlendBarrierKHR ? layer_hooks[id] : NULL;
}

/* On every path, the last real dlsym succeeds or fails as this does, so that dlerror agrees. */
void *layer_look_up_symbol(void *handle, const char *name, const void *caller)
{
    const layer_id id = find_hook(name);
    const layer_function found = layer_function_at(layer_real_dlsym()(handle, name));
    layer_function answer = found;
    if (!found)
        return NULL;
    /* The layer's own export of a name must not suggest that GL is loaded. */
    if (is_in_layer(found))
        answer = layer_found_by(handle == RTLD_DEFAULT ? caller : NULL, id);
    else if (layer_driver_exports(name, layer_address_of(found)))
        answer = layer_hooks[id];
    /* A GL wrapper that the layer calls must not get the hook, or it would call itself. */
    if (answer == layer_hooks[id] && layer_share_a_library(caller, layer_driver_find(name)))
        answer = is_in_layer(found) ? layer_function_at(layer_driver_find(name)) : found;
    /* `volatile` prevents a tail call, so that RTLD_NEXT searches from the layer. */
    void *volatile last = layer_real_dlsym()(answer ? handle : RTLD_NEXT, name);
    (void)last;
    return layer_address_of(answer);
}
