/* A survey records the things about a shader that wrapping must know. */
#ifndef SLBI_SURVEY_H
#define SLBI_SURVEY_H

#include "common/glsl/declaration.h"
#include "common/state/targets.h"

typedef enum slbi_output_kind {
    SLBI_OUTPUT_FRAG_COLOR,
    SLBI_OUTPUT_FRAG_DATA,
    SLBI_OUTPUT_NAMED
} slbi_output_kind;

/* A variable where a fragment shader leaves the colour of one draw buffer or of several. */
typedef struct slbi_output {
    slbi_output_kind kind;
    slbi_declaration declaration; /* of a named one */
    unsigned location;
    unsigned components;  /* 0 for a type that cannot be blended, such as ivec4 */
    slbi_targets targets; /* the targets that it is known to write */
    bool is_open_ended;   /* an array that may also write later targets */
} slbi_output;

/* Something that wrapping cannot deal with, and where it stands. */
typedef struct slbi_problem {
    const char *text; /* NULL where there is none */
    const slbi_glsl_token *at;
} slbi_problem;

/* The pointers lead into the unit, and are NULL for what the shader does not have. */
typedef struct slbi_survey {
    slbi_output outputs[SLB_MAX_TARGETS];
    unsigned output_count;
    slbi_targets written, integers;
    bool enables_fetch; /* EXT's coherent one */
    bool enables_multiview;
    bool is_noncoherent;
    bool has_integer_centers;
    bool writes_point_size;
    const slbi_glsl_token *upper_left_origin;
    /* The first problem for a program that serves target 0 alone, and for one that serves several.
     */
    slbi_problem problem_of_one, problem_of_several;
} slbi_survey;

/* `buffers` is how many draw buffers the shader can reach: 0 for a vertex shader. */
slbi_survey slbi_survey_shader(const slbi_glsl_unit *unit, unsigned buffers, const char *prefix);

/* Whether the token is an #extension directive for a name that begins with `prefix`. */
bool slbi_names_extension(const slbi_glsl_token *token, const char *prefix);

#define SLBI_EXT_FETCH "GL_EXT_shader_framebuffer_fetch"

static inline bool slbi_output_is_array(const slbi_output *output)
{
    return output->kind == SLBI_OUTPUT_FRAG_DATA || output->declaration.size.first != NULL;
}

static inline bool slbi_writes_frag_color(const slbi_survey *survey)
{
    return survey->output_count > 0 && survey->outputs[0].kind == SLBI_OUTPUT_FRAG_COLOR;
}

#endif
