/*
 * An application may bind any name that it has not used yet, without asking glGenTextures. If it
 * picks the name of one of the layer's textures, the layer deletes that texture and later makes
 * another.
 */
#ifndef LAYER_NAMES_H
#define LAYER_NAMES_H

#include "layer/objects/context.h"

static inline uint64_t layer_name_bit(GLuint name)
{
    return UINT64_C(1) << name % 64;
}

/* Returns whether the name may be that of one of the layer's textures. It takes no lock. */
static inline bool layer_may_own_texture(const layer_group *group, GLuint name)
{
    return atomic_load_explicit(&group->own_names, memory_order_relaxed) & layer_name_bit(name);
}

/* Deletes the layer's texture of this name, if any. Call it before the driver gets the name. */
void layer_give_up_texture(layer_context *context, GLuint name);

/* Records the names of the layer's textures. Call it after a draw that may have made some. */
void layer_note_own_names(layer_context *context);

/*
 * Makes the textures of a destroyed context into orphans. An orphan stays in the share group until
 * another of its contexts is current and can delete it.
 */
void layer_orphan_textures(layer_context *context);
void layer_delete_orphans(layer_group *group);

#endif
