/* Reads the text line by line, obeys the directives, and has the live lines expanded. */
#include "common/glsl/preprocess.h"

#include <stdlib.h>
#include <string.h>

#include "common/glsl/expansion.h"
#include "common/glsl/expression.h"
#include "common/glsl/include.h"
#include "common/glsl/version.h"

typedef enum branch_state {
    LIVE,
    SEEKING, /* a later branch may be live */
    SPENT    /* no later branch can be live */
} branch_state;

typedef struct conditional {
    slbi_pp_token opener;
    branch_state state;
    bool has_else;
} conditional;

/* A text that waits while a string that it includes is read. */
typedef struct includer {
    slbi_pp_lexer lexer;
    const char *location;
} includer;

typedef struct preprocessor {
    slbi_pp_job job;
    slbi_pp_lexer lexer;
    const char *location; /* of the named string that is being read, or NULL */
    slbi_pp_stack includers;
    slbi_pp_macros macros;
    slbi_pp_expander code;
    slbi_pp_expander operands; /* of #if and #line, which may interrupt a call in the code */
    slbi_pp_stack directive;   /* its tokens, from the name to the end of the line */
    slbi_pp_stack conditionals;
    slbi_pp_stack result;
} preprocessor;

static conditional *innermost(const preprocessor *pp)
{
    const slbi_pp_stack *open = &pp->conditionals;
    return open->count ? (conditional *)open->items + open->count - 1 : NULL;
}

static bool is_live(const preprocessor *pp)
{
    const conditional *open = innermost(pp);
    return !open || open->state == LIVE;
}

static bool read_token(preprocessor *pp, slbi_pp_token *token)
{
    *token = slbi_pp_lex(&pp->lexer);
    pp->job.line = token->line;
    if (token->kind == SLBI_PP_OPEN_COMMENT)
        return slbi_pp_refuse(&pp->job, token, "opens a comment that never ends");
    if (token->kind == SLBI_PP_END || token->line == pp->lexer.line)
        return true;
    slbi_writer joined;
    if (!slbi_pp_make_text(&pp->job, token->text.length, &joined))
        return false;
    slbi_pp_write_joined(&joined, token->text);
    token->text = slbi_pp_written(&joined);
    return true;
}

static bool add_code(preprocessor *pp, const slbi_pp_token *token)
{
    if (!slbi_pp_expand(&pp->code, token))
        return false;
    if (!slbi_pp_is_settled(&pp->code))
        return true;
    for (size_t i = 0; i < pp->code.out.count; i++) {
        const slbi_pp_token *made = slbi_pp_token_at(&pp->code.out, i);
        if (made->kind == SLBI_PP_END)
            break;
        if (made->kind > SLBI_PP_DIRECTIVE)
            return slbi_pp_refuse(&pp->job, made, "cannot stand in GLSL code");
        slbi_glsl_token *added = slbi_pp_push(&pp->job, &pp->result, sizeof *added);
        if (!added)
            return false;
        *added = (slbi_glsl_token){made->text, (slbi_glsl_kind)made->kind, made->line, made->string,
                                   made->path};
    }
    pp->code.out.count = 0;
    return true;
}

static const slbi_pp_token *expand_operands(preprocessor *pp, const slbi_pp_token *name)
{
    pp->operands.out.count = 0;
    for (const slbi_pp_token *at = name + 1; slbi_pp_expand(&pp->operands, at); at++)
        if (at->kind == SLBI_PP_END)
            return pp->operands.out.items;
    return NULL;
}

static bool expect_end(preprocessor *pp, const slbi_pp_token *at)
{
    return at->kind == SLBI_PP_END || slbi_pp_expected(&pp->job, "the end of the line", at);
}

