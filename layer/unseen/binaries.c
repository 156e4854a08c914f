/*
 * The layer puts its own header before a program binary. A driver refuses a binary that has the
 * header, and the layer refuses one that lacks it. So an application's cache is rebuilt whenever
 * the layer is added or removed, or changes its route.
 */
#include "layer/unseen/binaries.h"

#include "layer/objects/errors.h"
#include "layer/shaders/programs.h"
#include "layer/shaders/relink.h"
#include "layer/shaders/vertex.h"

typedef struct header {
    char magic[8];
    uint64_t ops;
    uint32_t fingerprint;
    uint32_t text_length; /* the vertex shader's text follows, since positions are learnt from it */
    uint16_t is_native, counts_its_draws, has_vertex_stage, counts_instances;
} header;

static const char MAGIC[8] = "slblen2";
static const GLsizei HEADER_SIZE = sizeof(header);

/* Returns the size of the header and the text, and writes them if `out` is not NULL. */
static GLsizei write_start(layer_context *context, GLuint program, char *out)
{
    pthread_mutex_lock(&context->group->lock);
    const layer_record record = layer_group_find(context->group, program);
    const slbi_span text = slbi_span_of(record.vertex ? record.vertex->text : NULL);
    header made = {.ops = record.traits.ops,
                   .fingerprint = context->device.fingerprint,
                   .text_length = (uint32_t)text.length,
                   .is_native = record.traits.is_native,
                   .counts_its_draws = record.traits.counts_its_draws,
                   .has_vertex_stage = record.vertex != NULL,
                   .counts_instances = record.vertex && record.vertex->counts_instances};
    memcpy(made.magic, MAGIC, sizeof MAGIC);
    if (out)
        memcpy(out, &made, sizeof made);
    if (out && text.length > 0)
        memcpy(out + sizeof made, text.start, text.length);
    pthread_mutex_unlock(&context->group->lock);
    return HEADER_SIZE + (GLsizei)text.length;
}

GLint layer_binary_length(layer_context *context, GLuint program, GLint of_driver)
{
    return of_driver > 0 && layer_serves(context) ? of_driver + write_start(context, program, NULL)
                                                  : of_driver;
}

void layer_glGetProgramBinary(layer_context *context, glGetProgramBinary_type *next, GLuint program,
                              GLsizei size, GLsizei *length, GLenum *format, void *binary)
{
    if (!binary || size < 0 || !layer_serves(context)) {
        next(program, size, length, format, binary);
        return;
    }
    /* If the header does not fit, the driver gets a size of 0 and raises the error itself. */
    const GLsizei needed = write_start(context, program, NULL);
    const GLsizei start = size < needed ? size : needed;
    GLsizei written = 0;
    next(program, size - start, &written, format, (char *)binary + start);
    if (length)
        *length = layer_binary_length(context, program, written);
    if (written > 0)
        write_start(context, program, binary);
}

/* Returns whether the real program was loaded anew, even if its link status is then false. */
static bool load(layer_context *context, glProgramBinary_type *next, GLuint program, GLenum format,
                 const void *binary, GLsizei length)
{
    const GLuint spare = layer_begin_trial(context, program);
    layer_keep_error(context);
    if (spare != 0) {
        next(spare, format, binary, length);
        if (layer_keep_error(context)) {
            DRIVER(glDeleteProgram)(spare);
            return false;
        }
        if (layer_end_trial(context, program, spare))
            return false;
    }
    next(program, format, binary, length);
    return !layer_keep_error(context);
}

void layer_glProgramBinary(layer_context *context, glProgramBinary_type *next, GLuint program,
                           GLenum format, const void *binary, GLsizei length)
{
    static const char no_binary[256];
    if (!binary || length < 0 || !layer_serves(context)) {
        next(program, format, binary, length);
        return;
    }
    header found = {.ops = 0};
    if (length >= HEADER_SIZE)
        memcpy(&found, binary, sizeof found);
    const bool is_ours = memcmp(found.magic, MAGIC, sizeof MAGIC) == 0 &&
                         found.fingerprint == context->device.fingerprint &&
                         found.text_length <= (uint32_t)(length - HEADER_SIZE);
    const slbi_span text = {is_ours ? (const char *)binary + HEADER_SIZE : NULL, found.text_length};
    if (is_ours ? load(context, next, program, format, text.start + text.length,
                       length - HEADER_SIZE - (GLsizei)text.length)
                : load(context, next, program, format, no_binary, sizeof no_binary))
        layer_program_linked(context, program,
                             (layer_traits){found.ops, found.is_native, found.counts_its_draws},
                             is_ours && found.ops && found.has_vertex_stage
                                 ? layer_vertex_stage_from(text, found.counts_instances)
                                 : NULL);
}
