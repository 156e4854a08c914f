#include "tools/unity/asset.h"

#include <stdlib.h>
#include <strings.h>

#include "tools/io/file.h"
#include "tools/io/memory.h"
#include "tools/unity/graph.h"
#include <string.h>

asset_kind asset_kind_of(const char *path)
{
    static const struct {
        const char *ending;
        asset_kind kind;
    } endings[] = {
        {".shader", ASSET_SHADER}, {".shadergraph", ASSET_GRAPH}, {".mat", ASSET_MATERIAL},
        {".asset", ASSET_HOST},    {".prefab", ASSET_HOST},       {".unity", ASSET_HOST},
    };
    const char *dot = strrchr(path, '.');
    for (size_t i = 0; dot && i < COUNT(endings); i++)
        if (strcasecmp(dot, endings[i].ending) == 0)
            return endings[i].kind;
    return ASSET_NONE;
}

bool asset_visit_materials(const asset *entry, material_visitor *visit, void *user,
                           diagnostic *error)
{
    return (entry->kind == ASSET_HOST ? material_host_visit
                                      : material_file_visit)(entry->path, visit, user, error);
}

static void keep_problem(asset *entry, const diagnostic *problem)
{
    if (entry->problem)
        return;
    entry->problem = allocate(sizeof *problem);
    *entry->problem = *problem;
}

static void keep_material(void *user, material *found, const diagnostic *problem)
{
    asset *entry = user;
    if (problem) {
        keep_problem(entry, problem);
        material_release(found);
        return;
    }
    entry->materials = grow(entry->materials, entry->material_count, sizeof *found);
    entry->materials[entry->material_count++] = *found;
}

static bool load_shader(asset *entry, diagnostic *problem)
{
    file_buffer file = {0};
    const bool was_read = file_read(entry->path, &file, problem);
    slb_error error;
    if (was_read && entry->kind == ASSET_GRAPH)
        entry->shader = graph_parse(file.bytes, file.size, entry->path, problem);
    else if (was_read && (entry->shader = slb_shader_parse(file.bytes, file.size, &error)) == NULL)
        *problem = diagnostic_from(&error, SEVERITY_ERROR);
    free(file.bytes);
    return entry->shader != NULL;
}

void asset_load(asset *entry)
{
    if (entry->is_loaded)
        return;
    entry->is_loaded = true;
    diagnostic problem;
    const bool holds_materials = entry->kind == ASSET_MATERIAL || entry->kind == ASSET_HOST;
    if (holds_materials ? !asset_visit_materials(entry, keep_material, entry, &problem)
                        : !load_shader(entry, &problem))
        keep_problem(entry, &problem);
}

void asset_release(asset *entry)
{
    for (size_t i = 0; i < entry->material_count; i++)
        material_release(&entry->materials[i]);
    free(entry->materials);
    slb_shader_destroy(entry->shader);
    free(entry->problem);
    free(entry->path);
}

guid guid_of_asset(const char *path)
{
    char *meta_path = format_text("%s.meta", path);
    listing meta;
    diagnostic ignored;
    const char *key =
        file_read_text(meta_path, &meta, &ignored) ? strstr(meta.text, "guid:") : NULL;
    const char *value = key ? key + strlen("guid:") : "";
    const guid id = guid_parse(value + strspn(value, " \t\"'"));
    free(meta.text);
    free(meta_path);
    return id;
}

/* Equal keys keep the list's order, so that no result rests on qsort's. */
static int compare_keys(const void *left, const void *right)
{
    const asset_key *a = left;
    const asset_key *b = right;
    const int order = strcmp(a->text, b->text);
    return order != 0 ? order : (a->owner > b->owner) - (a->owner < b->owner);
}

static asset_key *make_index(const asset_list *list, const char *(*key_of)(asset *entry))
{
    asset_key *keys = allocate(list->count * sizeof *keys);
    for (size_t i = 0; i < list->count; i++)
        keys[i] = (asset_key){key_of(&list->items[i]), &list->items[i]};
    qsort(keys, list->count, sizeof *keys, compare_keys);
    return keys;
}

static size_t shared_length(const char *a, const char *b)
{
    size_t length = 0;
    while (a[length] && a[length] == b[length])
        length++;
    return length;
}

static asset *nearer(asset *best, asset *other, const char *from)
{
    return !best || shared_length(other->path, from) > shared_length(best->path, from) ? other
                                                                                       : best;
}

typedef struct key_range {
    const asset_key *first, *end;
} key_range;

/* An empty key matches nothing. */
static key_range search(const asset_key *keys, size_t count, const char *wanted)
{
    size_t first = 0;
    for (size_t end = count; first < end;) {
        const size_t middle = first + (end - first) / 2;
        if (strcmp(keys[middle].text, wanted) < 0)
            first = middle + 1;
        else
            end = middle;
    }
    size_t end = first;
    while (*wanted && end < count && strcmp(keys[end].text, wanted) == 0)
        end++;
    return (key_range){keys + first, keys + end};
}

static const char *id_of(asset *entry)
{
    entry->id = guid_of_asset(entry->path);
    return entry->id.digits;
}

asset *asset_list_find_id(asset_list *list, const guid *id, const char *from)
{
    if (!list->by_id)
        list->by_id = make_index(list, id_of);
    const key_range found = search(list->by_id, list->count, id->digits);
    asset *nearest = NULL;
    for (const asset_key *key = found.first; key < found.end; key++)
        nearest = nearer(nearest, key->owner, from);
    return nearest;
}

static const char *name_of(asset *entry)
{
    asset_load(entry);
    return entry->shader ? slb_shader_get_info(entry->shader)->name : "";
}

void asset_group_add(asset_group *group, asset *member)
{
    group->members = grow(group->members, group->count, sizeof(asset *));
    group->members[group->count++] = member;
}

void asset_list_find_shaders(asset_list *list, const char *name, asset_group *found)
{
    if (!list->by_name)
        list->by_name = make_index(list, name_of);
    const key_range named = search(list->by_name, list->count, name);
    for (const asset_key *key = named.first; key < named.end; key++)
        asset_group_add(found, key->owner);
}

void asset_list_release(asset_list *list)
{
    for (size_t i = 0; i < list->count; i++)
        asset_release(&list->items[i]);
    free(list->items);
    free(list->by_id);
    free(list->by_name);
}
