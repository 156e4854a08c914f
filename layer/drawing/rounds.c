#include "layer/drawing/rounds.h"

#include <stdlib.h>

#include "common/order/box.h"

enum {
    LONGEST_STRETCH = 1 << 14
};

bool layer_stretch_create(layer_stretch *out, uint64_t total)
{
    const uint32_t room = total < LONGEST_STRETCH ? (uint32_t)total : LONGEST_STRETCH;
    *out = (layer_stretch){.room = room,
                           .pieces = malloc(room * sizeof *out->pieces),
                           .outlines = malloc(room * sizeof *out->outlines),
                           .order = malloc(room * sizeof *out->order),
                           .scratch = malloc(slbi_order_scratch_size(room))};
    return out->pieces && out->outlines && out->order && out->scratch;
}

void layer_stretch_release(layer_stretch *stretch)
{
    free(stretch->pieces);
    free(stretch->outlines);
    free(stretch->order);
    free(stretch->scratch);
}

/*
 * Gives each primitive a round of its own, in the application's order. A joint that draws nothing
 * shares the round of the primitive before it.
 */
static void order_blindly(layer_stretch *stretch, const layer_primitives *primitives)
{
    uint64_t round = 0;
    for (uint32_t i = 0; i < stretch->count; i++) {
        const layer_primitive primitive =
            primitives->list[(stretch->first + i) % primitives->count];
        round += !stretch->skips_joints || !layer_is_joint(primitives, primitive);
        stretch->pieces[i] = (slbi_piece){.rank = round << 2 * SLBI_RANK_BITS};
        stretch->order[i] = i;
    }
}

void layer_stretch_advance(layer_stretch *stretch, uint64_t total,
                           const layer_primitives *primitives, layer_places *places)
{
    stretch->first += stretch->count;
    const uint64_t left = total - stretch->first;
    stretch->count = left < stretch->room ? (uint32_t)left : stretch->room;
    stretch->has_places = places != NULL;
    if (!places) {
        order_blindly(stretch, primitives);
        return;
    }
    GLsizei instance = (GLsizei)(stretch->first / primitives->count);
    size_t number = (size_t)(stretch->first % primitives->count);
    for (uint32_t i = 0; i < stretch->count; i++) {
        const layer_primitive primitive = primitives->list[number];
        stretch->pieces[i] = (slbi_piece){.needs_sync = true};
        if (!layer_is_joint(primitives, primitive))
            stretch->pieces[i].box =
                layer_place_of(places, primitive, instance, &stretch->outlines[i]);
        if (++number == primitives->count) {
            number = 0;
            instance++;
        }
    }
    slbi_order_triangles(stretch->pieces, stretch->outlines, stretch->count, stretch->order,
                         stretch->scratch);
}

/*
 * A primitive that touches no pixel is in round 0. It is still drawn, with round 1, because the
 * application's queries count it.
 */
static uint32_t round_of(const layer_stretch *stretch, uint32_t place)
{
    const uint32_t round = slbi_round_of(&stretch->pieces[stretch->order[place]]);
    return round > 0 ? round : 1;
}

layer_round layer_round_at(const layer_stretch *stretch, uint32_t start)
{
    slbi_box all = {0};
    uint32_t end = start;
    for (; end < stretch->count && round_of(stretch, end) == round_of(stretch, start); end++) {
        const slbi_box box = stretch->pieces[stretch->order[end]].box;
        if (box.right)
            all = all.right ? slbi_boxes_joined(all, box) : box;
    }
    return (layer_round){start, end, stretch->has_places, slbi_rect_of(all)};
}
