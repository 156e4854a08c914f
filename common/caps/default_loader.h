#ifndef SLBI_DEFAULT_LOADER_H
#define SLBI_DEFAULT_LOADER_H

#include "common/base/base.h"

typedef void *slbi_get_proc(const char *name);

/* Returns the loader of the window system whose context is current, or NULL on failure. */
slbi_get_proc *slbi_default_get_proc(slb_error *error);

#endif
