#include "layer/drawing/emulation.h"

#include "common/base/rect.h"
#include "common/draw/drawer.h"
#include "common/draw/reach.h"
#include "common/draw/uniforms.h"
#include "common/tracker/update.h"
#include "layer/driver/messages.h"
#include "layer/objects/errors.h"
#include "layer/objects/targets.h"
#include "layer/shaders/samplers.h"

static const uint32_t EVERY_BUFFER = UINT32_MAX;

/* Saves the application's blend state, which takes many queries, and applies the pass's state. */
static void take_blend_state(layer_context *context)
{
    layer_pass *pass = &context->pass;
    pass->has_snapshot = slb_tracker_capture(context->tracker, &pass->snapshot);
    slb_apply(context->tracker, &pass->state);
}

/* `buffers` has a bit for each draw buffer. */
static void set_blending(const layer_context *context, uint32_t buffers, bool on)
{
    const slbi_gl *gl = &context->tracker->gl;
    if (buffers == EVERY_BUFFER) {
        (on ? gl->Enable : gl->Disable)(GL_BLEND);
        return;
    }
    for (GLuint i = 0; buffers >> i != 0; i++)
        if (buffers >> i & 1)
            (on ? gl->Enablei : gl->Disablei)(GL_BLEND, i);
}

/* Mesa applies its own advanced equation while any buffer blends, even one that is not drawn to. */
static uint32_t buffers_to_suspend(const layer_device *device)
{
    uint32_t buffers = 1;
    for (GLuint i = 1; i < device->draw_buffers && device->takes_equations; i++)
        buffers |= (uint32_t)device->is_enabled_for(GL_BLEND, i) << i;
    return buffers == (1U << device->draw_buffers) - 1 ? EVERY_BUFFER : buffers;
}

void layer_blending_suspend(layer_context *context)
{
    layer_pass *pass = &context->pass;
    const layer_device *device = &context->device;
    if (!device->is_enabled_for || context->tracker->gl.Disablei) {
        pass->suspended = device->is_enabled_for ? buffers_to_suspend(device) : EVERY_BUFFER;
        set_blending(context, pass->suspended, false);
        return;
    }
    slb_state off = pass->state;
    slb_state_set_blend(&off, SLB_ALL_TARGETS, NULL);
    pass->has_snapshot = slb_tracker_capture(context->tracker, &pass->snapshot);
    slb_apply(context->tracker, &off);
}

void layer_blending_restore(layer_context *context)
{
    layer_pass *pass = &context->pass;
    set_blending(context, pass->suspended, true);
    if (pass->has_snapshot)
        slb_tracker_restore(context->tracker, &pass->snapshot);
    pass->suspended = 0;
    pass->has_snapshot = false;
}

/*
 * The framebuffer's record is kept until the target changes. An sRGB target is asked about at every
 * draw, because its encoding can be switched without a change of target.
 */
static void learn_framebuffer(layer_context *context)
{
    layer_pass *pass = &context->pass;
    slbi_framebuffer *known = &pass->framebuffer;
    if (!known->is_complete || pass->framebuffer_revision != context->target.revision ||
        known->attachments[0].storage.encoding == SLBI_SRGB)
        *known = slbi_framebuffer_ask(context->tracker);
    pass->framebuffer_revision = context->target.revision;
}

static void learn_size(layer_context *context)
{
    slbi_framebuffer *known = &context->pass.framebuffer;
    const layer_size size = layer_target_size(context);
    const slb_rect *copied = &context->tracker->drawer->copies.area;
    known->width = size.width;
    known->height = size.height;
    /* A window may have grown. */
    context->copy_serves &= copied->width >= size.width && copied->height >= size.height;
}

/*
 * The application may use every texture unit. So the copy borrows, for one draw, a unit that the
 * program does not sample.
 */
static void borrow_unit(layer_context *context)
{
    layer_pass *pass = &context->pass;
    layer_unit *unit = &pass->unit;
    unit->number = layer_free_unit(&context->device, &pass->record);
    context->tracker->drawer->copies.units[0] = (uint16_t)unit->number;
    if (!pass->draw.lowered.copied)
        return;
    DRIVER(glActiveTexture)(GL_TEXTURE0 + unit->number);
    unit->texture = (GLuint)layer_get_integer(GL_TEXTURE_BINDING_2D);
    unit->sampler =
        context->device.has_samplers ? (GLuint)layer_get_integer(GL_SAMPLER_BINDING) : 0;
    DRIVER(glActiveTexture)(pass->around.active_texture);
}

static void return_unit(const layer_context *context)
{
    const layer_pass *pass = &context->pass;
    DRIVER(glActiveTexture)(GL_TEXTURE0 + pass->unit.number);
    DRIVER(glBindTexture)(GL_TEXTURE_2D, pass->unit.texture);
    if (pass->unit.sampler != 0)
        DRIVER(glBindSampler)(pass->unit.number, pass->unit.sampler);
    DRIVER(glActiveTexture)(pass->around.active_texture);
}

