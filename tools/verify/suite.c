#include "tools/verify/suite.h"

#include <stdlib.h>

#include "tools/io/memory.h"
#include "tools/verify/route_feature.h"

enum {
    FACTOR_COUNT = SLB_FACTOR_ONE_MINUS_CONSTANT_ALPHA + 1
};

typedef struct runner {
    suite *work;
    const device *target;
    group *current;
    canvas surface;
    slb_tracker *tracker;
    slb_route route; /* the one under test; SLB_ROUTE_BLEND when none is forced */
} runner;

static slb_state state_of(slb_factor source, slb_factor destination, slb_op op)
{
    slb_state state = {0};
    slb_state_set_blend(&state, SLB_ALL_TARGETS,
                        &(slb_blend){source, destination, source, destination, op, op});
    return state;
}

static uint64_t suspect_of(const runner *run, const slb_state *state)
{
    slb_blend blend;
    slb_state_get_blend(state, 0, &blend);
    if (run->route != SLB_ROUTE_BLEND)
        return route_feature_bit(run->route);
    if (run->surface.target_count > 1)
        return SLB_FEATURE_BIT(SLB_FEATURE_PER_TARGET_MASK) |
               SLB_FEATURE_BIT(SLB_FEATURE_PER_TARGET_BLEND);
    if (blend.op_rgb >= SLB_OP_MIN || blend.op_alpha >= SLB_OP_MIN)
        return SLB_FEATURE_BIT(SLB_FEATURE_MIN_MAX);
    if (blend.dst_rgb == SLB_FACTOR_SRC_ALPHA_SATURATE ||
        blend.dst_alpha == SLB_FACTOR_SRC_ALPHA_SATURATE)
        return SLB_FEATURE_BIT(SLB_FEATURE_SATURATE_DST);
    const bool constant =
        blend.src_rgb >= SLB_FACTOR_CONSTANT_COLOR || blend.dst_rgb >= SLB_FACTOR_CONSTANT_COLOR;
    return constant ? SLB_FEATURE_BIT(SLB_FEATURE_CONSTANT_COLOR) : 0;
}

static void record(runner *run, const slb_state *state, GLuint program)
{
    group *current = run->current;
    trial done = trial_run(&run->surface, run->tracker, state, program, NULL);
    current->failures += !done.passed;
    if (!done.passed) {
        current->suspects |= suspect_of(run, state);
        current->has_unavoidable |= suspect_of(run, state) == 0;
    }
    const bool is_worse =
        done.passed == current->worst.passed ? done.error >= current->worst.error : !done.passed;
    if (current->draws++ == 0 || is_worse) {
        trial_release(&current->worst);
        current->worst = done;
    } else {
        trial_release(&done);
    }
    if (run->work->on_draw)
        run->work->on_draw(current);
}

/* What the device does not claim is not held against it. */
static bool draw(runner *run, const slb_state *state)
{
    const slb_plan plan = slb_tracker_plan(run->tracker, state);
    if (plan.result & SLB_LOST_ANY || plan.route != run->route)
        return false;
    canvas_reset(&run->surface, run->tracker);
    record(run, state, 0);
    return true;
}

/* The sample has every factor on each side, for colour and for alpha. */
static void draw_factors(runner *run)
{
    for (slb_factor source = 0; (int)source < FACTOR_COUNT; source++) {
        for (slb_factor destination = 0; (int)destination < FACTOR_COUNT; destination++) {
            slb_state state = state_of(source, destination, SLB_OP_ADD);
            slb_state_set_constant(&state, (slb_color){0.8F, 0.2F, 0.6F, 0.4F});
            if (run->work->full || destination == (source + 4) % FACTOR_COUNT)
                draw(run, &state);
        }
    }
    slb_state separate = {0};
    slb_state_parse(&separate, "Blend SrcAlpha OneMinusSrcAlpha, Zero One", NULL);
    draw(run, &separate);
}

static void draw_operations(runner *run)
{
    for (slb_op op = 0; slb_op_name(op); op++) {
        slb_state state = state_of(SLB_FACTOR_SRC_ALPHA, SLB_FACTOR_ONE, op);
        if (draw(run, &state) && run->work->full) {
            record(run, &state, 0);
            slb_state_set_color_mask(&state, SLB_ALL_TARGETS, SLB_MASK_R | SLB_MASK_A);
            draw(run, &state);
        }
    }
    slb_state separate = {0};
    slb_state_parse(&separate, "Blend SrcAlpha One BlendOp RevSub, Max", NULL);
    draw(run, &separate);
}

static void draw_masks(runner *run)
{
    slb_state state = state_of(SLB_FACTOR_ONE, SLB_FACTOR_ONE, SLB_OP_ADD);
    for (unsigned mask = 0; mask <= SLB_MASK_RGBA; mask += run->work->full ? 1 : 3) {
        slb_state_set_color_mask(&state, SLB_ALL_TARGETS, mask);
        draw(run, &state);
    }
}

