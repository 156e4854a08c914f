/* A framebuffer's colour buffers: as much of them as decides routes and losses. */
#ifndef SLBI_BUFFERS_H
#define SLBI_BUFFERS_H

#include "common/state/format.h"
#include "common/state/targets.h"

typedef struct slbi_buffers {
    slbi_format formats[SLB_MAX_TARGETS]; /* as blending sees them */
    uint8_t count;                        /* 0 until it is known */
    /*
     * Sets of draw buffers. `absent` ones store nothing, and `logicless` ones have a float, signed
     * normalised or sRGB format, on which glLogicOp is not used.
     */
    slbi_targets absent, integers, float32s, logicless;
    uint8_t views; /* 0 without multiview */
    bool multisampled;
    bool resolves_itself; /* by multisampled_render_to_texture */
    bool is_layered;
    bool is_flipped;
    bool has_second_attachment; /* whether or not it is drawn to */
    bool is_front_and_back;     /* the draw buffer is GL_FRONT_AND_BACK */
    bool is_doubled;            /* one draw buffer names two buffers of a window */
} slbi_buffers;

/* Notes that these draw buffers have this format. */
static inline void slbi_buffers_set_format(slbi_buffers *buffers, slbi_targets targets,
                                           slbi_format format)
{
    const bool is_integer = format.encoding == SLBI_INTEGER;
    const slbi_targets others = (slbi_targets)~targets;
    for (unsigned target = 0; target < SLB_MAX_TARGETS; target++)
        if (slbi_targets_have(targets, target))
            buffers->formats[target] = format;
    buffers->integers &= others;
    buffers->logicless &= others;
    buffers->float32s &= others;
    if (is_integer)
        buffers->integers |= targets;
    else if (format.encoding != SLBI_UNORM)
        buffers->logicless |= targets;
    if (format.encoding == SLBI_FLOAT && format.bits[0] == 32)
        buffers->float32s |= targets;
}

/* Returns a single-sampled framebuffer whose buffers all have one format. */
static inline slbi_buffers slbi_buffers_of(unsigned count, slb_format format)
{
    slbi_buffers buffers = {.count = (uint8_t)count};
    slbi_buffers_set_format(&buffers, UINT8_MAX, slbi_formats[format]);
    return buffers;
}

#endif
