/* One run of slblend check. Every verdict comes from the library's own plan for the device. */
#ifndef TOOLS_CHECKER_H
#define TOOLS_CHECKER_H

#include "tools/check/ledger.h"
#include "tools/io/set.h"
#include "tools/unity/shader_file.h"

typedef struct checker {
    const char *device_name;
    unsigned renderer; /* an SLB_RENDERER_ bit */
    slb_tracker *tracker, *emulating;
    project all;
    shader_file file; /* the one that was last reported on; it also keeps the diagnostics */
    ledger book;
    progress meter;
    pointer_set settled;   /* the shaders, passes and links that have had their verdict */
    pointer_set ambiguous; /* the links that have had their warning */
    bool has_named_binary;
} checker;

/* ---- findings.c ---- */

/* What a diagnostic is about, beyond its place. */
typedef struct finding_source {
    const char *path;
    material_site material; /* zero for none */
    bool is_inferred;
} finding_source;

/*
 * Adds the file and the source to each diagnostic from index `first` on. The JSON of `parse` gives
 * the file only once, so diagnostics lack it.
 */
void label_findings(const checker *check, size_t first, finding_source source);
/* Reports a diagnostic, and shows the shader's line with it. */
void report_in_shader(checker *check, finding_source source, const diagnostic *found);
void report_plainly(checker *check, finding_source source, const diagnostic *found);

/* ---- judge.c ---- */

/* Judges a pass with its defaults, unless that has been done. */
void judge_pass(checker *check, const drawn_pass *pass);
/*
 * Judges a pass with the values of a material of `shader`. Returns false if a value is outside its
 * table.
 */
bool judge_pass_of_material(checker *check, const drawn_pass *pass, const asset *shader,
                            material_site site);

/* ---- shaders.c ---- */

/* Reads a shader or graph among the user's paths, and judges its own passes. */
void check_own_shader(checker *check, asset *shader);
/* Judges what a loaded shader draws with, unless that has been done. Release the list. */
pass_list check_used_shader(checker *check, asset *shader);

/* ---- materials.c ---- */

void check_materials_of(checker *check, asset *file);

#endif
