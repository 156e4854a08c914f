/* What blending needs to know of a colour buffer's format. */
#ifndef SLBI_FORMAT_H
#define SLBI_FORMAT_H

#include "common/base/base.h"

enum {
    SLBI_FORMAT_COUNT = SLB_FORMAT_RGBA32F + 1
};

typedef enum slbi_encoding {
    SLBI_UNORM, /* a whole number over its maximum: what logical operations are defined on */
    SLBI_SRGB,
    SLBI_SNORM,
    SLBI_FLOAT,
    SLBI_INTEGER
} slbi_encoding;

typedef struct slbi_format {
    uint8_t bits[4];
    slbi_encoding encoding;
} slbi_format;

/* The formats that have an slb_format. A framebuffer may have many others. */
SLBI_EXTERN const slbi_format slbi_formats[SLBI_FORMAT_COUNT];

static inline bool slbi_format_equal(slbi_format a, slbi_format b)
{
    return a.encoding == b.encoding && a.bits[0] == b.bits[0] && a.bits[1] == b.bits[1] &&
           a.bits[2] == b.bits[2] && a.bits[3] == b.bits[3];
}

static inline bool slbi_format_has_alpha(slbi_format format)
{
    return format.bits[3] > 0;
}

/* The bits of its widest channel. */
static inline unsigned slbi_format_depth(slbi_format format)
{
    unsigned depth = 0;
    for (unsigned channel = 0; channel < 4; channel++)
        depth = format.bits[channel] > depth ? format.bits[channel] : depth;
    return depth;
}

/* The stored value that means 1.0 in SLBI_UNORM. A missing channel counts as one bit. */
static inline unsigned slbi_format_maximum(slbi_format format, unsigned channel)
{
    const unsigned bits = format.bits[channel];
    return bits > 0 ? UINT32_MAX >> (32 - bits) : 1;
}

#endif
