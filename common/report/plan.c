/* How a state would be drawn, and what it would lose, in figures and in words. */
#include "common/report/quirk_text.h"
#include "common/tracker/tracker.h"

const char *slb_route_name(slb_route route)
{
    if ((unsigned)route >= SLBI_ROUTE_COUNT)
        return NULL;
    return route == SLB_ROUTE_BLEND ? "blend"
                                    : slb_feature_name((slb_feature)slbi_route_feature(route));
}

static uint64_t program_key(const slbi_setting *setting, slb_route route, slbi_formula formula)
{
    const uint64_t key = (uint64_t)route << 40 | slbi_formula_in_effect(formula);
    if (slbi_route_is_in_shader(route))
        return key | (uint64_t)setting->format << 32;
    return route == SLB_ROUTE_ADVANCED_KHR ? key : 0;
}

slb_plan slb_tracker_plan(const slb_tracker *tracker, const slb_state *state)
{
    const slbi_setting *setting = &tracker->setting;
    slbi_lowered lowered;
    slbi_lower(&lowered, setting, state);
    return (slb_plan){
        .program_key = program_key(setting, lowered.route, state->internal.formulas[0]),
        .route = lowered.route,
        .result = lowered.result,
        .emulated = slbi_route_is_emulation(lowered.route),
        .may_overlap = slbi_route_is_coherent(&setting->caps, lowered.route),
    };
}

static void write_obstacle(slbi_writer *reason, const slb_tracker *tracker, slbi_obstacle obstacle)
{
    static const char *const obstacles[] = {
        [SLBI_OBSTACLE_SPLIT] = "because no device has it apart for colour and alpha",
        [SLBI_OBSTACLE_FORMAT] =
            "because logical operations have no meaning on float and sRGB targets",
        [SLBI_OBSTACLE_SEVERAL_BUFFERS] = "with several draw buffers",
        [SLBI_OBSTACLE_TARGETS_DIFFER] =
            "because a logical operation cannot differ between targets",
        [SLBI_OBSTACLE_TOO_MANY_BUFFERS] = "because the device has too few draw buffers",
        [SLBI_OBSTACLE_OLD_GLSL] =
            "because the driver takes no blend qualifier in this version of GLSL",
    };
    if (obstacle >= SLBI_PUBLIC_FEATURE_COUNT) {
        slbi_write(reason, obstacles[obstacle]);
        return;
    }
    const slb_feature feature = (slb_feature)obstacle;
    const slb_support support = slb_tracker_get_support(tracker, feature);
    if (support.present)
        slbi_writef(reason, "with %s turned off", slb_feature_name(feature));
    else
        slbi_writef(reason, "without %s", support.source);
}

static void write_inexactness(slbi_writer *reason, const slb_tracker *tracker, slb_result bit,
                              slb_route route, slbi_formula formula)
{
    if (bit == SLB_INEXACT_DRIVER) {
        const slb_quirk *quirk =
            slbi_quirk_in(slbi_route_doubts(&tracker->setting, route, formula), 0);
        slbi_writef(reason, "because on %s %s", quirk->driver, quirk->reason);
    } else if (bit == SLB_INEXACT_SAMPLES) {
        slbi_write(reason, "because emulation reads the mean of each pixel's samples");
    } else if (bit == SLB_INEXACT_COVERAGE) {
        slbi_write(reason, "because emulation hands it the blended alpha");
    } else {
        slbi_write(reason, "because emulation runs without highp");
    }
}

bool slb_tracker_explain(const slb_tracker *tracker, const slb_state *state, slb_result bit,
                         slb_loss *out)
{
    static const char *const outcomes[SLBI_LOSS_COUNT] = {
        [SLBI_LOSS_OPERATION] = "is skipped",
        [SLBI_LOSS_FACTOR] = "is skipped",
        [SLBI_LOSS_TARGETS] = "cannot be set for that target alone",
        [SLBI_LOSS_BLENDING] = "is turned off on 32-bit floats",
    };
    slbi_lowered lowered;
    slbi_lower(&lowered, &tracker->setting, state);
    if (!(lowered.result & bit) || (bit & (bit - 1)) != 0)
        return false;

    *out = (slb_loss){.command = bit == SLB_INEXACT_COVERAGE ? SLB_COMMAND_ALPHA_TO_MASK
                                                             : SLB_COMMAND_BLEND_OP};
    slbi_writer subject = slbi_writer_on(out->subject, sizeof out->subject);
    slbi_writer outcome = slbi_writer_on(out->outcome, sizeof out->outcome);
    slbi_writer reason = slbi_writer_on(out->reason, sizeof out->reason);
    if (bit & SLB_INEXACT_ANY) {
        slbi_write(&outcome, bit == SLB_INEXACT_DRIVER ? "may be wrong" : "is approximate");
        write_inexactness(&reason, tracker, bit, lowered.route, state->internal.formulas[0]);
    }
    for (unsigned loss = 0; loss < SLBI_LOSS_COUNT; loss++) {
        if (bit != 1U << loss)
            continue;
        const bool is_add =
            loss == SLBI_LOSS_OPERATION && tracker->setting.policy == SLB_UNSUPPORTED_ADD;
        out->command = (slb_command)lowered.causes[loss].command;
        out->target = lowered.causes[loss].target;
        slbi_write(&outcome, is_add ? "becomes Add" : outcomes[loss]);
        write_obstacle(&reason, tracker, lowered.causes[loss].obstacle);
    }
    slbi_write_command(&subject, state, out->command, out->target);
    return true;
}
