/* "Check this device": every operation, and then the exercises of `slblend verify`. */
#ifndef WEB_CHECK_H
#define WEB_CHECK_H

#include "demos/web/bridge.h"

typedef struct check check;

/* Shows the facts of the current context. Returns false if it has none. */
FOR_PAGE bool check_show_facts(void);

/* Each call needs the same context to be current. Returns NULL on failure. */
FOR_PAGE check *check_begin(void);

/* Does a short piece of the work and shows its results. Returns the part done, which ends at 1. */
FOR_PAGE double check_step(check *work);

FOR_PAGE void check_end(check *work);

#endif
