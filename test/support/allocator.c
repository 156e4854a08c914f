/* The linker sends the project's allocations here, under names of its own choosing. */
#include "test/support/support.h"

void *real_malloc(size_t size) __asm__("__real_malloc");
void *real_calloc(size_t count, size_t size) __asm__("__real_calloc");
void *real_realloc(void *memory, size_t size) __asm__("__real_realloc");
void *watched_malloc(size_t size) __asm__("__wrap_malloc");
void *watched_calloc(size_t count, size_t size) __asm__("__wrap_calloc");
void *watched_realloc(void *memory, size_t size) __asm__("__wrap_realloc");

static bool watching;
static size_t failing;
static allocations seen;

void watch_allocations(size_t fail_at)
{
    watching = true;
    failing = fail_at;
    seen = (allocations){0};
}

allocations stop_watching_allocations(void)
{
    watching = false;
    return seen;
}

static bool may_allocate(size_t size)
{
    if (!watching)
        return true;
    seen.bytes += size;
    return ++seen.count != failing;
}

void *watched_malloc(size_t size)
{
    return may_allocate(size) ? real_malloc(size) : NULL;
}

void *watched_calloc(size_t count, size_t size)
{
    return may_allocate(count * size) ? real_calloc(count, size) : NULL;
}

void *watched_realloc(void *memory, size_t size)
{
    return may_allocate(size) ? real_realloc(memory, size) : NULL;
}
