/* Pointers, found by a number such as a GL name. All zero is an empty table. */
#ifndef LAYER_TABLE_H
#define LAYER_TABLE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct layer_entry {
    uint64_t key;
    void *value;
} layer_entry;

typedef struct layer_table {
    layer_entry *entries; /* sorted by key */
    size_t count;
} layer_table;

typedef void layer_release(void *value);

/* Returns NULL if the key is absent. */
void *layer_table_find(const layer_table *table, uint64_t key);
/* The key must be new. Returns false without memory. */
bool layer_table_add(layer_table *table, uint64_t key, void *value);
/* Removes the keys from `first` to `last`, and hands each one's value to `release`. */
void layer_table_remove(layer_table *table, uint64_t first, uint64_t last, layer_release *release);
void layer_table_clear(layer_table *table, layer_release *release);

#endif
