#include "layer/position/formula.h"

#include <stdlib.h>

static bool has_operands(const layer_term *term)
{
    return term->step.operation > LAYER_INPUT;
}

/*
 * Sets to 1 the entries of `terms` and `inputs` that the outputs need. Returns a formula that holds
 * only the two counts.
 */
static layer_formula mark_needed(const layer_formula *whole, layer_term_id *terms,
                                 layer_term_id *inputs)
{
    layer_formula needed = {0};
    for (size_t i = 0; i < LAYER_OUTPUT_COUNT; i++)
        terms[whole->outputs[i]] = 1;
    for (size_t i = whole->term_count; i-- > 0;) {
        const layer_term *term = &whole->terms[i];
        if (!terms[i])
            continue;
        needed.term_count++;
        for (size_t j = 0; j < SLBI_COUNT(term->operands) && has_operands(term); j++)
            terms[term->operands[j]] = 1;
        if (term->step.operation == LAYER_INPUT && !inputs[term->operands[0]]) {
            inputs[term->operands[0]] = 1;
            needed.input_count++;
        }
    }
    return needed;
}

/* Copies the marked terms and inputs, and replaces each mark with the new index. */
static void copy_marked(layer_formula *out, const layer_formula *whole, layer_term_id *terms,
                        layer_term_id *inputs)
{
    for (size_t i = 0; i < whole->input_count; i++) {
        if (inputs[i]) {
            inputs[i] = (layer_term_id)out->input_count;
            out->inputs[out->input_count++] = whole->inputs[i];
        }
    }
    for (size_t i = 0; i < whole->term_count; i++) {
        layer_term term = whole->terms[i];
        if (!terms[i])
            continue;
        for (size_t j = 0; j < SLBI_COUNT(term.operands) && has_operands(&term); j++)
            term.operands[j] = terms[term.operands[j]];
        if (term.step.operation == LAYER_INPUT)
            term.operands[0] = inputs[term.operands[0]];
        terms[i] = (layer_term_id)out->term_count;
        out->terms[out->term_count++] = term;
    }
    for (size_t i = 0; i < LAYER_OUTPUT_COUNT; i++)
        out->outputs[i] = terms[whole->outputs[i]];
}

layer_formula *layer_formula_prune(const layer_formula *whole)
{
    layer_term_id *marks = calloc(whole->term_count + whole->input_count, sizeof *marks);
    if (!marks)
        return NULL;
    const layer_formula needed = mark_needed(whole, marks, marks + whole->term_count);
    layer_formula *out = calloc(1, sizeof *out + needed.term_count * sizeof *out->terms +
                                       needed.input_count * sizeof *out->inputs);
    if (out) {
        out->terms = (layer_term *)(out + 1);
        out->inputs = (layer_input *)(out->terms + needed.term_count);
        copy_marked(out, whole, marks, marks + whole->term_count);
    }
    free(marks);
    return out;
}

layer_evaluation *layer_evaluation_create(const layer_formula *formula)
{
    layer_evaluation *work =
        calloc(1, sizeof *work + formula->input_count * sizeof *work->given +
                      formula->term_count * (sizeof *work->results + sizeof *work->varying));
    if (!work)
        return NULL;
    work->formula = formula;
    work->given = (layer_given *)(work + 1);
    work->results = (layer_interval *)(work->given + formula->input_count);
    work->varying = (layer_term_id *)(work->results + formula->term_count);
    return work;
}

static layer_interval value_of(const layer_evaluation *work, const layer_term *term)
{
    const layer_term_id *from = term->operands;
    if (has_operands(term))
        return layer_compute(term->step, work->results[from[0]], work->results[from[1]],
                             work->results[from[2]]);
    return term->step.operation == LAYER_INPUT ? work->given[from[0]].values[from[1]]
                                               : term->constant;
}

static int by_number(const void *a, const void *b)
{
    return *(const layer_term_id *)a - *(const layer_term_id *)b;
}

static bool varies(const layer_evaluation *work, const layer_term *term)
{
    for (size_t i = 0; i < SLBI_COUNT(term->operands) && has_operands(term); i++)
        if (bsearch(&term->operands[i], work->varying, work->varying_count, sizeof *work->varying,
                    by_number))
            return true;
    return term->step.operation == LAYER_INPUT && work->given[term->operands[0]].varies;
}

void layer_evaluate_draw(layer_evaluation *work)
{
    work->varying_count = 0;
    for (size_t i = 0; i < work->formula->term_count; i++) {
        if (varies(work, &work->formula->terms[i]))
            work->varying[work->varying_count++] = (layer_term_id)i;
        else
            work->results[i] = value_of(work, &work->formula->terms[i]);
    }
}

void layer_evaluate_vertex(layer_evaluation *work, layer_interval out[LAYER_OUTPUT_COUNT])
{
    for (size_t i = 0; i < work->varying_count; i++)
        work->results[work->varying[i]] = value_of(work, &work->formula->terms[work->varying[i]]);
    for (size_t i = 0; i < LAYER_OUTPUT_COUNT; i++)
        out[i] = work->results[work->formula->outputs[i]];
}
