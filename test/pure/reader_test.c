/* The language of .shader files. */
#include <locale.h>
#include <stdio.h>
#include <unistd.h>

#include "test/pure/reading.h"

#define SHADER(body) "Shader \"s\" { " body " }"
#define SUBSHADER(body) SHADER("SubShader { " body " }")
#define SURFACE(line) SUBSHADER("CGPROGRAM\n" line "\nENDCG Pass {}")
#define WITH_PROPERTIES(properties)                                                                \
    SHADER("Properties { " properties " } SubShader { Pass { Blend [_A] One } }")
#define FADE "Blend SrcAlpha OneMinusSrcAlpha ColorMask RGB"
#define PREMULTIPLIED "Blend One OneMinusSrcAlpha ColorMask RGB"

static const struct {
    const char *text;
    const char *passes[3];
} meanings[] = {
    {SUBSHADER("Blend 1 One One Pass { Blend 1 Off ColorMask R }"), {"ColorMask R 0"}},
    {SUBSHADER("Blend One One Pass { ColorMask R 2 } Pass {}"),
     {"Blend 0 One One ColorMask R 2", "Blend One One"}},
    {SHADER("Category { Blend One One Category { BlendOp Sub SubShader { Pass {} } } }"),
     {"Blend One One BlendOp Sub"}},
    {SUBSHADER("Pass { ZWrite [Blend] SetTexture [Pass] {} Blend One One; }"), {"Blend One One"}},
    {SUBSHADER("Pass { Stencil { Pass Keep } Future { Blend One One } }"), {"Blend Off"}},
    {SUBSHADER("Pass { CGPROGRAM BLENDCG ENDCG_ ENDHLSL // ENDCG Blend One One }"),
     {"Blend One One"}},
    {SUBSHADER("Pass { glslprogram } endglsl Blend One One }"), {"Blend One One"}},
    {"CGINCLUDE x ENDCG " SUBSHADER("Pass { Name \"a\\\" Blend One One }"), {"Blend One One"}},
    {SUBSHADER("Pass { // caf\xE9\x85 Blend One One\n }"), {"Blend Off"}},
    {WITH_PROPERTIES("[Tooltip(\"a ] b\")] _A (\"\", Float) = 5"), {"Blend SrcAlpha One"}},
    {WITH_PROPERTIES("[Header(5\" // x {)] _A (\"(\", Range(0, 10)) = .5e1"),
     {"Blend SrcAlpha One"}},
    {WITH_PROPERTIES("_a (\"\", Float) = 5 _A (\"\", Int) = +2.0f; _A (\"\", Int) = 3"),
     {"Blend DstColor One"}},
    {WITH_PROPERTIES("_T (\"\", 2D) = \"\" _B (\"\", Float) = - 1 _A(\"\",float)=3"),
     {"Blend SrcColor One"}},
    {SHADER("SubShader { Pass { Blend [_A] One } } Properties { _A (\"\", Float) = 5 }"),
     {"Blend SrcAlpha One"}},
    {WITH_PROPERTIES("[Header(a [b] #1 5\" c)] [Header(a [ b)] _A (\"\", Float) = 5"),
     {"Blend SrcAlpha One"}},
    {SUBSHADER("Pass { CGPROGRAM endcg } Pass { Blend One One CGPROGRAM ENDCG }"),
     {"Blend Off", "Blend One One"}},
    {SUBSHADER("Pass { HLSLPROGRAM // HLSLINCLUDE\n ENDHLSL Blend One One }"), {"Blend One One"}},
    {SURFACE("#pragma surface f Lambert noshadow, alpha:fade;"), {FADE, "ColorMask RGB"}},
    {SURFACE("#pragma surface f Lambert keepalpha"), {"Blend Off", "Blend Off"}},
    {SURFACE("#pragma surface f Lambert alpha:blend"), {FADE, "ColorMask RGB"}},
    {SURFACE("#pragma surface f Lambert alpha:premul"), {PREMULTIPLIED, "ColorMask RGB"}},
    {SURFACE("#pragma surface f Lambert alpha"), {FADE, "ColorMask RGB"}},
    {SURFACE("#pragma surface f Standard alpha"), {PREMULTIPLIED, "ColorMask RGB"}},
    {SURFACE("#pragma surface f StandardSpecular alpha:auto// x"),
     {PREMULTIPLIED, "ColorMask RGB"}},
    {SURFACE("#pragma surface f Lambert alphatest:_Cutoff"), {"ColorMask RGB", "Blend Off"}},
    {SURFACE("#pragma surface f Lambert decal:add"), {"Blend One One", "Blend Off"}},
    {SURFACE(" # pragma\tsurface f Lambert \\\r\n decal:blend"),
     {"Blend SrcAlpha OneMinusSrcAlpha", "Blend Off"}},
    {SURFACE("#pragma surface alpha Lambert /* alpha */ // alpha"), {"Blend Off", "Blend Off"}},
    {SURFACE("// #pragma surface f Lambert\n/*\n#pragma surface f Lambert\n*/"), {"Blend Off"}},
    {SUBSHADER("CGINCLUDE\n#pragma surface f Lambert decal:add\nENDCG CGPROGRAM ENDCG"),
     {"Blend One One"}},
    {SUBSHADER("Blend DstColor Zero CGPROGRAM\n#pragma surface f Lambert\nENDCG"),
     {"Blend DstColor Zero"}},
};

