#include "layer/drawing/places.h"

static const slbi_box EVERYWHERE = {0, 0, UINT16_MAX, UINT16_MAX};

static bool is_polygon(const layer_shape *shape)
{
    return shape->list_mode >= GL_TRIANGLES && shape->list_mode <= GL_QUAD_STRIP;
}

static bool fills_exactly(const layer_device *device)
{
    GLint modes[2] = {GL_FILL, GL_FILL};
    if (device->vertex.has[LAYER_POLYGON_MODE])
        DRIVER(glGetIntegerv)(GL_POLYGON_MODE, modes);
    return modes[0] == GL_FILL && modes[1] == GL_FILL &&
           (device->is_es || !DRIVER(glIsEnabled)(GL_POLYGON_SMOOTH));
}

/* Returns false if GL's state lets a primitive cover pixels that its corners do not predict. */
static bool read_reach(float *reach, const layer_device *device, const layer_shape *shape)
{
    const bool *has = device->vertex.has;
    if ((has[LAYER_CONSERVATIVE_NV] && DRIVER(glIsEnabled)(GL_CONSERVATIVE_RASTERIZATION_NV)) ||
        (has[LAYER_CONSERVATIVE_INTEL] && DRIVER(glIsEnabled)(GL_CONSERVATIVE_RASTERIZATION_INTEL)))
        return false;
    if (is_polygon(shape)) {
        *reach = layer_get_integer(GL_SAMPLE_BUFFERS) > 0 ? 0.5F : 0;
        return fills_exactly(device);
    }
    /* GL may round a width up, and lets a line stray by a pixel. */
    GLfloat width = 0;
    if (shape->list_mode == GL_LINES)
        DRIVER(glGetFloatv)(GL_LINE_WIDTH, &width);
    *reach = width + 2;
    return shape->list_mode == GL_LINES ||
           (shape->list_mode == GL_POINTS &&
            (device->is_es || DRIVER(glIsEnabled)(GL_PROGRAM_POINT_SIZE)));
}

/* Clamps `place`. The cast rounds down, since the result is not negative. */
static uint16_t held_between(double place, uint16_t least, uint16_t most)
{
    return place <= least ? least : place >= most ? most : (uint16_t)place;
}

static void read_viewport(layer_places *out, const layer_device *device)
{
    GLfloat view[4] = {0};
    DRIVER(glGetFloatv)(GL_VIEWPORT, view);
    for (int axis = 0; axis < 2; axis++) {
        out->scale[axis] = view[axis + 2] / 2.0;
        out->centre[axis] = view[axis] + out->scale[axis];
    }
    if (device->vertex.has[LAYER_CLIP_CONTROL] &&
        layer_get_integer(GL_CLIP_ORIGIN) == GL_UPPER_LEFT)
        out->scale[1] = -out->scale[1];
    /* The rasteriser snaps a corner to its grid. Clipping and the viewport add more rounding. */
    const GLint bits = layer_get_integer(GL_SUBPIXEL_BITS);
    out->snapping = ldexpf(2, bits < 4   ? -4
                              : bits > 8 ? -8
                                         : -bits) +
                    0x1p-20F * (fabsf(view[0]) + fabsf(view[1]) + view[2] + view[3]);
    /* Wide lines and large points reach past the viewport. */
    out->limit =
        !is_polygon(out->primitives->shape)
            ? EVERYWHERE
            : (slbi_box){held_between(view[0], 0, UINT16_MAX), held_between(view[1], 0, UINT16_MAX),
                         held_between(ceilf(view[0] + view[2]), 0, UINT16_MAX),
                         held_between(ceilf(view[1] + view[3]), 0, UINT16_MAX)};
}

bool layer_places_open(layer_places *out, layer_context *context,
                       const layer_primitives *primitives, GLsizei instances, GLuint base_instance)
{
    *out = (layer_places){.primitives = primitives};
    if (!layer_vertices_open(&out->vertices, context, primitives, instances, base_instance) ||
        !read_reach(&out->reach, &context->device, primitives->shape))
        return false;
    read_viewport(out, &context->device);
    return true;
}

