/* The shaders and materials under some paths, and the GUIDs and names that join them. */
#ifndef TOOLS_PROJECT_H
#define TOOLS_PROJECT_H

#include "tools/io/progress.h"
#include "tools/unity/asset.h"

typedef struct project {
    asset_list shaders, graphs, materials; /* the last has the hosts of materials too */

    /* The rest of each Unity project that a path lies in. It is walked when a search first fails.
     */
    asset_list extra_shaders, extra_graphs, extra_materials;
    char **roots;
    size_t root_count;
    bool has_walked_roots;

    asset *built_ins; /* one for each row of their table, once any is needed */
    void *visited;    /* a tree of the files and folders seen, so that links cannot loop */

    /* Called for each path that cannot be read. It may be NULL, and so may `meter`. */
    void (*on_error)(void *user, const char *path, const diagnostic *error);
    void *user;
    progress *meter;
} project;

/*
 * A folder is walked, less what Unity ignores; of a Unity project, only Assets. A file that is
 * named counts whatever its ending. Add every path before searching.
 */
void project_add(project *all, const char *path);
/* Adds a material with its project, or outside a project with its folder. */
void project_add_relatives(project *all, const char *material_path);
/* Fills the extra lists, unless that has been done. */
void project_walk_roots(project *all);
void project_release(project *all);

/* Returns a loaded shader, graph or built-in shader, or NULL. `from` is the path that asks. */
asset *project_find_shader_of(project *all, const material *user, const char *from);
/* All the shaders and graphs that have the name, loaded, or else the built-in shader that has it.
 */
asset_group project_find_shaders_named(project *all, const char *name, const char *from);

static inline bool material_is_variant(const material *values)
{
    return values->parent.digits[0] || values->parent_file_id != 0;
}

/*
 * Puts the values of a variant's ancestors before its own, and takes their shader if it has none.
 */
bool project_inherit(project *all, asset *file, material *variant, diagnostic *error);

#endif
