/*
 * Copies the caller's shader with main renamed and the output turned into a variable. Conditionals
 * are not evaluated: each edit stands beside the text that it concerns, so the compiler's own
 * preprocessor keeps or drops the two together.
 */
#include "common/emulation/wrap.h"

enum {
    TRACKED_CONDITIONALS = 32
};

typedef struct rewriter {
    slbi_writer *out;
    slbi_wrap *wrap;
    slbi_glsl_scanner at;
    const char *copied;
    const char *problem;
    unsigned problem_line;

    int braces;
    unsigned conditionals;
    int braces_at_if[TRACKED_CONDITIONALS];
    bool mid_declaration;
    bool has_frag_data;                   /* slb_FragData is declared on every path to here */
    bool has_sure_output;                 /* an output was taken over outside any conditional */
    slbi_span out_macro;                  /* a macro that stands for `out` */
    const char *output_name, *output_end; /* of the declaration that is being taken over */
} rewriter;

static void refuse(rewriter *work, const char *problem)
{
    if (!work->problem) {
        work->problem = problem;
        work->problem_line = work->at.line;
    }
}

static void copy_up_to(rewriter *work, const char *position)
{
    slbi_write_span(work->out, slbi_span_between(work->copied, position));
    work->copied = position;
}

static void replace_token(rewriter *work, const char *text)
{
    copy_up_to(work, work->at.token.start);
    slbi_write(work->out, text);
    work->copied += work->at.token.length;
}

/* Puts whole lines where the copy stands, and gives what follows its own number back. */
static void insert_lines(rewriter *work, const char *lines)
{
    slbi_writef(work->out, "\n%s", lines);
    slbi_write_line_number(work->out, work->wrap, work->at.line);
}

static void rewrite_word(rewriter *work)
{
    slbi_glsl_scanner ahead = work->at;
    if (slbi_glsl_at(&ahead, "main") && (ahead.in_directive || slbi_glsl_take(&ahead, "("))) {
        work->wrap->has_main = true;
        replace_token(work, "slb_main");
    } else if (slbi_glsl_at(&ahead, "gl_FragColor")) {
        work->wrap->writes_frag_color = true;
        replace_token(work, "slb_FragColor");
    } else if (slbi_glsl_at(&ahead, "gl_FragData")) {
        work->wrap->writes_frag_data = true;
        replace_token(work, "slb_FragData");
        if (slbi_glsl_take(&ahead, "[") && slbi_glsl_next(&ahead) && slbi_glsl_number(&ahead) > 0 &&
            work->conditionals == 0)
            refuse(work, "it writes gl_FragData past [0], and emulation serves one draw buffer");
    } else if (slbi_glsl_at(&ahead, "origin_upper_left") && work->wrap->route == SLB_ROUTE_COPY) {
        refuse(work, "a destination copy needs gl_FragCoord with its origin at the lower left");
    } else if (slbi_glsl_at(&ahead, "slb_main")) {
        refuse(work, "it is wrapped already");
    }
}

static void note_definition(rewriter *work, slbi_glsl_scanner ahead)
{
    slbi_glsl_next(&ahead);
    const slbi_span name = ahead.token;
    if (slbi_span_is(name, "gl_FragColor")) {
        copy_up_to(work, work->at.token.start);
        insert_lines(work, "#undef slb_FragColor\n");
    }
    for (bool ends_in_out = false; ahead.in_directive; ends_in_out = slbi_glsl_at(&ahead, "out")) {
        slbi_glsl_next(&ahead);
        if (!ahead.in_directive && ends_in_out)
            work->out_macro = name;
    }
}

static void rewrite_directive(rewriter *work)
{
    slbi_glsl_scanner ahead = work->at;
    slbi_glsl_next(&ahead);
    const bool defines = slbi_glsl_at(&ahead, "define");
    const bool closes = slbi_glsl_at(&ahead, "endif");
    const bool ends_branch = closes || slbi_span_starts(ahead.token, "el");
    if (defines)
        note_definition(work, ahead);
    if (slbi_span_starts(ahead.token, "if")) {
        work->braces_at_if[work->conditionals++ % TRACKED_CONDITIONALS] = work->braces;
    } else if (ends_branch && work->conditionals > 0) {
        /* Each branch may open the same brace. */
        if (!closes)
            work->braces = work->braces_at_if[(work->conditionals - 1) % TRACKED_CONDITIONALS];
        work->conditionals -= closes;
        work->has_frag_data = false;
    }
    const long renumbered =
        slbi_glsl_at(&ahead, "line") && slbi_glsl_next(&ahead) ? slbi_glsl_number(&ahead) : -1;

    while (slbi_glsl_next(&work->at) && work->at.in_directive)
        if (defines)
            rewrite_word(work);
    if (renumbered >= 0)
        work->at.line =
            (unsigned)renumbered + (work->wrap->version < work->wrap->dialect->line_is_next);
    /* Lines inserted in a branch that is dropped still count, while its #line does not. */
    if (ends_branch) {
        copy_up_to(work, work->at.token.start + work->at.token.length);
        insert_lines(work, "");
    }
}

