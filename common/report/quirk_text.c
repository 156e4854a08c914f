#include "common/report/quirk_text.h"

#define DESCRIPTION(driver, reason, source, features, ...)                                         \
    {driver, reason, source, SLBI_DOUBT_##features},

const slb_quirk *slbi_quirk_in(uint32_t rows, size_t index)
{
    static const slb_quirk quirks[] = {SLBI_QUIRKS(DESCRIPTION)};
    for (size_t i = 0; i < SLBI_COUNT(quirks); i++)
        if (rows >> i & 1 && index-- == 0)
            return &quirks[i];
    return NULL;
}
