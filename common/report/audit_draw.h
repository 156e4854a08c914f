/* Compares what the tracker was told of the framebuffer and the program with what GL holds. */
#ifndef SLBI_AUDIT_DRAW_H
#define SLBI_AUDIT_DRAW_H

#include "common/tracker/tracker.h"

bool slbi_audit_draw(const slb_tracker *tracker, slb_error *error);

#endif
