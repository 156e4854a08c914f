/* The capabilities that callers know by name. */
#ifndef SLBI_FEATURES_H
#define SLBI_FEATURES_H

#include "common/caps/backend.h"

/* The sum of SLB_FEATURE_BITs. */
typedef uint32_t slbi_feature_set;

slbi_cap slbi_feature_cap(slb_feature feature);

/* Adds the features that a list such as SLBLEND_DISABLE names. The list may be NULL. */
bool slbi_features_parse(slbi_feature_set *set, const char *list, slb_error *error);

#endif
