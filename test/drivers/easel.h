/* A context, a board and a tracker to draw images with. */
#ifndef TEST_EASEL_H
#define TEST_EASEL_H

#include "test/drivers/board.h"

typedef struct easel {
    headless context;
    board target;
    slb_tracker *tracker;
} easel;

/* The board is 16 pixels square, and steel. */
easel easel_open(int row, slb_tracker_desc desc);
/* These replace one part. The driver may lack such a board, and none is then bound. */
void easel_use_tracker(easel *stand, slb_tracker_desc desc);
bool easel_use_board(easel *stand, board_desc desc);
/* Fails the test if a GL error is pending. */
void easel_close(easel *stand);

/* Its filters are GL_NEAREST. It is left bound. */
GLuint texture_of_format(GLenum internal, int width, int height, const void *rgba);
GLuint texture_of(int width, int height, const void *rgba);
GLuint plain_texture(int red, int green, int blue, int alpha);

slb_color color_of_bytes(int red, int green, int blue, int alpha);

/* Fails the test unless the result is 0, but for the precision that the device lacks. */
void draw_images(const easel *stand, const slb_image *images, size_t count);
#define draw_image(stand, ...) draw_images(stand, &(slb_image){__VA_ARGS__}, 1)

/* Covers the whole of the first board. */
#define WHOLE ((slb_box){0, 0, 16, 16})

#endif
