/* Follows GLX's contexts. */
#include "layer/hooks/lookup.h"
#include "layer/objects/targets.h"

layer_function layer_hook_glXGetProcAddress(const char *name)
{
    return layer_look_up(name, DRIVER(glXGetProcAddress)(name));
}

layer_function layer_hook_glXGetProcAddressARB(const char *name)
{
    return layer_look_up(name, DRIVER(glXGetProcAddressARB)(name));
}

layer_handle layer_hook_glXCreateContext(layer_handle display, layer_handle visual,
                                         layer_handle shared, int is_direct)
{
    layer_handle made = DRIVER(glXCreateContext)(display, visual, shared, is_direct);
    return layer_context_created(LAYER_GLX, display, made, shared);
}

layer_handle layer_hook_glXCreateNewContext(layer_handle display, layer_handle config, int type,
                                            layer_handle shared, int is_direct)
{
    layer_handle made = DRIVER(glXCreateNewContext)(display, config, type, shared, is_direct);
    return layer_context_created(LAYER_GLX, display, made, shared);
}

layer_handle layer_hook_glXCreateContextWithConfigSGIX(layer_handle display, layer_handle config,
                                                       int type, layer_handle shared, int is_direct)
{
    layer_handle made =
        DRIVER(glXCreateContextWithConfigSGIX)(display, config, type, shared, is_direct);
    return layer_context_created(LAYER_GLX, display, made, shared);
}

layer_handle layer_hook_glXCreateContextAttribsARB(layer_handle display, layer_handle config,
                                                   layer_handle shared, int is_direct,
                                                   const int *attributes)
{
    layer_handle made =
        DRIVER(glXCreateContextAttribsARB)(display, config, shared, is_direct, attributes);
    return layer_context_created(LAYER_GLX, display, made, shared);
}

void layer_hook_glXDestroyContext(layer_handle display, layer_handle context)
{
    layer_context *known = layer_context_hold(context);
    DRIVER(glXDestroyContext)(display, context);
    layer_context_let_go(known, true);
}

static int follow(int succeeded, layer_handle display, unsigned long drawable, layer_handle context)
{
    if (succeeded)
        layer_context_made_current(LAYER_GLX, (layer_window){display, .drawable = drawable},
                                   context);
    return succeeded;
}

int layer_hook_glXMakeCurrent(layer_handle display, unsigned long drawable, layer_handle context)
{
    return follow(DRIVER(glXMakeCurrent)(display, drawable, context), display, drawable, context);
}

int layer_hook_glXMakeContextCurrent(layer_handle display, unsigned long draw, unsigned long read,
                                     layer_handle context)
{
    return follow(DRIVER(glXMakeContextCurrent)(display, draw, read, context), display, draw,
                  context);
}

int layer_hook_glXMakeCurrentReadSGI(layer_handle display, unsigned long draw, unsigned long read,
                                     layer_handle context)
{
    return follow(DRIVER(glXMakeCurrentReadSGI)(display, draw, read, context), display, draw,
                  context);
}

void layer_hook_glXSwapBuffers(layer_handle display, unsigned long drawable)
{
    if (layer_current)
        layer_target_changed(layer_current);
    DRIVER(glXSwapBuffers)(display, drawable);
}
