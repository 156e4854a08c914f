#include "tools/io/font_file.h"

#include <dlfcn.h>
#include <fontconfig/fontconfig.h>
#include <string.h>

#include "tools/io/memory.h"

// clang-format off
#define FONTCONFIG_FUNCTIONS(X) \
    X(FcNameParse) X(FcConfigSubstitute) X(FcDefaultSubstitute) X(FcFontMatch) \
    X(FcPatternGetString) X(FcPatternDestroy)
// clang-format on

typedef struct fontconfig {
#define MEMBER(name) __typeof__(name) *(name);
    FONTCONFIG_FUNCTIONS(MEMBER)
#undef MEMBER
} fontconfig;

/* The library stays loaded, since fontconfig keeps its configuration until the process ends. */
bool font_function_load(void *out, const char *library_file, const char *name, diagnostic *error)
{
    void *library = dlopen(library_file, RTLD_LAZY);
    void *address = library ? dlsym(library, name) : NULL;
    memcpy(out, &address, sizeof address);
    return address || diagnose(error, "no-font", "%s cannot be loaded", library_file);
}

static bool load_fontconfig(fontconfig *fc, diagnostic *error)
{
#define LOAD(name) &&font_function_load(&fc->name, "libfontconfig.so.1", #name, error)
    return true FONTCONFIG_FUNCTIONS(LOAD);
#undef LOAD
}

char *font_file_find(const char *pattern, diagnostic *error)
{
    fontconfig fc;
    if (!load_fontconfig(&fc, error))
        return NULL;
    FcPattern *wanted = checked(fc.FcNameParse((const FcChar8 *)pattern));
    fc.FcConfigSubstitute(NULL, wanted, FcMatchPattern);
    fc.FcDefaultSubstitute(wanted);
    FcResult result;
    FcPattern *match = fc.FcFontMatch(NULL, wanted, &result);
    FcChar8 *file = NULL;
    char *path = NULL;
    if (match && fc.FcPatternGetString(match, FC_FILE, 0, &file) == FcResultMatch)
        path = checked(strdup((const char *)file));
    else
        diagnose(error, "no-font", "no scalable font is installed");
    if (match)
        fc.FcPatternDestroy(match);
    fc.FcPatternDestroy(wanted);
    return path;
}
