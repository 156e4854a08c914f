#include "layer/shaders/vertex.h"

#include <stdio.h>

#include "common/glsl/print.h"
#include "layer/shaders/qualifiers.h"
#include "layer/shaders/shaders.h"

static bool mentions_instances(const char *text)
{
    return text && (strstr(text, "gl_InstanceID") || strstr(text, "gl_BaseInstance"));
}

/* Returns whether it changed anything. */
static bool write_shifted(slbi_writer *out, const slbi_glsl_unit *unit)
{
    slbi_glsl_printer printer = slbi_glsl_print_start(out, unit->version);
    const slbi_glsl_token *token = unit->tokens;
    const slbi_glsl_token *end = token + unit->count;
    bool is_changed = false;
    for (; token < end && token->kind == SLBI_GLSL_DIRECTIVE; token++)
        slbi_glsl_print(&printer, token);
    slbi_glsl_print_break(&printer);
    slbi_write(out, "uniform ivec2 " LAYER_UNIFORM_INSTANCE ";\n");
    for (; token < end; token++) {
        const bool is_base = slbi_span_starts(token->text, "gl_BaseInstance");
        if (!is_base && !slbi_span_starts(token->text, "gl_InstanceID")) {
            slbi_glsl_print(&printer, token);
            continue;
        }
        /* Both built-ins are 0 in the draws that the layer makes for a single instance. */
        char sum[80];
        snprintf(sum, sizeof sum, "(%.*s + " LAYER_UNIFORM_INSTANCE ".%c)", (int)token->text.length,
                 token->text.start, is_base ? 'y' : 'x');
        slbi_glsl_print_instead(&printer, token, sum);
        is_changed = true;
    }
    slbi_glsl_print_break(&printer);
    return is_changed;
}

char *layer_shift_instances(const layer_device *device, const char *text)
{
    slbi_glsl_unit unit;
    if (!mentions_instances(text) || !layer_preprocess(&unit, device, GL_VERTEX_SHADER, text, NULL))
        return NULL;
    slbi_writer writer = slbi_writer_on(NULL, 0);
    char *shifted = write_shifted(&writer, &unit) ? calloc(1, writer.length + 1) : NULL;
    if (shifted) {
        writer = slbi_writer_on(shifted, writer.length + 1);
        write_shifted(&writer, &unit);
    }
    slbi_glsl_release(&unit);
    return shifted;
}

layer_vertex_stage *layer_vertex_stage_of(const GLuint *shaders, GLsizei count, bool is_shifted)
{
    layer_vertex_stage *stage = calloc(1, sizeof *stage);
    int before_fragments = 0;
    for (GLsizei i = 0; i < count && stage; i++) {
        GLint type = 0;
        DRIVER(glGetShaderiv)(shaders[i], GL_SHADER_TYPE, &type);
        char *text = type == GL_VERTEX_SHADER ? layer_source_of(shaders[i]) : NULL;
        stage->counts_instances |= !is_shifted && mentions_instances(text);
        before_fragments += type != GL_FRAGMENT_SHADER;
        if (stage->text)
            free(text);
        else
            stage->text = text;
    }
    if (stage && before_fragments != 1) {
        free(stage->text);
        stage->text = NULL;
    }
    return stage;
}

layer_vertex_stage *layer_vertex_stage_from(slbi_span text, bool counts_instances)
{
    layer_vertex_stage *stage = calloc(1, sizeof *stage);
    if (stage)
        *stage = (layer_vertex_stage){text.length > 0 ? strndup(text.start, text.length) : NULL,
                                      .counts_instances = counts_instances};
    return stage;
}

static void locate_inputs(layer_formula *formula, GLuint program)
{
    for (layer_input *input = formula->inputs; input < formula->inputs + formula->input_count;
         input++) {
        if (input->source == LAYER_UNIFORM) {
            input->location = DRIVER(glGetUniformLocation)(program, input->name);
        } else if (input->source == LAYER_ATTRIBUTE) {
            const GLint first = DRIVER(glGetAttribLocation)(program, input->name);
            input->location = first < 0 ? first : first + input->slot;
        }
    }
}

static bool reads_instances(const slbi_glsl_unit *unit)
{
    slbi_writer nowhere = slbi_writer_on(NULL, 0);
    return write_shifted(&nowhere, unit);
}

void layer_vertex_stage_complete(layer_vertex_stage *stage, const layer_device *device,
                                 GLuint program)
{
    slbi_glsl_unit unit;
    stage->instance_location = DRIVER(glGetUniformLocation)(program, LAYER_UNIFORM_INSTANCE);
    if (!stage->text || !layer_preprocess(&unit, device, GL_VERTEX_SHADER, stage->text, NULL))
        return;
    stage->counts_instances = stage->counts_instances && reads_instances(&unit);
    /* Transform feedback records primitives as they are drawn, so their order must not change. */
    if (!device->vertex.has[LAYER_FEEDBACK] ||
        layer_get_of_program(program, GL_TRANSFORM_FEEDBACK_VARYINGS) == 0)
        stage->formula = layer_formula_read(&unit);
    if (stage->formula)
        locate_inputs(stage->formula, program);
    slbi_glsl_release(&unit);
}
