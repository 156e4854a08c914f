#include "common/draw/batch.h"

#include <stdlib.h>

#include "common/base/rect.h"
#include "common/draw/batch_records.h"
#include "common/draw/drawer.h"
#include "common/draw/prepare.h"
#include "common/draw/reach.h"
#include "common/order/order.h"
#include "common/order/parts.h"
#include "common/tracker/send.h"

/* A group is the items that have the same state, program and texture. */
typedef struct group {
    const slb_state *state;
    unsigned program, texture;
    unsigned routes; /* SLBI_ROUTE_BITs */
    slbi_targets copied;
    bool is_ordinary, needs_sync;
} group;

typedef struct batch {
    slb_tracker *tracker;
    const slbi_batch *given;
    const slb_item *items;
    uint32_t count;
    slbi_batch_records records;
    bool feeds_back;

    /* These lie in the tracker's workspace. */
    slbi_piece *pieces;
    group *groups;
    uint32_t *order;
    void *scratch;

    uint32_t group_count;
    slbi_obstacle of_copy;
} batch;

static const slb_state *state_of(const slb_item *item)
{
    static const slb_state off;
    return item->state ? item->state : &off;
}

static size_t workspace_size(uint32_t count)
{
    return count * (sizeof(slbi_piece) + sizeof(group) + sizeof(uint32_t)) +
           slbi_order_scratch_size(count);
}

