#include "layer/driver/driver.h"

#include <dlfcn.h>

#include "common/base/base.h"
#include "layer/driver/linker.h"
#include "layer/driver/messages.h"

#define NAME(suffix, result, name, ...) #name #suffix,
const char *const layer_names[LAYER_ID_COUNT] = {LAYER_ENTRY_POINTS(NAME)};

_Atomic(layer_function) layer_driver[LAYER_ID_COUNT];

/*
 * The system's GL libraries. A private GL, such as a browser's ANGLE, has another name and is left
 * alone.
 */
static const char *const libraries[] = {
    "libGLESv2.so.2", "libEGL.so.1",      "libGL.so.1",    "libOpenGL.so.0",
    "libGLX.so.0",    "libbrcmGLESv2.so", "libbrcmEGL.so",
};

static struct {
    void *layer;
    layer_android_next *get_next;
} android;

void layer_driver_use_android(void *layer, layer_android_next *get_next)
{
    android.layer = layer;
    android.get_next = get_next;
}

/*
 * The layer never loads a library. It keeps a handle to each one that it finds loaded, so that the
 * function pointers stay valid.
 */
static void *find_in_library(size_t index, const char *name, bool looks_again)
{
    static _Atomic(void *) handles[SLBI_COUNT(libraries)];
    void *handle = handles[index];
    if (!handle && looks_again)
        handles[index] = handle = layer_open_loaded(libraries[index]);
    return handle ? layer_real_dlsym()(handle, name) : NULL;
}

/* Ignores OSMesa, which exports GL's functions but has contexts that the layer does not see. */
static void *find_global(const char *name)
{
    const void *osmesa = layer_real_dlsym()(RTLD_NEXT, "OSMesaMakeCurrent");
    void *found = layer_real_dlsym()(RTLD_NEXT, name);
    return osmesa && layer_share_a_library(found, osmesa) ? NULL : found;
}

bool layer_driver_exports(const char *name, const void *address)
{
    bool is_found = find_global(name) == address;
    for (int round = 0; round < 2; round++)
        for (size_t i = 0; i < SLBI_COUNT(libraries) && !is_found; i++)
            is_found = find_in_library(i, name, round > 0) == address;
    return is_found;
}

static void *find_exported(const char *name)
{
    void *found = find_global(name);
    /* Asking for a library that is not loaded searches the disk, so known handles go first. */
    for (int round = 0; round < 2; round++)
        for (size_t i = 0; i < SLBI_COUNT(libraries) && !found; i++)
            found = find_in_library(i, name, round > 0);
    return found;
}

static void *find_through(const char *getter, const char *name)
{
    eglGetProcAddress_type *get =
        (eglGetProcAddress_type *)layer_function_at(find_exported(getter));
    return get ? layer_address_of(get(name)) : NULL;
}

void *layer_driver_find(const char *name)
{
    if (android.get_next)
        return android.get_next(android.layer, name);
    void *found = find_exported(name);
    if (!found && strncmp(name, "glX", 3) != 0)
        found = find_through("eglGetProcAddress", name);
    if (!found && strncmp(name, "egl", 3) != 0)
        found = find_through("glXGetProcAddressARB", name);
    /* The application must not see the search's failures in dlerror. */
    dlerror();
    return found;
}

static intptr_t do_nothing(void)
{
    return 0;
}

layer_function layer_driver_resolve(layer_id id)
{
    const layer_function found = layer_function_at(layer_driver_find(layer_names[id]));
    if (!found) {
        layer_say_once("the driver has no %s", layer_names[id]);
        return (layer_function)do_nothing;
    }
    layer_driver[id] = found;
    return found;
}
