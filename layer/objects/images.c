#include "layer/objects/images.h"

#include <stdlib.h>

static uint64_t key_of(bool is_renderbuffer, GLuint name)
{
    return (uint64_t)is_renderbuffer << 32 | name;
}

layer_image *layer_image_named(layer_table *images, bool is_renderbuffer, GLuint name)
{
    layer_image *image = layer_table_find(images, key_of(is_renderbuffer, name));
    if (image)
        return image;
    image = malloc(sizeof *image);
    if (!image || !layer_table_add(images, key_of(is_renderbuffer, name), image)) {
        free(image);
        return NULL;
    }
    *image = (layer_image){.name = name, .is_renderbuffer = is_renderbuffer, .holders = 1};
    return image;
}

void layer_image_deleted(layer_table *images, bool is_renderbuffer, GLuint name)
{
    const uint64_t key = key_of(is_renderbuffer, name);
    layer_image *image = layer_table_find(images, key);
    if (image)
        image->is_deleted = true;
    layer_table_remove(images, key, key, layer_image_release);
}

void layer_image_release(void *image)
{
    layer_image *held = image;
    if (--held->holders == 0)
        free(held);
}

static void grow(layer_size *size, layer_size least)
{
    size->width = size->width > least.width ? size->width : least.width;
    size->height = size->height > least.height ? size->height : least.height;
}

void layer_image_resize(layer_image *image, GLint level, layer_size size)
{
    if (level < 0 || level >= LAYER_MOST_LEVELS)
        return;
    /* A cube map's other faces keep their sizes, so the largest size is recorded. */
    if (image->bind_point == GL_TEXTURE_CUBE_MAP && size.width > 0)
        grow(&image->levels[level], size);
    else
        image->levels[level] = size;
}

/* GL leaves the levels outside the base and the maximum alone, so no size is reduced here. */
void layer_image_add_mipmaps(layer_image *image)
{
    for (layer_size *level = image->levels; level < &image->levels[LAYER_MOST_LEVELS - 1]; level++)
        if (level->width > 0)
            grow(level + 1, (layer_size){level->width > 1 ? level->width / 2 : 1,
                                         level->height > 1 ? level->height / 2 : 1});
}
