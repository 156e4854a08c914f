#include "demos/runner/gfx/image.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct cached_image {
    cached_image *next;
    image made;
    bool wanted;
    size_t key_size;
    char key[];
};

static void *checked(void *allocated)
{
    if (allocated)
        return allocated;
    fputs("slblend-demo: out of memory\n", stderr);
    exit(EXIT_FAILURE);
}

static SDL_Surface *new_pixels(int width, int height)
{
    return checked(SDL_CreateRGBSurfaceWithFormat(0, width, height, 32, SDL_PIXELFORMAT_RGBA32));
}

static uint8_t *pixel_at(const SDL_Surface *pixels, int x, int y)
{
    return (uint8_t *)pixels->pixels + (ptrdiff_t)y * pixels->pitch + (ptrdiff_t)x * 4;
}

GLuint texture_create(GLint internal, int width, int height, GLenum type, const void *pixels,
                      GLint filter)
{
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glTexImage2D(GL_TEXTURE_2D, 0, internal, width, height, 0, GL_RGBA, type, pixels);
    return texture;
}

const image *image_find(image_cache *cache, const void *key, size_t key_size)
{
    for (cached_image *entry = cache->first; entry; entry = entry->next) {
        if (entry->key_size == key_size && memcmp(entry->key, key, key_size) == 0) {
            entry->wanted = true;
            return &entry->made;
        }
    }
    return NULL;
}

const image *image_add(image_cache *cache, const void *key, size_t key_size, SDL_Surface *pixels)
{
    /* Converting also takes the padding out of the rows, which ES 2.0 cannot skip. */
    SDL_Surface *rgba = pixels
                            ? checked(SDL_ConvertSurfaceFormat(pixels, SDL_PIXELFORMAT_RGBA32, 0))
                            : new_pixels(1, 1);
    SDL_FreeSurface(pixels);
    cached_image *entry = checked(malloc(sizeof *entry + key_size));
    entry->next = cache->first;
    entry->made = (image){
        texture_create(GL_RGBA, rgba->w, rgba->h, GL_UNSIGNED_BYTE, rgba->pixels, GL_LINEAR),
        rgba->w, rgba->h, rgba};
    entry->wanted = true;
    entry->key_size = key_size;
    memcpy(entry->key, key, key_size);
    cache->first = entry;
    return &entry->made;
}

void image_sweep(image_cache *cache)
{
    for (cached_image **link = &cache->first; *link;) {
        cached_image *entry = *link;
        if (entry->wanted) {
            entry->wanted = false;
            link = &entry->next;
            continue;
        }
        *link = entry->next;
        glDeleteTextures(1, &entry->made.texture);
        SDL_FreeSurface(entry->made.pixels);
        free(entry);
    }
}

static slb_color texel(const SDL_Surface *pixels, int x, int y)
{
    const uint8_t *c =
        pixel_at(pixels, SDL_clamp(x, 0, pixels->w - 1), SDL_clamp(y, 0, pixels->h - 1));
    return (slb_color){(float)c[0] / 255, (float)c[1] / 255, (float)c[2] / 255, (float)c[3] / 255};
}

slb_color image_sample(const SDL_Surface *pixels, point at)
{
    const float x = at.x * (float)pixels->w - 0.5F;
    const float y = at.y * (float)pixels->h - 0.5F;
    const int left = (int)floorf(x);
    const int top = (int)floorf(y);
    return mix(mix(texel(pixels, left, top), texel(pixels, left + 1, top), x - (float)left),
               mix(texel(pixels, left, top + 1), texel(pixels, left + 1, top + 1), x - (float)left),
               y - (float)top);
}

/* A picture is never stretched. Nine samples a pixel keep a large one smooth. */
static slb_color sample_picture(artwork art, point at, point pixel_size)
{
    const float excess =
        (float)art.picture->w / (float)art.picture->h * pixel_size.x / pixel_size.y;
    const point shown =
        (excess > 1) == art.is_shown_whole ? (point){1, excess} : (point){1 / excess, 1};
    const point centre = {0.5F + (at.x - 0.5F) * shown.x, 0.5F + (at.y - 0.5F) * shown.y};
    slb_color mean = {0};
    for (int i = 0; i < 9 && box_contains((box){0, 0, 1, 1}, centre); i++) {
        const int column = i % 3 - 1;
        const int row = i / 3 - 1;
        const point tap = {centre.x + (float)column * pixel_size.x * shown.x / 3,
                           centre.y + (float)row * pixel_size.y * shown.y / 3};
        mean = mix(mean, image_sample(art.picture, tap), 1 / (float)(i + 1));
    }
    return mean;
}

const image *image_of_artwork(image_cache *cache, artwork art, alpha_form form, int width,
                              int height)
{
    const uintptr_t key[] = {(uintptr_t)art.draw, (uintptr_t)art.picture, form, (uintptr_t)width,
                             (uintptr_t)height};
    const image *found = image_find(cache, key, sizeof key);
    if (found)
        return found;
    SDL_Surface *pixels = new_pixels(SDL_max(width, 1), SDL_max(height, 1));
    const point size = {1 / (float)pixels->w, 1 / (float)pixels->h};
    for (int y = 0; y < pixels->h; y++) {
        for (int x = 0; x < pixels->w; x++) {
            const point at = {((float)x + 0.5F) * size.x, ((float)y + 0.5F) * size.y};
            const slb_color color = in_form(
                art.picture ? sample_picture(art, at, size) : art.draw(at, size.y / size.x), form);
            const float channels[] = {color.r, color.g, color.b, color.a};
            for (int i = 0; i < 4; i++)
                pixel_at(pixels, x, y)[i] = (uint8_t)lroundf(saturate(channels[i]) * 255);
        }
    }
    return image_add(cache, key, sizeof key, pixels);
}
