/* The target of draws: its size, and when the target or its pixels may have changed. */
#ifndef LAYER_TARGETS_H
#define LAYER_TARGETS_H

#include "layer/objects/context.h"

/*
 * Returns the size of the draw framebuffer's first draw buffer, or zero if that is unknown. The
 * answer is never too small. It is too large only for a cube map or a generated level that was once
 * larger. GL is asked once after each layer_target_changed.
 */
layer_size layer_target_size(layer_context *context);

/* The hooks call this whenever something but a draw may have written to the target. */
static inline void layer_contents_changed(layer_context *context)
{
    atomic_store_explicit(&context->copy_serves, false, memory_order_relaxed);
}

/* The hooks call this whenever draws may go to other storage than before. */
static inline void layer_target_changed(layer_context *context)
{
    context->target.is_known = false;
    context->target.revision++;
    layer_contents_changed(context);
}

/* A call that gives a texture or a renderbuffer new storage. */
typedef struct layer_allocation {
    bool is_named; /* if not, the object is the one bound to `target` */
    GLuint name;
    GLenum target;
    GLenum unit; /* GL_NONE for the active one */
    GLint level;
    layer_size size; /* zero if the call does not tell it */
    bool is_mipmapped;
} layer_allocation;

/* A call that attaches an image to a framebuffer, or with the name 0 detaches one. */
typedef struct layer_attachment {
    GLenum target; /* GL_NONE if the call names the framebuffer */
    GLuint framebuffer;
    GLenum point;
    bool is_renderbuffer;
    GLuint name;
} layer_attachment;

/*
 * These record a call of the application's. The driver must have accepted an allocation or an
 * attachment. A deletion is recorded before the driver gets it.
 */
void layer_allocated(layer_context *context, const layer_allocation *call);
void layer_attached(layer_context *context, const layer_attachment *call);
void layer_images_deleted(layer_context *context, bool are_renderbuffers, GLsizei count,
                          const GLuint *names);
void layer_framebuffers_deleted(layer_context *context, GLsizei count, const GLuint *names);

#endif
