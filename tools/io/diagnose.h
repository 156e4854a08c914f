/* An error or a warning as a value, for code that leaves the showing of it to its caller. */
#ifndef TOOLS_DIAGNOSE_H
#define TOOLS_DIAGNOSE_H

#include <slblend.h>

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

#endif
