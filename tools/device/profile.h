/* Device profiles: a driver's raw facts as JSON, and the built-in minimal devices. */
#ifndef TOOLS_PROFILE_H
#define TOOLS_PROFILE_H

#include "tools/io/diagnostic.h"

#define BUILTIN_PROFILE_NAMES "es2, es3.0, es3.1, es3.1-aep, es3.2, gl2.1, gl3.3, gl4.0"

/* NULL if none has that name. */
const slb_facts *profile_builtin(const char *name);

/* Both return one block, to be released with free, or NULL. */
slb_facts *profile_parse(const char *text, size_t length, diagnostic *error);
slb_facts *profile_load(const char *name_or_path, diagnostic *error);

/* The schema and the facts. What follows from them is for the caller to add. */
json_t *profile_to_json(const slb_facts *facts);

#endif
