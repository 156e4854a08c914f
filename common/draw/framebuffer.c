#include "common/draw/framebuffer.h"

#include "common/draw/reading.h"

enum {
    WINDOW_BUFFERS = 4 /* front and back, left and right */
};

static unsigned draw_binding_point(const slb_tracker *tracker)
{
    return slbi_has(&tracker->caps, SLBI_CAP_READ_BINDING) ? GL_DRAW_FRAMEBUFFER : GL_FRAMEBUFFER;
}

static int value_of(const slb_tracker *tracker, unsigned point, unsigned name)
{
    int value = 0;
    tracker->gl.GetAttachment(draw_binding_point(tracker), point, name, &value);
    return value;
}

static int value_if(const slb_tracker *tracker, slbi_cap cap, unsigned point, unsigned name)
{
    return slbi_has(&tracker->caps, cap) ? value_of(tracker, point, name) : 0;
}

/*
 * Before 3.0, GL reports only the channel sizes of the first attachment. If the encoding cannot be
 * queried, the caller's description decides whether it is sRGB.
 */
static slbi_format ask_old_format(const slb_tracker *tracker, unsigned point)
{
    slbi_format format = {0};
    for (unsigned channel = 0; channel < 4; channel++)
        format.bits[channel] = (uint8_t)slbi_get_integer(&tracker->gl, GL_RED_BITS + channel);
    /*
     * Mesa lists EXT_sRGB on ES 2.0, but refuses its query. Only WebGL reports the encoding of the
     * default framebuffer.
     */
    const bool tells_encoding = (point >= GL_COLOR_ATTACHMENT0 || slbi_get_browser()) &&
                                !tracker->caps.is_mesa &&
                                slbi_has(&tracker->caps, SLBI_CAP_ATTACHMENT_ENCODING);
    const bool is_srgb =
        tells_encoding
            ? value_of(tracker, point, GL_ATTACHMENT_COLOR_ENCODING) == GL_SRGB
            : tracker->setting.buffers.formats[0].encoding == SLBI_SRGB && format.bits[0] == 8;
    format.encoding = format.bits[0] > 10 ? SLBI_FLOAT : is_srgb ? SLBI_SRGB : SLBI_UNORM;
    return format;
}

static slbi_format ask_format(const slb_tracker *tracker, unsigned point)
{
    if (!slbi_has(&tracker->caps, SLBI_CAP_ATTACHMENT_FORMAT))
        return ask_old_format(tracker, point);
    slbi_format format = {0};
    for (unsigned channel = 0; channel < 4; channel++)
        format.bits[channel] = (uint8_t)value_of(tracker, point, GL_ATTACHMENT_RED_SIZE + channel);
    const int type = value_of(tracker, point, GL_ATTACHMENT_COMPONENT_TYPE);
    if (type == GL_FLOAT)
        format.encoding = SLBI_FLOAT;
    else if (type == GL_INT || type == GL_UNSIGNED_INT)
        format.encoding = SLBI_INTEGER;
    else if (type == GL_SIGNED_NORMALIZED)
        format.encoding = SLBI_SNORM;
    else if (value_of(tracker, point, GL_ATTACHMENT_COLOR_ENCODING) == GL_SRGB)
        format.encoding = SLBI_SRGB;
    return format;
}

/*
 * Before 3.0, GL reports only the first attachment's format. So a later attachment is queried as
 * the first attachment of the tracker's own framebuffer object.
 */
static slbi_format ask_later_format(const slb_tracker *tracker, const slbi_framebuffer *framebuffer,
                                    const slbi_attachment *attachment)
{
    const slbi_gl *gl = &tracker->gl;
    if (attachment->object == 0)
        return slbi_formats[SLB_FORMAT_RGBA8];
    const unsigned point = draw_binding_point(tracker);
    slbi_attach_by_name(tracker, point, attachment, false);
    const slbi_format format = ask_old_format(tracker, GL_COLOR_ATTACHMENT0);
    slbi_detach(tracker, point);
    gl->BindFramebuffer(point, framebuffer->name);
    return format;
}

static void add_attachment(const slb_tracker *tracker, slbi_framebuffer *framebuffer, unsigned slot,
                           slbi_attachment attachment)
{
    slbi_format blended = attachment.storage;
    /* Whether an sRGB attachment is encoded depends on the context's GL_FRAMEBUFFER_SRGB. */
    if (blended.encoding == SLBI_SRGB && !(slbi_has(&tracker->caps, SLBI_CAP_SRGB_SWITCH)
                                               ? slbi_get_integer(&tracker->gl, GL_FRAMEBUFFER_SRGB)
                                               : slbi_is_es(&tracker->caps)))
        blended.encoding = SLBI_UNORM;
    framebuffer->attachments[slot] = attachment;
    framebuffer->buffers.absent &= (slbi_targets)~slbi_one_target(slot);
    slbi_buffers_set_format(&framebuffer->buffers, slbi_one_target(slot), blended);
}

