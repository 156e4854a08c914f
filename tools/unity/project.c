#include "tools/unity/project.h"

#include <search.h>
#include <stdlib.h>
#include <string.h>

#include "tools/io/memory.h"
#include "tools/unity/built_in.h"

enum {
    MOST_ANCESTORS = 64
};

static asset *stand_in_for(project *all, const built_in *row)
{
    if (!row)
        return NULL;
    if (!all->built_ins)
        all->built_ins = allocate(built_in_count * sizeof(asset));
    asset *entry = &all->built_ins[row - built_ins];
    if (!entry->is_loaded)
        *entry = (asset){.path = checked(strdup(row->name)),
                         .kind = ASSET_BUILT_IN,
                         .is_extra = true,
                         .is_loaded = true,
                         .shader = built_in_parse(row)};
    return entry;
}

asset *project_find_shader_of(project *all, const material *user, const char *from)
{
    if (!user->shader.digits[0])
        return NULL;
    if (is_built_in_file(&user->shader))
        return stand_in_for(all, built_in_with_id(user->shader_file_id));
    asset_list *lists[] = {&all->shaders, &all->graphs, &all->extra_shaders, &all->extra_graphs};
    asset *found = NULL;
    for (size_t i = 0; !found && i < COUNT(lists); i++) {
        if (lists[i] == &all->extra_shaders)
            project_walk_roots(all);
        found = asset_list_find_id(lists[i], &user->shader, from);
    }
    if (found)
        asset_load(found);
    return found;
}

/* The innermost Unity project that holds the path, or NULL. */
static const char *root_of(const project *all, const char *path)
{
    const char *found = NULL;
    for (size_t i = 0; i < all->root_count; i++) {
        const size_t length = strlen(all->roots[i]);
        if (strncmp(path, all->roots[i], length) == 0 && (!found || length > strlen(found)))
            found = all->roots[i];
    }
    return found;
}

/*
 * One run may cover several Unity projects. A shader from another project counts only if there is
 * no other match.
 */
static void drop_other_projects(const project *all, asset_group *found, const char *from)
{
    const char *own = root_of(all, from);
    size_t kept = 0;
    for (size_t i = 0; i < found->count; i++) {
        const char *root = root_of(all, found->members[i]->path);
        if (!root || root == own)
            found->members[kept++] = found->members[i];
    }
    found->count = kept > 0 ? kept : found->count;
}

asset_group project_find_shaders_named(project *all, const char *name, const char *from)
{
    asset_group found = {0};
    asset_list_find_shaders(&all->shaders, name, &found);
    asset_list_find_shaders(&all->graphs, name, &found);
    /* Most Fallbacks name a built-in shader, which spares the costly walk through the packages. */
    asset *stand_in = found.count == 0 ? stand_in_for(all, built_in_named(name)) : NULL;
    if (stand_in) {
        asset_group_add(&found, stand_in);
        return found;
    }
    project_walk_roots(all);
    asset_list_find_shaders(&all->extra_shaders, name, &found);
    asset_list_find_shaders(&all->extra_graphs, name, &found);
    drop_other_projects(all, &found, from);
    return found;
}

static asset *find_parent_file(project *all, asset *file, const material *variant)
{
    if (!variant->parent.digits[0])
        return file;
    asset *found = asset_list_find_id(&all->materials, &variant->parent, file->path);
    if (found)
        return found;
    project_walk_roots(all);
    return asset_list_find_id(&all->extra_materials, &variant->parent, file->path);
}

/* Moves `*file` on to the parent's. */
static const material *find_parent(project *all, asset **file, const material *variant,
                                   diagnostic *error)
{
    asset *holder = find_parent_file(all, *file, variant);
    if (!holder) {
        diagnose(error, "missing-parent", "the variant's parent, with the GUID %s, was not found",
                 variant->parent.digits);
        return NULL;
    }
    *file = holder;
    asset_load(holder);
    for (size_t i = 0; i < holder->material_count; i++)
        if (holder->materials[i].file_id == variant->parent_file_id)
            return &holder->materials[i];
    if (holder->kind == ASSET_MATERIAL && holder->material_count > 0 && variant->parent.digits[0])
        return &holder->materials[0];
    diagnose(error, "missing-parent", "the variant's parent %s cannot be read: %s", holder->path,
             holder->problem ? holder->problem->message : "it has no material with that fileID");
    return NULL;
}

static void prepend_values(material *variant, const material *parent)
{
    const size_t count = variant->value_count + parent->value_count;
    slb_value *values = allocate(count * sizeof *values);
    for (size_t i = 0; i < parent->value_count; i++)
        values[i] = (slb_value){checked(strdup(parent->values[i].name)), parent->values[i].value};
    for (size_t i = 0; i < variant->value_count; i++)
        values[parent->value_count + i] = variant->values[i];
    free(variant->values);
    variant->values = values;
    variant->value_count = count;
}

bool project_inherit(project *all, asset *file, material *variant, diagnostic *error)
{
    const material *ancestors[MOST_ANCESTORS];
    size_t count = 0;
    for (const material *last = variant; material_is_variant(last); ancestors[count++] = last) {
        if (count == MOST_ANCESTORS)
            return diagnose(error, "parent-loop",
                            "the variant's parents form a loop, or number over %d", MOST_ANCESTORS);
        last = find_parent(all, &file, last, error);
        if (!last)
            return false;
    }
    for (size_t i = 0; i < count; i++) {
        prepend_values(variant, ancestors[i]);
        if (!variant->shader.digits[0]) {
            variant->shader = ancestors[i]->shader;
            variant->shader_file_id = ancestors[i]->shader_file_id;
        }
    }
    return true;
}

void project_release(project *all)
{
    asset_list *lists[] = {&all->shaders,       &all->graphs,       &all->materials,
                           &all->extra_shaders, &all->extra_graphs, &all->extra_materials};
    for (size_t i = 0; i < COUNT(lists); i++)
        asset_list_release(lists[i]);
    for (size_t i = 0; all->built_ins && i < built_in_count; i++)
        asset_release(&all->built_ins[i]);
    for (size_t i = 0; i < all->root_count; i++)
        free(all->roots[i]);
    free(all->built_ins);
    free(all->roots);
    tdestroy(all->visited, free);
}
