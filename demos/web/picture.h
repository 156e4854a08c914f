/* One source over the demo's sunset, on a canvas. Each call needs its context to be current. */
#ifndef WEB_PICTURE_H
#define WEB_PICTURE_H

#include "demos/web/bridge.h"

typedef struct picture picture;

/* Returns NULL on failure, having shown why. */
FOR_PAGE picture *picture_open(int width, int height);

/* Frees a picture whose context was lost. It makes no GL call. */
FOR_PAGE void picture_abandon(picture *shown);

/* Copies straight RGBA of the picture's size, top row first. NULL brings the flower back. */
FOR_PAGE void picture_set_source(picture *shown, const uint8_t *pixels);

/* A picture opens with emulation on. Without it, an operation that WebGL lacks becomes Add. */
FOR_PAGE void picture_set_emulation(picture *shown, bool on);

/* Draws, and shows the route. With `shows_calls` it shows the GL calls and the losses too. */
void picture_draw(picture *shown, const slb_state *state, bool shows_calls);

#endif
