#include "tools/verify/suite.h"

#include <stdlib.h>

#include "tools/io/memory.h"
#include "tools/verify/exercises.h"
#include "tools/verify/route_feature.h"

enum {
    /* The width of a 4K screen. A 16-bit float misses the centres of pixels from 1,024 on. */
    LONG_SIDE = 3840,
    SHORT_SIDE = 8
};

typedef enum shape {
    SQUARE,
    WIDE,
    TALL,
    ALL_BUFFERS,
    THREE_BUFFERS,
    MULTISAMPLED
} shape;

typedef enum scope {
    UNFORCED,      /* on the routes that the default policy takes */
    ROUTE_BY_NAME, /* on each route, in a group with the route's name */
    EVERY_ROUTE    /* on each route but plain blending, all in one group */
} scope;

/* In the order of the report. */
static const struct exercise {
    const char *name;
    void (*draw_all)(runner *run);
    scope scope;
    shape shape;
    bool is_beyond_shaderlab;
} exercises[] = {
    {"blend factors", exercise_factors, .scope = UNFORCED},
    {"basic operations", exercise_operations, .scope = ROUTE_BY_NAME},
    {"masks", exercise_masks, .scope = UNFORCED},
    {"per-target states", exercise_targets, .scope = UNFORCED, .shape = ALL_BUFFERS},
    {"alpha-to-coverage", exercise_coverage, .scope = UNFORCED, .shape = MULTISAMPLED},
    {"advanced switches", exercise_switches, .scope = UNFORCED},
    {"further modes", exercise_further_modes, .scope = EVERY_ROUTE, .is_beyond_shaderlab = true},
    {"one program", exercise_one_program, .scope = EVERY_ROUTE},
    {"straight alpha", exercise_straight_alpha, .scope = EVERY_ROUTE},
    {"faint sources", exercise_faint_sources, .scope = EVERY_ROUTE},
    {"wide target", exercise_far_pixels, .scope = EVERY_ROUTE, .shape = WIDE},
    {"tall target", exercise_far_pixels, .scope = EVERY_ROUTE, .shape = TALL},
    {"several buffers", exercise_several_buffers, .scope = EVERY_ROUTE, .shape = THREE_BUFFERS},
};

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

/* A driver may claim highp without having it, and slblend knows which do. */
bool suite_has_16_bits(const slb_facts *facts)
{
    slb_tracker *tracker = slb_tracker_create(
        &(slb_tracker_desc){.offline = facts, .on_unsupported = SLB_UNSUPPORTED_EMULATE}, NULL);
    slb_state by_shader = {0};
    slb_state_parse(&by_shader, "Blend One One BlendOp Divide", NULL);
    const bool is_coarse =
        tracker && slb_tracker_plan(tracker, &by_shader).result & SLB_INEXACT_PRECISION;
    slb_tracker_destroy(tracker);
    return is_coarse || !facts->fragment_highp;
}

static int long_side(void)
{
    GLint limits[3] = {0};
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &limits[0]);
    glGetIntegerv(GL_MAX_VIEWPORT_DIMS, &limits[1]);
    int side = LONG_SIDE;
    for (size_t i = 0; i < COUNT(limits); i++)
        side = limits[i] < side ? limits[i] : side;
    return side;
}

static canvas_desc canvas_for(const suite *work, shape form)
{
    const unsigned most = work->facts->max_draw_buffers;
    canvas_desc desc = {
        .side = work->full ? 128 : 32,
        .style = {.wraps_vertex = true, .is_mediump = work->has_16_bits, .fades = true}};
    if (form == WIDE || form == TALL) {
        desc.width = form == WIDE ? long_side() : SHORT_SIDE;
        desc.height = form == WIDE ? SHORT_SIDE : long_side();
    }
    const unsigned wanted = form == ALL_BUFFERS ? SLB_MAX_TARGETS : 3;
    if (form == ALL_BUFFERS || form == THREE_BUFFERS)
        desc.framebuffer.draw_buffers = most < wanted ? most : wanted;
    if (form == MULTISAMPLED)
        desc.framebuffer.samples = 4;
    return desc;
}