bool layer_joints_are_empty(const layer_context *context, const layer_shape *shape)
{
    const layer_record *record = &context->pass.record;
    float reach = 0;
    return !record->linked.is_stage && record->vertex && record->vertex->text &&
           read_reach(&reach, &context->device, shape);
}

void layer_places_close(layer_places *places)
{
    layer_vertices_close(&places->vertices);
}

/* Sets `*middle` to a window coordinate, and returns how far off the true one may be. */
static double project(const layer_places *places, int axis, layer_interval clip, layer_interval w,
                      float *middle)
{
    const double low = clip.low / (clip.low < 0 ? w.low : w.high);
    const double high = clip.high / (clip.high < 0 ? w.high : w.low);
    const double place = (low + high) / 2 * places->scale[axis] + places->centre[axis];
    /* A corner behind the eye, or one that is unknown, may put the primitive anywhere. */
    if (!(w.low > 0 && fabs(place) < 0x1p40 && high - low < 0x1p20))
        return INFINITY;
    *middle = (float)place;
    return (high - low) / 2 * fabs(places->scale[axis]) + fabs(place) * 0x1p-20;
}

static const layer_placed *place_vertex(layer_places *places, GLuint index, GLsizei instance)
{
    const uint64_t key = ((uint64_t)instance << 32 | index) + 1;
    layer_placed *placed = &places->recent[index % SLBI_COUNT(places->recent)];
    if (placed->key == key)
        return placed;
    layer_interval clip[LAYER_OUTPUT_COUNT];
    slbi_corner corner = {.identity =
                              layer_vertex_compute(&places->vertices, index, instance, clip)};
    const double across = project(places, 0, clip[LAYER_X], clip[LAYER_W], &corner.x);
    const double up = project(places, 1, clip[LAYER_Y], clip[LAYER_W], &corner.y);
    corner.slack = (float)(across > up ? across : up) + places->snapping;
    const layer_interval size = clip[LAYER_POINT_SIZE];
    *placed =
        (layer_placed){key, corner, layer_is_known(size) ? fabsf((float)size.high) : INFINITY};
    return placed;
}

slbi_box layer_place_of(layer_places *places, layer_primitive primitive, GLsizei instance,
                        slbi_triangle *outline)
{
    static const slbi_corner anywhere = {.slack = INFINITY};
    const layer_shape *shape = places->primitives->shape;
    const slbi_box limit = places->limit;
    GLuint indices[LAYER_MOST_CORNERS];
    double low[2] = {INFINITY, INFINITY};
    double high[2] = {-INFINITY, -INFINITY};
    *outline = (slbi_triangle){{anywhere, anywhere, anywhere},
                               .covers_centres = shape->size == 3 && places->reach == 0};
    layer_indices_of(places->primitives, primitive, indices);
    for (GLsizei i = 0; i < shape->size; i++) {
        const layer_placed *placed = place_vertex(places, indices[i], instance);
        const double at[2] = {placed->corner.x, placed->corner.y};
        const double reach =
            placed->corner.slack + places->reach + (shape->size == 1 ? placed->point_size / 2 : 0);
        for (int axis = 0; axis < 2; axis++) {
            low[axis] = at[axis] - reach < low[axis] ? at[axis] - reach : low[axis];
            high[axis] = at[axis] + reach > high[axis] ? at[axis] + reach : high[axis];
        }
        if (shape->size == 3)
            outline->corners[i] = placed->corner;
    }
    /* The box holds the pixels whose centres lie between `low` and `high`. */
    const slbi_box box = {held_between(low[0] + 0.5, limit.left, limit.right),
                          held_between(low[1] + 0.5, limit.bottom, limit.top),
                          held_between(high[0] + 0.5, limit.left, limit.right),
                          held_between(high[1] + 0.5, limit.bottom, limit.top)};
    const slbi_corner *corners = outline->corners;
    const bool is_joint =
        shape->size == 3 && isfinite(high[0]) &&
        (corners[0].identity == corners[1].identity || corners[1].identity == corners[2].identity ||
         corners[0].identity == corners[2].identity);
    return box.left < box.right && box.bottom < box.top && !is_joint ? box : (slbi_box){0};
}
