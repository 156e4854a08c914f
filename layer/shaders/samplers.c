#include "layer/shaders/samplers.h"

#include <stdio.h>

#include "layer/shaders/added.h"

enum {
    MOST_SAMPLERS = 1024
};

/*
 * There are too many sampler types to list, so this lists the other types. An image passes for a
 * sampler, which does no harm.
 */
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

/* Writes the locations of the program's own samplers. Returns their count, even above `room`. */
static size_t locate_samplers(GLuint program, GLint *out, size_t room)
{
    const GLuint count = (GLuint)layer_get_of_program(program, GL_ACTIVE_UNIFORMS);
    size_t found = 0;
    for (GLuint i = 0; i < count; i++) {
        layer_uniform uniform;
        layer_read_uniform(&uniform, program, i);
        char *subscript = strrchr(uniform.name, '[');
        const GLint elements =
            !uniform.is_added && may_be_sampler(uniform.type) ? uniform.count : 0;
        for (GLint element = 0; element < elements; element++, found++) {
            if (element > 0 && subscript)
                snprintf(subscript, sizeof uniform.name - (size_t)(subscript - uniform.name),
                         "[%d]", element);
            if (found < room)
                out[found] = DRIVER(glGetUniformLocation)(program, uniform.name);
        }
    }
    return found;
}

void layer_list_samplers(layer_record *record)
{
    record->sampler_count = locate_samplers(record->name, record->samplers, LAYER_MOST_SAMPLERS);
}

static bool samples_unit(GLuint program, const GLint *locations, size_t count, GLuint unit)
{
    for (size_t i = 0; i < count; i++) {
        GLint values[16] = {-1};
        if (locations[i] >= 0)
            DRIVER(glGetUniformiv)(program, locations[i], values);
        if (values[0] == (GLint)unit)
            return true;
    }
    return false;
}

/* Returns how many locations it wrote. */
static size_t locate_all(GLuint program, GLint out[MOST_SAMPLERS])
{
    const size_t count = locate_samplers(program, out, MOST_SAMPLERS);
    return count < MOST_SAMPLERS ? count : MOST_SAMPLERS;
}

/* A free unit exists, or else the program with its added sampler would not have linked. */
GLuint layer_free_unit(const layer_device *device, const layer_record *record)
{
    GLint all[MOST_SAMPLERS];
    const GLint *locations = record->samplers;
    size_t count = record->sampler_count;
    if (count > LAYER_MOST_SAMPLERS) {
        locations = all;
        count = locate_all(record->name, all);
    }
    GLint of_vertex[MOST_SAMPLERS];
    const GLuint vertex = record->linked.vertex_name;
    const size_t vertex_count =
        vertex != 0 && vertex != record->name ? locate_all(vertex, of_vertex) : 0;
    GLuint unit = device->unit_count - 1;
    while (unit > 0 && (samples_unit(record->name, locations, count, unit) ||
                        samples_unit(vertex, of_vertex, vertex_count, unit)))
        unit--;
    return unit;
}
