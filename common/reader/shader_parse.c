/* The structure of a .shader file. Whatever does not bear on blending is passed over. */
#include <stdlib.h>

#include "common/reader/block.h"
#include "common/reader/decode.h"
#include "common/reader/program.h"
#include "common/reader/scope.h"
#include "common/reader/words.h"

/* Every pass gets its own copy of an inherited tag, so a long one would take a lot of memory. */
enum {
    LONGEST_LIGHT_MODE = 255
};

static const char *const scope_keywords[] = {
    [SLBI_SCOPE_SHADER] = "Shader",
    [SLBI_SCOPE_CATEGORY] = "Category",
    [SLBI_SCOPE_SUBSHADER] = "SubShader",
    [SLBI_SCOPE_PASS] = "Pass",
};

static void remark(slbi_parser *parser, slb_code code, slb_place place, const char *command)
{
    if (!slbi_shader_add_remark(parser->shader, (slbi_remark){code, place, command}))
        slbi_fail_memory(slbi_lexer_stop(&parser->lexer));
}

static void open_scope(slbi_parser *parser, slbi_scope_kind kind)
{
    slbi_lexer *lexer = &parser->lexer;
    const char *start = lexer->token.start;
    const slbi_scope_kind parent = slbi_scope_top(parser)->kind;
    const bool fits =
        kind == SLBI_SCOPE_PASS ? parent == SLBI_SCOPE_SUBSHADER : parent <= SLBI_SCOPE_CATEGORY;
    if (!fits) {
        slbi_lexer_fail(lexer, SLB_ERROR_SYNTAX, start,
                        "a %s cannot stand directly in a %s; is %s?", scope_keywords[kind],
                        scope_keywords[parent],
                        parent < SLBI_SCOPE_SUBSHADER ? "there a '}' too many" : "a '}' missing");
        return;
    }
    slbi_lexer_next(lexer);
    if (slbi_block_open(lexer, scope_keywords[kind], parser->depth))
        slbi_scope_open(parser, kind, start);
}

static void read_category(slbi_parser *parser)
{
    open_scope(parser, SLBI_SCOPE_CATEGORY);
}

static void read_subshader(slbi_parser *parser)
{
    open_scope(parser, SLBI_SCOPE_SUBSHADER);
}

static void read_pass(slbi_parser *parser)
{
    open_scope(parser, SLBI_SCOPE_PASS);
}

static void read_properties(slbi_parser *parser)
{
    slbi_properties_read(&parser->lexer, parser->shader, parser->depth);
}

/* Moves past a keyword and the string after it, if there is one. */
static void read_string_after_keyword(slbi_lexer *lexer, slbi_span *out)
{
    slbi_lexer_next(lexer);
    if (lexer->kind != SLBI_TOKEN_STRING)
        return;
    *out = slbi_unquoted(lexer);
    slbi_lexer_next(lexer);
}

static void read_name(slbi_parser *parser)
{
    read_string_after_keyword(&parser->lexer, &slbi_scope_top(parser)->name);
}

static unsigned current_line(slbi_lexer *lexer)
{
    return slbi_lexer_locate(lexer, lexer->token.start).line;
}

static void read_fallback(slbi_parser *parser)
{
    slb_shader *shader = parser->shader;
    const unsigned line = current_line(&parser->lexer);
    slbi_span name = {0};
    read_string_after_keyword(&parser->lexer, &name);
    const bool is_off = name.length == 0 || slbi_span_is_any_case(name, "Off");
    shader->fallback = is_off ? (slbi_span){0} : name;
    shader->info.fallback_line = is_off ? 0 : line;
}

static void read_use_pass(slbi_parser *parser)
{
    slbi_use_pass use = {.name = slbi_span_of(""),
                         .subshader = slbi_scope_subshader(parser),
                         .line = current_line(&parser->lexer)};
    read_string_after_keyword(&parser->lexer, &use.name);
    if (!slbi_shader_add_use_pass(parser->shader, use))
        slbi_fail_memory(slbi_lexer_stop(&parser->lexer));
}

static void read_tags(slbi_parser *parser)
{
    slbi_lexer *lexer = &parser->lexer;
    const char *start = lexer->token.start;
    slbi_lexer_next(lexer);
    slbi_block_open(lexer, "Tags", parser->depth);
    while (!slbi_take_mark(lexer, '}')) {
        if (lexer->kind == SLBI_TOKEN_END) {
            slbi_block_fail_unclosed(lexer, "Tags block", start);
            return;
        }
        const bool is_light_mode = slbi_span_is_any_case(slbi_unquoted(lexer), "LightMode");
        slbi_skip_item(lexer, parser->depth + 1);
        if (!is_light_mode || !slbi_take_mark(lexer, '=') || lexer->kind == SLBI_TOKEN_MARK)
            continue;
        slbi_scope_top(parser)->light_mode = slbi_unquoted(lexer);
        if (slbi_unquoted(lexer).length > LONGEST_LIGHT_MODE)
            slbi_lexer_fail(lexer, SLB_ERROR_LIMIT, lexer->token.start,
                            "a LightMode may have %d bytes", LONGEST_LIGHT_MODE);
    }
}

static void read_command(slbi_parser *parser, slb_command kind)
{
    slbi_command command;
    if (slbi_command_read(&parser->lexer, kind, &command))
        slbi_scope_set(slbi_scope_top(parser), &command);
}

