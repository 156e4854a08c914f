/* One call of slb_draw_images, from setting the host's state aside to putting it back. */
#include "common/base/rect.h"
#include "common/draw/copy.h"
#include "common/image/checks.h"
#include "common/image/host.h"
#include "common/image/loan.h"
#include "common/image/report.h"
#include "common/image/tiles.h"
#include "common/tracker/send.h"

static slbi_obstacle admit(slbi_entry *entry, slb_tracker *tracker, slbi_texture_check *textures,
                           const slb_image *image)
{
    slbi_obstacle obstacle = slbi_check_texture(textures, tracker, image->texture);
    if (!obstacle)
        obstacle = slbi_check_numbers(image);
    return obstacle ? obstacle : slbi_kind_of(&entry->kind, tracker, image);
}

static void find_entries(slbi_picture *picture, slbi_studio *studio)
{
    slb_tracker *tracker = picture->tracker;
    const slb_rect limit = slbi_copyable_area(tracker, &picture->framebuffer);
    slbi_texture_check textures = slbi_texture_check_for(tracker, &picture->framebuffer);
    slbi_kinds_clear(&studio->kinds);
    for (size_t i = 0; i < picture->count; i++) {
        slbi_entry *entry = &studio->entries[i];
        const slbi_obstacle obstacle = admit(entry, tracker, &textures, &picture->images[i]);
        if (obstacle) {
            entry->bounds = (slb_rect){0};
            slbi_report_left_out(tracker, i, obstacle);
            continue;
        }
        entry->bounds = slbi_shape_bounds(&picture->images[i], limit);
        picture->extent = slbi_rect_join(picture->extent, entry->bounds);
        picture->is_copied |= studio->kinds.all[entry->kind].is_copied;
    }
}

static slbi_surroundings find_surroundings(const slb_tracker *tracker,
                                           const slbi_framebuffer *framebuffer)
{
    /* A trusted caller need not tell of a new viewport, so it is always asked for. */
    const slbi_surroundings view = slbi_surroundings_ask(tracker, framebuffer, SLBI_NEEDS_VIEWPORT);
    slbi_surroundings around =
        slbi_find_surroundings(tracker, framebuffer, SLBI_COPY_NEEDS | SLBI_NEEDS_FEEDBACK);
    around.viewport = view.viewport;
    around.flips_clip_space = view.flips_clip_space;
    return around;
}

static slb_result draw_as_guest(slbi_picture *picture, slbi_studio *studio)
{
    slb_tracker *tracker = picture->tracker;
    slbi_loan loan;
    slbi_loan_begin(&loan, tracker, &picture->framebuffer.buffers);
    picture->around.active_texture = GL_TEXTURE0 + studio->unit;
    picture->around.has_later_stage = false;
    /* An earlier draw's verdict must not be mistaken for a verdict of this call. */
    const uint64_t earlier = tracker->drawer->verdict_key;
    tracker->drawer->verdict_key = 0;
    find_entries(picture, studio);
    const slb_result result = slbi_draw_tiles(picture);
    if (tracker->drawer->verdict_key == 0)
        tracker->drawer->verdict_key = earlier;
    slbi_loan_end(&loan, tracker);
    return result;
}

static slb_result draw_all(slb_tracker *tracker, const slb_image *images, size_t count)
{
    if (!slbi_can_draw_images(tracker))
        return slbi_report_no_studio(tracker, SLBI_OBSTACLE_NO_FUNCTIONS);
    slbi_studio *studio = slbi_studio_open(tracker, count);
    if (!studio)
        return slbi_report_no_studio(tracker, SLBI_OBSTACLE_NO_HEAP);
    slbi_report_begin(tracker);
    slbi_picture picture = {tracker, images, count, .framebuffer = slbi_find_framebuffer(tracker)};
    slbi_host host;
    slbi_obstacle obstacle = slbi_check_framebuffer(&picture.framebuffer);
    if (!obstacle) {
        picture.around = find_surroundings(tracker, &picture.framebuffer);
        obstacle = slbi_host_set_aside(&host, tracker, &picture.around);
    }
    if (obstacle) {
        slbi_report_left_out(tracker, 0, obstacle);
        return SLB_LOST_IMAGE;
    }
    const slb_result result = draw_as_guest(&picture, studio);
    slbi_host_put_back(&host, tracker);
    return result | studio->report.verdict.result;
}

slb_result slb_draw_images(slb_tracker *tracker, const slb_image *images, size_t count)
{
    tracker->drawer->images.report = NULL;
    if (count == 0)
        return 0;
    const slb_result result = slbi_is_lost(tracker) ? 0 : draw_all(tracker, images, count);
    return slbi_is_lost(tracker) ? slbi_report_lost(tracker, &(slb_state){0}) : result;
}
