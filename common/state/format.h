/* What blending, and a copy of the destination, need to know of each framebuffer format. */
#ifndef SLBI_FORMAT_H
#define SLBI_FORMAT_H

#include "common/base/base.h"

enum {
    SLBI_FORMAT_COUNT = SLB_FORMAT_RGBA32F + 1
};

typedef struct slbi_format_info {
    uint8_t bits[4];
    bool is_float;
    bool is_srgb;
    /* glTexImage2D's arguments for a texture of this format. */
    uint16_t sized, unsized, type;
} slbi_format_info;

SLBI_EXTERN const slbi_format_info slbi_formats[SLBI_FORMAT_COUNT];

static inline bool slbi_format_has_alpha(slb_format format)
{
    return slbi_formats[format].bits[3] > 0;
}

/* Whether a channel is a whole number over its maximum: what logical operations are defined on. */
static inline bool slbi_format_is_linear_fixed(slb_format format)
{
    return !slbi_formats[format].is_float && !slbi_formats[format].is_srgb;
}

/* The stored value that means 1.0 in such a format. A missing channel counts as one bit. */
static inline unsigned slbi_format_maximum(slb_format format, unsigned channel)
{
    const unsigned bits = slbi_formats[format].bits[channel];
    return bits > 0 ? (1U << bits) - 1 : 1;
}

#endif