static bool reserve(batch *work)
{
    slbi_drawer *memory = work->tracker->drawer;
    if (memory->workspace_size < workspace_size(work->count)) {
        /* The spare room lets a later batch be a little larger without a new allocation. */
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

static void decide(slbi_draw *draw, batch *work, const group *of)
{
    draw->state = of->state;
    draw->framebuffer = slbi_batch_framebuffer(&work->records);
    draw->program = slbi_batch_program(&work->records, of->program, false);
    slbi_draw_decide(draw, work->tracker);
}

static unsigned texture_of(const batch *work, const slb_item *item)
{
    return work->given->textures ? work->given->textures[item - work->items] : 0;
}

static group group_of(batch *work, const slb_item *item)
{
    group found = {state_of(item), .program = item->program, .texture = texture_of(work, item)};
    slbi_draw draw;
    found.is_ordinary = slbi_is_taken_as_it_is(work->tracker, found.state);
    if (!found.is_ordinary) {
        slbi_lower(&draw.lowered, &work->tracker->setting, found.state);
        found.is_ordinary = slbi_is_ordinary(work->tracker, found.state, &draw.lowered);
    }
    if (found.is_ordinary)
        return found;
    decide(&draw, work, &found);
    found.routes = draw.lowered.routes;
    found.copied = draw.lowered.copied;
    found.needs_sync = slbi_routes_need_sync(&work->tracker->caps, found.routes);
    return found;
}

static bool belongs(const batch *work, const slb_item *item, const group *to)
{
    return item->program == to->program && texture_of(work, item) == to->texture &&
           (item->state == to->state || slb_state_equal(state_of(item), to->state));
}

/* `table` is an open hash table of 2 * count slots, each a group's number plus one. */
static uint32_t find_group(batch *work, const slb_item *item, uint32_t *table)
{
    const slb_state *state = state_of(item);
    const uint64_t key =
        state->internal.key & SLBI_KEY_PARTIAL ? slb_state_hash(state) : state->internal.key;
    const uint64_t names = (uint64_t)item->program << 8 ^ (uint64_t)texture_of(work, item) << 20;
    const uint64_t hash = (key ^ key >> 29 ^ names) * UINT64_C(0x9E3779B97F4A7C15) >> 32;
    const uint32_t slots = 2 * work->count;
    uint32_t slot = (uint32_t)(hash * slots >> 32);
    while (table[slot] != 0 && !belongs(work, item, &work->groups[table[slot] - 1]))
        slot = slot + 1 < slots ? slot + 1 : 0;
    if (table[slot] == 0) {
        work->groups[work->group_count++] = group_of(work, item);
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
        if (i == 0 || item->state != item[-1].state || item->program != item[-1].program ||
            texture_of(work, item) != texture_of(work, item - 1))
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
    const slb_rect extent = slbi_rect_cut(slbi_copyable_area(work->tracker, &(slbi_framebuffer){0}),
                                          (slb_rect){0, 0, UINT16_MAX, UINT16_MAX});
    for (uint32_t i = 0; i < work->count; i++) {
        const slb_rect seen = slbi_rect_cut(work->items[i].bounds, extent);
        work->pieces[i].box =
            (slbi_box){(uint16_t)seen.x, (uint16_t)seen.y, (uint16_t)(seen.x + seen.width),
                       (uint16_t)(seen.y + seen.height)};
    }
    slbi_order(work->pieces, work->count, work->order, work->scratch);
}

static void copy_parts(batch *work, slbi_targets targets, slbi_parts *parts)
{
    const slbi_framebuffer *framebuffer = slbi_batch_framebuffer(&work->records);
    const slb_rect there = slbi_cut_to_reach(work->tracker, framebuffer, parts->whole);
    const slbi_surroundings around = slbi_batch_surroundings(&work->records, SLBI_COPY_NEEDS);
    size_t kept = 0;
    slbi_parts_finish(parts);
    for (size_t i = 0; i < parts->count; i++) {
        parts->rects[kept] = slbi_rect_cut(parts->rects[i], there);
        kept += !slbi_rect_is_empty(parts->rects[kept]);
    }
    work->of_copy =
        slbi_copy_targets(work->tracker, framebuffer, &around, targets, parts->rects, kept);
}

/* Issues the copy and the barriers of the round that begins at `first`, and returns its end. */
static uint32_t begin_round(batch *work, uint32_t first)
{
    const uint32_t round = slbi_round_of(&work->pieces[work->order[first]]);
    slbi_parts parts = {0};
    unsigned routes = 0;
    slbi_targets copied = 0;
    uint32_t end = first;
    for (; end < work->count && slbi_round_of(&work->pieces[work->order[end]]) == round; end++) {
        const slbi_piece *piece = &work->pieces[work->order[end]];
        const group *of = &work->groups[piece->group];
        const slbi_box box = piece->box;
        if (round == 0)
            continue;
        routes |= of->routes;
        copied |= of->copied;
        if (of->copied)
            slbi_parts_add(&parts, (slb_rect){box.left, box.bottom, box.right - box.left,
                                              box.top - box.bottom});
    }
    slbi_draw_barriers(work->tracker, routes);
    if (copied)
        copy_parts(work, copied, &parts);
    return end;
}

/*
 * Makes the program current, since the callback may have changed it, or returns the obstacle.
 * glUseProgram is an error during transform feedback or after a failed link, even for the program
 * that is already current.
 */
static slbi_obstacle use_program(const batch *work, unsigned name, const slbi_program *known)
{
    const slb_tracker *tracker = work->tracker;
    const bool is_unlinked = known && known->is_unlinked && !known->is_stage;
    const bool may_feed_back =
        slbi_may_feed_back_unseen(tracker) && !slbi_is_told(tracker) && !work->given->around;
    if (!tracker->gl.UseProgram ||
        ((work->feeds_back || may_feed_back || is_unlinked) &&
         (unsigned)slbi_get_integer(&tracker->gl, GL_CURRENT_PROGRAM) == name))
        return SLBI_OBSTACLE_NONE;
    if (is_unlinked || (work->feeds_back && slbi_feeds_back(tracker)))
        return is_unlinked ? SLBI_OBSTACLE_NOT_LINKED : SLBI_OBSTACLE_FEEDBACK;
    if (may_feed_back)
        return slbi_try_program(tracker, name) ? SLBI_OBSTACLE_NONE : SLBI_OBSTACLE_FEEDBACK;
    tracker->gl.UseProgram(name);
    return SLBI_OBSTACLE_NONE;
}

static slb_result prepare_group(batch *work, const group *next)
{
    slb_tracker *tracker = work->tracker;
    const bool needs_record = !next->is_ordinary || slbi_minds_programs(tracker);
    const slbi_program *program =
        needs_record ? slbi_batch_program(&work->records, next->program, next->is_ordinary) : NULL;
    const slbi_obstacle obstacle = use_program(work, next->program, program);
    if (obstacle)
        return slbi_draw_refuse(tracker, next->state, obstacle);
    const slb_result applied = slb_apply(tracker, next->state);
    if (next->is_ordinary)
        return program ? slbi_draw_ordinary(tracker, program) : applied;
    slbi_draw draw;
    decide(&draw, work, next);
    const slbi_surroundings around =
        slbi_batch_surroundings(&work->records, slbi_draw_needs(&draw));
    return slbi_draw_finish(&draw, tracker, &around, work->of_copy);
}

static slb_result draw_round(batch *work, uint32_t first, uint32_t end)
{
    slb_result result = 0;
    while (first < end && !slbi_is_lost(work->tracker)) {
        const uint32_t number = work->pieces[work->order[first]].group;
        uint32_t run = 1;
        while (first + run < end && work->pieces[work->order[first + run]].group == number)
            run++;
        result |= prepare_group(work, &work->groups[number]);
        work->given->draw(work->given->user, &work->order[first], run);
        first += run;
    }
    return result;
}

static slb_result draw_one_by_one(batch *work)
{
    slb_result result = 0;
    for (size_t i = 0; i < work->given->count && !slbi_is_lost(work->tracker); i++) {
        const group alone = group_of(work, &work->items[i]);
        slbi_draw_barriers(work->tracker, alone.routes);
        if (alone.copied) {
            const slb_rect bounds = slbi_rect_cut(
                work->items[i].bounds,
                slbi_copyable_area(work->tracker, slbi_batch_framebuffer(&work->records)));
            copy_parts(work, alone.copied, &(slbi_parts){{bounds}, 1, bounds});
        }
        result |= prepare_group(work, &alone);
        work->given->draw(work->given->user, &(uint32_t){(uint32_t)i}, 1);
    }
    return result;
}

static slb_result draw_all(slb_tracker *tracker, const slbi_batch *given)
{
    batch work = {tracker, given, given->items, (uint32_t)given->count,
                  .records = {tracker, .batch = given}};
    /* Transform feedback records the order of the draws, so then none may change places. */
    work.feeds_back = slbi_batch_surroundings(&work.records, SLBI_NEEDS_FEEDBACK).feeds_back;
    if (work.feeds_back || given->count > SLBI_MOST_PIECES || !reserve(&work))
        return draw_one_by_one(&work);
    find_groups(&work);
    order_items(&work);
    slb_result result = 0;
    for (uint32_t first = 0, end; first < work.count && !slbi_is_lost(tracker); first = end) {
        end = begin_round(&work, first);
        result |= draw_round(&work, first, end);
    }
    return result;
}

slb_result slbi_draw_batch(slb_tracker *tracker, const slbi_batch *given)
{
    if (given->count == 0)
        return 0;
    const slb_result result = slbi_is_lost(tracker) ? 0 : draw_all(tracker, given);
    /* A browser may take the context away during any of the draws. */
    return slbi_is_lost(tracker) ? slbi_report_lost(tracker, state_of(given->items)) : result;
}

slb_result slb_draw_batch(slb_tracker *tracker, const slb_item *items, size_t count,
                          slb_draw_items *draw, void *user)
{
    return slbi_draw_batch(tracker, &(slbi_batch){items, count, draw, .user = user});
}