START_TEST(a_file_means_what_the_language_says)
{
    slb_shader *shader = read_text(meanings[_i].text);
    size_t count = 0;
    for (; meanings[_i].passes[count]; count++) {
        const slb_state state = pass_state(shader, count);
        assert_state(&state, meanings[_i].passes[count], meanings[_i].text);
    }
    ck_assert_uint_eq(slb_shader_get_info(shader)->pass_count, count);
    slb_shader_destroy(shader);
}
END_TEST

START_TEST(passes_are_found_by_position_name_and_light_mode)
{
    slb_shader *shader = read_text(SHADER(
        "SubShader { UsePass \"a/B\" Pass { Name \"First\" } }\n"
        "SubShader { Tags { LightMode = Always } Pass {}\n"
        "Pass { Tags { \"x\"=\"LightMode\" \"lightmode\"=\"ForwardAdd\" } ColorMask R 2 } }\n"
        "Fallback \"Diffuse\""));
    const slb_pass *last = slb_shader_get_pass(shader, 2);
    ck_assert_ptr_eq(slb_shader_find_pass(shader, "FIRST"), slb_shader_get_pass(shader, 0));
    ck_assert_ptr_eq(slb_shader_find_light_mode(shader, "always"), slb_shader_get_pass(shader, 1));
    ck_assert_ptr_eq(slb_shader_find_light_mode(shader, "ForwardAdd"), last);
    ck_assert(last->subshader == 1 && last->line == 3 && last->draw_buffers == 3 && !last->name);
    ck_assert_uint_eq(slb_pass_locate(last, SLB_COMMAND_COLOR_MASK, 2).column, 58);
    ck_assert_uint_eq(slb_pass_locate(last, SLB_COMMAND_COLOR_MASK, 0).column, 1);
    ck_assert_ptr_null(slb_shader_get_pass(shader, 3));
    ck_assert(
        !slb_pass_resolve(slb_shader_find_pass(shader, "Second"), NULL, 0, &(slb_state){0}, NULL));
    ck_assert_uint_eq(slb_shader_get_info(shader)->use_pass_count, 1);
    ck_assert_str_eq(slb_shader_get_info(shader)->fallback, "Diffuse");
    slb_shader_destroy(shader);
}
END_TEST

START_TEST(each_use_pass_and_the_fallback_have_a_name_and_a_line)
{
    slb_shader *shader =
        read_text(SHADER("SubShader { UsePass \"a/b/C\" }\n"
                         "SubShader { Pass {}\nusepass \"d/E\" UsePass }\n"
                         "FallBack \"f\""));
    const slb_shader_info *info = slb_shader_get_info(shader);
    const slb_use_pass expected[] = {{"a/b/C", 0, 1}, {"d/E", 1, 3}, {"", 1, 3}};
    ck_assert_uint_eq(info->use_pass_count, COUNT(expected));
    for (size_t i = 0; i < COUNT(expected); i++) {
        ck_assert_str_eq(info->use_passes[i].name, expected[i].name);
        ck_assert_uint_eq(info->use_passes[i].subshader, expected[i].subshader);
        ck_assert_uint_eq(info->use_passes[i].line, expected[i].line);
    }
    ck_assert_uint_eq(info->fallback_line, 4);
    slb_shader_destroy(shader);
}
END_TEST

