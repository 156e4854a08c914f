/* Groups a batch's items by state and program, has them ordered, and draws them round by round. */
#include <stdlib.h>

#include "common/base/rect.h"
#include "common/draw/copy.h"
#include "common/draw/extent.h"
#include "common/draw/prepare.h"
#include "common/order/order.h"
#include "common/order/parts.h"

typedef struct group {
    const slb_state *state;
    unsigned program;
    slb_route route;
    bool needs_sync;
} group;

typedef struct batch {
    slb_tracker *tracker;
    const slb_item *items;
    uint32_t count;
    slb_draw_items *draw;
    void *user;

    /* These lie in the tracker's workspace. */
    slbi_piece *pieces;
    group *groups;
    uint32_t *order;
    void *scratch;

    uint32_t group_count;
    slbi_framebuffer surface;
    bool has_surface;
    const group *last_drawn;
    slbi_obstacle of_copy;
} batch;

static const slb_state *state_of(const slb_item *item)
{
    static const slb_state off;
    return item->state ? item->state : &off;
}

static void use_program(const slb_tracker *tracker, unsigned program)
{
    if (tracker->gl.UseProgram)
        tracker->gl.UseProgram(program);
}

static slb_result draw_one_by_one(slb_tracker *tracker, const slb_item *items, size_t count,
                                  slb_draw_items *draw, void *user)
{
    slb_result result = 0;
    for (size_t i = 0; i < count; i++) {
        slb_apply(tracker, state_of(&items[i]));
        use_program(tracker, items[i].program);
        result |= slb_prepare_draw(tracker, items[i].program, &items[i].bounds);
        draw(user, &(uint32_t){(uint32_t)i}, 1);
    }
    return result;
}

static size_t workspace_size(uint32_t count)
{
    return count * (sizeof(slbi_piece) + sizeof(group) + sizeof(uint32_t)) +
           slbi_order_scratch_size(count);
}

static bool reserve(batch *work)
{
    slbi_draw_memory *memory = &work->tracker->draw;
    if (memory->workspace_size < workspace_size(work->count)) {
        /* With room to spare, so that a frame that swells a little allocates nothing. */
        const size_t size = workspace_size(work->count + work->count / 2);
        free(memory->workspace);
        memory->workspace = malloc(size);
        memory->workspace_size = memory->workspace ? size : 0;
    }
    if (!memory->workspace)
        return false;
    /* The strictest alignment comes first. */
    work->pieces = memory->workspace;
    work->scratch = work->pieces + work->count;
    work->groups = (group *)((char *)work->scratch + slbi_order_scratch_size(work->count));
    work->order = (uint32_t *)(work->groups + work->count);
    return true;
}

static slbi_draw decide(batch *work, const group *of, slbi_linked program)
{
    if (!work->has_surface)
        work->surface = slbi_draw_framebuffer(work->tracker);
    work->has_surface = true;
    slbi_draw draw = {.state = of->state, .surface = &work->surface, .program = program};
    slbi_draw_decide(&draw, work->tracker);
    return draw;
}

static void add_group(batch *work, const slb_item *item)
{
    group *added = &work->groups[work->group_count++];
    *added = (group){state_of(item), item->program, SLB_ROUTE_BLEND, .needs_sync = false};
    if (added->state->internal.key & (SLBI_KEY_DEMANDING | SLBI_KEY_MIN_MAX))
        added->route =
            decide(work, added, slbi_linked_named(work->tracker, item->program)).lowered.route;
    added->needs_sync = !slbi_route_is_coherent(&work->tracker->caps, added->route);
}

static bool belongs(const slb_item *item, const group *to)
{
    return item->program == to->program &&
           (item->state == to->state || slb_state_equal(state_of(item), to->state));
}

/* `table` is an open hash table of 2 * count slots, each a group's number plus one. */
static uint32_t find_group(batch *work, const slb_item *item, uint32_t *table)
{
    const slb_state *state = state_of(item);
    const uint64_t key =
        state->internal.key & SLBI_KEY_PARTIAL ? slb_state_hash(state) : state->internal.key;
    const uint64_t hash =
        (key ^ key >> 29 ^ (uint64_t)item->program << 8) * UINT64_C(0x9E3779B97F4A7C15) >> 32;
    const uint32_t slots = 2 * work->count;
    uint32_t slot = (uint32_t)(hash * slots >> 32);
    while (table[slot] != 0 && !belongs(item, &work->groups[table[slot] - 1]))
        slot = slot + 1 < slots ? slot + 1 : 0;
    if (table[slot] == 0) {
        add_group(work, item);
        table[slot] = work->group_count;
    }
    return table[slot] - 1;
}

