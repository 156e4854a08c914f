#ifndef TOOLS_FILE_H
#define TOOLS_FILE_H

#include "tools/io/diagnostic.h"

/* Zero it, read any number of files into it, and free `bytes`. Reuse spares the page faults. */
typedef struct file_buffer {
    char *bytes;
    size_t size, capacity;
} file_buffer;

/* "-" is standard input. A file over SLB_MAX_TEXT_SIZE is refused. */
bool file_read(const char *path, file_buffer *buffer, diagnostic *error);

/* Reads a file as terminated UTF-8, whatever its encoding. Free `out->text`. */
bool file_read_text(const char *path, listing *out, diagnostic *error);

#endif
