#include "common/base/array.h"

#include <stdlib.h>

void *slbi_array_grow(void *items, size_t count, size_t item_size)
{
    const size_t first_capacity = 8;
    const bool full = count == 0 || (count >= first_capacity && (count & (count - 1)) == 0);
    if (!full)
        return items;
    const size_t capacity = count == 0 ? first_capacity : count * 2;
    return capacity > SIZE_MAX / item_size ? NULL : realloc(items, capacity * item_size);
}

size_t slbi_array_place(const void *items, size_t count, size_t item_size, slbi_key_of *key_of,
                        uint64_t key)
{
    size_t low = 0;
    for (size_t high = count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (key_of((const char *)items + middle * item_size) < key)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
