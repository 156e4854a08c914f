/* What jansson needs to carry text of any origin. */
#ifndef TOOLS_JSON_H
#define TOOLS_JSON_H

#include <jansson.h>

/* null for NULL. Malformed bytes become U+FFFD. */
json_t *json_text(const char *text);

/* Prints the value and a line end to standard output, and releases it. */
void json_print(json_t *value, size_t flags);

#endif