#define PROGRAM(lines) SUBSHADER("Pass { HLSLPROGRAM\n" lines "\nENDHLSL }")
enum {
    GLCORE = SLB_RENDERER_GLCORE,
    GLES = SLB_RENDERER_GLES,
    GLES3 = SLB_RENDERER_GLES3
};
static const struct {
    const char *text;
    unsigned excluded;
} renderers[] = {
    {PROGRAM("#pragma vertex v"), 0},
    {PROGRAM("#pragma exclude_renderers gles"), GLES},
    {PROGRAM("#pragma exclude_renderers d3d11, gles3 // gles"), GLES3},
    {PROGRAM("#pragma exclude_renderers gles\r\n # pragma exclude_renderers glcore"),
     GLES | GLCORE},
    {PROGRAM("#pragma only_renderers d3d11 metal"), GLCORE | GLES | GLES3},
    {PROGRAM("#pragma only_renderers glcore \\\n gles3"), GLES},
    {PROGRAM("#pragma only_renderers gles gles3\n#pragma exclude_renderers gles"), GLCORE | GLES},
    {PROGRAM("// #pragma only_renderers metal\n/*\n#pragma exclude_renderers gles\n*/"), 0},
    {PROGRAM("#if A\n#pragma only_renderers metal\n#endif\n#pragma exclude_renderers gles"), GLES},
    {SHADER(
         "CGINCLUDE\n#pragma exclude_renderers gles\nENDCG SubShader { Pass { CGPROGRAM ENDCG } }"),
     GLES},
    {SUBSHADER("CGINCLUDE\n#pragma exclude_renderers gles\nENDCG Pass {}"), 0},
    {SURFACE("#pragma surface f Lambert\n#pragma exclude_renderers gles3"), GLES3},
};

START_TEST(a_pass_knows_the_renderers_that_its_pragmas_leave_out)
{
    slb_shader *shader = read_text(renderers[_i].text);
    ck_assert_uint_eq(slb_shader_get_pass(shader, 0)->excluded_renderers, renderers[_i].excluded);
    slb_shader_destroy(shader);
}
END_TEST

START_TEST(values_override_defaults_without_allocating)
{
    slb_shader *shader = read_text(WITH_PROPERTIES("_A (\"\", Float) = 5 _B (\"\", Float) = 1"));
    const slb_pass *pass = slb_shader_get_pass(shader, 0);
    const slb_value values[] = {{"_A", 2}, {"_A", 7}, {"_a", 3}};
    slb_state state;
    watch_allocations(0);
    const bool resolved = slb_pass_resolve(pass, values, COUNT(values), &state, NULL);
    ck_assert_uint_eq(stop_watching_allocations().count, 0);
    ck_assert(resolved);
    assert_state(&state, "Blend DstAlpha One", "the last value of the name");
    ck_assert(slb_shader_uses(shader, "_A") && slb_shader_declares(shader, "_B") &&
              !slb_shader_uses(shader, "_B"));

    const float outside[] = {11, -1, 2.5F, 1e30F, __builtin_nanf("")};
    for (size_t i = 0; i < COUNT(outside); i++) {
        slb_error error;
        ck_assert(!slb_pass_resolve(pass, &(slb_value){"_A", outside[i]}, 1, &state, &error));
        ck_assert_int_eq(error.code, SLB_ERROR_PROPERTY_VALUE);
        assert_contains(error.message, "'_A'");
        assert_state(&state, "Blend DstAlpha One", "a failed resolve");
    }
    slb_shader_destroy(shader);
}
END_TEST

