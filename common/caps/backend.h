/* What differs between OpenGL and OpenGL ES. gl/ and es/ fill this in, and include nothing else. */
#ifndef SLBI_BACKEND_H
#define SLBI_BACKEND_H

#include "common/base/base.h"
#include "common/base/gl_tokens.h"

/* An slb_feature, or one of the parts below, which are probed alike but are not for callers. */
typedef uint8_t slbi_feature;
enum {
    SLBI_PUBLIC_FEATURE_COUNT = SLB_FEATURE_FLOAT_BLEND + 1,
    SLBI_PART_CORE = SLBI_PUBLIC_FEATURE_COUNT,
    SLBI_PART_FLOAT_QUERY,
    SLBI_PART_INDEXED_QUERY,
    SLBI_PART_PRECISION_QUERY,
    SLBI_PART_DRAW_BUFFERS, /* GL_MAX_DRAW_BUFFERS may be asked for */
    SLBI_PART_MULTISAMPLE,  /* GL_MAX_SAMPLES may */
    SLBI_PART_COMPILER,
    SLBI_PART_KHR_DIRECTIVE, /* shaders know #extension GL_KHR_blend_equation_advanced */
    SLBI_PART_UNIFORMS,
    SLBI_PART_FRAMEBUFFERS,
    SLBI_PART_READ_BINDING, /* the read framebuffer may differ from the draw framebuffer */
    SLBI_PART_READ_BUFFER,
    SLBI_PART_BLIT,
    SLBI_PART_IMPLICIT_RESOLVE, /* a multisampled framebuffer object can be copied from */
    SLBI_PART_SRGB_COPY,        /* an sRGB texture can be copied into */
    SLBI_PART_UNPACK_BUFFER,
    SLBI_PART_SAMPLERS,
    SLBI_FEATURE_COUNT,
    SLBI_NOTHING = 0xFF
};

/* One way to get a feature. The first row that holds wins, and names the entry points. */
typedef struct slbi_grant {
    slbi_feature feature;
    uint8_t version;       /* the least, as 10 * major + minor */
    slbi_feature needs;    /* granted by an earlier row, or SLBI_NOTHING */
    const char *extension; /* NULL where the version is enough */
    const char *functions; /* in the order of their members in slbi_gl */
} slbi_grant;

/* The entry points that differ from route to route only by a suffix. */
#define SLBI_MASK_FUNCTIONS(suffix)                                                                \
    "glEnable" suffix " glDisable" suffix " glIsEnabled" suffix " glColorMask" suffix
#define SLBI_BLEND_FUNCTIONS(suffix)                                                               \
    "glBlendFuncSeparate" suffix " glBlendEquation" suffix " glBlendEquationSeparate" suffix
#define SLBI_FRAMEBUFFER_FUNCTIONS(suffix)                                                         \
    "glBindFramebuffer" suffix " glGenFramebuffers" suffix " glDeleteFramebuffers" suffix          \
    " glFramebufferTexture2D" suffix

/* glTexImage2D's arguments. */
typedef struct slbi_texture_format {
    uint16_t internal, layout, type;
} slbi_texture_format;

typedef struct slbi_backend {
    const char *name;
    bool is_es;
    uint8_t oldest_version;
    const slbi_grant *grants;
    size_t grant_count;
    unsigned (*newest_glsl)(unsigned version);
    /* Turns the format that the newest version takes into the one that this version does. */
    slbi_texture_format (*texture_format)(unsigned version, slbi_texture_format modern);
} slbi_backend;

/* A family of GLSL. Each number is the first #version where the thing holds. */
typedef struct slbi_dialect {
    bool has_precision;
    uint16_t unmarked;       /* the version of a shader with no #version */
    uint16_t named_outputs;  /* out variables, integer bit operations and texelFetch */
    uint16_t sure_qualifier; /* blend_support works wherever the extension is listed */
    uint16_t line_is_next;   /* #line N numbers the next line N, and not N + 1 */
    uint16_t core_qualifier; /* blend_support needs no #extension */
} slbi_dialect;

SLBI_EXTERN const slbi_backend slbi_es_backend;
SLBI_EXTERN const slbi_dialect slbi_es_dialect;
#ifndef SLB_GLES_ONLY
SLBI_EXTERN const slbi_backend slbi_gl_backend;
SLBI_EXTERN const slbi_dialect slbi_gl_dialect;
#endif

#endif
