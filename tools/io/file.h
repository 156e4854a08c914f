#ifndef TOOLS_FILE_H
#define TOOLS_FILE_H

#include "tools/io/diagnostic.h"

/*
 * Zero it, read any number of files into it, and free `bytes`. Reusing one buffer avoids page
 * faults.
 */
typedef struct file_buffer {
    char *bytes;
    size_t size, capacity;
} file_buffer;

/* "-" is standard input. A file over SLB_MAX_TEXT_SIZE is refused. */
bool file_read(const char *path, file_buffer *buffer, diagnostic *error);

/* Reads a file as terminated UTF-8, whatever its encoding. Free `out->text`. */
bool file_read_text(const char *path, listing *out, diagnostic *error);

/* A regular file of any size, in place. It is not terminated. */
typedef struct file_view {
    const char *bytes;
    size_t size;
} file_view;

bool file_map(const char *path, file_view *out, diagnostic *error);
void file_unmap(file_view view);

/* What a clone holds in place of a file that Git LFS has not fetched. */
bool is_lfs_pointer(const char *bytes, size_t size);
bool fail_lfs_pointer(diagnostic *error, const char *id);

#endif
