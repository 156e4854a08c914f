#include "common/image/shape.h"

#include <math.h>

/* Doubles hold every sum and product of finite floats that is made here. */
typedef struct corner {
    double at[2], texel[2];
} corner;

typedef struct polygon {
    corner corners[SLBI_MOST_CORNERS];
    size_t count;
} polygon;

static double clamp(double value, double lowest, double highest)
{
    return value < lowest ? lowest : value > highest ? highest : value;
}

static void turn(corner corners[4], const slb_image *image)
{
    const double half[] = {image->place.width / 2.0, image->place.height / 2.0};
    const double centre[] = {image->place.x + half[0], image->place.y + half[1]};
    const double cosine = cos((double)image->rotation);
    const double sine = sin((double)image->rotation);
    for (int i = 0; i < 4; i++) {
        const double x = corners[i].at[0] - centre[0];
        const double y = corners[i].at[1] - centre[1];
        corners[i].at[0] = centre[0] + x * cosine - y * sine;
        corners[i].at[1] = centre[1] + x * sine + y * cosine;
    }
}

static void find_corners(corner out[4], const slb_image *image)
{
    const slb_box *place = &image->place;
    const bool is_whole = image->part.x == 0 && image->part.y == 0 && image->part.width == 0 &&
                          image->part.height == 0;
    const slb_box part = is_whole ? (slb_box){0, 0, 1, 1} : image->part;
    const double x[] = {place->x, (double)place->x + place->width};
    const double y[] = {place->y, (double)place->y + place->height};
    const double u[] = {part.x, (double)part.x + part.width};
    const double v[] = {part.y, (double)part.y + part.height};
    out[0] = (corner){{x[0], y[0]}, {u[image->flip_x], v[image->flip_y]}};
    out[1] = (corner){{x[1], y[0]}, {u[!image->flip_x], v[image->flip_y]}};
    out[2] = (corner){{x[1], y[1]}, {u[!image->flip_x], v[!image->flip_y]}};
    out[3] = (corner){{x[0], y[1]}, {u[image->flip_x], v[!image->flip_y]}};
    if (image->rotation != 0)
        turn(out, image);
}

/* Finds the range of whole pixels that the corners span along an axis, within `first` to `end`. */
static void find_span(int out[2], const corner corners[4], int axis, int first, int end)
{
    double lowest = corners[0].at[axis];
    double highest = lowest;
    for (int i = 1; i < 4; i++) {
        lowest = corners[i].at[axis] < lowest ? corners[i].at[axis] : lowest;
        highest = corners[i].at[axis] > highest ? corners[i].at[axis] : highest;
    }
    highest = clamp(highest, first, end);
    out[0] = (int)clamp(lowest, first, end);
    out[1] = (int)highest + ((int)highest < highest);
}

slb_rect slbi_shape_bounds(const slb_image *image, slb_rect limit)
{
    corner corners[4];
    int x[2];
    int y[2];
    find_corners(corners, image);
    find_span(x, corners, 0, limit.x, limit.x + limit.width);
    find_span(y, corners, 1, limit.y, limit.y + limit.height);
    return (slb_rect){x[0], y[0], x[1] - x[0], y[1] - y[0]};
}

/*
 * Returns the point where the line from `a` to `b` crosses the edge. It is measured from the nearer
 * corner, since a distant corner would cost precision.
 */
static corner crossing(const corner *a, const corner *b, int axis, double edge)
{
    const bool a_is_nearer = fabs(a->at[axis] - edge) < fabs(b->at[axis] - edge);
    const corner *from = a_is_nearer ? a : b;
    const corner *to = a_is_nearer ? b : a;
    const double share = (edge - from->at[axis]) / (to->at[axis] - from->at[axis]);
    corner found;
    for (int i = 0; i < 2; i++) {
        found.at[i] = from->at[i] + share * (to->at[i] - from->at[i]);
        found.texel[i] = from->texel[i] + share * (to->texel[i] - from->texel[i]);
    }
    found.at[axis] = edge;
    return found;
}

/*
 * Clips the polygon. It keeps coordinates above `edge` if `side` is 1, and below it if `side` is
 * -1.
 */
static void cut(polygon *shape, int axis, double edge, double side)
{
    const polygon whole = *shape;
    shape->count = 0;
    for (size_t i = 0; i < whole.count; i++) {
        const corner *a = &whole.corners[i];
        const corner *b = &whole.corners[(i + 1) % whole.count];
        const bool keeps_a = (a->at[axis] - edge) * side >= 0;
        const bool keeps_b = (b->at[axis] - edge) * side >= 0;
        /* Rounding can bend a sliver, so that it crosses an edge more than twice. */
        if (keeps_a && shape->count < SLBI_MOST_CORNERS)
            shape->corners[shape->count++] = *a;
        if (keeps_a != keeps_b && shape->count < SLBI_MOST_CORNERS)
            shape->corners[shape->count++] = crossing(a, b, axis, edge);
    }
}

static void cut_to(polygon *shape, const slb_rect *area)
{
    const double first[] = {area->x, area->y};
    const double end[] = {area->x + area->width, area->y + area->height};
    bool is_inside = true;
    for (size_t i = 0; i < shape->count; i++)
        for (int axis = 0; axis < 2; axis++)
            is_inside &= shape->corners[i].at[axis] >= first[axis] &&
                         shape->corners[i].at[axis] <= end[axis];
    for (int axis = 0; axis < 2 && !is_inside; axis++) {
        cut(shape, axis, first[axis], 1);
        cut(shape, axis, end[axis], -1);
    }
}

/*
 * Whether a triangle is thinner along an axis than any rasterizer resolves. Such triangles are left
 * out, since llvmpipe drops a whole draw of three triangles if the last is flat.
 */
static bool is_flat(const corner *a, const corner *b, const corner *c)
{
    const double thinnest = 1.0 / 512;
    for (int axis = 0; axis < 2; axis++)
        if (fabs(a->at[axis] - b->at[axis]) < thinnest &&
            fabs(a->at[axis] - c->at[axis]) < thinnest)
            return true;
    return false;
}

size_t slbi_shape_write(slbi_vertex out[SLBI_MOST_VERTICES], const slb_image *image,
                        const slbi_tile *tile, slb_color tint)
{
    const slb_rect *viewport = &tile->viewport;
    const double scale = 2.0 / viewport->width;
    const double up = tile->flips_clip_space ? -1 : 1;
    polygon shape;
    slbi_vertex fan[SLBI_MOST_CORNERS];
    size_t count = 0;
    shape.count = 4;
    find_corners(shape.corners, image);
    cut_to(&shape, viewport);
    for (size_t i = 0; i < shape.count; i++) {
        const corner *next = &shape.corners[i];
        fan[i] = (slbi_vertex){(float)((next->at[0] - viewport->x) * scale - 1),
                               (float)(((next->at[1] - viewport->y) * scale - 1) * up),
                               (float)next->texel[0], (float)next->texel[1], tint};
        if (i < 2 || is_flat(shape.corners, next - 1, next))
            continue;
        out[count++] = fan[0];
        out[count++] = fan[i - 1];
        out[count++] = fan[i];
    }
    return count;
}
