/*
 * A shader is given its rewritten source only while it is compiled, and then gets its own source
 * back. The compiled code stays, so the driver itself answers queries of the source correctly.
 */
#include "layer/shaders/shaders.h"

#include <stdlib.h>

#include "common/glsl/preprocess.h"
#include "layer/driver/messages.h"
#include "layer/objects/equations.h"
#include "layer/objects/errors.h"
#include "layer/shaders/qualifiers.h"

char *layer_source_of(GLuint shader)
{
    GLint size = 0;
    DRIVER(glGetShaderiv)(shader, GL_SHADER_SOURCE_LENGTH, &size);
    char *text = size > 0 ? calloc(1, (size_t)size + 1) : NULL;
    if (text)
        DRIVER(glGetShaderSource)(shader, size + 1, NULL, text);
    return text;
}

GLuint layer_compile(GLenum stage, const char *text)
{
    const GLuint shader = DRIVER(glCreateShader)(stage);
    GLint compiled = GL_FALSE;
    DRIVER(glShaderSource)(shader, 1, &text, NULL);
    DRIVER(glCompileShader)(shader);
    DRIVER(glGetShaderiv)(shader, GL_COMPILE_STATUS, &compiled);
    if (!compiled)
        DRIVER(glDeleteShader)(shader);
    return compiled ? shader : 0;
}

slb_sources *layer_wrap(const layer_device *device, const slb_sources *sources, uint64_t ops)
{
    slb_error error;
    slb_state states[1 + LAYER_EQUATION_COUNT] = {0};
    const size_t count = 1 + layer_states_of(states + 1, ops);
    const unsigned version = slbi_glsl_read_version(sources->fragment, device->is_es).number;
    slb_sources *wrapped =
        slb_wrap_program(layer_writer_for(device, version), sources, states, count, &error);
    if (!wrapped)
        layer_say_once("%s", error.message);
    return wrapped;
}

/* Takes ownership of the stripped text. Returns the text to compile, or NULL for the original. */
static char *serve_qualifiers(const layer_device *device, layer_stripped stripped,
                              layer_record *record)
{
    const layer_routes routes =
        layer_routes_of(layer_writer_for(device, stripped.glsl_version), stripped.ops);
    record->traits = (layer_traits){.ops = stripped.ops, .is_native = routes.are_native};
    if (routes.are_native) {
        layer_tell("a shader in GLSL %u is left to the driver", stripped.glsl_version);
        free(stripped.text);
        return NULL;
    }
    layer_tell("a shader in GLSL %u is rewritten: route %s", stripped.glsl_version, routes.text);
    layer_count(1, 0, 0);
    slb_sources *wrapped =
        layer_wrap(device, &(slb_sources){.fragment = stripped.text}, stripped.ops);
    char *text = wrapped ? strdup(wrapped->fragment) : NULL;
    free(wrapped);
    /* A shader that could not be wrapped still draws with ordinary blending. */
    if (!text)
        return stripped.text;
    if (routes.use_copy)
        record->text = stripped.text;
    else
        free(stripped.text);
    return text;
}

char *layer_rewrite(layer_context *context, GLenum stage, const char *text, layer_record *record)
{
    if (!text || !layer_mentions_extension(text) || !layer_serves(context))
        return NULL;
    layer_stripped stripped;
    slb_error error;
    if (!layer_strip(&stripped, &context->device, stage, text, &error)) {
        layer_say_once("a shader is left as it is: line %u: %s", error.line, error.message);
        return NULL;
    }
    if (stripped.ops)
        return serve_qualifiers(&context->device, stripped, record);
    /* The shader has no qualifier, only the directive or the macro. */
    if (!context->device.takes_qualifiers && strstr(text, LAYER_EXTENSION))
        return stripped.text;
    free(stripped.text);
    return NULL;
}

/* A shader while the driver compiles it. */
typedef struct compilation {
    layer_record record;
    char *written; /* the application's source, while the driver holds a rewritten one */
} compilation;

static compilation begin_compiling(layer_context *context, GLuint shader)
{
    if (!DRIVER(glIsShader)(shader))
        return (compilation){.written = NULL};
    GLint stage = 0;
    DRIVER(glGetShaderiv)(shader, GL_SHADER_TYPE, &stage);
    compilation work = {{.name = shader}, layer_source_of(shader)};
    char *rewritten = layer_rewrite(context, (GLenum)stage, work.written, &work.record);
    if (rewritten) {
        DRIVER(glShaderSource)(shader, 1, (const char *[]){rewritten}, NULL);
    } else {
        free(work.written);
        work.written = NULL;
    }
    free(rewritten);
    return work;
}

static void end_compiling(layer_context *context, const compilation *work)
{
    if (work->written)
        DRIVER(glShaderSource)(work->record.name, 1, (const char *[]){work->written}, NULL);
    layer_group_store(context->group, &work->record);
    free(work->written);
}

void layer_glCompileShader(layer_context *context, glCompileShader_type *next, GLuint shader)
{
    const compilation work = begin_compiling(context, shader);
    next(shader);
    end_compiling(context, &work);
}

void layer_glCompileShaderIncludeARB(layer_context *context, glCompileShaderIncludeARB_type *next,
                                     GLuint shader, GLsizei count, const GLchar *const *paths,
                                     const GLint *lengths)
{
    const compilation work = begin_compiling(context, shader);
    next(shader, count, paths, lengths);
    end_compiling(context, &work);
}

/* A binary takes the place of what was compiled, and the layer cannot read its qualifiers. */
void layer_glShaderBinary(layer_context *context, glShaderBinary_type *next, GLsizei count,
                          const GLuint *shaders, GLenum format, const void *binary, GLsizei length)
{
    layer_keep_error(context);
    next(count, shaders, format, binary, length);
    if (layer_keep_error(context))
        return;
    for (GLsizei i = 0; i < count; i++)
        layer_group_store(context->group, &(layer_record){.name = shaders[i]});
}
