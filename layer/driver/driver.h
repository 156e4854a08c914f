/* The driver's own functions, which the layer hides. Each is looked up when first needed. */
#ifndef LAYER_DRIVER_H
#define LAYER_DRIVER_H

#include <stdatomic.h>
#include <stdbool.h>
#include <string.h>

#include "layer/driver/entry_points.h"

extern const char *const layer_names[LAYER_ID_COUNT];
extern _Atomic(layer_function) layer_driver[LAYER_ID_COUNT];

/* Returns the driver's function, or if it has none a stub that does nothing and returns 0. */
layer_function layer_driver_resolve(layer_id id);

static inline layer_function layer_driver_function(layer_id id)
{
    const layer_function known = atomic_load_explicit(&layer_driver[id], memory_order_relaxed);
    return known ? known : layer_driver_resolve(id);
}

#define DRIVER(name) ((name##_type *)layer_driver_function(LAYER_ID_##name))

/* Returns the driver's function of this name, or NULL. It can be slb_tracker_desc.get_proc. */
void *layer_driver_find(const char *name);

/* Returns whether the driver exports `name` at `address`, which must not be NULL. */
bool layer_driver_exports(const char *name, const void *address);

/* From now on all functions come from Android's loader. */
typedef void *layer_android_next(void *layer, const char *name);
void layer_driver_use_android(void *layer, layer_android_next *get_next);

static inline GLint layer_get_integer(GLenum name)
{
    GLint value = 0;
    DRIVER(glGetIntegerv)(name, &value);
    return value;
}

static inline GLint layer_get_of_program(GLuint program, GLenum name)
{
    GLint value = 0;
    DRIVER(glGetProgramiv)(program, name, &value);
    return value;
}

/* ISO C has no cast between object pointers and function pointers. */
static inline layer_function layer_function_at(void *address)
{
    layer_function function;
    memcpy(&function, &address, sizeof function);
    return function;
}

static inline void *layer_address_of(layer_function function)
{
    void *address;
    memcpy(&address, &function, sizeof address);
    return address;
}

#endif
