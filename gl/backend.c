/* Desktop OpenGL, 2.1 to 4.6, core and compatibility. */
#include "common/caps/backend.h"

// clang-format off
static const slbi_grant grants[] = {
    {.cap = SLBI_CAP_PER_TARGET_MASK, .version = 30, .suffix = "i"},
    {.cap = SLBI_CAP_PER_TARGET_MASK, .extension = "GL_EXT_draw_buffers2", .suffix = "IndexedEXT"},
    {.cap = SLBI_CAP_PER_TARGET_BLEND, .version = 40, .needs = SLBI_CAP_PER_TARGET_MASK, .suffix = "i"},
    {.cap = SLBI_CAP_PER_TARGET_BLEND, .needs = SLBI_CAP_PER_TARGET_MASK, .extension = "GL_ARB_draw_buffers_blend", .suffix = "iARB"},
    {.cap = SLBI_CAP_PER_TARGET_BLEND, .needs = SLBI_CAP_PER_TARGET_MASK, .extension = "GL_AMD_draw_buffers_blend", .suffix = "IndexedAMD"},
    {.cap = SLBI_CAP_MIN_MAX},
    {.cap = SLBI_CAP_LOGIC_OP},
    {.cap = SLBI_CAP_SATURATE_DST, .version = 33},
    {.cap = SLBI_CAP_SATURATE_DST, .extension = "GL_ARB_blend_func_extended"},
    {.cap = SLBI_CAP_DUAL_SOURCE, .version = 33},
    {.cap = SLBI_CAP_DUAL_SOURCE, .extension = "GL_ARB_blend_func_extended"},
    {.cap = SLBI_CAP_FLOAT_BLEND},

    {.cap = SLBI_CAP_INDEXED_QUERY, .version = 30, .suffix = "i_v"},
    {.cap = SLBI_CAP_INDEXED_QUERY, .extension = "GL_EXT_draw_buffers2", .suffix = "IndexedvEXT"},
    {.cap = SLBI_CAP_ENABLE_QUERY, .version = 30, .suffix = "i"},
    {.cap = SLBI_CAP_ENABLE_QUERY, .extension = "GL_EXT_draw_buffers2", .suffix = "IndexedEXT"},
    {.cap = SLBI_CAP_NAMED_STRINGS, .extension = "GL_ARB_shading_language_include", .suffix = "ARB"},
    {.cap = SLBI_CAP_DRAW_BUFFERS},
    {.cap = SLBI_CAP_MULTISAMPLE, .version = 30},
    {.cap = SLBI_CAP_MULTISAMPLE, .extension = "GL_ARB_framebuffer_object"},
    {.cap = SLBI_CAP_MULTISAMPLE, .extension = "GL_EXT_framebuffer_multisample"},
    {.cap = SLBI_CAP_FRAMEBUFFERS, .version = 30},
    {.cap = SLBI_CAP_FRAMEBUFFERS, .extension = "GL_ARB_framebuffer_object"},
    {.cap = SLBI_CAP_FRAMEBUFFERS, .extension = "GL_EXT_framebuffer_object", .suffix = "EXT"},
    {.cap = SLBI_CAP_BLIT, .version = 30, .needs = SLBI_CAP_FRAMEBUFFERS},
    {.cap = SLBI_CAP_BLIT, .needs = SLBI_CAP_FRAMEBUFFERS, .extension = "GL_ARB_framebuffer_object"},
    {.cap = SLBI_CAP_BLIT, .needs = SLBI_CAP_FRAMEBUFFERS, .extension = "GL_EXT_framebuffer_blit", .suffix = "EXT"},
    {.cap = SLBI_CAP_READ_BINDING, .needs = SLBI_CAP_BLIT},
    {.cap = SLBI_CAP_READ_BUFFER},
    {.cap = SLBI_CAP_SRGB_COPY},
    {.cap = SLBI_CAP_PIXEL_BUFFERS},
    {.cap = SLBI_CAP_SAMPLERS, .version = 33},
    {.cap = SLBI_CAP_SAMPLERS, .extension = "GL_ARB_sampler_objects"},
    {.cap = SLBI_CAP_PIPELINES, .version = 41},
    {.cap = SLBI_CAP_PIPELINES, .extension = "GL_ARB_separate_shader_objects"},
    {.cap = SLBI_CAP_VERTEX_ARRAYS, .version = 30},
    {.cap = SLBI_CAP_VERTEX_ARRAYS, .extension = "GL_ARB_vertex_array_object"},
    {.cap = SLBI_CAP_DIVISORS, .extension = "GL_ARB_instanced_arrays", .suffix = "ARB"},
    {.cap = SLBI_CAP_POLYGON_MODE},
    {.cap = SLBI_CAP_LEVEL_QUERY},
    {.cap = SLBI_CAP_ATTACHMENT_FORMAT, .version = 30, .needs = SLBI_CAP_FRAMEBUFFERS},
    {.cap = SLBI_CAP_ATTACHMENT_FORMAT, .needs = SLBI_CAP_FRAMEBUFFERS, .extension = "GL_ARB_framebuffer_object"},
    {.cap = SLBI_CAP_ATTACHMENT_ENCODING, .needs = SLBI_CAP_ATTACHMENT_FORMAT},
    {.cap = SLBI_CAP_SRGB_SWITCH, .version = 30},
    {.cap = SLBI_CAP_SRGB_SWITCH, .extension = "GL_ARB_framebuffer_sRGB"},
    {.cap = SLBI_CAP_SRGB_SWITCH, .extension = "GL_EXT_framebuffer_sRGB"},
    {.cap = SLBI_CAP_LAYERS, .version = 32},
    {.cap = SLBI_CAP_FLIP_Y, .version = 43, .extension = "GL_MESA_framebuffer_flip_y"},
    {.cap = SLBI_CAP_UNPACK_SKIP},
    {.cap = SLBI_CAP_PIXEL_TRANSFER},
    {.cap = SLBI_CAP_FLOAT_TARGETS, .version = 30},
    {.cap = SLBI_CAP_FLOAT_TARGETS, .extension = "GL_ARB_texture_float"},
    {.cap = SLBI_CAP_FEEDBACK_QUERY, .version = 40},
    {.cap = SLBI_CAP_FEEDBACK_QUERY, .extension = "GL_ARB_transform_feedback2"},
    {.cap = SLBI_CAP_VIEWPORT_ARRAY, .version = 41, .needs = SLBI_CAP_PER_TARGET_MASK},
    {.cap = SLBI_CAP_VIEWPORT_ARRAY, .needs = SLBI_CAP_PER_TARGET_MASK, .extension = "GL_ARB_viewport_array"},
    {.cap = SLBI_CAP_CLIP_CONTROL, .version = 45},
    {.cap = SLBI_CAP_CLIP_CONTROL, .extension = "GL_ARB_clip_control"},
    {.cap = SLBI_CAP_CLIP_DISTANCES},
    {.cap = SLBI_CAP_IMMUTABLE_TEXTURES, .version = 42},
    {.cap = SLBI_CAP_IMMUTABLE_TEXTURES, .extension = "GL_ARB_texture_storage"},
    {.cap = SLBI_CAP_ALPHA_TEST, .extension = "GL_ARB_compatibility"},
    {.cap = SLBI_CAP_ALPHA_TO_ONE},
};
// clang-format on

/* GLSL took the number of its OpenGL only with 3.3. */
static unsigned newest_glsl(unsigned version)
{
    if (version >= 33)
        return version * 10;
    return version >= 30 ? 130 + (version - 30) * 10 : 120;
}

const slbi_backend slbi_gl_backend = {
    .name = "OpenGL",
    .oldest_version = 21,
    .grants = grants,
    .grant_count = SLBI_COUNT(grants),
    .newest_glsl = newest_glsl,
};
