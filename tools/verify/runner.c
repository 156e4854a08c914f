#include "tools/verify/runner.h"

#include <stdio.h>

#include "tools/verify/operations.h"
#include "tools/verify/route_feature.h"

static uint64_t suspect_of(const runner *run, const slb_state *state)
{
    slb_blend blend;
    slb_state_get_blend(state, 0, &blend);
    if (run->route != SLB_ROUTE_BLEND)
        return route_feature_bit(run->route);
    if (run->paper.target_count > 1)
        return SLB_FEATURE_BIT(SLB_FEATURE_PER_TARGET_MASK) |
               SLB_FEATURE_BIT(SLB_FEATURE_PER_TARGET_BLEND);
    if (blend.op_rgb >= SLB_OP_MIN || blend.op_alpha >= SLB_OP_MIN)
        return SLB_FEATURE_BIT(SLB_FEATURE_MIN_MAX);
    if (blend.dst_rgb == SLB_FACTOR_SRC_ALPHA_SATURATE ||
        blend.dst_alpha == SLB_FACTOR_SRC_ALPHA_SATURATE)
        return SLB_FEATURE_BIT(SLB_FEATURE_SATURATE_DST);
    const bool constant =
        blend.src_rgb >= SLB_FACTOR_CONSTANT_COLOR || blend.dst_rgb >= SLB_FACTOR_CONSTANT_COLOR;
    return constant ? SLB_FEATURE_BIT(SLB_FEATURE_CONSTANT_COLOR) : 0;
}

/* Draws have different bounds, so each error is compared as a fraction of its own bound. */
static bool is_worse(const trial *one, const trial *other)
{
    if (one->passed != other->passed)
        return !one->passed;
    return one->error * other->allowed >= other->error * one->allowed;
}

static void tally(runner *run, trial done)
{
    group *current = run->current;
    const slb_op op = op_of(&done.state);
    current->ops |= OP_BIT(op);
    if (!done.passed) {
        const uint64_t suspect = suspect_of(run, &done.state);
        current->failures++;
        current->failed_ops |= OP_BIT(op);
        current->suspects |= suspect;
        current->has_unavoidable |= suspect == 0;
        /* A failure with several buffers does not show that target 0's operation is at fault. */
        if (run->paper.target_count == 1)
            run->work->failed_routes[op] |= route_feature_bit(run->route);
    }
    if (current->draws++ == 0 || is_worse(&done, &current->worst)) {
        trial_release(&current->worst);
        current->worst = done;
        current->worst_route = run->route;
    } else {
        trial_release(&done);
    }
    if (run->work->on_draw)
        run->work->on_draw(current);
}

void runner_record(runner *run, const slb_state *state, GLuint program)
{
    trial done = trial_run_fairly(&run->paper, run->tracker, state, program);
    slb_loss loss;
    /* slblend has promised nothing of a program that it reports as too long for the GPU. */
    if (done.result & SLB_LOST_PROGRAM &&
        slb_tracker_explain(run->tracker, state, SLB_LOST_PROGRAM, &loss)) {
        run->current->unjudged++;
        snprintf(run->current->excuse, sizeof run->current->excuse, "%s", loss.reason);
        trial_release(&done);
    } else {
        tally(run, done);
    }
}

void runner_record_problem(runner *run, const slb_state *state, const char *problem)
{
    trial failed = {.state = *state, .allowed = bound_of(state, 0, ARITHMETIC_EXACT).error};
    snprintf(failed.problem, sizeof failed.problem, "%.190s", problem);
    tally(run, failed);
}

bool runner_claims(const runner *run, const slb_state *state)
{
    const slb_plan plan = slb_tracker_plan(run->tracker, state);
    return !(plan.result & SLB_LOST_ANY) && plan.route == run->route;
}

bool runner_draw(runner *run, const slb_state *state)
{
    if (!runner_claims(run, state))
        return false;
    canvas_reset(&run->paper, run->tracker);
    runner_record(run, state, 0);
    return true;
}
