/* The window's loop. It draws only when something has changed. */
#ifndef DEMO_EVENTS_H
#define DEMO_EVENTS_H

#include "demos/runner/app.h"

/* Shows the window until it is closed. */
bool app_run(app *demo);

#endif
