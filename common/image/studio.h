/* The studio holds all that a tracker keeps for slb_draw_images. The first call creates it. */
#ifndef SLBI_STUDIO_H
#define SLBI_STUDIO_H

#include "common/draw/drawer.h"
#include "common/image/kinds.h"
#include "common/image/programs.h"
#include "common/image/vertices.h"

/* What has been found out about one image of a call. */
typedef struct slbi_entry {
    slb_rect bounds; /* empty if it is not drawn */
    uint32_t kind;
} slbi_entry;

typedef struct slbi_studio {
    unsigned unit;           /* the texture unit that images are bound to */
    unsigned clip_distances; /* how many the device has */
    int largest_viewport;
    slbi_image_programs programs;
    slbi_kinds kinds;
    slbi_vertices vertices;
    slbi_image_report report;

    /* These arrays have room for `capacity` images. The last three list the images of one tile. */
    size_t capacity;
    slbi_entry *entries;
    slb_item *items;
    unsigned *textures;
    uint32_t *indices;
} slbi_studio;

/* Returns the tracker's studio, with room for `count` images, or NULL if there is no memory. */
slbi_studio *slbi_studio_open(slb_tracker *tracker, size_t count);

#endif
