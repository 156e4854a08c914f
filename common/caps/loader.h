/* Where GL's functions come from. */
#ifndef SLBI_LOADER_H
#define SLBI_LOADER_H

#include "common/caps/functions.h"

typedef struct slbi_loader {
    void *(*get_proc)(const char *name);
    void *(*get_proc_with_user)(void *user, const char *name);
    void *user;
} slbi_loader;

/* Chooses the loader in `desc`, or else the default loader. `desc` may be NULL. */
bool slbi_loader_choose(slbi_loader *out, const slb_tracker_desc *desc, slb_error *error);

slbi_function slbi_load(const slbi_loader *loader, const char *name);

#endif
