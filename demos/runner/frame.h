/* One frame of the demo: the scene, and the chrome around it. */
#ifndef DEMO_FRAME_H
#define DEMO_FRAME_H

#include "demos/runner/app.h"

/* Draws into the app's page. On failure SDL_GetError tells why. */
bool app_draw(app *demo, int width, int height, float density);

#endif
