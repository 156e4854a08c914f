#include "layer/shaders/added.h"

#include "common/base/span.h"

bool layer_is_added(const char *name)
{
    static const char *const added[] = {SLBI_UNIFORM_DRAW, SLBI_UNIFORM_COPY, SLBI_UNIFORM_VIEW,
                                        SLBI_UNIFORM_CONSTANT};
    slbi_recipe recipe;
    if (!slbi_span_starts(slbi_span_of(name), LAYER_PREFIX))
        return false;
    const slbi_span stem = {name, strcspn(name, "[")};
    for (size_t i = 0; i < SLBI_COUNT(added); i++)
        if (slbi_span_is(stem, slbi_name_added(LAYER_PREFIX, added[i], 0).text))
            return true;
    return slbi_span_is(stem, LAYER_UNIFORM_INSTANCE) ||
           slbi_recipe_read(&recipe, LAYER_PREFIX, name);
}

void layer_read_uniform(layer_uniform *out, GLuint program, GLuint index)
{
    glGetActiveUniform_type *get = DRIVER(glGetActiveUniform);
    out->name[0] = '\0';
    out->count = 0;
    out->type = GL_FLOAT;
    get(program, index, sizeof out->name, NULL, &out->count, &out->type, out->name);
    out->is_added = layer_is_added(out->name);
}

layer_hidden layer_find_hidden(GLuint program)
{
    layer_hidden hidden = {.count = 0};
    const GLuint count = (GLuint)layer_get_of_program(program, GL_ACTIVE_UNIFORMS);
    for (GLuint i = 0; i < count; i++) {
        layer_uniform uniform;
        layer_read_uniform(&uniform, program, i);
        const GLint size = (GLint)strlen(uniform.name) + 1;
        if (uniform.is_added && hidden.count < LAYER_MOST_HIDDEN)
            hidden.indices[hidden.count++] = i;
        else if (size > hidden.longest_other_name)
            hidden.longest_other_name = size;
    }
    return hidden;
}
