/* Tells whether two triangles can cover the same sample, where their corners are inexact. Pure. */
#ifndef SLBI_TRIANGLE_H
#define SLBI_TRIANGLE_H

#include "common/base/base.h"

typedef struct slbi_corner {
    float x, y;
    float slack;       /* the true corner is no further away along either axis; may be infinite */
    uint64_t identity; /* corners with equal identities are exactly the same point */
} slbi_corner;

typedef struct slbi_triangle {
    slbi_corner corners[3];
    bool covers_centres; /* a pixel has one sample, at its centre */
} slbi_triangle;

/*
 * Returns true only if the triangles surely share no sample. A shared edge or corner is no overlap,
 * since GL gives a sample on it to at most one triangle. `within` must hold all pixels that both
 * may touch.
 */
bool slbi_triangles_are_apart(const slbi_triangle *a, const slbi_triangle *b, slb_rect within);

#endif
