/* Reads blend state back from GL, for snapshots and audits. slb_apply never does. */
#ifndef SLBI_READBACK_H
#define SLBI_READBACK_H

#include "common/tracker/tracker.h"

/*
 * Returns how many targets GL can report this field for, or 0 if the field cannot be read at all.
 */
unsigned slbi_readable_targets(const slb_tracker *tracker, slbi_field field);

slbi_raw slbi_read_field(const slb_tracker *tracker, slbi_field field, unsigned target);

#endif
