/* Hints for the blend modes in Photoshop's menu, and in W3C's Compositing and Blending. */
#include <ctype.h>
#include <stdio.h>

#include "test/support/support.h"

#define STRING_ONLY "known only in a string of commands"

// clang-format off
static const struct {
    const char *name;
    const char *hint, *in_unity; /* the second is NULL where it is the same */
} names[] = {
    {"Normal", "'Blend One OneMinusSrcAlpha'"},
    {"Dissolve", "discard"},
    {"Behind", "'Blend OneMinusDstAlpha One'"},
    {"Clear", "'Blend Zero OneMinusSrcAlpha'"},
    {"Pass Through", "group"},
    {"Color Burn", "ColorBurn'?"},
    {"Linear Burn", "LinearBurn'?", "'LinearBurn' is " STRING_ONLY},
    {"Darker Color", "DarkerColor'?", "'DarkerColor' is " STRING_ONLY},
    {"Color Dodge", "ColorDodge'?"},
    {"Colour Dodge", "ColorDodge'?"},
    {"Color Dogde", "ColorDodge'?"},
    {"Linear Dodge", "LinearDodge'?", "'Blend One One' with 'Add'"},
    {"Linear Dodge (Add)", "LinearDodge'?", "'Blend One One' with 'Add'"},
    {"Lighter Color", "LighterColor'?", "'LighterColor' is " STRING_ONLY},
    {"Soft Light", "SoftLight'?"},
    {"Hard Light", "HardLight'?"},
    {"Vivid Light", "VividLight'?", "'VividLight' is " STRING_ONLY},
    {"Linear Light", "LinearLight'?", "'LinearLight' is " STRING_ONLY},
    {"Pin Light", "PinLight'?", "'PinLight' is " STRING_ONLY},
    {"Hard Mix", "HardMix'?", "'HardMix' is " STRING_ONLY},
    {"Subtract", "LinearSubtract'?", "'RevSub'?"},
    {"Substract", "LinearSubtract'?", "'RevSub'?"},
    {"Hue", "HSLHue'?"},
    {"Saturation", "HSLSaturation'?"},
    {"Color", "HSLColor'?"},
    {"Luminosity", "HSLLuminosity'?"},
    {"Plus Lighter", "'Blend One One'"},
    {"Lighter", "'Blend One One'"},
    {"Plus Darker", "LinearBurn'?", "'LinearBurn' is " STRING_ONLY},
    {"Source Over", "'Blend One OneMinusSrcAlpha'"},
    {"Source In", "'Blend DstAlpha Zero'"},
    {"Source Out", "'Blend OneMinusDstAlpha Zero'"},
    {"Source Atop", "'Blend DstAlpha OneMinusSrcAlpha'"},
    {"Destination Over", "'Blend OneMinusDstAlpha One'"},
    {"Destination In", "'Blend Zero SrcAlpha'"},
    {"Destination Out", "'Blend Zero OneMinusSrcAlpha'"},
    {"Destination Atop", "'Blend OneMinusDstAlpha SrcAlpha'"},
    {"Copy", "'Blend One Zero'"},
    {"Xor", "'Blend OneMinusDstAlpha OneMinusSrcAlpha'"},
};
// clang-format on

static const struct {
    const char *before, *between, *after;
    int (*change_case)(int);
} spellings[] = {
    {"", " ", "", NULL},     {"", "-", "", tolower},   {"", "_", "", toupper},
    {"\"", " ", "\"", NULL}, {"'", "-", "'", tolower}, {"BlendMode.", "", "", NULL},
};

static void spell(char *out, const char *name, size_t style)
{
    int (*change_case)(int) = spellings[style].change_case;
    out = stpcpy(out, spellings[style].before);
    for (; *name; name++) {
        if (*name == ' ')
            out = stpcpy(out, spellings[style].between);
        else
            *out++ = (char)(change_case ? change_case(*name) : *name);
    }
    stpcpy(out, spellings[style].after);
}

static slb_error refusal_of(const char *commands, bool is_in_file)
{
    char text[256];
    slb_error error;
    snprintf(text, sizeof text,
             is_in_file ? "Shader \"A\" { SubShader { Pass { %s ZWrite Off } } }" : "%s", commands);
    ck_assert_msg(is_in_file ? !slb_shader_parse(text, strlen(text), &error)
                             : !slb_state_parse(&(slb_state){0}, text, &error),
                  "'%s' is accepted", text);
    return error;
}

START_TEST(a_mode_gets_its_hint_in_every_spelling_and_place)
{
    static const char by_property[] = "BlendOp [_Op]";
    slb_shader *shader = slb_shader_parse_commands(by_property, sizeof by_property - 1, NULL);
    const char *in_unity = names[_i].in_unity ? names[_i].in_unity : names[_i].hint;
    for (size_t style = 0; style < COUNT(spellings); style++) {
        char name[64];
        char commands[128];
        spell(name, names[_i].name, style);
        snprintf(commands, sizeof commands, "BlendOp %s Blend One One", name);
        slb_error error = refusal_of(commands, false);
        assert_contains(error.message, names[_i].hint);
        assert_contains(error.message, name);
        error = refusal_of(commands, true);
        assert_contains(error.message, in_unity);
        ck_assert(!slb_shader_parse_value(shader, "_Op", name, &(float){0}, &error));
        assert_contains(error.message, in_unity);
        error = refusal_of(name, false);
        assert_contains(error.message, names[_i].hint);
    }
    slb_shader_destroy(shader);
}
END_TEST

static const struct {
    const char *commands, *hint;
} others[] = {
    {"Overlay", "'Blend One One BlendOp Overlay'?"},
    {"Blend Multiply", "'Blend One One BlendOp Multiply'?"},
    {"Blend color-dodge", "'Blend One One BlendOp ColorDodge'?"},
    {"Blend Normal", "'Blend One OneMinusSrcAlpha'"},
    {"Blend Color One", "Color'?"},
    {"BlendOp Subtract", "C#'s Subtract is 'Sub'"},
    {"BlendOp BlendOp.Subtract", "'Sub'?"},
    {"BlendOp UnityEngine.Rendering.BlendOp.Subtract", "'Sub'?"},
    {"BlendOp GL_FUNC_SUBTRACT", "'Sub'?"},
    {"BlendOp Color\nDodge", "'HSLColor'?"},
    {"BlendOp Color, Burn", "'HSLColor'?"},
};

START_TEST(what_surrounds_a_name_decides_the_hint)
{
    const slb_error error = refusal_of(others[_i].commands, false);
    assert_contains(error.message, others[_i].hint);
}
END_TEST

Suite *modes_suite(void)
{
    Suite *suite = suite_create("modes");
    TCase *tests = add_case(suite, "modes");
    add_table_test(tests, a_mode_gets_its_hint_in_every_spelling_and_place, names);
    add_table_test(tests, what_surrounds_a_name_decides_the_hint, others);
    return suite;
}
