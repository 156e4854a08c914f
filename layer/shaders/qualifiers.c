#include "layer/shaders/qualifiers.h"

#include <stdlib.h>

#include "common/draw/compiler.h"
#include "common/glsl/dialect.h"
#include "common/glsl/print.h"
#include "common/glsl/qualifiers.h"

bool layer_mentions_extension(const char *text)
{
    return strstr(text, LAYER_EXTENSION) || strcasestr(text, "blend_support");
}

bool layer_preprocess(slbi_glsl_unit *out, const layer_device *device, GLenum stage,
                      const char *text, slb_error *error)
{
    return slbi_preprocess_for(out, device->writer, stage, text, error);
}

/* Updates `*is_enabled` from an #extension line. Returns whether the line must be left out. */
static bool read_directive(slbi_span line, bool *is_enabled)
{
    char text[128];
    slbi_writer writer = slbi_writer_on(text, sizeof text);
    slbi_write_span(&writer, line);
    for (char *at = text; (at = strpbrk(at, "#:\t"));)
        *at = ' ';
    const char *rest = text;
    slbi_span keyword;
    slbi_span name;
    slbi_span behaviour;
    if (!slbi_list_next(&rest, &keyword) || !slbi_span_is(keyword, "extension") ||
        !slbi_list_next(&rest, &name) || !slbi_list_next(&rest, &behaviour) ||
        !slbi_list_has(LAYER_EXTENSION " GL_ANDROID_extension_pack_es31a all", name))
        return false;
    *is_enabled = !slbi_span_is(behaviour, "disable");
    /* A directive with `warn` is kept, so that the compiler gives its warning. */
    return slbi_span_is(name, LAYER_EXTENSION) &&
           slbi_list_has("require enable disable", behaviour);
}

static uint64_t write_stripped(slbi_writer *out, const slbi_glsl_unit *unit, GLenum stage)
{
    const bool is_core =
        unit->version.number >= slbi_dialect_of(unit->version.is_es)->core_qualifier;
    slbi_glsl_printer printer = slbi_glsl_print_start(out, unit->version);
    bool is_enabled = false;
    uint64_t ops = 0;
    for (size_t done = 0; done < unit->count;) {
        const slbi_declaration declaration = slbi_declaration_read(unit, &unit->tokens[done]);
        const uint64_t allowed = stage == GL_FRAGMENT_SHADER && (is_enabled || is_core)
                                     ? slbi_glsl_qualifiers(&declaration)
                                     : 0;
        ops |= allowed;
        for (; &unit->tokens[done] < declaration.tokens.end; done++) {
            const slbi_glsl_token *token = &unit->tokens[done];
            if (token->kind == SLBI_GLSL_DIRECTIVE ? !read_directive(token->text, &is_enabled)
                                                   : !allowed)
                slbi_glsl_print(&printer, token);
        }
    }
    slbi_glsl_print_break(&printer);
    return ops;
}

bool layer_strip(layer_stripped *out, const layer_device *device, GLenum stage, const char *text,
                 slb_error *error)
{
    slbi_glsl_unit unit;
    if (!layer_preprocess(&unit, device, stage, text, error))
        return false;
    slbi_writer writer = slbi_writer_on(NULL, 0);
    const uint64_t ops = write_stripped(&writer, &unit, stage);
    *out = (layer_stripped){calloc(1, writer.length + 1), ops, unit.version.number};
    if (out->text) {
        writer = slbi_writer_on(out->text, writer.length + 1);
        write_stripped(&writer, &unit, stage);
    }
    slbi_glsl_release(&unit);
    return out->text || slbi_fail_memory(error);
}
