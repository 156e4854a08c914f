#include "common/glsl/samplers.h"

#include <stdlib.h>

#include "common/glsl/symbols.h"

enum {
    MOST_SAMPLERS = 1 << 15, /* counts stop here, far past any device, so that none overflows */
    DEEPEST_STRUCT = 16
};

/* What is known of a token, so that brackets and statements can be skipped in one step. */
typedef struct landmark {
    uint32_t next;          /* past the token, or past all that it opens */
    uint32_t statement_end; /* past the first semicolon or block from here on */
    bool is_dead;           /* an `else` whose `if` always holds */
} landmark;

typedef struct counter {
    const slbi_glsl_token *tokens;
    uint32_t count;
    landmark *marks; /* one for each token, and one for the end */
    slbi_symbols symbols;
    slbi_symbol *unread; /* the functions that are reached, and whose bodies are still to read */
    bool is_bindless;    /* by default, after `layout(bindless_sampler) uniform;` */
} counter;

static bool is_at(const counter *work, uint32_t at, const char *text)
{
    return at < work->count && slbi_span_is(work->tokens[at].text, text);
}

static bool is_among(const counter *work, uint32_t at, const char *list)
{
    return at < work->count && slbi_list_has(list, work->tokens[at].text);
}

static bool is_name(const counter *work, uint32_t at)
{
    return at < work->count && work->tokens[at].kind == SLBI_GLSL_NAME;
}

static uint32_t next(const counter *work, uint32_t at)
{
    return work->marks[at].next;
}

static uint32_t capped(uint64_t number)
{
    return number < MOST_SAMPLERS ? (uint32_t)number : MOST_SAMPLERS;
}

/*
 * Returns false if the brackets do not pair up. Until a closing bracket is paired, its `next` links
 * to the next unpaired one.
 */
static bool find_landmarks(counter *work)
{
    uint32_t closing = work->count;
    work->marks[closing] = (landmark){closing, closing, false};
    for (uint32_t at = work->count; at-- > 0;) {
        landmark *mark = &work->marks[at];
        *mark = (landmark){at + 1, at + 1, false};
        if (is_among(work, at, ") ] }")) {
            mark->next = closing;
            closing = at;
            continue;
        }
        if (is_among(work, at, "( [ {")) {
            if (closing == work->count)
                return false;
            mark->next = closing + 1;
            closing = next(work, closing);
            work->marks[mark->next - 1].next = mark->next;
        }
        if (is_among(work, at, "; {"))
            mark->statement_end = mark->next;
        else
            mark->statement_end = work->marks[mark->next].statement_end;
    }
    return closing == work->count;
}

static bool evaluate_enclosed(const counter *work, uint32_t opening, uint32_t *value)
{
    return slbi_symbols_evaluate(&work->symbols, &work->tokens[opening + 1],
                                 next(work, opening) - opening - 2, value);
}

static uint32_t count_arguments(const counter *work, uint32_t opening)
{
    const uint32_t closing = next(work, opening) - 1;
    uint32_t count = opening + 1 < closing && !is_at(work, opening + 1, "void");
    for (uint32_t at = opening + 1; at < closing; at = next(work, at))
        count += is_at(work, at, ",");
    return count;
}

/* An array: `elements` along its outermost dimension, each with `samplers`. */
typedef struct shape {
    uint32_t elements, samplers;
} shape;

/* Returns the shape with any array sizes at `at` applied. A size that is not known counts as 1. */
static shape read_sizes(const counter *work, uint32_t *at, shape inner)
{
    if (!is_at(work, *at, "["))
        return inner;
    shape outer = {0, capped((uint64_t)inner.elements * inner.samplers)};
    for (; is_at(work, *at, "["); *at = next(work, *at)) {
        uint32_t size;
        if (!evaluate_enclosed(work, *at, &size) || size == 0)
            size = 1;
        if (outer.elements == 0)
            outer.elements = capped(size);
        else
            outer.samplers = capped((uint64_t)outer.samplers * size);
    }
    return outer;
}

typedef struct qualifiers {
    bool is_uniform, is_const, is_bindless;
} qualifiers;

