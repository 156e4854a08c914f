#include "common/caps/loader.h"

#include <string.h>

#include "common/caps/browser.h"
#include "common/caps/default_loader.h"

_Static_assert(sizeof(slbi_function) == sizeof(void *), "loaders return functions as void *");

bool slbi_loader_choose(slbi_loader *out, const slb_tracker_desc *desc, slb_error *error)
{
    if (desc && (desc->get_proc || desc->get_proc_with_user))
        *out = (slbi_loader){desc->get_proc, desc->get_proc_with_user, desc->user};
    else
        *out = (slbi_loader){.get_proc = slbi_default_get_proc(error)};
    return out->get_proc || out->get_proc_with_user;
}

slbi_function slbi_load(const slbi_loader *loader, const char *name)
{
    const slbi_browser *browser = slbi_get_browser();
    slbi_function function = browser ? browser->replacement(name) : NULL;
    if (function)
        return function;
    void *address = loader->get_proc_with_user ? loader->get_proc_with_user(loader->user, name)
                                               : loader->get_proc(name);
    memcpy(&function, &address, sizeof function);
    return function;
}
