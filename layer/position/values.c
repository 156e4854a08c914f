#include "layer/position/values.h"

#include <string.h>

void layer_give_up(layer_builder *builder)
{
    longjmp(builder->failure, 1);
}

void *layer_take(layer_builder *builder, size_t count, size_t size)
{
    const size_t bytes = (count * size / sizeof(max_align_t) + 1) * sizeof(max_align_t);
    if (bytes > builder->memory_left)
        layer_give_up(builder);
    builder->memory_left -= bytes;
    return builder->memory + builder->memory_left;
}

layer_term_id layer_add_term(layer_builder *builder, layer_term term)
{
    layer_formula *formula = &builder->formula;
    if (formula->term_count == UINT16_MAX)
        layer_give_up(builder);
    formula->terms[formula->term_count] = term;
    return (layer_term_id)formula->term_count++;
}

static layer_term_id constant_of(layer_builder *builder, layer_interval value, bool is_coarse)
{
    if (!layer_is_known(value))
        return LAYER_TERM_UNKNOWN;
    if (value.low == value.high && (value.low == 0 || value.low == 1) && !is_coarse)
        return value.low == 0 ? LAYER_TERM_ZERO : LAYER_TERM_ONE;
    return layer_add_term(builder, (layer_term){.step.is_coarse = is_coarse, .constant = value});
}

layer_term_id layer_constant(layer_builder *builder, layer_interval value)
{
    return constant_of(builder, value, false);
}

/* GLSL computes at the highest precision among the operands. Assuming the lowest is safe. */
static layer_term_id add_step(layer_builder *builder, layer_operator step, layer_term_id a,
                              layer_term_id b)
{
    const layer_term *x = &builder->formula.terms[a];
    const layer_term *y = &builder->formula.terms[b];
    step.is_coarse =
        step.kind != LAYER_BOOL && (step.is_coarse || x->step.is_coarse || y->step.is_coarse);
    if (a == LAYER_TERM_UNKNOWN || b == LAYER_TERM_UNKNOWN)
        return LAYER_TERM_UNKNOWN;
    if (x->step.operation != LAYER_CONSTANT || y->step.operation != LAYER_CONSTANT)
        return layer_add_term(builder, (layer_term){step, .operands = {a, b}});
    return constant_of(builder, layer_compute(step, x->constant, y->constant, y->constant),
                       step.is_coarse);
}

layer_term_id layer_apply(layer_builder *builder, layer_operation operation, layer_kind kind,
                          layer_term_id a, layer_term_id b)
{
    return add_step(builder, (layer_operator){(uint8_t)operation, (uint8_t)kind, false}, a, b);
}

layer_term_id layer_select(layer_builder *builder, layer_term_id condition, layer_term_id a,
                           layer_term_id b)
{
    if (condition == LAYER_TERM_ONE || a == b)
        return a;
    if (condition == LAYER_TERM_ZERO)
        return b;
    const layer_term *terms = builder->formula.terms;
    const layer_operator step = {LAYER_SELECT,
                                 .is_coarse = terms[a].step.is_coarse || terms[b].step.is_coarse};
    return layer_add_term(builder, (layer_term){step, .operands = {condition, a, b}});
}

layer_value layer_value_of(layer_builder *builder, layer_type type)
{
    layer_term_id *terms = layer_take(builder, layer_size_of(type), sizeof *terms);
    for (unsigned i = 0; i < layer_size_of(type); i++)
        terms[i] = LAYER_TERM_UNKNOWN;
    return (layer_value){type, .terms = terms};
}

layer_value layer_scalar_of(layer_builder *builder, layer_kind kind, layer_term_id term)
{
    const layer_value value = layer_value_of(builder, LAYER_SCALAR(kind));
    value.terms[0] = term;
    return value;
}

long layer_whole_constant(const layer_builder *builder, layer_value value)
{
    if (layer_size_of(value.type) != 1)
        return -1;
    const layer_term *term = &builder->formula.terms[value.terms[0]];
    const layer_interval range = term->constant;
    return term->step.operation == LAYER_CONSTANT && range.low == range.high && range.low >= 0 &&
                   range.low <= INT32_MAX
               ? (long)range.low
               : -1;
}

