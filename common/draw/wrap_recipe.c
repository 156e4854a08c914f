#include "common/draw/wrap_recipe.h"

#include "common/draw/drawer.h"
#include "common/lowering/serve.h"

slbi_demands slbi_demands_of(const slb_tracker *tracker, const slb_state *states, size_t count)
{
    const slbi_description description = tracker->drawer->knowledge.description;
    slbi_demands demands = {tracker, states, count, {tracker->setting.buffers}, 1};
    const slbi_buffers *described = &demands.expected[0];
    if (description == SLBI_READ || !slbi_emulates(&tracker->setting))
        return demands;
    /* A description names one format, but the buffers beside a float one may be fixed-point. */
    if (described->count > 1 && described->formats[0].encoding == SLBI_FLOAT) {
        slbi_buffers *fixed = &demands.expected[demands.expected_count++];
        *fixed = *described;
        slbi_buffers_set_format(fixed, UINT8_MAX, slbi_formats[SLB_FORMAT_RGBA8]);
    }
    if (tracker->offline)
        return demands;
    slbi_buffers bound = slbi_framebuffer_ask(tracker).buffers;
    /* With one buffer, samples would only add a second route where the first already serves. */
    bound.multisampled &= bound.count > 1;
    /* slb_framebuffer cannot describe multiview, so the views come from the bound framebuffer. */
    for (size_t i = 0; i < demands.expected_count; i++)
        demands.expected[i].views = bound.views;
    if (description == SLBI_UNDESCRIBED && !(bound.count == 1 && bound.integers))
        demands.expected[demands.expected_count++] = bound;
    return demands;
}

static bool serve_states(slbi_recipe *recipe, const slbi_demands *demands,
                         const slbi_setting *setting)
{
    for (size_t i = 0; i < demands->state_count; i++)
        if (!slbi_recipe_serve(recipe, setting, &demands->states[i]))
            return false;
    return true;
}

bool slbi_serve_one_buffer(slbi_recipe *recipe, const slbi_demands *demands)
{
    slbi_setting setting = demands->tracker->setting;
    for (size_t i = 0; i < demands->expected_count; i++) {
        setting.buffers = demands->expected[i];
        if (setting.buffers.count <= 1 && !serve_states(recipe, demands, &setting))
            return false;
    }
    return true;
}

/*
 * Returns how many draw buffers a state tells apart: those up to the last target that differs from
 * all later ones, and one more.
 */
static unsigned buffers_named_by(const slb_state *state)
{
    const unsigned last = SLB_MAX_TARGETS - 1;
    for (unsigned target = last; target-- > 0;)
        if (state->internal.formulas[target] != state->internal.formulas[last] ||
            slbi_closed_channels(state, target) != slbi_closed_channels(state, last))
            return target + 2;
    return 1;
}

/* gl_FragColor reaches every buffer, so it does not tell how many there will be. */
static unsigned most_buffers(const slbi_demands *demands, const slbi_buffers *expected,
                             const slbi_survey *survey)
{
    const unsigned of_device = demands->tracker->caps.targets;
    unsigned most = survey ? slbi_targets_end(survey->written) : of_device;
    if (survey && slbi_writes_frag_color(survey)) {
        most = 1;
        for (size_t i = 0; i < demands->state_count && expected->count == 0; i++) {
            const unsigned named = buffers_named_by(&demands->states[i]);
            most = named > most ? named : most;
        }
    }
    most = expected->count > most ? expected->count : most;
    return most < of_device ? most : of_device;
}

/*
 * Returns the targets that must not be fetched. On drivers that crash on a fetch from an absent
 * draw buffer, these are all the targets that are not sure to exist.
 */
static slbi_targets unfetchable_targets(const slbi_demands *demands)
{
    const slb_caps *caps = &demands->tracker->caps;
    /*
     * The bound framebuffer is less sure than a description, so it is relied on only if the copy
     * route is unavailable.
     */
    const size_t index = slbi_can(caps, SLB_FEATURE_COPY) ? 0 : demands->expected_count - 1;
    const unsigned sure = demands->expected[index].count;
    if (!slbi_quirks_with(caps->quirks, SLBI_NEEDS_FETCHED_BUFFERS))
        return 0;
    return (slbi_targets)~slbi_first_targets(sure > 1 ? sure : 1);
}

bool slbi_serve_several_buffers(slbi_recipe *recipe, const slbi_demands *demands,
                                const slbi_survey *survey)
{
    slbi_setting setting = demands->tracker->setting;
    setting.unfetchable = unfetchable_targets(demands);
    for (size_t i = 0; i < demands->expected_count && slbi_emulates(&setting); i++) {
        const slbi_buffers *expected = &demands->expected[i];
        if (i > 0 && expected->count <= 1)
            continue;
        setting.buffers = *expected;
        setting.buffers.absent &= slbi_first_targets(expected->count);
        slbi_buffers_set_format(&setting.buffers, survey ? survey->integers : 0,
                                (slbi_format){.encoding = SLBI_INTEGER});
        for (unsigned count = most_buffers(demands, expected, survey); count > 1; count--) {
            setting.buffers.count = (uint8_t)count;
            if (!serve_states(recipe, demands, &setting))
                return false;
        }
    }
    return true;
}
