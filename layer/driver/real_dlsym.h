#ifndef LAYER_REAL_DLSYM_H
#define LAYER_REAL_DLSYM_H

typedef void *layer_dlsym(void *handle, const char *name);

/* The C library's, in place of the layer's own. */
layer_dlsym *layer_real_dlsym(void);

#endif
