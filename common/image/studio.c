#include "common/image/studio.h"

#include <stdlib.h>

enum {
    /* Past this many images, a run of one texture is drawn in parts. */
    MOST_IN_ONE_DRAW = 16384
};

static void release(slb_tracker *tracker, bool has_context)
{
    slbi_studio *studio = tracker->drawer->images.studio;
    if (has_context) {
        slbi_image_programs_delete(&studio->programs, tracker);
        slbi_vertices_delete(&studio->vertices, tracker);
    }
    free(studio->programs.all);
    free(studio->kinds.all);
    free(studio->items);
    free(studio);
    tracker->drawer->images.studio = NULL;
}

static void ask_limits(slbi_studio *studio, const slb_tracker *tracker)
{
    int sides[2] = {0};
    tracker->gl.GetIntegerv(GL_MAX_VIEWPORT_DIMS, sides);
    studio->largest_viewport = sides[0] < sides[1] ? sides[0] : sides[1];
    if (slbi_has(&tracker->caps, SLBI_CAP_CLIP_DISTANCES))
        studio->clip_distances = (unsigned)slbi_get_integer(&tracker->gl, GL_MAX_CLIP_DISTANCES);
    studio->unit = tracker->drawer->copies.units[0] == 0 ? 1 : 0;
}

static bool reserve(slbi_studio *studio, size_t count)
{
    const size_t each = sizeof(slb_item) + sizeof(slbi_entry) + sizeof(unsigned) + sizeof(uint32_t);
    if (count <= studio->capacity)
        return true;
    if (count > INT32_MAX / each / 2)
        return false;
    /* The spare room lets a later call have a few more images without a new allocation. */
    const size_t capacity = count + count / 2;
    const size_t vertices =
        SLBI_QUAD_VERTICES * (capacity < MOST_IN_ONE_DRAW ? capacity : MOST_IN_ONE_DRAW) +
        SLBI_MOST_VERTICES;
    slb_item *block = malloc(capacity * each + vertices * sizeof(slbi_vertex));
    if (!block)
        return false;
    free(studio->items);
    studio->capacity = capacity;
    /* The strictest alignment comes first. */
    studio->items = block;
    studio->entries = (slbi_entry *)(studio->items + capacity);
    studio->textures = (unsigned *)(studio->entries + capacity);
    studio->indices = (uint32_t *)(studio->textures + capacity);
    studio->vertices.staged = (slbi_vertex *)(studio->indices + capacity);
    studio->vertices.room = vertices;
    return true;
}

slbi_studio *slbi_studio_open(slb_tracker *tracker, size_t count)
{
    slbi_studio *studio = tracker->drawer->images.studio;
    if (!studio) {
        studio = calloc(1, sizeof *studio);
        if (!studio)
            return NULL;
        ask_limits(studio, tracker);
        tracker->drawer->images.studio = studio;
        tracker->drawer->images.release = release;
    }
    return reserve(studio, count) ? studio : NULL;
}
