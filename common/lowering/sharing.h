/* Fits the lanes to a device whose blender cannot treat each target by itself. */
#ifndef SLBI_SHARING_H
#define SLBI_SHARING_H

#include "common/lowering/lower.h"

/*
 * Returns the judged buffers. When emulating with several, it leaves out those that have no
 * attachment, or that the program is known not to write.
 */
slbi_targets slbi_present_buffers(const slbi_setting *setting);

/*
 * Moves a target's blending into the shader if it conflicts with the other targets' and the setting
 * allows that. Any remaining conflict is reported as lost. The first `count` lanes must be filled
 * in.
 */
void slbi_share_blender(slbi_lowered *lowered, const slbi_setting *setting, const slb_state *state,
                        unsigned count);

#endif
