#include "common/draw/texture_format.h"

// clang-format off
static const struct sized_format {
    slbi_format format;
    uint16_t internal, type;
} sized_formats[] = {
    {{{8, 0, 0, 0},      SLBI_UNORM}, GL_R8,              GL_UNSIGNED_BYTE},
    {{{8, 8, 0, 0},      SLBI_UNORM}, GL_RG8,             GL_UNSIGNED_BYTE},
    {{{8, 8, 8, 0},      SLBI_UNORM}, GL_RGB8,            GL_UNSIGNED_BYTE},
    {{{8, 8, 8, 8},      SLBI_UNORM}, GL_RGBA8,           GL_UNSIGNED_BYTE},
    {{{5, 6, 5, 0},      SLBI_UNORM}, GL_RGB565,          GL_UNSIGNED_SHORT_5_6_5},
    {{{4, 4, 4, 4},      SLBI_UNORM}, GL_RGBA4,           GL_UNSIGNED_SHORT_4_4_4_4},
    {{{5, 5, 5, 1},      SLBI_UNORM}, GL_RGB5_A1,         GL_UNSIGNED_SHORT_5_5_5_1},
    {{{10, 10, 10, 2},   SLBI_UNORM}, GL_RGB10_A2,        GL_UNSIGNED_INT_2_10_10_10_REV},
    {{{16, 0, 0, 0},     SLBI_UNORM}, GL_R16,             GL_UNSIGNED_SHORT},
    {{{16, 16, 0, 0},    SLBI_UNORM}, GL_RG16,            GL_UNSIGNED_SHORT},
    {{{16, 16, 16, 0},   SLBI_UNORM}, GL_RGB16,           GL_UNSIGNED_SHORT},
    {{{16, 16, 16, 16},  SLBI_UNORM}, GL_RGBA16,          GL_UNSIGNED_SHORT},
    {{{8, 8, 8, 0},      SLBI_SRGB},  GL_SRGB8,           GL_UNSIGNED_BYTE},
    {{{8, 8, 8, 8},      SLBI_SRGB},  GL_SRGB8_ALPHA8,    GL_UNSIGNED_BYTE},
    {{{8, 0, 0, 0},      SLBI_SNORM}, GL_R8_SNORM,        GL_BYTE},
    {{{8, 8, 0, 0},      SLBI_SNORM}, GL_RG8_SNORM,       GL_BYTE},
    {{{8, 8, 8, 0},      SLBI_SNORM}, GL_RGB8_SNORM,      GL_BYTE},
    {{{8, 8, 8, 8},      SLBI_SNORM}, GL_RGBA8_SNORM,     GL_BYTE},
    {{{16, 0, 0, 0},     SLBI_SNORM}, GL_R16_SNORM,       GL_SHORT},
    {{{16, 16, 0, 0},    SLBI_SNORM}, GL_RG16_SNORM,      GL_SHORT},
    {{{16, 16, 16, 0},   SLBI_SNORM}, GL_RGB16_SNORM,     GL_SHORT},
    {{{16, 16, 16, 16},  SLBI_SNORM}, GL_RGBA16_SNORM,    GL_SHORT},
    {{{11, 11, 10, 0},   SLBI_FLOAT}, GL_R11F_G11F_B10F,  GL_FLOAT},
    {{{16, 0, 0, 0},     SLBI_FLOAT}, GL_R16F,            GL_FLOAT},
    {{{16, 16, 0, 0},    SLBI_FLOAT}, GL_RG16F,           GL_FLOAT},
    {{{16, 16, 16, 0},   SLBI_FLOAT}, GL_RGB16F,          GL_FLOAT},
    {{{16, 16, 16, 16},  SLBI_FLOAT}, GL_RGBA16F,         GL_FLOAT},
    {{{32, 0, 0, 0},     SLBI_FLOAT}, GL_R32F,            GL_FLOAT},
    {{{32, 32, 0, 0},    SLBI_FLOAT}, GL_RG32F,           GL_FLOAT},
    {{{32, 32, 32, 0},   SLBI_FLOAT}, GL_RGB32F,          GL_FLOAT},
    {{{32, 32, 32, 32},  SLBI_FLOAT}, GL_RGBA32F,         GL_FLOAT},
};
// clang-format on

