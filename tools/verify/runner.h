/* Makes a group's draws on one route, and keeps their tally. */
#ifndef TOOLS_RUNNER_H
#define TOOLS_RUNNER_H

#include "tools/verify/suite.h"

typedef struct runner {
    suite *work;
    group *current;
    canvas paper;
    slb_tracker *tracker;
    slb_route route;  /* the one under test; SLB_ROUTE_BLEND when none is forced */
    GLuint shared[4]; /* programs of many operations; 0 until they are made */
} runner;

/*
 * Returns whether the route under test claims to draw the state without loss. A device is not
 * judged on states that it does not claim.
 */
bool runner_claims(const runner *run, const slb_state *state);

/* Draws over a fresh destination with the state's own program, if the route claims the state. */
bool runner_draw(runner *run, const slb_state *state);

/* Draws over the current pixels, and tallies the result. A `program` of 0 means the state's own. */
void runner_record(runner *run, const slb_state *state, GLuint program);

/* Counts a draw that could not be made as a failure. */
void runner_record_problem(runner *run, const slb_state *state, const char *problem);

#endif
