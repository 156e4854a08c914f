/* Every picture in the demo, as a function of the place. */
#ifndef DEMO_ART_H
#define DEMO_ART_H

#include "demos/runner/gfx/form.h"

/* Opaque destinations. */
art_function art_sunset, art_night, art_nebula, art_daylight, art_checks;

/* Sources, with straight alpha. */
art_function art_flower, art_frond, art_pane, art_glass, art_glint, art_spark, art_disc;

/* A hue from 0 to 1, at full strength. */
slb_color hue(float turn);

#endif
