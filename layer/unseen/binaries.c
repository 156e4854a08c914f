/*
 * A program binary begins with a header of the layer's. A driver refuses a binary with it, and the
 * layer one without it, so a cache is rebuilt whenever the layer comes, goes or changes its route.
 */
#include "layer/unseen/binaries.h"

#include "layer/objects/errors.h"
#include "layer/shaders/programs.h"

typedef struct header {
    char magic[8];
    uint64_t ops;
    uint32_t fingerprint;
    uint16_t is_native, counts_its_draws;
} header;

static const char MAGIC[8] = "slblend";
static const GLsizei HEADER_SIZE = sizeof(header);

GLint layer_binary_length(layer_context *context, GLint of_driver)
{
    return of_driver > 0 && layer_serves(context) ? of_driver + HEADER_SIZE : of_driver;
}

void layer_glGetProgramBinary(layer_context *context, glGetProgramBinary_type *next, GLuint program,
                              GLsizei size, GLsizei *length, GLenum *format, void *binary)
{
    if (!binary || size < 0 || !layer_serves(context)) {
        next(program, size, length, format, binary);
        return;
    }
    /* The driver finds that no room is too little, and raises the error. */
    const GLsizei start = size < HEADER_SIZE ? size : HEADER_SIZE;
    GLsizei written = 0;
    next(program, size - start, &written, format, (char *)binary + start);
    if (length)
        *length = layer_binary_length(context, written);
    if (written <= 0)
        return;
    const layer_traits traits = layer_group_find(context->group, program).traits;
    header made = {.ops = traits.ops,
                   .fingerprint = context->device.fingerprint,
                   .is_native = traits.is_native,
                   .counts_its_draws = traits.counts_its_draws};
    memcpy(made.magic, MAGIC, sizeof MAGIC);
    memcpy(binary, &made, sizeof made);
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
    layer_keep_error(context);
    if (memcmp(found.magic, MAGIC, sizeof MAGIC) == 0 &&
        found.fingerprint == context->device.fingerprint)
        next(program, format, (const char *)binary + HEADER_SIZE, length - HEADER_SIZE);
    else
        next(program, format, no_binary, sizeof no_binary);
    if (!layer_keep_error(context))
        layer_program_linked(context, program,
                             (layer_traits){found.ops, found.is_native, found.counts_its_draws});
}