static layer_term_id convert_term(layer_builder *builder, layer_term_id term, layer_kind from,
                                  layer_type to)
{
    if (to.kind == LAYER_BOOL && from != LAYER_BOOL)
        return layer_not(builder,
                         layer_apply(builder, LAYER_EQUAL, LAYER_BOOL, term, LAYER_TERM_ZERO));
    if (to.kind == LAYER_BOOL || (to.kind == from && to.precision == LAYER_HIGHP))
        return term;
    if (to.precision == LAYER_LOWP)
        return LAYER_TERM_UNKNOWN;
    const layer_operator step = {LAYER_ROUND, (uint8_t)to.kind, to.precision == LAYER_MEDIUMP};
    return add_step(builder, step, term, LAYER_TERM_ZERO);
}

layer_value layer_convert(layer_builder *builder, layer_value value, layer_type type)
{
    const layer_value result = layer_value_of(builder, type);
    for (unsigned i = 0; i < layer_size_of(type); i++)
        if (layer_size_of(type) == layer_size_of(value.type))
            result.terms[i] = convert_term(builder, value.terms[i], value.type.kind, type);
    return result;
}

/* A matrix that is made from a scalar or from another matrix. */
static void fill_matrix(layer_builder *builder, layer_value result, layer_value from)
{
    const bool is_scalar = layer_size_of(from.type) == 1;
    for (unsigned i = 0; i < layer_size_of(result.type); i++) {
        const unsigned column = i / result.type.rows;
        const unsigned row = i % result.type.rows;
        const layer_term_id diagonal = is_scalar ? from.terms[0] : LAYER_TERM_ONE;
        const layer_term_id term = column < from.type.columns && row < from.type.rows
                                       ? from.terms[column * from.type.rows + row]
                                   : column == row ? diagonal
                                                   : LAYER_TERM_ZERO;
        result.terms[i] = convert_term(builder, term, from.type.kind, result.type);
    }
}

layer_value layer_construct(layer_builder *builder, layer_type type, const layer_value *arguments,
                            size_t count)
{
    const layer_value result = layer_value_of(builder, type);
    const unsigned size = layer_size_of(type);
    const bool is_from_scalar = count == 1 && layer_size_of(arguments->type) == 1;
    if (type.columns > 1 && !type.length && count == 1 &&
        (is_from_scalar || arguments->type.columns > 1)) {
        fill_matrix(builder, result, *arguments);
        return result;
    }
    unsigned filled = 0;
    for (const layer_value *from = arguments; from < arguments + count; from++) {
        /* An opaque argument has an unknown size, so all later components are unknown too. */
        if (from->type.kind == LAYER_OPAQUE)
            break;
        for (unsigned i = 0; (is_from_scalar || i < layer_size_of(from->type)) && filled < size;
             i++)
            result.terms[filled++] =
                convert_term(builder, from->terms[is_from_scalar ? 0 : i], from->type.kind, type);
    }
    return result;
}

/* Returns the type to which both operands are converted, or an opaque type if there is none. */
static layer_type common_type(layer_type a, layer_type b)
{
    layer_type type = layer_size_of(a) > 1 ? a : b;
    type.kind = a.kind > b.kind ? a.kind : b.kind;
    type.precision = LAYER_HIGHP;
    const bool match =
        layer_size_of(a) == layer_size_of(b) || layer_size_of(a) == 1 || layer_size_of(b) == 1;
    return type.kind != LAYER_OPAQUE && match ? type : LAYER_OPAQUE_VALUE.type;
}

static layer_term_id component(layer_builder *builder, layer_value value, unsigned i,
                               layer_type type)
{
    return convert_term(builder, value.terms[layer_size_of(value.type) == 1 ? 0 : i],
                        value.type.kind, type);
}

layer_value layer_combine(layer_builder *builder, layer_operation operation, layer_value a,
                          layer_value b)
{
    /* A shift has the kind of its left operand, whatever the right one's is. */
    if (operation >= LAYER_SHIFT_LEFT && b.type.kind != LAYER_OPAQUE)
        b.type.kind = a.type.kind;
    const layer_type type = common_type(a.type, b.type);
    layer_value result = layer_value_of(builder, type);
    if ((operation == LAYER_LESS || operation == LAYER_EQUAL) && type.kind != LAYER_OPAQUE)
        result.type.kind = LAYER_BOOL;
    for (unsigned i = 0; i < layer_size_of(type); i++) {
        const layer_term_id left = component(builder, a, i, type);
        result.terms[i] =
            layer_apply(builder, operation, result.type.kind, left, component(builder, b, i, type));
    }
    return result;
}

