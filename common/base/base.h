/* Small things that every part of the library uses. Names shared between files begin slbi_. */
#ifndef SLBI_BASE_H
#define SLBI_BASE_H

#include "slblend.h"

#define SLBI_COUNT(array) (sizeof(array) / sizeof((array)[0]))

#ifdef __GNUC__
#define SLBI_PRINTF(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))
#define SLBI_NOINLINE __attribute__((noinline))
#else
#define SLBI_PRINTF(format_index)
#define SLBI_NOINLINE
#endif

/* Lets position-independent code reach a table directly. */
#if defined(__GNUC__) && defined(__ELF__)
#define SLBI_EXTERN extern __attribute__((visibility("hidden")))
#else
#define SLBI_EXTERN extern
#endif

/* Forces inlining, for a function that is fast only once its constant arguments are folded in. */
#if defined(__GNUC__) && !defined(__OPTIMIZE_SIZE__)
#define SLBI_INLINE static inline __attribute__((always_inline))
#else
#define SLBI_INLINE static inline
#endif

/*
 * Gives a string an object of its own, so that the linker can drop it when it is unused. A file's
 * plain literals share one section, and are kept or dropped together.
 */
#define SLBI_OWN_TEXT(literal) ((const char[]){literal})

#define SLBI_NOWHERE ((slb_place){0, 0})

/* These return false, so that a caller can fail in one statement. */
bool slbi_fail(slb_error *error, slb_code code, slb_place place, const char *format, ...)
    SLBI_PRINTF(4);
bool slbi_fail_memory(slb_error *error);

bool slbi_is_zeroed(const void *memory, size_t size);

#endif
