#include "demos/web/check.h"

#include <stdio.h>
#include <stdlib.h>

#include "tools/device/fact_table.h"
#include "tools/io/memory.h"
#include "tools/verify/operations.h"
#include "tools/verify/suite.h"

struct check {
    slb_facts *facts;
    slb_tracker *tracker; /* NULL once the operations are done, as the suite has its own */
    canvas paper;
    slb_op next_op;
    suite exercises;
};

static void show_fact(const fact_row *fact, const void *member)
{
    if (fact->kind == FACT_COUNT)
        show_number_fact(fact->key, *(const unsigned *)member);
    else if (fact->kind == FACT_FLAG)
        show_answer_fact(fact->key, *(const bool *)member ? SLB_ANSWER_YES : SLB_ANSWER_NO);
    else if (fact->kind == FACT_ANSWER)
        show_answer_fact(fact->key, *(const slb_answer *)member);
    else
        show_text_fact(fact->key, *(const char *const *)member, fact->kind == FACT_NAMES);
}

bool check_show_facts(void)
{
    slb_facts *facts = slb_facts_probe(NULL, NULL);
    if (!facts)
        return false;
    show_number_fact("schema", FACT_SCHEMA);
    for (const fact_row *fact = fact_table; fact->key; fact++)
        show_fact(fact, (const char *)facts + fact->offset);
    free(facts);
    return true;
}

static bool open_surface(check *work)
{
    const canvas_desc desc = {
        .style = {.wraps_vertex = true, .is_mediump = suite_has_16_bits(work->facts)}};
    return canvas_open(&work->paper, &desc);
}

check *check_begin(void)
{
    check *work = allocate(sizeof *work);
    work->exercises.facts = work->facts = slb_facts_probe(NULL, NULL);
    work->tracker =
        slb_tracker_create(&(slb_tracker_desc){.on_unsupported = SLB_UNSUPPORTED_EMULATE}, NULL);
    if (work->facts && work->tracker && open_surface(work))
        return work;
    slb_tracker_destroy(work->tracker);
    free(work->facts);
    free(work);
    return NULL;
}

static void check_operation(check *work, slb_op op)
{
    slb_state state = {0};
    slb_state_set_blend(&state, SLB_ALL_TARGETS,
                        &(slb_blend){SLB_FACTOR_SRC_ALPHA, SLB_FACTOR_ONE, SLB_FACTOR_SRC_ALPHA,
                                     SLB_FACTOR_ONE, op, op});
    canvas_reset(&work->paper, work->tracker);
    trial done = trial_run_fairly(&work->paper, work->tracker, &state, 0);
    /* The lowest bit is the gravest. */
    slb_loss loss = {0};
    slb_tracker_explain(work->tracker, &state, done.result & -done.result, &loss);
    verdict outcome = done.passed ? VERDICT_RIGHT : VERDICT_WRONG;
    if (done.result & SLB_LOST_ANY)
        outcome = VERDICT_LOST;
    show_result(is_advanced_op(op) ? TABLE_ADVANCED_OPERATIONS : TABLE_PLAIN_OPERATIONS,
                slb_op_name(op), slb_route_name(slb_tracker_plan(work->tracker, &state).route),
                done.error, outcome, done.problem[0] ? done.problem : loss.reason);
    trial_release(&done);
}

static void show_group(const group *done)
{
    char draws[24];
    char state[2048];
    snprintf(draws, sizeof draws, "%u", done->draws);
    slb_state_format(&done->worst.state, state, sizeof state);
    if (done->failures > 0)
        show_result(TABLE_EXERCISES, done->name, draws, done->worst.error, VERDICT_WRONG,
                    done->worst.problem[0] ? done->worst.problem : state);
    else
        show_result(TABLE_EXERCISES, done->name, draws, done->worst.error,
                    done->draws > 0 ? VERDICT_RIGHT : VERDICT_LOST, done->excuse);
}

static void end_operations(check *work)
{
    canvas_close(&work->paper);
    slb_tracker_destroy(work->tracker);
    work->tracker = NULL;
}

/* The operations take about half of the time. */
double check_step(check *work)
{
    if (work->tracker) {
        check_operation(work, work->next_op++);
        if (!slb_op_name(work->next_op))
            end_operations(work);
        return 0.5 * (int)work->next_op / (SLB_OP_LIGHTER_COLOR + 1);
    }
    suite *exercises = &work->exercises;
    const bool goes_on = suite_step(exercises);
    for (size_t i = 0; i < exercises->group_count; i++)
        show_group(&exercises->groups[i]);
    if (exercises->error.id)
        show_result(TABLE_EXERCISES, "the rest", "0", 0, VERDICT_WRONG, exercises->error.message);
    return goes_on ? 0.5 + 0.5 * exercises->steps_done / suite_step_count() : 1;
}

void check_end(check *work)
{
    if (work->tracker)
        end_operations(work);
    suite_release(&work->exercises);
    free(work->facts);
    free(work);
}
