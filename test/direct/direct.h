/*
 * A display, a target and programs for the tests that link EGL and GLES directly: those of the
 * layer and of the chips. Tests that go through libepoxy use tools/device and tools/verify instead.
 */
#ifndef TEST_DIRECT_H
#define TEST_DIRECT_H

#include <stdbool.h>

/* Returns an initialised EGLDisplay with no window system, or EGL_NO_DISPLAY. */
void *direct_open_display(bool is_angle);

/* An RGBA8 texture without contents or mipmaps. */
unsigned direct_bind_texture(int width, int height);
/* Binds a framebuffer of such a texture, with its viewport. Returns whether it is complete. */
bool direct_bind_target(int width, int height);
/* Binds a new buffer as attribute 0, with two floats for each vertex. */
void direct_bind_vertices(void);

/* Returns the shader, whether it compiles or not. */
unsigned direct_compile(unsigned kind, const char *text);
/* Deletes both shaders, and names attribute 0. Returns 0 on failure, with the reason in `log`. */
unsigned direct_link(unsigned vertex, unsigned fragment, const char *attribute, char *log,
                     int log_size);

#endif
