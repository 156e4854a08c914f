/*
 * Where a draw's records come from. GL reuses names, and objects change behind them, so a record is
 * asked for anew unless the caller has promised to tell of every change.
 */
#ifndef SLBI_KNOWLEDGE_H
#define SLBI_KNOWLEDGE_H

#include "common/draw/program_table.h"
#include "common/draw/surroundings.h"

typedef enum slbi_description {
    SLBI_UNDESCRIBED,
    SLBI_DESCRIBED, /* by the caller, who may be wrong */
    SLBI_READ
} slbi_description;

/* What slb_tracker_read_framebuffer found. Only a trusting tracker reads the surroundings. */
typedef struct slbi_reading {
    slbi_framebuffer framebuffer;
    slbi_surroundings around;
} slbi_reading;

typedef struct slbi_knowledge {
    bool trusts_caller;
    slbi_description description;
    slbi_reading read;
    slbi_program_table programs;

    /* What the programs that it has wrapped, read or drawn with mean for later plans and draws. */
    bool knows_wrapped;
    bool several_need_sync; /* one copies, or needs a barrier, where there are several buffers */
    uint64_t synced_ops;    /* the operations for which one does so with a single buffer */
} slbi_knowledge;

/* Whether the framebuffer and its surroundings are taken as they were read. */
bool slbi_is_told(const slb_tracker *tracker);

/* An offline tracker has the framebuffer that was described. */
slbi_framebuffer slbi_find_framebuffer(const slb_tracker *tracker);
slbi_surroundings slbi_find_surroundings(const slb_tracker *tracker,
                                         const slbi_framebuffer *framebuffer, unsigned needs);

/* The record that a trusted caller has had read; NULL if the program must be asked for. */
const slbi_program *slbi_told_program(const slb_tracker *tracker, unsigned name);

/* Notes a program that has been wrapped, read or drawn with. */
void slbi_note_program(slb_tracker *tracker, const slbi_recipe *recipe);

#endif
