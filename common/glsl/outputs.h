/*
 * A wrapped shader's outputs. The caller's code writes a source variable, and the added main turns
 * that into the real output. Where possible, the two are the same variable.
 */
#ifndef SLBI_OUTPUTS_H
#define SLBI_OUTPUTS_H

#include "common/glsl/print.h"
#include "common/glsl/wrapping.h"

/* Whether the added code may change the colour of any of this output's targets. */
static inline bool slbi_output_is_shaded(const slbi_wrapping *shader, const slbi_output *output)
{
    return output->targets & shader->recipe->shaded;
}

/* Whether the caller's code writes a variable slb_color in place of this output. */
static inline bool slbi_output_is_diverted(const slbi_wrapping *shader, const slbi_output *output)
{
    return slbi_output_is_shaded(shader, output) &&
           (output->kind != SLBI_OUTPUT_NAMED || output->components < 4);
}

/* Returns the targets that the added main writes for this output. */
slbi_targets slbi_output_reach(const slbi_wrapping *shader, const slbi_output *output);

/* Declares the variables that take the place of outputs. They come before the caller's code. */
void slbi_declare_added_outputs(slbi_writer *out, const slbi_wrapping *shader);

/* Prints the declaration of a named output, in the place of the caller's own. */
void slbi_print_output(slbi_glsl_printer *printer, const slbi_wrapping *shader,
                       const slbi_output *output);

/* Each writes an expression for one of the output's targets. */
void slbi_write_source(slbi_writer *out, const slbi_wrapping *shader, const slbi_output *output,
                       unsigned target);
void slbi_write_real_output(slbi_writer *out, const slbi_wrapping *shader,
                            const slbi_output *output, unsigned target);
void slbi_write_fetch(slbi_writer *out, const slbi_wrapping *shader, const slbi_output *output,
                      unsigned target);

/* Returns the GLSL type that has this many components, from float to vec4. */
const char *slbi_float_type(unsigned components);

#endif
