#ifndef TEST_PORTS_WINDOW_H
#define TEST_PORTS_WINDOW_H

#include <stdbool.h>

/* Opens a square window of 8-bit RGBA, and makes its context current. */
bool window_open(int side);

/* One of the functions that came after OpenGL 1.1. */
void (*window_function(const char *name))(void);

#endif
