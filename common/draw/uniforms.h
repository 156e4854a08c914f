/* Sets the uniforms of a wrapped program. Other contexts may change them, so no value is cached. */
#ifndef SLBI_UNIFORMS_H
#define SLBI_UNIFORMS_H

#include "common/draw/program.h"
#include "common/draw/surroundings.h"

/*
 * Points the copies' samplers at their units. Even an unused sampler makes a draw fail, if a
 * sampler of another type has the same unit.
 */
void slbi_feed_samplers(const slb_tracker *tracker, const slbi_program *program);

/* Tells the program to output its colours unchanged. A fixed program ignores this, and blends. */
void slbi_feed_nothing(const slb_tracker *tracker, const slbi_program *program);

/* Sets the uniforms that make the program draw the lowered state, with the latest copies. */
void slbi_feed(const slb_tracker *tracker, const slbi_program *program, const slbi_lowered *lowered,
               const slbi_surroundings *around);

#endif
