/* Puts a bit of a result into words. */
#include "common/draw/drawer.h"

static const char *const outcomes[SLBI_LOSS_COUNT] = {
    [SLBI_LOSS_OPERATION] = "is skipped",
    [SLBI_LOSS_FACTOR] = "is skipped",
    [SLBI_LOSS_TARGETS] = "cannot be set for that target alone",
    [SLBI_LOSS_BLENDING] = "is turned off for this format",
    [SLBI_LOSS_DESTINATION] = "does not see the destination",
    [SLBI_LOSS_PROGRAM] = "is not drawn as asked",
    [SLBI_LOSS_SETTING] = "ignores its opaque destination or gamma space",
    [SLBI_LOSS_IMAGE] = "is left out",
    [SLBI_LOSS_SAMPLES] = "is approximate",
    [SLBI_LOSS_COVERAGE] = "is approximate",
    [SLBI_LOSS_PRECISION] = "is approximate",
    [SLBI_LOSS_DRIVER] = "may be wrong",
};

// clang-format off
static const char *const obstacles[] = {
    [SLBI_OBSTACLE_SPLIT] = "because no device has it apart for colour and alpha",
    [SLBI_OBSTACLE_FORMAT] = "because logical operations have no meaning on float and sRGB targets",
    [SLBI_OBSTACLE_SEVERAL_BUFFERS] = "with several draw buffers",
    [SLBI_OBSTACLE_TARGETS_DIFFER] = "because a logical operation cannot differ between targets",
    [SLBI_OBSTACLE_TOO_MANY_BUFFERS] = "because the device has too few draw buffers",
    [SLBI_OBSTACLE_OLD_GLSL] = "because the driver takes no blend qualifier in this version of GLSL",
    [SLBI_OBSTACLE_MEAN_OF_SAMPLES] = "because emulation reads the mean of each pixel's samples",
    [SLBI_OBSTACLE_BLENDED_ALPHA] = "because emulation hands it the blended alpha",
    [SLBI_OBSTACLE_NO_HIGHP] = "because emulation runs without highp",
    [SLBI_OBSTACLE_ONLY_EMULATED] = "because no driver has it, and it is not emulated",
    [SLBI_OBSTACLE_INTEGERS] = "because GL does not blend integers",
    [SLBI_OBSTACLE_LAYERS] = "because a layered target cannot be copied",
    [SLBI_OBSTACLE_BOTH_CONSTANTS] = "because WebGL and Direct3D do not take ConstantColor together with ConstantAlpha",
    [SLBI_OBSTACLE_NOT_IN_SHADER] = "because only emulation in a shader has those",
    [SLBI_OBSTACLE_ABOVE_ONE] = "because the driver's equation is defined only from 0 to 1, and the target is float",
    [SLBI_OBSTACLE_OTHER_TIE] = "because the driver's equation gives 1 wherever the colours add up to 1",
    [SLBI_OBSTACLE_FRONT_AND_BACK] = "because one draw buffer names several buffers of the window",
    [SLBI_OBSTACLE_WRAPPED_FOR_ONE] = "with several draw buffers, unless the program is wrapped for them",
    [SLBI_OBSTACLE_NOT_LINKED] = "because the program's last link failed",
    [SLBI_OBSTACLE_OTHER_QUALIFIER] = "because the shader has no blend_support qualifier for it: see slb_wrap_program",
    [SLBI_OBSTACLE_NO_UNIT] = "because the shader leaves too few texture units for the copies",
    [SLBI_OBSTACLE_FEEDBACK] = "because the program cannot change during transform feedback",
    [SLBI_OBSTACLE_NOT_CURRENT] = "because the program is not the current one",
    [SLBI_OBSTACLE_NEVER_WRAPPED] = "because the program was never wrapped: see slb_wrap_program",
    [SLBI_OBSTACLE_OTHER_STATES] = "because the program was wrapped for other states",
    [SLBI_OBSTACLE_OTHER_TARGET] = "because the program was wrapped for another kind of framebuffer or device",
    [SLBI_OBSTACLE_INCOMPLETE] = "because the framebuffer is incomplete",
    [SLBI_OBSTACLE_CONTEXT_LOST] = "because the WebGL context was lost: create a new tracker once it is restored",
    [SLBI_OBSTACLE_UNCOPYABLE] = "because this driver cannot copy from such a framebuffer",
    [SLBI_OBSTACLE_NO_MEMORY] = "because the driver could not make a texture for the copy",
    [SLBI_OBSTACLE_COARSE_PLACE] = "because in 16 bits gl_FragCoord ends at 1,024: give slb_wrap_program the vertex shader",
    [SLBI_OBSTACLE_LATER_STAGE] = "because an alpha test, alpha-to-one or smoothing works on the blended colour",
    [SLBI_OBSTACLE_NO_FUNCTIONS] = "because the tracker is offline, or its loader lacks a function that images need",
    [SLBI_OBSTACLE_NO_HEAP] = "because there is no memory",
    [SLBI_OBSTACLE_VIEWS] = "because the framebuffer has several views",
    [SLBI_OBSTACLE_DOOMED_PROGRAM] = "because the current program is deleted or unlinked, and could not be put back: call glUseProgram(0) first",
    [SLBI_OBSTACLE_NOT_COMPILED] = "because the driver refused the program for its mode",
    [SLBI_OBSTACLE_NO_TEXTURE] = "because its texture is no GL_TEXTURE_2D of this context",
    [SLBI_OBSTACLE_OWN_TEXTURE] = "because its texture is attached to the framebuffer",
    [SLBI_OBSTACLE_NO_TEXELS] = "because its texture has no texels yet",
    [SLBI_OBSTACLE_NO_MIPMAPS] = "because its texture lacks the mipmaps that its filter needs: set GL_TEXTURE_MIN_FILTER, or call glGenerateMipmap",
    [SLBI_OBSTACLE_EMPTY_PLACE] = "because its place is empty",
    [SLBI_OBSTACLE_NOT_FINITE] = "because one of its numbers is infinite or NaN",
    [SLBI_OBSTACLE_NO_MODE] = "because its op is neither zero, advanced nor logical: the others need a state",
    [SLBI_OBSTACLE_RESERVED] = "because slb_image.reserved is not zero",
    [SLBI_OBSTACLE_ONE_SOURCE] = "because an image has no second colour for a dual-source factor",
    [SLBI_OBSTACLE_UNKNOWN_SIZE] = "past pixel 4,096, because this framebuffer's copy begins at the origin and its size is not known: see slb_kept_framebuffer",
};
// clang-format on

