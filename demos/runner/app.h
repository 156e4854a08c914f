/* The demo's whole state. */
#ifndef DEMO_APP_H
#define DEMO_APP_H

#include "demos/runner/gfx/context.h"
#include "demos/runner/imitation.h"
#include "demos/runner/scenes/scene.h"

/* A weaker device to pretend to be. */
typedef struct pretence {
    const char *name;
    uint64_t disable;
} pretence;

enum {
    POLICY_COUNT = SLB_UNSUPPORTED_EMULATE + 1,
    PRETENCE_COUNT = 4,
    PRETENCE_OF_PROFILE = PRETENCE_COUNT /* one more, where there is a profile */
};

extern const char *const policy_words[POLICY_COUNT];
extern const pretence pretences[PRETENCE_COUNT];

typedef struct app {
    context window;
    painter brush;
    typesetter type;
    target page;
    props kept;
    document own;
    imitation profile;
    stage view; /* of the last frame */

    const scene *shown, *pointed_tab;
    slb_unsupported policy;
    unsigned pretence;
    bool shows_keys, is_paused;
    float seconds;
    float frame_ms; /* a running mean; 0 until a frame has been timed */
    point pointer;
    float scroll, most_scroll; /* in pixels */
    char message[256];         /* shown over the scene until the next key */
} app;

/* These fail with SDL_GetError telling why. */
bool app_open(app *demo, context_api api, bool hidden);
bool app_configure(app *demo, slb_unsupported policy, unsigned weakness);
bool app_load_picture(artwork *art, const char *path);
void app_close(app *demo);

const char *app_device_name(const app *demo);

/* Goes to the top of a scene. */
void app_show(app *demo, const scene *next);

#endif