static qualifiers read_qualifiers(counter *work, uint32_t *at)
{
    qualifiers found = {.is_bindless = work->is_bindless};
    for (; is_among(work, *at, "uniform const layout lowp mediump highp precise"); ++*at) {
        found.is_uniform |= is_at(work, *at, "uniform");
        found.is_const |= is_at(work, *at, "const");
        if (!is_at(work, *at + 1, "("))
            continue;
        for (const uint32_t closing = next(work, *at + 1) - 1; *at < closing; ++*at)
            if (is_among(work, *at, "bindless_sampler bound_sampler"))
                found.is_bindless = is_at(work, *at, "bindless_sampler");
    }
    if (found.is_uniform && is_at(work, *at, ";"))
        work->is_bindless = found.is_bindless;
    return found;
}

static slbi_symbol *enter(counter *work, uint32_t name, slbi_symbol_kind kind, uint32_t parameters)
{
    slbi_symbol *symbol = slbi_symbols_enter(&work->symbols, work->tokens[name].text, parameters);
    if (symbol)
        symbol->kind = kind;
    return symbol;
}

static uint32_t samplers_in_type(const counter *work, slbi_span name)
{
    static const char prefixes[][10] = {"sampler", "isampler", "usampler", "__sampler"};
    const slbi_symbol *declared = slbi_symbols_find(&work->symbols, name, 0);
    if (declared)
        return declared->kind == SLBI_SYMBOL_STRUCT ? declared->samplers : 0;
    for (size_t i = 0; i < SLBI_COUNT(prefixes); i++)
        if (slbi_span_starts(name, prefixes[i]))
            return 1;
    return 0;
}

/* Reads the names of one declaration, and returns how many samplers they hold in all. */
static uint32_t read_variables(counter *work, uint32_t *at, qualifiers given, shape type)
{
    uint32_t total = 0;
    for (; is_name(work, *at); ++*at) {
        const uint32_t name = (*at)++;
        const shape whole = read_sizes(work, at, type);
        const uint32_t equals = *at;
        while (*at < work->count && !is_at(work, *at, ",") && !is_among(work, *at, "; }"))
            *at = next(work, *at);
        total = capped(total + (uint64_t)whole.elements * whole.samplers);
        uint32_t value;
        slbi_symbol *symbol;
        if (given.is_uniform && !given.is_bindless && whole.samplers > 0 &&
            (symbol = enter(work, name, SLBI_SYMBOL_UNIFORM, 0)) != NULL) {
            symbol->elements = whole.elements;
            symbol->samplers = whole.samplers;
        } else if (given.is_const && is_at(work, equals, "=") &&
                   slbi_symbols_evaluate(&work->symbols, &work->tokens[equals + 1],
                                         *at - equals - 1, &value) &&
                   (symbol = enter(work, name, SLBI_SYMBOL_CONSTANT, 0)) != NULL) {
            symbol->value = value;
        }
        if (!is_at(work, *at, ","))
            break;
    }
    return total;
}

/* Moves on by at least one token, and returns how many samplers the declared variables hold. */
// NOLINTNEXTLINE(misc-no-recursion): structs nest no deeper than DEEPEST_STRUCT.
static uint32_t read_declaration(counter *work, uint32_t *at, unsigned depth)
{
    qualifiers given = read_qualifiers(work, at);
    const uint32_t type_name = *at + is_at(work, *at, "struct");
    shape type = {1, 0};
    if (is_at(work, *at, "struct") && depth < DEEPEST_STRUCT) {
        *at = type_name + is_name(work, type_name);
        const uint32_t end = next(work, *at);
        for (uint32_t member = *at + 1; member + 1 < end;)
            type.samplers = capped(type.samplers + read_declaration(work, &member, depth + 1));
        slbi_symbol *symbol =
            is_name(work, type_name) ? enter(work, type_name, SLBI_SYMBOL_STRUCT, 0) : NULL;
        if (symbol)
            symbol->samplers = type.samplers;
    } else if (is_name(work, *at)) {
        type.samplers = samplers_in_type(work, work->tokens[*at].text);
        given.is_const &= is_among(work, *at, "int uint bool");
    }
    const bool has_type = is_name(work, *at) || is_at(work, *at, "{");
    *at = next(work, *at);
    if (!has_type)
        return 0;
    type = read_sizes(work, at, type);
    if (!is_name(work, *at) || !is_at(work, *at + 1, "("))
        return read_variables(work, at, given, type);

    const uint32_t opening = *at + 1;
    slbi_symbol *function =
        is_at(work, next(work, opening), "{")
            ? enter(work, *at, SLBI_SYMBOL_FUNCTION, count_arguments(work, opening))
            : NULL;
    if (function)
        function->opening = opening;
    *at = work->marks[opening].statement_end;
    return 0;
}

