#ifndef SLBI_GRANTS_H
#define SLBI_GRANTS_H

#include "common/caps/backend.h"

/* The back end's rows, and then those that both APIs share. NULL past the last. */
const slbi_grant *slbi_grant_at(const slbi_backend *backend, size_t index);

/* The name that WebGL gives the row's extension, where that differs. Otherwise NULL. */
const char *slbi_webgl_name(const slbi_grant *row);

#endif
