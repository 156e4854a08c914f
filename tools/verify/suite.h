/* The groups of draws that `slblend verify` makes. */
#ifndef TOOLS_SUITE_H
#define TOOLS_SUITE_H

#include "tools/device/device.h"
#include "tools/verify/trial.h"

typedef struct group {
    const char *name;
    unsigned draws, failures;
    trial worst; /* a failure, if there is one */
    int side;    /* of its pictures */
    /* The features that the failures went through, and whether one went through none. */
    uint64_t suspects;
    bool has_unavoidable;
} group;

typedef struct suite {
    bool full;
    void *(*get_proc)(const char *name);
    void (*on_draw)(const group *current);
    group *groups; /* those that the device has */
    size_t group_count;
} suite;

/* Returns false if it could not run at all, having printed why. */
bool suite_run(suite *work, const device *target);
void suite_release(suite *work);

/*
 * A column for each suite, and in it a row for each group: expected, got, and their difference made
 * 32 times as bright.
 */
bool suites_write_png(const suite *suites, size_t count, const char *path, diagnostic *error);

#endif
