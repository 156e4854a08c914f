/* The files that bear on blending, and lists of them that can be searched. */
#ifndef TOOLS_ASSET_H
#define TOOLS_ASSET_H

#include "tools/unity/material.h"

typedef enum asset_kind {
    ASSET_NONE,
    ASSET_SHADER,
    ASSET_GRAPH,
    ASSET_BUILT_IN, /* no file: its `path` is the shader's name */
    ASSET_MATERIAL,
    ASSET_HOST /* a scene, prefab or other asset, in which materials may be embedded */
} asset_kind;

typedef struct asset {
    char *path;
    asset_kind kind;
    bool is_named; /* by the user, rather than found in a folder */
    bool is_extra; /* not among the user's paths, and there only to be looked up */
    guid id;       /* once its list has been searched by GUID */

    /* The rest is set by asset_load. */
    bool is_loaded;
    diagnostic *problem; /* why it could not be, or NULL */
    slb_shader *shader;  /* for a graph or a built-in shader, a stand-in */
    material *materials;
    size_t material_count;
} asset;

asset_kind asset_kind_of(const char *path);

/* Reads it, unless that has been done. It prints nothing. */
void asset_load(asset *entry);
void asset_release(asset *entry);

bool asset_visit_materials(const asset *entry, material_visitor *visit, void *user,
                           diagnostic *error);

/*
 * Whether its shader is a stand-in: ShaderLab that was written to blend as a graph or a built-in
 * shader does.
 */
static inline bool asset_is_inferred(const asset *entry)
{
    return entry->kind == ASSET_GRAPH || entry->kind == ASSET_BUILT_IN;
}

/* From the asset's .meta file. */
guid guid_of_asset(const char *path);

typedef struct asset_key {
    const char *text;
    asset *owner;
} asset_key;

typedef struct asset_list {
    asset *items;
    size_t count;
    asset_key *by_id, *by_name; /* made at the first search, after which the list must not grow */
} asset_list;

typedef struct asset_group {
    asset **members; /* release it with free */
    size_t count;
} asset_group;

void asset_group_add(asset_group *group, asset *member);

/* Where copies share a GUID, the one nearest to the path `from` wins. NULL if none has it. */
asset *asset_list_find_id(asset_list *list, const guid *id, const char *from);
/* Adds each shader that has the name. The first such search loads every shader of the list. */
void asset_list_find_shaders(asset_list *list, const char *name, asset_group *found);
void asset_list_release(asset_list *list);

#endif
