#ifndef TEST_DEMO_TEST_H
#define TEST_DEMO_TEST_H

#include "test/programs/shell.h"

/* The demo's geometry.h has its own. */
#undef COUNT

void add_scene_tests(TCase *tests);

#endif
