/*
 * The characters of GBK and Shift-JIS, from the C library's iconv. Where that lacks them, names
 * come out as U+FFFD, but the ideographic space is still known, so states are the same.
 */
#ifndef SLBI_DOUBLE_BYTE_H
#define SLBI_DOUBLE_BYTE_H

#include "common/reader/encoding.h"

typedef struct slbi_double_byte_table slbi_double_byte_table;

/* Returns NULL when out of memory. Closing accepts NULL. */
slbi_double_byte_table *slbi_double_byte_open(slbi_encoding encoding);
void slbi_double_byte_close(slbi_double_byte_table *table);

uint32_t slbi_double_byte_decode(slbi_double_byte_table *table, unsigned lead, unsigned trail);

#endif
