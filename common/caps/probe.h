/* Gathers the facts of the current context. It decides nothing, and allocates nothing. */
#ifndef SLBI_PROBE_H
#define SLBI_PROBE_H

#include "common/base/writer.h"
#include "common/caps/browser.h"
#include "common/caps/caps.h"
#include "common/caps/loader.h"

/* Enough for all the extensions, or all the functions, that the grant tables name. */
enum {
    SLBI_KNOWN_NAMES_SIZE = 3072
};

typedef struct slbi_probe {
    slbi_loader loader;
    /* The facts' two lists are written here. A tracker keeps only the extensions that it knows. */
    slbi_writer extensions, missing_functions;
    bool keeps_all_extensions;
    slb_facts facts;
    slbi_browser_text version, vendor, renderer; /* the facts point here in a browser */
    unsigned life;
    slbi_gl gl;
    slb_caps caps;
} slbi_probe;

/*
 * Fills `facts`, `gl` and `caps`, except for `old_glsl_qualifier`, which needs
 * slbi_probe_qualifier.
 */
bool slbi_probe_run(slbi_probe *probe, slb_error *error);

/* Fills in the members of `caps` that no profile holds. */
void slbi_probe_context(slb_caps *caps, const slbi_gl *gl);

bool slbi_probe_compiles(const slbi_gl *gl, unsigned stage, const char *text);

/* Compiles a shader in an old dialect to see whether it may have layout(blend_support_...). */
slb_answer slbi_probe_qualifier(const slbi_gl *gl, const slb_caps *caps, unsigned glsl_version);

#endif