static void find_groups(batch *work)
{
    uint32_t *table = memset(work->scratch, 0, 2 * sizeof *table * work->count);
    uint32_t number = 0;
    for (uint32_t i = 0; i < work->count; i++) {
        const slb_item *item = &work->items[i];
        if (i == 0 || item->state != item[-1].state || item->program != item[-1].program)
            number = find_group(work, item, table);
        work->pieces[i] =
            (slbi_piece){.group = number, .needs_sync = work->groups[number].needs_sync};
    }
}

static void order_items(batch *work)
{
    if (work->group_count == 1 && !work->groups[0].needs_sync) {
        for (uint32_t i = 0; i < work->count; i++)
            work->order[i] = i;
        return;
    }
    const slb_rect extent =
        slbi_rect_cut(slbi_widest_extent(work->tracker), (slb_rect){0, 0, UINT16_MAX, UINT16_MAX});
    for (uint32_t i = 0; i < work->count; i++) {
        const slb_rect seen = slbi_rect_cut(work->items[i].bounds, extent);
        work->pieces[i].box =
            (slbi_box){(uint16_t)seen.x, (uint16_t)seen.y, (uint16_t)(seen.x + seen.width),
                       (uint16_t)(seen.y + seen.height)};
    }
    slbi_order(work->pieces, work->count, work->order, work->scratch);
}

static void copy_round(batch *work, slbi_parts *parts)
{
    const slb_rect there = slbi_cut_to_surface(work->tracker, &work->surface, parts->whole);
    size_t kept = 0;
    slbi_parts_finish(parts);
    for (size_t i = 0; i < parts->count; i++) {
        parts->rects[kept] = slbi_rect_cut(parts->rects[i], there);
        kept += !slbi_rect_is_empty(parts->rects[kept]);
    }
    work->of_copy = slbi_copy_destination(work->tracker, &work->surface, parts->rects, kept);
}

/* Issues the copy and the barriers of the round that begins at `first`, and returns its end. */
static uint32_t begin_round(batch *work, uint32_t first)
{
    const uint32_t round = slbi_round_of(&work->pieces[work->order[first]]);
    slbi_parts parts = {0};
    unsigned routes = 0;
    uint32_t end = first;
    for (; end < work->count && slbi_round_of(&work->pieces[work->order[end]]) == round; end++) {
        const slbi_piece *piece = &work->pieces[work->order[end]];
        const slb_route route = work->groups[piece->group].route;
        const slbi_box box = piece->box;
        routes |= round > 0 ? SLBI_ROUTE_BIT(route) : 0;
        if (round > 0 && route == SLB_ROUTE_COPY)
            slbi_parts_add(&parts, (slb_rect){box.left, box.bottom, box.right - box.left,
                                              box.top - box.bottom});
    }
    for (slb_route route = 0; routes >> route != 0; route++)
        if (routes & SLBI_ROUTE_BIT(route))
            slbi_draw_barrier(work->tracker, route);
    if (parts.count > 0)
        copy_round(work, &parts);
    return end;
}

static slb_result prepare_group(batch *work, const group *next)
{
    slb_tracker *tracker = work->tracker;
    slb_apply(tracker, next->state);
    if (!work->last_drawn || work->last_drawn->program != next->program)
        use_program(tracker, next->program);
    work->last_drawn = next;
    if (tracker->route == SLB_ROUTE_BLEND)
        return slbi_draw_ordinary(tracker, next->program);
    slbi_draw draw = decide(work, next, slbi_linked_named(tracker, next->program));
    return slbi_draw_finish(&draw, tracker, work->of_copy);
}

static slb_result draw_round(batch *work, uint32_t first, uint32_t end)
{
    slb_result result = 0;
    while (first < end) {
        const uint32_t number = work->pieces[work->order[first]].group;
        uint32_t run = 1;
        while (first + run < end && work->pieces[work->order[first + run]].group == number)
            run++;
        result |= prepare_group(work, &work->groups[number]);
        work->draw(work->user, &work->order[first], run);
        first += run;
    }
    return result;
}

slb_result slb_draw_batch(slb_tracker *tracker, const slb_item *items, size_t count,
                          slb_draw_items *draw, void *user)
{
    batch work = {tracker, items, (uint32_t)count, draw, .user = user};
    if (count == 0 || count > SLBI_MOST_PIECES || !reserve(&work))
        return draw_one_by_one(tracker, items, count, draw, user);
    find_groups(&work);
    order_items(&work);
    slb_result result = 0;
    for (uint32_t first = 0, end; first < work.count; first = end) {
        end = begin_round(&work, first);
        result |= draw_round(&work, first, end);
    }
    return result;
}
