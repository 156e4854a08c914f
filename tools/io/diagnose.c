#include "tools/io/diagnose.h"

#include <stdarg.h>
#include <stdio.h>

bool diagnose(diagnostic *out, const char *id, const char *format, ...)
{
    *out = (diagnostic){.level = SEVERITY_ERROR, .id = id};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(out->message, sizeof out->message, format, arguments);
    va_end(arguments);
    return false;
}

diagnostic diagnostic_from(const slb_error *error, severity level)
{
    diagnostic found;
    diagnose(&found, slb_code_name(error->code), "%s", error->message);
    found.level = level;
    found.place = (slb_place){error->line, error->column};
    return found;
}