START_TEST(a_word_must_suit_the_use_of_its_property)
{
    const char *commands = "Blend [_S] One BlendOp [_O] ColorMask [_M] AlphaToMask [_C]";
    slb_shader *shader = slb_shader_parse_commands(commands, strlen(commands), NULL);
    static const struct {
        const char *name, *text;
        float value;
    } good[] = {
        {"_S", "srcalpha", 5}, {"_S", "5", 5}, {"_O", "Max", 4}, {"_M", "RB", 10}, {"_C", "On", 1}};
    float value;
    for (size_t i = 0; i < COUNT(good); i++) {
        ck_assert(slb_shader_parse_value(shader, good[i].name, good[i].text, &value, NULL));
        ck_assert_float_eq(value, good[i].value);
    }
    slb_error error;
    ck_assert(!slb_shader_parse_value(shader, "_S", "Max", &value, &error));
    assert_contains(error.message, "factor");
    ck_assert(!slb_shader_parse_value(shader, "_O", "Subtract", &value, &error));
    assert_contains(error.message, "C#'s Subtract is 'Sub'");
    slb_shader_destroy(shader);
}
END_TEST

static const struct {
    const char *text;
    slb_code code;
} warned[] = {
    {SUBSHADER("\nBlendOp Max Pass {} Pass {}"), SLB_WARNING_OP_WITHOUT_BLEND},
    {SUBSHADER("Pass { Blend 0 One One\nBlendOp 1 Max }"), SLB_WARNING_OP_WITHOUT_BLEND},
    {SUBSHADER("Pass {}\nBlend One One"), SLB_WARNING_COMMAND_AFTER_PASS},
    {SHADER("SubShader { Pass {}\nColorMask R } SubShader { Pass {} }"),
     SLB_WARNING_COMMAND_AFTER_PASS},
    {SUBSHADER("Pass {} Blend One One Pass {}\nBlend One One"), SLB_WARNING_COMMAND_AFTER_PASS},
    {SUBSHADER("Pass {} Blend One One ColorMask R Pass {}"), SLB_OK},
    {SUBSHADER("Pass {} Blend One One CGPROGRAM\n#pragma surface f Lambert alpha\nENDCG"), SLB_OK},
    {SHADER("SubShader { Pass {} } Blend One One SubShader { Pass {} }"), SLB_OK},
    {SUBSHADER("Pass {\nBlend [_Unknown] One }"), SLB_WARNING_UNDECLARED_PROPERTY},
    {SHADER("Properties { _A (\"\", Color) = (1,1,1,1) } SubShader { Pass {\nColorMask [_A] } }"),
     SLB_WARNING_UNDECLARED_PROPERTY},
    {SUBSHADER("Pass { Blend One One, One Zero\nBlendOp Overlay }"), SLB_WARNING_ADVANCED_SEPARATE},
    {SUBSHADER("Pass { Blend One One\nBlendOp Add, Overlay }"), SLB_WARNING_ADVANCED_SEPARATE},
    {SUBSHADER("Pass {\nColourMask RGB }"), SLB_WARNING_MISSPELT_COMMAND},
    {SUBSHADER("Pass {}") "\n}", SLB_WARNING_TRAILING_TEXT},
    {SUBSHADER("Blend One One Pass { BlendOp Overlay ColorMaterial Emission AlphaTest Off }"),
     SLB_OK},
    {SUBSHADER("Pass { Blend [_Given] Zero BlendOp Add }"), SLB_OK},
};

START_TEST(a_doubtful_file_is_warned_of_once_at_its_line)
{
    slb_shader *shader = read_text(warned[_i].text);
    slb_error warnings[4];
    const size_t count =
        slb_shader_lint(shader, &(slb_value){"_Given", 1}, 1, warnings, COUNT(warnings));
    ck_assert_uint_eq(count, warned[_i].code != SLB_OK);
    if (count > 0) {
        ck_assert_int_eq(warnings[0].code, warned[_i].code);
        ck_assert_uint_eq(warnings[0].line, 2);
    }
    slb_shader_destroy(shader);
}
END_TEST

