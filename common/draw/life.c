/* Creates and destroys a tracker together with its drawer. */
#include <stdlib.h>

#include "common/draw/drawer.h"

typedef struct allocation {
    slb_tracker tracker;
    slbi_drawer drawer;
    char extensions[];
} allocation;

_Static_assert(sizeof(allocation) < 4096, "a tracker is promised to fit in 4 KiB");

slb_tracker *slb_tracker_create(const slb_tracker_desc *desc, slb_error *error)
{
    const slb_tracker_desc defaults = {0};
    desc = desc ? desc : &defaults;
    const slbi_span extensions = slbi_span_of(desc->offline ? desc->offline->extensions : NULL);
    allocation *all = calloc(1, sizeof *all + extensions.length + 1);
    if (!all) {
        slbi_fail_memory(error);
        return NULL;
    }
    slb_tracker *tracker = &all->tracker;
    tracker->extensions = memcpy(all->extensions, extensions.start, extensions.length);
    tracker->drawer = &all->drawer;
    all->drawer.prefix = SLBI_PREFIX;
    all->drawer.knowledge.trusts_caller = desc->trusts_caller;
    if (slbi_tracker_start(tracker, desc, error) &&
        (slbi_copies_start(tracker, desc->texture_unit) || slbi_fail_member(error, "texture_unit")))
        return tracker;
    free(all);
    return NULL;
}

void slb_tracker_destroy(slb_tracker *tracker)
{
    if (!tracker || slbi_is_lost(tracker)) {
        slb_tracker_abandon(tracker);
        return;
    }
    if (tracker->drawer->framebuffer)
        tracker->gl.DeleteFramebuffers(1, &tracker->drawer->framebuffer);
    slbi_copies_release(tracker);
    if (tracker->drawer->images.studio)
        tracker->drawer->images.release(tracker, true);
    slb_tracker_abandon(tracker);
}

void slb_tracker_abandon(slb_tracker *tracker)
{
    if (!tracker)
        return;
    if (tracker->drawer->images.studio)
        tracker->drawer->images.release(tracker, false);
    free(tracker->drawer->workspace);
    free(tracker->drawer->knowledge.programs.records);
    free(tracker);
}
