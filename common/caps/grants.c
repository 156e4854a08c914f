/* The capabilities that OpenGL and OpenGL ES grant in the same way. */
#include "common/caps/grants.h"

#include <string.h>

#define KHR_ADVANCED "GL_KHR_blend_equation_advanced"
#define NV_ADVANCED "GL_NV_blend_equation_advanced"
#define EXT_FETCH "GL_EXT_shader_framebuffer_fetch"

// clang-format off
static const slbi_grant shared_grants[] = {
    {.cap = SLBI_CAP_CORE},
    {.cap = SLBI_CAP_FLOAT_QUERY},
    {.cap = SLBI_CAP_COMPILER},
    {.cap = SLBI_CAP_UNIFORMS},
    {.cap = SLBI_CAP_SOURCES, .needs = SLBI_CAP_COMPILER},
    {.cap = SLBI_CAP_CONSTANT_COLOR},
    {.cap = SLBI_CAP_COPY, .needs = SLBI_CAP_UNIFORMS},
    {.cap = SLBI_CAP_IMAGES, .needs = SLBI_CAP_COPY},
    {.cap = SLBI_CAP_KHR_DIRECTIVE, .extension = KHR_ADVANCED},
    {.cap = SLBI_CAP_ADVANCED_KHR, .needs = SLBI_CAP_MIN_MAX, .extension = KHR_ADVANCED, .suffix = "KHR"},
    {.cap = SLBI_CAP_ADVANCED_NV, .needs = SLBI_CAP_MIN_MAX, .extension = NV_ADVANCED, .suffix = "NV"},
    {.cap = SLBI_CAP_COHERENT_KHR, .needs = SLBI_CAP_ADVANCED_KHR, .extension = KHR_ADVANCED "_coherent"},
    {.cap = SLBI_CAP_COHERENT_NV, .needs = SLBI_CAP_ADVANCED_NV, .extension = NV_ADVANCED "_coherent"},
    {.cap = SLBI_CAP_FETCH_EXT, .extension = EXT_FETCH},
    {.cap = SLBI_CAP_FETCH_NONCOHERENT, .extension = EXT_FETCH "_non_coherent", .suffix = "EXT"},
    {.cap = SLBI_CAP_SRGB_DECODE, .extension = "GL_EXT_texture_sRGB_decode"},
    {.cap = SLBI_CAP_MULTIVIEW, .version = 30, .extension = "GL_OVR_multiview2"},
    {.cap = SLBI_CAP_MULTIVIEW, .version = 30, .extension = "GL_OVR_multiview"},
};
// clang-format on

const slbi_grant *slbi_grant_at(const slbi_backend *backend, size_t index)
{
    if (index < backend->grant_count)
        return &backend->grants[index];
    index -= backend->grant_count;
    return index < SLBI_COUNT(shared_grants) ? &shared_grants[index] : NULL;
}

const char *slbi_webgl_name(const slbi_grant *row)
{
    static const struct {
        const char *es, *webgl;
    } names[] = {
        {"GL_EXT_draw_buffers", "GL_WEBGL_draw_buffers"},
        {"GL_EXT_clip_cull_distance", "GL_WEBGL_clip_cull_distance"},
        {"GL_EXT_blend_func_extended", "GL_WEBGL_blend_func_extended"},
    };
    for (size_t i = 0; row->extension && i < SLBI_COUNT(names); i++)
        if (strcmp(names[i].es, row->extension) == 0)
            return names[i].webgl;
    return NULL;
}