static void write_reason(slbi_writer *out, const slb_tracker *tracker, slbi_reason reason)
{
    if (reason.obstacle == SLBI_OBSTACLE_QUIRK) {
        const slb_quirk *quirk = slbi_quirk_in(reason.quirks, 0);
        slbi_writef(out, "because on %s %s", quirk->driver, quirk->reason);
    } else if (reason.obstacle == SLBI_OBSTACLE_FEATURE) {
        const slb_support support = slb_tracker_get_support(tracker, reason.feature);
        if (support.present)
            slbi_writef(out, "with %s turned off", slb_feature_name(reason.feature));
        else
            slbi_writef(out, "without %s", support.source);
    } else {
        slbi_write(out, obstacles[reason.obstacle]);
    }
}

static bool explain(const slb_tracker *tracker, const slb_state *state, const slbi_verdict *verdict,
                    slb_result bit, slb_loss *out)
{
    slbi_loss loss = 0;
    while (loss < SLBI_LOSS_COUNT && slbi_loss_bit(loss) != bit)
        loss++;
    if (loss == SLBI_LOSS_COUNT || !(verdict->result & bit))
        return false;
    const slbi_cause *cause = &verdict->causes[loss];
    const bool is_image = loss == SLBI_LOSS_IMAGE;
    *out = (slb_loss){.command = cause->command, .target = is_image ? 0 : (int)cause->target};
    slbi_writer subject = slbi_writer_on(out->subject, sizeof out->subject);
    slbi_writer outcome = slbi_writer_on(out->outcome, sizeof out->outcome);
    slbi_writer reason = slbi_writer_on(out->reason, sizeof out->reason);
    const bool is_add =
        loss == SLBI_LOSS_OPERATION && tracker->setting.policy == SLB_UNSUPPORTED_ADD;
    if (is_image)
        slbi_writef(&subject, "Image %u", cause->target);
    else
        slbi_write_command(&subject, state, out->command, out->target);
    slbi_write(&outcome, is_add ? "becomes Add" : outcomes[loss]);
    write_reason(&reason, tracker, cause->reason);
    return true;
}

static bool explain_images(const slb_tracker *tracker, slb_result bit, slb_loss *out)
{
    const slbi_image_report *report = tracker->drawer->images.report;
    for (slbi_loss loss = 0; report && loss < SLBI_LOSS_COUNT; loss++)
        if (slbi_loss_bit(loss) == bit)
            return explain(tracker, &report->states[loss], &report->verdict, bit, out);
    return false;
}

bool slb_tracker_explain(const slb_tracker *tracker, const slb_state *state, slb_result bit,
                         slb_loss *out)
{
    static const slb_state off;
    if (!state && !slbi_is_lost(tracker))
        return explain_images(tracker, bit, out);
    state = state ? state : &off;
    const slbi_drawer *drawer = tracker->drawer;
    slbi_setting planned = tracker->setting;
    slbi_lowered lowered;
    planned.shades_several = true;
    slbi_lower(&lowered, &planned, state);
    if (slbi_is_lost(tracker))
        slbi_verdict_blame(&lowered.verdict, SLBI_LOSS_DESTINATION, SLBI_OBSTACLE_CONTEXT_LOST);
    if (explain(tracker, state, &lowered.verdict, bit, out) ||
        (drawer->verdict_key == (state->internal.key | SLBI_KEY_NONE) &&
         explain(tracker, state, &drawer->verdict, bit, out)))
        return true;
    /*
     * The bit may come from slb_apply, which assumes that no program is wrapped for several draw
     * buffers until the tracker has seen such a program.
     */
    slbi_lower(&lowered, &tracker->setting, state);
    return explain(tracker, state, &lowered.verdict, bit, out);
}
