#include "layer/shaders/parking.h"

#include "layer/shaders/samplers.h"

void layer_park_sampler(const layer_context *context, layer_record *record, bool is_current)
{
    const slbi_gl *gl = &context->tracker->gl;
    if (!record->reads_copy || context->compiling.mode != GL_NONE ||
        (!is_current && !context->device.has_pipelines))
        return;
    const GLint unit = (GLint)layer_free_unit(&context->device, record);
    if (is_current)
        gl->Uniform1i(record->linked.copies[0], unit);
    else
        gl->ProgramUniform1i(record->name, record->linked.copies[0], unit);
    record->is_parked = true;
}

/*
 * The application has set integer uniforms, which may be samplers. The copy's sampler is parked on
 * the highest free unit, so only a value among the highest units can have taken its place.
 */
static void park_again(layer_context *context, GLuint program, bool is_current, const GLint *values,
                       GLsizei count)
{
    pthread_mutex_lock(&context->group->lock);
    layer_record record = layer_group_find(context->group, program);
    const size_t units = context->device.unit_count;
    bool is_high = false;
    for (GLsizei i = 0; i < count && values && record.sampler_count > 0; i++)
        is_high |=
            (size_t)values[i] < units && (size_t)values[i] + record.sampler_count + 1 >= units;
    if (is_high)
        layer_park_sampler(context, &record, is_current);
    pthread_mutex_unlock(&context->group->lock);
}

void layer_glUniform1i(layer_context *context, glUniform1i_type *next, GLint location, GLint value)
{
    next(location, value);
    if (context->uses_wrapped)
        park_again(context, context->noticed_program, true, &value, 1);
}

void layer_glUniform1iv(layer_context *context, glUniform1iv_type *next, GLint location,
                        GLsizei count, const GLint *values)
{
    next(location, count, values);
    if (context->uses_wrapped && location >= 0)
        park_again(context, context->noticed_program, true, values, count);
}

void layer_glProgramUniform1i(layer_context *context, glProgramUniform1i_type *next, GLuint program,
                              GLint location, GLint value)
{
    next(program, location, value);
    if (context->group->revision != 0 && layer_serves(context))
        park_again(context, program, false, &value, 1);
}

void layer_glProgramUniform1iv(layer_context *context, glProgramUniform1iv_type *next,
                               GLuint program, GLint location, GLsizei count, const GLint *values)
{
    next(program, location, count, values);
    if (context->group->revision != 0 && layer_serves(context) && location >= 0)
        park_again(context, program, false, values, count);
}
