/* A share group, and what is known of its shaders and programs. */
#ifndef LAYER_GROUP_H
#define LAYER_GROUP_H

#include <pthread.h>

#include "common/draw/program.h"
#include "layer/driver/driver.h"
#include "layer/objects/buffers.h"
#include "layer/objects/images.h"
#include "layer/objects/lists.h"
#include "layer/objects/vertex_stage.h"

enum {
    LAYER_MOST_HIDDEN = 8,
    LAYER_MOST_SAMPLERS = 16
};

/* What a program inherits from its shaders, and a program binary from its program. */
typedef struct layer_traits {
    uint64_t ops;          /* the SLBI_OP_BITs of its qualifiers */
    bool is_native;        /* the driver has the qualifiers, and the text is as it was written */
    bool counts_its_draws; /* it reads gl_PrimitiveID or gl_DrawID, which a split would restart */
} layer_traits;

/* The uniforms that the layer added to a program. */
typedef struct layer_hidden {
    GLuint indices[LAYER_MOST_HIDDEN]; /* ascending */
    unsigned count;
    GLint longest_other_name;
} layer_hidden;

/* The record of a shader or a program that has a qualifier. The two share one set of GL names. */
typedef struct layer_record {
    GLuint name;
    layer_traits traits;
    char *text; /* of a shader that reads a copy: without its qualifiers, and not yet wrapped */
    layer_vertex_stage *vertex; /* of a program, or NULL; valid under the group's lock */
    slbi_program linked;        /* the library's record of a program that is wrapped */
    /*
     * The locations of the program's own samplers, if it reads a copy. sampler_count counts them
     * all, and may exceed the array's length.
     */
    GLint samplers[LAYER_MOST_SAMPLERS];
    size_t sampler_count;
    layer_hidden hidden;
    bool reads_copy, has_varying;
    bool is_parked; /* the copy's sampler has been taken off unit 0 */
} layer_record;

typedef struct layer_group {
    pthread_mutex_t lock; /* recursive; it guards every member that is not atomic */
    atomic_uint contexts;
    atomic_uint revision;  /* 0 until there is a record; it changes when any record does */
    layer_record *records; /* sorted by name */
    size_t record_count;
    layer_table failures; /* for a program, the spare one that failed to link in its place */
    atomic_bool has_failures;
    layer_table images;
    atomic_bool lists_allocate; /* a display list may give a texture storage unseen */
    layer_table lists;
    atomic_bool has_lists;
    layer_table owners;         /* the contexts that have made textures */
    _Atomic uint64_t own_names; /* the layer_name_bits of those textures and the orphans */
    GLuint *orphans;            /* the textures of destroyed contexts */
    size_t orphan_count;
    layer_buffers buffers;
} layer_group;

/* Adds a context to `group`, or to a new group if that is NULL. Returns NULL without memory. */
layer_group *layer_group_join(layer_group *group);
void layer_group_leave(layer_group *group);

/* Returns a copy of the record, or all zeros. Its pointers are valid while the lock is held. */
layer_record layer_group_find(layer_group *group, GLuint name);
/* Takes ownership of `text` and `vertex`. Storing a record with no operations forgets the name. */
void layer_group_store(layer_group *group, const layer_record *record);

#endif
