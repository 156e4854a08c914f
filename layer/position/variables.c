/* Types, declarations and assignments. */
#include "layer/position/reader.h"

enum {
    LONGEST_ARRAY = 1024
};

static const char qualifiers[] =
    "const uniform attribute varying in out inout buffer shared centroid flat smooth sample patch "
    "noperspective invariant precise coherent volatile restrict readonly writeonly highp mediump "
    "lowp precision layout struct";

static unsigned dimension(char digit)
{
    return digit >= '2' && digit <= '4' ? (unsigned)(digit - '0') : 0;
}

layer_type layer_type_named(slbi_span word)
{
    static const struct {
        const char *scalar, *vector;
    } names[] = {[LAYER_BOOL] = {"bool", "bvec"},
                 [LAYER_INT] = {"int", "ivec"},
                 [LAYER_UINT] = {"uint", "uvec"},
                 [LAYER_FLOAT] = {"float", "vec"}};
    const unsigned rows = word.length > 3 ? dimension(word.start[word.length - 1]) : 0;
    for (layer_kind kind = LAYER_BOOL; kind < LAYER_OPAQUE; kind++) {
        if (slbi_span_is(word, names[kind].scalar))
            return LAYER_SCALAR(kind);
        if (rows && slbi_span_is((slbi_span){word.start, word.length - 1}, names[kind].vector))
            return (layer_type){kind, .columns = 1, .rows = rows};
    }
    if (rows && slbi_span_starts(word, "mat") && dimension(word.start[3]) &&
        (word.length == 4 || (word.length == 6 && word.start[4] == 'x')))
        return (layer_type){LAYER_FLOAT, .columns = dimension(word.start[3]), .rows = rows};
    return LAYER_OPAQUE_VALUE.type;
}

bool layer_sees_declaration(const layer_reader *reader)
{
    const slbi_glsl_token *at = reader->at;
    return at->kind == SLBI_GLSL_NAME &&
           (at[1].kind == SLBI_GLSL_NAME || slbi_list_has(qualifiers, at->text) ||
            (layer_type_named(at->text).kind != LAYER_OPAQUE && slbi_span_is(at[1].text, "[")));
}

void layer_read_length(layer_reader *reader, layer_declared *declared)
{
    while (layer_accept(reader, "[")) {
        const bool is_nested = declared->type.length > 0 || declared->is_unsized;
        declared->is_unsized = layer_sees(reader, "]");
        const long length =
            declared->is_unsized
                ? 1
                : layer_whole_constant(&reader->builder, layer_read_expression(reader));
        layer_expect(reader, "]");
        declared->type.length = (unsigned)length;
        if (is_nested || length < 1 || length > LONGEST_ARRAY)
            declared->type = LAYER_OPAQUE_VALUE.type;
    }
}

layer_declared layer_read_type(layer_reader *reader)
{
    layer_declared found = {.type.kind = LAYER_OPAQUE};
    const bool sets_default = layer_sees(reader, "precision");
    int precision = -1;
    while (slbi_list_has(qualifiers, reader->at->text)) {
        const slbi_span word = layer_next(reader);
        found.is_uniform |= slbi_span_is(word, "uniform");
        found.is_in |= slbi_list_has("attribute in inout", word);
        found.is_out |= slbi_list_has("out inout", word);
        if (slbi_list_has("highp mediump lowp", word))
            precision = *word.start == 'h'   ? LAYER_HIGHP
                        : *word.start == 'm' ? LAYER_MEDIUMP
                                             : LAYER_LOWP;
        if (slbi_span_is(word, "layout") && layer_accept(reader, "("))
            layer_skip_brackets(reader, "(", ")");
    }
    found.is_generic = layer_sees(reader, "any");
    if (reader->at->kind == SLBI_GLSL_NAME)
        found.type = layer_type_named(layer_next(reader));
    if (layer_accept(reader, "{"))
        layer_skip_brackets(reader, "{", "}");
    /*
     * A function is read only when it is called, so the lowest default precision so far is used
     * everywhere.
     */
    layer_precision *usual =
        &reader->default_precisions[found.type.kind == LAYER_UINT ? LAYER_INT : found.type.kind];
    if (sets_default && precision > (int)*usual)
        *usual = (layer_precision)precision;
    if (reader->is_es)
        found.type.precision = precision < 0 ? *usual : (layer_precision)precision;
    layer_read_length(reader, &found);
    return found;
}

