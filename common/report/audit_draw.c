#include "common/report/audit_draw.h"

#include "common/draw/draw.h"
#include "common/draw/drawer.h"

/* A slip is a way in which GL's state may differ from what the tracker believes. */
typedef struct slip {
    bool is_made;
    const char *what;
} slip;

/* Returns the text of the first slip that is made, or NULL if there is none. */
static const char *first_slip(const slip *slips, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (slips[i].is_made)
            return slips[i].what;
    return NULL;
}

/* If no framebuffer was described, a slip is only something that slb_apply would get wrong. */
static const char *slip_of_undescribed(const slb_tracker *tracker, const slbi_buffers *actual)
{
    slbi_setting setting = tracker->setting;
    slbi_lowered lowered;
    slbi_lower(&lowered, &setting, &tracker->last_state);
    if (!tracker->is_ordinary && actual->count > 1 && !setting.shades_several &&
        lowered.route != SLB_ROUTE_LOGIC_OP && !slbi_route_is(lowered.route, SLBI_BY_BLENDER))
        return "draw buffers";
    setting.buffers = *actual;
    const slbi_lanes blending = tracker->shadow.enabled & ~tracker->shadow.unknown_enables;
    /* Without per-target enables, blending is on for integer targets whenever it is for others. */
    const slbi_targets harmless =
        slbi_can(&tracker->caps, SLB_FEATURE_PER_TARGET_MASK) || tracker->is_ordinary
            ? 0
            : actual->integers;
    return slbi_unblendable_buffers(&setting) & blending & ~harmless ? "format" : NULL;
}

static bool formats_differ(const slbi_buffers *believed, const slbi_buffers *actual)
{
    for (unsigned target = 0; target < actual->count; target++)
        if (!slbi_targets_have(actual->absent, target) &&
            !slbi_format_equal(believed->formats[target], actual->formats[target]))
            return true;
    return false;
}

static bool attachments_differ(const slbi_framebuffer *believed, const slbi_framebuffer *actual)
{
    for (unsigned target = 0; target < SLB_MAX_TARGETS; target++) {
        const slbi_attachment *a = &believed->attachments[target];
        const slbi_attachment *b = &actual->attachments[target];
        if (a->point != b->point || a->object != b->object || a->level != b->level ||
            a->face_or_view != b->face_or_view || a->own_format != b->own_format)
            return true;
    }
    return believed->buffers.has_second_attachment != actual->buffers.has_second_attachment ||
           believed->buffers.is_flipped != actual->buffers.is_flipped;
}

static const char *slip_of_framebuffer(const slb_tracker *tracker, const slbi_framebuffer *bound)
{
    const slbi_knowledge *knowledge = &tracker->drawer->knowledge;
    const slbi_buffers *believed = &tracker->setting.buffers;
    const slbi_buffers *actual = &bound->buffers;
    const bool is_told = slbi_is_told(tracker);
    if (!is_told && (!bound->is_complete || actual->absent == UINT8_MAX))
        return NULL;
    if (knowledge->description == SLBI_UNDESCRIBED)
        return slip_of_undescribed(tracker, actual);
    /* A description has one slb_format, so it cannot cover several buffers' formats. */
    const bool knows_formats = knowledge->description == SLBI_READ || actual->count == 1;
    const slip slips[] = {
        {is_told && knowledge->read.framebuffer.name != bound->name, "name"},
        {!bound->is_complete, "completeness"},
        {believed->count > 0 && believed->count != actual->count, "draw buffers"},
        {believed->multisampled != actual->multisampled, "samples"},
        {knows_formats && formats_differ(believed, actual), "format"},
        {believed->views != actual->views || believed->is_layered != actual->is_layered,
         "layers or views"},
        {is_told && attachments_differ(&knowledge->read.framebuffer, bound), "attachments"},
    };
    return first_slip(slips, SLBI_COUNT(slips));
}

static bool transfers_differ(const slbi_surroundings *a, const slbi_surroundings *b)
{
    for (unsigned i = 0; i < SLBI_TRANSFER_COUNT; i++)
        if (a->transfers[i] != b->transfers[i])
            return true;
    return false;
}

