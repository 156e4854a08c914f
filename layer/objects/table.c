#include "layer/objects/table.h"

#include <stdlib.h>
#include <string.h>

#include "common/base/array.h"

static uint64_t key_of(const void *item)
{
    return ((const layer_entry *)item)->key;
}

static size_t place_of(const layer_table *table, uint64_t key)
{
    return slbi_array_place(table->entries, table->count, sizeof *table->entries, key_of, key);
}

void *layer_table_find(const layer_table *table, uint64_t key)
{
    const size_t place = place_of(table, key);
    return place < table->count && table->entries[place].key == key ? table->entries[place].value
                                                                    : NULL;
}

bool layer_table_add(layer_table *table, uint64_t key, void *value)
{
    layer_entry *entries = slbi_array_grow(table->entries, table->count, sizeof *entries);
    if (!entries)
        return false;
    table->entries = entries;
    const size_t place = place_of(table, key);
    memmove(&entries[place + 1], &entries[place], (table->count++ - place) * sizeof *entries);
    entries[place] = (layer_entry){key, value};
    return true;
}

void layer_table_remove(layer_table *table, uint64_t first, uint64_t last, layer_release *release)
{
    const size_t start = place_of(table, first);
    size_t end = start;
    for (; end < table->count && table->entries[end].key <= last; end++)
        release(table->entries[end].value);
    if (end > start)
        memmove(&table->entries[start], &table->entries[end],
                (table->count - end) * sizeof *table->entries);
    table->count -= end - start;
}

void layer_table_clear(layer_table *table, layer_release *release)
{
    layer_table_remove(table, 0, UINT64_MAX, release);
    free(table->entries);
    table->entries = NULL;
}
