#include "tools/io/memory.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

void *checked(void *allocated)
{
    if (allocated)
        return allocated;
    fputs("slblend: error: out of memory [out-of-memory]\n", stderr);
    exit(EXIT_FAILURE);
}

void *allocate(size_t size)
{
    return checked(calloc(1, size > 0 ? size : 1));
}

char *format_text(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = NULL;
    const int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    return checked(length < 0 ? NULL : text);
}

void *grow(void *items, size_t count, size_t item_size)
{
    const int is_power_of_two = (count & (count - 1)) == 0;
    return is_power_of_two ? checked(realloc(items, (count > 0 ? 2 * count : 1) * item_size))
                           : items;
}
