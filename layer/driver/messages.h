/* What the layer takes from the environment, and what it tells on standard error. */
#ifndef LAYER_MESSAGES_H
#define LAYER_MESSAGES_H

#include "common/base/base.h"

/* Whether the variable is set, to anything but nothing or 0. */
bool layer_setting(const char *variable);

/* What cannot be served. The same words are never said twice. */
void layer_say_once(const char *format, ...) SLBI_PRINTF(1);

/* Only for `slblend run --verbose`, which also gets the totals when the program ends. */
void layer_tell(const char *format, ...) SLBI_PRINTF(1);
void layer_count(unsigned shaders, unsigned draws, uint64_t copies);

/* FNV-1a. Start with LAYER_HASH_START. */
#define LAYER_HASH_START UINT32_C(2166136261)
uint32_t layer_hash(uint32_t hash, const char *text);

#endif
