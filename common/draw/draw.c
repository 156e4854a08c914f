#include "common/draw/draw.h"

#include "common/draw/drawer.h"
#include "common/draw/uniforms.h"
#include "common/lowering/ability.h"
#include "common/tracker/send.h"
#include "common/tracker/update.h"

enum {
    /* Up to here, a 16-bit float holds the centre of every pixel. */
    LAST_COARSE_PLACE = 1024
};

static void judge_program(slbi_verdict *verdict, const slb_tracker *tracker,
                          const slbi_program *program)
{
    if (program->is_unlinked && slbi_recipe_is_wrapped(&program->recipe))
        slbi_verdict_blame(verdict, SLBI_LOSS_PROGRAM, SLBI_OBSTACLE_NOT_LINKED);
    if (program->recipe.flags & SLBI_TOO_LONG)
        slbi_verdict_blame_driver(verdict, SLBI_LOSS_PROGRAM,
                                  slbi_quirks_with(tracker->caps.quirks, SLBI_LIMITS_LENGTH));
}

static bool can_feed(const slbi_program *program)
{
    return program && slbi_recipe_is_wrapped(&program->recipe) && !program->is_unlinked;
}

static void keep_verdict(slb_tracker *tracker, const slbi_verdict *verdict, uint64_t key)
{
    tracker->drawer->verdict = *verdict;
    tracker->drawer->verdict_key = key | SLBI_KEY_NONE;
}

slb_result slbi_draw_ordinary(slb_tracker *tracker, const slbi_program *program)
{
    if (!slbi_recipe_is_wrapped(&program->recipe))
        return tracker->result;
    slbi_verdict verdict;
    verdict.result = 0;
    judge_program(&verdict, tracker, program);
    if (slbi_recipe_is_fixed(&program->recipe))
        slbi_verdict_blame(&verdict, SLBI_LOSS_PROGRAM, SLBI_OBSTACLE_OTHER_STATES);
    if (can_feed(program))
        slbi_feed_nothing(tracker, program);
    if (verdict.result != 0)
        keep_verdict(tracker, &verdict, tracker->last_key);
    return tracker->result | verdict.result;
}

slb_result slbi_draw_refuse(slb_tracker *tracker, const slb_state *state, slbi_obstacle obstacle)
{
    static const slb_state off;
    slbi_verdict verdict = {0};
    slb_apply(tracker, &off);
    slbi_verdict_blame(&verdict, SLBI_LOSS_PROGRAM, obstacle);
    keep_verdict(tracker, &verdict, state->internal.key);
    slbi_report_result(tracker, state, verdict.result);
    return verdict.result;
}

void slbi_draw_decide(slbi_draw *draw, const slb_tracker *tracker)
{
    static const slbi_recipe as_written;
    const slbi_program *program = draw->program;
    const slbi_buffers *buffers = &draw->framebuffer->buffers;
    slbi_verdict *verdict = &draw->lowered.verdict;
    slbi_setting setting = tracker->setting;
    setting.buffers = *buffers;
    if (program)
        slbi_set_program(&setting, program->is_unlinked ? &as_written : &program->recipe);
    slbi_lower(&draw->lowered, &setting, draw->state);
    if (!draw->framebuffer->is_complete)
        slbi_verdict_blame(verdict, SLBI_LOSS_DESTINATION, SLBI_OBSTACLE_INCOMPLETE);
    if (!program)
        return;
    if (program->is_unlinked && verdict->result & SLB_LOST_PROGRAM)
        verdict->causes[SLBI_LOSS_PROGRAM].reason = slbi_because(SLBI_OBSTACLE_NOT_LINKED);
    judge_program(verdict, tracker, program);
    if (program->recipe.fetched & buffers->absent && draw->framebuffer->is_complete &&
        program->recipe.fetch != SLB_ROUTE_FETCH_ARM)
        slbi_verdict_blame_driver(
            verdict, SLBI_LOSS_PROGRAM,
            slbi_quirks_with(tracker->caps.quirks, SLBI_NEEDS_FETCHED_BUFFERS));
}

/*
 * A fixed program always blends in its shader. When GL's factors are to do the blending, the shader
 * gets a transparent black texture as its destination, so that it outputs just the source.
 */
static bool reads_blank(const slbi_draw *draw)
{
    return draw->lowered.route == SLB_ROUTE_FACTORS && slbi_recipe_is_fixed(&draw->program->recipe);
}

