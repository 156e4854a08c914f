/*
 * Links no GL, and runs the modules that its arguments name, closing each after use. The argument
 * `own` makes it open the system's GL itself, and `again` draw with that once more.
 */
#include <dlfcn.h>
#include <stdio.h>
#include <string.h>

#include "test/layer/clients/scene.h"

static int run_module(const char *path)
{
    static const char *const steps[] = {"module_open", "module_clear", "module_report"};
    void *module = dlopen(path, RTLD_NOW);
    if (!module) {
        puts(dlerror());
        return 1;
    }
    for (size_t i = 0; i < sizeof steps / sizeof *steps; i++)
        ((void (*)(void))dlsym(module, steps[i]))();
    return dlclose(module);
}

int main(int argc, char **argv)
{
    scene_loader *load = NULL;
    int status = 0;
    for (int i = 1; i < argc; i++) {
        if (strcmp(argv[i], "own") == 0) {
            load = dlsym(dlopen("libEGL.so.1", RTLD_NOW), "eglGetProcAddress");
            open_pbuffer(load);
            status |= draw_scene(load, NULL);
        } else if (strcmp(argv[i], "again") == 0) {
            draw_scene_again();
        } else {
            status |= run_module(argv[i]);
        }
    }
    return status;
}
