/* The two functions by which Android 10 and later load a GLES layer. */
#include "layer/driver/driver.h"
#include "layer/hooks/lookup.h"

LAYER_EXPORT void *AndroidGLESLayer_Initialize(void *layer, layer_android_next *get_next);
LAYER_EXPORT void *AndroidGLESLayer_GetProcAddress(const char *name, void *next);

void *AndroidGLESLayer_Initialize(void *layer, layer_android_next *get_next)
{
    layer_driver_use_android(layer, get_next);
    return NULL;
}

void *AndroidGLESLayer_GetProcAddress(const char *name, void *next)
{
    return layer_address_of(layer_look_up(name, layer_function_at(next)));
}
