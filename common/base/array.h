#ifndef SLBI_ARRAY_H
#define SLBI_ARRAY_H

#include "common/base/base.h"

/*
 * Returns `items` with room for one more than `count`, or NULL with `items` untouched. Capacity is
 * the next power of two, so it needs no storing.
 */
void *slbi_array_grow(void *items, size_t count, size_t item_size);

typedef uint64_t slbi_key_of(const void *item);

/* Finds where the key is, or belongs, among items that are sorted by their keys. */
size_t slbi_array_place(const void *items, size_t count, size_t item_size, slbi_key_of *key_of,
                        uint64_t key);

#endif
