/* GLSL's preprocessor, by section 3 of its specifications and the C++ rules that they cite. */
#include <stdio.h>

#include "common/glsl/print.h"
#include "test/support/support.h"

static char asked[256];

/* It has the extensions whose names end in "yes". */
static bool predefines(void *user, const slbi_glsl_version *version, slbi_span name)
{
    (void)user;
    (void)version;
    const size_t used = strlen(asked);
    snprintf(asked + used, sizeof asked - used, "%.*s ", (int)name.length, name.start);
    return name.length > 3 && memcmp(name.start + name.length - 3, "yes", 3) == 0;
}

static const slbi_glsl_compiler es = {.is_es = true, .predefines = predefines};

static slbi_glsl_unit preprocessed(const char *text)
{
    slbi_glsl_unit unit;
    slb_error error;
    asked[0] = '\0';
    ck_assert_msg(slbi_glsl_preprocess(&unit, text, &es, &error), "%s in: %.300s", error.message,
                  text);
    return unit;
}

static void assert_tokens(const char *text, const char *expected, bool with_places)
{
    slbi_glsl_unit unit = preprocessed(text);
    char listed[1024];
    slbi_writer out = slbi_writer_on(listed, sizeof listed);
    for (size_t i = 0; i < unit.count; i++) {
        slbi_write(&out, i ? " " : "");
        slbi_write_span(&out, unit.tokens[i].text);
        if (with_places)
            slbi_writef(&out, "@%u:%u", unit.tokens[i].string, unit.tokens[i].line);
    }
    slbi_glsl_release(&unit);
    ck_assert_str_eq(listed, expected);
}

typedef struct example {
    const char *text, *expected;
} example;

// clang-format off
static const example expansions[] = {
    {"", ""},
    {"a+++b<<=c>>d^^e&&=f!=g", "a ++ + b <<= c >> d ^^ e && = f != g"},
    {"1.e-3+.5f-0xE+1u v.x", "1.e-3 + .5f - 0xE + 1u v . x"},
    {"a/**/b/*/ \xFF // */c// /*\nd\v\f\te", "a b c d e"},
    {"ma\\\nin +\\\r\n= 1\\\r.0 /\\\n* *\\\n/ // a\\\nb\nc", "main += 1.0 c"},
    {"\xEF\xBB\xBF#def\\\nine A\\\n(x) x\nA(1)", "1"},
    {" /**/ # /**/ define A 1 /*\n*/ 2\n#\nA", "1 2"},
    {"#define A (x) x\nA", "( x ) x"},
    {"#define A 1\n#define A 2\nA\n#undef A\nA", "2 A"},
    {"#define A A B\n#define B A\nA B", "A A A B"},
    {"#define F(x) [x]\nF F\n\n(1) F((a,b)) F() F", "F [ 1 ] [ ( a , b ) ] [ ] F"},
    {"#define F(F, G) G F\n#define G 1\nF(a, b) G", "b a 1"},
    {"#define F(a, b) a b\nF(1,\n#if 0\n2\n#else\n3\n#endif\n)", "1 3"},
    {"#define f(a) a*g\n#define g(a) f(a)\nf(2)(9)", "2 * 9 * g"},
    {"#define J(a, b) a##b\n#define K(a, b) J(a, b)\n#define N 4\n#define vecN x\n"
     "J(vec, N) K(vec, N) J(+, =) J(1, .5) J(a b, c d)", "x vec4 += 1.5 a bc d"},
    {"#define A a ## 1\nA", "a1"},
    {"#define UNUSED \"$\" #\n#define DROP(x)\nDROP(@)", ""},
    /* The C standard's examples of rescanning and of empty arguments. */
    {"#define x 3\n#define f(a) f(x * (a))\n#undef x\n#define x 2\n#define g f\n#define z z[0]\n"
     "#define h g(~\n#define m(a) a(w)\n#define w 0,1\n#define t(a) a\n#define p() int\n"
     "#define q(x) x\n#define r(x,y) x ## y\n"
     "f(y+1) + f(f(z)) % t(t(g)(0) + t)(1);\ng(x+(3,4)-w) | h 5) & m\n(f)^m(m);\n"
     "p() i[q()] = { q(1), r(2,3), r(4,), r(,5), r(,) };",
     "f ( 2 * ( y + 1 ) ) + f ( 2 * ( f ( 2 * ( z [ 0 ] ) ) ) ) % f ( 2 * ( 0 ) ) + t ( 1 ) ; "
     "f ( 2 * ( 2 + ( 3 , 4 ) - 0 , 1 ) ) | f ( 2 * ( ~ 5 ) ) & f ( 2 * ( 0 , 1 ) ) ^ m ( 0 , 1 ) ; "
     "int i [ ] = { 1 , 23 , 4 , 5 , } ;"},
    {"#define t(x,y,z) x ## y ## z\nt(1,2,3) t(,4,5) t(6,,7) t(8,9,) t(10,,) t(,11,) t(,,12) t(,,)",
     "123 45 67 89 10 11 12"},
    {"#if 0\n#if (\n#else\na\n#endif\n#what \xFF '\n#error\n#elif 1\nb\n#elif 1/0\nc\n#else\nd\n#endif",
     "b"},
    {"#ifndef A\na\n#else A\nb\n#endif A", "a"},
    {"#if 0\n\"/*\"\n#endif\n*/\n#endif\na", "a"},
    {"#if 0\n/*\n#endif\n*/ a #endif\n#endif", ""},
    {"__VERSION__ GL_ES __FILE__\n__LINE__", "100 1 0 2"},
    {"// note\n\n#version 330 core\n__VERSION__ GL_ES", "330 GL_ES"},
    {"#define L __LINE__\n#define F(a) L a\n#line 7 3\nF(\n__LINE__) __FILE__", "7 8 3"},
    {"#undef GL_ES\n#define GL_no 2\n#ifndef GL_ES\nGL_no\n#endif", "2"},
    {"#define all x\n# extension\tall:warn // c\n#pragma  optimize(/**/all)\n#pragma\n#error it's\n#error",
     "#extension all : warn #pragma optimize( all) #error it's #error"},
};

