/* "Check this device": every operation, and then the exercises of `slblend verify`. */
#ifndef WEB_CHECK_H
#define WEB_CHECK_H

#include "demos/web/bridge.h"

typedef struct check check;

/* Shows the facts of the current context. Returns false if they cannot be read. */
FOR_PAGE bool check_show_facts(void);

/* Returns NULL on failure. The same context must be current for every later call. */
FOR_PAGE check *check_begin(void);

/* Does a short piece of the work and shows its results. Returns the fraction done, 1 at the end. */
FOR_PAGE double check_step(check *work);

FOR_PAGE void check_end(check *work);

#endif
