#include "tools/device/builtin_profiles.h"

#include <ctype.h>
#include <string.h>

#include "tools/io/memory.h"

/* Of all that the Android extension pack brings, what bears on blending. */
#define EXTENSION_PACK                                                                             \
    "GL_ANDROID_extension_pack_es31a GL_EXT_draw_buffers_indexed GL_KHR_blend_equation_advanced"

#define MINIMUM(name, version_, extensions_, buffers, dual_source, samples, units, highp)          \
    {                                                                                              \
        name,                                                                                      \
        {                                                                                          \
            .version = (version_), .vendor = "slblend",                                            \
            .renderer = "the least that " name " allows", .extensions = (extensions_),             \
            .missing_functions = "", .max_draw_buffers = (buffers),                                \
            .max_dual_source_draw_buffers = (dual_source), .max_samples = (samples),               \
            .max_texture_units = (units), .fragment_highp = (highp)                                \
        }                                                                                          \
    }

// clang-format off
/* The least that each version's specification allows. */
static const named_facts minimums[] = {
    MINIMUM("es2",       "OpenGL ES 2.0", "",             1, 0, 0, 8,  false),
    MINIMUM("es3.0",     "OpenGL ES 3.0", "",             4, 0, 4, 16, true),
    MINIMUM("es3.1",     "OpenGL ES 3.1", "",             4, 0, 4, 16, true),
    MINIMUM("es3.1-aep", "OpenGL ES 3.1", EXTENSION_PACK, 4, 0, 4, 16, true),
    MINIMUM("es3.2",     "OpenGL ES 3.2", "",             4, 0, 4, 16, true),
    MINIMUM("gl2.1",     "2.1",           "",             1, 0, 0, 2,  true),
    MINIMUM("gl3.3",     "3.3",           "",             8, 1, 4, 16, true),
    MINIMUM("gl4.0",     "4.0",           "",             8, 1, 4, 16, true),
};

/* Boards and systems-on-chip, with the GPU that their device trees or their driver's authors name. */
static const struct board {
    const char *name, *chip;
} boards[] = {
    {.name = "allwinner-a20",     .chip = "mali400"},
    {.name = "allwinner-a64",     .chip = "mali400"},
    {.name = "allwinner-h3",      .chip = "mali400"},
    {.name = "allwinner-h5",      .chip = "mali450"},
    {.name = "allwinner-h6",      .chip = "t720"},
    {.name = "amlogic-a311d",     .chip = "g52"},
    {.name = "amlogic-s905x",     .chip = "mali450"},
    {.name = "dragonboard-410c",  .chip = "a306"},
    {.name = "dragonboard-820c",  .chip = "a530"},
    {.name = "imx53",             .chip = "a200"},
    {.name = "imx6d",             .chip = "gc2000"},
    {.name = "imx6q",             .chip = "gc2000"},
    {.name = "imx6qp",            .chip = "gc3000"},
    {.name = "imx8mq",            .chip = "gc7000l"},
    {.name = "raspberry-pi-zero", .chip = "vc4"},
    {.name = "raspberry-pi-1",    .chip = "vc4"},
    {.name = "raspberry-pi-2",    .chip = "vc4"},
    {.name = "raspberry-pi-3",    .chip = "vc4"},
    {.name = "raspberry-pi-4",    .chip = "v3d42"},
    {.name = "rk3328",            .chip = "mali450"},
    {.name = "rk3399",            .chip = "t860"},
    {.name = "stm32mp157",        .chip = "gc400"},
    {.name = "zynqmp",            .chip = "mali400"},
};
// clang-format on

const named_facts *builtin_profile_at(size_t index)
{
    if (index < COUNT(minimums))
        return &minimums[index];
    const named_facts *chip = chip_facts;
    for (size_t i = COUNT(minimums); i < index && chip->name; i++)
        chip++;
    return chip->name ? chip : NULL;
}

const named_facts *builtin_profile_find(const char *name)
{
    for (size_t i = 0; i < COUNT(boards); i++)
        if (strcmp(boards[i].name, name) == 0)
            name = boards[i].chip;
    const named_facts *profile;
    for (size_t i = 0; (profile = builtin_profile_at(i)) != NULL; i++)
        if (strcmp(profile->name, name) == 0)
            break;
    return profile;
}

static const char *skip_punctuation(const char *text)
{
    return text + strspn(text, " -_.");
}

static bool are_alike(const char *typed, const char *known)
{
    for (;; typed++, known++) {
        typed = skip_punctuation(typed);
        known = skip_punctuation(known);
        if (tolower((unsigned char)*typed) != *known)
            return false;
        if (*known == '\0')
            return true;
    }
}

const char *builtin_profile_resembling(const char *name)
{
    for (size_t i = 0; i < COUNT(boards); i++)
        if (are_alike(name, boards[i].name))
            return boards[i].name;
    const named_facts *profile;
    for (size_t i = 0; (profile = builtin_profile_at(i)) != NULL; i++)
        if (are_alike(name, profile->name))
            return profile->name;
    return NULL;
}

const char *builtin_profile_board(const named_facts *profile, size_t index)
{
    for (size_t i = 0; i < COUNT(boards); i++)
        if (strcmp(boards[i].chip, profile->name) == 0 && index-- == 0)
            return boards[i].name;
    return NULL;
}

const char *builtin_profile_mesa(const named_facts *profile)
{
    static const char marker[] = " Mesa ";
    const char *found = strstr(profile->facts.version, marker);
    return found ? found + strlen(marker) : NULL;
}
