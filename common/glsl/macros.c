#include "common/glsl/macros.h"

#include <stdlib.h>

/* This is FNV-1a. */
uint32_t slbi_pp_hash(slbi_span name)
{
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < name.length; i++)
        hash = (hash ^ (unsigned char)name.start[i]) * 16777619U;
    return hash ^ hash >> 16;
}

/* Each probe counts as a step, so names that were chosen to collide run into the limit. */
static slbi_pp_macro **slot_for(const slbi_pp_macros *macros, slbi_span name)
{
    for (size_t i = slbi_pp_hash(name);; i++, macros->job->steps++) {
        slbi_pp_macro **slot = &macros->slots[i & (macros->slot_count - 1)];
        if (!*slot || slbi_span_equal((*slot)->name, name))
            return slot;
    }
}

slbi_pp_macro *slbi_pp_find(const slbi_pp_macros *macros, slbi_span name)
{
    return *slot_for(macros, name);
}

static bool make_room(slbi_pp_macros *macros)
{
    if (macros->count * 4 < macros->slot_count)
        return true;
    slbi_pp_macros grown = *macros;
    grown.slot_count = macros->slot_count ? macros->slot_count * 2 : 64;
    grown.slots = calloc(grown.slot_count, sizeof(slbi_pp_macro *));
    if (!grown.slots)
        return false;
    for (size_t i = 0; i < macros->slot_count; i++)
        if (macros->slots[i])
            *slot_for(&grown, macros->slots[i]->name) = macros->slots[i];
    free(macros->slots);
    macros->slots = grown.slots;
    macros->slot_count = grown.slot_count;
    return true;
}

static slbi_pp_macro *enter(slbi_pp_macros *macros, slbi_span name)
{
    slbi_pp_macro **slot = make_room(macros) ? slot_for(macros, name) : NULL;
    if (slot && !*slot && (*slot = calloc(1, sizeof **slot)) != NULL) {
        (*slot)->name = name;
        macros->count++;
    }
    if (!slot || !*slot) {
        slbi_fail_memory(macros->job->error);
        return NULL;
    }
    return slbi_pp_spend(macros->job, 1) ? *slot : NULL;
}

static slbi_pp_macro *enter_token(slbi_pp_macros *macros, const slbi_pp_token *name)
{
    if (name->kind == SLBI_PP_NAME && !slbi_pp_is(name, "defined"))
        return enter(macros, name->text);
    slbi_pp_expected(macros->job, "a name", name);
    return NULL;
}

static bool predefine(slbi_pp_macros *macros, const char *name, slbi_pp_meaning meaning,
                      uint32_t constant)
{
    slbi_pp_macro *macro = enter(macros, slbi_span_of(name));
    if (!macro)
        return false;
    macro->meaning = meaning;
    macro->constant = constant;
    return true;
}

bool slbi_pp_macros_start(slbi_pp_macros *macros)
{
    const slbi_glsl_version *version = &macros->job->unit->version;
    return predefine(macros, "__LINE__", SLBI_PP_CURRENT_LINE, 0) &&
           predefine(macros, "__FILE__", SLBI_PP_CURRENT_STRING, 0) &&
           predefine(macros, "__VERSION__", SLBI_PP_CONSTANT, version->number) &&
           predefine(macros, "GL_ES", version->is_es ? SLBI_PP_CONSTANT : SLBI_PP_UNDEFINED, 1);
}

void slbi_pp_macros_release(slbi_pp_macros *macros)
{
    for (size_t i = 0; i < macros->slot_count; i++)
        free(macros->slots[i]);
    free(macros->slots);
    free(macros->bodies.items);
}

const slbi_pp_macro *slbi_pp_resolve(slbi_pp_macros *macros, const slbi_pp_token *name)
{
    slbi_pp_macro *macro = enter_token(macros, name);
    if (!macro || macro->meaning != SLBI_PP_UNASKED)
        return macro;
    const slbi_glsl_compiler *compiler = macros->compiler;
    const bool is_reserved =
        slbi_span_starts(name->text, "GL_") || slbi_span_starts(name->text, "__");
    const bool is_predefined =
        is_reserved && compiler->predefines &&
        compiler->predefines(compiler->user, &macros->job->unit->version, name->text);
    macro->meaning = is_predefined ? SLBI_PP_CONSTANT : SLBI_PP_UNDEFINED;
    macro->constant = 1;
    return macro;
}

/* Numbers the parameters in the table itself, and returns the token after the list. */
static const slbi_pp_token *read_parameters(slbi_pp_macros *macros, slbi_pp_macro *macro,
                                            const slbi_pp_token *at)
{
    if (slbi_pp_is(at, ")"))
        return at + 1;
    for (;; at += 2) {
        slbi_pp_macro *parameter = enter_token(macros, at);
        if (!parameter)
            return NULL;
        if (parameter->as_parameter) {
            slbi_pp_refuse(macros->job, at, "names two parameters");
            return NULL;
        }
        parameter->as_parameter = ++macro->parameter_count;
        if (slbi_pp_is(at + 1, ")"))
            return at + 2;
        if (!slbi_pp_is(at + 1, ",")) {
            slbi_pp_expected(macros->job, "',' or ')'", at + 1);
            return NULL;
        }
    }
}

static bool read_body(slbi_pp_macros *macros, const slbi_pp_token *first)
{
    for (const slbi_pp_token *at = first;; at++) {
        slbi_pp_token token = *at;
        if (token.kind == SLBI_PP_PASTE &&
            (at == first || at[1].kind == SLBI_PP_END || at[1].kind == SLBI_PP_PASTE))
            return slbi_pp_refuse(macros->job, at, "needs a token on each side");
        const slbi_pp_macro *known = slbi_pp_find(macros, token.text);
        if (known && known->as_parameter) {
            token.kind = SLBI_PP_PARAMETER;
            token.parameter = known->as_parameter - 1;
        }
        if (!slbi_pp_push_token(macros->job, &macros->bodies, &token))
            return false;
        if (token.kind == SLBI_PP_END)
            return true;
    }
}

bool slbi_pp_define(slbi_pp_macros *macros, const slbi_pp_token *name)
{
    slbi_pp_macro *macro = enter_token(macros, name);
    if (!macro)
        return false;
    const bool is_function = slbi_pp_is(name + 1, "(") && !name[1].follows_blank;
    macro->meaning = is_function ? SLBI_PP_FUNCTION : SLBI_PP_OBJECT;
    macro->body = macros->bodies.count;
    macro->parameter_count = 0;
    const slbi_pp_token *body = is_function ? read_parameters(macros, macro, name + 2) : name + 1;
    if (!body || !read_body(macros, body))
        return false;
    for (size_t i = 0; i < macro->parameter_count; i++)
        slbi_pp_find(macros, name[2 + 2 * i].text)->as_parameter = 0;
    return true;
}

bool slbi_pp_undefine(slbi_pp_macros *macros, const slbi_pp_token *name)
{
    slbi_pp_macro *macro = enter_token(macros, name);
    if (macro)
        macro->meaning = SLBI_PP_UNDEFINED;
    return macro != NULL;
}