static bool names_two_buffers(const slbi_gl *gl, unsigned point)
{
    const bool spans_depth = point == GL_LEFT || point == GL_RIGHT || point == GL_FRONT_AND_BACK;
    const bool spans_eyes = point == GL_FRONT || point == GL_BACK || point == GL_FRONT_AND_BACK;
    return (spans_depth && slbi_get_integer(gl, GL_DOUBLEBUFFER)) ||
           (spans_eyes && slbi_get_integer(gl, GL_STEREO));
}

static void ask_window_buffer(const slb_tracker *tracker, slbi_framebuffer *framebuffer,
                              unsigned slot, unsigned point)
{
    const bool is_es = slbi_is_es(&tracker->caps);
    framebuffer->buffers.is_front_and_back |= point == GL_FRONT_AND_BACK;
    framebuffer->buffers.is_doubled |= !is_es && names_two_buffers(&tracker->gl, point);
    /* All of a window's buffers have one format, and every desktop window has the front left. */
    add_attachment(
        tracker, framebuffer, slot,
        (slbi_attachment){ask_format(tracker, is_es ? GL_BACK : GL_FRONT_LEFT),
                          .point = (uint16_t)(point == GL_FRONT_AND_BACK ? GL_FRONT : point)});
}

static void ask_texture_shape(const slb_tracker *tracker, slbi_buffers *buffers, unsigned point)
{
    const slbi_grant *resolving = tracker->caps.granted_by[SLBI_CAP_IMPLICIT_RESOLVE];
    if (resolving) {
        const bool is_img = slbi_span_starts(slbi_span_of(resolving->extension), "GL_IMG");
        buffers->resolves_itself = value_of(tracker, point,
                                            is_img ? GL_ATTACHMENT_TEXTURE_SAMPLES_IMG
                                                   : GL_ATTACHMENT_TEXTURE_SAMPLES_EXT) > 0;
    }
    /* Mesa reports GL_SAMPLE_BUFFERS as 0 for multisampled_render_to_texture. */
    buffers->multisampled |= buffers->resolves_itself;
    buffers->views =
        (uint8_t)value_if(tracker, SLBI_CAP_MULTIVIEW, point, GL_ATTACHMENT_TEXTURE_NUM_VIEWS_OVR);
    /* ANGLE counts an ordinary texture as one view. */
    if (buffers->views == 1 && !value_of(tracker, point, GL_ATTACHMENT_TEXTURE_BASE_VIEW_INDEX_OVR))
        buffers->views = 0;
    buffers->is_layered =
        buffers->views == 0 && value_if(tracker, SLBI_CAP_LAYERS, point, GL_ATTACHMENT_LAYERED);
}

/* An object that was deleted while attached lives on, but its name does not. */
static void ask_object(const slb_tracker *tracker, slbi_attachment *attachment, bool has_views)
{
    const slbi_gl *gl = &tracker->gl;
    const unsigned point = attachment->point;
    const unsigned name = (unsigned)value_of(tracker, point, GL_ATTACHMENT_OBJECT_NAME);
    attachment->object =
        (attachment->is_texture ? gl->IsTexture : gl->IsRenderbuffer)(name) ? name : 0;
    if (!attachment->is_texture)
        return;
    attachment->level = (uint8_t)value_of(tracker, point, GL_ATTACHMENT_TEXTURE_LEVEL);
    attachment->face_or_view =
        (uint16_t)value_of(tracker, point,
                           has_views ? GL_ATTACHMENT_TEXTURE_BASE_VIEW_INDEX_OVR
                                     : GL_ATTACHMENT_TEXTURE_CUBE_MAP_FACE);
}

/*
 * Returns the renderbuffer's internal format, since channel sizes do not tell BGRA from RGBA.
 * Returns 0 if the sizes show that the name now belongs to another renderbuffer.
 */
static uint16_t ask_own_format(const slb_tracker *tracker, const slbi_attachment *attachment)
{
    const slbi_gl *gl = &tracker->gl;
    const int bound = slbi_get_integer(gl, GL_RENDERBUFFER_BINDING);
    int format = 0;
    gl->BindRenderbuffer(GL_RENDERBUFFER, attachment->object);
    gl->GetRenderbuffer(GL_RENDERBUFFER, GL_RENDERBUFFER_INTERNAL_FORMAT, &format);
    for (unsigned channel = 0; channel < 4; channel++) {
        int bits = 0;
        gl->GetRenderbuffer(GL_RENDERBUFFER, GL_RENDERBUFFER_RED_SIZE + channel, &bits);
        format = bits == attachment->storage.bits[channel] ? format : 0;
    }
    gl->BindRenderbuffer(GL_RENDERBUFFER, (unsigned)bound);
    return (uint16_t)format;
}

