#include "layer/objects/errors.h"

/* As in GL, the first error stands until it is read. */
bool layer_keep_error(layer_context *context)
{
    const GLenum error = DRIVER(glGetError)();
    if (context->error == GL_NO_ERROR)
        context->error = error;
    return error != GL_NO_ERROR;
}

void layer_raise(layer_context *context, GLenum error)
{
    layer_keep_error(context);
    if (context->error == GL_NO_ERROR)
        context->error = error;
}

GLenum layer_hook_glGetError(void)
{
    layer_context *context = layer_current;
    const GLenum of_driver = DRIVER(glGetError)();
    if (!context || context->error == GL_NO_ERROR)
        return of_driver;
    const GLenum kept = context->error;
    context->error = GL_NO_ERROR;
    return kept;
}
