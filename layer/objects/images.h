/*
 * The sizes of a share group's textures and renderbuffers, noted as they are allocated. OpenGL ES
 * before 3.1 cannot report a texture's size, and no GL can report that of a deleted object. The
 * caller holds the group's lock.
 */
#ifndef LAYER_IMAGES_H
#define LAYER_IMAGES_H

#include "layer/driver/gl.h"
#include "layer/objects/table.h"

enum {
    LAYER_MOST_LEVELS = 16
};

typedef struct layer_size {
    GLsizei width, height;
} layer_size;

/* A texture or a renderbuffer. As in GL, it outlives its name while it is attached. */
typedef struct layer_image {
    GLuint name;
    bool is_renderbuffer, is_deleted;
    GLenum bind_point;                    /* of a texture; GL_NONE if it is not known */
    layer_size levels[LAYER_MOST_LEVELS]; /* zero where the size is not known */
    unsigned holders;                     /* references: its name, and each attachment */
} layer_image;

/* Returns the image that has this name now, creating it if need be, or NULL without memory. */
layer_image *layer_image_named(layer_table *images, bool is_renderbuffer, GLuint name);
void layer_image_deleted(layer_table *images, bool is_renderbuffer, GLuint name);
/* Drops one reference to a layer_image, and frees the image with the last. */
void layer_image_release(void *image);

void layer_image_resize(layer_image *image, GLint level, layer_size size);
/* Gives the higher levels the sizes that follow from the lower ones. */
void layer_image_add_mipmaps(layer_image *image);

#endif
