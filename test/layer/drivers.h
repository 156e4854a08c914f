/* The environments that make Mesa's software drivers lack the extension. */
#ifndef TEST_LAYER_DRIVERS_H
#define TEST_LAYER_DRIVERS_H

#define SOFTPIPE "GALLIUM_DRIVER=softpipe"
#define HIDE "MESA_EXTENSION_OVERRIDE="
#define NO_ADVANCED                                                                                \
    "-GL_KHR_blend_equation_advanced -GL_KHR_blend_equation_advanced_coherent "                    \
    "-GL_ANDROID_extension_pack_es31a"
#define NO_FETCH " -GL_EXT_shader_framebuffer_fetch -GL_EXT_shader_framebuffer_fetch_non_coherent"

/* What the small clients print when their scene is right. */
#define MULTIPLIED "multiplied twice: 50 13 25\n"

#endif
