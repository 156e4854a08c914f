/* What the small clients draw, whichever way they have found GL. */
#ifndef TEST_LAYER_SCENE_H
#define TEST_LAYER_SCENE_H

// clang-format off
#define SCENE_FUNCTIONS(ROW) \
    ROW(glAttachShader) ROW(glBlendEquation) ROW(glClear) ROW(glClearColor) ROW(glCompileShader) \
    ROW(glCreateProgram) ROW(glCreateShader) ROW(glDrawArrays) ROW(glEnable) ROW(glGetProgramBinary) \
    ROW(glGetProgramiv) ROW(glGetString) ROW(glLinkProgram) ROW(glProgramBinary) ROW(glReadPixels) \
    ROW(glShaderSource) ROW(glUseProgram)
// clang-format on

typedef void *scene_loader(const char *name);

/*
 * Multiplies the window by a half, twice in one draw, and prints a pixel. `cache` may name a file
 * for the program's binary. Returns the exit status.
 */
int draw_scene(scene_loader *load, const char *cache);
/* The same with the program and the equation that draw_scene has left. */
void draw_scene_again(void);

/* Makes a context of OpenGL ES 3 current on a small pbuffer, with EGL's functions from `load`. */
void open_pbuffer(scene_loader *load);
void close_pbuffer(scene_loader *load);

#endif
