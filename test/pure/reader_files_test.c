/* The files in test/data/cases, and text as people save it. */
#include <stdio.h>

#include "test/pure/reading.h"
#include "tools/io/file.h"

static slb_shader *parse_case(const char *name, slb_error *error)
{
    char *path = format_text(CASES "%s", name);
    file_buffer file = {0};
    diagnostic problem;
    ck_assert_msg(file_read(path, &file, &problem), "%s", problem.message);
    slb_shader *shader = slb_shader_parse(file.bytes, file.size, error);
    free(file.bytes);
    free(path);
    return shader;
}

START_TEST(every_pass_in_the_table_has_its_effect)
{
    FILE *table = fopen(CASES "expected.tsv", "r");
    ck_assert_ptr_nonnull(table);
    unsigned rows = 0;
    for (char line[512]; fgets(line, sizeof line, table);) {
        char *rest = line;
        const char *name = strsep(&rest, "\t");
        const char *index = strsep(&rest, "\t");
        if (*index < '0' || *index > '9')
            continue;
        slb_error error;
        slb_shader *shader = parse_case(name, &error);
        ck_assert_msg(shader, "%s: %s", name, error.message);
        const size_t position = strtoul(index, NULL, 10);
        const bool surface = strncmp(rest, "surface:", strlen("surface:")) == 0;
        const slb_state state = pass_state(shader, position);
        assert_state(&state, rest + (surface ? strlen("surface:") : 0), name);
        ck_assert(slb_shader_get_pass(shader, position)->surface == surface);
        slb_shader_destroy(shader);
        rows++;
    }
    fclose(table);
    ck_assert_uint_eq(rows, 32);
}
END_TEST

static const struct {
    const char *name;
    unsigned line;
    const char *says;
} invalid[] = {
    {"invalid/misspelt-factor.shader", 4, "'OneMinusSrcAlfa'; did you mean 'OneMinusSrcAlpha'"},
    {"invalid/csharp-name.shader", 5, "C#'s Subtract is 'Sub'"},
    {"invalid/one-factor.shader", 4, "a destination factor is missing"},
    {"invalid/target-8.shader", 4, "render targets run from 0 to 7"},
    {"invalid/bad-mask.shader", 4, "a mask is 0 or letters of RGBA"},
    {"invalid/open-program.shader", 4, "CGPROGRAM has no ENDCG"},
    {"invalid/open-comment.shader", 4, "comment is never closed"},
    {"invalid/open-brace.shader", 3, "this Pass is never closed"},
};

START_TEST(an_invalid_case_gets_its_message)
{
    slb_error error;
    ck_assert_ptr_null(parse_case(invalid[_i].name, &error));
    ck_assert_uint_eq(error.line, invalid[_i].line);
    assert_contains(error.message, invalid[_i].says);
}
END_TEST

/* Each word ends in a character whose second byte is ] or \ in its code page, where it has one. */
static const struct {
    const char *encoding, *mark, *word, *space;
} savings[] = {
    {"UTF-8", "", "混合😀", "\u00A0"},
    {"UTF-8", "\uFEFF", "Größe", "\u3000"},
    {"UTF-16LE", "\uFEFF", "混合😀", "\u3000"},
    {"UTF-16BE", "\uFEFF", "Größe", "\u00A0"},
    {"UTF-16LE", "", "表示", " "},
    {"UTF-16BE", "", "表示", "\u3000"},
    {"WINDOWS-1252", "", "Größe", " "},
    {"WINDOWS-1252", "", "café", "\u00A0"},
    {"WINDOWS-1252", "", "don’t…", " "},
    {"WINDOWS-1252", "", "plain", "\u00A0\u00A0"},
    {"GBK", "", "透明度混合廬", "\u3000"},
    {"GBK", "", "水面", " "},
    {"GBK", "", "plain", "\u3000"},
    {"CP932", "", "半透明ゾ", "\u3000"},
    {"CP932", "", "ｱﾙﾌｧ表示機能", " "},
    {"CP932", "", "plain", "\u3000"},
};

START_TEST(a_file_reads_the_same_however_it_was_saved)
{
    static const char *const line_ends[][2] = {
        {"\n", "\n"}, {"\r\n", "\r\n"}, {"\r", "\r"}, {"\r", "\r\n"}};
    const char *word = savings[_i].word;
    const char *space = savings[_i].space;
    for (size_t i = 0; i < COUNT(line_ends); i++) {
        char *text = format_text(
            "%sShader \"%s\" { // %s%sProperties { [%s] _A (\"%s\", Float) =%s5 }%s"
            "SubShader { Pass { Blend%s[_A]%sOne } } }",
            savings[_i].mark, word, word, line_ends[i][0], word, word, space, line_ends[i][1],
            space, space);
        size_t size;
        char *bytes = encoded(text, savings[_i].encoding, &size);
        slb_shader *shader = read_shader(bytes, size);
        const slb_state state = pass_state(shader, 0);
        const slb_place place =
            slb_pass_locate(slb_shader_get_pass(shader, 0), SLB_COMMAND_BLEND, 0);
        assert_state(&state, "Blend SrcAlpha One", text);
        ck_assert_str_eq(slb_shader_get_info(shader)->name, word);
        ck_assert(place.line == 3 && place.column == 20);
        slb_shader_destroy(shader);
        free(bytes);
        free(text);
    }
}
END_TEST

START_TEST(a_stray_byte_does_not_spoil_utf8)
{
    char *text = slb_text_decode("混合 \xE9\xA0.", strlen("混合 ") + 3, NULL, NULL);
    ck_assert_str_eq(text, "混合 é\u00A0.");
    free(text);
}
END_TEST

Suite *reader_files_suite(void)
{
    Suite *suite = suite_create("files");
    TCase *tests = add_case(suite, "files");
    tcase_add_test(tests, every_pass_in_the_table_has_its_effect);
    add_table_test(tests, an_invalid_case_gets_its_message, invalid);
    add_table_test(tests, a_file_reads_the_same_however_it_was_saved, savings);
    tcase_add_test(tests, a_stray_byte_does_not_spoil_utf8);
    return suite;
}
