/* The records that a batch draws with. Each is found when it is first needed. */
#ifndef SLBI_BATCH_RECORDS_H
#define SLBI_BATCH_RECORDS_H

#include "common/draw/batch.h"

/* Start with the first two members, and zero for the rest. */
typedef struct slbi_batch_records {
    slb_tracker *tracker;
    const slbi_batch *batch;
    slbi_framebuffer framebuffer;
    bool has_framebuffer;
    /* No program may be linked during a batch, so these records stay valid until it ends. */
    struct {
        unsigned name;
        bool is_whole; /* if false, the record has only what an ordinary draw needs */
        slbi_program record;
    } programs[4];
    unsigned programs_asked;
} slbi_batch_records;

const slbi_framebuffer *slbi_batch_framebuffer(slbi_batch_records *records);

/* The callback may change the surroundings, so they are found anew for each step. */
slbi_surroundings slbi_batch_surroundings(slbi_batch_records *records, unsigned needs);

/* Returns the program's record, valid until the next call, or NULL on an offline tracker. */
const slbi_program *slbi_batch_program(slbi_batch_records *records, unsigned name,
                                       bool is_ordinary);

#endif
