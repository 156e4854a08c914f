#include "common/base/writer.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static size_t room(const slbi_writer *writer)
{
    return writer->length < writer->size ? writer->size - writer->length : 0;
}

slbi_writer slbi_writer_on(char *buffer, size_t size)
{
    if (size > 0)
        buffer[0] = '\0';
    return (slbi_writer){buffer, size, 0};
}

void slbi_write(slbi_writer *writer, const char *text)
{
    slbi_write_span(writer, slbi_span_of(text));
}

void slbi_write_span(slbi_writer *writer, slbi_span span)
{
    if (room(writer) > 0 && span.length > 0) {
        const size_t fits = span.length < room(writer) ? span.length : room(writer) - 1;
        memcpy(writer->buffer + writer->length, span.start, fits);
        writer->buffer[writer->length + fits] = '\0';
    }
    writer->length += span.length;
}

void slbi_writef(slbi_writer *writer, const char *format, ...)
{
    char *at = room(writer) > 0 ? writer->buffer + writer->length : NULL;
    va_list arguments;
    va_start(arguments, format);
    writer->length += (size_t)vsnprintf(at, room(writer), format, arguments);
    va_end(arguments);
}
