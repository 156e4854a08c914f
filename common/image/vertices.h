/* Gets the vertices of images to GL, and puts the host's vertex arrays back. */
#ifndef SLBI_IMAGE_VERTICES_H
#define SLBI_IMAGE_VERTICES_H

#include "common/image/shader.h"
#include "common/image/shape.h"
#include "common/tracker/tracker.h"

typedef struct slbi_vertices {
    unsigned buffer, array; /* 0 until they are needed */
    slbi_vertex *staged;
    size_t count, room;
} slbi_vertices;

typedef struct slbi_host_attribute {
    int buffer, size, type, is_normalized, stride, divisor;
    void *pointer;
} slbi_host_attribute;

typedef struct slbi_host_arrays {
    unsigned buffer, array;
    /* Without vertex array objects, images borrow the host's attributes. */
    uint32_t enabled;
    slbi_host_attribute attributes[SLBI_IMAGE_ATTRIBUTES];
} slbi_host_arrays;

void slbi_vertices_begin(slbi_vertices *vertices, const slb_tracker *tracker,
                         slbi_host_arrays *host);
/* Draws the staged vertices, and empties the list. */
void slbi_vertices_draw(slbi_vertices *vertices, const slb_tracker *tracker);
void slbi_vertices_end(const slb_tracker *tracker, const slbi_host_arrays *host);

void slbi_vertices_delete(const slbi_vertices *vertices, const slb_tracker *tracker);

#endif
