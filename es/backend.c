/* OpenGL ES, 2.0 to 3.2. */
#include "common/caps/backend.h"

#define EXTENSION_PACK "GL_ANDROID_extension_pack_es31a"

// clang-format off
static const slbi_grant grants[] = {
    {.cap = SLBI_CAP_DRAW_BUFFERS, .version = 30},
    {.cap = SLBI_CAP_DRAW_BUFFERS, .extension = "GL_EXT_draw_buffers"},
    {.cap = SLBI_CAP_DRAW_BUFFERS, .extension = "GL_NV_draw_buffers"},
    {.cap = SLBI_CAP_PER_TARGET_MASK, .version = 32, .suffix = "i"},
    {.cap = SLBI_CAP_PER_TARGET_MASK, .needs = SLBI_CAP_DRAW_BUFFERS, .extension = "GL_OES_draw_buffers_indexed", .suffix = "iOES"},
    {.cap = SLBI_CAP_PER_TARGET_MASK, .needs = SLBI_CAP_DRAW_BUFFERS, .extension = "GL_EXT_draw_buffers_indexed", .suffix = "iEXT"},
    {.cap = SLBI_CAP_PER_TARGET_MASK, .version = 31, .extension = EXTENSION_PACK, .suffix = "iEXT"},
    {.cap = SLBI_CAP_PER_TARGET_BLEND, .version = 32, .needs = SLBI_CAP_PER_TARGET_MASK, .suffix = "i"},
    {.cap = SLBI_CAP_PER_TARGET_BLEND, .needs = SLBI_CAP_PER_TARGET_MASK, .extension = "GL_OES_draw_buffers_indexed", .suffix = "iOES"},
    {.cap = SLBI_CAP_PER_TARGET_BLEND, .needs = SLBI_CAP_PER_TARGET_MASK, .extension = "GL_EXT_draw_buffers_indexed", .suffix = "iEXT"},
    {.cap = SLBI_CAP_PER_TARGET_BLEND, .version = 31, .needs = SLBI_CAP_PER_TARGET_MASK, .extension = EXTENSION_PACK, .suffix = "iEXT"},
    {.cap = SLBI_CAP_MIN_MAX, .version = 30},
    {.cap = SLBI_CAP_MIN_MAX, .extension = "GL_EXT_blend_minmax"},
    {.cap = SLBI_CAP_LOGIC_OP, .extension = "GL_ANGLE_logic_op", .suffix = "ANGLE"},
    {.cap = SLBI_CAP_ADVANCED_KHR, .version = 32},
    {.cap = SLBI_CAP_ADVANCED_KHR, .version = 31, .extension = EXTENSION_PACK, .suffix = "KHR"},
    {.cap = SLBI_CAP_FETCH_ARM, .extension = "GL_ARM_shader_framebuffer_fetch"},
    {.cap = SLBI_CAP_FETCH_NV, .extension = "GL_NV_shader_framebuffer_fetch"},
    {.cap = SLBI_CAP_SATURATE_DST, .version = 30},
    {.cap = SLBI_CAP_SATURATE_DST, .extension = "GL_EXT_blend_func_extended"},
    {.cap = SLBI_CAP_DUAL_SOURCE, .extension = "GL_EXT_blend_func_extended"},
    /* ES 3.2 still calls blending into 32-bit floats an error. */
    {.cap = SLBI_CAP_FLOAT_BLEND, .extension = "GL_EXT_float_blend"},

    {.cap = SLBI_CAP_KHR_DIRECTIVE, .version = 31, .extension = EXTENSION_PACK},
    {.cap = SLBI_CAP_INDEXED_QUERY, .version = 30, .suffix = "i_v"},
    {.cap = SLBI_CAP_ENABLE_QUERY, .version = 32, .suffix = "i"},
    {.cap = SLBI_CAP_ENABLE_QUERY, .needs = SLBI_CAP_PER_TARGET_MASK, .extension = "GL_OES_draw_buffers_indexed", .suffix = "iOES"},
    {.cap = SLBI_CAP_ENABLE_QUERY, .needs = SLBI_CAP_PER_TARGET_MASK, .extension = "GL_EXT_draw_buffers_indexed", .suffix = "iEXT"},
    {.cap = SLBI_CAP_ENABLE_QUERY, .version = 31, .extension = EXTENSION_PACK, .suffix = "iEXT"},
    {.cap = SLBI_CAP_PRECISION_QUERY},
    {.cap = SLBI_CAP_MULTISAMPLE, .version = 30},
    {.cap = SLBI_CAP_IMPLICIT_RESOLVE, .extension = "GL_EXT_multisampled_render_to_texture"},
    {.cap = SLBI_CAP_IMPLICIT_RESOLVE, .extension = "GL_IMG_multisampled_render_to_texture"},
    {.cap = SLBI_CAP_FRAMEBUFFERS},
    {.cap = SLBI_CAP_BLIT, .version = 30, .needs = SLBI_CAP_FRAMEBUFFERS},
    {.cap = SLBI_CAP_BLIT, .needs = SLBI_CAP_FRAMEBUFFERS, .extension = "GL_NV_framebuffer_blit", .suffix = "NV"},
    {.cap = SLBI_CAP_READ_BINDING, .needs = SLBI_CAP_BLIT},
    {.cap = SLBI_CAP_READ_BINDING, .needs = SLBI_CAP_FRAMEBUFFERS, .extension = "GL_ANGLE_framebuffer_blit"},
    {.cap = SLBI_CAP_READ_BUFFER, .version = 30},
    {.cap = SLBI_CAP_SRGB_COPY, .version = 30},
    {.cap = SLBI_CAP_PIXEL_BUFFERS, .version = 30},
    {.cap = SLBI_CAP_PIXEL_BUFFERS, .extension = "GL_NV_pixel_buffer_object"},
    {.cap = SLBI_CAP_SAMPLERS, .version = 30},
    {.cap = SLBI_CAP_PIPELINES, .version = 31},
    {.cap = SLBI_CAP_PIPELINES, .extension = "GL_EXT_separate_shader_objects", .suffix = "EXT"},
    {.cap = SLBI_CAP_VERTEX_ARRAYS, .version = 30},
    {.cap = SLBI_CAP_VERTEX_ARRAYS, .extension = "GL_OES_vertex_array_object", .suffix = "OES"},
    {.cap = SLBI_CAP_DIVISORS, .extension = "GL_ANGLE_instanced_arrays", .suffix = "ANGLE"},
    {.cap = SLBI_CAP_DIVISORS, .extension = "GL_EXT_instanced_arrays", .suffix = "EXT"},
    {.cap = SLBI_CAP_POLYGON_MODE, .extension = "GL_NV_polygon_mode", .suffix = "NV"},
    {.cap = SLBI_CAP_POLYGON_MODE, .extension = "GL_ANGLE_polygon_mode", .suffix = "ANGLE"},
    {.cap = SLBI_CAP_ATTACHMENT_FORMAT, .version = 30, .needs = SLBI_CAP_FRAMEBUFFERS},
    {.cap = SLBI_CAP_ATTACHMENT_ENCODING, .needs = SLBI_CAP_ATTACHMENT_FORMAT},
    {.cap = SLBI_CAP_ATTACHMENT_ENCODING, .needs = SLBI_CAP_FRAMEBUFFERS, .extension = "GL_EXT_sRGB"},
    {.cap = SLBI_CAP_SRGB_SWITCH, .extension = "GL_EXT_sRGB_write_control"},
    {.cap = SLBI_CAP_LAYERS, .version = 32},
    {.cap = SLBI_CAP_LAYERS, .version = 31, .extension = "GL_OES_geometry_shader"},
    {.cap = SLBI_CAP_LAYERS, .version = 31, .extension = "GL_EXT_geometry_shader"},
    {.cap = SLBI_CAP_FLIP_Y, .version = 31, .extension = "GL_MESA_framebuffer_flip_y"},
    {.cap = SLBI_CAP_UNPACK_SKIP, .version = 30},
    {.cap = SLBI_CAP_UNPACK_SKIP, .extension = "GL_EXT_unpack_subimage"},
    {.cap = SLBI_CAP_FLOAT_TARGETS, .version = 32},
    {.cap = SLBI_CAP_FLOAT_TARGETS, .extension = "GL_EXT_color_buffer_float"},
    {.cap = SLBI_CAP_FLOAT_TARGETS, .extension = "GL_EXT_color_buffer_half_float"},
    {.cap = SLBI_CAP_FLOAT_TARGETS, .extension = "GL_WEBGL_color_buffer_float"},
    {.cap = SLBI_CAP_FEEDBACK_QUERY, .version = 30},
    {.cap = SLBI_CAP_DRAW_BUFFERS_DIRECTIVE, .extension = "GL_EXT_draw_buffers"},
    {.cap = SLBI_CAP_DRAW_BUFFERS_DIRECTIVE, .extension = "GL_NV_draw_buffers"},
    {.cap = SLBI_CAP_VIEWPORT_ARRAY, .needs = SLBI_CAP_PER_TARGET_MASK, .extension = "GL_OES_viewport_array", .suffix = "OES"},
    {.cap = SLBI_CAP_CLIP_CONTROL, .extension = "GL_EXT_clip_control"},
    {.cap = SLBI_CAP_CLIP_DISTANCES, .version = 30, .extension = "GL_EXT_clip_cull_distance"},
    {.cap = SLBI_CAP_CLIP_DISTANCES, .extension = "GL_APPLE_clip_distance"},
    {.cap = SLBI_CAP_ALPHA_TEST, .extension = "GL_QCOM_alpha_test"},
    {.cap = SLBI_CAP_ALPHA_TO_ONE, .extension = "GL_EXT_multisample_compatibility"},
};
// clang-format on

static unsigned newest_glsl(unsigned version)
{
    return version >= 30 ? version * 10 : 100;
}

const slbi_backend slbi_es_backend = {
    .name = "OpenGL ES",
    .is_es = true,
    .oldest_version = 20,
    .grants = grants,
    .grant_count = SLBI_COUNT(grants),
    .newest_glsl = newest_glsl,
};
