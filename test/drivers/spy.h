/* A loader that passes the driver's functions on, watches some, and can make one fail. */
#ifndef TEST_SPY_H
#define TEST_SPY_H

#include <stdbool.h>

typedef struct spy_record {
    unsigned queries, reads, draws;
    long largest_texture; /* in pixels */
    int last_internal_format;
    bool watches_skip;
    int skipped_rows; /* of the last upload, which would then read past the caller's memory */
    bool fails_next_allocation;
    bool denies_arm_fetch_with_several;
} spy_record;

extern spy_record spy;

void *spy_get_proc(const char *name);

#endif
