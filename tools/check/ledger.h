/* What a check has judged and what it has not, with the reasons. */
#ifndef TOOLS_LEDGER_H
#define TOOLS_LEDGER_H

#include "tools/unity/passes.h"

/* Why a material was not judged. */
typedef enum reason {
    REASON_BINARY_MATERIAL,
    REASON_BAD_MATERIAL,
    REASON_MISSING_PARENT,
    REASON_NO_SHADER,
    REASON_MISSING_SHADER,
    REASON_UNKNOWN_BUILT_IN,
    REASON_INVALID_SHADER,
    REASON_GRAPH_TARGET,
    REASON_UNFOLLOWED_PASS,
    REASON_EXCLUDED_RENDERER,
    REASON_NO_PASS,
    REASON_COUNT
} reason;

/* A material, and where it is. */
typedef struct material_site {
    const asset *file;
    const material *values;
} material_site;

/* The lists are those of --json. Each entry has a "reason", or else a "cost". */
typedef struct ledger {
    size_t shaders, extra_shaders, graphs; /* `shaders` includes the extra ones */
    size_t passes;
    size_t judged_materials; /* including the inferred ones */
    size_t unjudged[REASON_COUNT];
    json_t *inferred_materials, *unjudged_materials, *unjudged_graphs;
    json_t *unfollowed_passes, *excluded_passes, *emulated_passes, *unsearched_files;
} ledger;

ledger ledger_create(void);
void ledger_release(ledger *book);

/* `stand_in` is the shader that the verdict was inferred from, or NULL. */
void ledger_add_judged(ledger *book, material_site site, const asset *stand_in);
/* `detail` names what was missing or wrong. */
void ledger_add_unjudged(ledger *book, material_site site, reason why, const char *detail);
void ledger_add_unjudged_graph(ledger *book, const asset *graph);
void ledger_add_unfollowed(ledger *book, const broken_link *broken);
void ledger_add_excluded(ledger *book, const asset *shader, size_t index);
/* `site` is zero for the pass's defaults. */
void ledger_add_emulated(ledger *book, const drawn_pass *drawn, material_site site,
                         const slb_plan *plan);
void ledger_add_unsearched(ledger *book, const asset *host, const diagnostic *problem);

size_t ledger_material_count(const ledger *book);

/* What the run was, for its summary. */
typedef struct verdict {
    const char *device, *policy;
    size_t errors, warnings;
    bool is_in_project; /* so there are assets beyond the judged paths */
} verdict;

void ledger_print(const ledger *book, const verdict *run);
/* It takes ownership of `diagnostics`. */
json_t *ledger_to_json(const ledger *book, const verdict *run, json_t *diagnostics);

#endif
