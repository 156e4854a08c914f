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

    /* A summary of the programs that the tracker has wrapped, read or drawn with. */
    bool knows_wrapped;
    bool several_need_sync; /* some program needs a copy or barrier with several draw buffers */
    uint64_t synced_ops;    /* the operations for which some program needs either with one buffer */
} slbi_knowledge;

/*
 * Whether the caller is trusted and has had the framebuffer read, so that draws need not ask GL
 * about the framebuffer or the surroundings.
 */
bool slbi_is_told(const slb_tracker *tracker);

/* Returns the framebuffer's record. An offline tracker returns the one that was described to it. */
slbi_framebuffer slbi_find_framebuffer(const slb_tracker *tracker);
slbi_surroundings slbi_find_surroundings(const slb_tracker *tracker,
                                         const slbi_framebuffer *framebuffer, unsigned needs);

/*
 * Returns the record that slb_tracker_read_program kept for a trusted caller, or NULL if GL must be
 * asked.
 */
const slbi_program *slbi_told_program(const slb_tracker *tracker, unsigned name);

/* Notes a program that has been wrapped, read or drawn with. */
void slbi_note_program(slb_tracker *tracker, const slbi_recipe *recipe);

#endif
