/* The functions that lie behind the layer. Each is looked up when it is first needed. */
#ifndef LAYER_DRIVER_H
#define LAYER_DRIVER_H

#include <stdatomic.h>
#include <stdbool.h>
#include <string.h>

#include "layer/driver/entry_points.h"

extern const char *const layer_names[LAYER_ID_COUNT];
extern _Atomic(layer_function) layer_driver[LAYER_ID_COUNT];

/* A function that the driver lacks does nothing, and returns 0. */
layer_function layer_driver_resolve(layer_id id);

static inline layer_function layer_driver_function(layer_id id)
{
    const layer_function known = atomic_load_explicit(&layer_driver[id], memory_order_relaxed);
    return known ? known : layer_driver_resolve(id);
}

#define DRIVER(name) ((name##_type *)layer_driver_function(LAYER_ID_##name))

/* Any function of the driver, or NULL. It suits slb_tracker_desc.get_proc. */
void *layer_driver_find(const char *name);

/* Whether the driver exports `address`, which is not NULL, by the name. */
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

/* ISO C has no cast between these two. */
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
