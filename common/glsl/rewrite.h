/* Prints the caller's code, with main renamed, and with outputs that the added main can read. */
#ifndef SLBI_REWRITE_H
#define SLBI_REWRITE_H

#include "common/glsl/print.h"
#include "common/glsl/wrapping.h"

/*
 * Prints the directives that lead the shader, and asks for these extensions among them; any may be
 * NULL. Returns how many tokens it printed.
 */
size_t slbi_print_leading_directives(slbi_glsl_printer *printer, const slbi_wrapping *shader,
                                     const char *const *extensions, size_t extension_count);

/* Prints the rest, from the token `first` on, and ends the line. */
void slbi_print_rewritten(slbi_glsl_printer *printer, const slbi_wrapping *shader, size_t first);

#endif
