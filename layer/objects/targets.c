#include "layer/objects/targets.h"

enum {
    MOST_ATTACHMENTS = 32,
    EGL_HEIGHT = 0x3056,
    EGL_WIDTH = 0x3057,
    GLX_WIDTH = 0x801D,
    GLX_HEIGHT = 0x801E
};

/* A kind of texture that can be drawn into. Its images have the targets from `first` to `last`. */
typedef struct texture_kind {
    GLenum bind_point, binding, first, last;
} texture_kind;

static const texture_kind *kind_of(GLenum target)
{
    static const texture_kind kinds[] = {
        {GL_TEXTURE_1D, .binding = GL_TEXTURE_BINDING_1D},
        {GL_TEXTURE_1D_ARRAY, .binding = GL_TEXTURE_BINDING_1D_ARRAY},
        {GL_TEXTURE_2D, .binding = GL_TEXTURE_BINDING_2D},
        {GL_TEXTURE_2D_ARRAY, .binding = GL_TEXTURE_BINDING_2D_ARRAY},
        {GL_TEXTURE_2D_MULTISAMPLE, .binding = GL_TEXTURE_BINDING_2D_MULTISAMPLE},
        {GL_TEXTURE_2D_MULTISAMPLE_ARRAY, .binding = GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY},
        {GL_TEXTURE_3D, .binding = GL_TEXTURE_BINDING_3D},
        {GL_TEXTURE_CUBE_MAP, GL_TEXTURE_BINDING_CUBE_MAP, GL_TEXTURE_CUBE_MAP_POSITIVE_X,
         GL_TEXTURE_CUBE_MAP_NEGATIVE_Z},
        {GL_TEXTURE_CUBE_MAP_ARRAY, .binding = GL_TEXTURE_BINDING_CUBE_MAP_ARRAY},
        {GL_TEXTURE_RECTANGLE, .binding = GL_TEXTURE_BINDING_RECTANGLE},
    };
    for (const texture_kind *kind = kinds; kind < kinds + SLBI_COUNT(kinds); kind++)
        if (target == kind->bind_point ||
            (kind->first && target >= kind->first && target <= kind->last))
            return kind;
    return NULL;
}

/*
 * Returns the name of the call's object, or 0 for a proxy or another target that no framebuffer can
 * attach.
 */
static GLuint object_of(const layer_allocation *call)
{
    const texture_kind *kind = kind_of(call->target);
    GLint name = 0;
    if (call->is_named)
        return call->target == GL_NONE || call->target == GL_RENDERBUFFER || kind ? call->name : 0;
    if (call->target == GL_RENDERBUFFER)
        name = layer_get_integer(GL_RENDERBUFFER_BINDING);
    else if (kind && call->unit)
        DRIVER(glGetIntegerIndexedvEXT)(kind->binding, call->unit - GL_TEXTURE0, &name);
    else if (kind)
        name = layer_get_integer(kind->binding);
    return (GLuint)name;
}

static layer_size size_of(const layer_allocation *call)
{
    layer_size size = call->size;
    /* Only GL knows the size of a renderbuffer that is made from an EGLImage. */
    if (call->target == GL_RENDERBUFFER && !call->is_named) {
        DRIVER(glGetRenderbufferParameteriv)(GL_RENDERBUFFER, GL_RENDERBUFFER_WIDTH, &size.width);
        DRIVER(glGetRenderbufferParameteriv)(GL_RENDERBUFFER, GL_RENDERBUFFER_HEIGHT, &size.height);
    }
    return size;
}

void layer_allocated(layer_context *context, const layer_allocation *call)
{
    layer_group *group = context->group;
    const texture_kind *kind = kind_of(call->target);
    const GLuint name = object_of(call);
    if (context->compiling.mode != GL_NONE && call->target != GL_RENDERBUFFER)
        group->lists_allocate = true;
    if (name == 0)
        return;
    const layer_size size = size_of(call);
    layer_target_changed(context);
    pthread_mutex_lock(&group->lock);
    layer_image *image = layer_image_named(&group->images, call->target == GL_RENDERBUFFER, name);
    if (image) {
        image->bind_point = kind ? kind->bind_point : image->bind_point;
        if (size.width > 0 || !call->is_mipmapped)
            layer_image_resize(image, call->level, size);
        if (call->is_mipmapped)
            layer_image_add_mipmaps(image);
    }
    pthread_mutex_unlock(&group->lock);
}

static uint64_t key_of(GLuint framebuffer, GLenum point)
{
    return (uint64_t)framebuffer << 32 | point;
}

void layer_attached(layer_context *context, const layer_attachment *call)
{
    layer_group *group = context->group;
    layer_target_changed(context);
    if (call->point - GL_COLOR_ATTACHMENT0 >= MOST_ATTACHMENTS)
        return;
    const GLenum binding = call->target == GL_READ_FRAMEBUFFER ? GL_READ_FRAMEBUFFER_BINDING
                                                               : GL_DRAW_FRAMEBUFFER_BINDING;
    const uint64_t key =
        key_of(call->target ? (GLuint)layer_get_integer(binding) : call->framebuffer, call->point);
    pthread_mutex_lock(&group->lock);
    layer_table_remove(&context->attachments, key, key, layer_image_release);
    layer_image *image =
        call->name ? layer_image_named(&group->images, call->is_renderbuffer, call->name) : NULL;
    if (image && layer_table_add(&context->attachments, key, image))
        image->holders++;
    pthread_mutex_unlock(&group->lock);
}