/* A device may have masks for each target, but not factors. */
static void draw_targets(runner *run)
{
    for (unsigned round = 0; round < (run->work->full ? 16 : 4); round++) {
        slb_state state = {0};
        for (unsigned target = 0; target < run->surface.target_count; target++) {
            const unsigned turn = round % 2 ? target + round : round;
            const slb_blend blend = {
                (slb_factor)(1 + turn % 8), (slb_factor)(turn * 3 % 8), SLB_FACTOR_ONE,
                (slb_factor)(turn % 7 + 1), (slb_op)(turn % 3),         SLB_OP_ADD};
            slb_state_set_blend(&state, (int)target, (target + round) % 4 == 1 ? NULL : &blend);
            slb_state_set_color_mask(&state, (int)target,
                                     SLB_MASK_RGBA - (target * 5 + round) % 15);
        }
        draw(run, &state);
    }
}

static void draw_coverage(runner *run)
{
    slb_state state = {0};
    slb_state_set_alpha_to_mask(&state, true);
    draw(run, &state);
    draw(run, &(slb_state){0});
}

/* One program stays bound, since changing it hides a stale equation on some drivers. */
static void draw_switches(runner *run)
{
    static const char *const ordinary[] = {"Blend Off", "Blend One One BlendOp Add, RevSub",
                                           "Blend SrcAlpha OneMinusSrcAlpha", "Blend 1 One One"};
    for (slb_op op = SLB_OP_MULTIPLY; slb_op_name(op); op += run->work->full ? 1 : 7) {
        const slb_state advanced = state_of(SLB_FACTOR_ONE, SLB_FACTOR_ONE, op);
        diagnostic ignored;
        run->route = slb_tracker_plan(run->tracker, &advanced).route;
        for (size_t i = 0;
             i < COUNT(ordinary) && run->route != SLB_ROUTE_BLEND && draw(run, &advanced); i++) {
            slb_state state = {0};
            slb_state_parse(&state, ordinary[i], NULL);
            canvas_reset(&run->surface, run->tracker);
            record(run, &state, canvas_program(&run->surface, run->tracker, &advanced, &ignored));
        }
    }
}

/* Forces a route by turning the others off, and Min and Max with them. */
static slb_tracker_desc desc_forcing(slb_route forced)
{
    if (forced == SLB_ROUTE_BLEND)
        return (slb_tracker_desc){0};
    slb_tracker_desc desc = {.on_unsupported = SLB_UNSUPPORTED_EMULATE,
                             .disable = SLB_FEATURE_BIT(SLB_FEATURE_MIN_MAX)};
    for (slb_route route = 0; slb_route_name(route); route++)
        desc.disable |= route == forced ? 0 : route_feature_bit(route);
    return desc;
}

static bool run_group(runner *run, const char *name, void (*draw_all)(runner *run), slb_route route,
                      slb_framebuffer framebuffer)
{
    suite *work = run->work;
    slb_tracker_desc desc = desc_forcing(route);
    desc.get_proc = work->get_proc;
    run->route = route;
    run->tracker = device_create_tracker(run->target, desc);
    if (!run->tracker)
        return false;
    group current = {.name = name, .side = work->full ? 128 : 32};
    run->current = &current;
    if (canvas_open(&run->surface,
                    &(canvas_desc){.framebuffer = framebuffer, .side = current.side})) {
        slb_tracker_set_framebuffer(run->tracker, &framebuffer);
        draw_all(run);
        slb_apply(run->tracker, &(slb_state){0});
        canvas_close(&run->surface);
    }
    run->current = NULL;
    slb_tracker_destroy(run->tracker);
    if (current.draws > 0) {
        work->groups = grow(work->groups, work->group_count, sizeof current);
        work->groups[work->group_count++] = current;
    }
    return true;
}

bool suite_run(suite *work, const device *target)
{
    const unsigned most = target->facts->max_draw_buffers;
    const slb_framebuffer plain = {0};
    const slb_framebuffer several = {.draw_buffers =
                                         most < SLB_MAX_TARGETS ? most : SLB_MAX_TARGETS};
    runner run = {.work = work, .target = target};
    bool ran = run_group(&run, "blend factors", draw_factors, SLB_ROUTE_BLEND, plain);
    for (slb_route route = 0; ran && slb_route_name(route); route++)
        ran = run_group(&run, route == SLB_ROUTE_BLEND ? "basic operations" : slb_route_name(route),
                        draw_operations, route, plain);
    ran = ran && run_group(&run, "masks", draw_masks, SLB_ROUTE_BLEND, plain) &&
          (most < 2 ||
           run_group(&run, "per-target states", draw_targets, SLB_ROUTE_BLEND, several)) &&
          run_group(&run, "alpha-to-coverage", draw_coverage, SLB_ROUTE_BLEND,
                    (slb_framebuffer){.samples = 4}) &&
          run_group(&run, "advanced switches", draw_switches, SLB_ROUTE_BLEND, plain);
    if (ran && work->group_count == 0) {
        diagnostic error;
        ran = diagnose(&error, "no-framebuffer",
                       "the driver gives no RGBA8 framebuffer object to draw into");
        diagnostic_print("slblend", &error, NULL);
    }
    return ran;
}

void suite_release(suite *work)
{
    for (size_t i = 0; i < work->group_count; i++)
        trial_release(&work->groups[i].worst);
    free(work->groups);
}
