#include "layer/drawing/instances.h"

const char *layer_instances_read(layer_instances *out, layer_context *context, GLuint base)
{
    const layer_vertex_stage *stage =
        context->pass.record.linked.is_stage ? NULL : context->pass.record.vertex;
    *out = (layer_instances){.location = stage ? stage->instance_location : -1,
                             .array_buffer = (GLuint)layer_get_integer(GL_ARRAY_BUFFER_BINDING),
                             .base = base,
                             .chosen = -1};
    if (!stage || stage->counts_instances)
        return "an instanced draw whose vertex shader may read gl_InstanceID, and is not "
               "rewritten,";
    const GLuint count = context->device.vertex.has[LAYER_DIVISORS]
                             ? (GLuint)layer_get_integer(GL_MAX_VERTEX_ATTRIBS)
                             : 0;
    for (GLuint i = 0; i < count && i < LAYER_MOST_ATTRIBUTES; i++) {
        if (!layer_get_of_attribute(i, GL_VERTEX_ATTRIB_ARRAY_DIVISOR) ||
            !layer_get_of_attribute(i, GL_VERTEX_ATTRIB_ARRAY_ENABLED))
            continue;
        out->attributes[out->count] = layer_attribute_read(context, i);
        if (out->attributes[out->count++].is_nameless)
            return "an instanced draw from a deleted buffer";
    }
    return NULL;
}

static void point_at(const layer_instances *instances, GLsizei instance, GLuint base)
{
    for (size_t i = 0; i < instances->count; i++) {
        const layer_attribute *attribute = &instances->attributes[i];
        layer_attribute_advance(attribute, (uint64_t)base + (GLuint)instance / attribute->divisor);
    }
    if (instances->location >= 0)
        DRIVER(glUniform2i)(instances->location, instance, (GLint)base);
}

void layer_instances_choose(layer_instances *instances, GLsizei instance)
{
    if (instance != instances->chosen)
        point_at(instances, instance, instances->base);
    instances->chosen = instance;
}

void layer_instances_restore(layer_instances *instances)
{
    if (instances->chosen < 0)
        return;
    point_at(instances, 0, 0);
    DRIVER(glBindBuffer)(GL_ARRAY_BUFFER, instances->array_buffer);
    instances->chosen = -1;
}
