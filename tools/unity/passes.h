/* The passes that a shader may draw with on one renderer: its own, and those that it borrows. */
#ifndef TOOLS_PASSES_H
#define TOOLS_PASSES_H

#include "tools/unity/project.h"

/* A UsePass or a Fallback. */
typedef struct pass_link {
    const asset *holder; /* NULL for no link */
    const char *name;    /* as written. No two links have the same pointer */
    unsigned line;
    bool is_fallback;
    /* It is reached only through the Fallback of a shader that has a SubShader for the renderer. */
    bool is_spare;
} pass_link;

typedef struct drawn_pass {
    asset *owner;
    size_t index;
    pass_link link; /* the one that brought it */
} drawn_pass;

typedef enum link_failure {
    LINK_MISSING_SHADER,
    LINK_MISSING_PASS,
    LINK_GENERATED_PASS /* by a surface shader, and not its base pass */
} link_failure;

typedef struct broken_link {
    pass_link link;
    link_failure why;
} broken_link;

/* A link to a name that several shaders have. It is followed into each of them. */
typedef struct ambiguous_link {
    pass_link link;
    asset_group owners;
} ambiguous_link;

typedef struct pass_list {
    drawn_pass *passes;
    size_t count;
    broken_link *broken;
    size_t broken_count;
    ambiguous_link *ambiguous;
    size_t ambiguous_count;
    bool has_excluded; /* some pass was left out for the renderer */
} pass_list;

/* `renderer` is one of the SLB_RENDERER_ bits. */
bool pass_is_drawn(const slb_shader *shader, const slb_pass *pass, unsigned renderer);

/* The asset must have its shader. */
pass_list pass_list_gather(project *all, asset *shader, unsigned renderer);
void pass_list_release(pass_list *list);

#endif
