/* What the layer must know of a context's driver. The library chooses the routes. */
#ifndef LAYER_DEVICE_H
#define LAYER_DEVICE_H

#include "common/base/base.h"
#include "layer/driver/driver.h"
#include "layer/objects/vertex_features.h"

enum {
    LAYER_MOST_BUFFERS = 16
};

typedef struct layer_device {
    bool is_es;
    unsigned version; /* 31 for 3.1 */
    /* What the driver's own extension offers: KHR's, or NV's, which has the same tokens. */
    bool takes_equations, takes_qualifiers, is_coherent;
    slb_tracker *writer; /* a tracker that rewrites shaders, and never draws */
    bool has_framebuffers, has_samplers, has_pipelines, has_wide_indices, has_fixed_restart;
    layer_vertex_features vertex;
    unsigned draw_buffers;
    GLuint unit_count;
    /* Each of these is NULL where the driver lacks it. */
    glBlendBarrier_type *barrier;
    glProgramParameteri_type *set_of_program;
    glIsEnabledi_type *is_enabled_for;
    glDrawElementsBaseVertex_type *draw_with_base_vertex;
    /* The extensions that the layer adds, because the driver does not list them. */
    const char *added[2];
    unsigned added_count;
    uint32_t fingerprint; /* a hash of all that decides how a shader is rewritten */
} layer_device;

bool layer_is_at_least(const layer_device *device, unsigned desktop, unsigned es);

/* Returns the tracker for the current context's draws. On failure, prints why and returns NULL. */
slb_tracker *layer_device_open(layer_device *out);

/* Returns the writer, set to plan for shaders of this #version, since routes depend on it. */
slb_tracker *layer_writer_for(const layer_device *device, unsigned glsl_version);

#endif
