#include "common/base/base.h"

#include <stdarg.h>
#include <stdio.h>

const char *slb_version(void)
{
    return SLB_VERSION;
}

bool slbi_fail(slb_error *error, slb_code code, slb_place place, const char *format, ...)
{
    if (!error)
        return false;
    error->code = code;
    error->line = place.line;
    error->column = place.column;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    return false;
}

bool slbi_fail_memory(slb_error *error)
{
    return slbi_fail(error, SLB_ERROR_OUT_OF_MEMORY, SLBI_NOWHERE, "out of memory");
}

bool slbi_is_zeroed(const void *memory, size_t size)
{
    const unsigned char *bytes = memory;
    unsigned seen = 0;
    for (size_t i = 0; i < size; i++)
        seen |= bytes[i];
    return seen == 0;
}
