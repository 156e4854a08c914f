/* A client that links no GL, and prints each way in which dlsym differs under the layer. */
#include <dlfcn.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

static void expect(bool holds, const char *what)
{
    if (!holds)
        puts(what);
}

int main(void)
{
    /* Counted from the layer in place of its caller, the next would be the C library's. */
    expect(dlsym(RTLD_NEXT, "AndroidGLESLayer_Initialize"), "RTLD_NEXT lost its caller");
    expect(!dlsym(RTLD_DEFAULT, "glXMakeCurrent"), "GLX seems to be loaded");
    const char *error = dlerror();
    expect(error && strstr(error, "glXMakeCurrent"), "dlerror does not tell of the failure");
    expect(!dlsym(dlopen(NULL, RTLD_NOW), "eglGetProcAddress"), "EGL seems to be loaded");
    Dl_info found;
    void *gles = dlopen("libGLESv2.so.2", RTLD_NOW);
    expect(!dlsym(gles, "glBegin"), "GLES has a function of desktop GL");
    expect(dladdr(dlsym(gles, "glDrawArrays"), &found) && strstr(found.dli_fname, "slblend"),
           "no hook was given");
    expect(dlsym(gles, "glDrawArrays") && !dlerror(), "dlerror tells of a failure after success");
    return 0;
}
