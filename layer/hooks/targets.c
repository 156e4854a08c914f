/* The hooks by which the layer hears of every change to a target. */
#include "layer/objects/targets.h"

#include "layer/driver/messages.h"
#include "layer/objects/errors.h"
#include "layer/objects/names.h"

static void draw_pixels(layer_context *context)
{
    layer_contents_changed(context);
    if (context->has_equation && !context->device.takes_equations)
        layer_say_once("a bitmap or a rectangle of pixels is drawn without its advanced equation");
}

/* A refused call must not be recorded. Saving any earlier error lets the hook see a refusal. */
static void begin_attaching(layer_context *context, const layer_attachment *call)
{
    if (!call->is_renderbuffer)
        layer_give_up_texture(context, call->name);
    layer_keep_error(context);
}

static void begin_allocating(layer_context *context, const layer_allocation *call)
{
    if (call->target != GL_RENDERBUFFER)
        layer_give_up_texture(context, call->name);
    layer_keep_error(context);
}

// NOLINTBEGIN(bugprone-macro-parentheses): these are lists of parameters and arguments
#define TELLING(notice, function, parameters, arguments)                                           \
    void layer_hook_##function parameters                                                          \
    {                                                                                              \
        if (layer_current)                                                                         \
            notice(layer_current);                                                                 \
        DRIVER(function) arguments;                                                                \
    }
#define CONTENT_CHANGE(suffix, result, function, parameters, arguments, more)                      \
    TELLING(layer_contents_changed, function##suffix, parameters, arguments)
#define PIXEL_DRAW(suffix, result, function, parameters, arguments, more)                          \
    TELLING(draw_pixels, function##suffix, parameters, arguments)
#define TARGET_CHANGE(suffix, result, function, parameters, arguments, more)                       \
    TELLING(layer_target_changed, function##suffix, parameters, arguments)

#define FOLLOWING(begin, follow, call, function, parameters, arguments, description)               \
    void layer_hook_##function parameters                                                          \
    {                                                                                              \
        layer_context *context = layer_current;                                                    \
        const call described = {LAYER_UNPACK description};                                         \
        if (context)                                                                               \
            begin(context, &described);                                                            \
        DRIVER(function) arguments;                                                                \
        if (context && !layer_keep_error(context))                                                 \
            follow(context, &described);                                                           \
    }
#define ATTACHMENT(suffix, result, function, ...)                                                  \
    FOLLOWING(begin_attaching, layer_attached, layer_attachment, function##suffix, __VA_ARGS__)
#define ALLOCATION(suffix, result, function, ...)                                                  \
    FOLLOWING(begin_allocating, layer_allocated, layer_allocation, function##suffix, __VA_ARGS__)
// NOLINTEND(bugprone-macro-parentheses)

LAYER_CONTENT_CHANGES(CONTENT_CHANGE)
LAYER_PIXEL_DRAWS(PIXEL_DRAW)
LAYER_TARGET_CHANGES(TARGET_CHANGE)
LAYER_ATTACHMENTS(ATTACHMENT)
LAYER_ALLOCATIONS(ALLOCATION)

void layer_glBindTexture(layer_context *context, glBindTexture_type *next, GLenum target,
                         GLuint name)
{
    if (layer_may_own_texture(context->group, name))
        layer_give_up_texture(context, name);
    next(target, name);
}

void layer_glBindMultiTextureEXT(layer_context *context, glBindMultiTextureEXT_type *next,
                                 GLenum unit, GLenum target, GLuint name)
{
    layer_give_up_texture(context, name);
    next(unit, target, name);
}

GLboolean layer_glIsTexture(layer_context *context, glIsTexture_type *next, GLuint name)
{
    layer_give_up_texture(context, name);
    return next(name);
}

/* These forget a name before the driver frees it, since another thread may then be given it. */
void layer_glDeleteTextures(layer_context *context, glDeleteTextures_type *next, GLsizei count,
                            const GLuint *names)
{
    for (GLsizei i = 0; i < count && names; i++)
        layer_give_up_texture(context, names[i]);
    layer_images_deleted(context, false, count, names);
    next(count, names);
}

void layer_glDeleteRenderbuffers(layer_context *context, glDeleteRenderbuffers_type *next,
                                 GLsizei count, const GLuint *names)
{
    layer_images_deleted(context, true, count, names);
    next(count, names);
}

void layer_glDeleteFramebuffers(layer_context *context, glDeleteFramebuffers_type *next,
                                GLsizei count, const GLuint *names)
{
    layer_framebuffers_deleted(context, count, names);
    next(count, names);
}
