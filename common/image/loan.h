/*
 * Images borrow the tracker, with a setting of their own. Afterwards it is as it was, and so is
 * GL's blend state: images change nothing that the caller's plans, programs or next draw depend on.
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
