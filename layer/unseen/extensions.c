/* The lists of extensions, with the layer's at their end. */
#include <stdlib.h>

#include "common/base/writer.h"
#include "layer/objects/context.h"

static void write_list(slbi_writer *out, const char *listed, const layer_device *device)
{
    slbi_write(out, listed);
    if (*listed && listed[strlen(listed) - 1] != ' ')
        slbi_write(out, " ");
    /* Some programs look for a name with a space after it. */
    for (unsigned i = 0; i < device->added_count; i++)
        slbi_writef(out, "%s ", device->added[i]);
}

GLstring layer_glGetString(layer_context *context, glGetString_type *next, GLenum name)
{
    const GLstring listed = next(name);
    if (name != GL_EXTENSIONS || !listed || !layer_serves(context) ||
        context->device.added_count == 0)
        return listed;
    if (!context->extensions) {
        slbi_writer writer = slbi_writer_on(NULL, 0);
        write_list(&writer, (const char *)listed, &context->device);
        context->extensions = malloc(writer.length + 1);
        if (!context->extensions)
            return listed;
        writer = slbi_writer_on(context->extensions, writer.length + 1);
        write_list(&writer, (const char *)listed, &context->device);
    }
    return (GLstring)context->extensions;
}

GLstring layer_glGetStringi(layer_context *context, glGetStringi_type *next, GLenum name,
                            GLuint index)
{
    if (name != GL_EXTENSIONS || !layer_serves(context) || context->device.version < 30)
        return next(name, index);
    const GLuint listed = (GLuint)layer_get_integer(GL_NUM_EXTENSIONS);
    if (index < listed || index - listed >= context->device.added_count)
        return next(name, index);
    return (GLstring)context->device.added[index - listed];
}
