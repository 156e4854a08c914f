#include "demos/runner/frame.h"

#include "demos/runner/chrome.h"

/* Text shrinks no further than this, to 10 pixels for code. A smaller window scrolls instead. */
static const float LEAST_SCALE = 0.9F;

static void draw_scene(app *demo, box page)
{
    const imitation *profile = &demo->profile;
    const box room = room_for_scene(demo, page);
    const bool is_pointed_at = !demo->shows_keys && box_contains(room, demo->pointer);
    painter_clear(&demo->brush, COLOR_PAGE);
    demo->view = (stage){.brush = &demo->brush,
                         .type = &demo->type,
                         .page = &demo->page,
                         .planner = profile->planner ? profile->planner : demo->brush.tracker,
                         .limits = profile->planner ? profile->facts : NULL,
                         .seconds = demo->seconds,
                         .frame_ms = demo->frame_ms,
                         .pointer = is_pointed_at ? demo->pointer : NOWHERE};
    box area = room;
    area.y -= demo->scroll;
    const float note_height =
        profile->note[0] ? text_draw_banner(&demo->type, COLOR_ACCENT, area, profile->note) +
                               8 * demo->type.scale
                         : 0;
    scene_draw(demo->shown, &demo->view, &demo->kept, box_below(area, note_height));
    demo->most_scroll = fmaxf(floorf(demo->view.bottom - area.y - area.height), 0);
}

bool app_draw(app *demo, int width, int height, float density)
{
    if (!target_fit(&demo->page, &(target_desc){.width = width, .height = height}))
        return SDL_SetError("the device cannot draw a picture of %dx%d", width, height) == 0;
    const box page = {0, 0, (float)width, (float)height};
    const point natural = demo->shown->size;
    const slb_counters before = *slb_tracker_get_counters(demo->brush.tracker);
    /* Text grows with the window, which also serves dense screens whose system reports no scale. */
    text_set_scale(&demo->type, fmaxf(LEAST_SCALE * density,
                                      fminf(page.width / natural.x, page.height / natural.y)));
    painter_use_target(&demo->brush, &demo->page);
    draw_scene(demo, page);
    /* The scene has grown shorter, or the window taller. */
    if (demo->scroll > demo->most_scroll) {
        demo->scroll = demo->most_scroll;
        draw_scene(demo, page);
    }
    const slb_counters *after = slb_tracker_get_counters(demo->brush.tracker);
    draw_chrome(demo, page,
                &(slb_counters){.applies = after->applies - before.applies,
                                .calls = after->calls - before.calls});
    image_sweep(&demo->brush.images);
    return true;
}
