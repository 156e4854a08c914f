/*
 * slb_apply goes by the description, and knows no program. Here both are looked at, and the state
 * is lowered again for what is really there. That seldom changes a call.
 */
#include "common/draw/prepare.h"

#include "common/base/rect.h"
#include "common/draw/copy.h"
#include "common/draw/extent.h"
#include "common/draw/framebuffer.h"
#include "common/draw/later_stages.h"
#include "common/draw/uniforms.h"
#include "common/lowering/task.h"
#include "common/tracker/send.h"
#include "common/tracker/update.h"

enum {
    /* Up to here, a 16-bit float holds the centre of every pixel. */
    LAST_COARSE_PLACE = 1024
};

static unsigned *idle_slot(slb_tracker *tracker, unsigned program)
{
    return &tracker->draw.believed.idle[program % SLBI_COUNT(tracker->draw.believed.idle)];
}

static void judge_length(slbi_verdict *verdict, const slb_tracker *tracker,
                         const slbi_linked *program)
{
    if (program->is_wrapped && program->recipe.flags & SLBI_TOO_LONG)
        slbi_verdict_blame_driver(verdict, SLBI_LOSS_PROGRAM,
                                  slbi_quirks_with(tracker->caps.quirks, SLBI_LIMITS_LENGTH));
}

slb_result slbi_draw_ordinary(slb_tracker *tracker, unsigned program)
{
    if (!tracker->draw.has_wrapped || (program != 0 && *idle_slot(tracker, program) == program))
        return tracker->result;
    slbi_linked used = slbi_linked_in_use(tracker, program);
    if (used.name == 0 || *idle_slot(tracker, used.name) == used.name)
        return tracker->result;
    slbi_linked_inspect(&used, tracker);
    slbi_linked_remember(tracker, &used);
    slbi_verdict *verdict = &tracker->draw.verdict;
    verdict->result = 0;
    tracker->draw.verdict_key = tracker->last_key | SLBI_KEY_NONE;
    judge_length(verdict, tracker, &used);
    if (used.is_wrapped && slbi_recipe_is_fixed(&used.recipe))
        slbi_verdict_blame(verdict, SLBI_LOSS_PROGRAM, SLBI_OBSTACLE_OTHER_STATES);
    else if (used.is_wrapped)
        slbi_feed_nothing(tracker, &used);
    if (verdict->result == 0)
        *idle_slot(tracker, used.name) = used.name;
    return tracker->result | verdict->result;
}

slbi_framebuffer slbi_draw_framebuffer(const slb_tracker *tracker)
{
    if (tracker->offline)
        return (slbi_framebuffer){
            .target = tracker->setting.target, .buffer = GL_BACK, .is_complete = true};
    return slbi_framebuffer_find(tracker);
}

void slbi_draw_decide(slbi_draw *draw, const slb_tracker *tracker)
{
    slbi_setting setting = tracker->setting;
    setting.target = draw->surface->target;
    if (tracker->offline) {
        slbi_lower(&draw->lowered, &setting, draw->state);
        return;
    }
    slbi_linked_inspect(&draw->program, tracker);
    if (draw->program.is_wrapped) {
        draw->mode =
            slbi_lower_for_program(&draw->lowered, &setting, draw->state, &draw->program.recipe);
    } else {
        if (slbi_ops[slbi_op_rgb(draw->state->internal.formulas[0])].is_khr)
            slbi_linked_seek_qualifier(&draw->program, tracker);
        slbi_lower_unwrapped(&draw->lowered, &setting, draw->state, draw->program.own_qualifier);
    }
    judge_length(&draw->lowered.verdict, tracker, &draw->program);
    if (!draw->surface->is_complete)
        slbi_verdict_blame(&draw->lowered.verdict, SLBI_LOSS_DESTINATION, SLBI_OBSTACLE_INCOMPLETE);
}

void slbi_draw_barrier(slb_tracker *tracker, slb_route route)
{
    const slbi_gl *gl = &tracker->gl;
    const struct {
        slb_route route;
        slbi_function_id id;
        slbi_function function;
    } barriers[] = {
        {SLB_ROUTE_ADVANCED_KHR, SLBI_GL_BlendBarrierKHR, gl->BlendBarrierKHR},
        {SLB_ROUTE_ADVANCED_NV, SLBI_GL_BlendBarrierNV, gl->BlendBarrierNV},
        {SLB_ROUTE_FETCH_NONCOHERENT, SLBI_GL_FramebufferFetchBarrier, gl->FramebufferFetchBarrier},
    };
    for (size_t i = 0; i < SLBI_COUNT(barriers); i++) {
        if (barriers[i].route != route || slbi_route_is_coherent(&tracker->caps, route))
            continue;
        if (!tracker->offline)
            barriers[i].function();
        if (tracker->tell_call)
            tracker->tell_call(tracker, barriers[i].id, "", NULL);
        tracker->counters.barriers++;
    }
}

