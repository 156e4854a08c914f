/* Seeded properties of the reader. */
#include <ctype.h>
#include <stdio.h>

#include "test/pure/reading.h"

static slb_state random_state(uint64_t *seed)
{
    slb_state state = {0};
    for (unsigned changes = random_below(seed, 6); changes > 0; changes--) {
        const int target = random_below(seed, 2) ? SLB_ALL_TARGETS : (int)random_below(seed, 8);
        slb_blend blend = {random_below(seed, 11), random_below(seed, 11), random_below(seed, 11),
                           random_below(seed, 11), random_below(seed, 36), random_below(seed, 36)};
        if (random_below(seed, 2))
            blend = (slb_blend){blend.src_rgb, blend.dst_rgb,    blend.src_rgb,
                                blend.dst_rgb, blend.op_rgb % 2, blend.op_rgb % 2};
        slb_state_set_blend(&state, target, random_below(seed, 5) ? &blend : NULL);
        if (random_below(seed, 2))
            slb_state_set_color_mask(&state, target, random_below(seed, 16));
    }
    slb_state_set_alpha_to_mask(&state, random_below(seed, 4) == 0);
    return state;
}

START_TEST(a_state_survives_being_written_and_read)
{
    uint64_t seed = 1;
    for (int round = 0; round < 20000; round++) {
        const slb_state state = random_state(&seed);
        char text[2048];
        slb_state_format(&state, text, sizeof text);
        const slb_state again = parsed(text);
        if (!slb_state_equal(&state, &again))
            ck_abort_msg("round %d: %s", round, text);
    }
}
END_TEST

/* Writes the text with each letter in a random case and each space as some other gap. */
static void write_disguised(FILE *out, const char *text, uint64_t *seed, const char *wide_gap)
{
    const char *const gaps[] = {" ",
                                "\t\t",
                                "\n",
                                "\r\n",
                                "\r",
                                "/**/",
                                "/* Blend /* } */ \" */",
                                " // Pass { \n",
                                "\n#line \" {\r",
                                wide_gap};
    for (; *text; text++) {
        if (*text == ' ')
            fputs(gaps[random_below(seed, COUNT(gaps))], out);
        else
            fputc(random_below(seed, 2) ? toupper(*text) : tolower(*text), out);
    }
}

START_TEST(space_case_comments_and_encoding_change_nothing)
{
    static const char *const encodings[][2] = {
        {"UTF-8", "\u00A0/*é*/"},   {"UTF-16LE", "\u3000"},          {"UTF-16BE", "\u00A0"},
        {"UTF-16", "/*混*/"},       {"WINDOWS-1252", "\u00A0/*é*/"}, {"GBK", "\u3000/*混合廬*/"},
        {"CP932", "\u3000/*表ゾ*/"}};
    uint64_t seed = 2;
    for (int round = 0; round < 3000; round++) {
        const char *const *encoding = encodings[random_below(&seed, COUNT(encodings))];
        const slb_state states[] = {random_state(&seed), random_state(&seed)};
        char *text;
        size_t size;
        FILE *out = open_memstream(&text, &size);
        write_disguised(out, " Shader \"\" { SubShader { ", &seed, encoding[1]);
        for (size_t i = 0; i < COUNT(states); i++) {
            char commands[2048];
            slb_state_format(&states[i], commands, sizeof commands);
            write_disguised(out, "Pass { Stencil { Pass Keep } ", &seed, encoding[1]);
            write_disguised(out, commands, &seed, encoding[1]);
            write_disguised(out, " Cull Off ", &seed, encoding[1]);
            fputs(random_below(&seed, 2) ? "CGPROGRAM } ENDCG }" : "CgProgram } endcg }", out);
        }
        write_disguised(out, "} } ", &seed, encoding[1]);
        fclose(out);

        char *bytes = encoded(text, encoding[0], &size);
        slb_shader *shader = read_shader(bytes, size);
        for (size_t i = 0; i < COUNT(states); i++) {
            const slb_state state = pass_state(shader, i);
            ck_assert_msg(slb_state_equal(&state, &states[i]), "round %d, in %s", round,
                          encoding[0]);
        }
        slb_shader_destroy(shader);
        free(bytes);
        free(text);
    }
}
END_TEST

Suite *reader_random_suite(void)
{
    Suite *suite = suite_create("random");
    TCase *tests = add_case(suite, "random");
    tcase_add_test(tests, a_state_survives_being_written_and_read);
    tcase_add_test(tests, space_case_comments_and_encoding_change_nothing);
    return suite;
}
