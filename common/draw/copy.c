#include "common/draw/copy.h"

#include "common/base/rect.h"
#include "common/draw/drawer.h"
#include "common/draw/reading.h"

typedef struct copying {
    slb_tracker *tracker;
    const slbi_framebuffer *framebuffer;
    const slbi_surroundings *around;
    const slb_rect *parts, *end;
    slbi_targets blitted;
} copying;

slb_rect slbi_copyable_area(const slb_tracker *tracker, const slbi_framebuffer *framebuffer)
{
    const int largest = tracker->drawer->copies.largest;
    const slb_rect widest = {0, 0, largest, largest};
    if (framebuffer->width == 0 || framebuffer->height == 0)
        return widest;
    return slbi_rect_cut((slb_rect){0, 0, framebuffer->width, framebuffer->height}, widest);
}

static void tell(const slb_tracker *tracker, slbi_function_id function, const char *types,
                 const int *arguments)
{
    if (tracker->tell_call)
        tracker->tell_call(tracker, function, types, (const uint32_t *)arguments);
}

/* The views of a multiview framebuffer lie one above the other in the texture. */
static void copy_parts(const copying *work, int view)
{
    const slb_tracker *tracker = work->tracker;
    const slb_rect *area = &tracker->drawer->copies.area;
    for (const slb_rect *part = work->parts; part < work->end; part++) {
        const int x = part->x - area->x;
        const int y = part->y - area->y + view * area->height;
        if (!tracker->offline)
            tracker->gl.CopyTexSubImage2D(GL_TEXTURE_2D, 0, x, y, part->x, part->y, part->width,
                                          part->height);
        tell(tracker, SLBI_GL_CopyTexSubImage2D, "eiiiiiii",
             (int[]){GL_TEXTURE_2D, 0, x, y, part->x, part->y, part->width, part->height});
    }
}

/*
 * A blit obeys only viewport 0's scissor test, but glEnable would set the test of every viewport.
 */
static void set_scissor_test(const slb_tracker *tracker, bool on)
{
    const slbi_gl *gl = &tracker->gl;
    if (slbi_has(&tracker->caps, SLBI_CAP_VIEWPORT_ARRAY))
        (on ? gl->Enablei : gl->Disablei)(GL_SCISSOR_TEST, 0);
    else
        (on ? gl->Enable : gl->Disable)(GL_SCISSOR_TEST);
}

static void blit_parts(const copying *work, unsigned target)
{
    const slb_tracker *tracker = work->tracker;
    const slbi_gl *gl = &tracker->gl;
    if (work->around->scissors)
        set_scissor_test(tracker, false);
    slbi_attach_texture(tracker, GL_DRAW_FRAMEBUFFER,
                        tracker->drawer->copies.textures[target][0].name);
    for (const slb_rect *part = work->parts; part < work->end; part++) {
        const int right = part->x + part->width;
        const int top = part->y + part->height;
        gl->BlitFramebuffer(part->x, part->y, right, top, part->x, part->y, right, top,
                            GL_COLOR_BUFFER_BIT, GL_NEAREST);
        tell(tracker, SLBI_GL_BlitFramebuffer, "iiiiiiiiee",
             (int[]){part->x, part->y, right, top, part->x, part->y, right, top,
                     GL_COLOR_BUFFER_BIT, GL_NEAREST});
    }
    slbi_detach(tracker, GL_DRAW_FRAMEBUFFER);
    gl->BindFramebuffer(GL_DRAW_FRAMEBUFFER, work->framebuffer->name);
    if (work->around->scissors)
        set_scissor_test(tracker, true);
}

static int count_views(const slbi_framebuffer *framebuffer)
{
    return framebuffer->buffers.views > 0 ? framebuffer->buffers.views : 1;
}

static slbi_obstacle copy_target(const copying *work, unsigned target)
{
    slb_tracker *tracker = work->tracker;
    const slbi_framebuffer *framebuffer = work->framebuffer;
    slbi_attachment attachment = framebuffer->attachments[target];
    const bool blits = slbi_targets_have(work->blitted, target);
    slbi_texture_format format;
    if (slbi_is_read_by_name(&tracker->caps, &framebuffer->buffers, &attachment) &&
        (blits || attachment.object == 0))
        return SLBI_OBSTACLE_UNCOPYABLE;
    if ((blits && !tracker->gl.BlitFramebuffer) ||
        !slbi_texture_format_for(&format, &tracker->caps, framebuffer, target))
        return SLBI_OBSTACLE_UNCOPYABLE;
    if (!slbi_reserve_copy(tracker, framebuffer, work->around, target, format))
        return SLBI_OBSTACLE_NO_MEMORY;
    for (int view = 0; view < count_views(framebuffer); view++, attachment.face_or_view++) {
        slbi_begin_reading(tracker, framebuffer, work->around, attachment);
        if (blits)
            blit_parts(work, target);
        else
            copy_parts(work, view);
        slbi_end_reading(tracker, framebuffer, work->around, attachment);
    }
    return SLBI_OBSTACLE_NONE;
}

static slbi_obstacle copy_each(const copying *work, slbi_targets targets)
{
    slb_tracker *tracker = work->tracker;
    slbi_obstacle obstacle = SLBI_OBSTACLE_NONE;
    for (unsigned target = 0; target < SLB_MAX_TARGETS && !obstacle; target++) {
        if (!slbi_targets_have(targets, target))
            continue;
        if (tracker->offline)
            copy_parts(work, 0);
        else
            obstacle = copy_target(work, target);
        tracker->counters.copies += !obstacle;
    }
    return obstacle;
}

slbi_obstacle slbi_copy_targets(slb_tracker *tracker, const slbi_framebuffer *framebuffer,
                                const slbi_surroundings *around, slbi_targets targets,
                                const slb_rect *parts, size_t count)
{
    slbi_copies *copies = &tracker->drawer->copies;
    const copying work = {tracker,       framebuffer,
                          around,        parts,
                          parts + count, slbi_blitted_targets(&tracker->caps, framebuffer)};
    targets &= (slbi_targets)~framebuffer->buffers.absent;
    if (count == 0 || targets == 0)
        return SLBI_OBSTACLE_NONE;
    /* A blit cannot move pixels as it resolves them, so its texture begins at the origin. */
    copies->area = work.blitted & targets ? (slb_rect){0, 0, 1, 1} : (slb_rect){0};
    for (size_t i = 0; i < count; i++)
        copies->area = slbi_rect_join(copies->area, parts[i]);
    if (tracker->offline)
        return copy_each(&work, targets);
    const int height = copies->area.height * count_views(framebuffer);
    if (height > copies->largest)
        return SLBI_OBSTACLE_UNCOPYABLE;
    slbi_copies_grow(tracker, copies->area.width, height);
    slbi_set_transfers(tracker, around, true);
    const slbi_obstacle obstacle = copy_each(&work, targets);
    slbi_set_transfers(tracker, around, false);
    tracker->gl.ActiveTexture(around->active_texture);
    return obstacle;
}
