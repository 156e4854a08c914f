/* Which of the features that affect vertices and their positions a context has. */
#ifndef LAYER_VERTEX_FEATURES_H
#define LAYER_VERTEX_FEATURES_H

#include "common/base/base.h"

typedef enum layer_vertex_feature {
    LAYER_INTEGER_ATTRIBUTES,
    LAYER_DIVISORS,
    LAYER_VERTEX_BINDINGS,
    LAYER_FEEDBACK,
    LAYER_RESTART_INDEX,
    LAYER_PROVOKING_VERTEX,
    LAYER_CLIP_CONTROL,
    LAYER_POLYGON_MODE,
    LAYER_CONSERVATIVE_NV,
    LAYER_CONSERVATIVE_INTEL,
    LAYER_VERTEX_FEATURE_COUNT
} layer_vertex_feature;

typedef struct layer_vertex_features {
    bool has[LAYER_VERTEX_FEATURE_COUNT];
} layer_vertex_features;

/* `version` is 31 for 3.1. */
layer_vertex_features layer_vertex_features_of(const slb_facts *facts, bool is_es,
                                               unsigned version);

#endif
