/*
 * A program may bind any name that it has not used yet, without asking glGenTextures. So when it
 * names a texture of the layer's, the layer gives that up and later makes another.
 */
#ifndef LAYER_NAMES_H
#define LAYER_NAMES_H

#include "layer/objects/context.h"

static inline uint64_t layer_name_bit(GLuint name)
{
    return UINT64_C(1) << name % 64;
}

/* Whether the name may be that of one of the layer's textures. It takes no lock. */
static inline bool layer_may_own_texture(const layer_group *group, GLuint name)
{
    return atomic_load_explicit(&group->own_names, memory_order_relaxed) & layer_name_bit(name);
}

/* Call it before the driver hears the name from the program. */
void layer_give_up_texture(layer_context *context, GLuint name);

/* Call it after a draw for which the tracker may have made objects. */
void layer_note_own_names(layer_context *context);

/* For a context that has ended. Its textures wait for another of the group to delete them. */
void layer_orphan_textures(layer_context *context);
void layer_delete_orphans(layer_group *group);

#endif