typedef struct declaration {
    bool is_output, is_plain_vec4;
    bool is_elsewhere; /* its location or index is not 0 */
    const char *name, *end;
} declaration;

static declaration read_declaration(const rewriter *work)
{
    static const char other_types[] =
        "float vec2 vec3 int ivec2 ivec3 ivec4 uint uvec2 uvec3 uvec4 inout [";
    declaration found = {.is_plain_vec4 = true};
    slbi_glsl_scanner at = work->at;
    for (int parentheses = 0; at.kind != SLBI_GLSL_END; slbi_glsl_next(&at)) {
        if (at.in_directive || at.kind == SLBI_GLSL_DIRECTIVE_END)
            continue;
        if (slbi_glsl_at(&at, ";") || slbi_glsl_at(&at, "{"))
            break;
        parentheses += slbi_glsl_at(&at, "(") - slbi_glsl_at(&at, ")");
        if (parentheses > 0) {
            if ((slbi_glsl_at(&at, "location") || slbi_glsl_at(&at, "index")) &&
                slbi_glsl_take(&at, "=") && slbi_glsl_next(&at))
                found.is_elsewhere |= slbi_glsl_number(&at) > 0;
            continue;
        }
        if (slbi_list_has(other_types, at.token) || slbi_glsl_at(&at, ","))
            found.is_plain_vec4 = false;
        if (slbi_list_has("out inout", at.token) || slbi_span_equal(at.token, work->out_macro))
            found.is_output = true;
        else if (found.is_output && at.kind == SLBI_GLSL_WORD)
            found.name = at.token.start;
    }
    found.end = at.token.start;
    return found;
}

static void begin_declaration(rewriter *work)
{
    slbi_wrap *wrap = work->wrap;
    if ((wrap->writes_frag_color || wrap->writes_frag_data) && !work->has_frag_data) {
        copy_up_to(work, work->at.token.start);
        slbi_writef(work->out,
                    "\n#ifndef SLB_HAS_FRAG_DATA\n#define SLB_HAS_FRAG_DATA\nSLB_HIGHP vec4 "
                    "slb_FragData[%s];",
                    wrap->writes_frag_data ? "gl_MaxDrawBuffers" : "1");
        insert_lines(work, "#endif\n");
        work->has_frag_data = true;
    }
    const declaration found = read_declaration(work);
    if (!slbi_wrap_is_modern(wrap) || !found.name)
        return;
    if (found.is_elsewhere) {
        wrap->has_other_outputs = true;
        return;
    }
    if (!found.is_plain_vec4)
        refuse(work, "its colour output must be a single `out vec4`");
    if (work->has_sure_output && work->conditionals == 0)
        refuse(work, "it has several outputs, and no layout(location) tells them apart");
    work->has_sure_output |= work->conditionals == 0;
    wrap->has_named_output = true;
    work->output_name = found.name;
    work->output_end = found.end;
}

/* The declaration's tokens go one by one, so that line ends and directives among them stay. */
static void take_over_output(rewriter *work)
{
    const slbi_span token = work->at.token;
    replace_token(work, "");
    if (token.start == work->output_name)
        slbi_writef(work->out,
                    "SLB_HIGHP vec4 %.*s = vec4(0); SLB_HIGHP vec4 slb_source() { return %.*s; }",
                    (int)token.length, token.start, (int)token.length, token.start);
    if (token.start == work->output_end) {
        insert_lines(work, "#define SLB_HAS_SOURCE\n");
        work->output_end = NULL;
    }
}

static void rewrite_code(rewriter *work)
{
    if (!work->mid_declaration && work->braces == 0)
        begin_declaration(work);
    work->braces += slbi_glsl_at(&work->at, "{") - slbi_glsl_at(&work->at, "}");
    work->mid_declaration = !slbi_glsl_at(&work->at, ";") && !slbi_glsl_at(&work->at, "}");
    if (work->output_end)
        take_over_output(work);
    else
        rewrite_word(work);
}

bool slbi_write_rewritten_body(slbi_writer *out, slbi_wrap *wrap, slb_error *error)
{
    rewriter work = {.out = out,
                     .wrap = wrap,
                     .at = wrap->body,
                     .copied = wrap->body.token.start + wrap->body.token.length};
    while (slbi_glsl_next(&work.at)) {
        if (work.at.kind == SLBI_GLSL_DIRECTIVE)
            rewrite_directive(&work);
        else
            rewrite_code(&work);
    }
    copy_up_to(&work, work.at.token.start);

    work.at.line = 0;
    if (!wrap->has_main)
        refuse(&work, "it has no main function");
    if (!wrap->has_named_output && !wrap->writes_frag_color && !wrap->writes_frag_data)
        refuse(&work, "it has no gl_FragColor, gl_FragData[0], or `out vec4` outside a macro");
    return !work.problem ||
           slbi_fail(error, SLB_ERROR_UNWRAPPABLE, (slb_place){work.problem_line, 0},
                     "the shader cannot be wrapped: %s", work.problem);
}