/* Decides the innermost conditional's branch, unless an earlier one has been live. */
static bool enter_branch(preprocessor *pp, conditional *open, const slbi_pp_token *name)
{
    if (open->state != SEEKING) {
        open->state = SPENT;
        return true;
    }
    bool holds = true;
    if (slbi_pp_is(name, "if") || slbi_pp_is(name, "elif")) {
        const slbi_pp_token *at = expand_operands(pp, name);
        if (!at || !slbi_pp_decide(&pp->macros, &at, &holds) || !expect_end(pp, at))
            return false;
    } else if (!slbi_pp_is(name, "else")) {
        const slbi_pp_macro *macro = slbi_pp_resolve(&pp->macros, name + 1);
        if (!macro)
            return false;
        holds = slbi_pp_is_defined(macro) == slbi_pp_is(name, "ifdef");
    }
    open->state = holds ? LIVE : SEEKING;
    return true;
}

static bool open_conditional(preprocessor *pp, slbi_pp_token *name)
{
    if (pp->conditionals.count == SLBI_GLSL_DEEPEST_CONDITIONAL)
        return slbi_pp_exceeded(&pp->job, SLBI_GLSL_DEEPEST_CONDITIONAL, "levels of #if");
    const branch_state state = is_live(pp) ? SEEKING : SPENT;
    conditional *open = slbi_pp_push(&pp->job, &pp->conditionals, sizeof *open);
    if (!open)
        return false;
    *open = (conditional){.opener = *name, .state = state};
    return enter_branch(pp, open, name);
}

static bool continue_conditional(preprocessor *pp, slbi_pp_token *name)
{
    conditional *open = innermost(pp);
    if (!open)
        return slbi_pp_refuse(&pp->job, name, "has no #if");
    if (slbi_pp_is(name, "endif")) {
        pp->conditionals.count--;
        return true;
    }
    if (open->has_else)
        return slbi_pp_refuse(&pp->job, name, "follows #else");
    open->has_else = slbi_pp_is(name, "else");
    return enter_branch(pp, open, name);
}

static bool define(preprocessor *pp, slbi_pp_token *name)
{
    return slbi_pp_define(&pp->macros, name + 1);
}

static bool undefine(preprocessor *pp, slbi_pp_token *name)
{
    return slbi_pp_undefine(&pp->macros, name + 1);
}

static bool read_line_operand(preprocessor *pp, const slbi_pp_token **at, uint32_t *value)
{
    const slbi_pp_token *first = *at;
    int64_t number;
    if (!slbi_pp_evaluate(&pp->macros, at, &number))
        return false;
    *value = (uint32_t)number;
    return (first->kind != SLBI_PP_NAME && number >= 0 && number <= INT32_MAX) ||
           slbi_pp_expected(&pp->job, "a number from 0 to 2147483647", first);
}

static bool set_line(preprocessor *pp, slbi_pp_token *name)
{
    const slbi_pp_token *at = expand_operands(pp, name);
    if (!at || !read_line_operand(pp, &at, &pp->lexer.line))
        return false;
    pp->lexer.line += slbi_pp_line_offset(&pp->job.unit->version);
    if (at->kind == SLBI_PP_END)
        return true;
    if (at->kind == SLBI_PP_QUOTED) {
        pp->lexer.path = slbi_pp_unquote(&pp->job, at);
        return pp->lexer.path && expect_end(pp, at + 1);
    }
    pp->lexer.path = NULL;
    return read_line_operand(pp, &at, &pp->lexer.string) && expect_end(pp, at);
}

static void spell(slbi_writer *out, const char *prefix, const slbi_pp_token *first)
{
    slbi_write(out, prefix);
    for (const slbi_pp_token *at = first; at->kind != SLBI_PP_END; at++) {
        if (at > first && at->follows_blank)
            slbi_write(out, " ");
        slbi_write_span(out, at->text);
    }
}

/* Makes one text of the prefix and the rest of the line. */
static bool join(preprocessor *pp, const char *prefix, const slbi_pp_token *first, slbi_span *out)
{
    slbi_writer text = slbi_writer_on(NULL, 0);
    spell(&text, prefix, first);
    if (!slbi_pp_make_text(&pp->job, text.length, &text))
        return false;
    spell(&text, prefix, first);
    *out = slbi_pp_written(&text);
    return true;
}

