/* Tells a file's encoding from its bytes. */
#ifndef SLBI_ENCODING_H
#define SLBI_ENCODING_H

#include "common/base/span.h"

typedef enum slbi_encoding {
    SLBI_UTF8,
    SLBI_UTF8_DAMAGED, /* with stray bytes, as when text is pasted from another code page */
    SLBI_UTF16_LE,
    SLBI_UTF16_BE,
    SLBI_WINDOWS_1252,
    SLBI_GBK,
    SLBI_SHIFT_JIS
} slbi_encoding;

/* Also moves `text` past a byte-order mark. */
slbi_encoding slbi_encoding_detect(slbi_span *text);

/* Whether two bytes make one character in GBK or Shift-JIS. */
bool slbi_is_double_byte(slbi_encoding encoding, unsigned lead, unsigned trail);

#endif