static bool misses_texels(const slbi_copy *copy, const slbi_recipe *recipe)
{
    const bool is_coarse = recipe->flags & SLBI_HALF_FLOATS && !(recipe->flags & SLBI_BY_VARYING);
    /* A longer side of the texture need not be a power of two. */
    return is_coarse && (copy->area.x + copy->area.width > LAST_COARSE_PLACE ||
                         copy->area.y + copy->area.height > LAST_COARSE_PLACE ||
                         copy->width > LAST_COARSE_PLACE || copy->height > LAST_COARSE_PLACE);
}

slb_result slbi_draw_finish(slbi_draw *draw, slb_tracker *tracker, slbi_obstacle of_copy)
{
    slbi_verdict *verdict = &draw->lowered.verdict;
    const slbi_linked *program = &draw->program;
    const slb_route route = draw->lowered.route;
    const uint64_t calls = tracker->counters.calls;
    slbi_update_to_lowered(tracker, &draw->lowered);
    if (tracker->counters.calls != calls)
        slbi_tracker_doubt_last(tracker);
    if (route == SLB_ROUTE_COPY && of_copy)
        slbi_verdict_blame(verdict, SLBI_LOSS_DESTINATION, of_copy);
    slbi_linked_remember(tracker, program);
    if (program->is_wrapped) {
        if (!slbi_feed(tracker, program, draw->state, &draw->surface->target, draw->mode))
            slbi_verdict_blame(verdict, SLBI_LOSS_DESTINATION, SLBI_OBSTACLE_NOT_CURRENT);
        *idle_slot(tracker, program->name) = 0;
        if (route == SLB_ROUTE_COPY && misses_texels(&tracker->draw.copy, &program->recipe))
            slbi_verdict_blame(verdict, SLBI_LOSS_DESTINATION, SLBI_OBSTACLE_COARSE_PLACE);
        if (draw->mode > 0 && slbi_has_later_stage(tracker, &draw->surface->target))
            slbi_verdict_blame(verdict, SLBI_LOSS_COVERAGE, SLBI_OBSTACLE_LATER_STAGE);
    }
    if (verdict->result != 0) {
        tracker->draw.verdict = *verdict;
        tracker->draw.verdict_key = draw->state->internal.key | SLBI_KEY_NONE;
        slbi_report_result(tracker, draw->state, verdict->result & ~tracker->result);
    }
    return verdict->result;
}

static slb_rect rect_of(const slbi_gl *gl, unsigned name)
{
    int values[4] = {0};
    gl->GetIntegerv(name, values);
    return (slb_rect){values[0], values[1], values[2], values[3]};
}

/* Wide lines and large points reach past the viewport, so the caller's bounds are not cut to it. */
static slbi_obstacle copy_bounds(slb_tracker *tracker, const slbi_framebuffer *surface,
                                 const slb_rect *bounds)
{
    const slbi_gl *gl = &tracker->gl;
    slb_rect area = bounds ? *bounds : (slb_rect){0};
    if (!bounds && !tracker->offline) {
        area = rect_of(gl, GL_VIEWPORT);
        if (slbi_get_integer(gl, GL_SCISSOR_TEST))
            area = slbi_rect_cut(area, rect_of(gl, GL_SCISSOR_BOX));
    }
    area = slbi_cut_to_surface(tracker, surface, area);
    return slbi_copy_destination(tracker, surface, &area, !slbi_rect_is_empty(area));
}

slb_result slb_prepare_draw(slb_tracker *tracker, unsigned program, const slb_rect *bounds)
{
    if (tracker->route == SLB_ROUTE_BLEND)
        return slbi_draw_ordinary(tracker, program);
    const slbi_framebuffer surface = slbi_draw_framebuffer(tracker);
    slbi_draw draw = {.state = &tracker->last_state, .surface = &surface};
    if (!tracker->offline)
        draw.program = slbi_linked_in_use(tracker, program);
    slbi_draw_decide(&draw, tracker);
    const slb_route route = draw.lowered.route;
    const bool names_another =
        program != 0 && program != draw.program.name && !draw.program.is_stage && !tracker->offline;
    if (names_another && slbi_route_is(tracker->route, SLBI_BY_SHADER))
        slbi_verdict_blame(&draw.lowered.verdict, SLBI_LOSS_DESTINATION, SLBI_OBSTACLE_NOT_CURRENT);
    /* The plan, which speaks of wrapped programs, told the caller that primitives may overlap. */
    if (draw.program.is_wrapped && slbi_lets_overlap(tracker, draw.state, tracker->route) &&
        !slbi_route_is_coherent(&tracker->caps, route))
        slbi_verdict_blame(&draw.lowered.verdict, SLBI_LOSS_PROGRAM, SLBI_OBSTACLE_OTHER_TARGET);
    /* Clears and other code's draws count too, so no draw can be spared its barrier. */
    slbi_draw_barrier(tracker, route);
    return slbi_draw_finish(&draw, tracker,
                            route == SLB_ROUTE_COPY ? copy_bounds(tracker, &surface, bounds)
                                                    : SLBI_OBSTACLE_NONE);
}