void layer_declare(layer_reader *reader, slbi_span name, layer_value value)
{
    if (reader->variable_count == SLBI_COUNT(reader->variables))
        layer_give_up(&reader->builder);
    const unsigned size = layer_size_of(value.type);
    layer_term_id *cells = layer_take(&reader->builder, size, sizeof *cells);
    value.cells = layer_take(&reader->builder, size, sizeof *value.cells);
    for (unsigned i = 0; i < size; i++) {
        cells[i] = value.terms[i];
        value.cells[i] = &cells[i];
    }
    value.declared_if = reader->running;
    reader->variables[reader->variable_count++] = (layer_variable){name, value};
}

layer_value layer_add_input(layer_reader *reader, slbi_span name, layer_type type,
                            layer_source source)
{
    layer_builder *builder = &reader->builder;
    layer_formula *formula = &builder->formula;
    const layer_value value = layer_value_of(builder, type);
    const unsigned size = source == LAYER_UNIFORM ? type.columns * type.rows : type.rows;
    /* Each input has at least one term, so the limit on terms also bounds the inputs. */
    for (unsigned slot = 0; slot * size < layer_size_of(type); slot++) {
        layer_input input = {.source = source, .kind = type.kind, .slot = (int)slot};
        slbi_writer writer = slbi_writer_on(input.name, sizeof input.name);
        slbi_write_span(&writer, name);
        if (source == LAYER_UNIFORM && type.length > 0)
            slbi_writef(&writer, "[%u]", slot);
        if (writer.length >= sizeof input.name)
            break;
        for (unsigned i = 0; i < size; i++)
            value.terms[slot * size + i] = layer_add_term(
                builder,
                (layer_term){.step.operation = LAYER_INPUT,
                             .operands = {(layer_term_id)formula->input_count, (layer_term_id)i}});
        formula->inputs[formula->input_count++] = input;
    }
    return layer_convert(builder, value, type);
}

static void read_variable(layer_reader *reader, layer_declared declared, bool is_global)
{
    const slbi_span name = layer_next(reader);
    layer_read_length(reader, &declared);
    layer_value value =
        layer_accept(reader, "=") ? layer_read_assignment(reader) : LAYER_OPAQUE_VALUE;
    if (declared.is_unsized)
        declared.type.length = value.type.length;
    if (declared.is_unsized && value.type.length == 0)
        declared.type = LAYER_OPAQUE_VALUE.type;
    if (is_global && (declared.is_uniform || declared.is_in))
        value = layer_add_input(reader, name, declared.type,
                                declared.is_uniform ? LAYER_UNIFORM : LAYER_ATTRIBUTE);
    else if (!declared.is_generic)
        value = layer_convert(&reader->builder, value, declared.type);
    /* A built-in variable that is declared again stays what it is. */
    if (!slbi_span_starts(name, "gl_"))
        layer_declare(reader, name, value);
}

void layer_read_variables(layer_reader *reader, layer_declared declared, bool are_global)
{
    while (!layer_accept(reader, ";")) {
        layer_accept(reader, ",");
        read_variable(reader, declared, are_global);
    }
}

layer_value layer_variable_named(layer_reader *reader, slbi_span name)
{
    for (size_t i = reader->variable_count; i-- > 0;) {
        const bool is_visible = i >= reader->frame.first_variable || i < reader->global_count;
        if (!is_visible || !slbi_span_equal(reader->variables[i].name, name))
            continue;
        layer_value value = reader->variables[i].value;
        value.terms = layer_take(&reader->builder, layer_size_of(value.type), sizeof *value.terms);
        for (unsigned k = 0; k < layer_size_of(value.type); k++)
            value.terms[k] = *value.cells[k];
        return value;
    }
    return LAYER_OPAQUE_VALUE;
}

layer_value layer_assign(layer_reader *reader, layer_value target, layer_value value)
{
    layer_builder *builder = &reader->builder;
    value = layer_convert(builder, value, target.type);
    if (reader->running == LAYER_TERM_ZERO)
        return value;
    /* A target without cells has a subscript that is not constant. */
    if (target.type.kind != LAYER_OPAQUE && !target.cells)
        layer_give_up(builder);
    /*
     * A variable cannot be read where its declaration did not run. So an assignment under the same
     * condition is unconditional, which keeps a loop's counter constant.
     */
    const layer_term_id condition =
        reader->running == target.declared_if ? LAYER_TERM_ONE : reader->running;
    for (unsigned i = 0; i < layer_size_of(target.type); i++)
        *target.cells[i] = layer_select(builder, condition, value.terms[i], *target.cells[i]);
    return value;
}
