/* Plays Android's loader: opens the layer that its argument names, and chains it before EGL. */
#include <EGL/egl.h>
#include <dlfcn.h>
#include <stdio.h>
#include <string.h>

#include "test/layer/clients/scene.h"

static scene_loader *from_driver;
static void *(*from_layer)(const char *name, void *next);
static int layer_id;

#define CALL(from, name) ((__typeof__(name) *)(from)(#name))

/* Android counts a display's users, and ends it with the last. */
static int users;

static EGLBoolean initialize_counting(EGLDisplay display, EGLint *major, EGLint *minor)
{
    users++;
    return CALL(from_driver, eglInitialize)(display, major, minor);
}

static EGLBoolean terminate_counting(EGLDisplay display)
{
    return --users > 0 || CALL(from_driver, eglTerminate)(display);
}

static void *from_android(const char *name)
{
    if (strcmp(name, "eglInitialize") == 0)
        return initialize_counting;
    return strcmp(name, "eglTerminate") == 0 ? (void *)terminate_counting : from_driver(name);
}

static void *get_next(void *id, const char *name)
{
    return id == &layer_id ? from_android(name) : NULL;
}

static void *load(const char *name)
{
    return from_layer(name, from_android(name));
}

/* Another library of the same program comes and goes while the context is not current. */
static void let_another_user_pass(void)
{
    EGLDisplay display = CALL(load, eglGetCurrentDisplay)();
    EGLSurface surface = CALL(load, eglGetCurrentSurface)(EGL_DRAW);
    EGLContext context = CALL(load, eglGetCurrentContext)();
    CALL(load, eglMakeCurrent)(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    CALL(load, eglInitialize)(display, NULL, NULL);
    CALL(load, eglTerminate)(display);
    CALL(load, eglMakeCurrent)(display, surface, surface, context);
}

int main(int argc, char **argv)
{
    void *egl = dlopen("libEGL.so.1", RTLD_NOW);
    void *layer = argc > 1 ? dlopen(argv[1], RTLD_NOW) : NULL;
    if (!egl || !layer) {
        puts("usage: layer-android LAYER");
        return 2;
    }
    void *(*initialize)(void *id, void *(*get_next)(void *id, const char *name)) =
        dlsym(layer, "AndroidGLESLayer_Initialize");
    from_driver = dlsym(egl, "eglGetProcAddress");
    from_layer = dlsym(layer, "AndroidGLESLayer_GetProcAddress");
    initialize(&layer_id, get_next);
    if (load("glViewport") != from_driver("glViewport")) {
        puts("a function that the layer does not need was not passed through");
        return 1;
    }
    open_pbuffer(load);
    const int status = draw_scene(load, NULL);
    let_another_user_pass();
    draw_scene_again();
    close_pbuffer(load);
    return status;
}
