/* The default loader on Windows. It links nothing, since a program with a context has opengl32. */
#include "common/caps/default_loader.h"

#ifdef _WIN32

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include "common/caps/functions.h"

typedef HGLRC(WINAPI *get_current_context)(void);
typedef PROC(WINAPI *get_proc_address)(const char *name);

static slbi_function find_in_opengl32(const char *name)
{
    const HMODULE library = GetModuleHandleW(L"opengl32.dll");
    return library ? (slbi_function)GetProcAddress(library, name) : NULL;
}

/* wglGetProcAddress lacks the functions of OpenGL 1.1, and some drivers fail with -1, 1, 2 or 3. */
static void *wgl_get_proc(const char *name)
{
    const get_proc_address get = (get_proc_address)find_in_opengl32("wglGetProcAddress");
    const intptr_t address = (intptr_t)get(name);
    return (void *)(address >= -1 && address <= 3 ? (intptr_t)find_in_opengl32(name) : address);
}

slbi_get_proc *slbi_default_get_proc(slb_error *error)
{
    const get_current_context get = (get_current_context)find_in_opengl32("wglGetCurrentContext");
    if (get && get())
        return wgl_get_proc;
    slbi_fail(error, SLB_ERROR_NO_CONTEXT, SLBI_NOWHERE,
              "no WGL context is current on this thread: make one current, or set .get_proc for "
              "another window system");
    return NULL;
}

#endif