static const struct {
    const char *commands;
    slb_code code;
    unsigned column;
    const char *says;
} first_warnings[] = {
    {"Blend One One BlendOp Max", SLB_OK, 0, ""},
    {"BlendOp Overlay Blend One Zero", SLB_OK, 0, ""},
    {"BlendOp Overlay", SLB_WARNING_OP_WITHOUT_BLEND, 1, "does nothing"},
    {"ColorMask R BlendOp Min", SLB_WARNING_OP_WITHOUT_BLEND, 13, "add `Blend One One`"},
    {"Blend One One BlendOp Max Blend Off", SLB_WARNING_OP_WITHOUT_BLEND, 15, "`Blend One One`"},
    {"BlendOp 3 Max BlendOp 1 Min", SLB_WARNING_OP_WITHOUT_BLEND, 1, "`Blend 3 One One`"},
    {"Blend One One, One Zero BlendOp Screen", SLB_WARNING_ADVANCED_SEPARATE, 25, "Screen"},
};

START_TEST(parsing_a_state_leaves_the_warning_that_linting_gives_first)
{
    const char *commands = first_warnings[_i].commands;
    slb_state state;
    slb_error found[2] = {{.code = SLB_ERROR_SYNTAX, .column = 9, .message = "stale"}};
    watch_allocations(0);
    const bool succeeded = slb_state_parse(&state, commands, &found[0]);
    ck_assert_uint_eq(stop_watching_allocations().count, 0);
    ck_assert(succeeded);
    slb_shader *shader = slb_shader_parse_commands(commands, strlen(commands), NULL);
    slb_shader_lint(shader, NULL, 0, &found[1], 1);
    for (size_t i = 0; i < COUNT(found); i++) {
        ck_assert_int_eq(found[i].code, first_warnings[_i].code);
        ck_assert_uint_eq(found[i].column, first_warnings[_i].column);
        assert_contains(found[i].message, first_warnings[_i].says);
        assert_lacks(found[i].message, "stale");
    }
    slb_shader_destroy(shader);
}
END_TEST

START_TEST(the_first_warnings_in_the_file_are_the_ones_kept)
{
    slb_shader *shader =
        read_text(SUBSHADER("Pass { BlendOp Max }\nBlend [_A] One Pass {}\nColorMask R"));
    slb_error warnings[2];
    ck_assert_uint_eq(slb_shader_lint(shader, NULL, 0, warnings, 2), 2);
    ck_assert_int_eq(warnings[0].code, SLB_WARNING_OP_WITHOUT_BLEND);
    ck_assert_int_eq(warnings[1].code, SLB_WARNING_UNDECLARED_PROPERTY);
    ck_assert_uint_eq(slb_shader_lint(shader, NULL, 0, NULL, 0), 0);
    slb_shader_destroy(shader);
}
END_TEST

static const struct {
    const char *text;
    slb_code code;
} refused[] = {
    {"", SLB_ERROR_NOT_A_SHADER},
    {"// nothing", SLB_ERROR_NOT_A_SHADER},
    {"\x89PNG\r\n\x1A\n", SLB_ERROR_NOT_A_SHADER},
    {"void main() {}", SLB_ERROR_NOT_A_SHADER},
    {"Shader { }", SLB_ERROR_SYNTAX},
    {"Shader \"open { }", SLB_ERROR_UNCLOSED},
    {SUBSHADER("Pass { Pass {} }"), SLB_ERROR_SYNTAX},
    {SHADER("Pass {}"), SLB_ERROR_SYNTAX},
    {SUBSHADER("\x1B[32mPass { Blend One One }\x1B[0m"), SLB_ERROR_SYNTAX},
    {SUBSHADER("CGPROGRAM \x1B[32m#pragma surface f Lambert alpha\x1B[0m\nENDCG"),
     SLB_ERROR_SYNTAX},
    {SUBSHADER("Pass { Blend One One One One }"), SLB_ERROR_SYNTAX},
    {WITH_PROPERTIES("_A (\"\", Float = 1"), SLB_ERROR_UNCLOSED},
    {"Shader \"s\" { Properties { [Header(", SLB_ERROR_UNCLOSED},
};

START_TEST(a_broken_file_is_refused)
{
    slb_error error;
    ck_assert_ptr_null(slb_shader_parse(refused[_i].text, strlen(refused[_i].text), &error));
    ck_assert_str_eq(slb_code_name(error.code), slb_code_name(refused[_i].code));
    ck_assert_uint_eq(error.line, 1);
}
END_TEST

