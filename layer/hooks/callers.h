/*
 * Finds which GL the caller of an exported function would have reached without the layer. If that
 * is the driver that the layer serves, the call goes to the hook. Any other GL gets the call
 * untouched.
 */
#ifndef LAYER_CALLERS_H
#define LAYER_CALLERS_H

#include "layer/driver/driver.h"

extern const layer_function layer_hooks[LAYER_HOOK_COUNT];

/*
 * For each function, where every caller's calls go. It is NULL if that is not yet known, or depends
 * on the caller.
 */
extern _Atomic(layer_function) layer_for_all[LAYER_HOOK_COUNT];

/* Returns the function that a call from the code at `caller` must go to. */
layer_function layer_meant_by(const void *caller, layer_id id);

/*
 * Like layer_meant_by, but for dlsym, so it may return NULL. If `caller` is NULL, it searches only
 * the global scope.
 */
layer_function layer_found_by(const void *caller, layer_id id);

#endif
