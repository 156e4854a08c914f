/*
 * Between draws, GL holds the application's state and every wrapped program passes its colour
 * through. So an ordinary draw needs nothing, in whichever context it is made.
 */
#include "layer/drawing/draw.h"

#include "layer/drawing/units.h"
#include "layer/driver/messages.h"
#include "layer/objects/equations.h"
#include "layer/objects/errors.h"
#include "layer/shaders/programs.h"

typedef enum outputs {
    OUTPUTS_ORDINARY,
    OUTPUTS_ADVANCED, /* one buffer, with an advanced equation */
    OUTPUTS_FORBIDDEN
} outputs;

static bool selects_several(GLenum buffer)
{
    if (buffer == GL_LEFT || buffer == GL_RIGHT)
        return layer_get_integer(GL_DOUBLEBUFFER);
    return buffer == GL_FRONT_AND_BACK ||
           ((buffer == GL_FRONT || buffer == GL_BACK) && layer_get_integer(GL_STEREO));
}

static outputs judge_outputs(const layer_context *context)
{
    const layer_device *device = &context->device;
    bool is_advanced = false;
    bool are_several = false;
    /* A logical operation takes the place of blending. */
    if (!device->is_es && DRIVER(glIsEnabled)(GL_COLOR_LOGIC_OP))
        return OUTPUTS_ORDINARY;
    for (GLuint i = 0; i < device->draw_buffers; i++) {
        const GLenum buffer = device->is_es && device->draw_buffers == 1
                                  ? GL_BACK
                                  : (GLenum)layer_get_integer(GL_DRAW_BUFFER0 + i);
        if (buffer == GL_NONE)
            continue;
        are_several |= i > 0 || (!device->is_es && selects_several(buffer));
        is_advanced |= context->blending.ops[i] != SLB_OP_ADD &&
                       (device->is_enabled_for ? device->is_enabled_for(GL_BLEND, i)
                                               : DRIVER(glIsEnabled)(GL_BLEND));
    }
    return !is_advanced ? OUTPUTS_ORDINARY : are_several ? OUTPUTS_FORBIDDEN : OUTPUTS_ADVANCED;
}

/* The application's colour mask and coverage go with the operation, since slb_apply sets them. */
static slb_state read_state(slb_op op)
{
    GLboolean open[4] = {0};
    DRIVER(glGetBooleanv)(GL_COLOR_WRITEMASK, open);
    slb_state state = layer_state_of(op);
    slb_state_set_color_mask(&state, SLB_ALL_TARGETS,
                             (open[0] ? SLB_MASK_R : 0U) | (open[1] ? SLB_MASK_G : 0U) |
                                 (open[2] ? SLB_MASK_B : 0U) | (open[3] ? SLB_MASK_A : 0U));
    slb_state_set_alpha_to_mask(&state, DRIVER(glIsEnabled)(GL_SAMPLE_ALPHA_TO_COVERAGE));
    return state;
}

static void apply(layer_context *context)
{
    layer_pass *pass = &context->pass;
    pass->has_snapshot = slb_tracker_capture(context->tracker, &pass->snapshot);
    slb_apply(context->tracker, &pass->state);
}

static void tell_losses(const layer_context *context, slb_result result)
{
    for (slb_result bit = 1; bit != 0 && bit <= result; bit <<= 1) {
        slb_loss loss;
        if (result & bit && slb_tracker_explain(context->tracker, &context->pass.state, bit, &loss))
            layer_say_once("%s %s %s", loss.subject, loss.outcome, loss.reason);
    }
}

/* Returns whether the route took a copy or a barrier, and so cannot see a draw's own pixels. */
static bool prepare(layer_context *context, const slb_rect *bounds)
{
    const layer_pass *pass = &context->pass;
    const slb_counters *counters = slb_tracker_get_counters(context->tracker);
    const slb_counters before = *counters;
    layer_keep_error(context);
    tell_losses(context, slb_prepare_draw(context->tracker, pass->program.name, bounds));
    if (pass->record.reads_copy)
        layer_units_place_copy(context);
    /* Such as a lack of memory for the copy: it has been told, and is not the application's. */
    DRIVER(glGetError)();
    const bool has_copied = counters->copies != before.copies;
    context->copy_serves = context->blending.is_incoherent && (context->copy_serves || has_copied);
    layer_count(0, 0, counters->copies - before.copies);
    return has_copied || counters->barriers != before.barriers;
}

static void prepare_round(layer_context *context, const slb_rect *bounds)
{
    prepare(context, bounds);
}

static void send_barrier(layer_context *context, const slb_rect *bounds)
{
    (void)bounds;
    context->device.barrier();
}

