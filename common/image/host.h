/* Sets the host's GL state aside while images are drawn, and puts it back. */
#ifndef SLBI_HOST_H
#define SLBI_HOST_H

#include "common/image/studio.h"

enum {
    SLBI_MOST_SWITCHES = 40
};

typedef struct slbi_host {
    unsigned program, active_texture, texture, sampler;
    uint16_t switches[SLBI_MOST_SWITCHES]; /* that were on, and have been turned off */
    size_t switch_count;
    int polygon_modes[2];
    slb_rect viewport;
    float exact_viewport[4]; /* where there are several, they need not be whole numbers */
    slbi_host_arrays arrays;
} slbi_host;

/*
 * `around` must tell the active unit, the viewport and transform feedback. Returns an obstacle, and
 * has then changed nothing, if the state could not be put back.
 */
slbi_obstacle slbi_host_set_aside(slbi_host *host, const slb_tracker *tracker,
                                  const slbi_surroundings *around);
void slbi_host_put_back(const slbi_host *host, const slb_tracker *tracker);

/* Sets the first viewport alone. */
void slbi_set_viewport(const slb_tracker *tracker, slb_rect viewport);

#endif
