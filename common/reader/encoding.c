#include "common/reader/encoding.h"

#include <string.h>

static bool within(unsigned byte, unsigned first, unsigned last)
{
    return byte >= first && byte <= last;
}

static unsigned byte_at(slbi_span text, size_t index)
{
    return index < text.length ? (unsigned char)text.start[index] : 0;
}

static size_t next_high_byte(slbi_span text, size_t index)
{
    for (uint64_t words[4]; index + sizeof words <= text.length; index += sizeof words) {
        memcpy(words, text.start + index, sizeof words);
        if ((words[0] | words[1] | words[2] | words[3]) & UINT64_C(0x8080808080808080))
            break;
    }
    while (index < text.length && byte_at(text, index) < 0x80)
        index++;
    return index;
}

bool slbi_is_double_byte(slbi_encoding encoding, unsigned lead, unsigned trail)
{
    if (trail < 0x40 || trail == 0x7F)
        return false;
    if (encoding == SLBI_GBK)
        return within(lead, 0x81, 0xFE) && trail <= 0xFE;
    return encoding == SLBI_SHIFT_JIS && (within(lead, 0x81, 0x9F) || within(lead, 0xE0, 0xFC)) &&
           trail <= 0xFC;
}

/*
 * Code pages carry no mark, so each is scored by how much the bytes look like everyday text in it.
 * Each of these rates the character at `*index` and moves past it.
 */
enum {
    IMPOSSIBLE = -8
};

static int rate_gbk(slbi_span text, size_t *index)
{
    const unsigned lead = byte_at(text, (*index)++);
    const unsigned trail = byte_at(text, *index);
    if (!slbi_is_double_byte(SLBI_GBK, lead, trail))
        return IMPOSSIBLE;
    ++*index;
    const bool is_common = trail >= 0xA1 && (within(lead, 0xA1, 0xA5) || within(lead, 0xB0, 0xD7));
    return is_common ? 5 : 0;
}

static int rate_shift_jis(slbi_span text, size_t *index)
{
    const unsigned lead = byte_at(text, (*index)++);
    if (within(lead, 0xA1, 0xDF)) /* half-width kana */
        return 0;
    if (!slbi_is_double_byte(SLBI_SHIFT_JIS, lead, byte_at(text, *index)))
        return IMPOSSIBLE;
    ++*index;
    return lead <= 0x98 ? 5 : 0;
}

static int rate_windows_1252(slbi_span text, size_t *index)
{
    const unsigned before = *index > 0 ? byte_at(text, *index - 1) : 0;
    const unsigned byte = byte_at(text, (*index)++);
    const unsigned after = byte_at(text, *index);
    if (byte == 0x81 || byte == 0x8D || byte == 0x8F || byte == 0x90 || byte == 0x9D)
        return IMPOSSIBLE;
    if (before < 0x80 && after < 0x80)
        return 6;
    const bool in_word = slbi_is_letter((char)before) || slbi_is_letter((char)after);
    return byte == 0xA0 || (byte >= 0xC0 && in_word) ? 2 : 0;
}

static slbi_encoding guess_code_page(slbi_span text)
{
    static const struct {
        slbi_encoding encoding;
        int (*rate)(slbi_span text, size_t *index);
    } pages[] = {
        {SLBI_WINDOWS_1252, rate_windows_1252},
        {SLBI_GBK, rate_gbk},
        {SLBI_SHIFT_JIS, rate_shift_jis},
    };
    const size_t enough_bytes = 65536;
    slbi_encoding best = SLBI_WINDOWS_1252;
    int32_t best_score = INT32_MIN;
    for (size_t page = 0; page < SLBI_COUNT(pages); page++) {
        int32_t score = 0;
        size_t rated = 0;
        for (size_t index = next_high_byte(text, 0); index < text.length && rated < enough_bytes;
             index = next_high_byte(text, index)) {
            const size_t start = index;
            score += pages[page].rate(text, &index);
            rated += index - start;
        }
        if (score > best_score) {
            best_score = score;
            best = pages[page].encoding;
        }
    }
    return best;
}

/* ShaderLab is mostly ASCII, so UTF-16 has a zero in every other byte. */
static bool looks_like_utf16(slbi_span text, slbi_encoding *order)
{
    if (!memchr(text.start, 0, text.length < 512 ? text.length : 512))
        return false;
    const size_t length = text.length < 65536 ? text.length : 65536;
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < length; i++)
        zeros[i % 2] += text.start[i] == 0;
    *order = zeros[1] > zeros[0] ? SLBI_UTF16_LE : SLBI_UTF16_BE;
    return (zeros[1] > zeros[0] ? zeros[1] - zeros[0] : zeros[0] - zeros[1]) > 1 + length / 32;
}

static bool take_mark(slbi_span *text, const char *mark)
{
    if (!slbi_span_starts(*text, mark))
        return false;
    *text = slbi_span_between(text->start + strlen(mark), text->start + text->length);
    return true;
}

slbi_encoding slbi_encoding_detect(slbi_span *text)
{
    if (take_mark(text, "\xFF\xFE"))
        return SLBI_UTF16_LE;
    if (take_mark(text, "\xFE\xFF"))
        return SLBI_UTF16_BE;
    const bool marked = take_mark(text, "\xEF\xBB\xBF");
    slbi_encoding order;
    if (!marked && looks_like_utf16(*text, &order))
        return order;

    size_t sound = 0;
    size_t stray = 0;
    for (size_t i = next_high_byte(*text, 0); i < text->length;) {
        uint32_t character;
        const size_t length =
            slbi_utf8_read(text->start + i, text->start + text->length, &character);
        sound += length;
        stray += length == 0;
        i += length > 0 ? length : 1;
        if (byte_at(*text, i) < 0x80)
            i = next_high_byte(*text, i);
    }
    if (stray == 0)
        return SLBI_UTF8;
    /* A few GBK pairs are valid UTF-8 by chance, so valid characters must be the clear majority. */
    return marked || sound >= 2 * stray ? SLBI_UTF8_DAMAGED : guess_code_page(*text);
}
