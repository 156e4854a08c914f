#include "common/draw/surroundings.h"

#include "common/draw/texture_format.h"

static const struct {
    uint16_t name;
    float initial;
} transfers[SLBI_TRANSFER_COUNT] = {
    {GL_RED_SCALE, 1},   {GL_GREEN_SCALE, 1}, {GL_BLUE_SCALE, 1},
    {GL_ALPHA_SCALE, 1}, {GL_RED_BIAS, 0},    {GL_GREEN_BIAS, 0},
    {GL_BLUE_BIAS, 0},   {GL_ALPHA_BIAS, 0},  {GL_MAP_COLOR, 0},
};

static void ask_transfers(const slb_tracker *tracker, slbi_surroundings *around)
{
    for (unsigned i = 0; i < SLBI_TRANSFER_COUNT; i++) {
        around->transfers[i] = transfers[i].initial;
        tracker->gl.GetFloatv(transfers[i].name, &around->transfers[i]);
        if (around->transfers[i] != transfers[i].initial)
            around->changed_transfers |= (uint16_t)(1U << i);
    }
}

void slbi_set_transfers(const slb_tracker *tracker, const slbi_surroundings *around,
                        bool to_defaults)
{
    for (unsigned i = 0; i < SLBI_TRANSFER_COUNT; i++)
        if (around->changed_transfers >> i & 1)
            tracker->gl.PixelTransferf(transfers[i].name,
                                       to_defaults ? transfers[i].initial : around->transfers[i]);
}

static void ask_reading(const slb_tracker *tracker, const slbi_framebuffer *framebuffer,
                        slbi_surroundings *around)
{
    const slbi_gl *gl = &tracker->gl;
    const slb_caps *caps = &tracker->caps;
    around->read_framebuffer = slbi_has(caps, SLBI_CAP_READ_BINDING)
                                   ? (unsigned)slbi_get_integer(gl, GL_READ_FRAMEBUFFER_BINDING)
                                   : framebuffer->name;
    /* Each framebuffer has its own read buffer, and GL reports only the read framebuffer's. */
    const bool is_apart = around->read_framebuffer != framebuffer->name;
    if (is_apart)
        gl->BindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer->name);
    if (slbi_has(caps, SLBI_CAP_READ_BUFFER))
        around->read_buffer = (unsigned)slbi_get_integer(gl, GL_READ_BUFFER);
    if (is_apart)
        gl->BindFramebuffer(GL_READ_FRAMEBUFFER, around->read_framebuffer);
    around->scissors =
        slbi_blitted_targets(caps, framebuffer) && slbi_get_integer(gl, GL_SCISSOR_TEST);
    if (caps->is_compatibility && slbi_has(caps, SLBI_CAP_PIXEL_TRANSFER) &&
        slbi_has(caps, SLBI_CAP_FLOAT_QUERY))
        ask_transfers(tracker, around);
}

static void ask_viewport(const slb_tracker *tracker, slbi_surroundings *around)
{
    int values[4] = {0};
    tracker->gl.GetIntegerv(GL_VIEWPORT, values);
    around->viewport = (slb_rect){values[0], values[1], values[2], values[3]};
    around->flips_clip_space = slbi_has(&tracker->caps, SLBI_CAP_CLIP_CONTROL) &&
                               slbi_get_integer(&tracker->gl, GL_CLIP_ORIGIN) == GL_UPPER_LEFT;
}

static bool has_later_stage(const slb_tracker *tracker, const slbi_buffers *buffers)
{
    const slb_caps *caps = &tracker->caps;
    const bool is_desktop = !slbi_is_es(caps);
    const struct {
        uint16_t name;
        bool matters;
    } stages[] = {
        {GL_ALPHA_TEST, is_desktop ? caps->is_compatibility : slbi_has(caps, SLBI_CAP_ALPHA_TEST)},
        {GL_POINT_SMOOTH, caps->is_compatibility},
        {GL_LINE_SMOOTH, is_desktop},
        {GL_POLYGON_SMOOTH, is_desktop},
        {GL_SAMPLE_ALPHA_TO_ONE, buffers->multisampled && slbi_has(caps, SLBI_CAP_ALPHA_TO_ONE)},
    };
    for (size_t i = 0; i < SLBI_COUNT(stages); i++)
        if (stages[i].matters && slbi_get_integer(&tracker->gl, stages[i].name))
            return true;
    return false;
}

bool slbi_feeds_back(const slb_tracker *tracker)
{
    return slbi_has(&tracker->caps, SLBI_CAP_FEEDBACK_QUERY) &&
           slbi_get_integer(&tracker->gl, GL_TRANSFORM_FEEDBACK_ACTIVE) &&
           !slbi_get_integer(&tracker->gl, GL_TRANSFORM_FEEDBACK_PAUSED);
}

bool slbi_can_use_again(const slbi_gl *gl, unsigned program)
{
    int is_deleted = 0;
    int is_linked = 0;
    if (program == 0)
        return true;
    /* WebGL forgets a deleted program at once. */
    if (!gl->IsProgram(program))
        return false;
    gl->GetProgramiv(program, GL_DELETE_STATUS, &is_deleted);
    gl->GetProgramiv(program, GL_LINK_STATUS, &is_linked);
    return is_linked && !is_deleted;
}

bool slbi_may_feed_back_unseen(const slb_tracker *tracker)
{
    return tracker->caps.version >= 30 && !slbi_has(&tracker->caps, SLBI_CAP_FEEDBACK_QUERY);
}

bool slbi_try_program(const slb_tracker *tracker, unsigned name)
{
    const slbi_gl *gl = &tracker->gl;
    gl->UseProgram(name);
    if (!slbi_may_feed_back_unseen(tracker) ||
        (unsigned)slbi_get_integer(gl, GL_CURRENT_PROGRAM) == name)
        return true;
    gl->GetError();
    return false;
}

slbi_surroundings slbi_surroundings_ask(const slb_tracker *tracker,
                                        const slbi_framebuffer *framebuffer, unsigned needs)
{
    slbi_surroundings around = {0};
    if (needs & SLBI_NEEDS_UNIT)
        around.active_texture = (unsigned)slbi_get_integer(&tracker->gl, GL_ACTIVE_TEXTURE);
    if (needs & SLBI_NEEDS_READING)
        ask_reading(tracker, framebuffer, &around);
    if (needs & SLBI_NEEDS_VIEWPORT)
        ask_viewport(tracker, &around);
    if (needs & SLBI_NEEDS_LATER_STAGES)
        around.has_later_stage = has_later_stage(tracker, &framebuffer->buffers);
    if (needs & SLBI_NEEDS_FEEDBACK)
        around.feeds_back = slbi_feeds_back(tracker);
    return around;
}
