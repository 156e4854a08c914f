#include "layer/shaders/relink.h"

#include <stdlib.h>

#include "layer/objects/errors.h"

/* ANGLE lists EXT_separate_shader_objects on OpenGL ES 2.0, but refuses this query. */
static bool is_known_separable(layer_context *context, GLuint program)
{
    if (!context->device.has_pipelines)
        return false;
    layer_keep_error(context);
    const bool is_separable = layer_get_of_program(program, GL_PROGRAM_SEPARABLE);
    return DRIVER(glGetError)() == GL_NO_ERROR && is_separable;
}

GLuint layer_begin_trial(layer_context *context, GLuint program)
{
    const layer_traits traits = layer_group_find(context->group, program).traits;
    if (!traits.ops || traits.is_native || !layer_serves(context) || !DRIVER(glIsProgram)(program))
        return 0;
    const bool is_separable = is_known_separable(context, program);
    const bool may_be_in_use = is_separable || context->group->contexts > 1 ||
                               (GLuint)layer_get_integer(GL_CURRENT_PROGRAM) == program;
    const GLuint spare = may_be_in_use ? DRIVER(glCreateProgram)() : 0;
    if (spare && is_separable)
        context->device.set_of_program(spare, GL_PROGRAM_SEPARABLE, GL_TRUE);
    layer_group_store(context->group, &(layer_record){.name = spare});
    return spare;
}

static bool keep_failure(layer_group *group, GLuint program, GLuint spare)
{
    GLuint *kept = malloc(sizeof *kept);
    pthread_mutex_lock(&group->lock);
    layer_forget_failure(group, program);
    const bool is_kept = kept && layer_table_add(&group->failures, program, kept);
    if (is_kept) {
        *kept = spare;
        group->has_failures = true;
        group->revision++;
    } else {
        free(kept);
    }
    pthread_mutex_unlock(&group->lock);
    return is_kept;
}

bool layer_end_trial(layer_context *context, GLuint program, GLuint spare)
{
    if (!layer_get_of_program(spare, GL_LINK_STATUS) &&
        keep_failure(context->group, program, spare))
        return true;
    DRIVER(glDeleteProgram)(spare);
    return false;
}

static void delete_spare(void *spare)
{
    DRIVER(glDeleteProgram)(*(GLuint *)spare);
    free(spare);
}

void layer_forget_failure(layer_group *group, GLuint program)
{
    if (!group->has_failures)
        return;
    pthread_mutex_lock(&group->lock);
    layer_table_remove(&group->failures, program, program, delete_spare);
    group->has_failures = group->failures.count > 0;
    pthread_mutex_unlock(&group->lock);
}

GLuint layer_find_failure(layer_group *group, GLuint program)
{
    pthread_mutex_lock(&group->lock);
    const GLuint *kept = layer_table_find(&group->failures, program);
    const GLuint spare = kept ? *kept : 0;
    pthread_mutex_unlock(&group->lock);
    if (spare == 0)
        return program;
    if (DRIVER(glIsProgram)(program))
        return spare;
    layer_forget_failure(group, program);
    return program;
}