static slb_code code_for_repeats(const char *opening, const char *closing, int count)
{
    char *text = allocate(64 + (size_t)count * (strlen(opening) + strlen(closing)));
    char *end = stpcpy(text, "Shader \"s\" { SubShader {");
    for (int i = 0; i < 2 * count; i++)
        end = stpcpy(end, i < count ? opening : closing);
    stpcpy(end, "} }");
    slb_error error = {0};
    slb_shader_destroy(slb_shader_parse(text, strlen(text), &error));
    free(text);
    return error.code;
}

START_TEST(each_limit_is_exact)
{
    ck_assert_int_eq(code_for_repeats("Pass {}", "", 4096), SLB_OK);
    ck_assert_int_eq(code_for_repeats("Pass {}", "", 4097), SLB_ERROR_LIMIT);
    ck_assert_int_eq(code_for_repeats("X {", "}", 62), SLB_OK);
    ck_assert_int_eq(code_for_repeats("X {", "}", 63), SLB_ERROR_LIMIT);
    char *text = allocate(SLB_MAX_TEXT_SIZE + 1);
    memset(stpcpy(text, SHADER("")), ' ', SLB_MAX_TEXT_SIZE - strlen(SHADER("")));
    slb_shader_destroy(read_shader(text, (size_t)64 << 20));
    slb_error error;
    ck_assert_ptr_null(slb_shader_parse(text, ((size_t)64 << 20) + 1, &error));
    assert_contains(error.message, "64 MiB");
    free(text);
}
END_TEST

START_TEST(every_failed_allocation_is_an_error)
{
    size_t size;
    char *text = encoded(SHADER("Properties { _A (\"混合模式\", Float) = 5 } SubShader { Pass { "
                                "Blend [_A] One } UsePass \"a/B\" ColorMask R }"),
                         _i == 0 ? "GBK" : "UTF-16LE", &size);
    for (size_t failing = 1;; failing++) {
        slb_error error;
        watch_allocations(failing);
        slb_shader *shader = slb_shader_parse(text, size, &error);
        const bool reached = stop_watching_allocations().count >= failing;
        ck_assert(reached ? !shader && error.code == SLB_ERROR_OUT_OF_MEMORY
                          : shader && failing > 6);
        slb_shader_destroy(shader);
        if (!reached)
            break;
    }
    free(text);
}
END_TEST

START_TEST(numbers_read_the_same_where_the_decimal_point_is_a_comma)
{
    setenv("LOCPATH", built("locale"), 1);
    ck_assert_ptr_nonnull(setlocale(LC_ALL, "de_DE"));
    ck_assert_str_eq(localeconv()->decimal_point, ",");
    slb_shader *shader = read_text(WITH_PROPERTIES("_A (\"\", Float) = 0.5e1"));
    const slb_state state = pass_state(shader, 0);
    assert_state(&state, "Blend SrcAlpha One", "a German locale");
    slb_shader_destroy(shader);
}
END_TEST

Suite *reader_suite(void)
{
    Suite *suite = suite_create("reader");
    TCase *tests = add_case(suite, "language");
    add_table_test(tests, a_file_means_what_the_language_says, meanings);
    tcase_add_test(tests, passes_are_found_by_position_name_and_light_mode);
    tcase_add_test(tests, each_use_pass_and_the_fallback_have_a_name_and_a_line);
    add_table_test(tests, a_pass_knows_the_renderers_that_its_pragmas_leave_out, renderers);
    tcase_add_test(tests, values_override_defaults_without_allocating);
    tcase_add_test(tests, a_word_must_suit_the_use_of_its_property);
    add_table_test(tests, a_doubtful_file_is_warned_of_once_at_its_line, warned);
    add_table_test(tests, parsing_a_state_leaves_the_warning_that_linting_gives_first,
                   first_warnings);
    tcase_add_test(tests, the_first_warnings_in_the_file_are_the_ones_kept);
    add_table_test(tests, a_broken_file_is_refused, refused);
    tcase_add_test(tests, each_limit_is_exact);
    tcase_add_loop_test(tests, every_failed_allocation_is_an_error, 0, 2);
    if (access(built("locale/de_DE/LC_NUMERIC"), R_OK) == 0)
        tcase_add_test(tests, numbers_read_the_same_where_the_decimal_point_is_a_comma);
    else
        skip(suite, "a German locale");
    return suite;
}
