/* Judges draws that overlap themselves. */
#ifndef TEST_LAYER_OVERLAP_H
#define TEST_LAYER_OVERLAP_H

#include "test/layer/stage.h"

enum {
    VERTEX_COUNT = 12
};

/* No edge between two of these passes through a pixel's centre. */
extern const float tangle[2 * VERTEX_COUNT];

typedef void drawing(GLenum mode);

/*
 * Ordinary adding, which the layer leaves alone, counts how often each pixel is covered. Multiply
 * must then blend it as often. Returns the highest count.
 */
int assert_coherent(const stage *on, GLuint program, drawing *draw, GLenum mode);

/*
 * Links a current program with a qualifier for Multiply. `vertex` follows the #version and the
 * attributes `place`, at location 0, and `shift`, at 1. IN declares one more.
 */
GLuint use_vertex_shader(const stage *on, const char *vertex);

/* Opens a stage in a process of its own, and returns how many copies the layer says it made. */
int count_copies(int row, void (*scene)(const stage *on));

/* Whether the row blends Multiply by a copy. */
bool row_copies(int row);

#endif
