#include "layer/shaders/current.h"

#include "layer/objects/errors.h"
#include "layer/shaders/parking.h"
#include "layer/shaders/relink.h"

/*
 * Returns the bound pipeline's fragment program where GL cannot be asked which pipeline is bound,
 * so that the layer tracks the binding. Returns 0 anywhere else.
 */
static GLuint told_stage(const layer_context *context)
{
    const slb_tracker *tracker = context->tracker;
    int name = 0;
    if (context->pipeline != 0 && context->device.has_pipelines &&
        !slbi_knows_pipelines(&tracker->caps))
        tracker->gl.GetProgramPipelineiv(context->pipeline, GL_FRAGMENT_SHADER, &name);
    return (GLuint)name;
}

layer_record layer_program_in_use(layer_context *context)
{
    const slbi_program in_use = slbi_program_in_use(context->tracker, told_stage(context));
    layer_record record = layer_group_find(context->group, in_use.name);
    record.linked.name = record.linked.vertex_name = in_use.name;
    record.linked.is_stage = in_use.is_stage;
    record.linked.is_set_by_name = in_use.is_set_by_name;
    return record;
}

void layer_notice_current_program(layer_context *context)
{
    layer_group *group = context->group;
    context->noticed_revision = group->revision;
    context->noticed_program = (GLuint)layer_get_integer(GL_CURRENT_PROGRAM);
    pthread_mutex_lock(&group->lock);
    layer_record record = layer_group_find(group, context->noticed_program);
    context->uses_wrapped = record.hidden.count > 0 && layer_serves(context);
    if (context->uses_wrapped && record.reads_copy && !record.is_parked) {
        layer_park_sampler(context, &record, true);
        layer_group_store(group, &record);
    }
    pthread_mutex_unlock(&group->lock);
    /* After a failed link, glUseProgram of this program must fail, so it skips the fast path. */
    if (layer_last_link_of(group, record.name) != record.name)
        context->noticed_revision = 0;
    layer_context_review(context);
}

static SLBI_NOINLINE void use_another(layer_context *context, glUseProgram_type *next,
                                      GLuint program)
{
    next(layer_last_link_of(context->group, program));
    if (layer_list_note(&context->compiling, (layer_step){.kind = LAYER_USE_PROGRAM}))
        layer_notice_current_program(context);
}

void layer_glUseProgram(layer_context *context, glUseProgram_type *next, GLuint program)
{
    const unsigned revision = atomic_load_explicit(&context->group->revision, memory_order_relaxed);
    if (context->compiling.mode == GL_NONE &&
        (revision == 0 ||
         (revision == context->noticed_revision && program == context->noticed_program)))
        next(program);
    else
        use_another(context, next, program);
}

void layer_glUseProgramObjectARB(layer_context *context, glUseProgramObjectARB_type *next,
                                 GLuint program)
{
    layer_glUseProgram(context, next, program);
}

void layer_glBindProgramPipeline(layer_context *context, glBindProgramPipeline_type *next,
                                 GLuint pipeline)
{
    /* With core pipelines the layer asks GL for the binding, which costs other draws nothing. */
    const bool follows = layer_serves(context) && !slbi_knows_pipelines(&context->tracker->caps);
    if (follows)
        layer_keep_error(context);
    next(pipeline);
    if (follows && !layer_keep_error(context))
        context->pipeline = pipeline;
}

void layer_glDeleteProgramPipelines(layer_context *context, glDeleteProgramPipelines_type *next,
                                    GLsizei count, const GLuint *names)
{
    for (GLsizei i = 0; i < count && names; i++)
        context->pipeline = names[i] == context->pipeline ? 0 : context->pipeline;
    next(count, names);
}
