/* What all suites share. */
#ifndef TEST_SUPPORT_H
#define TEST_SUPPORT_H

#include <check.h>
#include <slblend.h>
#include <stdlib.h>
#include <string.h>

#include "test/support/random.h"
#include "test/support/runner.h"
#include "tools/io/memory.h"

#define CASES "test/data/cases/"

Suite *state_suite(void);
Suite *reader_suite(void);
Suite *reader_files_suite(void);
Suite *reader_random_suite(void);
Suite *modes_suite(void);
Suite *material_suite(void);
Suite *caps_suite(void);
Suite *lowering_suite(void);
Suite *reference_suite(void);
Suite *profile_suite(void);
Suite *preprocess_suite(void);
Suite *include_suite(void);
Suite *samplers_suite(void);
Suite *wrap_suite(void);
Suite *order_suite(void);
Suite *triangles_suite(void);
Suite *batch_suite(void);
Suite *tracker_suite(void);
Suite *minimal_suite(void);
Suite *routes_suite(void);
Suite *mesa_suite(void);
Suite *angle_suite(void);
Suite *command_suite(void);
Suite *check_suite(void);
Suite *demo_suite(void);

#define add_table_test(tests, test, table) tcase_add_loop_test(tests, test, 0, (int)COUNT(table))

/* The path of something that make built. The string lasts until the next call. */
const char *built(const char *name);

#define assert_contains(text, part)                                                                \
    ck_assert_msg(strstr(text, part) != NULL, "no '%s' in: %.3000s", part, text)
#define assert_lacks(text, part)                                                                   \
    ck_assert_msg(strstr(text, part) == NULL, "'%s' in: %.3000s", part, text)

slb_state parsed(const char *commands);
slb_state uniform_state(slb_factor source, slb_factor destination, slb_op op);
/* `context` is for the failure's message. */
void assert_state(const slb_state *state, const char *commands, const char *context);

/* A tracker for a device that has only a version and extensions. */
slb_tracker *offline_tracker(const char *version, const char *extensions, slb_unsupported policy);

/* Converts UTF-8 with the C library's iconv. Release the result with free. */
char *encoded(const char *text, const char *encoding, size_t *size);

/* Counts the allocations of the project's own code. The one numbered `fail_at`, from 1, fails. */
typedef struct allocations {
    size_t count, bytes;
} allocations;
void watch_allocations(size_t fail_at);
allocations stop_watching_allocations(void);

#endif
