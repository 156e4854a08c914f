#include "layer/objects/names.h"

#include "common/base/array.h"
#include "common/draw/drawer.h"
#include "layer/objects/targets.h"

/* The layer's textures in one context. Only draw buffer 0 is copied. An unused entry is 0. */
typedef struct textures {
    GLuint names[SLBI_KEPT_FORMATS + 1];
} textures;

static textures textures_of(const layer_context *context)
{
    const slbi_copies *copies = &context->tracker->drawer->copies;
    textures all = {{copies->blank}};
    for (size_t i = 0; i < SLBI_KEPT_FORMATS; i++)
        all.names[1 + i] = copies->textures[0][i].name;
    return all;
}

static uint64_t bits_of(const textures *all)
{
    uint64_t bits = 0;
    for (size_t i = 0; i < SLBI_COUNT(all->names); i++)
        bits |= all->names[i] ? layer_name_bit(all->names[i]) : 0;
    return bits;
}

static bool has(const textures *all, GLuint name)
{
    for (size_t i = 0; i < SLBI_COUNT(all->names); i++)
        if (all->names[i] == name)
            return true;
    return false;
}

void layer_give_up_texture(layer_context *context, GLuint name)
{
    layer_group *group = context->group;
    if (name == 0 || !layer_may_own_texture(group, name))
        return;
    pthread_mutex_lock(&group->lock);
    layer_delete_orphans(group);
    uint64_t bits = 0;
    for (size_t i = 0; i < group->owners.count; i++) {
        layer_context *owner = group->owners.entries[i].value;
        const textures all = textures_of(owner);
        if (!has(&all, name)) {
            bits |= bits_of(&all);
            continue;
        }
        /* The owner may be current on another thread, but it draws only while it holds the lock. */
        slbi_copies_release(owner->tracker);
        layer_contents_changed(owner);
    }
    group->own_names = bits;
    pthread_mutex_unlock(&group->lock);
}

void layer_note_own_names(layer_context *context)
{
    layer_group *group = context->group;
    slbi_drawer *drawer = context->tracker->drawer;
    /* The library's framebuffer object has no storage and is seldom needed, so it is not kept. */
    if (drawer->framebuffer != 0)
        DRIVER(glDeleteFramebuffers)(1, &drawer->framebuffer);
    drawer->framebuffer = 0;
    const textures all = textures_of(context);
    const uint64_t bits = bits_of(&all);
    if (bits == 0 || (context->owns_textures && (group->own_names & bits) == bits))
        return;
    pthread_mutex_lock(&group->lock);
    if (!context->owns_textures)
        context->owns_textures = layer_table_add(&group->owners, (uintptr_t)context, context);
    group->own_names |= bits;
    pthread_mutex_unlock(&group->lock);
}

static void leave_alone(void *context)
{
    (void)context;
}

void layer_orphan_textures(layer_context *context)
{
    layer_group *group = context->group;
    if (!context->owns_textures)
        return;
    pthread_mutex_lock(&group->lock);
    layer_table_remove(&group->owners, (uintptr_t)context, (uintptr_t)context, leave_alone);
    const textures all = textures_of(context);
    for (size_t i = 0; i < SLBI_COUNT(all.names); i++) {
        GLuint *orphans = slbi_array_grow(group->orphans, group->orphan_count, sizeof *orphans);
        if (orphans) {
            group->orphans = orphans;
            orphans[group->orphan_count++] = all.names[i];
        }
    }
    pthread_mutex_unlock(&group->lock);
}

void layer_delete_orphans(layer_group *group)
{
    pthread_mutex_lock(&group->lock);
    if (group->orphan_count > 0)
        DRIVER(glDeleteTextures)((GLsizei)group->orphan_count, group->orphans);
    group->orphan_count = 0;
    pthread_mutex_unlock(&group->lock);
}
