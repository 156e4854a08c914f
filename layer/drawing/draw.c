/*
 * Between draws, GL holds the application's state, and every wrapped program outputs its colour
 * unblended. So an ordinary draw needs no preparation, in any context.
 */
#include "layer/drawing/draw.h"

#include "layer/drawing/emulation.h"
#include "layer/driver/messages.h"
#include "layer/objects/equations.h"
#include "layer/objects/errors.h"
#include "layer/objects/names.h"
#include "layer/shaders/current.h"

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

static void learn_draw_buffers(layer_context *context)
{
    const layer_device *device = &context->device;
    layer_pass *pass = &context->pass;
    pass->draw_buffers = 0;
    pass->draws_to_several = false;
    pass->draw_buffers_revision = context->target.revision;
    for (GLuint i = 0; i < device->draw_buffers; i++) {
        const GLenum buffer = device->is_es && device->draw_buffers == 1
                                  ? GL_BACK
                                  : (GLenum)layer_get_integer(GL_DRAW_BUFFER0 + i);
        if (buffer == GL_NONE)
            continue;
        pass->draw_buffers |= 1U << i;
        pass->draws_to_several |= i > 0 || (!device->is_es && selects_several(buffer));
    }
}

static outputs judge_outputs(layer_context *context)
{
    const layer_device *device = &context->device;
    const layer_pass *pass = &context->pass;
    /* A logical operation takes the place of blending. */
    if (!device->is_es && DRIVER(glIsEnabled)(GL_COLOR_LOGIC_OP))
        return OUTPUTS_ORDINARY;
    if (pass->draw_buffers == 0 || pass->draw_buffers_revision != context->target.revision)
        learn_draw_buffers(context);
    for (GLuint i = 0; i < device->draw_buffers; i++)
        if (pass->draw_buffers >> i & 1 && context->blending.ops[i] != SLB_OP_ADD &&
            (device->is_enabled_for ? device->is_enabled_for(GL_BLEND, i)
                                    : DRIVER(glIsEnabled)(GL_BLEND)))
            return pass->draws_to_several ? OUTPUTS_FORBIDDEN : OUTPUTS_ADVANCED;
    return OUTPUTS_ORDINARY;
}

/*
 * The state includes the application's colour mask and alpha-to-coverage, because slb_apply sets
 * those too.
 */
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

static void send_barrier(layer_context *context, const slb_rect *bounds)
{
    (void)bounds;
    context->device.barrier();
}

static bool wants_coherence(const layer_context *context)
{
    return !context->blending.is_incoherent && !context->copies_per_draw;
}

/*
 * Uses the driver's extension, with barriers if it lacks coherence. Returns whether the caller must
 * still make the draw.
 */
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
    const bool needs_sync = layer_emulation_begin(context);
    if (needs_sync && wants_coherence(context))
        return !layer_split(context, draw, layer_emulation_sync);
    if (context->blending.is_incoherent)
        layer_emulation_resume(context);
    else
        layer_emulation_sync(context, NULL);
    return true;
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
    /* Contexts of a share group share a program's uniforms, so they take turns to draw. */
    pass->is_locked = context->group->contexts > 1;
    if (pass->is_locked)
        pthread_mutex_lock(&context->group->lock);
    pass->is_open = true;
    pass->is_emulated = false;
    const outputs found = context->has_equation ? judge_outputs(context) : OUTPUTS_ORDINARY;
    if (found != OUTPUTS_ADVANCED)
        return found == OUTPUTS_ORDINARY || refuse(context, "a single draw buffer");
    const slb_op op = context->blending.ops[0];
    pass->state = read_state(op);
    /* Qt's stencil passes have no qualifier. With no colour to write, there is none to blend. */
    if (slb_state_get_color_mask(&pass->state, 0) == 0) {
        if (context->device.takes_equations)
            layer_blending_suspend(context);
        return true;
    }
    pass->record = layer_program_in_use(context);
    const layer_traits *traits = &pass->record.traits;
    /* NV's extension needs no qualifier, so the driver decides whether the draw is an error. */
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
        layer_emulation_end(context);
        layer_note_own_names(context);
    }
    layer_blending_restore(context);
    pass->is_open = false;
    if (pass->is_locked)
        pthread_mutex_unlock(&context->group->lock);
}

/*
 * If the layer refuses the draw, the driver gets no glBegin. The vertices then draw nothing, and
 * glEnd finds that nothing was begun.
 */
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
