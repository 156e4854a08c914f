#include "common/glsl/expansion.h"

#include <stdlib.h>

typedef enum call_phase {
    AWAITING_PARENTHESIS,
    COLLECTING,
    REPLACING
} call_phase;

typedef struct macro_call {
    slbi_pp_token name;
    call_phase phase;
    size_t next; /* among the macros' bodies */
    uint32_t parameter_count;
    size_t parentheses;
    size_t first_bound;
    /* Places in `out`. A piece is what one token of the body gives, or several joined by ##. */
    size_t start, replacement, piece;
} macro_call;

static macro_call *innermost(const slbi_pp_expander *expander)
{
    const slbi_pp_stack *calls = &expander->calls;
    return calls->count ? (macro_call *)calls->items + calls->count - 1 : NULL;
}

static bool emit(slbi_pp_expander *expander, const slbi_pp_token *token)
{
    return slbi_pp_push_token(expander->macros->job, &expander->out, token);
}

static bool put_back(slbi_pp_expander *expander, const slbi_pp_token *token)
{
    return slbi_pp_push_token(expander->macros->job, &expander->pending, token);
}

/* Queues a stretch of `out` to be scanned next, followed by a marker with the macro's name. */
static bool scan_next(slbi_pp_expander *expander, size_t start, size_t end, slbi_pp_kind marker)
{
    slbi_pp_token last = innermost(expander)->name;
    last.kind = (uint8_t)marker;
    bool ok = put_back(expander, &last);
    while (ok && end > start)
        ok = put_back(expander, slbi_pp_token_at(&expander->out, --end));
    return ok;
}

static bool paste(slbi_pp_expander *expander, const slbi_pp_token *right)
{
    slbi_pp_job *job = expander->macros->job;
    slbi_pp_token *left = slbi_pp_token_at(&expander->out, expander->out.count - 1);
    slbi_writer joined;
    if (!slbi_pp_make_text(job, left->text.length + right->text.length, &joined))
        return false;
    slbi_write_span(&joined, left->text);
    slbi_write_span(&joined, right->text);
    *left = slbi_pp_lex(&(slbi_pp_lexer){.at = joined.buffer});
    if (left->text.length == joined.length && left->kind != SLBI_PP_OPEN_COMMENT)
        return true;
    left->text = slbi_pp_written(&joined);
    left->line = innermost(expander)->name.line;
    return slbi_pp_refuse(job, left, "is made by ##, but is not one token");
}

/*
 * Pastes the token onto the current piece, or appends it. An empty argument leaves ## nothing to
 * join.
 */
static bool add_to_piece(slbi_pp_expander *expander, const slbi_pp_token *token, bool is_first)
{
    const bool joins = is_first && expander->out.count > innermost(expander)->piece;
    return joins ? paste(expander, token) : emit(expander, token);
}

/* The replacement takes the call's place and line, and is scanned with its macro switched off. */
static bool close_call(slbi_pp_expander *expander, const macro_call *call)
{
    for (size_t i = call->replacement; i < expander->out.count; i++) {
        slbi_pp_token *token = slbi_pp_token_at(&expander->out, i);
        token->line = call->name.line;
        token->string = call->name.string;
        token->path = call->name.path;
    }
    if (!scan_next(expander, call->replacement, expander->out.count, SLBI_PP_END_OF_MACRO))
        return false;
    slbi_pp_find(expander->macros, call->name.text)->is_expanding = true;
    expander->rescans++;
    expander->out.count = call->start;
    expander->bounds.count = call->first_bound;
    expander->calls.count--;
    return true;
}

/* Goes on through the body. It pauses at an argument that must be expanded first. */
static bool replace(slbi_pp_expander *expander, macro_call *call)
{
    while (slbi_pp_spend(expander->macros->job, 1)) {
        const slbi_pp_token *token = slbi_pp_token_at(&expander->macros->bodies, call->next++);
        if (token->kind == SLBI_PP_END)
            return close_call(expander, call);
        const bool follows_paste = token->kind == SLBI_PP_PASTE;
        if (follows_paste) {
            token++;
            call->next++;
        } else {
            call->piece = expander->out.count;
        }
        if (token->kind != SLBI_PP_PARAMETER) {
            if (!add_to_piece(expander, token, true))
                return false;
            continue;
        }
        const size_t *bound =
            (size_t *)expander->bounds.items + call->first_bound + token->parameter;
        if (!follows_paste && token[1].kind != SLBI_PP_PASTE)
            return scan_next(expander, bound[0], bound[1], SLBI_PP_END_OF_ARGUMENT);
        for (size_t i = bound[0]; i < bound[1]; i++)
            if (!add_to_piece(expander, slbi_pp_token_at(&expander->out, i), i == bound[0]))
                return false;
    }
    return false;
}

static bool start_replacing(slbi_pp_expander *expander, macro_call *call)
{
    call->phase = REPLACING;
    call->replacement = expander->out.count;
    return replace(expander, call);
}

static bool add_bound(slbi_pp_expander *expander)
{
    size_t *bound = slbi_pp_push(expander->macros->job, &expander->bounds, sizeof *bound);
    if (bound)
        *bound = expander->out.count;
    return bound != NULL;
}

