/* Errors and warnings, as a compiler prints them and as JSON. */
#ifndef TOOLS_DIAGNOSTIC_H
#define TOOLS_DIAGNOSTIC_H

#include "tools/io/diagnose.h"
#include "tools/io/json.h"

/* A file's decoded text, with a bookmark so that lines asked for in order are found at once. */
typedef struct listing {
    char *text;
    size_t length;
    size_t offset;
    unsigned line;
} listing;

/* Prints to standard error. With a `source`, the line follows, with a caret. */
void diagnostic_print(const char *file, const diagnostic *found, listing *source);
json_t *diagnostic_to_json(const diagnostic *found);

#endif
