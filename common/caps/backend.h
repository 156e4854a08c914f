/* What differs between OpenGL and OpenGL ES. gl/ and es/ fill this in, and include nothing else. */
#ifndef SLBI_BACKEND_H
#define SLBI_BACKEND_H

#include "common/base/base.h"

/* What a context may have. Callers know some of these as an slb_feature: see features.c. */
typedef enum slbi_cap {
    SLBI_CAP_NONE,
    SLBI_CAP_CORE,
    SLBI_CAP_PER_TARGET_MASK,
    SLBI_CAP_PER_TARGET_BLEND,
    SLBI_CAP_MIN_MAX,
    SLBI_CAP_LOGIC_OP,
    SLBI_CAP_ADVANCED_KHR,
    SLBI_CAP_ADVANCED_NV,
    SLBI_CAP_COHERENT_KHR,
    SLBI_CAP_COHERENT_NV,
    SLBI_CAP_FETCH_EXT,
    SLBI_CAP_FETCH_ARM,
    SLBI_CAP_FETCH_NONCOHERENT,
    SLBI_CAP_FETCH_NV,
    SLBI_CAP_COPY,
    SLBI_CAP_SATURATE_DST,
    SLBI_CAP_CONSTANT_COLOR,
    SLBI_CAP_DUAL_SOURCE,
    SLBI_CAP_FLOAT_BLEND,

    SLBI_CAP_FLOAT_QUERY,
    SLBI_CAP_INDEXED_QUERY,
    SLBI_CAP_ENABLE_QUERY, /* glIsEnabledi, which WebGL lacks */
    SLBI_CAP_PRECISION_QUERY,
    SLBI_CAP_DRAW_BUFFERS, /* GL_MAX_DRAW_BUFFERS may be asked for */
    SLBI_CAP_MULTISAMPLE,  /* GL_MAX_SAMPLES may be asked for */
    SLBI_CAP_COMPILER,
    SLBI_CAP_NAMED_STRINGS,
    SLBI_CAP_KHR_DIRECTIVE, /* shaders know #extension GL_KHR_blend_equation_advanced */
    SLBI_CAP_UNIFORMS,
    SLBI_CAP_SOURCES, /* a program's shaders can be read back */
    SLBI_CAP_FRAMEBUFFERS,
    SLBI_CAP_READ_BINDING, /* the read framebuffer may differ from the draw framebuffer */
    SLBI_CAP_READ_BUFFER,
    SLBI_CAP_BLIT,
    SLBI_CAP_IMPLICIT_RESOLVE, /* a multisampled framebuffer object can be copied from */
    SLBI_CAP_SRGB_COPY,        /* an sRGB texture can be copied into */
    SLBI_CAP_PIXEL_BUFFERS,
    SLBI_CAP_SAMPLERS,
    SLBI_CAP_PIPELINES,
    SLBI_CAP_IMAGES, /* all that slb_draw_images calls on every device */
    SLBI_CAP_VERTEX_ARRAYS,
    SLBI_CAP_DIVISORS, /* where there may be no vertex array objects */
    SLBI_CAP_POLYGON_MODE,
    SLBI_CAP_LEVEL_QUERY, /* the size of a texture's levels */
    /* From here on, each is something that may be asked about, or set. */
    SLBI_CAP_ATTACHMENT_FORMAT, /* sizes and type, also of a window */
    SLBI_CAP_ATTACHMENT_ENCODING,
    SLBI_CAP_SRGB_SWITCH,
    SLBI_CAP_SRGB_DECODE,
    SLBI_CAP_LAYERS,
    SLBI_CAP_MULTIVIEW,
    SLBI_CAP_FLIP_Y,
    SLBI_CAP_UNPACK_SKIP,
    SLBI_CAP_VIEWPORT_ARRAY,
    SLBI_CAP_CLIP_CONTROL,
    SLBI_CAP_CLIP_DISTANCES,
    SLBI_CAP_IMMUTABLE_TEXTURES,
    SLBI_CAP_ALPHA_TEST,
    SLBI_CAP_ALPHA_TO_ONE,
    SLBI_CAP_PIXEL_TRANSFER, /* in a compatibility profile */
    SLBI_CAP_FLOAT_TARGETS,
    SLBI_CAP_FEEDBACK_QUERY,         /* whether transform feedback is active or paused */
    SLBI_CAP_DRAW_BUFFERS_DIRECTIVE, /* which GLSL ES 1.00 needs for gl_FragData[1] */
    SLBI_CAP_COUNT
} slbi_cap;

/* A grant is one way to get a capability. The first row whose conditions hold is used. */
typedef struct slbi_grant {
    slbi_cap cap : 8;
    uint8_t version;       /* the lowest GL version, as 10 * major + minor */
    slbi_cap needs : 8;    /* a capability that an earlier row must have granted */
    const char *extension; /* NULL where the version is enough */
    const char *suffix;    /* on the names of the capability's functions */
} slbi_grant;

typedef struct slbi_backend {
    const char *name;
    bool is_es;
    uint8_t oldest_version;
    const slbi_grant *grants;
    size_t grant_count;
    unsigned (*newest_glsl)(unsigned version);
} slbi_backend;

SLBI_EXTERN const slbi_backend slbi_es_backend;
#ifndef SLB_GLES_ONLY
SLBI_EXTERN const slbi_backend slbi_gl_backend;
#endif

#endif
