#include "tools/unity/project.h"

#include <stdlib.h>
#include <string.h>

#include "tools/io/file.h"
#include "tools/io/memory.h"

enum {
    MOST_ANCESTORS = 64
};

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

static int compare_ids(const void *a, const void *b)
{
    return strcmp((*(asset *const *)a)->id.digits, (*(asset *const *)b)->id.digits);
}

static void index_list(asset_list *list)
{
    list->by_id = allocate(list->count * sizeof(asset *));
    for (size_t i = 0; i < list->count; i++) {
        list->items[i].id = guid_of_asset(list->items[i].path);
        list->by_id[i] = &list->items[i];
    }
    qsort(list->by_id, list->count, sizeof(asset *), compare_ids);
}

void project_index(project *all)
{
    index_list(&all->shaders);
    index_list(&all->materials);
}

static size_t shared_length(const char *a, const char *b)
{
    size_t length = 0;
    while (a[length] && a[length] == b[length])
        length++;
    return length;
}

asset *project_find(const asset_list *list, const guid *id, const char *from)
{
    const asset wanted = {.id = *id};
    const asset *key = &wanted;
    asset **found = id->digits[0]
                        ? bsearch(&key, list->by_id, list->count, sizeof(asset *), compare_ids)
                        : NULL;
    if (!found)
        return NULL;
    while (found > list->by_id && compare_ids(found - 1, &key) == 0)
        found--;
    asset *nearest = *found;
    for (; found < list->by_id + list->count && compare_ids(found, &key) == 0; found++)
        if (shared_length((*found)->path, from) > shared_length(nearest->path, from))
            nearest = *found;
    return nearest;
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

bool project_inherit(project *all, const char *path, material *variant, diagnostic *error)
{
    const material *ancestors[MOST_ANCESTORS];
    size_t count = 0;
    for (guid id = variant->parent; id.digits[0]; id = ancestors[count++]->parent) {
        asset *parent = project_find(&all->materials, &id, path);
        diagnostic cause;
        if (count == MOST_ANCESTORS)
            return diagnose(error, "parent-loop",
                            "the variant's parents form a loop, or number over %d", MOST_ANCESTORS);
        if (!parent)
            return diagnose(error, "missing-parent",
                            "the variant's parent, with the GUID %s, was not found", id.digits);
        if (!parent->has_loaded_parent && !material_load(&parent->parent, parent->path, &cause))
            return diagnose(error, "missing-parent", "the variant's parent %s cannot be read: %s",
                            parent->path, cause.message);
        parent->has_loaded_parent = true;
        ancestors[count] = &parent->parent;
    }
    for (size_t i = 0; i < count; i++) {
        prepend_values(variant, ancestors[i]);
        if (!variant->shader.digits[0])
            variant->shader = ancestors[i]->shader;
    }
    return true;
}
