/* Follows EGL's contexts, displays and swaps. */
#include <stdlib.h>

#include "layer/hooks/lookup.h"
#include "layer/objects/targets.h"

enum {
    EGL_VERSION = 0x3054,
    EGL_OPENVG_API = 0x30A1
};

layer_function layer_hook_eglGetProcAddress(const char *name)
{
    return layer_look_up(name, DRIVER(eglGetProcAddress)(name));
}

layer_handle layer_hook_eglCreateContext(layer_handle display, layer_handle config,
                                         layer_handle shared, const int32_t *attributes)
{
    return layer_context_created(
        LAYER_EGL, display, DRIVER(eglCreateContext)(display, config, shared, attributes), shared);
}

/* Once the driver has destroyed a context, another thread's new one may have its handle. */
unsigned layer_hook_eglDestroyContext(layer_handle display, layer_handle context)
{
    layer_context *known = layer_context_hold(context);
    const unsigned succeeded = DRIVER(eglDestroyContext)(display, context);
    layer_context_let_go(known, succeeded);
    return succeeded;
}

unsigned layer_hook_eglMakeCurrent(layer_handle display, layer_handle draw, layer_handle read,
                                   layer_handle context)
{
    const unsigned succeeded = DRIVER(eglMakeCurrent)(display, draw, read, context);
    if (succeeded && DRIVER(eglQueryAPI)() != EGL_OPENVG_API)
        layer_context_made_current(LAYER_EGL, (layer_window){display, .surface = draw}, context);
    return succeeded;
}

unsigned layer_hook_eglReleaseThread(void)
{
    const unsigned succeeded = DRIVER(eglReleaseThread)();
    if (succeeded)
        layer_context_made_current(LAYER_EGL, (layer_window){0}, NULL);
    return succeeded;
}

/* For each display, the calls of eglInitialize less those of eglTerminate. */
static layer_table users;
static pthread_mutex_t users_lock = PTHREAD_MUTEX_INITIALIZER;

/* Returns the new count, or 1 if there is no memory to keep it. */
static int count_users(layer_handle display, int change)
{
    pthread_mutex_lock(&users_lock);
    int *count = layer_table_find(&users, (uintptr_t)display);
    if (!count) {
        count = calloc(1, sizeof *count);
        if (count && !layer_table_add(&users, (uintptr_t)display, count)) {
            free(count);
            count = NULL;
        }
    }
    if (count && *count + change >= 0)
        *count += change;
    const int now = count ? *count : 1;
    pthread_mutex_unlock(&users_lock);
    return now;
}

unsigned layer_hook_eglInitialize(layer_handle display, int32_t *major, int32_t *minor)
{
    const unsigned succeeded = DRIVER(eglInitialize)(display, major, minor);
    if (succeeded)
        count_users(display, 1);
    return succeeded;
}

/*
 * Android counts a display's users, as does EGL_TRACK_REFERENCES_KHR. Other displays end at the
 * first eglTerminate. Querying an ended display raises an error, so this asks only if a user may be
 * left.
 */
static bool stays_initialized(layer_handle display)
{
    if (count_users(display, -1) == 0)
        return false;
    const bool answers = DRIVER(eglQueryString)(display, EGL_VERSION) != NULL;
    DRIVER(eglGetError)();
    return answers;
}

unsigned layer_hook_eglTerminate(layer_handle display)
{
    const unsigned succeeded = DRIVER(eglTerminate)(display);
    if (succeeded && !stays_initialized(display))
        layer_display_terminated(display);
    return succeeded;
}

static unsigned swapped(unsigned succeeded)
{
    if (layer_current)
        layer_target_changed(layer_current);
    return succeeded;
}

unsigned layer_hook_eglSwapBuffers(layer_handle display, layer_handle surface)
{
    return swapped(DRIVER(eglSwapBuffers)(display, surface));
}

unsigned layer_hook_eglSwapBuffersWithDamageEXT(layer_handle display, layer_handle surface,
                                                const int32_t *boxes, int32_t count)
{
    return swapped(DRIVER(eglSwapBuffersWithDamageEXT)(display, surface, boxes, count));
}

unsigned layer_hook_eglSwapBuffersWithDamageKHR(layer_handle display, layer_handle surface,
                                                const int32_t *boxes, int32_t count)
{
    return swapped(DRIVER(eglSwapBuffersWithDamageKHR)(display, surface, boxes, count));
}
