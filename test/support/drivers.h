/* What makes Mesa's software drivers lack an extension, and ANGLE give an old or bare context. */
#ifndef TEST_SUPPORT_DRIVERS_H
#define TEST_SUPPORT_DRIVERS_H

#define SOFTPIPE "GALLIUM_DRIVER=softpipe"
#define HIDE "MESA_EXTENSION_OVERRIDE="
#define NO_ADVANCED                                                                                \
    "-GL_KHR_blend_equation_advanced -GL_KHR_blend_equation_advanced_coherent "                    \
    "-GL_ANDROID_extension_pack_es31a"
#define NO_FETCH " -GL_EXT_shader_framebuffer_fetch -GL_EXT_shader_framebuffer_fetch_non_coherent"

enum {
    ANGLE_BACKWARDS_COMPATIBLE = 0x3483,
    ANGLE_EXTENSIONS_ENABLED = 0x345F
};

/* Version 31 is 3.1. ANGLE then gives exactly that version, and Mesa that or a newer one. */
#define CONTEXT_ATTRIBUTES(version, is_angle, is_bare)                                             \
    ((const EGLint[]){EGL_CONTEXT_MAJOR_VERSION, (version) / 10, EGL_CONTEXT_MINOR_VERSION,        \
                      (version) % 10, (is_angle) ? ANGLE_BACKWARDS_COMPATIBLE : EGL_NONE,          \
                      EGL_FALSE, ANGLE_EXTENSIONS_ENABLED, !(is_bare), EGL_NONE})

#endif
