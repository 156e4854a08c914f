/* Swatches are the premultiplied colours that are blended. Every pair meets in one pixel. */
#ifndef TOOLS_SWATCHES_H
#define TOOLS_SWATCHES_H

#include <slblend.h>

typedef struct swatch {
    uint8_t rgba[4];
} swatch;

/* The first swatches are corner cases: 0, 1, and colour equal to alpha. The rest are scattered. */
swatch swatch_at(unsigned index);
slb_color swatch_color(unsigned index);

/* Returns a swatch with straight alpha, so its colour may exceed its alpha, even an alpha of 0. */
swatch swatch_straight_at(unsigned index);

slb_color swatch_to_color(swatch bytes);

#endif