static const example places[] = {
    {"a\nb\r\nc\rd /*\n*/ e \\\nf", "a@0:1 b@0:2 c@0:3 d@0:4 e@0:5 f@0:6"},
    {"a\\\nb c", "ab@0:1 c@0:2"},
    {"#define F(x) x 1\nF(\na\n) b F\nc", "a@0:2 1@0:2 b@0:4 F@0:4 c@0:5"},
    {"#line 10\na\n#line 5 2\nb\n#line 0\nc", "a@0:10 b@2:5 c@2:0"},
    {"#version 150\n#line 10\na", "a@0:11"},
    {"#version 330\n#line 10\na", "a@0:10"},
    {"#define N 4\n#line (N + 1) N\na\n#if 0\n#line 1\n#endif\nb", "a@4:5 b@4:9"},
};

static const char *const truths[] = {
    "1 + 2 * 3 == 7", "(1 + 2) * 3 == 9", "8 - 2 - 1 == 5", "1 << 2 + 1 == 8", "1 || 0 && 0",
    "(6 & 3 | 8 ^ 1) == 11", "-1 < 0 && 0 > -1 && 1 <= 1 && 1 >= 1 && 1 != 2",
    "!(1 < 1) && !(1 > 1) && !(2 <= 1) && !(1 >= 2)", "~0 == -1 && !!5 == +1 && - -2 == 2",
    "-7 / 2 == -3 && -7 % 2 == -1 && 7 % -2 == 1", "010 == 8 && 0x1f == 31 && 3u == 3 && 0U == 0",
    /* GLSL leaves these open. With no compiler to ask, they are as Mesa 22.3 has them. */
    "0x80000000u > 0 && 2147483647 + 1 > 0 && 65536 * 65536 == 4294967296 && -1 < 0u",
    "9223372036854775807 + 1 < 0", "-8 >> 1 == -4 && 1 << 31 > 0 && 1 << 65 == 2 && -1 >> 32 == -1",
    "1 || 1 / 0", "!(0 && (1 % 0))", "UNKNOWN == 0 && F == 0", "F(TWO) == 2",
    "defined TWO && defined(F) && !defined UNKNOWN && defined __LINE__", "HAS_TWO",
    "GL_ES == 1 && __VERSION__ == 100", "GL_yes + GL_yes == 2 && !GL_no && defined __yes",
};

