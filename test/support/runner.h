/* Chooses tests, runs them side by side and counts them. Check runs each one in a new process. */
#ifndef TEST_RUNNER_H
#define TEST_RUNNER_H

#include <check.h>
#include <stdbool.h>

/* Adds a case to the suite. Its time limit only catches a hang. */
TCase *add_case(Suite *suite, const char *name);

/*
 * Adds the test once for each index from `first` up to, but not including, `end`. `make test`
 * leaves wide runs to `make test-wide`, but it runs every test at least once.
 */
void add_tests(TCase *tests, const TTest *test, int first, int end, bool is_wide);

/* Check cannot list its tests, so its ways of adding one lead here. */
#undef tcase_add_test
#undef tcase_add_loop_test
#define tcase_add_test(tests, test) add_tests(tests, test, 0, 1, false)
#define tcase_add_loop_test(tests, test, first, end) add_tests(tests, test, first, end, false)

/*
 * A test of this case that fails counts as skipped if `is_available` then says false for its index.
 * So nothing is probed while all goes well. The probe has a process of its own. In CI, a skip
 * fails.
 */
void skip_unless(TCase *tests, bool (*is_available)(int index));

/* Says that something cannot be tested here, in place of the tests that would need it. */
void skip(Suite *suite, const char *what);

/* What one argument of a test program runs, and one closing line counts. */
typedef struct test_part {
    const char *argument, *name;
    Suite *(*suites[32])(void);
} test_part;

/* The whole of a test program's `main`: it runs the parts that the arguments name. */
int run_parts(const test_part *parts, size_t part_count, int argc, char **argv);

#endif
