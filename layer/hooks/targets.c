/* The hooks by which the layer hears of every change to a target. */
#include "layer/objects/targets.h"

#include "layer/objects/errors.h"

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
#define TARGET_CHANGE(suffix, result, function, parameters, arguments, more)                       \
    TELLING(layer_target_changed, function##suffix, parameters, arguments)

/* A call that the driver refuses changes nothing, so its earlier error is put aside first. */
#define FOLLOWING(follow, call, function, parameters, arguments, description)                      \
    void layer_hook_##function parameters                                                          \
    {                                                                                              \
        layer_context *context = layer_current;                                                    \
        if (context)                                                                               \
            layer_keep_error(context);                                                             \
        DRIVER(function) arguments;                                                                \
        if (context && !layer_keep_error(context))                                                 \
            follow(context, &(call){LAYER_UNPACK description});                                    \
    }
#define ATTACHMENT(suffix, result, function, ...)                                                  \
    FOLLOWING(layer_attached, layer_attachment, function##suffix, __VA_ARGS__)
#define ALLOCATION(suffix, result, function, ...)                                                  \
    FOLLOWING(layer_allocated, layer_allocation, function##suffix, __VA_ARGS__)
// NOLINTEND(bugprone-macro-parentheses)

LAYER_CONTENT_CHANGES(CONTENT_CHANGE)
LAYER_TARGET_CHANGES(TARGET_CHANGE)
LAYER_ATTACHMENTS(ATTACHMENT)
LAYER_ALLOCATIONS(ALLOCATION)

/* These forget a name before the driver frees it, since another thread may then be given it. */
void layer_glDeleteTextures(layer_context *context, glDeleteTextures_type *next, GLsizei count,
                            const GLuint *names)
{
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
