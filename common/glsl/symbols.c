#include "common/glsl/symbols.h"

#include <stdlib.h>

#include "common/glsl/expression.h"

/* These two keep the work in proportion to the shader, whatever it holds. */
enum {
    MOST_PROBES = 64,
    LONGEST_EXPRESSION = 32
};

static slbi_symbol *slot_for(const slbi_symbols *symbols, slbi_span name, uint32_t parameters)
{
    const size_t first = symbols->slot_count ? slbi_pp_hash(name) + parameters : 0;
    for (size_t i = 0; i < MOST_PROBES && i < symbols->slot_count; i++) {
        slbi_symbol *slot = &symbols->slots[(first + i) & (symbols->slot_count - 1)];
        if (!slot->name.start ||
            (slot->parameters == parameters && slbi_span_equal(slot->name, name)))
            return slot;
    }
    return NULL;
}

slbi_symbol *slbi_symbols_find(const slbi_symbols *symbols, slbi_span name, uint32_t parameters)
{
    slbi_symbol *slot = slot_for(symbols, name, parameters);
    return slot && slot->name.start ? slot : NULL;
}

static bool grow(slbi_symbols *symbols)
{
    const size_t slot_count = symbols->slot_count ? symbols->slot_count * 2 : 32;
    const slbi_symbols grown = {calloc(slot_count, sizeof(slbi_symbol)), slot_count,
                                symbols->count};
    if (!grown.slots)
        return false;
    for (size_t i = 0; i < symbols->slot_count; i++) {
        const slbi_symbol *old = &symbols->slots[i];
        slbi_symbol *slot = old->name.start ? slot_for(&grown, old->name, old->parameters) : NULL;
        if (slot)
            *slot = *old;
    }
    free(symbols->slots);
    *symbols = grown;
    return true;
}

slbi_symbol *slbi_symbols_enter(slbi_symbols *symbols, slbi_span name, uint32_t parameters)
{
    if (symbols->count * 2 >= symbols->slot_count && !grow(symbols))
        return NULL;
    slbi_symbol *slot = slot_for(symbols, name, parameters);
    if (!slot)
        return NULL;
    const bool is_new = !slot->name.start;
    symbols->count += is_new;
    *slot = (slbi_symbol){.name = name, .parameters = parameters, .is_ambiguous = !is_new};
    return slot;
}

void slbi_symbols_release(slbi_symbols *symbols)
{
    free(symbols->slots);
}

static bool value_of(const slbi_symbols *symbols, slbi_span name, uint32_t *value)
{
    const slbi_symbol *symbol = slbi_symbols_find(symbols, name, 0);
    *value = symbol ? symbol->value : slbi_span_is(name, "true");
    return symbol ? symbol->kind == SLBI_SYMBOL_CONSTANT : slbi_list_has("true false", name);
}

/* Names are replaced by their values, so that the evaluator of #if can do the work. */
bool slbi_symbols_evaluate(const slbi_symbols *symbols, const slbi_glsl_token *first, size_t count,
                           uint32_t *value)
{
    if (count > LONGEST_EXPRESSION)
        return false;
    slbi_pp_token tokens[LONGEST_EXPRESSION + 1];
    char digits[LONGEST_EXPRESSION][sizeof "4294967295"];
    for (size_t i = 0; i < count; i++) {
        tokens[i] = (slbi_pp_token){.text = first[i].text, .kind = (uint8_t)first[i].kind};
        if (first[i].kind != SLBI_GLSL_NAME)
            continue;
        if (!value_of(symbols, first[i].text, value))
            return false;
        slbi_writer number = slbi_writer_on(digits[i], sizeof digits[i]);
        slbi_writef(&number, "%lu", (unsigned long)*value);
        tokens[i] = (slbi_pp_token){.text = slbi_pp_written(&number), .kind = SLBI_PP_NUMBER};
    }
    tokens[count] = (slbi_pp_token){.text = slbi_span_of(""), .kind = SLBI_PP_END};
    slbi_pp_macros none = {.job = &(slbi_pp_job){0}};
    const slbi_pp_token *at = tokens;
    int64_t number;
    const bool is_whole = slbi_pp_evaluate(&none, &at, &number) && at->kind == SLBI_PP_END;
    *value = (uint32_t)number;
    return is_whole && number >= 0 && number <= INT32_MAX;
}
