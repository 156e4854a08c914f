/* The tests of the library and the programs. Run it from the project's root. */
#include "test/support/support.h"

static const test_part parts[] = {
    {"pure",
     "pure",
     {state_suite, reader_suite, reader_files_suite, reader_random_suite, material_suite,
      caps_suite, lowering_suite, reference_suite, profile_suite, wrap_suite, batch_suite,
      preprocess_suite, include_suite, samplers_suite, modes_suite, order_suite, triangles_suite}},
    {"model", "model", {tracker_suite, minimal_suite, routes_suite}},
    {"drivers", "drivers", {mesa_suite}},
    {"angle", "angle", {angle_suite}},
    {"programs", "programs", {command_suite, check_suite, demo_suite}},
};

int main(int argc, char **argv)
{
    return run_parts(parts, COUNT(parts), argc, argv);
}
