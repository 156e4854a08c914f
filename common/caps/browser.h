/* What a browser must be asked directly, since Emscripten's GL gives a wrong answer or none. */
#ifndef SLBI_BROWSER_H
#define SLBI_BROWSER_H

#include "common/caps/functions.h"

typedef struct slbi_browser_text {
    char text[256];
} slbi_browser_text;

/* All of these are about the current WebGL context. */
typedef struct slbi_browser {
    /*
     * 0 while the context is lost, or none is current. A context that is restored has none of its
     * objects or extensions, so it gets a new number. It does not wait for the GPU.
     */
    unsigned (*life)(void);
    /* The version in the form of OpenGL ES, or the vendor or renderer behind the browser's mask. */
    void (*get_string)(unsigned name, slbi_browser_text *out);
    /* Writes a supported extension's name with GL_ before it. Returns false past the last. */
    bool (*get_extension)(unsigned index, slbi_browser_text *out);
    void (*enable_extension)(unsigned index);
    /* The function to use in place of the loader's, or NULL if the loader's is right. */
    slbi_function (*replacement)(const char *name);
} slbi_browser;

SLBI_EXTERN const slbi_browser slbi_emscripten_browser;

/* NULL in every build but Emscripten's, where the compiler then drops the code that uses it. */
static inline const slbi_browser *slbi_get_browser(void)
{
#ifdef __EMSCRIPTEN__
    return &slbi_emscripten_browser;
#else
    return NULL;
#endif
}

#endif