/* As in C++, macros are expanded unless the operand is a path already. */
static bool read_path(preprocessor *pp, const slbi_pp_token *name, slbi_pp_token *path)
{
    const slbi_pp_token *first = slbi_pp_is(name + 1, "<") ? name + 1 : expand_operands(pp, name);
    if (!first)
        return false;
    *path = *first;
    if (first->kind == SLBI_PP_QUOTED)
        return expect_end(pp, first + 1);
    if (!join(pp, "", first, &path->text))
        return false;
    return (slbi_pp_is(first, "<") && path->text.start[path->text.length - 1] == '>') ||
           slbi_pp_expected(&pp->job, "a path in quotes or angled brackets", path);
}

static bool include(preprocessor *pp, slbi_pp_token *name)
{
    if (pp->includers.count == SLBI_GLSL_DEEPEST_INCLUDE)
        return slbi_pp_exceeded(&pp->job, SLBI_GLSL_DEEPEST_INCLUDE, "levels of #include");
    slbi_pp_token path;
    slbi_pp_included found;
    if (!read_path(pp, name, &path) ||
        !slbi_pp_find_included(&pp->job, pp->macros.compiler, &path, pp->location, &found))
        return false;
    includer *waiting = slbi_pp_push(&pp->job, &pp->includers, sizeof *waiting);
    if (!waiting)
        return false;
    *waiting = (includer){pp->lexer, pp->location};
    pp->lexer = (slbi_pp_lexer){found.text, found.path, .line = 1, .string = pp->lexer.string};
    pp->location = found.location;
    return true;
}

/* Leaves a directive to the compiler, as one token. No macro is expanded in it. */
static bool pass_on(preprocessor *pp, slbi_pp_token *name)
{
    name[1].follows_blank = true;
    name->kind = SLBI_PP_DIRECTIVE;
    return join(pp, "#", name, &name->text) && add_code(pp, name);
}

static bool pass_on_pragma(preprocessor *pp, slbi_pp_token *name)
{
    return name[1].kind == SLBI_PP_END || pass_on(pp, name);
}

static bool pass_on_extension(preprocessor *pp, slbi_pp_token *name)
{
    if (name[1].kind != SLBI_PP_NAME)
        return slbi_pp_expected(&pp->job, "a name", name + 1);
    if (!slbi_pp_is(name + 2, ":"))
        return slbi_pp_expected(&pp->job, "':'", name + 2);
    if (!slbi_list_has("require enable warn disable", name[3].text))
        return slbi_pp_expected(&pp->job, "require, enable, warn or disable", name + 3);
    name[2].follows_blank = name[3].follows_blank = true;
    return expect_end(pp, name + 4) && pass_on(pp, name);
}

/* A valid #version has been read already, so any that is met here is an error. */
static bool refuse_version(preprocessor *pp, slbi_pp_token *name)
{
    return slbi_pp_refuse(&pp->job, name, "must come first, with a number and at most a profile");
}

static const struct {
    char name[12];
    bool (*obey)(preprocessor *pp, slbi_pp_token *name);
    bool counts_when_dead;
} directives[] = {
    {"define", define, false},
    {"undef", undefine, false},
    {"if", open_conditional, true},
    {"ifdef", open_conditional, true},
    {"ifndef", open_conditional, true},
    {"elif", continue_conditional, true},
    {"else", continue_conditional, true},
    {"endif", continue_conditional, true},
    {"include", include, false},
    {"line", set_line, false},
    {"error", pass_on, false},
    {"pragma", pass_on_pragma, false},
    {"extension", pass_on_extension, false},
    {"version", refuse_version, false},
};

