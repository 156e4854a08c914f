/* Errors and warnings, as a compiler prints them and as JSON. */
#ifndef TOOLS_DIAGNOSTIC_H
#define TOOLS_DIAGNOSTIC_H

#include <slblend.h>

#include "tools/io/json.h"

typedef enum severity {
    SEVERITY_WARNING,
    SEVERITY_ERROR
} severity;

typedef struct diagnostic {
    severity level;
    const char *id;
    slb_place place; /* line 0 where there is none */
    char message[1024];
} diagnostic;

/* Makes `out` an error with no place, and returns false. */
bool diagnose(diagnostic *out, const char *id, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
diagnostic diagnostic_from(const slb_error *error, severity level);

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