static bool collect(slbi_pp_expander *expander, macro_call *call, const slbi_pp_token *token)
{
    slbi_pp_job *job = expander->macros->job;
    if (token->kind == SLBI_PP_END || token->kind == SLBI_PP_END_OF_ARGUMENT)
        return slbi_pp_refuse(job, &call->name, "has no ')' after its arguments");
    if (token->kind == SLBI_PP_DIRECTIVE)
        return slbi_pp_refuse(job, token, "stands among a macro's arguments");
    if (call->parentheses == 1 && slbi_pp_is(token, ","))
        return add_bound(expander);
    call->parentheses += slbi_pp_is(token, "(");
    call->parentheses -= slbi_pp_is(token, ")");
    if (call->parentheses > 0)
        return emit(expander, token);

    /* Empty parentheses hold one empty argument, or none. */
    const size_t given = expander->bounds.count - call->first_bound;
    const bool is_empty = given == 1 && expander->out.count == call->start;
    if (given != call->parameter_count && !(is_empty && call->parameter_count == 0))
        return slbi_pp_refuse(job, &call->name, "is given the wrong number of arguments");
    return add_bound(expander) && start_replacing(expander, call);
}

static bool await_parenthesis(slbi_pp_expander *expander, macro_call *call,
                              const slbi_pp_token *token)
{
    if (slbi_pp_is(token, "(")) {
        call->phase = COLLECTING;
        call->parentheses = 1;
        return add_bound(expander);
    }
    expander->calls.count--;
    return emit(expander, &call->name) && put_back(expander, token);
}

static bool open_call(slbi_pp_expander *expander, const slbi_pp_macro *macro,
                      const slbi_pp_token *name)
{
    slbi_pp_job *job = expander->macros->job;
    if (expander->calls.count + expander->rescans == SLBI_GLSL_DEEPEST_MACRO)
        return slbi_pp_exceeded(job, SLBI_GLSL_DEEPEST_MACRO, "levels of macros");
    macro_call *call = slbi_pp_push(job, &expander->calls, sizeof *call);
    if (!call)
        return false;
    *call = (macro_call){.name = *name,
                         .phase = AWAITING_PARENTHESIS,
                         .next = macro->body,
                         .parameter_count = macro->parameter_count,
                         .first_bound = expander->bounds.count,
                         .start = expander->out.count};
    return macro->meaning == SLBI_PP_FUNCTION || start_replacing(expander, call);
}

static bool emit_predefined(slbi_pp_expander *expander, const slbi_pp_macro *macro,
                            slbi_pp_token *token)
{
    const uint32_t value = macro->meaning == SLBI_PP_CURRENT_LINE     ? token->line
                           : macro->meaning == SLBI_PP_CURRENT_STRING ? token->string
                                                                      : macro->constant;
    slbi_writer digits;
    if (!slbi_pp_make_text(expander->macros->job, sizeof "4294967295", &digits))
        return false;
    slbi_writef(&digits, "%lu", (unsigned long)value);
    token->kind = SLBI_PP_NUMBER;
    token->text = slbi_pp_written(&digits);
    return emit(expander, token);
}

/* An argument is expanded on its own, so it does not see a `defined` in the body before it. */
static bool follows_defined(const slbi_pp_expander *expander, const macro_call *call)
{
    const size_t first = call ? call->piece : 0;
    size_t end = expander->out.count;
    if (end > first && slbi_pp_is(slbi_pp_token_at(&expander->out, end - 1), "("))
        end--;
    return end > first && slbi_pp_is(slbi_pp_token_at(&expander->out, end - 1), "defined");
}

static bool scan(slbi_pp_expander *expander, slbi_pp_token *token)
{
    if (token->kind == SLBI_PP_END_OF_MACRO) {
        slbi_pp_find(expander->macros, token->text)->is_expanding = false;
        expander->rescans--;
        return true;
    }
    /* A name met inside its own replacement stays as it is for good. */
    const slbi_pp_macro *macro =
        token->kind == SLBI_PP_NAME ? slbi_pp_find(expander->macros, token->text) : NULL;
    token->is_final |= macro && macro->is_expanding;

    macro_call *call = innermost(expander);
    if (call && call->phase == AWAITING_PARENTHESIS)
        return await_parenthesis(expander, call, token);
    if (call && call->phase == COLLECTING)
        return collect(expander, call, token);
    if (call && token->kind == SLBI_PP_END_OF_ARGUMENT)
        return replace(expander, call);

    if (!macro || !slbi_pp_is_defined(macro) || token->is_final ||
        (expander->knows_defined && follows_defined(expander, call)))
        return emit(expander, token);
    if (macro->meaning == SLBI_PP_OBJECT || macro->meaning == SLBI_PP_FUNCTION)
        return open_call(expander, macro, token);
    return emit_predefined(expander, macro, token);
}

bool slbi_pp_expand(slbi_pp_expander *expander, const slbi_pp_token *token)
{
    for (slbi_pp_token next = *token; scan(expander, &next);) {
        if (expander->pending.count == 0)
            return true;
        next = *slbi_pp_token_at(&expander->pending, --expander->pending.count);
    }
    return false;
}

void slbi_pp_expander_release(slbi_pp_expander *expander)
{
    free(expander->out.items);
    free(expander->pending.items);
    free(expander->calls.items);
    free(expander->bounds.items);
}
