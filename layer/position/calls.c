/* Calls of the shader's own functions, and of GLSL's. */
#include "layer/position/reader.h"

/*
 * Built-in functions, as the specification defines them. `any` takes the type of its argument, and
 * `<` compares component by component. `gl_unknown` is declared nowhere, so its value is unknown
 * and `round` may round a half either way.
 */
const char layer_built_in_functions[] =
    "any abs(any x) { return max(x, -x); }"
    "any sign(any x) { return 0 * x + (0 < x) - (x < 0); }"
    "any ceil(any x) { return -floor(-x); }"
    "any trunc(any x) { return sign(x) * floor(abs(x)); }"
    "any round(any x) { return gl_unknown ? floor(x + 0.5) : ceil(x - 0.5); }"
    "any fract(any x) { return x - floor(x); }"
    "any mod(any x, any y) { return x - y * floor(x / y); }"
    "any clamp(any x, any low, any high) { return min(max(x, low), high); }"
    "any mix(any x, any y, any a) { return x * (1 - a) + y * a; }"
    "any step(any edge, any x) { return 1.0 - (x < edge); }"
    "any smoothstep(any a, any b, any x) {"
    "    any t = clamp((x - a) / (b - a), 0.0, 1.0); return t * t * (3.0 - 2.0 * t); }"
    "any fma(any a, any b, any c) { return a * b + c; }"
    "any inversesqrt(any x) { return 1.0 / sqrt(x); }"
    "any radians(any x) { return x * 0.017453292519943295; }"
    "any cos(any x) { return sin(x + 1.5707963267948966); }"
    "any tan(any x) { return sin(x) / cos(x); }"
    "any length(any x) { return sqrt(dot(x, x)); }"
    "any distance(any a, any b) { return length(a - b); }"
    "any normalize(any x) { return x / length(x); }"
    "any cross(any a, any b) { return a.yzx * b.zxy - a.zxy * b.yzx; }"
    "any lessThan(any a, any b) { return a < b; }"
    "any greaterThan(any a, any b) { return b < a; }";

static const struct {
    const char *name;
    layer_operation operation;
    size_t count;
} primitives[] = {
    {"min", LAYER_MIN, 2},     {"max", LAYER_MAX, 2},   {"dot", LAYER_MULTIPLY, 2},
    {"floor", LAYER_FLOOR, 1}, {"sqrt", LAYER_ROOT, 1}, {"sin", LAYER_SINE, 1},
};

static bool takes_integers(const layer_reader *reader, slbi_span name, const layer_value *arguments,
                           size_t count)
{
    if (slbi_span_is(name, "mix"))
        return count == 3 && arguments[2].type.kind == LAYER_BOOL;
    return reader->has_integer_functions && slbi_list_has("abs sign min max clamp", name);
}

/* Desktop GLSL converts an integer to a float where a built-in function has no integer form. */
static layer_value built_in_argument(layer_reader *reader, slbi_span name,
                                     const layer_value *arguments, size_t count, size_t which)
{
    const layer_value value = arguments[which];
    layer_type type = value.type;
    if ((type.kind != LAYER_INT && type.kind != LAYER_UINT) ||
        takes_integers(reader, name, arguments, count))
        return value;
    type.kind = LAYER_FLOAT;
    return layer_convert(&reader->builder, value, type);
}

static layer_value call_primitive(layer_reader *reader, slbi_span name,
                                  const layer_value *arguments, size_t count)
{
    layer_builder *builder = &reader->builder;
    for (size_t i = 0; i < SLBI_COUNT(primitives); i++) {
        if (!slbi_span_is(name, primitives[i].name) || count != primitives[i].count)
            continue;
        const layer_operation operation = primitives[i].operation;
        const layer_value result = layer_combine(
            builder, operation, built_in_argument(reader, name, arguments, count, 0),
            count == 2 ? arguments[1] : layer_scalar_of(builder, LAYER_FLOAT, LAYER_TERM_ZERO));
        return operation == LAYER_MULTIPLY ? layer_reduce(builder, LAYER_ADD, result) : result;
    }
    /* These write to their arguments, so reading ends. Any other just gives an unknown result. */
    if (slbi_list_has("modf frexp uaddCarry usubBorrow umulExtended imulExtended", name) ||
        slbi_span_starts(name, "sparse"))
        layer_give_up(builder);
    return LAYER_OPAQUE_VALUE;
}

