/* Fills a project from the file system. */
#include <dirent.h>
#include <errno.h>
#include <libgen.h>
#include <search.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "tools/io/memory.h"
#include "tools/io/text.h"
#include "tools/unity/layout.h"
#include "tools/unity/project.h"

typedef struct identity {
    uint64_t device, inode;
} identity;

static int compare_identities(const void *a, const void *b)
{
    return memcmp(a, b, sizeof(identity));
}

static bool is_first_visit(project *all, const struct stat *status)
{
    identity *key = allocate(sizeof *key);
    *key = (identity){status->st_dev, status->st_ino};
    if (*(identity **)checked(tsearch(key, &all->visited, compare_identities)) == key)
        return true;
    free(key);
    return false;
}

/* A path that is still to be looked at. */
typedef struct step {
    char *path;
    bool is_named;
    bool is_in_project; /* so a folder within does not count as another project */
} step;

typedef struct walker {
    project *all;
    bool is_extra;
    step *stack;
    size_t depth, files_seen;
} walker;

static void push(walker *walk, step next)
{
    walk->stack = grow(walk->stack, walk->depth, sizeof next);
    walk->stack[walk->depth++] = next;
}

static asset_list *list_for(const walker *walk, asset_kind kind)
{
    project *all = walk->all;
    if (kind == ASSET_SHADER)
        return walk->is_extra ? &all->extra_shaders : &all->shaders;
    if (kind == ASSET_GRAPH)
        return walk->is_extra ? &all->extra_graphs : &all->graphs;
    return walk->is_extra ? &all->extra_materials : &all->materials;
}

static void add_asset(const walker *walk, const char *path, bool is_named)
{
    const asset_kind kind = asset_kind_of(path) == ASSET_NONE ? ASSET_SHADER : asset_kind_of(path);
    asset_list *list = list_for(walk, kind);
    list->items = grow(list->items, list->count, sizeof *list->items);
    list->items[list->count++] = (asset){.path = checked(strdup(path)),
                                         .kind = kind,
                                         .is_named = is_named,
                                         .is_extra = walk->is_extra};
}

/* It takes ownership of `folder`. */
static void add_root(project *all, char *folder)
{
    if (all->root_count > 0 && strcmp(all->roots[all->root_count - 1], folder) == 0) {
        free(folder);
        return;
    }
    all->roots = grow(all->roots, all->root_count, sizeof folder);
    all->roots[all->root_count++] = folder;
}

static void report_errno(const walker *walk, const char *path)
{
    diagnostic error;
    diagnose(&error, "unreadable", "cannot read it: %s", strerror(errno));
    if (walk->all->on_error && !walk->is_extra)
        walk->all->on_error(walk->all->user, path, &error);
}

static int may_matter(const struct dirent *entry)
{
    return entry->d_type != DT_REG || asset_kind_of(entry->d_name) != ASSET_NONE;
}

static void push_entries(walker *walk, const step *at, const char *folder)
{
    struct dirent **entries;
    int count = scandir(at->path, &entries, may_matter, alphasort);
    if (count < 0) {
        report_errno(walk, at->path);
        return;
    }
    while (count-- > 0) {
        const char *name = entries[count]->d_name;
        if (!layout_ignores(folder, name))
            push(walk, (step){.path = format_text("%s%s", folder, name),
                              .is_in_project = at->is_in_project});
        free(entries[count]);
    }
    free(entries);
}

static void enter_folder(walker *walk, const step *at)
{
    char *folder = format_text("%s%s", at->path, ends_with(at->path, "/") ? "" : "/");
    if (!at->is_in_project && layout_is_project(folder)) {
        push(walk, (step){.path = format_text("%sAssets", folder), .is_in_project = true});
        add_root(walk->all, folder);
        return;
    }
    push_entries(walk, at, folder);
    free(folder);
}

static void visit(walker *walk, const step *at)
{
    const asset_kind kind = asset_kind_of(at->path);
    struct stat status;
    if (stat(at->path, &status) != 0) {
        if (at->is_named || kind == ASSET_SHADER || kind == ASSET_MATERIAL)
            report_errno(walk, at->path);
    } else if (S_ISDIR(status.st_mode)) {
        if (is_first_visit(walk->all, &status))
            enter_folder(walk, at);
    } else if ((at->is_named || (kind != ASSET_NONE && S_ISREG(status.st_mode))) &&
               /* Hard links are files of their own, each with its own .meta. */
               (status.st_nlink > 1 || is_first_visit(walk->all, &status))) {
        add_asset(walk, at->path, at->is_named);
        walk->files_seen++;
    }
}

static void walk_from(walker *walk, step first)
{
    push(walk, first);
    while (walk->depth > 0) {
        const step next = walk->stack[--walk->depth];
        visit(walk, &next);
        free(next.path);
        if (walk->all->meter)
            progress_update(walk->all->meter, walk->is_extra ? "Searching packages" : "Searching",
                            walk->files_seen, 0);
    }
    free(walk->stack);
    walk->stack = NULL;
}

void project_add(project *all, const char *path)
{
    walker walk = {.all = all};
    if (strcmp(path, "-") == 0) {
        add_asset(&walk, path, true);
        return;
    }
    char *root = layout_find_project(path);
    if (root)
        add_root(all, root);
    const bool is_assets = strcmp(last_part(path, '/'), "Assets") == 0;
    walk_from(&walk,
              (step){.path = checked(strdup(path)), .is_named = true, .is_in_project = is_assets});
}

void project_add_relatives(project *all, const char *material_path)
{
    project_add(all, material_path);
    char *whole = all->root_count > 0 ? NULL : realpath(material_path, NULL);
    if (whole)
        project_add(all, dirname(whole));
    free(whole);
}

static void walk_source(void *user, const char *path)
{
    walk_from(user, (step){.path = checked(strdup(path)), .is_in_project = true});
}

void project_walk_roots(project *all)
{
    walker walk = {.all = all, .is_extra = true};
    for (size_t i = 0; !all->has_walked_roots && i < all->root_count; i++)
        layout_visit_sources(all->roots[i], walk_source, &walk);
    all->has_walked_roots = true;
}
