/* Reads a whole vertex shader, and runs its main function. */
#include "layer/position/reader.h"

#include <stdlib.h>

enum {
    /* Only the pages that are used cost anything. */
    MEMORY = 16 << 20
};

/*
 * These words end the reading: a vertex may go to another viewport, or a call to another function.
 */
static const char unfollowed[] = "gl_ViewportIndex gl_ViewportMask subroutine";

static slbi_glsl_token *append_code(layer_reader *reader, slbi_glsl_token *to,
                                    const slbi_glsl_unit *unit)
{
    for (const slbi_glsl_token *token = unit->tokens; token < unit->tokens + unit->count; token++) {
        if (slbi_list_has(unfollowed, token->text))
            layer_give_up(&reader->builder);
        if (token->kind != SLBI_GLSL_DIRECTIVE)
            *to++ = *token;
    }
    return to;
}

static void declare_built_ins(layer_reader *reader)
{
    static const struct {
        const char *name;
        layer_source source;
    } counters[] = {
        {"gl_VertexID", LAYER_VERTEX_ID},        {"gl_InstanceID", LAYER_INSTANCE_ID},
        {"gl_InstanceIDARB", LAYER_INSTANCE_ID}, {"gl_InstanceIDEXT", LAYER_INSTANCE_ID},
        {"gl_InstanceIDNV", LAYER_INSTANCE_ID},
    };
    layer_builder *builder = &reader->builder;
    layer_add_term(builder, (layer_term){.constant = {0, 0}});
    layer_add_term(builder, (layer_term){.constant = {1, 1}});
    layer_add_term(builder, (layer_term){.constant = LAYER_UNKNOWN});
    layer_declare(reader, slbi_span_of("gl_Position"),
                  layer_value_of(builder, layer_type_named(slbi_span_of("vec4"))));
    layer_declare(reader, slbi_span_of("gl_PointSize"),
                  layer_value_of(builder, LAYER_SCALAR(LAYER_FLOAT)));
    for (size_t i = 0; i < SLBI_COUNT(counters); i++) {
        const slbi_span name = slbi_span_of(counters[i].name);
        layer_declare(reader, name,
                      layer_add_input(reader, name, LAYER_SCALAR(LAYER_INT), counters[i].source));
    }
}

/* A function is only noted here. It is read when it is called. */
static void note_function(layer_reader *reader, layer_type result)
{
    layer_routine routine = {.name = layer_next(reader), .result = result};
    layer_expect(reader, "(");
    routine.parameters = reader->at;
    layer_skip_brackets(reader, "(", ")");
    if (layer_accept(reader, ";"))
        return;
    layer_expect(reader, "{");
    layer_skip_brackets(reader, "{", "}");
    if (reader->routine_count == SLBI_COUNT(reader->routines))
        layer_give_up(&reader->builder);
    reader->routines[reader->routine_count++] = routine;
}

static layer_formula *read_all(layer_reader *reader, const slbi_glsl_unit *built_in,
                               const slbi_glsl_unit *shader)
{
    layer_builder *builder = &reader->builder;
    layer_formula *formula = &builder->formula;
    formula->terms = layer_take(builder, UINT16_MAX, sizeof *formula->terms);
    formula->inputs = layer_take(builder, UINT16_MAX, sizeof *formula->inputs);
    slbi_glsl_token *code = layer_take(builder, built_in->count + shader->count + 1, sizeof *code);
    slbi_glsl_token *end = append_code(reader, append_code(reader, code, built_in), shader);
    *end = (slbi_glsl_token){slbi_span_of(""), .kind = SLBI_GLSL_MARK};
    reader->at = code;
    reader->end = end;
    reader->is_es = shader->version.is_es;
    reader->has_integer_functions = shader->version.number >= 130;
    reader->running = LAYER_TERM_ONE;
    declare_built_ins(reader);
    while (reader->at != end) {
        const layer_declared declared = layer_read_type(reader);
        if (reader->at != end && slbi_span_is(reader->at[1].text, "("))
            note_function(reader, declared.type);
        else
            layer_read_variables(reader, declared, true);
        reader->global_count = reader->variable_count;
    }
    layer_call(reader, slbi_span_of("main"), NULL, 0);
    const layer_term_id *position = layer_variable_named(reader, slbi_span_of("gl_Position")).terms;
    formula->outputs[LAYER_X] = position[0];
    formula->outputs[LAYER_Y] = position[1];
    formula->outputs[LAYER_W] = position[3];
    formula->outputs[LAYER_POINT_SIZE] =
        layer_variable_named(reader, slbi_span_of("gl_PointSize")).terms[0];
    for (layer_output i = LAYER_X; i <= LAYER_W; i++)
        if (formula->outputs[i] == LAYER_TERM_UNKNOWN)
            return NULL;
    return layer_formula_prune(formula);
}

static SLBI_NOINLINE layer_formula *
try_reading(layer_reader *reader, const slbi_glsl_unit *built_in, const slbi_glsl_unit *shader)
{
    if (setjmp(reader->builder.failure))
        return NULL;
    return read_all(reader, built_in, shader);
}

layer_formula *layer_formula_read(const slbi_glsl_unit *shader)
{
    slbi_glsl_unit built_in;
    if (!slbi_glsl_preprocess(&built_in, layer_built_in_functions, &(slbi_glsl_compiler){0}, NULL))
        return NULL;
    layer_reader *reader = calloc(1, sizeof *reader);
    char *memory = malloc(MEMORY);
    layer_formula *formula = NULL;
    if (reader && memory) {
        reader->builder.memory = memory;
        reader->builder.memory_left = MEMORY;
        formula = try_reading(reader, &built_in, shader);
    }
    free(memory);
    free(reader);
    slbi_glsl_release(&built_in);
    return formula;
}