/* Groups are kept in order of rank. */
static group *group_for(suite *work, const struct exercise *what, slb_route route)
{
    const bool is_of_route = what->scope == ROUTE_BY_NAME && route != SLB_ROUTE_BLEND;
    const unsigned rank = (unsigned)(what - exercises) << 8 | (is_of_route ? route : 0);
    size_t at = 0;
    while (at < work->group_count && work->groups[at].rank < rank)
        at++;
    if (at < work->group_count && work->groups[at].rank == rank)
        return &work->groups[at];
    work->groups = grow(work->groups, work->group_count, sizeof(group));
    for (size_t i = work->group_count++; i > at; i--)
        work->groups[i] = work->groups[i - 1];
    work->groups[at] = (group){.name = is_of_route ? slb_route_name(route) : what->name,
                               .rank = rank,
                               .is_beyond_shaderlab = what->is_beyond_shaderlab};
    return &work->groups[at];
}

static void run_exercise(runner *run, const struct exercise *what, slb_route route)
{
    const canvas_desc desc = canvas_for(run->work, what->shape);
    const bool needs_several = what->shape == ALL_BUFFERS || what->shape == THREE_BUFFERS;
    if ((needs_several && desc.framebuffer.draw_buffers < 2) || !canvas_open(&run->paper, &desc))
        return;
    run->route = route;
    run->current = group_for(run->work, what, route);
    /* A tracker can read the framebuffer or be told of it, so some groups test each way. */
    if (what->scope != EVERY_ROUTE || !slb_tracker_read_framebuffer(run->tracker))
        slb_tracker_set_framebuffer(run->tracker, &desc.framebuffer);
    what->draw_all(run);
    slb_apply(run->tracker, &(slb_state){0});
    canvas_close(&run->paper);
}

static bool begin_route(suite *work, slb_route route)
{
    slb_tracker_desc desc = desc_forcing(route);
    desc.get_proc = work->get_proc;
    slb_error problem;
    slb_tracker *tracker = slb_tracker_create(&desc, &problem);
    if (!tracker) {
        work->error = diagnostic_from(&problem, SEVERITY_ERROR);
        return false;
    }
    work->run = allocate(sizeof *work->run);
    *work->run = (runner){.work = work, .tracker = tracker};
    return true;
}

static void end_route(suite *work)
{
    runner *run = work->run;
    for (size_t i = 0; i < COUNT(run->shared); i++)
        glDeleteProgram(run->shared[i]);
    slb_tracker_destroy(run->tracker);
    free(run);
    work->run = NULL;
}

static void drop_empty_groups(suite *work)
{
    size_t kept = 0;
    for (size_t i = 0; i < work->group_count; i++)
        if (work->groups[i].draws + work->groups[i].unjudged > 0)
            work->groups[kept++] = work->groups[i];
    work->group_count = kept;
}

unsigned suite_step_count(void)
{
    unsigned count = 0;
    for (slb_route route = 0; slb_route_name(route); route++)
        count += COUNT(exercises);
    return count;
}

bool suite_step(suite *work)
{
    const slb_route route = (slb_route)(work->steps_done / COUNT(exercises));
    const size_t index = work->steps_done % COUNT(exercises);
    if (work->steps_done == 0)
        work->has_16_bits = suite_has_16_bits(work->facts);
    if (index == 0 && !begin_route(work, route))
        return false;
    const scope left_out = route == SLB_ROUTE_BLEND ? EVERY_ROUTE : UNFORCED;
    if (exercises[index].scope != left_out)
        run_exercise(work->run, &exercises[index], route);
    drop_empty_groups(work);
    if (index + 1 == COUNT(exercises))
        end_route(work);
    if (++work->steps_done < suite_step_count())
        return true;
    if (work->group_count == 0)
        diagnose(&work->error, "no-framebuffer",
                 "the driver gives no RGBA8 framebuffer object to draw into");
    return false;
}

bool suite_passed(const suite *work)
{
    for (size_t i = 0; i < work->group_count; i++)
        if (work->groups[i].failures > 0)
            return false;
    return work->group_count > 0 && !work->error.id;
}

void suite_release(suite *work)
{
    if (work->run)
        end_route(work);
    for (size_t i = 0; i < work->group_count; i++)
        trial_release(&work->groups[i].worst);
    free(work->groups);
}
