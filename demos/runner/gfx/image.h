/*
 * Pictures that live both as a texture and as pixels, so that the pointer can tell what is under
 * it.
 */
#ifndef DEMO_IMAGE_H
#define DEMO_IMAGE_H

#include <SDL.h>
#include <epoxy/gl.h>

#include "demos/runner/gfx/form.h"

typedef struct image {
    GLuint texture;
    int width, height;
    SDL_Surface *pixels; /* RGBA32; NULL for a render target */
} image;

/* A picture of any size: drawn by code, or else the user's. */
typedef struct artwork {
    art_function *draw;
    SDL_Surface *picture;
    bool is_shown_whole; /* with clear margins, rather than cropped to fill */
} artwork;

typedef struct cached_image cached_image;

/* Keeps each image for as long as every frame asks for it. */
typedef struct image_cache {
    cached_image *first;
} image_cache;

/* NULL if it is not there. The key is any bytes. */
const image *image_find(image_cache *cache, const void *key, size_t key_size);
/* Takes over `pixels`, in any format. NULL gives one clear pixel. */
const image *image_add(image_cache *cache, const void *key, size_t key_size, SDL_Surface *pixels);
/* At the size that it will be drawn, so that it is sharp on any screen. */
const image *image_of_artwork(image_cache *cache, artwork art, alpha_form form, int width,
                              int height);

/* Drops what was not asked for since the last sweep. Two in a row drop everything. */
void image_sweep(image_cache *cache);

/* Filtered as GL does it. */
slb_color image_sample(const SDL_Surface *pixels, point at);

GLuint texture_create(GLint internal, int width, int height, GLenum type, const void *pixels,
                      GLint filter);

#endif
