/* The dynamic linker's own functions, in place of the layer's hooks and those of other tools. */
#ifndef LAYER_LINKER_H
#define LAYER_LINKER_H

#include <stdbool.h>

typedef void *layer_dlsym(void *handle, const char *name);
layer_dlsym *layer_real_dlsym(void);

/* Returns a handle for a library that is already loaded, or else NULL. */
void *layer_open_loaded(const char *name);
int layer_real_dlclose(void *handle);

bool layer_share_a_library(const void *a, const void *b);
/* Returns whether the address lies in the layer, or in an object that was loaded before it. */
bool layer_is_in_front(const void *address);

#endif