static const struct sized_format *find_sized(slbi_format format)
{
    for (size_t i = 0; i < SLBI_COUNT(sized_formats); i++)
        if (slbi_format_equal(sized_formats[i].format, format))
            return &sized_formats[i];
    return NULL;
}

static uint16_t layout_of(slbi_format format)
{
    if (slbi_format_has_alpha(format))
        return GL_RGBA;
    if (format.bits[2] > 0)
        return GL_RGB;
    return format.bits[1] > 0 ? GL_RG : GL_RED;
}

/* Desktop GL converts as it copies, so there any format that is wide enough will do. */
static const struct sized_format *find_wide(slbi_format format)
{
    if (format.encoding != SLBI_UNORM)
        return find_sized(slbi_formats[SLB_FORMAT_RGBA32F]);
    return find_sized(slbi_format_depth(format) > 8 ? (slbi_format){{16, 16, 16, 16}, SLBI_UNORM}
                                                    : slbi_formats[SLB_FORMAT_RGBA8]);
}

/* A multisampled window resolves as it is copied. */
static bool needs_resolving(const slbi_framebuffer *framebuffer)
{
    const slbi_buffers *buffers = &framebuffer->buffers;
    return buffers->multisampled && framebuffer->name != 0 && !buffers->resolves_itself;
}

/* OpenGL ES may refuse to copy into GL_SRGB8, but a blit into GL_SRGB8_ALPHA8 can add the alpha. */
static bool needs_alpha(const slb_caps *caps, const slbi_buffers *buffers, unsigned target)
{
    const slbi_format format = buffers->formats[target];
    return slbi_is_es(caps) && format.encoding == SLBI_SRGB && !slbi_format_has_alpha(format) &&
           !buffers->multisampled;
}

slbi_targets slbi_blitted_targets(const slb_caps *caps, const slbi_framebuffer *framebuffer)
{
    slbi_targets blitted = 0;
    for (unsigned target = 0; target < framebuffer->buffers.count; target++)
        if (needs_resolving(framebuffer) || needs_alpha(caps, &framebuffer->buffers, target))
            blitted |= slbi_one_target(target);
    return blitted;
}

bool slbi_texture_format_for(slbi_texture_format *out, const slb_caps *caps,
                             const slbi_framebuffer *framebuffer, unsigned target)
{
    const slbi_attachment *attachment = &framebuffer->attachments[target];
    const slbi_format blended = framebuffer->buffers.formats[target];
    const bool is_es = slbi_is_es(caps);
    /* The formats must match for any copy on OpenGL ES, and for any blit that resolves samples. */
    const bool must_match = is_es || needs_resolving(framebuffer);
    const uint16_t own = needs_resolving(framebuffer) ? attachment->own_format : 0;
    slbi_format format = must_match ? attachment->storage : blended;
    format.bits[3] = needs_alpha(caps, &framebuffer->buffers, target) ? 8 : format.bits[3];
    const struct sized_format *sized = find_sized(format);
    if (!sized && !is_es && (!must_match || own))
        sized = find_wide(format);
    if (!sized || (format.encoding == SLBI_SRGB && !slbi_has(caps, SLBI_CAP_SRGB_COPY)))
        return false;
    *out = (slbi_texture_format){sized->internal, layout_of(sized->format), sized->type,
                                 .skips_decoding = format.encoding != blended.encoding};
    /* ES 2.0 has no sized formats, and RGB565 came to the desktop with 4.1. */
    if (caps->version == 20 || (!is_es && caps->version < 41 && out->internal == GL_RGB565))
        out->internal = out->layout;
    if (caps->version == 20 && format.bits[0] == 16)
        out->type = GL_HALF_FLOAT_OES;
    if (own && !is_es)
        out->internal = own;
    else if (own == GL_BGRA8_EXT)
        out->internal = out->layout = GL_BGRA_EXT;
    return !out->skips_decoding || slbi_has(caps, SLBI_CAP_SRGB_DECODE);
}
