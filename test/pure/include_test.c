/* #include, by section 3.3 and Appendix A of ARB_shading_language_include. */
#include <stdio.h>

#include "common/glsl/preprocess.h"
#include "test/support/support.h"

static const struct {
    const char *name, *text;
} strings[] = {
    {"/one", "one"},
    {"/empty", ""},
    {"/a b", "spaced"},
    {"/lib/two.h", "\ntwo\n"},
    {"/lib/near.h", "#include \"two.h\"\n#include \"../one\"\nnear"},
    {"/lib/angled.h", "\n#include <two.h>"},
    {"/lib/far.h", "#include \"one\""},
    {"/macros", "#ifndef GUARD\n#define GUARD\n#define INNER in\nOUTER\n#endif"},
    {"/renumbered", "#line 50 \"other\"\nx"},
    {"/open", "\n\n#if 1"},
    {"/itself", "#include \"itself\""},
};

static size_t read_named_string(void *user, const char *name, char *buffer, size_t size)
{
    (void)user;
    if (name[0] != '/' || !name[1] || strstr(name, "/."))
        ck_abort_msg("asked for '%s'", name);
    if (strcmp(name, "/huge") == 0)
        return SLBI_GLSL_MOST_BYTES;
    for (size_t i = 0; i < COUNT(strings); i++)
        if (strcmp(name, strings[i].name) == 0)
            return (size_t)snprintf(buffer, size, "%s", strings[i].text) + 1;
    return 0;
}

static const slbi_glsl_compiler compiler = {.is_es = true, .read_named_string = read_named_string};

// clang-format off
static const struct {
    const char *text, *expected;
} inclusions[] = {
    {"a\n#include \"/one\"\nb", "a@:1 one@/one:1 b@:3"},
    {"#define one 1\n#include </one> // comment", "1@/one:1"},
    {"#include </a b>\n#include \"/empty\"\nb", "spaced@/a b:1 b@:3"},
    {"#include \"/../lib/./../one\"", "one@/../lib/./../one:1"},
    {"#include \"/lib/near.h\"", "two@two.h:2 one@../one:1 near@/lib/near.h:3"},
    {"#define OUTER out\n#include </macros>\n#include </macros>\nINNER", "out@/macros:4 in@:4"},
    {"#define PATH \"/one\"\n#include PATH\n#line 9 PATH\na", "one@/one:1 a@/one:9"},
    {"#include </renumbered>\na", "x@other:50 a@:2"},
    {"#if 0\n#include <absent>\n#endif", ""},
};

static const struct {
    const char *text;
    slb_code code;
    unsigned line;
    const char *says;
} refusals[] = {
    {"\n#include \"/absent\"", SLB_ERROR_UNWRAPPABLE, 2, "'\"/absent\"' names no string"},
    {"#include \"/..\"", SLB_ERROR_UNWRAPPABLE, 1, "names no string"},
    {"#include \"one\"", SLB_ERROR_UNWRAPPABLE, 1, "search paths"},
    {"#include </lib/far.h>", SLB_ERROR_UNWRAPPABLE, 1, "search paths"},
    {"#include </lib/angled.h>", SLB_ERROR_UNWRAPPABLE, 2, "with / (in \"/lib/angled.h\")"},
    {"#include \"/lib/\"", SLB_ERROR_UNWRAPPABLE, 1, "no valid path"},
    {"#include \"\"", SLB_ERROR_UNWRAPPABLE, 1, "no valid path"},
    {"#include \"/a\\b\"", SLB_ERROR_UNWRAPPABLE, 1, "no valid path"},
    {"#include", SLB_ERROR_UNWRAPPABLE, 1, "expected a path"},
    {"#include </one", SLB_ERROR_UNWRAPPABLE, 1, "expected a path"},
    {"#include \"/one\" x", SLB_ERROR_UNWRAPPABLE, 1, "not 'x'"},
    {"#include </open>\n", SLB_ERROR_UNWRAPPABLE, 3, "no #endif (in \"/open\")"},
    {"#include </itself>", SLB_ERROR_LIMIT, 1, "levels of #include"},
    {"#include </huge>", SLB_ERROR_LIMIT, 1, "bytes"},
};
// clang-format on

START_TEST(an_included_string_takes_the_place_of_its_directive)
{
    slbi_glsl_unit unit;
    slb_error error;
    ck_assert_msg(slbi_glsl_preprocess(&unit, inclusions[_i].text, &compiler, &error), "%s",
                  error.message);
    char listed[256] = "";
    slbi_writer out = slbi_writer_on(listed, sizeof listed);
    for (size_t i = 0; i < unit.count; i++) {
        const slbi_glsl_token *token = &unit.tokens[i];
        slbi_writef(&out, "%s%.*s@%s:%u", i ? " " : "", (int)token->text.length, token->text.start,
                    token->path ? token->path : "", token->line);
    }
    ck_assert_str_eq(listed, inclusions[_i].expected);
    slbi_glsl_release(&unit);
}
END_TEST

START_TEST(a_string_that_cannot_be_had_is_refused_with_the_reason_and_the_line)
{
    slbi_glsl_unit unit;
    slb_error error;
    ck_assert(!slbi_glsl_preprocess(&unit, refusals[_i].text, &compiler, &error));
    ck_assert_int_eq(error.code, refusals[_i].code);
    ck_assert_uint_eq(error.line, refusals[_i].line);
    assert_contains(error.message, refusals[_i].says);
}
END_TEST

START_TEST(any_allocation_of_an_include_may_fail)
{
    bool is_accepted = false;
    for (size_t failing = 1; !is_accepted; failing++) {
        slbi_glsl_unit unit;
        slb_error error;
        watch_allocations(failing);
        is_accepted = slbi_glsl_preprocess(&unit, "#include </lib/near.h>", &compiler, &error);
        const size_t count = stop_watching_allocations().count;
        ck_assert(is_accepted == (count < failing));
        ck_assert(is_accepted || error.code == SLB_ERROR_OUT_OF_MEMORY);
        slbi_glsl_release(&unit);
    }
}
END_TEST

Suite *include_suite(void)
{
    Suite *suite = suite_create("include");
    TCase *tests = add_case(suite, "include");
    add_table_test(tests, an_included_string_takes_the_place_of_its_directive, inclusions);
    add_table_test(tests, a_string_that_cannot_be_had_is_refused_with_the_reason_and_the_line,
                   refusals);
    tcase_add_test(tests, any_allocation_of_an_include_may_fail);
    return suite;
}