static const example questions[] = {
    {"GL_yes\n#define A GL_no\nA", ""},
    {"#ifdef GL_a\n#elif GL_a || defined(__b) || c\n#endif\n#ifndef __b\n#endif", "GL_a __b "},
    {"#if GL_yes || GL_a\n#elif GL_b\n#endif\n#if 0 && defined GL_c\n#if GL_d\n#endif\n#endif", "GL_yes "},
    {"#version 120\n#undef GL_a\n#if GL_ES || GL_a || __LINE__ < __FILE__\n#endif", ""},
};

/* The compiler finds each condition that it is asked about false. */
static const example disputes[] = {
    {"#if 2147483647 > -2147483647 - 1 && 1 << 30\n#endif\n#if 1u\n#endif", ""},
    {"#define N 0x80000000u\n#if (N) > defined(N) + X\nwrong\n#endif", "( 0x80000000u ) > 1 + 0 "},
    {"#if 65536 * 65536 || GL_yes\nwrong\n#endif", "GL_yes 65536 * 65536 || 1 "},
    {"#if 0xFFFFFFFFFFFFFFFF\nwrong\n#endif", "0xFFFFFFFFFFFFFFFF "},
    {"#if 0\n#elif -8 >> 1\nwrong\n#endif", "- 8 >> 1 "},
    {"#if 1 >> 32\n#endif", "1 >> 32 "},
    {"#if -1 < 0u\nwrong\n#endif", "- 1 < 0u "},
};

static const struct {
    const char *text;
    unsigned line;
    const char *says;
} malformed[] = {
    {"\n/* a\n", 2, "never ends"},
    {"a\n\"b\"", 2, "'\"b\"' cannot stand"},
    {"\"a\nb\"", 1, "'\"' cannot stand"},
    {"\x1B[0m", 1, "'\\x1B'"},
    {"caf\xC3\xA9", 1, "'\xC3\xA9' cannot stand"},
    {"a # b", 1, "'#' cannot stand"},
    {"#line 40\n#import <a>", 40, "'import' is no directive"},
    {"\n#include </a>", 2, "without a context that has GL_ARB_shading_language_include"},
    {"#line 7 \"f.glsl\"\n#if", 7, "(in \"f.glsl\")"},
    {"#line 7 \"f\" 1", 1, "not '1'"},
    {"a\n#version 100", 2, "must come first"},
    {"#version 300 fs", 1, "at most a profile"},
    {"\n#ifdef A\n#if 1\n#endif\n", 2, "'ifdef' has no #endif"},
    {"#endif", 1, "has no #if"},
    {"#if 1\n#else\n#elif 1\n#endif", 3, "follows #else"},
    {"#if\n#endif", 1, "before the end of the line"},
    {"#if (1\n#endif", 1, "expected ')'"},
    {"#if 1)\n#endif", 1, "not ')'"},
    {"#if 1.0\n#endif", 1, "not '1.0'"},
    {"#if 08\n#endif", 1, "not '08'"},
    {"#if 18446744073709551616\n#endif", 1, "64 bits"},
    {"#if (0 && 1) + 1 / 0\n#endif", 1, "divides by zero"},
    {"#if defined(1)\n#endif", 1, "expected a name"},
    {"#ifdef\n#endif", 1, "expected a name"},
    {"#define 1", 1, "expected a name"},
    {"#define F(a, a)", 1, "names two parameters"},
    {"#define F(a b)", 1, "expected ',' or ')'"},
    {"#define F(a) a ##", 1, "each side"},
    {"#define F(a) a\nF(1,\n2)", 2, "number of arguments"},
    {"#define F() a\nF(1)", 2, "number of arguments"},
    {"#define F(a) a\n#define C 1, 2\n#define G(a) F(a)\nG(C)", 4, "number of arguments"},
    {"#define F(a) a\nF(1\n", 2, "'F' has no ')'"},
    {"#define F(a) a\nF(\n#error\n)", 3, "among a macro's arguments"},
    {"#define J(a, b) a##b\nJ(/, *)", 2, "'/*' is made by ##"},
    {"#define J(a, b) a##b\nJ(a, +)", 2, "'a+' is made by ##"},
    {"#line -1", 1, "from 0 to"},
    {"#line x", 1, "not 'x'"},
    {"#line 1 2 3", 1, "not '3'"},
    {"#extension", 1, "expected a name"},
    {"#extension a", 1, "expected ':'"},
    {"#extension a : on", 1, "not 'on'"},
};

