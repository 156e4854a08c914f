/* The shaders and materials under some paths, and the GUIDs that join them. */
#ifndef TOOLS_PROJECT_H
#define TOOLS_PROJECT_H

#include "tools/unity/material.h"

typedef struct asset {
    char *path;
    guid id;
    bool is_named;      /* by the user, rather than found in a folder */
    slb_shader *shader; /* for the caller to set; the project destroys it */
    material parent;    /* kept once a variant has needed it */
    bool has_loaded_parent;
} asset;

typedef struct asset_list {
    asset *items;
    size_t count;
    asset **by_id;
} asset_list;

typedef struct project {
    asset_list shaders, materials;
    void *visited; /* a tree of the files and folders seen, so that links cannot loop */
    /* Called for each path that cannot be read. It may be NULL. */
    void (*on_error)(void *user, const char *path, const diagnostic *error);
    void *user;
} project;

/* A folder is walked, leaving out hidden names. A file that is named counts whatever its ending. */
void project_add(project *all, const char *path);
/* Call it after the last project_add, before searching. */
void project_index(project *all);
void project_release(project *all);

/* Where copies of a project share a GUID, the one nearest to `from` wins. NULL if none has it. */
asset *project_find(const asset_list *list, const guid *id, const char *from);

/*
 * Puts the values of a variant's ancestors before its own, and takes their shader if it has none.
 */
bool project_inherit(project *all, const char *path, material *variant, diagnostic *error);

/* From the asset's .meta file. */
guid guid_of_asset(const char *path);

#endif
