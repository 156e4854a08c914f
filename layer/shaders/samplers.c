#include "layer/shaders/samplers.h"

#include <stdio.h>

#include "layer/objects/prefix.h"
#include "layer/shaders/added.h"

/* Samplers have too many types to list, and an image's unit taken for a texture's does no harm. */
static bool may_be_sampler(GLenum type)
{
    static const struct {
        GLenum first, last;
    } numbers[] = {
        {GL_BYTE, 0x140F}, /* scalars, up to 64 bits */
        {GL_FLOAT_VEC2, GL_FLOAT_MAT4},
        {GL_FLOAT_MAT2x3, GL_FLOAT_MAT4x3},
        {GL_UNSIGNED_INT_VEC2, GL_UNSIGNED_INT_VEC4},
        {0x8F46, 0x8FFE}, /* vectors and matrices of 64 bits */
        {GL_UNSIGNED_INT_ATOMIC_COUNTER, GL_UNSIGNED_INT_ATOMIC_COUNTER},
    };
    for (size_t i = 0; i < SLBI_COUNT(numbers); i++)
        if (type >= numbers[i].first && type <= numbers[i].last)
            return false;
    return true;
}

static bool samples_unit(GLuint program, layer_uniform *sampler, GLuint unit)
{
    char *subscript = strrchr(sampler->name, '[');
    for (GLint element = 0; element < sampler->count; element++) {
        if (element > 0 && subscript)
            snprintf(subscript, sizeof sampler->name - (size_t)(subscript - sampler->name), "[%d]",
                     element);
        const GLint location = DRIVER(glGetUniformLocation)(program, sampler->name);
        GLint values[16] = {-1};
        if (location >= 0)
            DRIVER(glGetUniformiv)(program, location, values);
        if (values[0] == (GLint)unit)
            return true;
    }
    return false;
}

static bool uses_unit(GLuint program, GLuint unit)
{
    const GLuint count = (GLuint)layer_get_of_program(program, GL_ACTIVE_UNIFORMS);
    for (GLuint i = 0; i < count; i++) {
        layer_uniform uniform;
        layer_read_uniform(&uniform, program, i);
        if (!uniform.is_added && may_be_sampler(uniform.type) &&
            samples_unit(program, &uniform, unit))
            return true;
    }
    return false;
}

/* There is one, or the program would not have linked. */
GLuint layer_free_unit(const layer_device *device, GLuint program)
{
    GLuint unit = device->unit_count - 1;
    while (unit > 0 && uses_unit(program, unit))
        unit--;
    return unit;
}

void layer_point_sampler(layer_program program, GLuint unit)
{
    const GLint location = layer_added_location(program.name, SLBI_UNIFORM_COPY);
    if (program.is_stage)
        DRIVER(glProgramUniform1i)(program.name, location, (GLint)unit);
    else
        DRIVER(glUniform1i)(location, (GLint)unit);
}

void layer_park_sampler(const layer_device *device, layer_program program)
{
    layer_point_sampler(program, layer_free_unit(device, program.name));
}
