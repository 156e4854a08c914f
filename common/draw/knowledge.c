#include "common/draw/knowledge.h"

#include "common/draw/drawer.h"

bool slbi_is_told(const slb_tracker *tracker)
{
    const slbi_knowledge *knowledge = &tracker->drawer->knowledge;
    return knowledge->trusts_caller && knowledge->description == SLBI_READ;
}

slbi_framebuffer slbi_find_framebuffer(const slb_tracker *tracker)
{
    if (tracker->offline)
        return (slbi_framebuffer){.buffers = tracker->setting.buffers, .is_complete = true};
    return slbi_is_told(tracker) ? tracker->drawer->knowledge.read.framebuffer
                                 : slbi_framebuffer_ask(tracker);
}

slbi_surroundings slbi_find_surroundings(const slb_tracker *tracker,
                                         const slbi_framebuffer *framebuffer, unsigned needs)
{
    if (slbi_is_told(tracker))
        return tracker->drawer->knowledge.read.around;
    return slbi_surroundings_ask(tracker, framebuffer, tracker->offline ? 0 : needs);
}

const slbi_program *slbi_told_program(const slb_tracker *tracker, unsigned name)
{
    const slbi_program *program = slbi_table_find(&tracker->drawer->knowledge.programs, name);
    /* The vertex shader may be in a separate program, which only the bound pipeline can name. */
    const bool lacks_view = program && program->recipe.flags & SLBI_BY_VARYING &&
                            program->view < 0 && slbi_has(&tracker->caps, SLBI_CAP_PIPELINES);
    return lacks_view ? NULL : program;
}

static uint64_t synced_ops_of(const slb_caps *caps, const slbi_recipe *recipe)
{
    const bool fetches_coherently =
        slbi_targets_have(recipe->fetched, 0) && slbi_route_is_coherent(caps, recipe->fetch);
    uint64_t in_shader = 0;
    slbi_formula formula;
    for (int mode = 0; !fetches_coherently && slbi_recipe_next(recipe, &mode, &formula);)
        in_shader |= SLBI_OP_BIT(slbi_op_rgb(formula));
    return slbi_route_is_coherent(caps, SLB_ROUTE_ADVANCED_KHR) ? in_shader & ~recipe->native_ops
                                                                : in_shader | recipe->native_ops;
}

void slbi_note_program(slb_tracker *tracker, const slbi_recipe *recipe)
{
    slbi_knowledge *knowledge = &tracker->drawer->knowledge;
    knowledge->knows_wrapped |= slbi_recipe_is_wrapped(recipe);
    knowledge->synced_ops |= synced_ops_of(&tracker->caps, recipe);
    if (!(recipe->flags & SLBI_SEVERAL))
        return;
    knowledge->several_need_sync |=
        recipe->copied || !slbi_route_is_coherent(&tracker->caps, recipe->fetch);
    /*
     * The first program that is wrapped for several draw buffers changes how slb_apply lowers
     * states. Until then, the caller may have relied on slb_apply alone, and on its result.
     */
    if (!tracker->setting.shades_several)
        slbi_tracker_doubt_last(tracker);
    tracker->setting.shades_several = true;
}
