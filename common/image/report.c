#include "common/image/report.h"

#include "common/tracker/send.h"

/*
 * A listener explains a bit by the event's state, so the verdict is stored under that state's key.
 */
static void tell_listener(slb_tracker *tracker, const slbi_image_report *report)
{
    const slb_state *state = &report->states[SLBI_LOSS_IMAGE];
    tracker->drawer->verdict = report->verdict;
    tracker->drawer->verdict.result = SLB_LOST_IMAGE;
    tracker->drawer->verdict_key = state->internal.key | SLBI_KEY_NONE;
    slbi_report_result(tracker, state, SLB_LOST_IMAGE);
}

slb_result slbi_report_no_studio(slb_tracker *tracker, slbi_obstacle obstacle)
{
    static const slbi_image_report without_functions = {
        .verdict = {SLB_LOST_IMAGE,
                    .causes[SLBI_LOSS_IMAGE].reason.obstacle = SLBI_OBSTACLE_NO_FUNCTIONS}};
    static const slbi_image_report without_memory = {
        .verdict = {SLB_LOST_IMAGE,
                    .causes[SLBI_LOSS_IMAGE].reason.obstacle = SLBI_OBSTACLE_NO_HEAP}};
    tracker->drawer->images.report =
        obstacle == SLBI_OBSTACLE_NO_HEAP ? &without_memory : &without_functions;
    tell_listener(tracker, tracker->drawer->images.report);
    return SLB_LOST_IMAGE;
}

void slbi_report_begin(slb_tracker *tracker)
{
    slbi_image_report *report = &tracker->drawer->images.studio->report;
    report->verdict.result = 0;
    tracker->drawer->images.report = report;
}

void slbi_report_left_out(slb_tracker *tracker, size_t index, slbi_obstacle obstacle)
{
    slbi_image_report *report = &tracker->drawer->images.studio->report;
    if (report->verdict.result & SLB_LOST_IMAGE)
        return;
    slbi_verdict_add(&report->verdict, SLBI_LOSS_IMAGE,
                     (slbi_cause){.reason = slbi_because(obstacle), .target = (unsigned)index});
    tell_listener(tracker, report);
}

static void add(slbi_image_report *report, const slbi_verdict *verdict, const slb_state *state)
{
    for (slbi_loss loss = 0; loss < SLBI_LOSS_COUNT; loss++) {
        if (!(verdict->result & ~report->verdict.result & slbi_loss_bit(loss)))
            continue;
        slbi_verdict_add(&report->verdict, loss, verdict->causes[loss]);
        report->states[loss] = *state;
    }
}

void slbi_report_draw(slb_tracker *tracker, const slb_state *state)
{
    slbi_drawer *drawer = tracker->drawer;
    slbi_image_report *report = &drawer->images.studio->report;
    if (drawer->verdict_key == (state->internal.key | SLBI_KEY_NONE))
        add(report, &drawer->verdict, state);
    /* slb_apply keeps no causes for an ordinary state's bits, so the state is lowered again. */
    if (tracker->is_ordinary && tracker->result & ~report->verdict.result) {
        slbi_lowered lowered;
        slbi_lower(&lowered, &tracker->setting, state);
        add(report, &lowered.verdict, state);
    }
}
