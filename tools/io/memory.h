/* Allocation that ends the command with a message, and status 1, when memory runs out. */
#ifndef TOOLS_MEMORY_H
#define TOOLS_MEMORY_H

#include <stddef.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* Returns the pointer, or ends the command if it is NULL. */
void *checked(void *allocated);

/* Zeroed. */
void *allocate(size_t size);
char *format_text(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Returns `items` with room for one more than `count`. */
void *grow(void *items, size_t count, size_t item_size);

#endif
