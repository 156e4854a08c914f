#include "common/draw/texture.h"

#include "common/draw/drawer.h"
#include "common/draw/reading.h"

enum {
    /*
     * A new texture is made large enough for earlier copies too, unless that would take more than
     * this many pixels.
     */
    MOST_KEPT_PIXELS = 4096 * 4096
};

static void bind(const slb_tracker *tracker, unsigned target, unsigned texture)
{
    const slbi_gl *gl = &tracker->gl;
    const unsigned unit = tracker->drawer->copies.units[target];
    gl->ActiveTexture(GL_TEXTURE0 + unit);
    gl->BindTexture(GL_TEXTURE_2D, texture);
    if (gl->BindSampler)
        gl->BindSampler(unit, 0);
}

void slbi_bind_copy(const slb_tracker *tracker, unsigned target)
{
    bind(tracker, target, tracker->drawer->copies.textures[target][0].name);
}

/* Rounds a side up in steps of 64, so that a growing sprite does not reallocate at every frame. */
static int rounded_up(const slb_tracker *tracker, int needed)
{
    const int largest = tracker->drawer->copies.largest;
    int side = (needed + 63) & ~63;
    /* With 16-bit floats, coordinates hit every texel only if the side is a power of two. */
    while (!tracker->caps.fragment_highp && side < 1024 && (side & (side - 1)) != 0)
        side += 64;
    return side < largest ? side : largest;
}

void slbi_copies_grow(slb_tracker *tracker, int width, int height)
{
    slbi_copies *copies = &tracker->drawer->copies;
    if (width <= copies->width && height <= copies->height)
        return;
    const int widest = width > copies->width ? width : copies->width;
    const int highest = height > copies->height ? height : copies->height;
    const bool keeps_size = (int64_t)widest * highest <= MOST_KEPT_PIXELS;
    copies->width = rounded_up(tracker, keeps_size ? widest : width);
    copies->height = rounded_up(tracker, keeps_size ? highest : height);
    slbi_copies_release(tracker);
}

/* Makes a texture on the target's unit. `texels` may be NULL. */
static unsigned allocate(const slb_tracker *tracker, unsigned target, slbi_texture_format format,
                         int width, int height, const void *texels)
{
    static const uint16_t parameters[][2] = {{GL_TEXTURE_MIN_FILTER, GL_NEAREST},
                                             {GL_TEXTURE_MAG_FILTER, GL_NEAREST},
                                             {GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE},
                                             {GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE}};
    const slbi_gl *gl = &tracker->gl;
    unsigned texture = 0;
    gl->GenTextures(1, &texture);
    bind(tracker, target, texture);
    for (size_t i = 0; i < SLBI_COUNT(parameters); i++)
        gl->TexParameteri(GL_TEXTURE_2D, parameters[i][0], parameters[i][1]);
    if (format.skips_decoding)
        gl->TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT);
    /* With an unpack buffer bound, the pointer would be an offset into it. */
    const int buffer = slbi_has(&tracker->caps, SLBI_CAP_PIXEL_BUFFERS)
                           ? slbi_get_integer(gl, GL_PIXEL_UNPACK_BUFFER_BINDING)
                           : 0;
    if (buffer)
        gl->BindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    gl->TexImage2D(GL_TEXTURE_2D, 0, format.internal, width, height, 0, format.layout, format.type,
                   texels);
    if (buffer)
        gl->BindBuffer(GL_PIXEL_UNPACK_BUFFER, (unsigned)buffer);
    return texture;
}

static unsigned allocate_blank(const slb_tracker *tracker, const slbi_surroundings *around)
{
    static const uint16_t skips[] = {GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS};
    static const uint8_t texel[4] = {0};
    const slbi_gl *gl = &tracker->gl;
    const size_t count = slbi_has(&tracker->caps, SLBI_CAP_UNPACK_SKIP) ? SLBI_COUNT(skips) : 0;
    int before[SLBI_COUNT(skips)];
    for (size_t i = 0; i < count; i++) {
        before[i] = slbi_get_integer(gl, skips[i]);
        gl->PixelStorei(skips[i], 0);
    }
    slbi_set_transfers(tracker, around, true);
    const unsigned texture = allocate(
        tracker, 0, (slbi_texture_format){GL_RGBA, GL_RGBA, .type = GL_UNSIGNED_BYTE}, 1, 1, texel);
    slbi_set_transfers(tracker, around, false);
    for (size_t i = 0; i < count; i++)
        gl->PixelStorei(skips[i], before[i]);
    return texture;
}

void slbi_bind_blank(const slb_tracker *tracker, const slbi_surroundings *around)
{
    slbi_copies *copies = &tracker->drawer->copies;
    if (copies->blank == 0)
        copies->blank = allocate_blank(tracker, around);
    bind(tracker, 0, copies->blank);
}

/*
 * Whether the texture's allocation succeeded. glGetError could swallow an error of the caller's, so
 * it is called only if a framebuffer with the texture is incomplete. That call also clears the
 * allocation's error.
 */
static bool has_storage(const slb_tracker *tracker, const slbi_framebuffer *framebuffer,
                        const slbi_surroundings *around, unsigned target, unsigned texture)
{
    const slbi_gl *gl = &tracker->gl;
    if (!slbi_has(&tracker->caps, SLBI_CAP_FRAMEBUFFERS))
        return true;
    const unsigned point = slbi_read_binding_point(&tracker->caps);
    /*
     * zink can crash if another framebuffer is bound while a clear of a
     * multisampled_render_to_texture target is unfinished.
     */
    if (framebuffer->buffers.resolves_itself)
        gl->Finish();
    slbi_attach_texture(tracker, point, texture);
    const unsigned status = gl->CheckFramebufferStatus(point);
    slbi_detach(tracker, point);
    gl->BindFramebuffer(point, around->read_framebuffer);
    if (status == GL_FRAMEBUFFER_COMPLETE)
        return true;
    /* The format of a window or a renderbuffer need not be renderable as a texture. */
    return gl->GetError() == GL_NONE && (status != GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT ||
                                         !framebuffer->attachments[target].is_texture);
}

static bool is_of_format(const slbi_texture *texture, slbi_texture_format format)
{
    return texture->name != 0 && texture->format.internal == format.internal &&
           texture->format.type == format.type &&
           texture->format.skips_decoding == format.skips_decoding;
}

bool slbi_reserve_copy(slb_tracker *tracker, const slbi_framebuffer *framebuffer,
                       const slbi_surroundings *around, unsigned target, slbi_texture_format format)
{
    slbi_copies *copies = &tracker->drawer->copies;
    slbi_texture *kept = copies->textures[target];
    size_t index = 0;
    while (index < SLBI_KEPT_FORMATS - 1 && !is_of_format(&kept[index], format))
        index++;
    const slbi_texture found = kept[index];
    memmove(kept + 1, kept, index * sizeof *kept);
    *kept = found;
    if (is_of_format(kept, format)) {
        slbi_bind_copy(tracker, target);
        return true;
    }
    /*
     * The texture object is replaced, so that a failed allocation cannot leave old storage in it.
     */
    slbi_discard_copy(tracker, kept);
    *kept = (slbi_texture){allocate(tracker, target, format, copies->width, copies->height, NULL),
                           format};
    if (!has_storage(tracker, framebuffer, around, target, kept->name))
        slbi_discard_copy(tracker, kept);
    return kept->name != 0;
}
