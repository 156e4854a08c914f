#include "common/reader/double_byte.h"

#include <stdlib.h>

/* Elsewhere iconv may be missing, or a library of its own. */
#if defined(__linux__) && !defined(__ANDROID__) && !defined(__UCLIBC__)
#define HAVE_ICONV
#include <iconv.h>
#endif

struct slbi_double_byte_table {
#ifdef HAVE_ICONV
    iconv_t converter;
    bool has_converter;
#endif
    /* Filled as characters are met, since a call of iconv is slow. */
    uint16_t characters[0x80][0x100];
};

slbi_double_byte_table *slbi_double_byte_open(slbi_encoding encoding)
{
    slbi_double_byte_table *table = calloc(1, sizeof *table);
    if (!table)
        return NULL;
    const unsigned space = encoding == SLBI_GBK ? 0xA1A1 : 0x8140;
    table->characters[space >> 8 & 0x7F][space & 0xFF] = 0x3000;
#ifdef HAVE_ICONV
    table->converter = iconv_open("UTF-16BE", encoding == SLBI_GBK ? "GBK" : "CP932");
    table->has_converter = (intptr_t)table->converter != -1;
#endif
    return table;
}

void slbi_double_byte_close(slbi_double_byte_table *table)
{
#ifdef HAVE_ICONV
    if (table && table->has_converter)
        iconv_close(table->converter);
#endif
    free(table);
}

uint32_t slbi_double_byte_decode(slbi_double_byte_table *table, unsigned lead, unsigned trail)
{
    uint16_t *character = &table->characters[lead & 0x7F][trail];
    if (*character != 0)
        return *character;
    *character = 0xFFFD;
#ifdef HAVE_ICONV
    char pair[2] = {(char)lead, (char)trail};
    unsigned char unit[2] = {0};
    char *in = pair;
    char *out = (char *)unit;
    size_t in_left = sizeof pair;
    size_t out_left = sizeof unit;
    if (table->has_converter && iconv(table->converter, &in, &in_left, &out, &out_left) == 0)
        *character = (uint16_t)(unit[0] << 8 | unit[1]);
#endif
    return *character;
}
