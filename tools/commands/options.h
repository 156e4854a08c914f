/* The command line, and the commands that it selects. */
#ifndef TOOLS_OPTIONS_H
#define TOOLS_OPTIONS_H

#include "tools/device/headless.h"

typedef enum exit_status {
    STATUS_SUCCESS,
    STATUS_FAILURE,
    STATUS_USAGE,
    /* The statuses that a shell gives when it cannot start a program. */
    STATUS_CANNOT_RUN = 126,
    STATUS_NOT_FOUND
} exit_status;

/* A path, or the text of -e. */
typedef struct input {
    const char *text;
    bool is_commands;
} input;

/* --set NAME=VALUE */
typedef struct assignment {
    const char *name, *value;
} assignment;

typedef struct options options;
struct options {
    exit_status (*run)(const options *chosen); /* NULL when there is nothing left to do */
    input *inputs;
    size_t input_count;
    assignment *assignments;
    size_t assignment_count;
    const char *material, *profile, *png;
    gl_api api;
    slb_unsupported policy;
    bool json, strict, full, verbose, copy_per_draw;
    char **program;                      /* and its arguments, up to a NULL */
    void *(*get_proc)(const char *name); /* no flag sets it: tests stand in for the driver */
};

/* Prints help, the version or a complaint itself. Release `out` whatever it returns. */
exit_status options_parse(options *out, int argc, char **argv);
void options_release(options *chosen);

extern const char *const policy_names[SLB_UNSUPPORTED_EMULATE + 1];

exit_status run_parse(const options *chosen);
exit_status run_trace(const options *chosen);
exit_status run_caps(const options *chosen);
exit_status run_verify(const options *chosen);
exit_status run_check(const options *chosen);
exit_status run_profiles(const options *chosen);
/* Returns only if the program cannot be started. */
exit_status run_program(const options *chosen);

#endif
