#include "layer/drawing/split.h"

#include "layer/drawing/instances.h"
#include "layer/drawing/pieces.h"
#include "layer/drawing/rounds.h"
#include "layer/driver/messages.h"

/* The work on one draw of a call. */
typedef struct splitter {
    layer_context *context;
    const layer_draw *draw;
    layer_sync *sync;
    GLsizei instance_count;
    uint64_t total; /* the primitives of all instances */
    layer_primitives primitives;
    bool has_places;
    layer_places places;
    layer_stretch stretch;
    bool is_instanced;
    layer_instances instances;
    layer_pieces pieces;
} splitter;

static void warn(const char *obstacle)
{
    layer_say_once("%s cannot be split: where it overlaps itself, blending is not coherent",
                   obstacle);
}

static void advance(splitter *work)
{
    layer_stretch_advance(&work->stretch, work->total, &work->primitives,
                          work->has_places ? &work->places : NULL);
}

static void sync_for(const splitter *work, const layer_round *round)
{
    work->sync(work->context, round->has_bounds ? &round->bounds : NULL);
}

/*
 * Draws one instance at a time. It overwrites the round's part of the order with the primitives'
 * numbers within their instance.
 */
static void draw_round(splitter *work, const layer_round *round)
{
    const size_t each = work->primitives.count;
    const uint64_t first = work->stretch.first;
    uint32_t *order = work->stretch.order;
    for (uint32_t start = round->start, end = start; start < round->end; start = end) {
        const uint64_t instance = (first + order[start]) / each;
        for (; end < round->end && first + order[end] - instance * each < each; end++)
            order[end] = (uint32_t)(first + order[end] - instance * each);
        if (work->is_instanced)
            layer_instances_choose(&work->instances, (GLsizei)instance);
        layer_pieces_draw(&work->pieces, order + start, end - start);
    }
}

static void draw_rounds(splitter *work)
{
    for (;;) {
        for (uint32_t start = 0; start < work->stretch.count;) {
            const layer_round round = layer_round_at(&work->stretch, start);
            sync_for(work, &round);
            draw_round(work, &round);
            start = round.end;
        }
        if (work->stretch.first + work->stretch.count == work->total)
            return;
        advance(work);
    }
}

/* Returns NULL after drawing all rounds, or else a phrase for why the draw cannot be split. */
static const char *draw_in_pieces(splitter *work)
{
    layer_context *context = work->context;
    if (context->pass.record.traits.counts_its_draws)
        return "a draw whose shaders read gl_PrimitiveID or gl_DrawID";
    const char *obstacle = work->is_instanced ? layer_instances_read(&work->instances, context,
                                                                     work->draw->base_instance)
                                              : NULL;
    if (obstacle)
        return obstacle;
    obstacle = layer_pieces_open(&work->pieces, context, &work->primitives);
    if (!obstacle)
        draw_rounds(work);
    layer_pieces_close(&work->pieces);
    if (work->is_instanced)
        layer_instances_restore(&work->instances);
    return obstacle;
}

/* Returns false, after one sync and with nothing drawn, if the caller must make the draw whole. */
static bool split_one(splitter *work, GLsizei which)
{
    const char *obstacle =
        layer_primitives_read(&work->primitives, work->context, work->draw, which);
    layer_round first = {.has_bounds = !obstacle};
    bool is_drawn = false;
    work->total = (uint64_t)work->primitives.count * (uint64_t)work->instance_count;
    if (!obstacle && work->total > 0) {
        work->has_places = layer_places_open(&work->places, work->context, &work->primitives,
                                             work->instance_count, work->draw->base_instance);
        if (layer_stretch_create(&work->stretch, work->total)) {
            work->stretch.skips_joints =
                !work->has_places && layer_joints_are_empty(work->context, work->primitives.shape);
            advance(work);
            first = layer_round_at(&work->stretch, 0);
            obstacle = first.end < work->total ? draw_in_pieces(work) : NULL;
            is_drawn = first.end < work->total && !obstacle;
        } else {
            obstacle = "a draw for which there is too little memory";
        }
        layer_stretch_release(&work->stretch);
        layer_places_close(&work->places);
    }
    if (obstacle)
        warn(obstacle);
    if (!is_drawn)
        sync_for(work, obstacle ? &(layer_round){.has_bounds = false} : &first);
    layer_primitives_release(&work->primitives);
    return is_drawn;
}

/* An invalid draw goes to the driver unchanged, so that it raises the error. */
static bool is_valid(const layer_device *device, const layer_draw *draw)
{
    if (draw->is_invalid || (draw->instances && *draw->instances < 0) || draw->draws <= 0 ||
        !draw->counts || (draw->base_vertices && !device->draw_with_base_vertex) ||
        (!draw->firsts && (!draw->indices || layer_index_size(draw->type) == 0)))
        return false;
    for (GLsizei i = 0; i < draw->draws; i++)
        if (draw->counts[i] < 0 ||
            (draw->firsts &&
             (draw->firsts[i] < 0 || draw->firsts[i] > INT32_MAX - draw->counts[i])))
            return false;
    return true;
}

static const char *obstacle_of(const layer_context *context, const layer_draw *draw)
{
    if (draw->mode == GL_PATCHES || draw->mode == GL_TRIANGLE_STRIP_ADJACENCY)
        return "a draw of patches, or of a triangle strip with adjacency,";
    if (draw->draws > 1 && context->pass.record.traits.counts_its_draws)
        return "a draw whose shaders read gl_PrimitiveID or gl_DrawID";
    return draw->obstacle;
}

bool layer_split(layer_context *context, const layer_draw *draw, layer_sync *sync)
{
    const char *obstacle = obstacle_of(context, draw);
    if (obstacle)
        warn(obstacle);
    if (obstacle || !layer_shape_of(draw->mode) || !is_valid(&context->device, draw)) {
        sync(context, NULL);
        return false;
    }
    splitter work = {context, draw, sync, .instance_count = draw->instances ? *draw->instances : 1};
    work.is_instanced = work.instance_count != 1 || draw->base_instance != 0;
    if (draw->draws == 1)
        return split_one(&work, 0);
    for (GLsizei which = 0; which < draw->draws; which++)
        if (!split_one(&work, which))
            layer_draw_whole(&context->device, &work.primitives);
    return true;
}