void layer_images_deleted(layer_context *context, bool are_renderbuffers, GLsizei count,
                          const GLuint *names)
{
    layer_target_changed(context);
    pthread_mutex_lock(&context->group->lock);
    for (GLsizei i = 0; i < count && names; i++)
        layer_image_deleted(&context->group->images, are_renderbuffers, names[i]);
    pthread_mutex_unlock(&context->group->lock);
}

void layer_framebuffers_deleted(layer_context *context, GLsizei count, const GLuint *names)
{
    layer_target_changed(context);
    pthread_mutex_lock(&context->group->lock);
    for (GLsizei i = 0; i < count && names; i++)
        layer_table_remove(&context->attachments, key_of(names[i], 0), key_of(names[i], UINT32_MAX),
                           layer_image_release);
    pthread_mutex_unlock(&context->group->lock);
}

static layer_size size_of_window(const layer_context *context)
{
    const layer_window *window = &context->window;
    layer_size size = {0, 0};
    if (window->surface) {
        DRIVER(eglQuerySurface)(window->display, window->surface, EGL_WIDTH, &size.width);
        DRIVER(eglQuerySurface)(window->display, window->surface, EGL_HEIGHT, &size.height);
    } else if (window->drawable) {
        DRIVER(glXQueryDrawable)(window->display, window->drawable, GLX_WIDTH, &size.width);
        DRIVER(glXQueryDrawable)(window->display, window->drawable, GLX_HEIGHT, &size.height);
    }
    return size;
}

/* Asks GL for the size of a texture whose storage came from elsewhere, such as an EGLImage. */
static layer_size ask_texture(const layer_device *device, const layer_image *image, GLint level)
{
    const texture_kind *kind = kind_of(image->bind_point);
    layer_size size = {0, 0};
    if (!kind || image->is_deleted || !layer_is_at_least(device, 0, 31))
        return size;
    const GLenum target = kind->first ? kind->first : kind->bind_point;
    const GLuint bound = (GLuint)layer_get_integer(kind->binding);
    DRIVER(glBindTexture)(kind->bind_point, image->name);
    DRIVER(glGetTexLevelParameteriv)(target, level, GL_TEXTURE_WIDTH, &size.width);
    DRIVER(glGetTexLevelParameteriv)(target, level, GL_TEXTURE_HEIGHT, &size.height);
    DRIVER(glBindTexture)(kind->bind_point, bound);
    return size;
}

static GLint of_attachment(GLenum point, GLenum name)
{
    GLint value = 0;
    DRIVER(glGetFramebufferAttachmentParameteriv)(GL_FRAMEBUFFER, point, name, &value);
    return value;
}

static layer_size size_of_attachment(layer_context *context, GLuint framebuffer)
{
    const layer_device *device = &context->device;
    const GLenum point = device->is_es && device->draw_buffers == 1
                             ? GL_COLOR_ATTACHMENT0
                             : (GLenum)layer_get_integer(GL_DRAW_BUFFER0);
    const GLint type =
        point == GL_NONE ? GL_NONE : of_attachment(point, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE);
    layer_size size = {0, 0};
    if (type == GL_NONE)
        return size;
    const GLuint name = (GLuint)of_attachment(point, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME);
    const GLint level =
        type == GL_TEXTURE ? of_attachment(point, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL) : 0;
    pthread_mutex_lock(&context->group->lock);
    const layer_image *image = layer_table_find(&context->attachments, key_of(framebuffer, point));
    /* Some drivers share framebuffers, so another context may have attached something else. */
    if (image && image->name == name && image->is_renderbuffer == (type == GL_RENDERBUFFER)) {
        if (level < LAYER_MOST_LEVELS &&
            (image->is_renderbuffer || !context->group->lists_allocate))
            size = image->levels[level];
        if (size.width == 0)
            size = ask_texture(device, image, level);
    }
    pthread_mutex_unlock(&context->group->lock);
    return size;
}

layer_size layer_target_size(layer_context *context)
{
    layer_target *target = &context->target;
    if (!target->is_known) {
        target->framebuffer = context->device.has_framebuffers
                                  ? (GLuint)layer_get_integer(GL_DRAW_FRAMEBUFFER_BINDING)
                                  : 0;
        if (target->framebuffer != 0)
            target->size = size_of_attachment(context, target->framebuffer);
    }
    /* No GL call tells that a window was resized, but the application then sets a new viewport. */
    if (target->framebuffer == 0) {
        GLint viewport[4] = {0};
        DRIVER(glGetIntegerv)(GL_VIEWPORT, viewport);
        if (!target->is_known || memcmp(viewport, target->viewport, sizeof viewport) != 0)
            target->size = size_of_window(context);
        memcpy(target->viewport, viewport, sizeof viewport);
    }
    target->is_known = true;
    return target->size;
}
