/* Fits the lanes to a device whose blender cannot treat each target by itself. */
#ifndef SLBI_SHARING_H
#define SLBI_SHARING_H

#include "common/lowering/lower.h"

/* The judged buffers that store something, and that the program writes. */
slbi_targets slbi_present_buffers(const slbi_setting *setting);

/*
 * Moves to the shader the targets that the blender cannot serve beside the others, where the
 * setting allows that. What still differs is reported as lost. `count` lanes are filled in.
 */
void slbi_share_blender(slbi_lowered *lowered, const slbi_setting *setting, const slb_state *state,
                        unsigned count);

#endif