/* Returns false at the end of the list. */
static bool read_parameter(layer_reader *reader, layer_declared *declared, slbi_span *name)
{
    layer_accept(reader, "void");
    if (layer_accept(reader, ")"))
        return false;
    layer_accept(reader, ",");
    *declared = layer_read_type(reader);
    *name = reader->at->kind == SLBI_GLSL_NAME ? layer_next(reader) : slbi_span_of(NULL);
    layer_read_length(reader, declared);
    if (!layer_sees(reader, ",") && !layer_sees(reader, ")"))
        layer_give_up(&reader->builder);
    return true;
}

typedef enum match {
    MATCH_NONE,
    MATCH_IN_NUMBER,
    MATCH_EXACT
} match;

static match match_of(layer_reader *reader, const layer_routine *routine,
                      const layer_value *arguments, size_t count)
{
    layer_declared declared;
    slbi_span name;
    bool is_exact = true;
    size_t i = 0;
    for (reader->at = routine->parameters; read_parameter(reader, &declared, &name); i++) {
        const layer_type type = declared.type;
        is_exact &= i < count && type.kind == arguments[i].type.kind &&
                    type.rows == arguments[i].type.rows &&
                    layer_size_of(type) == layer_size_of(arguments[i].type);
    }
    return i != count ? MATCH_NONE : is_exact ? MATCH_EXACT : MATCH_IN_NUMBER;
}

/* Returns the overload that fits the arguments, or NULL. It gives up if the choice is ambiguous. */
static const layer_routine *find_routine(layer_reader *reader, slbi_span name,
                                         const layer_value *arguments, size_t count)
{
    const layer_routine *best = NULL;
    match best_match = MATCH_NONE;
    bool is_tied = false;
    for (size_t i = 0; i < reader->routine_count; i++) {
        const layer_routine *routine = &reader->routines[i];
        const match found = slbi_span_equal(routine->name, name)
                                ? match_of(reader, routine, arguments, count)
                                : MATCH_NONE;
        is_tied = found > best_match ? false : is_tied || (best && found == best_match);
        if (found > best_match) {
            best = routine;
            best_match = found;
        }
    }
    for (size_t i = 0; i < SLBI_COUNT(primitives); i++)
        is_tied |= best_match == MATCH_IN_NUMBER && slbi_span_is(name, primitives[i].name);
    if (is_tied)
        layer_give_up(&reader->builder);
    return best;
}

static layer_value run(layer_reader *reader, const layer_routine *routine,
                       const layer_value *arguments, size_t count)
{
    const layer_frame caller = reader->frame;
    const layer_term_id running = reader->running;
    const size_t first = reader->variable_count;
    uint64_t outputs = 0;
    layer_declared declared;
    slbi_span name;
    reader->frame = (layer_frame){first, routine->result, .result = LAYER_OPAQUE_VALUE};
    reader->at = routine->parameters;
    for (size_t i = 0; read_parameter(reader, &declared, &name); i++) {
        outputs |= (uint64_t)declared.is_out << i;
        layer_declare(reader, name,
                      declared.is_generic
                          ? built_in_argument(reader, routine->name, arguments, count, i)
                          : layer_convert(&reader->builder, arguments[i], declared.type));
    }
    layer_read_statement(reader);
    reader->running = running;
    for (size_t i = first; i < reader->variable_count; i++)
        if (outputs >> (i - first) & 1)
            layer_assign(reader, arguments[i - first],
                         layer_variable_named(reader, reader->variables[i].name));
    const layer_value result = reader->frame.result;
    reader->variable_count = first;
    reader->frame = caller;
    return result;
}

layer_value layer_call(layer_reader *reader, slbi_span name, const layer_value *arguments,
                       size_t count)
{
    const slbi_glsl_token *after = reader->at;
    const layer_routine *routine = find_routine(reader, name, arguments, count);
    const layer_value result = routine ? run(reader, routine, arguments, count)
                                       : call_primitive(reader, name, arguments, count);
    reader->at = after;
    return result;
}
