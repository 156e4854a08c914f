#include "common/glsl/rewrite.h"

#include "common/glsl/outputs.h"

/*
 * If the added code uses EXT's fetch, it enables the extension itself, so the caller's own
 * #extension line for it is dropped.
 */
static void print_token(slbi_glsl_printer *printer, const slbi_wrapping *shader,
                        const slbi_glsl_token *token)
{
    if (!slbi_fetches_by_ext(shader) || !slbi_names_extension(token, SLBI_EXT_FETCH))
        slbi_glsl_print(printer, token);
}

/*
 * The added #extension lines go after the caller's, since one of those may disable all extensions.
 * They go before any #pragma, as Mesa demands.
 */
size_t slbi_print_leading_directives(slbi_glsl_printer *printer, const slbi_wrapping *shader,
                                     const char *const *extensions, size_t extension_count)
{
    const slbi_glsl_token *tokens = shader->unit.tokens;
    size_t count = 0;
    size_t own = 0;
    for (; count < shader->unit.count && tokens[count].kind == SLBI_GLSL_DIRECTIVE; count++)
        own = slbi_names_extension(&tokens[count], "") ? count + 1 : own;
    for (size_t i = 0; i < own; i++)
        print_token(printer, shader, &tokens[i]);
    slbi_glsl_print_break(printer);
    for (size_t i = 0; i < extension_count; i++)
        if (extensions[i])
            slbi_writef(printer->out, "#extension %s : require\n", extensions[i]);
    for (size_t i = own; i < count; i++)
        slbi_glsl_print(printer, &tokens[i]);
    slbi_glsl_print_break(printer);
    return count;
}

static bool names_output(const slbi_output *output, const slbi_glsl_token *token)
{
    if (output->kind == SLBI_OUTPUT_NAMED)
        return slbi_span_equal(token->text, output->declaration.name->text) &&
               !slbi_token_is(token - 1, ".");
    return slbi_token_is(token,
                         output->kind == SLBI_OUTPUT_FRAG_COLOR ? "gl_FragColor" : "gl_FragData");
}

/* Returns the diverted output that the token names, or NULL. */
static const slbi_output *diverted_output(const slbi_wrapping *shader, const slbi_glsl_token *token)
{
    const slbi_survey *survey = &shader->survey;
    for (unsigned i = 0; i < survey->output_count && token->kind == SLBI_GLSL_NAME; i++)
        if (slbi_output_is_diverted(shader, &survey->outputs[i]) &&
            names_output(&survey->outputs[i], token))
            return &survey->outputs[i];
    return NULL;
}

static void print_declaration(slbi_glsl_printer *printer, const slbi_wrapping *shader,
                              const slbi_declaration *declaration)
{
    const slbi_glsl_token *end = declaration->tokens.end;
    bool in_struct = false; /* whose members may have an output's name */
    for (const slbi_glsl_token *at = declaration->tokens.first; at < end; at++) {
        in_struct = slbi_token_is(at, "struct") || (in_struct && !slbi_token_is(at, "}"));
        const bool may_be_output =
            declaration->is_function && !in_struct && at > declaration->tokens.first;
        const slbi_output *output = may_be_output ? diverted_output(shader, at) : NULL;
        if (output)
            slbi_glsl_print_instead(printer, at,
                                    slbi_added(shader, "slb_color", output->location).text);
        else if (slbi_token_is(at, "main") && at + 1 < end && slbi_token_is(at + 1, "("))
            slbi_glsl_print_instead(printer, at, slbi_added(shader, "slb_main", 0).text);
        else
            print_token(printer, shader, at);
    }
}

/* Returns the output that is declared here if its declaration has to change, or else NULL. */
static const slbi_output *redeclared_output(const slbi_wrapping *shader,
                                            const slbi_declaration *declaration)
{
    const slbi_survey *survey = &shader->survey;
    for (unsigned i = 0; i < survey->output_count && declaration->is_out; i++) {
        const slbi_output *output = &survey->outputs[i];
        /* An inout of the caller's must fetch in the same way as the added code. */
        if (output->declaration.tokens.first == declaration->tokens.first &&
            (slbi_output_is_shaded(shader, output) ||
             (declaration->is_inout && slbi_fetches_by_ext(shader))))
            return output;
    }
    return NULL;
}

void slbi_print_rewritten(slbi_glsl_printer *printer, const slbi_wrapping *shader, size_t first)
{
    for (size_t i = first; i < shader->unit.count;) {
        const slbi_declaration next = slbi_declaration_read(&shader->unit, &shader->unit.tokens[i]);
        const slbi_output *output = redeclared_output(shader, &next);
        if (output)
            slbi_print_output(printer, shader, output);
        else if (!slbi_fetches_by_ext(shader) || !slbi_token_is(next.name, "gl_LastFragData"))
            print_declaration(printer, shader, &next);
        i = (size_t)(next.tokens.end - shader->unit.tokens);
    }
    slbi_glsl_print_break(printer);
}
