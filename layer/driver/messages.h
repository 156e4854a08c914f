/* The layer's settings from the environment, and its messages on standard error. */
#ifndef LAYER_MESSAGES_H
#define LAYER_MESSAGES_H

#include "common/base/base.h"

/* Returns whether the environment variable is set, and is neither empty nor 0. */
bool layer_setting(const char *variable);

/* Reports something that the layer cannot serve. The same message is never printed twice. */
void layer_say_once(const char *format, ...) SLBI_PRINTF(1);

/* Prints only under `slblend run --verbose`, which also prints layer_count's totals at exit. */
void layer_tell(const char *format, ...) SLBI_PRINTF(1);
void layer_count(unsigned shaders, unsigned draws, uint64_t copies);

/* FNV-1a. Start with LAYER_HASH_START. */
#define LAYER_HASH_START UINT32_C(2166136261)
uint32_t layer_hash(uint32_t hash, const char *text);

#endif
