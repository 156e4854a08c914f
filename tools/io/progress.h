/* One line on a terminal that tells how far a long job has come. A short job shows nothing. */
#ifndef TOOLS_PROGRESS_H
#define TOOLS_PROGRESS_H

#include <stdbool.h>
#include <stddef.h>

/* A meter that is all zero never shows. */
typedef struct progress {
    bool is_wanted, is_shown, was_shown;
    double last_time;
} progress;

/* The meter shows only if standard error is a terminal that can erase a line. */
progress progress_start(void);

/* `total` is 0 while it is not known. */
void progress_update(progress *meter, const char *activity, size_t done, size_t total);

/* Call it before printing anything else. */
void progress_erase(progress *meter);

#endif
