/* This file is never sanitized, since a sanitizer calls dlsym before it is ready. */
#include "layer/driver/real_dlsym.h"

#include <dlfcn.h>
#include <stdatomic.h>
#include <stddef.h>

#ifdef __GLIBC__

layer_dlsym *layer_real_dlsym(void)
{
    /* The first is every architecture's from 2021 on. */
    static const char *const versions[] = {"GLIBC_2.34", "GLIBC_2.2.5", "GLIBC_2.17", "GLIBC_2.4",
                                           "GLIBC_2.0",  "GLIBC_2.27",  "GLIBC_2.3",  "GLIBC_2.2"};
    static _Atomic(void *) known;
    for (size_t i = 0; !known && i < sizeof versions / sizeof *versions; i++)
        known = dlvsym(RTLD_NEXT, "dlsym", versions[i]);
    const union {
        void *address;
        layer_dlsym *function;
    } found = {known};
    return found.function;
}

#else

/* Without dlvsym, a hook could not reach the function that it hides. */
layer_dlsym *layer_real_dlsym(void)
{
    return dlsym;
}

#endif
