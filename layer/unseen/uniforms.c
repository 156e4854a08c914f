/* Keeps the added uniforms out of every query, and numbers the application's without gaps. */
#include <stdlib.h>

#include "layer/objects/errors.h"
#include "layer/shaders/added.h"
#include "layer/shaders/relink.h"
#include "layer/unseen/binaries.h"

static layer_hidden hidden_in(const layer_context *context, GLuint program)
{
    return layer_group_find(context->group, program).hidden;
}

/* Maps the application's uniform index to the driver's. An index out of range stays so. */
static GLuint to_driver(const layer_hidden *hidden, GLuint index)
{
    for (unsigned i = 0; i < hidden->count; i++)
        index += index >= hidden->indices[i] && index != GL_INVALID_INDEX;
    return index;
}

static GLuint from_driver(const layer_hidden *hidden, GLuint index)
{
    unsigned before = 0;
    for (; before < hidden->count && hidden->indices[before] <= index; before++)
        if (hidden->indices[before] == index)
            return GL_INVALID_INDEX;
    return index == GL_INVALID_INDEX ? index : index - before;
}

static void all_from_driver(const layer_hidden *hidden, GLint *indices, GLint count)
{
    for (GLint i = 0; i < count; i++)
        indices[i] = (GLint)from_driver(hidden, (GLuint)indices[i]);
}

static void correct_total(const layer_hidden *hidden, bool is_count, GLint *value)
{
    if (hidden->count > 0 && value)
        *value = is_count ? *value - (GLint)hidden->count : hidden->longest_other_name;
}

static bool is_set_by_link(GLenum name)
{
    return name != GL_DELETE_STATUS && name != GL_ATTACHED_SHADERS &&
           name != GL_PROGRAM_SEPARABLE && name != GL_PROGRAM_BINARY_RETRIEVABLE_HINT;
}

void layer_glGetProgramiv(layer_context *context, glGetProgramiv_type *next, GLuint program,
                          GLenum name, GLint *value)
{
    program = is_set_by_link(name) ? layer_last_link_of(context->group, program) : program;
    if (name == GL_PROGRAM_BINARY_LENGTH && value) {
        GLint length = -1;
        next(program, name, &length);
        *value = length < 0 ? *value : layer_binary_length(context, program, length);
        return;
    }
    next(program, name, value);
    if (name == GL_ACTIVE_UNIFORMS || name == GL_ACTIVE_UNIFORM_MAX_LENGTH) {
        const layer_hidden hidden = hidden_in(context, program);
        correct_total(&hidden, name == GL_ACTIVE_UNIFORMS, value);
    }
}

void layer_glGetObjectParameterivARB(layer_context *context, glGetObjectParameterivARB_type *next,
                                     GLuint program, GLenum name, GLint *value)
{
    layer_glGetProgramiv(context, next, program, name, value);
}

GLint layer_glGetUniformLocation(layer_context *context, glGetUniformLocation_type *next,
                                 GLuint program, const GLchar *name)
{
    const GLint location = next(program, name);
    return context->group->revision != 0 && layer_is_added(name) &&
                   hidden_in(context, program).count > 0
               ? -1
               : location;
}

void layer_glGetActiveUniform(layer_context *context, glGetActiveUniform_type *next, GLuint program,
                              GLuint index, GLsizei size, GLsizei *length, GLint *count,
                              GLenum *type, GLchar *name)
{
    const layer_hidden hidden = hidden_in(context, program);
    next(program, to_driver(&hidden, index), size, length, count, type, name);
}

void layer_glGetActiveUniformName(layer_context *context, glGetActiveUniformName_type *next,
                                  GLuint program, GLuint index, GLsizei size, GLsizei *length,
                                  GLchar *name)
{
    const layer_hidden hidden = hidden_in(context, program);
    next(program, to_driver(&hidden, index), size, length, name);
}

void layer_glGetActiveUniformsiv(layer_context *context, glGetActiveUniformsiv_type *next,
                                 GLuint program, GLsizei count, const GLuint *indices, GLenum name,
                                 GLint *values)
{
    const layer_hidden hidden = hidden_in(context, program);
    if (hidden.count == 0 || count <= 0 || !indices) {
        next(program, count, indices, name, values);
        return;
    }
    GLuint *mapped = calloc((size_t)count, sizeof *mapped);
    if (!mapped) {
        layer_raise(context, GL_OUT_OF_MEMORY);
        return;
    }
    for (GLsizei i = 0; i < count; i++)
        mapped[i] = to_driver(&hidden, indices[i]);
    next(program, count, mapped, name, values);
    free(mapped);
}

