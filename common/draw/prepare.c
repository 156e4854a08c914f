/* slb_prepare_draw: finds the records for one draw, and acts on them. */
#include "common/draw/prepare.h"

#include "common/base/rect.h"
#include "common/draw/draw.h"
#include "common/draw/drawer.h"
#include "common/draw/reach.h"
#include "common/tracker/send.h"

bool slbi_minds_programs(const slb_tracker *tracker)
{
    return !tracker->offline &&
           (slbi_emulates(&tracker->setting) || tracker->drawer->knowledge.knows_wrapped);
}

static slb_result prepare_ordinary(slb_tracker *tracker, unsigned name)
{
    if (!slbi_minds_programs(tracker))
        return tracker->result;
    const slbi_program *told = slbi_told_program(tracker, name);
    if (told)
        return slbi_draw_ordinary(tracker, told);
    slbi_program program =
        name ? slbi_program_named(tracker, name) : slbi_program_in_use(tracker, 0);
    slbi_program_identify(&program, tracker);
    /* glUniform affects the current program, so GL is asked whether `name` really is current. */
    if (name && slbi_recipe_is_wrapped(&program.recipe) && !program.is_set_by_name) {
        const slbi_program current = slbi_program_in_use(tracker, name);
        program.is_set_by_name = current.is_set_by_name;
        if (current.name != name) {
            program = current;
            slbi_program_identify(&program, tracker);
        }
    }
    return slbi_draw_ordinary(tracker, &program);
}

static slbi_program find_program(slb_tracker *tracker, unsigned name)
{
    const slbi_program *told = slbi_told_program(tracker, name);
    if (told)
        return *told;
    slbi_program program = slbi_program_in_use(tracker, name);
    slbi_program_ask(&program, tracker,
                     SLBI_OP_BIT(slbi_op_rgb(tracker->last_state.internal.formulas[0])));
    slbi_note_program(tracker, &program.recipe);
    return program;
}

static slbi_obstacle copy_bounds(slb_tracker *tracker, const slbi_draw *draw,
                                 const slbi_surroundings *around, const slb_rect *bounds)
{
    const slbi_framebuffer *framebuffer = draw->framebuffer;
    /* A trusted caller need not tell of a new viewport, so it is always asked for. */
    const slb_rect area =
        bounds ? slbi_cut_to_reach(tracker, framebuffer, *bounds)
               : slbi_rect_cut(slbi_surroundings_ask(tracker, framebuffer,
                                                     tracker->offline ? 0 : SLBI_NEEDS_VIEWPORT)
                                   .viewport,
                               slbi_copyable_area(tracker, framebuffer));
    return slbi_copy_targets(tracker, framebuffer, around, draw->lowered.copied, &area,
                             !slbi_rect_is_empty(area));
}

slb_result slb_prepare_draw(slb_tracker *tracker, unsigned program, const slb_rect *bounds)
{
    if (slbi_is_lost(tracker))
        return slbi_report_lost(tracker, &tracker->last_state);
    if (tracker->is_ordinary)
        return prepare_ordinary(tracker, program);
    const slbi_framebuffer framebuffer = slbi_find_framebuffer(tracker);
    const slbi_program record =
        tracker->offline ? (slbi_program){.name = program} : find_program(tracker, program);
    slbi_draw draw = {&tracker->last_state, tracker->offline ? NULL : &record,
                      .framebuffer = &framebuffer};
    slbi_draw_decide(&draw, tracker);
    if (program != 0 && program != record.name && !record.is_stage &&
        slbi_route_is(draw.lowered.route, SLBI_BY_SHADER))
        slbi_verdict_blame(&draw.lowered.verdict, SLBI_LOSS_DESTINATION, SLBI_OBSTACLE_NOT_CURRENT);
    const slbi_surroundings around = slbi_find_surroundings(
        tracker, &framebuffer,
        slbi_draw_needs(&draw) | (draw.lowered.copied ? SLBI_COPY_NEEDS : 0U));
    /* Clears and other code's draws also write pixels, so a barrier can never be skipped. */
    slbi_draw_barriers(tracker, draw.lowered.routes);
    const slbi_obstacle of_copy =
        draw.lowered.copied ? copy_bounds(tracker, &draw, &around, bounds) : SLBI_OBSTACLE_NONE;
    return slbi_draw_finish(&draw, tracker, &around, of_copy);
}
