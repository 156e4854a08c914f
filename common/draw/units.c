/*
 * Chooses the copies' texture units, and deletes their textures. This is the only part of copying
 * that every application links.
 */
#include "common/draw/drawer.h"

enum {
    OFFLINE_SIDE = 16384,
    /*
     * A profile gives only the fragment shader's texture units. If there are 16 or more, the vertex
     * shader is taken to have as many again.
     */
    OFFLINE_STAGES = 2
};

static unsigned count_units(const slb_tracker *tracker)
{
    const unsigned of_fragments = tracker->caps.texture_units;
    if (tracker->offline)
        return of_fragments >= 16 ? OFFLINE_STAGES * of_fragments : of_fragments;
    const int all = slbi_get_integer(&tracker->gl, GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS);
    return all > (int)of_fragments ? (unsigned)all : of_fragments;
}

bool slbi_copies_start(slb_tracker *tracker, unsigned texture_unit)
{
    slbi_copies *copies = &tracker->drawer->copies;
    unsigned next = count_units(tracker);
    unsigned first = texture_unit >= GL_TEXTURE0 ? texture_unit - GL_TEXTURE0 : texture_unit;
    first = texture_unit == 0 ? tracker->caps.texture_units - 1U : first;
    if (first >= next)
        return false;
    copies->units[0] = (uint16_t)first;
    /* Applications count units from the bottom, so the other targets take the highest. */
    for (unsigned target = 1; target < SLB_MAX_TARGETS && next > 1; target++) {
        next -= next - 1 == first ? 2 : 1;
        copies->units[target] = (uint16_t)next;
    }
    copies->largest =
        tracker->offline ? OFFLINE_SIDE : slbi_get_integer(&tracker->gl, GL_MAX_TEXTURE_SIZE);
    return true;
}

void slbi_discard_copy(const slb_tracker *tracker, slbi_texture *texture)
{
    if (!texture->name)
        return;
    if (slbi_quirks_with(tracker->caps.quirks, SLBI_FINISHES_BEFORE_DELETING))
        tracker->gl.Finish();
    tracker->gl.DeleteTextures(1, &texture->name);
    texture->name = 0;
}

void slbi_copies_release(slb_tracker *tracker)
{
    slbi_copies *copies = &tracker->drawer->copies;
    for (unsigned target = 0; target < SLB_MAX_TARGETS; target++)
        for (unsigned i = 0; i < SLBI_KEPT_FORMATS; i++)
            slbi_discard_copy(tracker, &copies->textures[target][i]);
    if (copies->blank)
        tracker->gl.DeleteTextures(1, &copies->blank);
    memset(copies->textures, 0, sizeof copies->textures);
    copies->blank = 0;
}
