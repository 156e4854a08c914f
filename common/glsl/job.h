/* What the parts of the preprocessor share: memory, the count of work, and the ways to fail. */
#ifndef SLBI_GLSL_JOB_H
#define SLBI_GLSL_JOB_H

#include "common/glsl/lexer.h"

typedef struct slbi_pp_job {
    slbi_glsl_unit *unit;
    slb_error *error;
    uint32_t line; /* of the last token read from the text */
    size_t steps, bytes;
} slbi_pp_job;

/* An array that keeps its room when `count` falls. Release `items` with free. */
typedef struct slbi_pp_stack {
    void *items;
    size_t count, room;
} slbi_pp_stack;

struct slbi_glsl_block {
    struct slbi_glsl_block *next;
    char text[];
};

/* Throughout the preprocessor, false or NULL means that the job has failed and its error is set. */
bool slbi_pp_spend(slbi_pp_job *job, size_t steps);
/* Counts text that is about to be read. */
bool slbi_pp_take_in(slbi_pp_job *job, size_t bytes);

/* Returns the new item, which is not initialised. */
void *slbi_pp_push(slbi_pp_job *job, slbi_pp_stack *stack, size_t item_size);
/* The token may lie in the same stack. */
bool slbi_pp_push_token(slbi_pp_job *job, slbi_pp_stack *tokens, const slbi_pp_token *token);

static inline slbi_pp_token *slbi_pp_token_at(const slbi_pp_stack *tokens, size_t index)
{
    return (slbi_pp_token *)tokens->items + index;
}

/* Sets `out` to a writer with room for `length` characters, which last as long as the unit. */
bool slbi_pp_make_text(slbi_pp_job *job, size_t length, slbi_writer *out);

static inline slbi_span slbi_pp_written(const slbi_writer *writer)
{
    return (slbi_span){writer->buffer, writer->length};
}

/*
 * These set the job's error, and return false. Their messages are "'TOKEN' COMPLAINT", "expected
 * WHAT, not 'FOUND'" and "the shader has more than LIMIT WHAT".
 */
bool slbi_pp_refuse(slbi_pp_job *job, const slbi_pp_token *token, const char *complaint);
bool slbi_pp_expected(slbi_pp_job *job, const char *what, const slbi_pp_token *found);
bool slbi_pp_exceeded(slbi_pp_job *job, unsigned limit, const char *what);

#endif
