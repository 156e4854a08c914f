/* Builds text as snprintf does: what does not fit is only counted, so a dry run gives the size. */
#ifndef SLBI_WRITER_H
#define SLBI_WRITER_H

#include "common/base/span.h"

typedef struct slbi_writer {
    char *buffer;
    size_t size;
    size_t length;
} slbi_writer;

slbi_writer slbi_writer_on(char *buffer, size_t size);
void slbi_write(slbi_writer *writer, const char *text);
void slbi_write_span(slbi_writer *writer, slbi_span span);
void slbi_writef(slbi_writer *writer, const char *format, ...) SLBI_PRINTF(2);

#endif
