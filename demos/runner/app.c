#include "demos/runner/app.h"

#include <SDL_image.h>

#include "demos/runner/scenes/art.h"

#define WITHOUT(feature) SLB_FEATURE_BIT(SLB_FEATURE_##feature)
#define NO_ADVANCED (WITHOUT(ADVANCED_KHR) | WITHOUT(ADVANCED_NV) | WITHOUT(LOGIC_OP))
#define NO_FETCH                                                                                   \
    (WITHOUT(FETCH_EXT) | WITHOUT(FETCH_ARM) | WITHOUT(FETCH_NV) | WITHOUT(FETCH_NONCOHERENT))

const char *const policy_words[POLICY_COUNT] = {"skip", "add", "emulate"};

const pretence pretences[PRETENCE_COUNT] = {
    {"as it is", 0},
    {"no advanced or logical blending", NO_ADVANCED},
    {"bare ES 3.0", NO_ADVANCED | NO_FETCH | WITHOUT(PER_TARGET_MASK) | WITHOUT(PER_TARGET_BLEND)},
    {"bare ES 2.0", ~(WITHOUT(FACTORS) | WITHOUT(COPY) | WITHOUT(CONSTANT_COLOR))},
};

bool app_configure(app *demo, slb_unsupported policy, unsigned weakness)
{
    painter *brush = &demo->brush;
    const bool imitates = weakness == PRETENCE_OF_PROFILE;
    slb_tracker *planner = imitates ? imitation_create_planner(demo->profile.facts, policy) : NULL;
    if (imitates && !planner)
        return false;
    const uint64_t disable =
        imitates ? imitation_features_off(planner, (repertoire){brush->operations, OP_COUNT})
                 : pretences[weakness].disable;
    if (!painter_configure(brush, policy, disable)) {
        slb_tracker_destroy(planner);
        return false;
    }
    imitation_adopt(&demo->profile, planner, brush->tracker);
    demo->policy = policy;
    demo->pretence = weakness;
    return true;
}

bool app_open(app *demo, context_api api, bool hidden)
{
    demo->kept.source.draw = art_flower;
    demo->kept.source.is_shown_whole = true;
    demo->kept.destination.draw = art_sunset;
    demo->kept.own = &demo->own;
    demo->pointer = NOWHERE;
    demo->seconds = 2;
    if (!context_open(&demo->window, api, hidden))
        return false;
    painter_open(&demo->brush, demo->window.glsl_version);
    return app_configure(demo, demo->policy, demo->pretence) &&
           text_open(&demo->type, &demo->brush);
}

void app_close(app *demo)
{
    if (demo->type.brush)
        text_close(&demo->type);
    painter_close(&demo->brush);
    imitation_release(&demo->profile);
    props_release(&demo->kept);
    context_close(&demo->window);
}

bool app_load_picture(artwork *art, const char *path)
{
    SDL_Surface *loaded = IMG_Load(path);
    SDL_Surface *picture =
        loaded ? SDL_ConvertSurfaceFormat(loaded, SDL_PIXELFORMAT_RGBA32, 0) : NULL;
    SDL_FreeSurface(loaded);
    if (!picture) {
        char cause[200];
        return SDL_SetError("%s: cannot load the picture: %s", path,
                            SDL_GetErrorMsg(cause, sizeof cause)) == 0;
    }
    SDL_FreeSurface(art->picture);
    art->picture = picture;
    return true;
}

const char *app_device_name(const app *demo)
{
    return demo->profile.planner ? demo->profile.name : pretences[demo->pretence].name;
}

void app_show(app *demo, const scene *next)
{
    demo->scroll = next == demo->shown ? demo->scroll : 0;
    demo->shown = next;
}
