/* What Mesa's drivers for real chips say of themselves. */
#ifndef TOOLS_CHIP_FACTS_H
#define TOOLS_CHIP_FACTS_H

#include <slblend.h>

typedef struct named_facts {
    const char *name;
    slb_facts facts;
} named_facts;

/* Ends with a NULL name. `make chip-facts` writes it, and `make test-chips` checks it. */
extern const named_facts chip_facts[];

#endif