static void note_program(slbi_parser *parser, const slbi_program *program, const char *start)
{
    slbi_scope *scope = slbi_scope_top(parser);
    slbi_pragmas pragmas = scope->included;
    slbi_pragmas_read(&pragmas, program->body);
    const char *surface = pragmas.surface.pragma;
    if (pragmas.escape)
        slbi_fail_escape(&parser->lexer, pragmas.escape);
    else if (program->is_include)
        scope->included = pragmas;
    else if (scope->kind == SLBI_SCOPE_PASS)
        scope->excluded_renderers = slbi_pragmas_excluded_renderers(&pragmas);
    else if (surface && scope->kind == SLBI_SCOPE_SUBSHADER)
        slbi_scope_add_surface_pass(parser, &pragmas, surface > start ? surface : start);
}

static void read_word(slbi_parser *parser)
{
    static const struct {
        const char *keyword;
        void (*read)(slbi_parser *parser);
    } statements[] = {
        {"Pass", read_pass},           {"Tags", read_tags},         {"Name", read_name},
        {"SubShader", read_subshader}, {"Category", read_category}, {"Properties", read_properties},
        {"UsePass", read_use_pass},    {"Fallback", read_fallback},
    };
    slbi_lexer *lexer = &parser->lexer;
    const char *start = lexer->token.start;
    for (size_t i = 0; i < SLBI_COUNT(statements); i++) {
        if (slbi_at_word(lexer, statements[i].keyword)) {
            statements[i].read(parser);
            return;
        }
    }
    slb_command kind;
    slbi_program program;
    if (slbi_command_from_word(lexer->token, &kind)) {
        read_command(parser, kind);
    } else if (slbi_program_take(lexer, &program)) {
        note_program(parser, &program, start);
    } else {
        const bool has_room = parser->shader->remark_count < SLB_MAX_WARNINGS;
        const char *nearest = has_room ? slbi_nearest_command(lexer->token) : NULL;
        if (nearest)
            remark(parser, SLB_WARNING_MISSPELT_COMMAND, slbi_lexer_locate(lexer, start), nearest);
        slbi_lexer_next(lexer);
    }
}

static void read_item(slbi_parser *parser)
{
    slbi_lexer *lexer = &parser->lexer;
    const slbi_scope *scope = slbi_scope_top(parser);
    if (lexer->kind == SLBI_TOKEN_WORD) {
        read_word(parser);
    } else if (lexer->kind == SLBI_TOKEN_END) {
        slbi_block_fail_unclosed(lexer, scope_keywords[scope->kind], scope->start);
    } else if (slbi_at_mark(lexer, '}')) {
        slbi_scope_close(parser);
        slbi_lexer_next(lexer);
    } else if (slbi_take_mark(lexer, '[')) {
        /* This is a property of some other command. Skip its name, which might be Blend. */
        if (lexer->kind == SLBI_TOKEN_WORD)
            slbi_lexer_next(lexer);
    } else {
        slbi_skip_item(lexer, parser->depth);
    }
}

static void skip_programs(slbi_lexer *lexer)
{
    for (slbi_program program; slbi_program_take(lexer, &program);)
        continue;
}

static void read_file(slbi_parser *parser)
{
    slbi_lexer *lexer = &parser->lexer;
    skip_programs(lexer);
    const char *start = lexer->token.start;
    if (lexer->kind == SLBI_TOKEN_END)
        slbi_lexer_fail(lexer, SLB_ERROR_NOT_A_SHADER, lexer->start,
                        "the file is empty, or holds nothing but comments");
    else if (!slbi_at_word(lexer, "Shader"))
        slbi_lexer_fail(lexer, SLB_ERROR_NOT_A_SHADER, start,
                        "this is no ShaderLab file: it begins with '%s', not with Shader",
                        slbi_quote(lexer->token).text);
    read_string_after_keyword(lexer, &parser->shader->name);
    if (!parser->shader->name.start)
        slbi_lexer_fail(lexer, SLB_ERROR_SYNTAX, lexer->previous_end,
                        "expected the shader's name, in quotes");
    if (slbi_block_open(lexer, "the shader's name", 0))
        slbi_scope_open(parser, SLBI_SCOPE_SHADER, start);
    while (parser->depth > 0 && !lexer->failed)
        read_item(parser);

    skip_programs(lexer);
    if (lexer->kind != SLBI_TOKEN_END)
        remark(parser, SLB_WARNING_TRAILING_TEXT, slbi_lexer_locate(lexer, lexer->token.start),
               NULL);
}

static void read_bare_commands(slbi_parser *parser)
{
    if (!slbi_scope_open(parser, SLBI_SCOPE_PASS, parser->lexer.start))
        return;
    for (slbi_command command; slbi_command_read_next(&parser->lexer, &command);)
        slbi_scope_set(slbi_scope_top(parser), &command);
    slbi_scope_close(parser);
}

static slb_shader *parse(slbi_span text, void (*read)(slbi_parser *parser), slb_error *error)
{
    char *copy;
    if (!slbi_decode(&text, &copy, error))
        return NULL;
    slbi_parser parser = {.shader = calloc(1, sizeof(slb_shader))};
    slbi_lexer_start(&parser.lexer, text, error);
    if (parser.shader)
        read(&parser);
    if (!parser.shader || (!parser.lexer.failed && !slbi_shader_bind(parser.shader)))
        slbi_fail_memory(slbi_lexer_stop(&parser.lexer));
    free(parser.scopes);
    free(copy);
    if (!parser.lexer.failed)
        return parser.shader;
    slb_shader_destroy(parser.shader);
    return NULL;
}

slb_shader *slb_shader_parse(const char *bytes, size_t size, slb_error *error)
{
    return parse((slbi_span){bytes, size}, read_file, error);
}

slb_shader *slb_shader_parse_commands(const char *bytes, size_t size, slb_error *error)
{
    return parse((slbi_span){bytes, size}, read_bare_commands, error);
}
