/* This file is never sanitized, since a sanitizer calls dlsym before it is ready. */
#include "layer/driver/linker.h"

#include <dlfcn.h>
#include <link.h>
#include <stdatomic.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __GLIBC__

layer_dlsym *layer_real_dlsym(void)
{
    /* glibc 2.34 gave dlsym the first of these versions. The others depend on the architecture. */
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

/* Without dlvsym, a hook of dlsym could not find the real one, so dlsym is not hooked. */
layer_dlsym *layer_real_dlsym(void)
{
    return dlsym;
}

#endif

static void *find_next(const char *name)
{
    layer_dlsym *find = layer_real_dlsym();
    return find ? find(RTLD_NEXT, name) : NULL;
}

/*
 * Bypasses apitrace's dlopen, which returns apitrace itself for any GL library. apitrace would then
 * call the layer again.
 */
void *layer_open_loaded(const char *name)
{
    const union {
        void *address;
        void *(*function)(const char *name, int flags);
    } next = {find_next("dlopen")};
    return next.function ? next.function(name, RTLD_LAZY | RTLD_NOLOAD) : NULL;
}

int layer_real_dlclose(void *handle)
{
    const union {
        void *address;
        int (*function)(void *handle);
    } next = {find_next("dlclose")};
    return next.function ? next.function(handle) : -1;
}

static bool holds(const struct dl_phdr_info *object, const void *address)
{
    for (size_t i = 0; i < object->dlpi_phnum; i++)
        if (object->dlpi_phdr[i].p_type == PT_LOAD &&
            (uintptr_t)address - object->dlpi_addr - object->dlpi_phdr[i].p_vaddr <
                object->dlpi_phdr[i].p_memsz)
            return true;
    return false;
}

typedef struct pair {
    const void *a, *b;
    bool has_a, has_b;
} pair;

/* Stops at the first object that holds either address. */
static int visit(struct dl_phdr_info *object, size_t size, void *user)
{
    pair *wanted = user;
    (void)size;
    wanted->has_a = holds(object, wanted->a);
    wanted->has_b = holds(object, wanted->b);
    return wanted->has_a || wanted->has_b;
}

bool layer_share_a_library(const void *a, const void *b)
{
    pair found = {a, b, false, false};
    dl_iterate_phdr(visit, &found);
    return found.has_a && found.has_b;
}

bool layer_is_in_front(const void *address)
{
    static const char in_the_layer = 0;
    pair found = {address, &in_the_layer, false, false};
    dl_iterate_phdr(visit, &found);
    return found.has_a;
}
