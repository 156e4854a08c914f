/* Unity's text materials, in all three layouts. */
#ifndef TOOLS_MATERIAL_H
#define TOOLS_MATERIAL_H

#include "tools/io/diagnostic.h"

/* 32 hexadecimal digits in lower case; empty for none. */
typedef struct guid {
    char digits[33];
} guid;

typedef struct material {
    guid shader, parent;
    slb_value *values; /* it owns their names */
    size_t value_count;
} material;

/* On failure, nothing is left to release. */
bool material_parse(material *out, const char *bytes, size_t size, diagnostic *error);
bool material_load(material *out, const char *path, diagnostic *error);
void material_release(material *loaded);

/* Empty if the text does not begin with a GUID. */
guid guid_parse(const char *text);

#endif
