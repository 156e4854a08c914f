/* Saves the GL state of the host, the application that draws the images, and restores it. */
#ifndef SLBI_HOST_H
#define SLBI_HOST_H

#include "common/image/studio.h"

enum {
    SLBI_MOST_SWITCHES = 40
};

typedef struct slbi_host {
    unsigned program, active_texture, texture, sampler;
    uint16_t switches[SLBI_MOST_SWITCHES]; /* the glEnable settings that have been turned off */
    size_t switch_count;
    int polygon_modes[2];
    slb_rect viewport;
    float exact_viewport[4]; /* with viewport arrays, a viewport need not be whole numbers */
    slbi_host_arrays arrays;
} slbi_host;

/*
 * `around` must hold the active unit, the viewport and the state of transform feedback. If the
 * host's state could not be restored later, this changes nothing and returns the obstacle.
 */
slbi_obstacle slbi_host_set_aside(slbi_host *host, const slb_tracker *tracker,
                                  const slbi_surroundings *around);
void slbi_host_put_back(const slbi_host *host, const slb_tracker *tracker);

/* Sets viewport 0, and leaves any others unchanged. */
void slbi_set_viewport(const slb_tracker *tracker, slb_rect viewport);

#endif
