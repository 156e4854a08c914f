// NOLINTBEGIN(misc-no-recursion): the grammar nests, and layer_descend limits the depth
#include "layer/position/reader.h"

enum {
    MOST_ARGUMENTS = 64,
    OR_LEVEL = 1,
    AND_LEVEL = 3
};

typedef struct binary {
    const char *mark, *assigning;
    int level; /* a higher one binds more tightly */
    layer_operation operation;
    bool swaps, negates;
} binary;

// clang-format off
static const binary binaries[] = {
    {"||", "",    .level = OR_LEVEL,  .operation = LAYER_MAX},
    {"^^", "",    .level = 2,         .operation = LAYER_EQUAL, .negates = true},
    {"&&", "",    .level = AND_LEVEL, .operation = LAYER_MIN},
    {"|",  "|=",  .level = 4,  .operation = LAYER_OR},
    {"^",  "^=",  .level = 5,  .operation = LAYER_XOR},
    {"&",  "&=",  .level = 6,  .operation = LAYER_AND},
    {"==", "",    .level = 7,  .operation = LAYER_EQUAL},
    {"!=", "",    .level = 7,  .operation = LAYER_EQUAL, .negates = true},
    {"<",  "",    .level = 8,  .operation = LAYER_LESS},
    {">",  "",    .level = 8,  .operation = LAYER_LESS, .swaps = true},
    {"<=", "",    .level = 8,  .operation = LAYER_LESS, .swaps = true, .negates = true},
    {">=", "",    .level = 8,  .operation = LAYER_LESS, .negates = true},
    {"<<", "<<=", .level = 9,  .operation = LAYER_SHIFT_LEFT},
    {">>", ">>=", .level = 9,  .operation = LAYER_SHIFT_RIGHT},
    {"+",  "+=",  .level = 10, .operation = LAYER_ADD},
    {"-",  "-=",  .level = 10, .operation = LAYER_SUBTRACT},
    {"*",  "*=",  .level = 11, .operation = LAYER_MULTIPLY},
    {"/",  "/=",  .level = 11, .operation = LAYER_DIVIDE},
    {"%",  "%=",  .level = 11, .operation = LAYER_REMAINDER},
};
// clang-format on

static const binary *binary_ahead(const layer_reader *reader, bool assigns)
{
    for (size_t i = 0; i < SLBI_COUNT(binaries) && reader->at != reader->end; i++)
        if (layer_sees(reader, assigns ? binaries[i].assigning : binaries[i].mark))
            return &binaries[i];
    return NULL;
}

layer_term_id layer_truth_of(layer_reader *reader, layer_value value)
{
    return layer_convert(&reader->builder, value, LAYER_SCALAR(LAYER_BOOL)).terms[0];
}

static layer_value negated(layer_reader *reader, layer_value value)
{
    layer_builder *builder = &reader->builder;
    return layer_scalar_of(builder, LAYER_BOOL, layer_not(builder, layer_truth_of(reader, value)));
}

static layer_value operate(layer_reader *reader, const binary *by, layer_value a, layer_value b)
{
    layer_builder *builder = &reader->builder;
    if (by->operation == LAYER_MULTIPLY)
        return layer_product(builder, a, b);
    layer_value result =
        layer_combine(builder, by->operation, by->swaps ? b : a, by->swaps ? a : b);
    if (by->operation == LAYER_EQUAL)
        result = layer_reduce(builder, LAYER_MIN, result);
    return by->negates ? negated(reader, result) : result;
}

/* Reads the arguments after the opening bracket, and returns their count. */
static size_t read_arguments(layer_reader *reader, layer_value **out)
{
    size_t count = 0;
    *out = layer_take(&reader->builder, MOST_ARGUMENTS, sizeof **out);
    layer_accept(reader, "void");
    while (!layer_accept(reader, ")")) {
        if (count == MOST_ARGUMENTS)
            layer_give_up(&reader->builder);
        layer_accept(reader, ",");
        (*out)[count++] = layer_read_assignment(reader);
    }
    return count;
}

