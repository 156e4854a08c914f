/*
 * Which GL the caller of an exported function would have reached without the layer. If that is the
 * driver that the layer serves, the call goes to the hook. Any other GL gets it untouched.
 */
#ifndef LAYER_CALLERS_H
#define LAYER_CALLERS_H

#include "layer/driver/driver.h"

extern const layer_function layer_hooks[LAYER_HOOK_COUNT];

/* The answers that hold for every caller, as far as they have been needed. */
extern _Atomic(layer_function) layer_for_all[LAYER_HOOK_COUNT];

/* Where a call from the code at `caller` is to go. */
layer_function layer_meant_by(const void *caller, layer_id id);

/* The same for a search by name, which may find nothing. NULL searches the global scope alone. */
layer_function layer_found_by(const void *caller, layer_id id);

#endif
