/*
 * An application may use slblend itself, and its shaders then have the names that wrapping adds. So
 * the layer's copy of the library sees every name with "slb_" and "sll_" exchanged.
 */
#ifndef LAYER_PREFIX_H
#define LAYER_PREFIX_H

#include "common/glsl/recipe.h"
#include "layer/driver/driver.h"

/* In place. Doing it twice gives the text back. It accepts NULL, and returns `text`. */
char *layer_exchange_prefixes(char *text);

/* The same on a copy, which is cut short after the longest name that the library adds. */
slbi_added_name layer_exchanged_name(const char *name);

/* Of a uniform that the layer added, by the library's name for it. */
GLint layer_added_location(GLuint program, const char *name);

/* For slb_tracker_desc.get_proc: the driver's functions, with names exchanged on the way. */
void *layer_find_for_tracker(const char *name);

#endif