/*
 * Overloads with the same number of parameters cannot be told apart, since types are not known
 * here.
 */
static void reach(counter *work, slbi_span name, uint32_t arguments)
{
    slbi_symbol *function = slbi_symbols_find(&work->symbols, name, arguments);
    if (!function || function->kind != SLBI_SYMBOL_FUNCTION || function->is_ambiguous ||
        function->is_reached)
        return;
    function->is_reached = true;
    function->next_reached = work->unread;
    work->unread = function;
}

/* GL may cut an array after the last element that is used. */
static void use_uniform(const counter *work, slbi_symbol *uniform, uint32_t after)
{
    uint32_t index;
    uint32_t used = uniform->elements;
    if (is_at(work, after, "[") && evaluate_enclosed(work, after, &index) && index < used)
        used = index + 1;
    else if (is_at(work, after, ".") && is_at(work, after + 1, "length"))
        used = 0;
    uniform->used = used > uniform->used ? used : uniform->used;
}

/* A name is being declared where it follows a type, or a comma outside all parentheses. */
static bool is_declared_at(const counter *work, uint32_t at)
{
    if (is_at(work, at - 1, ","))
        return is_at(work, work->marks[at].statement_end - 1, ";");
    return is_at(work, at - 1, "]") ||
           (is_name(work, at - 1) && !is_among(work, at - 1, "return else"));
}

static void read_name(counter *work, uint32_t at, uint32_t function)
{
    const slbi_span name = work->tokens[at].text;
    if (is_at(work, at + 1, "(")) {
        reach(work, name, count_arguments(work, at + 1));
        return;
    }
    slbi_symbol *symbol = slbi_symbols_find(&work->symbols, name, 0);
    if (!symbol || symbol->kind != SLBI_SYMBOL_UNIFORM)
        return;
    if (is_declared_at(work, at))
        symbol->hidden_in = function;
    if (symbol->hidden_in != function)
        use_uniform(work, symbol, at + 1);
}

/* Returns the next token to read, past any branch that a constant condition rules out. */
static uint32_t follow_branch(counter *work, uint32_t at)
{
    uint32_t holds;
    if (work->marks[at].is_dead) {
        at = work->marks[at].statement_end;
        work->marks[at].is_dead |= is_at(work, at, "else");
        return at;
    }
    if (!is_at(work, at, "if") || !is_at(work, at + 1, "(") ||
        !evaluate_enclosed(work, at + 1, &holds))
        return at + 1;
    const uint32_t end = work->marks[at].statement_end;
    work->marks[end].is_dead |= holds && is_at(work, end, "else");
    return holds ? at + 1 : end;
}

static void read_function(counter *work, uint32_t opening)
{
    const uint32_t end = work->marks[opening].statement_end;
    for (uint32_t at = opening; at < end; at = follow_branch(work, at))
        if (is_name(work, at) && !is_at(work, at - 1, "."))
            read_name(work, at, opening);
}

static unsigned count_used(counter *work)
{
    for (uint32_t at = 0; at < work->count;)
        read_declaration(work, &at, 0);
    reach(work, slbi_span_of("main"), 0);
    while (work->unread) {
        const slbi_symbol *function = work->unread;
        work->unread = function->next_reached;
        read_function(work, function->opening);
    }
    uint32_t total = 0;
    for (size_t i = 0; i < work->symbols.slot_count; i++) {
        const slbi_symbol *symbol = &work->symbols.slots[i];
        total = capped(total + (uint64_t)symbol->used * symbol->samplers);
    }
    return total;
}

unsigned slbi_glsl_count_samplers(const slbi_glsl_unit *unit, unsigned texture_units)
{
    counter work = {.tokens = unit->tokens,
                    .count = (uint32_t)unit->count,
                    .marks = calloc(unit->count + 1, sizeof(landmark))};
    slbi_symbol *most =
        slbi_symbols_enter(&work.symbols, slbi_span_of("gl_MaxTextureImageUnits"), 0);
    if (most) {
        most->kind = SLBI_SYMBOL_CONSTANT;
        most->value = texture_units;
    }
    const unsigned total = most && work.marks && find_landmarks(&work) ? count_used(&work) : 0;
    slbi_symbols_release(&work.symbols);
    free(work.marks);
    return total;
}