/* Checks each thing that the header says a trusting tracker assumes. */
static const char *slip_of_surroundings(const slb_tracker *tracker, const slbi_framebuffer *bound,
                                        const slbi_program *program)
{
    const slbi_surroundings *believed = &tracker->drawer->knowledge.read.around;
    const slbi_surroundings actual = slbi_surroundings_ask(tracker, bound, SLBI_NEEDS_ALL);
    const bool has_other_view =
        memcmp(&actual.viewport, &believed->viewport, sizeof(slb_rect)) != 0 ||
        actual.flips_clip_space != believed->flips_clip_space;
    const slip slips[] = {
        {actual.active_texture != GL_TEXTURE0, "texture unit 0 is active"},
        {actual.read_framebuffer != bound->name, "the read framebuffer is the draw framebuffer"},
        {actual.scissors && program->recipe.copied,
         "the scissor test is off where a copy has to be a blit"},
        {actual.read_buffer != believed->read_buffer, "the read buffer is as it was read"},
        {transfers_differ(&actual, believed), "glPixelTransfer is as it was read"},
        {actual.has_later_stage != believed->has_later_stage,
         "the alpha test, alpha-to-one and smoothing are as they were read"},
        {actual.feeds_back != believed->feeds_back, "transform feedback is as it was read"},
        {has_other_view && program->recipe.flags & SLBI_BY_VARYING,
         "the viewport and the clip origin are as they were read"},
    };
    return first_slip(slips, SLBI_COUNT(slips));
}

static bool records_differ(const slbi_program *a, const slbi_program *b)
{
    if (a->is_unlinked || b->is_unlinked)
        return a->is_unlinked != b->is_unlinked;
    /* Shaders may have been detached since the program was read, which hides its own qualifiers. */
    if (!slbi_recipe_is_wrapped(&a->recipe) && b->recipe.flags & SLBI_UNKNOWN_QUALIFIERS)
        return false;
    if (strcmp(slbi_recipe_sign(&a->recipe, SLBI_PREFIX).text,
               slbi_recipe_sign(&b->recipe, SLBI_PREFIX).text) != 0)
        return true;
    return slbi_recipe_is_wrapped(&a->recipe) &&
           (a->signature != b->signature || a->draw != b->draw || a->constant != b->constant ||
            a->view != b->view || memcmp(a->copies, b->copies, sizeof a->copies) != 0);
}

static bool is_wrong_for_state(const slb_tracker *tracker, const slbi_framebuffer *bound,
                               const slbi_program *program)
{
    if (tracker->is_ordinary)
        return slbi_recipe_is_fixed(&program->recipe);
    slbi_draw draw = {&tracker->last_state, program, .framebuffer = bound};
    slbi_draw_decide(&draw, tracker);
    /* A shader's own qualifier works on this device, but not on one that emulates the operation. */
    return draw.lowered.verdict.result & SLB_LOST_PROGRAM ||
           (!slbi_recipe_is_wrapped(&program->recipe) && slbi_emulates(&tracker->setting) &&
            slbi_lane_needs_wrapping(&draw.lowered.lanes[0]));
}

static bool audit_program(const slb_tracker *tracker, const slbi_framebuffer *bound,
                          const slbi_program *program, slb_error *error)
{
    const slbi_program *told = slbi_told_program(tracker, program->name);
    if (told && records_differ(told, program))
        return slbi_fail(error, SLB_ERROR_WRONG_PROGRAM, SLBI_NOWHERE,
                         "program %u has changed since it was read: call slb_tracker_read_program "
                         "after each link",
                         program->name);
    /* Before the first apply, there is no state to check the program against. */
    if (program->name == 0 || tracker->counters.applies == 0 ||
        !is_wrong_for_state(tracker, bound, program))
        return true;
    return slbi_fail(error, SLB_ERROR_WRONG_PROGRAM, SLBI_NOWHERE,
                     "program %u %s: pass its shaders and every state that it draws with to "
                     "slb_wrap_program",
                     program->name,
                     slbi_recipe_is_wrapped(&program->recipe)
                         ? "was not wrapped for the state that is applied"
                         : "was never wrapped");
}

bool slbi_audit_draw(const slb_tracker *tracker, slb_error *error)
{
    const slbi_framebuffer bound = slbi_framebuffer_ask(tracker);
    const char *difference = slip_of_framebuffer(tracker, &bound);
    if (difference)
        return slbi_fail(error, SLB_ERROR_WRONG_FRAMEBUFFER, SLBI_NOWHERE,
                         "the bound framebuffer differs in its %s from what the tracker believes: "
                         "call slb_tracker_read_framebuffer after binding one",
                         difference);
    slbi_program program = slbi_program_in_use(tracker, 0);
    slbi_program_ask(&program, tracker, SLBI_KHR_OPS);
    const char *assumption =
        slbi_is_told(tracker) ? slip_of_surroundings(tracker, &bound, &program) : NULL;
    if (assumption)
        return slbi_fail(error, SLB_ERROR_STALE_SHADOW, SLBI_NOWHERE,
                         "with trusts_caller, a draw assumes that %s, which does not hold",
                         assumption);
    return audit_program(tracker, &bound, &program, error);
}
