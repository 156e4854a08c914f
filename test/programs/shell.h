/* Runs the built programs as a user does: from a shell, in a folder of the test's own. */
#ifndef TEST_SHELL_H
#define TEST_SHELL_H

#include "test/support/support.h"
#include "tools/io/json.h"

/* Its text lasts until the next run. */
typedef struct outcome {
    int status;
    const char *out, *err;
} outcome;

/*
 * Each of its tests starts in a scratch folder with `cases` and `shaders`, and the programs on
 * PATH.
 */
TCase *add_shell_case(Suite *suite, const char *name);

outcome run(const char *format, ...) __attribute__((format(printf, 1, 2)));
/* Fails the test on any other status. */
outcome run_expecting(int status, const char *command);

void write_file(const char *path, const char *text);

/* Fails the test unless it is JSON. */
json_t *parse_json(const char *text);
/* Follows keys and indices such as "passes.0.name". */
json_t *json_at(json_t *root, const char *path);
#define assert_json_text(root, path, text)                                                         \
    ck_assert_pstr_eq(json_string_value(json_at(root, path)), text)

#endif