static const struct {
    const char *text;
    bool is_es;
    slbi_glsl_version expected;
} versions[] = {
    {"", true, {.number = 100, .is_es = true}},
    {"a\n#version 330", false, {.number = 110}},
    {"#version 33O", false, {.number = 110}},
    {"#version 100", false, {.number = 100, .is_es = true, .is_stated = true}},
    {"\xEF\xBB\xBF/**/\r\n # ver\\\nsion 320 es//", false, {.number = 320, .is_es = true, .is_stated = true}},
    {"#version 460 compatibility\n", true, {.number = 460, .is_compatibility = true, .is_stated = true}},
};

#define INCLUDES "#extension GL_ARB_shading_language_include : require\n"
static const example printings[] = {
    {"void main ( ) {\nc . rgb=f( - a [ 0 ] , .5 ) - 1. ;\n}", "void main() {\n    c.rgb = f(-a[0], .5) - 1.;\n}"},
    {"#define M -\n#define E\na = -M b/E/1 .x . 2 y .3", "\n\na = - -b / / 1 .x. 2 y .3"},
    {"#version 300 es\n#extension a:warn\n\nb", "#version 300 es\n#extension a : warn\n\nb"},
    {"#version 100\na\n#line 2\n#pragma \\ \nb", "#version 100\na\n#line 2 0\n#pragma \\ \nb"},
    {"#version 150 compatibility\n#line 99\na", "#version 150 compatibility\n#line 99 0\na"},
    {"#line 3 \"f\"\na", "\n\na"},
    {INCLUDES "#line 3 \"f\"\na\n#line 30\nb\n#line 31 0\nc", INCLUDES "#line 3 \"f\"\na\n#line 30 \"f\"\nb\n#line 31 0\nc"},
    {INCLUDES "#extension all : disable\n#line 3 \"f\"\na", INCLUDES "#extension all : disable\na"},
    {"a\n#line 1 5\nb", "a\n#line 1 5\nb"},
};

/* The head, `count` of the opening, the middle, and as many of the closing. */
static const struct {
    const char *head, *opening, *middle, *closing;
    size_t count;
    const char *says;
} at_limits[] = {
    {"", " ", "", "", SLBI_GLSL_MOST_BYTES, "bytes"},
    {"", ";", "", "", SLBI_GLSL_MOST_TOKENS, "tokens"},
    {"", "#if 1\n", "", "#endif\n", SLBI_GLSL_DEEPEST_CONDITIONAL, "levels of #if"},
    {"#define F(x) x\n", "F(", "a", ")", SLBI_GLSL_DEEPEST_MACRO, "levels of macros"},
};
// clang-format on

START_TEST(text_gives_the_tokens_that_the_compiler_would_see)
{
    assert_tokens(expansions[_i].text, expansions[_i].expected, false);
}
END_TEST

START_TEST(a_token_has_the_string_and_line_that_the_compiler_would_report)
{
    assert_tokens(places[_i].text, places[_i].expected, true);
}
END_TEST

START_TEST(a_true_condition_holds_and_its_negation_does_not)
{
    char text[512];
    snprintf(text, sizeof text,
             "#define TWO 2\n#define F(x) x\n#define HAS_TWO defined(TWO)\n"
             "#if %s\nyes\n#endif\n#if !(%s)\nno\n#endif",
             truths[_i], truths[_i]);
    assert_tokens(text, "yes", false);
}
END_TEST

START_TEST(the_compiler_is_asked_once_and_only_at_need)
{
    slbi_glsl_unit unit = preprocessed(questions[_i].text);
    slbi_glsl_release(&unit);
    ck_assert_str_eq(asked, questions[_i].expected);
}
END_TEST

