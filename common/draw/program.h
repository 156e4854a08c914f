/* The record of a program, and how it is learnt from GL. */
#ifndef SLBI_DRAW_PROGRAM_H
#define SLBI_DRAW_PROGRAM_H

#include "common/tracker/tracker.h"

typedef struct slbi_program {
    unsigned name;        /* of the program with the fragment shader; 0 if there is none */
    unsigned vertex_name; /* differs only in a pipeline */
    bool is_stage;        /* of a pipeline, and so not current */
    bool is_set_by_name;  /* its uniforms are set with glProgramUniform */
    /* Its last link failed. GL may still draw with the old code, but refuses all uniform calls. */
    bool is_unlinked;
    /* For an unwrapped program, the recipe holds only the shader's own blend qualifiers. */
    slbi_recipe recipe;
    /* The locations of the added uniforms, where the recipe has them. */
    int signature, draw, constant, view, copies[SLB_MAX_TARGETS];
} slbi_program;

/*
 * Hints are cached answers that save queries. Each is checked against GL before a draw relies on
 * it.
 */
typedef struct slbi_hints {
    struct {
        unsigned name;
        slbi_recipe recipe;
    } recipes[6];
    struct {
        uint64_t text_hash, ops;
    } qualifiers[4];
    unsigned next_recipe, next_qualifiers;
} slbi_hints;

/* Whether GL tells which pipeline is bound, and takes glProgramUniform for any program. */
bool slbi_knows_pipelines(const slb_caps *caps);

/* Returns a record with only the program's names. The name 0 stands for the bound pipeline. */
slbi_program slbi_program_named(const slb_tracker *tracker, unsigned name);
/* Does the same for the program in use. `claimed` is believed only where GL cannot be asked. */
slbi_program slbi_program_in_use(const slb_tracker *tracker, unsigned claimed);

/* Fills in the recipe, and the uniform locations that slbi_feed_nothing needs. */
void slbi_program_identify(slbi_program *program, const slb_tracker *tracker);

/*
 * Fills in the whole record. `ops` are the operations whose blend qualifiers matter to the caller.
 */
void slbi_program_ask(slbi_program *program, const slb_tracker *tracker, uint64_t ops);

#endif
