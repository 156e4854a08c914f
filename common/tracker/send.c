#include "common/tracker/send.h"

void slbi_report_result(const slb_tracker *tracker, const slb_state *state, slb_result result)
{
    for (slb_result left = tracker->listener ? result : 0; left != 0; left &= left - 1) {
        const slb_event event = {
            .types = "", .bit = left & (0 - left), .state = state, .tracker = tracker};
        tracker->listener(tracker->listener_user, &event);
    }
}

slb_result slbi_report_lost(const slb_tracker *tracker, const slb_state *state)
{
    slbi_report_result(tracker, state, SLB_LOST_DESTINATION);
    return SLB_LOST_DESTINATION;
}
