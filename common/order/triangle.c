#include "common/order/triangle.h"

#include <math.h>

enum {
    MOST_CENTRES = 256
};

/* The difference of two corners. */
typedef struct offset {
    double x, y, slack;
} offset;

static offset between(const slbi_corner *from, const slbi_corner *to)
{
    return (offset){(double)to->x - from->x, (double)to->y - from->y,
                    (double)to->slack + from->slack};
}

/* Returns 1 if `off` surely points to the left of `along`, -1 if surely to the right, or else 0. */
static int side_of(offset along, offset off)
{
    const double area = along.x * off.y - along.y * off.x;
    const double doubt = (fabs(along.x) + fabs(along.y)) * off.slack +
                         (fabs(off.x) + fabs(off.y) + 2 * off.slack) * along.slack;
    return (area > doubt) - (area < -doubt);
}

/*
 * Whether each corner of the triangle is `first` or `second`, or lies on this side of the line that
 * runs through `first` in the direction `along`.
 */
static bool lies_beside(const slbi_triangle *triangle, const slbi_corner *first,
                        const slbi_corner *second, offset along, int side)
{
    for (const slbi_corner *at = triangle->corners; at < triangle->corners + 3; at++)
        if (at->identity != first->identity && at->identity != second->identity &&
            side_of(along, between(first, at)) != side)
            return false;
    return true;
}

/* A triangle lies between each edge and the parallel line through the opposite corner. */
static bool edge_separates(const slbi_triangle *own, int edge, const slbi_triangle *other)
{
    const slbi_corner *from = &own->corners[edge];
    const slbi_corner *to = &own->corners[(edge + 1) % 3];
    const slbi_corner *apex = &own->corners[(edge + 2) % 3];
    const offset along = between(from, to);
    const int inside = side_of(along, between(from, apex));
    return inside != 0 && (lies_beside(other, from, to, along, -inside) ||
                           lies_beside(other, apex, apex, along, inside));
}

/* A point outside lies to the left of one edge and to the right of another. */
static bool may_cover(const slbi_triangle *triangle, const slbi_corner *point)
{
    bool is_on_side[3] = {false};
    for (int edge = 0; edge < 3; edge++) {
        const slbi_corner *from = &triangle->corners[edge];
        const offset along = between(from, &triangle->corners[(edge + 1) % 3]);
        is_on_side[1 + side_of(along, between(from, point))] = true;
    }
    return !is_on_side[0] || !is_on_side[2];
}

static bool may_share_centre(const slbi_triangle *a, const slbi_triangle *b, slb_rect within)
{
    for (int y = within.y; y < within.y + within.height; y++) {
        for (int x = within.x; x < within.x + within.width; x++) {
            const slbi_corner centre = {.x = (float)x + 0.5F, .y = (float)y + 0.5F};
            if (may_cover(a, &centre) && may_cover(b, &centre))
                return true;
        }
    }
    return false;
}

bool slbi_triangles_are_apart(const slbi_triangle *a, const slbi_triangle *b, slb_rect within)
{
    for (int edge = 0; edge < 3; edge++)
        if (edge_separates(a, edge, b) || edge_separates(b, edge, a))
            return true;
    return a->covers_centres && b->covers_centres &&
           (int64_t)within.width * within.height <= MOST_CENTRES && !may_share_centre(a, b, within);
}
