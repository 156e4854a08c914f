/* Sets the uniforms of a wrapped program. They belong to all contexts, so nothing is cached. */
#ifndef SLBI_UNIFORMS_H
#define SLBI_UNIFORMS_H

#include "common/draw/program.h"
#include "common/draw/surroundings.h"

/* Even an unused sampler fails a draw if its unit is another kind of sampler's too. */
void slbi_feed_samplers(const slb_tracker *tracker, const slbi_program *program);

/* Makes the program leave its outputs alone, which a fixed one cannot. */
void slbi_feed_nothing(const slb_tracker *tracker, const slbi_program *program);

/* Makes it do what was lowered for it, with the latest copies. */
void slbi_feed(const slb_tracker *tracker, const slbi_program *program, const slbi_lowered *lowered,
               const slbi_surroundings *around);

#endif
