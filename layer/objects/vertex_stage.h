/* What is known of the vertex shader of a program that has a qualifier. */
#ifndef LAYER_VERTEX_STAGE_H
#define LAYER_VERTEX_STAGE_H

#include <stdlib.h>

#include "layer/position/formula.h"

/* An ivec2 that is added to gl_InstanceID and gl_BaseInstance. */
#define LAYER_UNIFORM_INSTANCE "sll_instance"

typedef struct layer_vertex_stage {
    char *text;             /* as written; NULL unless this shader alone decides positions */
    layer_formula *formula; /* NULL where positions cannot be learnt */
    int instance_location;  /* of LAYER_UNIFORM_INSTANCE, or -1 */
    bool counts_instances;  /* it may read gl_InstanceID or gl_BaseInstance without that uniform */
} layer_vertex_stage;

static inline void layer_vertex_stage_free(layer_vertex_stage *stage)
{
    if (stage) {
        free(stage->text);
        free(stage->formula);
    }
    free(stage);
}

#endif
