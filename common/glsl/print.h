/* Writes tokens back as readable GLSL, each on the line that the compiler must report for it. */
#ifndef SLBI_PRINT_H
#define SLBI_PRINT_H

#include "common/glsl/preprocess.h"

typedef struct slbi_glsl_printer {
    slbi_writer *out;
    slbi_glsl_version version;
    uint32_t line, string; /* where the compiler believes that it is */
    const char *path;
    bool knows_line;
    bool knows_paths; /* ARB_shading_language_include is enabled, so #line may give one */
    bool is_mid_line;
    /* For the layout. */
    unsigned braces;
    slbi_glsl_kind last_kind;
    char last_char;
    bool follows_sign;
} slbi_glsl_printer;

/* Writes the #version line, if the shader had one. */
slbi_glsl_printer slbi_glsl_print_start(slbi_writer *out, slbi_glsl_version version);

void slbi_glsl_print(slbi_glsl_printer *printer, const slbi_glsl_token *token);

/* Writes `text` in a token's place. The text must be one line, and not a directive. */
void slbi_glsl_print_instead(slbi_glsl_printer *printer, const slbi_glsl_token *token,
                             const char *text);

/* Ends the line, so that whole lines may be written to `out`. The next token gets a #line. */
void slbi_glsl_print_break(slbi_glsl_printer *printer);

/*
 * Writes a shader that compiles only where the macro is predefined. Mesa's disk cache accepts a
 * text that once compiled in a context of any version, so `salt` must differ between contexts.
 */
void slbi_glsl_print_question(slbi_writer *out, slbi_glsl_version version, slbi_span macro,
                              unsigned salt);

/* Likewise writes a shader that compiles only where #if finds the condition true. */
void slbi_glsl_print_condition(slbi_writer *out, slbi_glsl_version version, slbi_span condition,
                               unsigned salt);

#endif
