/* Desktop OpenGL, 2.1 to 4.6, core and compatibility. */
#include "common/caps/backend.h"

// clang-format off
static const slbi_grant grants[] = {
    {SLB_FEATURE_PER_TARGET_MASK,  30, SLBI_NOTHING,                NULL,                         SLBI_MASK_FUNCTIONS("i")},
    {SLB_FEATURE_PER_TARGET_MASK,  21, SLBI_NOTHING,                "GL_EXT_draw_buffers2",       SLBI_MASK_FUNCTIONS("IndexedEXT")},
    {SLB_FEATURE_PER_TARGET_BLEND, 40, SLB_FEATURE_PER_TARGET_MASK, NULL,                         SLBI_BLEND_FUNCTIONS("i")},
    {SLB_FEATURE_PER_TARGET_BLEND, 21, SLB_FEATURE_PER_TARGET_MASK, "GL_ARB_draw_buffers_blend",  SLBI_BLEND_FUNCTIONS("iARB")},
    {SLB_FEATURE_PER_TARGET_BLEND, 21, SLB_FEATURE_PER_TARGET_MASK, "GL_AMD_draw_buffers_blend",  SLBI_BLEND_FUNCTIONS("IndexedAMD")},
    {SLB_FEATURE_MIN_MAX,          21, SLBI_NOTHING,                NULL,                         NULL},
    {SLB_FEATURE_LOGIC_OP,         21, SLBI_NOTHING,                NULL,                         "glLogicOp"},
    {SLB_FEATURE_SATURATE_DST,     33, SLBI_NOTHING,                NULL,                         NULL},
    {SLB_FEATURE_SATURATE_DST,     21, SLBI_NOTHING,                "GL_ARB_blend_func_extended", NULL},
    {SLB_FEATURE_DUAL_SOURCE,      33, SLBI_NOTHING,                NULL,                         NULL},
    {SLB_FEATURE_DUAL_SOURCE,      21, SLBI_NOTHING,                "GL_ARB_blend_func_extended", NULL},
    {SLB_FEATURE_FLOAT_BLEND,      21, SLBI_NOTHING,                NULL,                         NULL},

    {SLBI_PART_INDEXED_QUERY,      30, SLBI_NOTHING,                NULL,                         "glGetIntegeri_v"},
    {SLBI_PART_INDEXED_QUERY,      21, SLBI_NOTHING,                "GL_EXT_draw_buffers2",       "glGetIntegerIndexedvEXT"},
    {SLBI_PART_DRAW_BUFFERS,       21, SLBI_NOTHING,                NULL,                         NULL},
    {SLBI_PART_MULTISAMPLE,        30, SLBI_NOTHING,                NULL,                         NULL},
    {SLBI_PART_MULTISAMPLE,        21, SLBI_NOTHING,                "GL_ARB_framebuffer_object",  NULL},
    {SLBI_PART_MULTISAMPLE,        21, SLBI_NOTHING,                "GL_EXT_framebuffer_multisample", NULL},
    {SLBI_PART_FRAMEBUFFERS,       30, SLBI_NOTHING,                NULL,                         SLBI_FRAMEBUFFER_FUNCTIONS("")},
    {SLBI_PART_FRAMEBUFFERS,       21, SLBI_NOTHING,                "GL_ARB_framebuffer_object",  SLBI_FRAMEBUFFER_FUNCTIONS("")},
    {SLBI_PART_FRAMEBUFFERS,       21, SLBI_NOTHING,                "GL_EXT_framebuffer_object",  SLBI_FRAMEBUFFER_FUNCTIONS("EXT")},
    {SLBI_PART_BLIT,               30, SLBI_PART_FRAMEBUFFERS,      NULL,                         "glBlitFramebuffer"},
    {SLBI_PART_BLIT,               21, SLBI_PART_FRAMEBUFFERS,      "GL_ARB_framebuffer_object",  "glBlitFramebuffer"},
    {SLBI_PART_BLIT,               21, SLBI_PART_FRAMEBUFFERS,      "GL_EXT_framebuffer_blit",    "glBlitFramebufferEXT"},
    {SLBI_PART_READ_BINDING,       21, SLBI_PART_BLIT,              NULL,                         NULL},
    {SLBI_PART_READ_BUFFER,        21, SLBI_NOTHING,                NULL,                         "glReadBuffer"},
    {SLBI_PART_SRGB_COPY,          21, SLBI_NOTHING,                NULL,                         NULL},
    {SLBI_PART_UNPACK_BUFFER,      21, SLBI_NOTHING,                NULL,                         "glBindBuffer"},
    {SLBI_PART_SAMPLERS,           33, SLBI_NOTHING,                NULL,                         "glBindSampler"},
    {SLBI_PART_SAMPLERS,           21, SLBI_NOTHING,                "GL_ARB_sampler_objects",     "glBindSampler"},
};
// clang-format on

/* GLSL took the number of its OpenGL only with 3.3. */
static unsigned newest_glsl(unsigned version)
{
    if (version >= 33)
        return version * 10;
    return version >= 30 ? 130 + (version - 30) * 10 : 120;
}

static slbi_texture_format texture_format(unsigned version, slbi_texture_format modern)
{
    if (modern.internal == GL_RGB565 && version < 41)
        modern.internal = GL_RGB;
    return modern;
}

const slbi_backend slbi_gl_backend = {
    .name = "OpenGL",
    .oldest_version = 21,
    .grants = grants,
    .grant_count = SLBI_COUNT(grants),
    .newest_glsl = newest_glsl,
    .texture_format = texture_format,
};

const slbi_dialect slbi_gl_dialect = {
    .unmarked = 110,
    .named_outputs = 130,
    .sure_qualifier = 150,
    .line_is_next = 330,
    .core_qualifier = UINT16_MAX,
};