static bool read_directive(preprocessor *pp)
{
    pp->directive.count = 0;
    slbi_pp_token token;
    do {
        if (!read_token(pp, &token) || !slbi_pp_push_token(&pp->job, &pp->directive, &token))
            return false;
    } while (token.kind != SLBI_PP_END);

    slbi_pp_token *name = pp->directive.items;
    const bool is_dead = !is_live(pp);
    for (size_t i = 0; i < SLBI_COUNT(directives); i++)
        if (slbi_pp_is(name, directives[i].name) && (!is_dead || directives[i].counts_when_dead))
            return directives[i].obey(pp, name);
    return is_dead || name->kind == SLBI_PP_END ||
           slbi_pp_refuse(&pp->job, name, "is no directive of GLSL");
}

static bool read_line(preprocessor *pp)
{
    const uint32_t first_line = pp->lexer.line;
    slbi_pp_token token;
    for (bool is_first = true; read_token(pp, &token); is_first = false) {
        if (pp->macros.compiler->joins_lines)
            token.line = first_line;
        if (token.kind == SLBI_PP_END)
            return true;
        if (token.kind == SLBI_PP_HASH && is_first)
            return read_directive(pp);
        if (is_live(pp) && !add_code(pp, &token))
            break;
    }
    return false;
}

/* At the end of an included string, it goes back to the text that included it. */
static bool has_more_text(preprocessor *pp)
{
    while (!*pp->lexer.at && pp->includers.count > 0) {
        const includer *resumed = (includer *)pp->includers.items + --pp->includers.count;
        pp->lexer = resumed->lexer;
        pp->location = resumed->location;
    }
    return *pp->lexer.at != '\0';
}

/* Adds the path of the included string, since the error's line is counted within that string. */
static void add_path(slb_error *error, const char *path)
{
    const size_t length = strlen(error->message);
    slbi_writer rest = slbi_writer_on(error->message + length, sizeof error->message - length);
    slbi_writef(&rest, " (in \"%s\")", slbi_quote(slbi_span_of(path)).text);
}

static bool read_text(preprocessor *pp, const char *text)
{
    if (!slbi_pp_take_in(&pp->job, strlen(text)))
        return false;
    pp->job.unit->version = slbi_pp_start(&pp->lexer, text, pp->macros.compiler->is_es);
    if (!slbi_pp_macros_start(&pp->macros))
        return false;
    while (has_more_text(pp))
        if (!read_line(pp))
            return false;
    const conditional *open = innermost(pp);
    if (open) {
        pp->lexer.path = open->opener.path;
        return slbi_pp_refuse(&pp->job, &open->opener, "has no #endif");
    }
    const slbi_pp_token end = slbi_pp_lex(&pp->lexer);
    return add_code(pp, &end);
}

bool slbi_glsl_preprocess(slbi_glsl_unit *out, const char *text, const slbi_glsl_compiler *compiler,
                          slb_error *error)
{
    *out = (slbi_glsl_unit){0};
    preprocessor pp = {.job = {.unit = out, .error = error, .line = 1},
                       .macros = {.job = &pp.job, .compiler = compiler},
                       .code = {.macros = &pp.macros},
                       .operands = {.macros = &pp.macros, .knows_defined = true}};
    const bool ok = read_text(&pp, text);
    out->tokens = pp.result.items;
    out->count = pp.result.count;
    slbi_pp_macros_release(&pp.macros);
    slbi_pp_expander_release(&pp.code);
    slbi_pp_expander_release(&pp.operands);
    free(pp.directive.items);
    free(pp.conditionals.items);
    free(pp.includers.items);
    if (!ok && error && pp.lexer.path)
        add_path(error, pp.lexer.path);
    if (!ok)
        slbi_glsl_release(out);
    return ok;
}

void slbi_glsl_release(slbi_glsl_unit *unit)
{
    while (unit->blocks) {
        struct slbi_glsl_block *block = unit->blocks;
        unit->blocks = block->next;
        free(block);
    }
    free(unit->tokens);
    *unit = (slbi_glsl_unit){0};
}
