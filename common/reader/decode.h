#ifndef SLBI_DECODE_H
#define SLBI_DECODE_H

#include "common/base/span.h"

/*
 * Makes `text` valid UTF-8 with no byte-order mark. Where that takes a copy, `*copy` receives it
 * for the caller to free; otherwise NULL.
 */
bool slbi_decode(slbi_span *text, char **copy, slb_error *error);

#endif
