/* A module with a GL of its own: OSMesa, or whichever EGL and GLES it is linked to. */
#include <stdio.h>
#include <string.h>

#ifdef WITH_OSMESA
#include <GL/osmesa.h>

void module_open(void)
{
    static GLubyte pixels[16][16][4];
    OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), pixels, GL_UNSIGNED_BYTE, 16, 16);
}
#else
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GLES3/gl3.h>

void module_open(void)
{
    /* ANGLE on Vulkan, with SwiftShader. */
    static const EGLAttrib angle[] = {
        0x3203, 0x3450, 0x3209, 0x3487, 0x348F, EGL_PLATFORM_SURFACELESS_MESA, EGL_NONE};
    static const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RED_SIZE, 8, EGL_NONE};
    static const EGLint size[] = {EGL_WIDTH, 16, EGL_HEIGHT, 16, EGL_NONE};
    static const EGLint version[] = {EGL_CONTEXT_CLIENT_VERSION, 3, EGL_NONE};
    EGLConfig config = NULL;
    EGLint count = 0;
    EGLDisplay display = strstr(eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS), "ANGLE_platform")
                             ? eglGetPlatformDisplay(0x3202, NULL, angle)
                             : eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    eglInitialize(display, NULL, NULL);
    eglChooseConfig(display, wanted, &config, 1, &count);
    EGLSurface surface = eglCreatePbufferSurface(display, config, size);
    eglMakeCurrent(display, surface, surface,
                   eglCreateContext(display, config, EGL_NO_CONTEXT, version));
}
#endif

/* Optimised, this ends in a tail call, which returns straight to the host. */
void module_clear(void)
{
    glClearColor(1, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

void module_report(void)
{
    GLubyte pixel[4] = {0};
    glReadPixels(3, 12, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    const char *extensions = (const char *)glGetString(GL_EXTENSIONS);
    printf("cleared: %d %d %d, %s the coherent extension\n", pixel[0], pixel[1], pixel[2],
           extensions && strstr(extensions, "advanced_coherent") ? "with" : "without");
}
