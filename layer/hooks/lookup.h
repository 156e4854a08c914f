/* What an application gets when it asks for a function by name. */
#ifndef LAYER_LOOKUP_H
#define LAYER_LOOKUP_H

#include <stdbool.h>

#include "layer/driver/entry_points.h"

bool layer_is_hooked(const char *name);

/* Returns what GetProcAddress must give the application, where the driver's gave `found`. */
layer_function layer_look_up(const char *name, layer_function found);

/* Returns what dlsym must give for a hooked name. `caller` is an address in the code that asks. */
void *layer_look_up_symbol(void *handle, const char *name, const void *caller);

#endif
