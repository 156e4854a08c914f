/* From the user's text to a picture. */
#ifndef WEB_EDITOR_H
#define WEB_EDITOR_H

#include "demos/web/picture.h"

/*
 * Reads blend commands or a whole shader, shows its notices and passes, and draws one pass. If
 * `pass_index` is too large, it draws the last pass. Returns false, and leaves the picture alone,
 * if there is an error.
 */
FOR_PAGE bool editor_draw(picture *shown, const char *text, size_t size, size_t pass_index);

/* Draws commands that are known to be right, and shows only the route. */
FOR_PAGE void editor_draw_sample(picture *shown, const char *commands);

#endif
