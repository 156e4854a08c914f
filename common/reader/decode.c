/* Converts to UTF-8 once, so that the rest of the reader knows one encoding. */
#include "common/reader/decode.h"

#include <stdlib.h>
#include <string.h>

#include "common/reader/double_byte.h"

enum {
    REPLACEMENT = 0xFFFD,
    LONGEST_CHARACTER = 4
};

typedef struct decoder {
    slbi_encoding encoding;
    const unsigned char *at, *end;
    slbi_double_byte_table *table;
} decoder;

static uint32_t read_unit(decoder *in)
{
    const unsigned low = in->encoding == SLBI_UTF16_LE ? 0 : 1;
    const uint32_t unit = in->at[low] | (uint32_t)in->at[1 - low] << 8;
    in->at += 2;
    return unit;
}

static uint32_t read_utf16(decoder *in)
{
    if (in->end - in->at < 2) {
        in->at++;
        return ' ';
    }
    const uint32_t first = read_unit(in);
    if (first < 0xD800 || first > 0xDFFF)
        return first;
    if (first < 0xDC00 && in->end - in->at >= 2) {
        const uint32_t second = read_unit(in);
        if (second >= 0xDC00 && second <= 0xDFFF)
            return 0x10000 + ((first - 0xD800) << 10 | (second - 0xDC00));
        in->at -= 2;
    }
    return REPLACEMENT;
}

static uint32_t from_windows_1252(unsigned byte)
{
    static const uint16_t row_80_to_9f[32] = {
        0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178};
    return byte < 0xA0 ? row_80_to_9f[byte - 0x80] : byte;
}

static uint32_t read_character(decoder *in)
{
    if (in->encoding == SLBI_UTF16_LE || in->encoding == SLBI_UTF16_BE)
        return read_utf16(in);
    const unsigned lead = *in->at++;
    if (lead < 0x80)
        return lead;
    if (in->encoding == SLBI_UTF8_DAMAGED) {
        uint32_t character;
        const size_t length =
            slbi_utf8_read((const char *)in->at - 1, (const char *)in->end, &character);
        if (length > 0) {
            in->at += length - 1;
            return character;
        }
    } else if (in->at < in->end && slbi_is_double_byte(in->encoding, lead, *in->at)) {
        return slbi_double_byte_decode(in->table, lead, *in->at++);
    } else if (in->encoding == SLBI_SHIFT_JIS && lead >= 0xA1 && lead <= 0xDF) {
        return 0xFF61 + lead - 0xA1;
    }
    return from_windows_1252(lead);
}

static size_t write_utf8(char *out, uint32_t character)
{
    static const unsigned char leads[] = {[1] = 0x00, [2] = 0xC0, [3] = 0xE0, [4] = 0xF0};
    const size_t length = 1U + (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    for (size_t i = length - 1; i > 0; i--, character >>= 6)
        out[i] = (char)(0x80 | (character & 0x3F));
    out[0] = (char)(leads[length] | character);
    return length;
}

static char *convert(decoder *in, size_t *length)
{
    char *out = NULL;
    size_t capacity = 0;
    *length = 0;
    do {
        const size_t left = (size_t)(in->end - in->at);
        capacity = *length + left + left / 8 + 64;
        char *grown = realloc(out, capacity);
        if (!grown) {
            free(out);
            return NULL;
        }
        out = grown;
        while (in->at < in->end && *length + LONGEST_CHARACTER < capacity)
            *length += write_utf8(out + *length, read_character(in));
    } while (in->at < in->end);
    out[*length] = '\0';
    return out;
}

bool slbi_decode(slbi_span *text, char **copy, slb_error *error)
{
    *copy = NULL;
    if (text->length > SLB_MAX_TEXT_SIZE)
        return slbi_fail(error, SLB_ERROR_LIMIT, SLBI_NOWHERE,
                         "the text is larger than the limit of 64 MiB");
    if (!text->start)
        *text = slbi_span_of("");
    const slbi_encoding encoding = slbi_encoding_detect(text);
    if (encoding == SLBI_UTF8)
        return true;

    const unsigned char *bytes = (const unsigned char *)text->start;
    decoder in = {encoding, bytes, bytes + text->length, NULL};
    const bool needs_table = encoding == SLBI_GBK || encoding == SLBI_SHIFT_JIS;
    if (needs_table)
        in.table = slbi_double_byte_open(encoding);
    if (in.table || !needs_table)
        *copy = convert(&in, &text->length);
    slbi_double_byte_close(in.table);
    if (!*copy)
        return slbi_fail_memory(error);
    text->start = *copy;
    return true;
}

char *slb_text_decode(const char *bytes, size_t size, size_t *length, slb_error *error)
{
    slbi_span text = {bytes ? bytes : "", bytes ? size : 0};
    char *copy;
    if (!slbi_decode(&text, &copy, error))
        return NULL;
    if (!copy) {
        copy = malloc(text.length + 1);
        if (!copy) {
            slbi_fail_memory(error);
            return NULL;
        }
        memcpy(copy, text.start, text.length);
        copy[text.length] = '\0';
    }
    if (length)
        *length = text.length;
    return copy;
}
