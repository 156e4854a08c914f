#ifndef TEST_LAYER_WINDOW_H
#define TEST_LAYER_WINDOW_H

#include "test/layer/clients/scene.h"

/* Draws in a window of SDL's, 16 pixels a side, on OpenGL ES 3. Returns the exit status. */
int draw_in_window(int (*draw)(scene_loader *load, const char *cache));

#endif
