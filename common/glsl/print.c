#include "common/glsl/print.h"

#include <string.h>

#include "common/glsl/version.h"

#define INCLUDE_DIRECTIVE "#extension GL_ARB_shading_language_include : "

enum {
    LONGEST_GAP = 8, /* in lines; a #line crosses a longer one */
    DEEPEST_INDENT = 8
};

slbi_glsl_printer slbi_glsl_print_start(slbi_writer *out, slbi_glsl_version version)
{
    if (version.is_stated)
        slbi_writef(out, "#version %u%s\n", version.number,
                    version.is_compatibility                 ? " compatibility"
                    : version.is_es && version.number != 100 ? " es"
                                                             : "");
    return (slbi_glsl_printer){
        .out = out, .version = version, .line = version.is_stated ? 2 : 1, .knows_line = true};
}

static void end_line(slbi_glsl_printer *printer)
{
    slbi_write(printer->out, "\n");
    printer->line++;
    printer->is_mid_line = false;
}

void slbi_glsl_print_break(slbi_glsl_printer *printer)
{
    if (printer->is_mid_line)
        end_line(printer);
    printer->knows_line = false;
}

static void move_to(slbi_glsl_printer *printer, const slbi_glsl_token *token)
{
    const char *path = printer->knows_paths ? token->path : NULL;
    if (!printer->knows_line || token->string != printer->string || path != printer->path ||
        token->line < printer->line || token->line - printer->line > LONGEST_GAP) {
        slbi_glsl_print_break(printer);
        slbi_writef(printer->out, "#line %lu ",
                    (unsigned long)(token->line - slbi_pp_line_offset(&printer->version)));
        if (path)
            slbi_writef(printer->out, "\"%s\"\n", path);
        else
            slbi_writef(printer->out, "%lu\n", (unsigned long)token->string);
        printer->path = path;
        printer->line = token->line;
        printer->string = token->string;
        printer->knows_line = true;
    }
    while (printer->line < token->line)
        end_line(printer);
}

/* A space is left out only where the two sides cannot fuse. */
static bool needs_space(const slbi_glsl_printer *printer, const char *next, bool is_number)
{
    const char last = printer->last_char;
    if (strchr(";,)]", *next) || last == '(' || last == '[')
        return false;
    if (printer->last_kind == SLBI_GLSL_NUMBER)
        return true;
    if (last == '.')
        return is_number;
    if (printer->follows_sign)
        return !is_number && !slbi_is_name_char(*next) && *next != '(';
    const bool follows_operand = printer->last_kind == SLBI_GLSL_NAME || last == ')' || last == ']';
    return is_number || !follows_operand || !strchr("([.", *next);
}

static void print_code(slbi_glsl_printer *printer, slbi_span text, bool starts_with_number,
                       slbi_glsl_kind last_kind)
{
    const char first = text.start[0];
    const char last = text.start[text.length - 1];
    if (first == '}' && printer->braces > 0)
        printer->braces--;
    if (!printer->is_mid_line) {
        const unsigned indent = printer->braces < DEEPEST_INDENT ? printer->braces : DEEPEST_INDENT;
        slbi_writef(printer->out, "%*s", (int)indent * 4, "");
    } else if (needs_space(printer, text.start, starts_with_number)) {
        slbi_write(printer->out, " ");
    }
    slbi_write_span(printer->out, text);
    printer->braces += last == '{';
    printer->follows_sign = text.length == 1 && strchr("+-!~", last) &&
                            printer->last_kind == SLBI_GLSL_MARK &&
                            !strchr(")]", printer->last_char);
    printer->last_kind = last_kind;
    printer->last_char = last;
    printer->is_mid_line = true;
}

static void note_directive(slbi_glsl_printer *printer, slbi_span text)
{
    if (slbi_span_is(text, "#extension all : disable"))
        printer->knows_paths = false;
    else if (slbi_span_starts(text, INCLUDE_DIRECTIVE))
        printer->knows_paths = !slbi_span_is(text, INCLUDE_DIRECTIVE "disable");
}

void slbi_glsl_print(slbi_glsl_printer *printer, const slbi_glsl_token *token)
{
    const bool is_directive = token->kind == SLBI_GLSL_DIRECTIVE;
    if (is_directive && printer->is_mid_line)
        end_line(printer);
    move_to(printer, token);
    if (!is_directive) {
        print_code(printer, token->text, token->kind == SLBI_GLSL_NUMBER, token->kind);
        return;
    }
    note_directive(printer, token->text);
    slbi_write_span(printer->out, token->text);
    if (token->text.start[token->text.length - 1] == '\\')
        slbi_write(printer->out, " "); /* or it would continue the line */
    end_line(printer);
}

void slbi_glsl_print_instead(slbi_glsl_printer *printer, const slbi_glsl_token *token,
                             const char *text)
{
    if (!*text)
        return;
    slbi_pp_lexer lexer = {.at = text};
    const slbi_pp_kind first = slbi_pp_lex(&lexer).kind;
    slbi_pp_kind last = first;
    while (*lexer.at)
        last = slbi_pp_lex(&lexer).kind;
    move_to(printer, token);
    print_code(printer, slbi_span_of(text), first == SLBI_PP_NUMBER,
               last < SLBI_PP_MARK ? (slbi_glsl_kind)last : SLBI_GLSL_MARK);
}

static void end_question(slbi_writer *out, unsigned salt)
{
    slbi_writef(out, "\n#error slblend is only asking\n#endif\nvoid main() {} // %u\n", salt);
}

void slbi_glsl_print_question(slbi_writer *out, slbi_glsl_version version, slbi_span macro,
                              unsigned salt)
{
    slbi_glsl_print_start(out, version);
    slbi_write(out, "#ifndef ");
    slbi_write_span(out, macro);
    end_question(out, salt);
}

void slbi_glsl_print_condition(slbi_writer *out, slbi_glsl_version version, slbi_span condition,
                               unsigned salt)
{
    slbi_glsl_print_start(out, version);
    slbi_write(out, "#if ");
    slbi_write_span(out, condition);
    slbi_write(out, "\n#else");
    end_question(out, salt);
}
