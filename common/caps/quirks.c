#include "common/caps/quirks.h"

#include <string.h>

enum condition {
    ALWAYS = 0,
    NOT_MESA = 1, /* Mesa's drivers for the same chips share no code with the vendor's */
    NOT_COHERENT = 2,
    ONLY_DODGE_AND_BURN = 4,
    ONLY_ES2 = 8,
    ONLY_WITHOUT_ALPHA = 16
};

/* The words of each row are linked only into programs that print them. */
#define MATCHER(driver, reason, source, features, vendor, marker, least, most, condition)          \
    {SLBI_DOUBT_##features, least, most, condition, vendor, marker},

static const struct row {
    uint16_t features, least, most;
    uint8_t condition;
    char vendor[9], marker[10];
} rows[] = {SLBI_QUIRKS(MATCHER)};

_Static_assert(SLBI_COUNT(rows) < 32, "a set of rows is one word");

static bool has_marker(const char *text, const struct row *row)
{
    const char *at = strstr(slbi_span_of(text).start, row->marker);
    if (!at)
        return false;
    at += strlen(row->marker);
    at += strcspn(at, "0123456789");
    const unsigned number = slbi_read_unsigned(&at);
    return number >= row->least && (number <= row->most || row->most == 0);
}

uint32_t slbi_quirks_match(const slb_caps *caps, const slb_facts *facts)
{
    const bool coherent =
        slbi_has(caps, SLB_FEATURE_COHERENT_KHR) || slbi_has(caps, SLB_FEATURE_COHERENT_NV);
    const unsigned unmet = (caps->is_mesa ? NOT_MESA : 0U) | (coherent ? NOT_COHERENT : 0U) |
                           (caps->version > 20 ? ONLY_ES2 : 0U);
    uint32_t present = 0;
    for (unsigned feature = 0; feature < SLBI_PUBLIC_FEATURE_COUNT; feature++)
        present |= (uint32_t)caps->present[feature] << feature;
    uint32_t matches = 0;
    for (size_t i = 0; i < SLBI_COUNT(rows); i++) {
        const struct row *row = &rows[i];
        const uint32_t concerned = row->features ? row->features : SLBI_DOUBT_ADVANCED;
        if (concerned & present && !(row->condition & unmet) &&
            slbi_span_starts(slbi_span_of(facts->vendor), row->vendor) &&
            (has_marker(facts->renderer, row) || has_marker(facts->version, row)))
            matches |= UINT32_C(1) << i;
    }
    return matches;
}

uint32_t slbi_quirks_doubting(const slb_caps *caps, slbi_feature feature, slb_op op, bool has_alpha)
{
    const bool dodge_or_burn = op == SLB_OP_COLOR_DODGE || op == SLB_OP_COLOR_BURN;
    const unsigned unmet =
        (dodge_or_burn ? 0U : ONLY_DODGE_AND_BURN) | (has_alpha ? ONLY_WITHOUT_ALPHA : 0U);
    uint32_t doubting = 0;
    for (size_t i = 0; feature < SLBI_PUBLIC_FEATURE_COUNT && caps->quirks >> i != 0; i++)
        if (rows[i].features >> feature & 1 && !(rows[i].condition & unmet))
            doubting |= UINT32_C(1) << i;
    return doubting & caps->quirks;
}
