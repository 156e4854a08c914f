/*
 * The only file that knows libepoxy. It asks libepoxy for the window system's GetProcAddress, and
 * never goes through its GL stubs: those resolve at the first call, and abort if they cannot.
 */
#include "common/caps/default_loader.h"

#if defined(_WIN32) || defined(__EMSCRIPTEN__)

/* These have their default loaders in wgl.c and emscripten.c. */

#elif !defined(SLB_WITH_EPOXY)

slbi_get_proc *slbi_default_get_proc(slb_error *error)
{
    slbi_fail(error, SLB_ERROR_NO_CONTEXT, SLBI_NOWHERE,
              "this build has no libepoxy: set .get_proc in slb_tracker_desc");
    return NULL;
}

#else

#include <dlfcn.h>
#include <string.h>

#include <epoxy/egl.h>
#if __has_include(<epoxy/glx.h>) && __has_include(<X11/Xlib.h>)
#define HAVE_GLX
#include <epoxy/glx.h>
#endif

static void *as_address(void (*function)(void))
{
    void *address;
    memcpy(&address, &function, sizeof address);
    return address;
}

static void *find_in_loaded_library(const char *library, const char *name)
{
    void *handle = dlopen(library, RTLD_LAZY | RTLD_NOLOAD);
    if (!handle)
        return NULL;
    void *address = dlsym(handle, name);
    dlclose(handle);
    return address;
}

/* Before EGL 1.5, eglGetProcAddress need not know core functions. */
static void *egl_get_proc(const char *name)
{
    void *address = as_address(eglGetProcAddress(name));
    if (!address)
        address = find_in_loaded_library("libGLESv2.so.2", name);
    return address ? address : find_in_loaded_library("libGL.so.1", name);
}

#ifdef HAVE_GLX
static void *glx_get_proc(const char *name)
{
    return as_address(glXGetProcAddressARB((const GLubyte *)name));
}

/* libepoxy aborts if it cannot open libGL, so that is tried first, and only if GLX is in use. */
static bool has_glx_context(void)
{
    const char *probe = "glXGetCurrentContext";
    if (!find_in_loaded_library("libGLX.so.0", probe) &&
        !find_in_loaded_library("libGL.so.1", probe))
        return false;
    void *library = dlopen("libGL.so.1", RTLD_LAZY);
    if (!library)
        return false;
    const bool current = glXGetCurrentContext() != NULL;
    dlclose(library);
    return current;
}
#endif

slbi_get_proc *slbi_default_get_proc(slb_error *error)
{
    if (epoxy_has_egl() && eglGetCurrentDisplay() != EGL_NO_DISPLAY)
        return egl_get_proc;
#ifdef HAVE_GLX
    if (has_glx_context())
        return glx_get_proc;
#endif
    slbi_fail(error, SLB_ERROR_NO_CONTEXT, SLBI_NOWHERE,
              "no EGL or GLX context is current on this thread: make one current, or set "
              ".get_proc for another window system");
    return NULL;
}

#endif