static slb_answer denies(void *user, const slbi_glsl_version *version, slbi_span condition)
{
    (void)user;
    (void)version;
    strncat(asked, condition.start, condition.length);
    return SLB_ANSWER_NO;
}

START_TEST(the_compiler_decides_the_conditions_that_compilers_differ_about)
{
    const slbi_glsl_compiler compiler = {.predefines = predefines, .holds = denies};
    slbi_glsl_unit unit;
    asked[0] = '\0';
    ck_assert(slbi_glsl_preprocess(&unit, disputes[_i].text, &compiler, NULL));
    ck_assert_str_eq(asked, disputes[_i].expected);
    ck_assert_uint_eq(unit.count, 0);
    slbi_glsl_release(&unit);
}
END_TEST

static slb_error refusal(const char *text, slb_code code, const char *says)
{
    slbi_glsl_unit unit;
    slb_error error;
    ck_assert(!slbi_glsl_preprocess(&unit, text, &es, &error));
    ck_assert_int_eq(error.code, code);
    assert_contains(error.message, says);
    return error;
}

START_TEST(malformed_text_is_refused_with_the_reason_and_the_line)
{
    const slb_error error = refusal(malformed[_i].text, SLB_ERROR_UNWRAPPABLE, malformed[_i].says);
    ck_assert_uint_eq(error.line, malformed[_i].line);
}
END_TEST

START_TEST(the_version_is_read_alone)
{
    const slbi_glsl_version read = slbi_glsl_read_version(versions[_i].text, versions[_i].is_es);
    ck_assert_uint_eq(read.number, versions[_i].expected.number);
    ck_assert_int_eq(read.is_es, versions[_i].expected.is_es);
    ck_assert_int_eq(read.is_compatibility, versions[_i].expected.is_compatibility);
    ck_assert_int_eq(read.is_stated, versions[_i].expected.is_stated);
}
END_TEST

START_TEST(printing_keeps_tokens_apart_and_on_their_lines)
{
    slbi_glsl_unit unit = preprocessed(printings[_i].text);
    char text[256];
    slbi_writer out = slbi_writer_on(text, sizeof text);
    slbi_glsl_printer printer = slbi_glsl_print_start(&out, unit.version);
    for (size_t i = 0; i < unit.count; i++)
        slbi_glsl_print(&printer, &unit.tokens[i]);
    slbi_glsl_release(&unit);
    ck_assert_str_eq(text, printings[_i].expected);
}
END_TEST

START_TEST(added_text_leaves_the_line_numbers_alone)
{
    slbi_glsl_unit unit = preprocessed("#version 120\na.b.c;");
    const char *const instead[] = {"color", ".", "x + 1", ".", "", ";"};
    char text[256];
    slbi_writer out = slbi_writer_on(text, sizeof text);
    slbi_glsl_printer printer = slbi_glsl_print_start(&out, unit.version);
    for (size_t i = 0; i < COUNT(instead); i++)
        slbi_glsl_print_instead(&printer, &unit.tokens[i], instead[i]);
    slbi_glsl_print_break(&printer);
    slbi_write(&out, "added\n");
    slbi_glsl_print(&printer, &unit.tokens[0]);
    slbi_glsl_release(&unit);
    ck_assert_str_eq(text, "#version 120\ncolor.x + 1 .;\nadded\n#line 1 0\na");
}
END_TEST

static char *nested(const char *head, const char *opening, const char *middle, const char *closing,
                    size_t count)
{
    char *text =
        malloc(strlen(head) + strlen(middle) + count * (strlen(opening) + strlen(closing)) + 1);
    char *end = stpcpy(text, head);
    for (size_t i = 0; i < count; i++)
        end = stpcpy(end, opening);
    end = stpcpy(end, middle);
    for (size_t i = 0; i < count; i++)
        end = stpcpy(end, closing);
    return text;
}

