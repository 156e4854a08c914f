/* The devices that --profile knows by name: the least of each version, and real chips. */
#ifndef TOOLS_BUILTIN_PROFILES_H
#define TOOLS_BUILTIN_PROFILES_H

#include "tools/device/chip_facts.h"

/* For help and errors. */
#define BUILTIN_PROFILE_NAMES "es2, es3.0, es3.1, es3.1-aep, es3.2, gl2.1, gl3.3, gl4.0"

/* From 0; NULL past the last. */
const named_facts *builtin_profile_at(size_t index);

/* By its own name or a board's. NULL if there is none. */
const named_facts *builtin_profile_find(const char *name);

/* The name that differs from this one only in case and punctuation. NULL if there is none. */
const char *builtin_profile_resembling(const char *name);

/* The boards that have this chip, from 0; NULL past the last. */
const char *builtin_profile_board(const named_facts *profile, size_t index);

/* The version of Mesa that a chip's facts came from; NULL for a profile that is no chip. */
const char *builtin_profile_mesa(const named_facts *profile);

#endif