bool layer_emulation_begin(layer_context *context)
{
    slb_tracker *tracker = context->tracker;
    layer_pass *pass = &context->pass;
    const slbi_lowered *lowered = &pass->draw.lowered;
    /* A pipeline may have any vertex stage, so its record cannot be made at the link. */
    if (pass->record.linked.is_stage) {
        pass->record.linked = slbi_program_in_use(tracker, pass->record.linked.name);
        slbi_program_ask(&pass->record.linked, tracker, 0);
    }
    learn_framebuffer(context);
    pass->draw = (slbi_draw){&pass->state, &pass->record.linked, .framebuffer = &pass->framebuffer};
    slbi_draw_decide(&pass->draw, tracker);
    pass->around = slbi_surroundings_ask(tracker, &pass->framebuffer,
                                         slbi_draw_needs(&pass->draw) |
                                             (lowered->copied ? SLBI_COPY_NEEDS : 0U));
    if (lowered->copied) {
        /* If the copy runs out of memory, the library clears GL's error. Save any earlier one. */
        layer_keep_error(context);
        learn_size(context);
    }
    if (pass->record.reads_copy)
        borrow_unit(context);
    if (slbi_route_is(lowered->route, SLBI_BY_SHADER) && !lowered->lanes[0].enabled) {
        layer_blending_suspend(context);
    } else {
        take_blend_state(context);
        slbi_update_to_lowered(tracker, lowered);
    }
    return slbi_routes_need_sync(&tracker->caps, lowered->routes);
}

static void feed(layer_context *context, slbi_obstacle of_copy)
{
    layer_pass *pass = &context->pass;
    const slb_result result = slbi_draw_feed(&pass->draw, context->tracker, &pass->around, of_copy);
    if (result == pass->told)
        return;
    pass->told = result;
    for (slb_result bit = 1; bit != 0 && bit <= result; bit <<= 1) {
        slb_loss loss;
        if (result & bit && slb_tracker_explain(context->tracker, &pass->state, bit, &loss))
            layer_say_once("%s %s %s", loss.subject, loss.outcome, loss.reason);
    }
}

static slbi_obstacle copy(layer_context *context, slb_rect bounds)
{
    const layer_pass *pass = &context->pass;
    const slb_rect area = slbi_cut_to_reach(context->tracker, &pass->framebuffer, bounds);
    if (slbi_rect_is_empty(area))
        return SLBI_OBSTACLE_NONE;
    const slbi_obstacle obstacle = slbi_copy_targets(
        context->tracker, &pass->framebuffer, &pass->around, pass->draw.lowered.copied, &area, 1);
    context->copy_serves = false;
    layer_count(0, 0, !obstacle);
    return obstacle;
}

static slb_rect rect_of(GLenum name)
{
    GLint values[4] = {0};
    DRIVER(glGetIntegerv)(name, values);
    return (slb_rect){values[0], values[1], values[2], values[3]};
}

static slb_rect viewport_within_scissor(layer_pass *pass)
{
    if (!pass->has_reach) {
        pass->reach = rect_of(GL_VIEWPORT);
        if (DRIVER(glIsEnabled)(GL_SCISSOR_TEST))
            pass->reach = slbi_rect_cut(rect_of(GL_SCISSOR_BOX), pass->reach);
    }
    pass->has_reach = true;
    return pass->reach;
}

void layer_emulation_sync(layer_context *context, const slb_rect *bounds)
{
    layer_pass *pass = &context->pass;
    slbi_draw_barriers(context->tracker, pass->draw.lowered.routes);
    feed(context, pass->draw.lowered.copied
                      ? copy(context, bounds ? *bounds : viewport_within_scissor(pass))
                      : SLBI_OBSTACLE_NONE);
}

void layer_emulation_resume(layer_context *context)
{
    const layer_pass *pass = &context->pass;
    slbi_obstacle obstacle = SLBI_OBSTACLE_NONE;
    slbi_draw_barriers(context->tracker, pass->draw.lowered.routes);
    /* Copy everything, since the viewport and the scissor may move before the next barrier. */
    if (pass->draw.lowered.copied && !context->copy_serves) {
        obstacle = copy(context, slbi_copyable_area(context->tracker, &pass->framebuffer));
        context->copy_serves = !obstacle && pass->framebuffer.width > 0;
    }
    feed(context, obstacle);
}

void layer_emulation_end(layer_context *context)
{
    layer_pass *pass = &context->pass;
    const slbi_program *program = &pass->record.linked;
    if (slbi_recipe_is_wrapped(&program->recipe) && !program->is_unlinked)
        slbi_feed_nothing(context->tracker, program);
    if (pass->draw.lowered.copied)
        return_unit(context);
    pass->has_reach = false;
    pass->told = 0;
}
