/* The groups of draws that `slblend verify` makes. */
#ifndef TOOLS_SUITE_H
#define TOOLS_SUITE_H

#include "tools/verify/trial.h"

typedef struct group {
    const char *name;
    unsigned rank; /* its place in a report, the same on every device */
    bool is_beyond_shaderlab;
    unsigned draws, failures;
    uint64_t ops, failed_ops;
    trial worst; /* a failure, if there is one. It has no pixels if nothing could be drawn */
    slb_route worst_route;
    /* The features that the failed draws used, and whether any failed draw used none. */
    uint64_t suspects;
    bool has_unavoidable;
    /* Draws that slblend itself reported as lost, which `draws` leaves out, and the last reason. */
    unsigned unjudged;
    char excuse[sizeof((slb_loss){0}).reason];
} group;

typedef struct suite {
    bool full;
    void *(*get_proc)(const char *name);
    void (*on_draw)(const group *current);
    const slb_facts *facts; /* of the current context */
    /* The rest is filled by suite_step. */
    unsigned steps_done;
    struct runner *run; /* of the route that is under way */
    diagnostic error;   /* why the suite could not run; its id is NULL if it could */
    bool has_16_bits;
    group *groups; /* those that the device has */
    size_t group_count;
    uint64_t failed_routes[64]; /* for each operation, as feature bits */
} suite;

/* Runs the next exercise, so that a page can show its progress. Returns false after the last. */
bool suite_step(suite *work);
unsigned suite_step_count(void);

/* Returns whether the facts are those of a GPU that computes in 16 bits, whatever it claims. */
bool suite_has_16_bits(const slb_facts *facts);

bool suite_passed(const suite *work);
void suite_release(suite *work);

#endif
