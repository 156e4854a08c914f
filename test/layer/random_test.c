/* Random programs must see under the layer what they see on the driver's own extension. */
#include <stdio.h>

#include "test/layer/drivers.h"
#include "test/layer/stage.h"
#include "test/programs/shell.h"

#define HIDING(extensions) HIDE "'" extensions "'"

/* All are llvmpipe, so they cover the same pixels as the reference. */
static const struct {
    const char *environment, *dialect;
    int level; /* of OpenGL ES whose calls are made */
} drivers[] = {
    {HIDING(NO_ADVANCED NO_FETCH), "es3", 3},
    {HIDING(NO_ADVANCED NO_FETCH), "gl", 3},
    {HIDING(NO_ADVANCED NO_FETCH) " MESA_GLES_VERSION_OVERRIDE=2.0", "es2", 2},
    {HIDING(NO_ADVANCED " -GL_EXT_shader_framebuffer_fetch"), "es3", 3},
    {HIDING(NO_ADVANCED), "es3", 3},
    {"", "es3", 3},
};

enum {
    /* Rounding differs by a step, and the next draws build on that. */
    TOLERANCE = 4
};

static long byte_at(const char *hex)
{
    return strtol((char[]){hex[0], hex[1], '\0'}, NULL, 16);
}

/* A line that begins with # holds pixels. */
static bool are_alike(const char *a, const char *b)
{
    if (*a != '#' || strlen(a) != strlen(b))
        return strcmp(a, b) == 0;
    for (size_t i = 1; a[i] && a[i + 1]; i += 2)
        if (labs(byte_at(a + i) - byte_at(b + i)) > TOLERANCE)
            return false;
    return true;
}

static char *transcript_of(const outcome done)
{
    ck_assert_msg(done.status == 0, "status %d: %.1000s", done.status, done.err);
    assert_contains(done.out, "\n499 ");
    return format_text("%s", done.out);
}

static void compare(int row, int seed)
{
    char *native = transcript_of(run("layer-random %d %d es3", seed, drivers[row].level));
    char *layered =
        transcript_of(run("%s slblend run -- layer-random %d %d %s", drivers[row].environment, seed,
                          drivers[row].level, drivers[row].dialect));
    const char *before = "";
    for (char *a = native, *b = layered; a;) {
        const char *expected = strsep(&a, "\n");
        const char *got = b ? strsep(&b, "\n") : "nothing";
        if (!are_alike(expected, got))
            ck_abort_msg("seed %d, after `%.60s`: `%.100s` and not `%.100s`", seed, before,
                         *got == '#' ? "other pixels" : got, expected);
        before = expected;
    }
    free(layered);
    free(native);
}

/* With an odd seed, the program picks its own names. SLBLEND_TEST_SEEDS asks for more seeds. */
START_TEST(a_random_program_cannot_tell_the_layer_from_the_drivers_extension)
{
    const char *asked = getenv("SLBLEND_TEST_SEEDS");
    for (int i = 0; i < (asked ? strtol(asked, NULL, 10) : 2); i++)
        compare(_i, 1000 * _i + i);
}
END_TEST

Suite *random_suite(void)
{
    Suite *suite = suite_create("random");
    add_table_test(add_shell_case(suite, "random"),
                   a_random_program_cannot_tell_the_layer_from_the_drivers_extension, drivers);
    return suite;
}
