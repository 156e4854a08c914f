#ifndef SLBI_GRANTS_H
#define SLBI_GRANTS_H

#include "common/caps/backend.h"

/*
 * Returns a row by index, or NULL past the last. The back end's rows come before the shared ones.
 */
const slbi_grant *slbi_grant_at(const slbi_backend *backend, size_t index);

/* Returns WebGL's name for the row's extension, or NULL if the name is the same. */
const char *slbi_webgl_name(const slbi_grant *row);

#endif
