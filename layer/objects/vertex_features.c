#include "layer/objects/vertex_features.h"

#include "common/base/span.h"

enum {
    NEVER = 1000
};

// clang-format off
static const struct {
    unsigned desktop, es;
    const char *extensions;
} sources[LAYER_VERTEX_FEATURE_COUNT] = {
    [LAYER_INTEGER_ATTRIBUTES] = {30, 30, ""},
    [LAYER_DIVISORS]           = {33, 30, "GL_ARB_instanced_arrays GL_EXT_instanced_arrays "
                                          "GL_ANGLE_instanced_arrays GL_NV_instanced_arrays"},
    [LAYER_VERTEX_BINDINGS]    = {43, 31, "GL_ARB_vertex_attrib_binding"},
    [LAYER_FEEDBACK]           = {30, 30, "GL_EXT_transform_feedback"},
    [LAYER_RESTART_INDEX]      = {31, NEVER, ""},
    [LAYER_PROVOKING_VERTEX]   = {32, NEVER, "GL_ARB_provoking_vertex GL_EXT_provoking_vertex "
                                             "GL_ANGLE_provoking_vertex"},
    [LAYER_CLIP_CONTROL]       = {45, NEVER, "GL_ARB_clip_control GL_EXT_clip_control"},
    [LAYER_POLYGON_MODE]       = {0, NEVER, "GL_NV_polygon_mode GL_ANGLE_polygon_mode"},
    [LAYER_CONSERVATIVE_NV]    = {NEVER, NEVER, "GL_NV_conservative_raster"},
    [LAYER_CONSERVATIVE_INTEL] = {NEVER, NEVER, "GL_INTEL_conservative_rasterization"},
};
// clang-format on

layer_vertex_features layer_vertex_features_of(const slb_facts *facts, bool is_es, unsigned version)
{
    layer_vertex_features found;
    for (size_t i = 0; i < SLBI_COUNT(sources); i++) {
        found.has[i] = version >= (is_es ? sources[i].es : sources[i].desktop);
        slbi_span name;
        for (const char *rest = sources[i].extensions; slbi_list_next(&rest, &name);)
            found.has[i] |= slbi_list_has(facts->extensions, name);
    }
    return found;
}
