/* Fills a project from the file system, and empties it. */
#include <dirent.h>
#include <errno.h>
#include <search.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "tools/io/memory.h"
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

static bool has_ending(const char *path, const char *ending)
{
    const char *dot = strrchr(path, '.');
    return dot && strcasecmp(dot, ending) == 0;
}

static void add_asset(project *all, const char *path, bool is_named)
{
    asset_list *list = has_ending(path, ".mat") ? &all->materials : &all->shaders;
    list->items = grow(list->items, list->count, sizeof *list->items);
    list->items[list->count++] = (asset){.path = checked(strdup(path)), .is_named = is_named};
}

static void report_errno(const project *all, const char *path)
{
    diagnostic error;
    diagnose(&error, "unreadable", "cannot read it: %s", strerror(errno));
    if (all->on_error)
        all->on_error(all->user, path, &error);
}

static int may_matter(const struct dirent *entry)
{
    const char *name = entry->d_name;
    return name[0] != '.' &&
           (entry->d_type != DT_REG || has_ending(name, ".shader") || has_ending(name, ".mat"));
}

/* The paths that are still to be looked at, as a stack. */
typedef struct pending {
    char **paths;
    size_t count;
} pending;

static void push_entries(const project *all, pending *stack, const char *folder)
{
    struct dirent **entries;
    int count = scandir(folder, &entries, may_matter, alphasort);
    if (count < 0) {
        report_errno(all, folder);
        return;
    }
    const char *separator = folder[strlen(folder) - 1] == '/' ? "" : "/";
    while (count-- > 0) {
        stack->paths = grow(stack->paths, stack->count, sizeof *stack->paths);
        stack->paths[stack->count++] =
            format_text("%s%s%s", folder, separator, entries[count]->d_name);
        free(entries[count]);
    }
    free(entries);
}

static void visit(project *all, pending *stack, const char *path, bool is_named)
{
    const bool is_wanted = is_named || has_ending(path, ".shader") || has_ending(path, ".mat");
    struct stat status;
    if (stat(path, &status) != 0) {
        if (is_wanted)
            report_errno(all, path);
    } else if (S_ISDIR(status.st_mode)) {
        if (is_first_visit(all, &status))
            push_entries(all, stack, path);
    } else if (is_wanted && (is_named || S_ISREG(status.st_mode)) &&
               /* Hard links are files of their own, each with its own .meta. */
               (status.st_nlink > 1 || is_first_visit(all, &status))) {
        add_asset(all, path, is_named);
    }
}

void project_add(project *all, const char *path)
{
    pending stack = {0};
    if (strcmp(path, "-") == 0)
        add_asset(all, path, true);
    else
        visit(all, &stack, path, true);
    while (stack.count > 0) {
        char *next = stack.paths[--stack.count];
        visit(all, &stack, next, false);
        free(next);
    }
    free(stack.paths);
}

static void release_list(asset_list *list)
{
    for (size_t i = 0; i < list->count; i++) {
        free(list->items[i].path);
        slb_shader_destroy(list->items[i].shader);
        material_release(&list->items[i].parent);
    }
    free(list->items);
    free(list->by_id);
}

void project_release(project *all)
{
    release_list(&all->shaders);
    release_list(&all->materials);
    tdestroy(all->visited, free);
}