void layer_glGetUniformIndices(layer_context *context, glGetUniformIndices_type *next,
                               GLuint program, GLsizei count, const GLchar *const *names,
                               GLuint *indices)
{
    const layer_hidden hidden = hidden_in(context, program);
    next(program, count, names, indices);
    if (hidden.count > 0 && indices)
        all_from_driver(&hidden, (GLint *)indices, count);
}

/* Renumbers the indices from a query that listed the uniforms of a block or a buffer. */
static void correct_members(layer_context *context, glGetActiveUniformBlockiv_type *get,
                            GLuint program, GLuint holder, GLenum count_name, GLint *indices)
{
    const layer_hidden hidden = hidden_in(context, program);
    GLint count = 0;
    if (hidden.count > 0 && indices)
        get(program, holder, count_name, &count);
    all_from_driver(&hidden, indices, count);
}

void layer_glGetActiveUniformBlockiv(layer_context *context, glGetActiveUniformBlockiv_type *next,
                                     GLuint program, GLuint block, GLenum name, GLint *values)
{
    next(program, block, name, values);
    if (name == GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES)
        correct_members(context, next, program, block, GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS, values);
}

void layer_glGetActiveAtomicCounterBufferiv(layer_context *context,
                                            glGetActiveAtomicCounterBufferiv_type *next,
                                            GLuint program, GLuint buffer, GLenum name,
                                            GLint *values)
{
    next(program, buffer, name, values);
    if (name == GL_ATOMIC_COUNTER_BUFFER_ACTIVE_ATOMIC_COUNTER_INDICES)
        correct_members(context, next, program, buffer,
                        GL_ATOMIC_COUNTER_BUFFER_ACTIVE_ATOMIC_COUNTERS, values);
}

static layer_hidden hidden_among(const layer_context *context, GLuint program, GLenum interface)
{
    return interface == GL_UNIFORM ? hidden_in(context, program) : (layer_hidden){.count = 0};
}

void layer_glGetProgramInterfaceiv(layer_context *context, glGetProgramInterfaceiv_type *next,
                                   GLuint program, GLenum interface, GLenum name, GLint *value)
{
    const layer_hidden hidden = hidden_among(context, program, interface);
    next(program, interface, name, value);
    if (name == GL_ACTIVE_RESOURCES || name == GL_MAX_NAME_LENGTH)
        correct_total(&hidden, name == GL_ACTIVE_RESOURCES, value);
}

GLuint layer_glGetProgramResourceIndex(layer_context *context, glGetProgramResourceIndex_type *next,
                                       GLuint program, GLenum interface, const GLchar *name)
{
    const layer_hidden hidden = hidden_among(context, program, interface);
    return from_driver(&hidden, next(program, interface, name));
}

GLint layer_glGetProgramResourceLocation(layer_context *context,
                                         glGetProgramResourceLocation_type *next, GLuint program,
                                         GLenum interface, const GLchar *name)
{
    const GLint location = next(program, interface, name);
    return hidden_among(context, program, interface).count > 0 && layer_is_added(name) ? -1
                                                                                       : location;
}

void layer_glGetProgramResourceName(layer_context *context, glGetProgramResourceName_type *next,
                                    GLuint program, GLenum interface, GLuint index, GLsizei size,
                                    GLsizei *length, GLchar *name)
{
    const layer_hidden hidden = hidden_among(context, program, interface);
    next(program, interface, to_driver(&hidden, index), size, length, name);
}

void layer_glGetProgramResourceiv(layer_context *context, glGetProgramResourceiv_type *next,
                                  GLuint program, GLenum interface, GLuint index, GLsizei count,
                                  const GLenum *properties, GLsizei size, GLsizei *length,
                                  GLint *values)
{
    const layer_hidden hidden = hidden_in(context, program);
    const bool lists_uniforms =
        interface == GL_UNIFORM_BLOCK || interface == GL_ATOMIC_COUNTER_BUFFER;
    GLsizei written = -1;
    next(program, interface, interface == GL_UNIFORM ? to_driver(&hidden, index) : index, count,
         properties, size, &written, values);
    if (length && written >= 0)
        *length = written;
    if (hidden.count == 0 || !lists_uniforms)
        return;
    /* Every property gives one value, except for the list of members. */
    for (GLsizei i = 0, at = 0; i < count && at < written; i++) {
        GLint width = 1;
        if (properties[i] == GL_ACTIVE_VARIABLES) {
            next(program, interface, index, 1, &(GLenum){GL_NUM_ACTIVE_VARIABLES}, 1, NULL, &width);
            all_from_driver(&hidden, values + at, width < written - at ? width : written - at);
        }
        at += width;
    }
}
