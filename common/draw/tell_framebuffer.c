/* The ways in which a caller tells the tracker of its framebuffer. */
#include "common/draw/drawer.h"

_Static_assert(sizeof(slbi_reading) <= sizeof((slb_kept_framebuffer){0}.internal),
               "a kept framebuffer has room for all that was read");

static void describe(slb_tracker *tracker, slbi_description description, slbi_buffers buffers)
{
    slbi_tracker_doubt_last(tracker);
    tracker->drawer->knowledge.description = description;
    tracker->setting.buffers = buffers;
}

bool slb_tracker_set_framebuffer(slb_tracker *tracker, const slb_framebuffer *framebuffer)
{
    const slb_framebuffer told = framebuffer ? *framebuffer : (slb_framebuffer){0};
    if (told.draw_buffers > SLB_MAX_TARGETS || (unsigned)told.format >= SLBI_FORMAT_COUNT ||
        !slbi_is_zeroed(told.reserved, sizeof told.reserved))
        return false;
    slbi_buffers buffers = slbi_buffers_of(told.draw_buffers, told.format);
    buffers.multisampled = told.samples > 1;
    describe(tracker, framebuffer ? SLBI_DESCRIBED : SLBI_UNDESCRIBED, buffers);
    return true;
}

bool slb_tracker_read_framebuffer(slb_tracker *tracker)
{
    slbi_knowledge *knowledge = &tracker->drawer->knowledge;
    if (!slbi_is_live(tracker))
        return false;
    slbi_reading read = {.framebuffer = slbi_framebuffer_ask(tracker)};
    if (!read.framebuffer.is_complete) {
        /* What was read before is no longer bound, so draws must ask again. */
        if (slbi_is_told(tracker))
            knowledge->description = SLBI_DESCRIBED;
        return false;
    }
    if (knowledge->trusts_caller) {
        read.around = slbi_surroundings_ask(tracker, &read.framebuffer,
                                            SLBI_NEEDS_ALL & ~(unsigned)SLBI_NEEDS_UNIT);
        read.around.active_texture = GL_TEXTURE0;
        read.around.read_framebuffer = read.framebuffer.name;
        /* A blit could not restore the scissor test without a query, so the test is assumed off. */
        read.around.scissors = false;
    }
    knowledge->read = read;
    describe(tracker, SLBI_READ, read.framebuffer.buffers);
    return true;
}

bool slb_tracker_keep_framebuffer(const slb_tracker *tracker, slb_kept_framebuffer *out)
{
    const slbi_knowledge *knowledge = &tracker->drawer->knowledge;
    const slbi_reading *read = &knowledge->read;
    if (knowledge->description != SLBI_READ)
        return false;
    *out = (slb_kept_framebuffer){.width = read->framebuffer.width,
                                  .height = read->framebuffer.height,
                                  .viewport = read->around.viewport};
    memcpy(out->internal, read, sizeof *read);
    return true;
}

bool slb_tracker_use_framebuffer(slb_tracker *tracker, const slb_kept_framebuffer *kept)
{
    slbi_reading read;
    memcpy(&read, kept->internal, sizeof read);
    if (tracker->offline || !read.framebuffer.is_complete || kept->width < 0 || kept->height < 0)
        return false;
    read.framebuffer.width = kept->width;
    read.framebuffer.height = kept->height;
    read.around.viewport = kept->viewport;
    tracker->drawer->knowledge.read = read;
    describe(tracker, SLBI_READ, read.framebuffer.buffers);
    return true;
}
