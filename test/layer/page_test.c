/* A Qt page of text by copy, against the same page on llvmpipe's own extension. */
#include "test/layer/drivers.h"
#include "test/layer/stage.h"
#include "test/programs/shell.h"

static const struct {
    const char *environment, *api;
} pages[] = {
    {"", ""},
    {"", "--gles"},
    {"MESA_GLES_VERSION_OVERRIDE=2.0", "--gles"},
};

/* The second run under the layer loads Qt's cached program binaries. */
START_TEST(a_page_of_2000_glyphs_takes_at_most_150_copies)
{
    static const char words[] = "copies made: ";
    const outcome done =
        run("export XDG_CACHE_HOME=$PWD/cache QT_QPA_PLATFORM=xcb QT_XCB_GL_INTEGRATION=xcb_egl; "
            "xvfb-run -a sh -c 'layer-qt --page 1 page.png && for run in 1 2; do " HIDE
            "\"" NO_ADVANCED NO_FETCH
            "\" %s slblend run --verbose -- layer-qt %s --page 1 page.png 2>&1; done'",
            pages[_i].environment, pages[_i].api);
    ck_assert_msg(count_in(done.out, "off by 0\n") + count_in(done.out, "off by 1\n") == 2 &&
                      count_in(done.out, words) == 2,
                  "%.2000s%.1000s", done.out, done.err);
    for (const char *at = done.out; (at = strstr(at, words)); at++) {
        const long copies = strtol(at + strlen(words), NULL, 10);
        ck_assert_msg(copies > 0 && copies <= 150, "%ld copies", copies);
    }
}
END_TEST

Suite *page_suite(void)
{
    Suite *suite = suite_create("page");
    add_table_test(add_shell_case(suite, "page"), a_page_of_2000_glyphs_takes_at_most_150_copies,
                   pages);
    return suite;
}
