/* OpenGL ES, 2.0 to 3.2. */
#include "common/caps/backend.h"

#define EXTENSION_PACK "GL_ANDROID_extension_pack_es31a"

// clang-format off
static const slbi_grant grants[] = {
    {SLBI_PART_DRAW_BUFFERS,       30, SLBI_NOTHING,                NULL,                              NULL},
    {SLBI_PART_DRAW_BUFFERS,       20, SLBI_NOTHING,                "GL_EXT_draw_buffers",             NULL},
    {SLBI_PART_DRAW_BUFFERS,       20, SLBI_NOTHING,                "GL_NV_draw_buffers",              NULL},
    {SLB_FEATURE_PER_TARGET_MASK,  32, SLBI_NOTHING,                NULL,                              SLBI_MASK_FUNCTIONS("i")},
    {SLB_FEATURE_PER_TARGET_MASK,  20, SLBI_PART_DRAW_BUFFERS,      "GL_OES_draw_buffers_indexed",     SLBI_MASK_FUNCTIONS("iOES")},
    {SLB_FEATURE_PER_TARGET_MASK,  20, SLBI_PART_DRAW_BUFFERS,      "GL_EXT_draw_buffers_indexed",     SLBI_MASK_FUNCTIONS("iEXT")},
    {SLB_FEATURE_PER_TARGET_MASK,  31, SLBI_NOTHING,                EXTENSION_PACK,                    SLBI_MASK_FUNCTIONS("iEXT")},
    {SLB_FEATURE_PER_TARGET_BLEND, 32, SLB_FEATURE_PER_TARGET_MASK, NULL,                              SLBI_BLEND_FUNCTIONS("i")},
    {SLB_FEATURE_PER_TARGET_BLEND, 20, SLB_FEATURE_PER_TARGET_MASK, "GL_OES_draw_buffers_indexed",     SLBI_BLEND_FUNCTIONS("iOES")},
    {SLB_FEATURE_PER_TARGET_BLEND, 20, SLB_FEATURE_PER_TARGET_MASK, "GL_EXT_draw_buffers_indexed",     SLBI_BLEND_FUNCTIONS("iEXT")},
    {SLB_FEATURE_PER_TARGET_BLEND, 31, SLB_FEATURE_PER_TARGET_MASK, EXTENSION_PACK,                    SLBI_BLEND_FUNCTIONS("iEXT")},
    {SLB_FEATURE_MIN_MAX,          30, SLBI_NOTHING,                NULL,                              NULL},
    {SLB_FEATURE_MIN_MAX,          20, SLBI_NOTHING,                "GL_EXT_blend_minmax",             NULL},
    {SLB_FEATURE_LOGIC_OP,         20, SLBI_NOTHING,                "GL_ANGLE_logic_op",               "glLogicOpANGLE"},
    {SLB_FEATURE_ADVANCED_KHR,     32, SLBI_NOTHING,                NULL,                              "glBlendBarrier"},
    {SLB_FEATURE_ADVANCED_KHR,     31, SLBI_NOTHING,                EXTENSION_PACK,                    "glBlendBarrierKHR"},
    {SLB_FEATURE_FETCH_ARM,        20, SLBI_NOTHING,                "GL_ARM_shader_framebuffer_fetch", NULL},
    {SLB_FEATURE_SATURATE_DST,     30, SLBI_NOTHING,                NULL,                              NULL},
    {SLB_FEATURE_SATURATE_DST,     20, SLBI_NOTHING,                "GL_EXT_blend_func_extended",      NULL},
    {SLB_FEATURE_DUAL_SOURCE,      20, SLBI_NOTHING,                "GL_EXT_blend_func_extended",      NULL},
    /* ES 3.2 still calls blending into 32-bit floats an error. */
    {SLB_FEATURE_FLOAT_BLEND,      20, SLBI_NOTHING,                "GL_EXT_float_blend",              NULL},

    {SLBI_PART_KHR_DIRECTIVE,      31, SLBI_NOTHING,                EXTENSION_PACK,                    NULL},
    {SLBI_PART_INDEXED_QUERY,      30, SLBI_NOTHING,                NULL,                              "glGetIntegeri_v"},
    {SLBI_PART_PRECISION_QUERY,    20, SLBI_NOTHING,                NULL,                              "glGetShaderPrecisionFormat"},
    {SLBI_PART_MULTISAMPLE,        30, SLBI_NOTHING,                NULL,                              NULL},
    {SLBI_PART_IMPLICIT_RESOLVE,   20, SLBI_NOTHING,                "GL_EXT_multisampled_render_to_texture", NULL},
    {SLBI_PART_IMPLICIT_RESOLVE,   20, SLBI_NOTHING,                "GL_IMG_multisampled_render_to_texture", NULL},
    {SLBI_PART_FRAMEBUFFERS,       20, SLBI_NOTHING,                NULL,                              SLBI_FRAMEBUFFER_FUNCTIONS("")},
    {SLBI_PART_BLIT,               30, SLBI_PART_FRAMEBUFFERS,      NULL,                              "glBlitFramebuffer"},
    {SLBI_PART_BLIT,               20, SLBI_PART_FRAMEBUFFERS,      "GL_NV_framebuffer_blit",          "glBlitFramebufferNV"},
    {SLBI_PART_READ_BINDING,       20, SLBI_PART_BLIT,              NULL,                              NULL},
    {SLBI_PART_READ_BINDING,       20, SLBI_PART_FRAMEBUFFERS,      "GL_ANGLE_framebuffer_blit",       NULL},
    {SLBI_PART_READ_BUFFER,        30, SLBI_NOTHING,                NULL,                              "glReadBuffer"},
    {SLBI_PART_SRGB_COPY,          30, SLBI_NOTHING,                NULL,                              NULL},
    {SLBI_PART_UNPACK_BUFFER,      30, SLBI_NOTHING,                NULL,                              "glBindBuffer"},
    {SLBI_PART_UNPACK_BUFFER,      20, SLBI_NOTHING,                "GL_NV_pixel_buffer_object",       "glBindBuffer"},
    {SLBI_PART_SAMPLERS,           30, SLBI_NOTHING,                NULL,                              "glBindSampler"},
};
// clang-format on

static unsigned newest_glsl(unsigned version)
{
    return version >= 30 ? version * 10 : 100;
}

/* ES 2.0 has no sized formats, so the layout and the type must say it all. */
static slbi_texture_format texture_format(unsigned version, slbi_texture_format modern)
{
    if (version >= 30)
        return modern;
    const uint16_t type = modern.internal == GL_RGBA16F ? GL_HALF_FLOAT_OES : modern.type;
    return (slbi_texture_format){modern.layout, modern.layout, type};
}

const slbi_backend slbi_es_backend = {
    .name = "OpenGL ES",
    .is_es = true,
    .oldest_version = 20,
    .grants = grants,
    .grant_count = SLBI_COUNT(grants),
    .newest_glsl = newest_glsl,
    .texture_format = texture_format,
};

const slbi_dialect slbi_es_dialect = {
    .has_precision = true,
    .unmarked = 100,
    .named_outputs = 300,
    .sure_qualifier = 300,
    .line_is_next = 100,
    .core_qualifier = 320,
};
