#include "common/draw/reach.h"

#include "common/base/rect.h"
#include "common/draw/copy.h"
#include "common/draw/drawer.h"

enum {
    /*
     * Up to these sizes, a larger texture is cheaper than querying the viewports. The limit is
     * higher for a trusting tracker, whose draws should make no queries.
     */
    SMALL_SIDE = 1024,
    TRUSTED_SIDE = 4096
};

static int highest_of_range(const slbi_gl *gl, unsigned name)
{
    int range[2] = {0};
    gl->GetIntegerv(name, range);
    return range[1];
}

/* GL clips a point or a line before it widens it, so those reach past the viewport. */
static int ask_margin(const slb_tracker *tracker)
{
    const int point =
        highest_of_range(&tracker->gl, slbi_is_es(&tracker->caps) ? GL_ALIASED_POINT_SIZE_RANGE
                                                                  : GL_POINT_SIZE_RANGE);
    const int line = highest_of_range(&tracker->gl, GL_ALIASED_LINE_WIDTH_RANGE);
    return (point > line ? point : line) / 2 + 1;
}

static slb_rect ask_reach(const slb_tracker *tracker, slb_rect limit)
{
    const slbi_gl *gl = &tracker->gl;
    const bool has_several = slbi_has(&tracker->caps, SLBI_CAP_VIEWPORT_ARRAY) &&
                             slbi_has(&tracker->caps, SLBI_CAP_INDEXED_QUERY);
    const int count = has_several ? slbi_get_integer(gl, GL_MAX_VIEWPORTS) : 1;
    const int margin = ask_margin(tracker);
    slb_rect reach = {0};
    for (int i = 0; i < count; i++) {
        int view[4] = {0};
        if (i == 0)
            gl->GetIntegerv(GL_VIEWPORT, view);
        else
            gl->GetIntegeri_v(GL_VIEWPORT, (unsigned)i, view);
        const slb_rect widened = {view[0] - margin, view[1] - margin, view[2] + 2 * margin,
                                  view[3] + 2 * margin};
        reach = slbi_rect_join(reach, slbi_rect_cut(widened, limit));
    }
    return reach;
}

slb_rect slbi_cut_to_reach(const slb_tracker *tracker, const slbi_framebuffer *framebuffer,
                           slb_rect bounds)
{
    const slbi_copies *copies = &tracker->drawer->copies;
    const slb_rect limit = slbi_copyable_area(tracker, framebuffer);
    const slb_rect area = slbi_rect_cut(bounds, limit);
    const int side = slbi_is_told(tracker) ? TRUSTED_SIDE : SMALL_SIDE;
    const bool is_cheap = (area.width <= side || area.width <= copies->width) &&
                          (area.height <= side || area.height <= copies->height);
    if (is_cheap || tracker->offline || framebuffer->width > 0)
        return area;
    return slbi_rect_cut(area, ask_reach(tracker, limit));
}
