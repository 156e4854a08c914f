/* Finds an installed font. A board may lack the font libraries, so they are loaded at run time. */
#ifndef TOOLS_FONT_FILE_H
#define TOOLS_FONT_FILE_H

#include "tools/io/diagnostic.h"

/*
 * The path of the best match for a pattern of fontconfig's, such as "sans-serif:bold". Release it
 * with free. On failure it is NULL, and the error says what is absent.
 */
char *font_file_find(const char *pattern, diagnostic *error);

/* Stores the address of a font library's function in the pointer at `out`. */
bool font_function_load(void *out, const char *library_file, const char *name, diagnostic *error);

#endif
