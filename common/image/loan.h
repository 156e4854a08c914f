/*
 * slb_draw_images borrows the tracker, and gives it another slbi_setting. Ending the loan restores
 * the tracker and GL's blend state, so the caller's plans, programs and next draw are unaffected.
 */
#ifndef SLBI_LOAN_H
#define SLBI_LOAN_H

#include "common/draw/drawer.h"

typedef struct slbi_loan {
    slb_tracker tracker;
    slbi_knowledge knowledge;
    slb_snapshot blend_state;
} slbi_loan;

void slbi_loan_begin(slbi_loan *loan, slb_tracker *tracker, const slbi_buffers *buffers);
void slbi_loan_end(const slbi_loan *loan, slb_tracker *tracker);

#endif
