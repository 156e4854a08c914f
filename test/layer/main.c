/* The layer's tests. Run it from the project's root, under `slblend run`. */
#include "test/layer/stage.h"

#define ON_ANY_DRIVER                                                                              \
    extension_suite, coherence_suite, rounds_suite, instances_suite, programs_suite, unseen_suite, \
        contexts_suite

static const test_part parts[] = {
    {"mesa", "layer", {ON_ANY_DRIVER, position_suite, lists_suite, random_suite, run_suite}},
    {"angle", "layer on ANGLE", {ON_ANY_DRIVER}},
    {"others", "layer beside other GLs and tools", {others_suite}},
    {"qt", "layer under Qt", {qt_suite, page_suite}},
};

int main(int argc, char **argv)
{
    runs_on_angle = argc == 2 && strcmp(argv[1], "angle") == 0;
    /* The programs that tests start have the layer only if they ask for it. */
    unsetenv("LD_PRELOAD");
    return run_parts(parts, COUNT(parts), argc, argv);
}