static bool wants_coherence(const layer_context *context)
{
    return !context->blending.is_incoherent && !context->copies_per_draw;
}

/* Where the driver's extension lacks only coherence, barriers supply that. */
static bool draw_natively(layer_context *context, const layer_draw *draw)
{
    if (context->device.is_coherent || context->blending.is_incoherent || !context->device.barrier)
        return true;
    layer_count(0, 1, 0);
    if (wants_coherence(context))
        return !layer_split(context, draw, send_barrier);
    send_barrier(context, NULL);
    return true;
}

static bool draw_emulated(layer_context *context, const layer_draw *draw)
{
    layer_pass *pass = &context->pass;
    pass->is_emulated = true;
    layer_count(0, 1, 0);
    if (pass->record.has_varying && draw->mode < GL_TRIANGLES)
        layer_say_once("on this GPU, points and lines may blend with a neighbouring pixel");
    apply(context);
    if (pass->record.reads_copy)
        layer_units_borrow(context);
    static const slb_rect nothing = {0};
    static const slb_rect everything = {0, 0, 1 << 20, 1 << 20};
    if (!wants_coherence(context)) {
        /* Until the next barrier, the viewport and the scissor may move anywhere. */
        const bool is_incoherent = context->blending.is_incoherent;
        prepare(context, !is_incoherent ? NULL : context->copy_serves ? &nothing : &everything);
        return true;
    }
    const bool copies = pass->record.reads_copy;
    return (!copies && !prepare(context, NULL)) || !layer_split(context, draw, prepare_round);
}

static bool refuse(layer_context *context, const char *reason)
{
    layer_raise(context, GL_INVALID_OPERATION);
    layer_say_once("GL_INVALID_OPERATION: an advanced equation needs %s", reason);
    return false;
}

bool layer_draw_begin(layer_context *context, const layer_draw *draw)
{
    layer_pass *pass = &context->pass;
    /* A program's uniforms are the share group's, so its contexts take turns. */
    pass->is_locked = context->group->contexts > 1;
    if (pass->is_locked)
        pthread_mutex_lock(&context->group->lock);
    pass->is_open = true;
    pass->has_snapshot = pass->is_emulated = false;
    const outputs found = context->has_equation ? judge_outputs(context) : OUTPUTS_ORDINARY;
    if (found != OUTPUTS_ADVANCED)
        return found == OUTPUTS_ORDINARY || refuse(context, "a single draw buffer");
    const slb_op op = context->blending.ops[0];
    pass->state = read_state(op);
    /* Qt's stencil passes have no qualifier. With no colour to write, there is none to blend. */
    if (slb_state_get_color_mask(&pass->state, 0) == 0) {
        slb_state_set_blend(&pass->state, SLB_ALL_TARGETS, NULL);
        if (context->device.takes_equations)
            apply(context);
        return true;
    }
    pass->program = layer_program_in_use(&context->device);
    pass->record = layer_group_find(context->group, pass->program.name);
    const layer_traits *traits = &pass->record.traits;
    /* NV's extension needs no qualifier, so the driver is the judge. */
    if (!traits->ops && context->device.takes_equations)
        return true;
    if (!(traits->ops & SLBI_OP_BIT(op)))
        return refuse(context, "a fragment shader with its blend_support qualifier");
    return traits->is_native ? draw_natively(context, draw) : draw_emulated(context, draw);
}

void layer_draw_end(layer_context *context)
{
    layer_pass *pass = &context->pass;
    if (pass->is_emulated) {
        slb_state_set_blend(&pass->state, SLB_ALL_TARGETS, NULL);
        slb_apply(context->tracker, &pass->state);
        slb_prepare_draw(context->tracker, pass->program.name, NULL);
        if (pass->record.reads_copy)
            layer_units_return(context);
    }
    if (pass->has_snapshot)
        slb_tracker_restore(context->tracker, &pass->snapshot);
    pass->is_open = false;
    if (pass->is_locked)
        pthread_mutex_unlock(&context->group->lock);
}

/* After a refusal the vertices draw nothing, and glEnd finds that nothing was begun. */
void layer_glBegin(layer_context *context, glBegin_type *next, GLenum mode)
{
    const layer_draw draw = {.mode = mode, .obstacle = "a draw between glBegin and glEnd"};
    if (!context->watches_draws || context->pass.is_open || layer_draw_begin(context, &draw))
        next(mode);
    else
        layer_draw_end(context);
}

void layer_hook_glEnd(void)
{
    DRIVER(glEnd)();
    if (layer_current && layer_current->pass.is_open)
        layer_draw_end(layer_current);
}
