#ifndef SLBI_QUIRK_TEXT_H
#define SLBI_QUIRK_TEXT_H

#include "common/caps/quirks.h"

/* The members of a set of quirk rows, from 0; NULL past the last. */
const slb_quirk *slbi_quirk_in(uint32_t rows, size_t index);

#endif