layer_value layer_choose(layer_builder *builder, layer_term_id condition, layer_value a,
                         layer_value b)
{
    const layer_value result = layer_value_of(builder, common_type(a.type, b.type));
    for (unsigned i = 0; i < layer_size_of(result.type); i++) {
        const layer_term_id first = component(builder, a, i, result.type);
        result.terms[i] =
            layer_select(builder, condition, first, component(builder, b, i, result.type));
    }
    return result;
}

layer_value layer_product(layer_builder *builder, layer_value a, layer_value b)
{
    if (layer_size_of(a.type) <= 1 || layer_size_of(b.type) <= 1 ||
        (a.type.columns == 1 && b.type.columns == 1))
        return layer_combine(builder, LAYER_MULTIPLY, a, b);
    /* A vector on the left is a row. */
    const bool is_row = a.type.columns == 1;
    const unsigned rows = is_row ? 1 : a.type.rows;
    const unsigned inner = b.type.rows;
    if (rows * inner != layer_size_of(a.type))
        return LAYER_OPAQUE_VALUE;
    const layer_value result =
        layer_value_of(builder, (layer_type){LAYER_FLOAT, is_row ? 1 : b.type.columns,
                                             .rows = is_row ? b.type.columns : rows});
    for (unsigned i = 0; i < rows * b.type.columns; i++) {
        for (unsigned k = 0; k < inner; k++) {
            const layer_term_id part =
                layer_apply(builder, LAYER_MULTIPLY, LAYER_FLOAT, a.terms[k * rows + i % rows],
                            b.terms[i / rows * inner + k]);
            result.terms[i] =
                k == 0 ? part : layer_apply(builder, LAYER_ADD, LAYER_FLOAT, result.terms[i], part);
        }
    }
    return result;
}

layer_value layer_reduce(layer_builder *builder, layer_operation operation, layer_value value)
{
    if (value.type.kind == LAYER_OPAQUE)
        return value;
    layer_term_id all = value.terms[0];
    for (unsigned i = 1; i < layer_size_of(value.type); i++)
        all = layer_apply(builder, operation, value.type.kind, all, value.terms[i]);
    return layer_scalar_of(builder, value.type.kind, all);
}

layer_value layer_subscript(layer_builder *builder, layer_value value, layer_value index)
{
    if (value.type.kind == LAYER_OPAQUE)
        return value;
    layer_value part = value;
    part.type.length = 0;
    part.type.columns = value.type.length ? value.type.columns : 1;
    part.type.rows = value.type.length || value.type.columns > 1 ? value.type.rows : 1;
    const unsigned size = layer_size_of(part.type);
    const unsigned count = layer_size_of(value.type) / size;
    const long place = layer_whole_constant(builder, index);
    if (place >= 0 && (unsigned long)place < count) {
        part.terms += (size_t)place * size;
        part.cells = part.cells ? part.cells + (size_t)place * size : NULL;
        return part;
    }
    part = layer_value_of(builder, part.type);
    const layer_term_id which = layer_convert(builder, index, LAYER_SCALAR(LAYER_INT)).terms[0];
    for (unsigned i = 0; i < count && which != LAYER_TERM_UNKNOWN; i++) {
        const layer_term_id is_it = layer_apply(builder, LAYER_EQUAL, LAYER_BOOL, which,
                                                layer_constant(builder, (layer_interval){i, i}));
        for (unsigned k = 0; k < size; k++)
            part.terms[k] = layer_select(builder, is_it, value.terms[i * size + k], part.terms[k]);
    }
    return part;
}

layer_value layer_swizzle(layer_builder *builder, layer_value value, slbi_span letters)
{
    static const char names[] = "xyzwrgbastpq";
    if (value.type.kind == LAYER_OPAQUE)
        return value;
    if (letters.length > 4)
        layer_give_up(builder);
    layer_type type = value.type;
    type.columns = 1;
    type.rows = (unsigned)letters.length;
    type.length = 0;
    layer_value part = layer_value_of(builder, type);
    part.cells = value.cells ? layer_take(builder, type.rows, sizeof *part.cells) : NULL;
    part.declared_if = value.declared_if;
    for (unsigned i = 0; i < type.rows; i++) {
        const char *name = strchr(names, letters.start[i]);
        if (!name || (unsigned)(name - names) % 4 >= value.type.rows)
            layer_give_up(builder);
        part.terms[i] = value.terms[(name - names) % 4];
        if (part.cells)
            part.cells[i] = value.cells[(name - names) % 4];
    }
    return part;
}
