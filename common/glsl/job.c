#include "common/glsl/job.h"

#include <stdlib.h>

#include "common/base/array.h"

enum {
    BYTES_PER_STEP = 16
};

bool slbi_pp_spend(slbi_pp_job *job, size_t steps)
{
    job->steps += steps;
    return job->steps <= SLBI_GLSL_MOST_STEPS ||
           slbi_pp_exceeded(job, SLBI_GLSL_MOST_STEPS, "steps of preprocessing");
}

bool slbi_pp_take_in(slbi_pp_job *job, size_t bytes)
{
    if (bytes > SLBI_GLSL_MOST_BYTES - job->bytes)
        return slbi_pp_exceeded(job, SLBI_GLSL_MOST_BYTES, "bytes");
    job->bytes += bytes;
    return true;
}

void *slbi_pp_push(slbi_pp_job *job, slbi_pp_stack *stack, size_t item_size)
{
    if (stack->count == stack->room) {
        if (stack->count == SLBI_GLSL_MOST_TOKENS) {
            slbi_pp_exceeded(job, SLBI_GLSL_MOST_TOKENS, "tokens");
            return NULL;
        }
        void *items = slbi_array_grow(stack->items, stack->room, item_size);
        if (!items) {
            slbi_fail_memory(job->error);
            return NULL;
        }
        stack->items = items;
        stack->room++;
    }
    return (char *)stack->items + stack->count++ * item_size;
}

bool slbi_pp_push_token(slbi_pp_job *job, slbi_pp_stack *tokens, const slbi_pp_token *token)
{
    const slbi_pp_token copy = *token;
    slbi_pp_token *added = slbi_pp_push(job, tokens, sizeof *added);
    if (!added)
        return false;
    *added = copy;
    /* A long token is hashed and printed at every use, so it costs by its length. */
    return slbi_pp_spend(job, 1 + copy.text.length / BYTES_PER_STEP);
}

bool slbi_pp_make_text(slbi_pp_job *job, size_t length, slbi_writer *out)
{
    struct slbi_glsl_block *block = malloc(sizeof *block + length + 1);
    if (!block) {
        slbi_fail_memory(job->error);
        return false;
    }
    block->next = job->unit->blocks;
    job->unit->blocks = block;
    *out = slbi_writer_on(block->text, length + 1);
    return slbi_pp_spend(job, 1 + length / BYTES_PER_STEP);
}

bool slbi_pp_refuse(slbi_pp_job *job, const slbi_pp_token *token, const char *complaint)
{
    return slbi_fail(job->error, SLB_ERROR_UNWRAPPABLE, (slb_place){token->line, 0}, "'%s' %s",
                     slbi_quote(token->text).text, complaint);
}

bool slbi_pp_expected(slbi_pp_job *job, const char *what, const slbi_pp_token *found)
{
    const slb_place place = {found->line, 0};
    if (found->kind == SLBI_PP_END)
        return slbi_fail(job->error, SLB_ERROR_UNWRAPPABLE, place,
                         "expected %s before the end of the line", what);
    return slbi_fail(job->error, SLB_ERROR_UNWRAPPABLE, place, "expected %s, not '%s'", what,
                     slbi_quote(found->text).text);
}

bool slbi_pp_exceeded(slbi_pp_job *job, unsigned limit, const char *what)
{
    return slbi_fail(job->error, SLB_ERROR_LIMIT, (slb_place){job->line, 0},
                     "the shader has more than %u %s", limit, what);
}