unsigned slbi_draw_needs(const slbi_draw *draw)
{
    if (!can_feed(draw->program))
        return 0;
    const bool is_placed = draw->lowered.copied && draw->program->recipe.flags & SLBI_BY_VARYING;
    return (draw->lowered.copied ? SLBI_NEEDS_UNIT : 0U) |
           (reads_blank(draw) ? SLBI_COPY_NEEDS : 0U) | (is_placed ? SLBI_NEEDS_VIEWPORT : 0U) |
           (slbi_route_is(draw->lowered.route, SLBI_BY_SHADER) ? SLBI_NEEDS_LATER_STAGES : 0U);
}

bool slbi_routes_need_sync(const slb_caps *caps, unsigned routes)
{
    for (slb_route route = 0; routes >> route != 0; route++)
        if (routes & SLBI_ROUTE_BIT(route) && !slbi_route_is_coherent(caps, route))
            return true;
    return false;
}

void slbi_draw_barriers(slb_tracker *tracker, unsigned routes)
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
        if (!slbi_routes_need_sync(&tracker->caps, routes & SLBI_ROUTE_BIT(barriers[i].route)))
            continue;
        if (!tracker->offline)
            barriers[i].function();
        if (tracker->tell_call)
            tracker->tell_call(tracker, barriers[i].id, "", NULL);
        tracker->counters.barriers++;
    }
}

static void bind_destinations(const slbi_draw *draw, const slb_tracker *tracker,
                              const slbi_surroundings *around)
{
    if (!draw->lowered.copied && !reads_blank(draw))
        return;
    if (reads_blank(draw))
        slbi_bind_blank(tracker, around);
    for (unsigned target = 0; target < SLB_MAX_TARGETS; target++)
        if (slbi_targets_have(draw->lowered.copied, target))
            slbi_bind_copy(tracker, target);
    tracker->gl.ActiveTexture(around->active_texture);
}

static bool misses_texels(const slbi_copies *copies, const slbi_recipe *recipe)
{
    const bool reaches_far = copies->area.x + copies->area.width > LAST_COARSE_PLACE ||
                             copies->area.y + copies->area.height > LAST_COARSE_PLACE;
    /* A texture side above 1,024 need not be a power of two, so 16-bit floats can miss texels. */
    const bool is_large = copies->width > LAST_COARSE_PLACE || copies->height > LAST_COARSE_PLACE;
    return recipe->flags & SLBI_COARSE_PLACE &&
           (reaches_far || (is_large && recipe->flags & SLBI_HALF_FLOATS));
}

static void feed_program(slbi_draw *draw, const slb_tracker *tracker,
                         const slbi_surroundings *around)
{
    const slbi_program *program = draw->program;
    slbi_verdict *verdict = &draw->lowered.verdict;
    bind_destinations(draw, tracker, around);
    slbi_feed(tracker, program, &draw->lowered, around);
    /*
     * Outside a pipeline, the view uniform is absent only if the output does not depend on the
     * copy.
     */
    if (draw->lowered.copied && program->recipe.flags & SLBI_BY_VARYING && program->view < 0 &&
        program->is_stage)
        slbi_verdict_blame(verdict, SLBI_LOSS_DESTINATION, SLBI_OBSTACLE_NOT_CURRENT);
    if (draw->lowered.copied && misses_texels(&tracker->drawer->copies, &program->recipe))
        slbi_verdict_blame(verdict, SLBI_LOSS_DESTINATION, SLBI_OBSTACLE_COARSE_PLACE);
    if (slbi_route_is(draw->lowered.route, SLBI_BY_SHADER) && around->has_later_stage)
        slbi_verdict_blame(verdict, SLBI_LOSS_COVERAGE, SLBI_OBSTACLE_LATER_STAGE);
}

slb_result slbi_draw_feed(slbi_draw *draw, slb_tracker *tracker, const slbi_surroundings *around,
                          slbi_obstacle of_copy)
{
    slbi_verdict *verdict = &draw->lowered.verdict;
    if (draw->lowered.copied && of_copy)
        slbi_verdict_blame(verdict, SLBI_LOSS_DESTINATION, of_copy);
    if (can_feed(draw->program))
        feed_program(draw, tracker, around);
    if (verdict->result != 0) {
        keep_verdict(tracker, verdict, draw->state->internal.key);
        slbi_report_result(tracker, draw->state, verdict->result & ~tracker->result);
    }
    return verdict->result;
}

slb_result slbi_draw_finish(slbi_draw *draw, slb_tracker *tracker, const slbi_surroundings *around,
                            slbi_obstacle of_copy)
{
    const uint64_t calls = tracker->counters.calls;
    /*
     * slb_apply knew neither the real framebuffer nor the program, so GL is updated again. That
     * seldom makes a call.
     */
    slbi_update_to_lowered(tracker, &draw->lowered);
    if (tracker->counters.calls != calls)
        slbi_tracker_doubt_last(tracker);
    return slbi_draw_feed(draw, tracker, around, of_copy);
}