START_TEST(a_limit_may_be_reached_but_not_passed)
{
    for (size_t extra = 0; extra < 2; extra++) {
        char *text = nested(at_limits[_i].head, at_limits[_i].opening, at_limits[_i].middle,
                            at_limits[_i].closing, at_limits[_i].count + extra);
        if (extra) {
            refusal(text, SLB_ERROR_LIMIT, at_limits[_i].says);
        } else {
            slbi_glsl_unit unit = preprocessed(text);
            slbi_glsl_release(&unit);
        }
        free(text);
    }
}
END_TEST

START_TEST(expansion_that_doubles_at_each_level_is_cut_short)
{
    static const char *const heads[] = {"#define F(x) x x\n", "#define F(x) x x\n#define a\n",
                                        "#define J(x) x##x\n#define F(x) J(x)\n",
                                        "#define F(x) x+x\n#if "};
    for (size_t i = 0; i < COUNT(heads); i++) {
        char *text = nested(heads[i], "F(", "a", ")", 60);
        refusal(text, SLB_ERROR_LIMIT, "more than");
        free(text);
    }
}
END_TEST

START_TEST(deep_parentheses_need_no_stack)
{
    char *condition = nested("#if ", "(", "1", ")", 200000);
    char *text = nested(condition, "", "\nyes\n#endif", "", 0);
    assert_tokens(text, "yes", false);
    free(text);
    free(condition);
}
END_TEST

START_TEST(a_hundred_thousand_macros_are_within_the_limits)
{
    const size_t size = 4 << 20;
    slbi_writer out = slbi_writer_on(malloc(size), size);
    for (int i = 0; i < 100000; i++)
        slbi_writef(&out, "#define M%d %d\n", i, i);
    slbi_write(&out, "M0 M54321 M99999");
    assert_tokens(out.buffer, "0 54321 99999", false);
    free(out.buffer);
}
END_TEST

/* The sanitizers' run finds what a failure leaks. */
START_TEST(any_allocation_may_fail)
{
    const char *text =
        "#define F(a, b, c, d, e, f, g, h, i, j, k, l, m) a##b c __LINE__\n"
        "#if (GL_yes + 1)\n#pragma a\nF(x, y, F(,,,,,,,,,,,,),,,,,,,,,,) a\\\nb\n#endif";
    slbi_glsl_unit unit;
    slb_error error;
    watch_allocations(0);
    const bool is_accepted = slbi_glsl_preprocess(&unit, text, &es, &error);
    const size_t count = stop_watching_allocations().count;
    ck_assert(is_accepted && count > 0);
    slbi_glsl_release(&unit);
    for (size_t failing = 1; failing <= count; failing++) {
        watch_allocations(failing);
        const bool ok = slbi_glsl_preprocess(&unit, text, &es, &error);
        stop_watching_allocations();
        ck_assert(!ok && !unit.tokens && !unit.blocks);
        ck_assert_int_eq(error.code, SLB_ERROR_OUT_OF_MEMORY);
    }
}
END_TEST

Suite *preprocess_suite(void)
{
    Suite *suite = suite_create("preprocess");
    TCase *tests = add_case(suite, "preprocess");
    add_table_test(tests, text_gives_the_tokens_that_the_compiler_would_see, expansions);
    add_table_test(tests, a_token_has_the_string_and_line_that_the_compiler_would_report, places);
    add_table_test(tests, a_true_condition_holds_and_its_negation_does_not, truths);
    add_table_test(tests, the_compiler_is_asked_once_and_only_at_need, questions);
    add_table_test(tests, the_compiler_decides_the_conditions_that_compilers_differ_about,
                   disputes);
    add_table_test(tests, malformed_text_is_refused_with_the_reason_and_the_line, malformed);
    add_table_test(tests, the_version_is_read_alone, versions);
    add_table_test(tests, printing_keeps_tokens_apart_and_on_their_lines, printings);
    tcase_add_test(tests, added_text_leaves_the_line_numbers_alone);
    add_table_test(tests, a_limit_may_be_reached_but_not_passed, at_limits);
    tcase_add_test(tests, expansion_that_doubles_at_each_level_is_cut_short);
    tcase_add_test(tests, deep_parentheses_need_no_stack);
    tcase_add_test(tests, a_hundred_thousand_macros_are_within_the_limits);
    tcase_add_test(tests, any_allocation_may_fail);
    return suite;
}