static void ask_attachment(const slb_tracker *tracker, slbi_framebuffer *framebuffer, unsigned slot,
                           unsigned point)
{
    const slb_caps *caps = &tracker->caps;
    slbi_buffers *buffers = &framebuffer->buffers;
    const int type = value_of(tracker, point, GL_ATTACHMENT_OBJECT_TYPE);
    slbi_attachment attachment = {.point = (uint16_t)point, .is_texture = type == GL_TEXTURE};
    if (type == GL_NONE)
        return;
    /*
     * All attachments have the same samples, views and layers, so only the first is queried.
     * Without blits, a multisampled renderbuffer can come only from multisampled_render_to_texture.
     */
    if (buffers->absent == UINT8_MAX && attachment.is_texture)
        ask_texture_shape(tracker, buffers, point);
    else if (buffers->absent == UINT8_MAX)
        buffers->resolves_itself = buffers->multisampled &&
                                   !slbi_has(caps, SLBI_CAP_READ_BINDING) &&
                                   slbi_has(caps, SLBI_CAP_IMPLICIT_RESOLVE);
    const bool is_resolved = buffers->multisampled && !attachment.is_texture;
    const bool hides_format =
        point != GL_COLOR_ATTACHMENT0 && !slbi_has(caps, SLBI_CAP_ATTACHMENT_FORMAT);
    if (slbi_has(caps, SLBI_CAP_COPY) &&
        (is_resolved || hides_format || slbi_is_read_by_name(caps, buffers, &attachment)))
        ask_object(tracker, &attachment, buffers->views > 0);
    attachment.storage = hides_format ? ask_later_format(tracker, framebuffer, &attachment)
                                      : ask_format(tracker, point);
    if (is_resolved && attachment.object)
        attachment.own_format = ask_own_format(tracker, &attachment);
    add_attachment(tracker, framebuffer, slot, attachment);
}

static void ask_draw_buffers(const slb_tracker *tracker, slbi_framebuffer *framebuffer)
{
    const slb_caps *caps = &tracker->caps;
    const bool is_window = framebuffer->name == 0;
    const unsigned of_window = slbi_is_es(caps) ? 1 : WINDOW_BUFFERS;
    const unsigned slots = is_window && caps->targets > of_window ? of_window : caps->targets;
    for (unsigned slot = 0; slot < slots; slot++) {
        unsigned point = is_window ? GL_BACK : GL_COLOR_ATTACHMENT0;
        if (slbi_has(caps, SLBI_CAP_DRAW_BUFFERS))
            point = (unsigned)slbi_get_integer(&tracker->gl, GL_DRAW_BUFFER0 + slot);
        if (point == GL_NONE)
            continue;
        /* Even with nothing attached, a draw buffer counts against an advanced equation. */
        framebuffer->buffers.count = (uint8_t)(slot + 1);
        (is_window ? ask_window_buffer : ask_attachment)(tracker, framebuffer, slot, point);
    }
}

static bool has_second_attachment(const slb_tracker *tracker)
{
    const int count = slbi_get_integer(&tracker->gl, GL_MAX_COLOR_ATTACHMENTS);
    for (int i = 1; i < count; i++)
        if (value_of(tracker, GL_COLOR_ATTACHMENT0 + (unsigned)i, GL_ATTACHMENT_OBJECT_TYPE))
            return true;
    return false;
}

static void ask_object_traits(const slb_tracker *tracker, slbi_buffers *buffers)
{
    const slb_caps *caps = &tracker->caps;
    int is_flipped = 0;
    if (slbi_has(caps, SLBI_CAP_FLIP_Y))
        tracker->gl.GetFramebuffer(GL_DRAW_FRAMEBUFFER, GL_FRAMEBUFFER_FLIP_Y_MESA, &is_flipped);
    buffers->is_flipped = is_flipped;
    /* An attachment that is not drawn to matters only to ARM's framebuffer fetch. */
    buffers->has_second_attachment = slbi_can(caps, SLB_FEATURE_FETCH_ARM) &&
                                     !caps->arm_fetches_with_several && caps->targets > 1 &&
                                     has_second_attachment(tracker);
}

slbi_framebuffer slbi_framebuffer_ask(const slb_tracker *tracker)
{
    const slbi_gl *gl = &tracker->gl;
    slbi_framebuffer framebuffer = {.buffers = slbi_buffers_of(1, SLB_FORMAT_RGBA8),
                                    .is_complete = true};
    framebuffer.buffers.absent = UINT8_MAX;
    if (slbi_has(&tracker->caps, SLBI_CAP_FRAMEBUFFERS)) {
        framebuffer.name = (unsigned)slbi_get_integer(gl, GL_DRAW_FRAMEBUFFER_BINDING);
        framebuffer.is_complete =
            slbi_quirks_with(tracker->caps.quirks, SLBI_SKIPS_STATUS) ||
            gl->CheckFramebufferStatus(draw_binding_point(tracker)) == GL_FRAMEBUFFER_COMPLETE;
    }
    if (!framebuffer.is_complete)
        return framebuffer;
    framebuffer.buffers.multisampled = slbi_get_integer(gl, GL_SAMPLE_BUFFERS) > 0;
    ask_draw_buffers(tracker, &framebuffer);
    if (framebuffer.name != 0)
        ask_object_traits(tracker, &framebuffer.buffers);
    return framebuffer;
}
