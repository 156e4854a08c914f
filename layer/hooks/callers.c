/*
 * A name is looked for in the process's global scope, and then among the libraries that were loaded
 * with the caller. The second is how a module that was opened with dlopen finds a GL of its own.
 */
#include "layer/hooks/callers.h"

#include <dlfcn.h>
#include <errno.h>
#include <limits.h>
#include <link.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

#include "layer/driver/linker.h"

#define HOOK(suffix, result, name, ...) (layer_function) layer_hook_##name##suffix,
const layer_function layer_hooks[LAYER_HOOK_COUNT] = {LAYER_HOOKED(HOOK)};

_Atomic(layer_function) layer_for_all[LAYER_HOOK_COUNT];

/* A loaded program or library. */
typedef struct object {
    uintptr_t start, end; /* of its code */
    char path[PATH_MAX];
} object;

typedef struct search {
    uintptr_t address; /* 0 to search by `place` */
    size_t place;      /* in the order of loading */
    object *found;
} search;

static int visit(struct dl_phdr_info *info, size_t size, void *user)
{
    search *wanted = user;
    bool is_found = !wanted->address && wanted->place-- == 0;
    (void)size;
    for (size_t i = 0; i < info->dlpi_phnum && wanted->address && !is_found; i++) {
        wanted->found->start = info->dlpi_addr + info->dlpi_phdr[i].p_vaddr;
        wanted->found->end = wanted->found->start + info->dlpi_phdr[i].p_memsz;
        is_found = info->dlpi_phdr[i].p_type == PT_LOAD &&
                   wanted->address >= wanted->found->start && wanted->address < wanted->found->end;
    }
    if (is_found)
        snprintf(wanted->found->path, sizeof wanted->found->path, "%s", info->dlpi_name);
    return is_found;
}

static void find_object(object *out, const void *address)
{
    /* Code that is generated at run time lies in no object. */
    if (!dl_iterate_phdr(visit, &(search){(uintptr_t)address, .found = out}))
        *out = (object){(uintptr_t)address, .end = (uintptr_t)address + 1};
}

/* Returns the symbol as the object or its libraries define it, or NULL. */
static void *find_from(const object *from, const char *name)
{
    void *handle = from->path[0] ? layer_open_loaded(from->path) : NULL;
    void *found = handle ? layer_real_dlsym()(handle, name) : NULL;
    if (handle)
        layer_real_dlclose(handle);
    /* The layer, or a tracer loaded before it, has the name too but would lead back here. */
    return found && !layer_is_in_front(found) ? found : NULL;
}

static layer_function function_for(layer_id id, void *linked)
{
    if (!linked)
        return NULL;
    return layer_driver_exports(layer_names[id], linked) ? layer_hooks[id]
                                                         : layer_function_at(linked);
}

static layer_function find_for_all(layer_id id)
{
    return function_for(id, layer_real_dlsym()(RTLD_NEXT, layer_names[id]));
}

layer_function layer_found_by(const void *caller, layer_id id)
{
    const layer_function global = find_for_all(id);
    object from;
    if (global || !caller)
        return global;
    find_object(&from, caller);
    return function_for(id, find_from(&from, layer_names[id]));
}

/* What a thread has learnt of a module, so that only its first call of a function is slow. */
typedef struct module {
    object place;
    layer_function functions[LAYER_HOOK_COUNT];
} module;

typedef struct modules {
    unsigned closings, count;
    module known[8];
    module *latest; /* the last calling module that links a GL */
    layer_function of_any[LAYER_HOOK_COUNT];
} modules;

/* After a dlclose, other code may come to lie at a known address. */
static atomic_uint closings;

LAYER_EXPORT int dlclose(void *handle)
{
    const int result = layer_real_dlclose(handle);
    closings++;
    for (size_t i = 0; i < LAYER_HOOK_COUNT; i++)
        atomic_store_explicit(&layer_for_all[i], NULL, memory_order_relaxed);
    return result;
}

static pthread_key_t modules_key;

static void make_key(void)
{
    pthread_key_create(&modules_key, free);
}

static modules *modules_of_thread(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, make_key);
    modules *all = pthread_getspecific(modules_key);
    if (!all) {
        all = calloc(1, sizeof *all);
        pthread_setspecific(modules_key, all);
    }
    if (all && all->closings != closings) {
        all->closings = closings;
        all->count = 0;
        all->latest = NULL;
        memset(all->of_any, 0, sizeof all->of_any);
    }
    return all;
}

static module *module_at(modules *all, const void *caller)
{
    const size_t room = sizeof all->known / sizeof *all->known;
    for (module *at = all->known; at < all->known + (all->count < room ? all->count : room); at++)
        if ((uintptr_t)caller >= at->place.start && (uintptr_t)caller < at->place.end)
            return at;
    module *added = &all->known[all->count++ % room];
    memset(added->functions, 0, sizeof added->functions);
    find_object(&added->place, caller);
    return added;
}

/* In a module's table, this marks a function that the module does not link. */
static void unlinked(void)
{
}

static layer_function linked_by(module *from, layer_id id)
{
    if (!from->functions[id]) {
        const int saved_errno = errno;
        layer_function found = find_for_all(id);
        layer_for_all[id] = found;
        if (!found)
            found = function_for(id, find_from(&from->place, layer_names[id]));
        from->functions[id] = found ? found : unlinked;
        /* The application must not see the search's failures in dlerror or errno. */
        dlerror();
        errno = saved_errno;
    }
    return from->functions[id] == unlinked ? NULL : from->functions[id];
}

/* Returns the function for the first loaded module that links the name, or else the hook. */
static layer_function linked_by_any(layer_id id)
{
    void *found = NULL;
    object next;
    for (size_t i = 0; !found && dl_iterate_phdr(visit, &(search){0, i, &next}); i++)
        found = find_from(&next, layer_names[id]);
    const layer_function function = function_for(id, found);
    dlerror();
    return function ? function : layer_hooks[id];
}

layer_function layer_meant_by(const void *caller, layer_id id)
{
    modules *all = modules_of_thread();
    if (!all)
        return layer_hooks[id];
    module *from = module_at(all, caller);
    layer_function meant = linked_by(from, id);
    if (meant) {
        all->latest = from;
        return meant;
    }
    /* After a tail call, the return address lies in the module's caller, which may link no GL. */
    meant = all->latest ? linked_by(all->latest, id) : NULL;
    if (!meant && !all->of_any[id])
        all->of_any[id] = linked_by_any(id);
    return meant ? meant : all->of_any[id];
}
