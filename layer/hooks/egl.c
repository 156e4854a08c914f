/* Follows EGL's contexts. */
#include "layer/hooks/lookup.h"
#include "layer/objects/context.h"

enum {
    EGL_OPENVG_API = 0x30A1
};

layer_function eglGetProcAddress(const char *name)
{
    return layer_look_up(name, DRIVER(eglGetProcAddress)(name));
}

layer_handle eglCreateContext(layer_handle display, layer_handle config, layer_handle shared,
                              const int32_t *attributes)
{
    return layer_context_created(
        LAYER_EGL, display, DRIVER(eglCreateContext)(display, config, shared, attributes), shared);
}

/* Once the driver has destroyed a context, another thread's new one may have its handle. */
unsigned eglDestroyContext(layer_handle display, layer_handle context)
{
    layer_context *known = layer_context_hold(context);
    const unsigned succeeded = DRIVER(eglDestroyContext)(display, context);
    layer_context_let_go(known, succeeded);
    return succeeded;
}

unsigned eglMakeCurrent(layer_handle display, layer_handle draw, layer_handle read,
                        layer_handle context)
{
    const unsigned succeeded = DRIVER(eglMakeCurrent)(display, draw, read, context);
    if (succeeded && DRIVER(eglQueryAPI)() != EGL_OPENVG_API)
        layer_context_made_current(LAYER_EGL, display, context);
    return succeeded;
}

unsigned eglReleaseThread(void)
{
    const unsigned succeeded = DRIVER(eglReleaseThread)();
    if (succeeded)
        layer_context_made_current(LAYER_EGL, NULL, NULL);
    return succeeded;
}

unsigned eglTerminate(layer_handle display)
{
    const unsigned succeeded = DRIVER(eglTerminate)(display);
    if (succeeded)
        layer_display_terminated(display);
    return succeeded;
}
