/* The device that a command works on: this machine's driver, or a profile. */
#ifndef TOOLS_DEVICE_H
#define TOOLS_DEVICE_H

#include "tools/device/headless.h"

typedef struct device {
    const char *name; /* for messages: the profile, or "this device" */
    slb_facts *facts;
    headless live; /* zero for a profile */
} device;

/* With a NULL `profile` it opens a context. Prints the error, and then returns false. */
bool device_open(device *out, const char *profile, gl_api api);
void device_close(device *target);

/*
 * Whether desktop GL is still to be tried after `first`. Some commands cover both APIs unless --api
 * names one.
 */
bool device_leaves_gl(const device *first, gl_api asked);
/* Opens desktop GL. A machine without it is no error, so this prints nothing. */
bool device_open_gl(device *out);

/* Fills in `.offline` for a profile. Prints the error, and then returns NULL. */
slb_tracker *device_create_tracker(const device *target, slb_tracker_desc desc);

bool device_is_gles(const device *target);

/* The version and the renderer, as a line. */
void device_print_title(const device *target);

#endif
