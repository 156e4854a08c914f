#include "layer/drawing/vertices.h"

#include <stdlib.h>

#include "layer/drawing/attributes.h"
#include "layer/objects/errors.h"

enum {
    MOST_BYTES = 64 << 20
};

/* The elements of an attribute's array that the draw uses. */
typedef struct layer_stream {
    layer_attribute attribute;
    const char *bytes;
    char *copy;
    size_t step;
    int64_t first;
} stream;

static void read_uniform(layer_given *out, layer_context *context, const layer_input *input)
{
    GLfloat values[SLBI_COUNT(out->values)];
    for (size_t i = 0; i < SLBI_COUNT(values); i++)
        values[i] = NAN;
    /* GL refuses this for a program whose last link failed. The values then stay unknown. */
    layer_keep_error(context);
    DRIVER(glGetUniformfv)(context->pass.record.linked.name, input->location, values);
    if (isnan(values[0]))
        DRIVER(glGetError)();
    for (size_t i = 0; i < SLBI_COUNT(values); i++) {
        const bool is_rounded = input->kind != LAYER_FLOAT && fabsf(values[i]) >= 0x1p24F;
        out->values[i] = is_rounded ? LAYER_UNKNOWN : layer_exactly(values[i]);
    }
}

static bool read_constant(layer_given *out, const layer_device *device, const layer_input *input)
{
    /* Desktop GL may feed attribute 0 from glVertexPointer. */
    if (input->kind != LAYER_FLOAT || (input->location == 0 && !device->is_es))
        return false;
    GLfloat values[4] = {NAN, NAN, NAN, NAN};
    DRIVER(glGetVertexAttribfv)((GLuint)input->location, GL_CURRENT_VERTEX_ATTRIB, values);
    for (size_t i = 0; i < SLBI_COUNT(values); i++)
        out->values[i] = layer_exactly(values[i]);
    return true;
}

static bool read_elements(stream *out, layer_context *context, int64_t first, int64_t last)
{
    const layer_attribute *attribute = &out->attribute;
    out->step = layer_attribute_step(attribute);
    out->first = first;
    const uint64_t start =
        attribute->offset + attribute->relative_offset + (uint64_t)first * out->step;
    const uint64_t size = (uint64_t)(last - first) * out->step + layer_attribute_size(attribute);
    if (first < 0 || start > UINTPTR_MAX || size > MOST_BYTES || attribute->is_nameless)
        return false;
    if (attribute->buffer == 0) {
        out->bytes = (const char *)(uintptr_t)start; // NOLINT(performance-no-int-to-ptr)
        return attribute->offset != 0;
    }
    out->bytes = out->copy = malloc((size_t)size);
    const GLuint bound = (GLuint)layer_get_integer(GL_ARRAY_BUFFER_BINDING);
    if (bound != attribute->buffer)
        DRIVER(glBindBuffer)(GL_ARRAY_BUFFER, attribute->buffer);
    const bool is_read = out->copy && layer_read_buffer(context, GL_ARRAY_BUFFER, attribute->buffer,
                                                        (uintptr_t)start, (size_t)size, out->copy);
    if (bound != attribute->buffer)
        DRIVER(glBindBuffer)(GL_ARRAY_BUFFER, bound);
    return is_read;
}

bool layer_vertices_open(layer_vertices *out, layer_context *context,
                         const layer_primitives *primitives, GLsizei instances,
                         GLuint base_instance)
{
    const layer_vertex_stage *stage =
        context->pass.record.linked.is_stage ? NULL : context->pass.record.vertex;
    const layer_formula *formula = stage ? stage->formula : NULL;
    *out = (layer_vertices){.base_vertex = primitives->base_vertex};
    if (!formula || !layer_knows_indices(primitives) || primitives->count == 0)
        return false;
    out->evaluation = layer_evaluation_create(formula);
    out->streams = calloc(formula->input_count + 1, sizeof *out->streams);
    bool is_read = out->evaluation && out->streams;
    for (size_t i = 0; i < formula->input_count && is_read; i++) {
        const layer_input *input = &formula->inputs[i];
        const GLuint location = (GLuint)input->location;
        layer_given *given = &out->evaluation->given[i];
        stream *array = &out->streams[i];
        if (input->location < 0 && input->source <= LAYER_ATTRIBUTE) {
            /* The input is inactive, so its value cannot affect the position. */
        } else if (input->source == LAYER_UNIFORM) {
            read_uniform(given, context, input);
        } else if (input->source != LAYER_ATTRIBUTE) {
            given->varies = true;
        } else if (!layer_get_of_attribute(location, GL_VERTEX_ATTRIB_ARRAY_ENABLED)) {
            is_read = read_constant(given, &context->device, input);
        } else {
            given->varies = true;
            array->attribute = layer_attribute_read(context, location);
            const GLuint divisor = array->attribute.divisor;
            const int64_t base = divisor ? (int64_t)base_instance : primitives->base_vertex;
            is_read = read_elements(
                array, context, base + (divisor ? 0 : primitives->lowest),
                base + (divisor ? (GLuint)(instances - 1) / divisor : primitives->highest));
        }
    }
    if (is_read)
        layer_evaluate_draw(out->evaluation);
    return is_read;
}

void layer_vertices_close(layer_vertices *vertices)
{
    const bool has_streams = vertices->evaluation && vertices->streams;
    for (size_t i = 0; has_streams && i < vertices->evaluation->formula->input_count; i++)
        free(vertices->streams[i].copy);
    free(vertices->streams);
    free(vertices->evaluation);
}

static uint64_t hash_on(uint64_t hash, double number)
{
    uint64_t bits;
    memcpy(&bits, &number, sizeof bits);
    hash = (hash ^ bits ^ bits >> 32) * UINT64_C(0x9E3779B97F4A7C15) + 1;
    return hash ^ hash >> 29;
}

uint64_t layer_vertex_compute(layer_vertices *vertices, GLuint index, GLsizei instance,
                              layer_interval out[LAYER_OUTPUT_COUNT])
{
    const layer_formula *formula = vertices->evaluation->formula;
    const int64_t vertex = (int64_t)index + vertices->base_vertex;
    uint64_t hash = 0;
    for (size_t i = 0; i < formula->input_count; i++) {
        const layer_source source = formula->inputs[i].source;
        const stream *array = &vertices->streams[i];
        layer_given *given = &vertices->evaluation->given[i];
        if (!given->varies)
            continue;
        if (source == LAYER_ATTRIBUTE) {
            const GLuint divisor = array->attribute.divisor;
            const int64_t element = divisor ? (GLuint)instance / divisor : vertex - array->first;
            layer_attribute_decode(&array->attribute, array->bytes + (size_t)element * array->step,
                                   given->values);
        } else {
            given->values[0] =
                layer_exactly((double)(source == LAYER_VERTEX_ID ? vertex : instance));
        }
        for (int k = 0; k < 4; k++)
            hash = hash_on(hash, given->values[k].low);
    }
    layer_evaluate_vertex(vertices->evaluation, out);
    return hash;
}
