/* slblend run: executes a program, with the layer preloaded. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "layer/settings.h"
#include "tools/commands/options.h"
#include "tools/io/diagnostic.h"
#include "tools/io/memory.h"

#ifndef LAYER_FROM_BINDIR
#define LAYER_FROM_BINDIR "../lib"
#endif
#define LAYER_FILE "libslblend-layer.so"

/* Beside the command, as in a build folder, or else where it is installed. NULL if in neither. */
static char *find_layer(void)
{
    static const char *const places[] = {".", LAYER_FROM_BINDIR};
    char *folder = realpath("/proc/self/exe", NULL);
    char *found = NULL;
    if (!folder)
        return NULL;
    *strrchr(folder, '/') = '\0';
    for (size_t i = 0; i < COUNT(places) && !found; i++) {
        char *path = format_text("%s/%s/" LAYER_FILE, folder, places[i]);
        found = realpath(path, NULL);
        free(path);
    }
    free(folder);
    return found;
}

static void add_to_list(const char *variable, const char *item, bool goes_first)
{
    const char *list = getenv(variable);
    char *longer = !list || !*list ? format_text("%s", item)
                   : goes_first    ? format_text("%s:%s", item, list)
                                   : format_text("%s:%s", list, item);
    setenv(variable, longer, 1);
    free(longer);
}

/* The layer comes last, nearest to the driver, so that other preloaded tools see the extension. */
static bool preload(char *layer, diagnostic *problem)
{
    if (strpbrk(layer, ":;$"))
        return diagnose(problem, "no-layer", "%s cannot be preloaded from a path with : ; or $",
                        layer);
    /* LD_PRELOAD cannot hold a space, but the search path can. */
    if (strchr(layer, ' ')) {
        *strrchr(layer, '/') = '\0';
        add_to_list("LD_LIBRARY_PATH", layer, false);
        layer = LAYER_FILE;
    }
    add_to_list("LD_PRELOAD", layer, false);
    /* AddressSanitizer refuses to start after a preloaded library, which might replace malloc. */
    add_to_list("ASAN_OPTIONS", "verify_asan_link_order=0", true);
    return true;
}

exit_status run_program(const options *chosen)
{
    diagnostic problem;
    exit_status status = STATUS_FAILURE;
    char *layer = find_layer();
    if (!layer) {
        diagnose(&problem, "no-layer",
                 LAYER_FILE " is neither beside this command nor in " LAYER_FROM_BINDIR " from it");
    } else if (preload(layer, &problem)) {
        if (chosen->verbose)
            setenv(LAYER_VERBOSE, "1", 1);
        if (chosen->copy_per_draw)
            setenv(LAYER_COPY_PER_DRAW, "1", 1);
        execvp(chosen->program[0], chosen->program);
        status = errno == ENOENT ? STATUS_NOT_FOUND : STATUS_CANNOT_RUN;
        diagnose(&problem, "cannot-run", "cannot run %s: %s", chosen->program[0], strerror(errno));
    }
    diagnostic_print("slblend", &problem, NULL);
    free(layer);
    return status;
}
