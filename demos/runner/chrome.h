/* The tabs, the status line, the list of keys, and the panel at the pointer. */
#ifndef DEMO_CHROME_H
#define DEMO_CHROME_H

#include "demos/runner/app.h"

/* The part of the page that the chrome leaves free. */
box room_for_scene(const app *demo, box page);
void draw_chrome(app *demo, box page, const slb_counters *used);

/* Covers the status line with a text that says what the demo is busy with. */
void draw_sign(app *demo, box page, const char *text);

#endif
