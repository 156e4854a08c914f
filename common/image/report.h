/* Keeps the cause of each result bit of slb_draw_images, for slb_tracker_explain. */
#ifndef SLBI_IMAGE_REPORT_H
#define SLBI_IMAGE_REPORT_H

#include "common/image/studio.h"

/* Reports a call that fails before it has a studio. The obstacle is NO_FUNCTIONS or NO_HEAP. */
slb_result slbi_report_no_studio(slb_tracker *tracker, slbi_obstacle obstacle);

/* Begins the studio's report of a call. */
void slbi_report_begin(slb_tracker *tracker);
void slbi_report_left_out(slb_tracker *tracker, size_t index, slbi_obstacle obstacle);
/* Adds the bits of the latest draw to the report. Call it after each draw has been prepared. */
void slbi_report_draw(slb_tracker *tracker, const slb_state *state);

#endif
