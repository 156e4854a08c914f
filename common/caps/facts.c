/* slb_facts_probe: copies all of a context's facts into one block, which outlives the context. */
#include <stdlib.h>

#include "common/caps/probe.h"

static const char *append(slbi_writer *writer, const char *text)
{
    const char *copy = writer->buffer ? writer->buffer + writer->length : NULL;
    slbi_write(writer, text);
    slbi_write_span(writer, (slbi_span){"", 1});
    return copy;
}

static slb_facts copy_strings(slb_facts facts, slbi_writer *writer)
{
    facts.version = append(writer, facts.version);
    facts.vendor = append(writer, facts.vendor);
    facts.renderer = append(writer, facts.renderer);
    facts.extensions = append(writer, facts.extensions);
    facts.missing_functions = append(writer, facts.missing_functions);
    return facts;
}

static slb_facts *duplicate(const slb_facts *facts)
{
    slbi_writer measure = slbi_writer_on(NULL, 0);
    copy_strings(*facts, &measure);
    slb_facts *copy = malloc(sizeof *copy + measure.length + 1);
    if (copy) {
        slbi_writer writer = slbi_writer_on((char *)(copy + 1), measure.length + 1);
        *copy = copy_strings(*facts, &writer);
    }
    return copy;
}

slb_facts *slb_facts_probe(const slb_tracker_desc *desc, slb_error *error)
{
    char missing[SLBI_KNOWN_NAMES_SIZE];
    slbi_probe probe = {.keeps_all_extensions = true,
                        .missing_functions = slbi_writer_on(missing, sizeof missing)};
    /* The first run has no room for the extensions, and only measures them. */
    if (!slbi_loader_choose(&probe.loader, desc, error) || !slbi_probe_run(&probe, error))
        return NULL;
    const size_t size = probe.extensions.length + 1;
    char *extensions = malloc(size);
    if (!extensions) {
        slbi_fail_memory(error);
        return NULL;
    }
    probe.extensions = slbi_writer_on(extensions, size);
    slb_facts *facts = NULL;
    if (slbi_probe_run(&probe, error)) {
        const slbi_backend *backend = probe.caps.backend;
        probe.facts.old_glsl_qualifier = slbi_probe_qualifier(
            &probe.gl, &probe.caps, backend->newest_glsl(backend->oldest_version));
        facts = duplicate(&probe.facts);
        if (!facts)
            slbi_fail_memory(error);
    }
    free(extensions);
    return facts;
}
