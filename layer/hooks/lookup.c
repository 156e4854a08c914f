#include "layer/hooks/lookup.h"

#include <dlfcn.h>

#include "common/base/base.h"
#include "layer/driver/driver.h"
#include "layer/driver/real_dlsym.h"

#define HOOK(suffix, result, name, ...) (layer_function) name##suffix,
static const layer_function hooks[] = {LAYER_HOOKED(HOOK)};

/* The count of hooks if there is none. */
static size_t find_hook(const char *name)
{
    size_t id = 0;
    while (id < SLBI_COUNT(hooks) && strcmp(layer_names[id], name) != 0)
        id++;
    return id;
}

bool layer_hooks(const char *name)
{
    return name && find_hook(name) < SLBI_COUNT(hooks);
}

layer_function layer_look_up(const char *name, layer_function found)
{
    if (!layer_hooks(name))
        return found;
    const size_t id = find_hook(name);
    layer_function unknown = NULL;
    if (found != hooks[id])
        atomic_compare_exchange_strong(&layer_driver[id], &unknown, found);
    return found || id == LAYER_ID_glBlendBarrierKHR ? hooks[id] : NULL;
}

static bool share_a_library(const void *a, const void *b)
{
    Dl_info of_a;
    Dl_info of_b;
    return dladdr(a, &of_a) && dladdr(b, &of_b) && of_a.dli_fbase == of_b.dli_fbase;
}

/* Each way out makes the application's own call last, so that dlerror tells of that one. */
void *layer_look_up_symbol(void *handle, const char *name, const void *caller)
{
    void *const hook = layer_address_of(hooks[find_hook(name)]);
    void *const found = layer_real_dlsym()(handle, name);
    if (!found)
        return NULL;
    if (!layer_driver_exports(name, found == hook ? NULL : found))
        /* That the layer exports a name must not suggest that GL is loaded. */
        handle = found == hook ? RTLD_NEXT : handle;
    /* A wrapper behind the layer, given the hook, would end up calling itself. */
    else if (!share_a_library(caller, layer_driver_find(name)))
        return hook;
    /* Not a tail call: RTLD_NEXT is to be counted from here. */
    void *volatile answer = layer_real_dlsym()(handle, name);
    return answer;
}