static layer_value read_primary(layer_reader *reader)
{
    layer_builder *builder = &reader->builder;
    if (reader->at->kind == SLBI_GLSL_NUMBER)
        return layer_read_number(reader);
    if (reader->at->kind != SLBI_GLSL_NAME) {
        layer_expect(reader, "(");
        const layer_value inner = layer_read_expression(reader);
        layer_expect(reader, ")");
        return inner;
    }
    const slbi_span name = layer_next(reader);
    if (slbi_list_has("true false", name))
        return layer_scalar_of(builder, LAYER_BOOL,
                               *name.start == 't' ? LAYER_TERM_ONE : LAYER_TERM_ZERO);
    layer_declared made = {.type = layer_type_named(name)};
    const bool is_type = made.type.kind != LAYER_OPAQUE;
    if (is_type)
        layer_read_length(reader, &made);
    if (!layer_accept(reader, "("))
        return layer_variable_named(reader, name);
    layer_value *arguments;
    const size_t count = read_arguments(reader, &arguments);
    if (made.is_unsized)
        made.type.length = (unsigned)count;
    return is_type ? layer_construct(builder, made.type, arguments, count)
                   : layer_call(reader, name, arguments, count);
}

/* Applies `++` or `--` to the target. */
static layer_value step_by_one(layer_reader *reader, slbi_span mark, layer_value target)
{
    layer_builder *builder = &reader->builder;
    return layer_assign(reader, target,
                        layer_combine(builder, *mark.start == '+' ? LAYER_ADD : LAYER_SUBTRACT,
                                      target, layer_scalar_of(builder, LAYER_INT, LAYER_TERM_ONE)));
}

static layer_value read_postfix(layer_reader *reader)
{
    layer_value value = read_primary(reader);
    for (;;) {
        if (layer_accept(reader, "[")) {
            value = layer_subscript(&reader->builder, value, layer_read_expression(reader));
            layer_expect(reader, "]");
        } else if (layer_accept(reader, ".")) {
            value = layer_swizzle(&reader->builder, value, layer_next(reader));
        } else if (layer_sees(reader, "++") || layer_sees(reader, "--")) {
            step_by_one(reader, layer_next(reader), value);
        } else {
            return value;
        }
    }
}

static layer_value read_unary(layer_reader *reader)
{
    if (!slbi_list_has("+ - ! ~ ++ --", reader->at->text))
        return read_postfix(reader);
    layer_builder *builder = &reader->builder;
    const slbi_span mark = layer_next(reader);
    layer_descend(reader);
    const layer_value value = read_unary(reader);
    reader->depth--;
    if (mark.length == 2)
        return step_by_one(reader, mark, value);
    if (*mark.start == '-')
        return layer_combine(builder, LAYER_SUBTRACT,
                             layer_scalar_of(builder, LAYER_INT, LAYER_TERM_ZERO), value);
    return *mark.start == '+'   ? value
           : *mark.start == '!' ? negated(reader, value)
                                : LAYER_OPAQUE_VALUE;
}

static layer_value read_binary(layer_reader *reader, int lowest_level)
{
    layer_builder *builder = &reader->builder;
    layer_value left = read_unary(reader);
    for (const binary *by; (by = binary_ahead(reader, false)) && by->level >= lowest_level;) {
        const layer_term_id running = reader->running;
        layer_next(reader);
        /* The right side of && and || runs only if the left side does not decide. */
        if (by->level == AND_LEVEL || by->level == OR_LEVEL)
            reader->running = layer_both(
                builder, running,
                layer_truth_of(reader, by->level == OR_LEVEL ? negated(reader, left) : left));
        const layer_value right = read_binary(reader, by->level + 1);
        reader->running = running;
        left = operate(reader, by, left, right);
    }
    return left;
}

/* Reads the rest of a ?: expression, after the question mark. */
static layer_value read_choice(layer_reader *reader, layer_term_id condition)
{
    layer_builder *builder = &reader->builder;
    const layer_term_id running = reader->running;
    reader->running = layer_both(builder, running, condition);
    const layer_value first = layer_read_expression(reader);
    layer_expect(reader, ":");
    reader->running = layer_both(builder, running, layer_not(builder, condition));
    const layer_value second = layer_read_assignment(reader);
    reader->running = running;
    return layer_choose(builder, condition, first, second);
}

layer_value layer_read_assignment(layer_reader *reader)
{
    layer_descend(reader);
    layer_value value = read_binary(reader, OR_LEVEL);
    const binary *by = binary_ahead(reader, true);
    if (layer_accept(reader, "?")) {
        value = read_choice(reader, layer_truth_of(reader, value));
    } else if (by || layer_sees(reader, "=")) {
        layer_next(reader);
        const layer_value right = layer_read_assignment(reader);
        value = layer_assign(reader, value, by ? operate(reader, by, value, right) : right);
    }
    reader->depth--;
    return value;
}

layer_value layer_read_expression(layer_reader *reader)
{
    layer_value value = layer_read_assignment(reader);
    while (layer_accept(reader, ","))
        value = layer_read_assignment(reader);
    return value;
}
// NOLINTEND(misc-no-recursion)
