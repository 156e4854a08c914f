/* Reports whether the device has a feature, and which version or extension grants it or would. */
#include "common/caps/grants.h"
#include "common/tracker/tracker.h"

static void write_source(slbi_writer *writer, const slbi_backend *backend, const slbi_grant *row)
{
    const unsigned version = row->version > 0 ? row->version : backend->oldest_version;
    slbi_write(writer, writer->length > 0 ? " or " : "");
    if (row->extension)
        slbi_write(writer, row->extension);
    else
        slbi_writef(writer, "%s %u.%u", backend->name, version / 10, version % 10);
}

/*
 * Extensions come first, as a driver gains an extension sooner than a version. Extensions that need
 * a newer version, such as extension packs, are left out.
 */
static void write_all_sources(slbi_writer *writer, const slbi_backend *backend, slbi_cap cap)
{
    for (int versions = 0; versions < 2; versions++) {
        const slbi_grant *row;
        for (size_t i = 0; (row = slbi_grant_at(backend, i)) != NULL; i++)
            if (row->cap == cap && (row->extension == NULL) == versions &&
                (versions || row->version <= backend->oldest_version))
                write_source(writer, backend, row);
    }
}

slb_support slb_tracker_get_support(const slb_tracker *tracker, slb_feature feature)
{
    const slb_caps *caps = &tracker->caps;
    slb_support support = {0};
    if (!slb_feature_name(feature))
        return support;
    const slbi_cap cap = slbi_feature_cap(feature);
    slbi_writer writer = slbi_writer_on(support.source, sizeof support.source);
    support.present = slbi_has(caps, cap);
    if (!support.present) {
        write_all_sources(&writer, caps->backend, cap);
        return support;
    }
    write_source(&writer, caps->backend, caps->granted_by[cap]);
    support.disabled = !slbi_can(caps, feature);
    const slbi_quirk_set doubts = slbi_quirks_with(caps->quirks, SLBI_ANY_DOUBT | SLBI_CLOSES);
    const slb_quirk *quirk;
    for (size_t i = 0; (quirk = slbi_quirk_in(doubts, i)) != NULL; i++)
        support.doubted |= (quirk->features & SLB_FEATURE_BIT(feature)) != 0;
    return support;
}

const slb_quirk *slb_tracker_get_quirk(const slb_tracker *tracker, size_t index)
{
    return slbi_quirk_in(tracker->caps.quirks, index);
}
