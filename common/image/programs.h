/* The programs of images, each made when it is first needed. */
#ifndef SLBI_IMAGE_PROGRAMS_H
#define SLBI_IMAGE_PROGRAMS_H

#include "common/draw/program.h"

typedef struct slbi_image_program {
    uint64_t key;        /* as in slb_plan */
    unsigned steps;      /* a sum of slbi_image_step */
    slbi_program record; /* a name of 0 marks a program that failed and is not tried again */
} slbi_image_program;

typedef struct slbi_image_programs {
    slbi_image_program *all;
    size_t count;
} slbi_image_programs;

/*
 * Finds or makes the program for the state on the tracker's framebuffer. The program samples its
 * image from `unit`. This may change the current program. Returns the obstacle if it fails.
 */
slbi_obstacle slbi_image_program_for(unsigned *name, slbi_image_programs *programs,
                                     slb_tracker *tracker, const slb_state *state, unsigned steps,
                                     unsigned unit);

/* Returns a program's record. `name` must have come from slbi_image_program_for. */
const slbi_program *slbi_image_program_named(const slbi_image_programs *programs, unsigned name);

void slbi_image_programs_delete(const slbi_image_programs *programs, const slb_tracker *tracker);

#endif
