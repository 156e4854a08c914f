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
     * Returns a number for the context's current life, or 0 while it is lost or none is current. A
     * restored context has none of its objects or extensions, so it gets a new number. The call
     * does not wait for the GPU.
     */
    unsigned (*life)(void);
    /* Writes the version as OpenGL ES would give it, or the unmasked vendor or renderer. */
    void (*get_string)(unsigned name, slbi_browser_text *out);
    /* Writes a supported extension's name with GL_ before it. Returns false past the last. */
    bool (*get_extension)(unsigned index, slbi_browser_text *out);
    void (*enable_extension)(unsigned index);
    /* Returns the function to use in place of the loader's, or NULL if the loader's is right. */
    slbi_function (*replacement)(const char *name);
} slbi_browser;

SLBI_EXTERN const slbi_browser slbi_emscripten_browser;

/* Returns NULL except under Emscripten, so that other builds drop the code that uses a browser. */
static inline const slbi_browser *slbi_get_browser(void)
{
#ifdef __EMSCRIPTEN__
    return &slbi_emscripten_browser;
#else
    return NULL;
#endif
}

#endif
