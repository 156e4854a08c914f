/*
 * SDL, libepoxy and GLFW open GL themselves, so only dlsym can hand them the hooks.
 *
 * dlsym knows its caller by the return address, and RTLD_NEXT depends on that. So other names are
 * passed on by a tail call, and this file is always optimised. It is never sanitized either: a
 * sanitizer calls dlsym before it is ready for anything else.
 */
#include <dlfcn.h>

#include "layer/driver/linker.h"
#include "layer/hooks/lookup.h"

#ifdef __GLIBC__

static bool may_be_hooked(const char *name)
{
    name += name[0] == 'e';
    return name[0] == 'g' && name[1] == 'l' && name[2] >= 'A' && name[2] <= 'Z';
}

LAYER_EXPORT void *dlsym(void *restrict handle, const char *restrict name)
{
    if (handle != RTLD_NEXT && may_be_hooked(name) && layer_is_hooked(name))
        return layer_look_up_symbol(handle, name, __builtin_return_address(0));
    return layer_real_dlsym()(handle, name);
}

#endif
