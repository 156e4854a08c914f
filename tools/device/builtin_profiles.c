/* The least that each version's specification allows. */
#include <string.h>

#include "tools/device/profile.h"
#include "tools/io/memory.h"

/* Of all that the Android extension pack brings, what bears on blending. */
#define EXTENSION_PACK                                                                             \
    "GL_ANDROID_extension_pack_es31a GL_EXT_draw_buffers_indexed GL_KHR_blend_equation_advanced"

#define MINIMUM(name, version_, extensions_, buffers, dual_source, samples, units, highp)          \
    {                                                                                              \
        name,                                                                                      \
        {                                                                                          \
            .version = (version_), .vendor = "slblend",                                            \
            .renderer = "the least that " name " allows", .extensions = (extensions_),             \
            .missing_functions = "", .max_draw_buffers = (buffers),                                \
            .max_dual_source_draw_buffers = (dual_source), .max_samples = (samples),               \
            .max_texture_units = (units), .fragment_highp = (highp)                                \
        }                                                                                          \
    }

// clang-format off
static const struct {
    const char *name;
    slb_facts facts;
} profiles[] = {
    MINIMUM("es2",       "OpenGL ES 2.0", "",             1, 0, 0, 8,  false),
    MINIMUM("es3.0",     "OpenGL ES 3.0", "",             4, 0, 4, 16, true),
    MINIMUM("es3.1",     "OpenGL ES 3.1", "",             4, 0, 4, 16, true),
    MINIMUM("es3.1-aep", "OpenGL ES 3.1", EXTENSION_PACK, 4, 0, 4, 16, true),
    MINIMUM("es3.2",     "OpenGL ES 3.2", "",             4, 0, 4, 16, true),
    MINIMUM("gl2.1",     "2.1",           "",             1, 0, 0, 2,  true),
    MINIMUM("gl3.3",     "3.3",           "",             8, 1, 4, 16, true),
    MINIMUM("gl4.0",     "4.0",           "",             8, 1, 4, 16, true),
};
// clang-format on

const slb_facts *profile_builtin(const char *name)
{
    for (size_t i = 0; i < COUNT(profiles); i++)
        if (strcmp(profiles[i].name, name) == 0)
            return &profiles[i].facts;
    return NULL;
}
