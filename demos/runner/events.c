/* The window's loop. It draws only when something has changed. */
#include "demos/runner/app.h"

enum {
    FILE_POLL_MS = 100,
    FRAME_MS = 16
};

typedef enum reaction {
    IGNORE,
    REDRAW,
    QUIT
} reaction;

static void step_scene(app *demo, int step)
{
    const int at =
        demo->shown == &preview_scene ? (step > 0 ? -1 : 0) : (int)(demo->shown - scenes);
    demo->shown = &scenes[(at + step + SCENE_COUNT) % SCENE_COUNT];
}

static void reconfigure(app *demo, unsigned policy, unsigned weakness)
{
    if (!painter_configure(&demo->brush, (slb_unsupported)policy, pretences[weakness].disable))
        return;
    demo->policy = (slb_unsupported)policy;
    demo->pretence = weakness;
}

/* By the character typed, so that ? and the digits work on every keyboard layout. */
static reaction on_character(app *demo, int typed)
{
    demo->message[0] = '\0';
    if (typed >= '1' && typed < '1' + SCENE_COUNT)
        demo->shown = &scenes[typed - '1'];
    else if (typed == '0' && document_exists(&demo->own))
        demo->shown = &preview_scene;
    else if (typed == '0')
        SDL_strlcpy(demo->message, "Drop a .shader file on the window to preview it.",
                    sizeof demo->message);
    else if (typed == 'u')
        reconfigure(demo, (demo->policy + 1) % POLICY_COUNT, demo->pretence);
    else if (typed == 'd')
        reconfigure(demo, demo->policy, (demo->pretence + 1) % PRETENCE_COUNT);
    demo->is_paused ^= typed == ' ';
    demo->shows_keys ^= typed == '?';
    return typed == 'q' ? QUIT : REDRAW;
}

static reaction on_key(app *demo, SDL_Keycode key)
{
    if (key == SDLK_ESCAPE && !demo->shows_keys)
        return QUIT;
    if (key == SDLK_ESCAPE)
        demo->shows_keys = false;
    else if (key == SDLK_LEFT || key == SDLK_RIGHT)
        step_scene(demo, key == SDLK_LEFT ? -1 : 1);
    else
        return IGNORE;
    return REDRAW;
}

static void on_drop(app *demo, const char *path)
{
    const char *ending = SDL_strrchr(path, '.');
    demo->message[0] = '\0';
    if (ending && SDL_strcasecmp(ending, ".shader") == 0) {
        SDL_strlcpy(demo->own.path, path, sizeof demo->own.path);
        demo->own.command_count = 0;
        document_read(&demo->own);
        demo->shown = &preview_scene;
    } else if (app_load_picture(SDL_GetModState() & KMOD_SHIFT ? &demo->kept.destination
                                                               : &demo->kept.source,
                                path)) {
        /* Images are kept by the picture's address, which a later one may come to have. */
        image_sweep(&demo->brush.images);
    } else {
        SDL_GetErrorMsg(demo->message, sizeof demo->message);
    }
}

static float pixel_density(SDL_Window *window)
{
    int points;
    int pixels;
    SDL_GetWindowSize(window, &points, NULL);
    SDL_GL_GetDrawableSize(window, &pixels, NULL);
    return (float)pixels / (float)SDL_max(points, 1);
}

static reaction on_event(app *demo, const SDL_Event *event)
{
    const float density = pixel_density(demo->window.window);
    switch (event->type) {
    case SDL_QUIT:
        return QUIT;
    case SDL_TEXTINPUT:
        return on_character(demo, SDL_tolower((unsigned char)event->text.text[0]));
    case SDL_KEYDOWN:
        return on_key(demo, event->key.keysym.sym);
    case SDL_MOUSEMOTION:
        demo->pointer = (point){(float)event->motion.x * density, (float)event->motion.y * density};
        return REDRAW;
    case SDL_MOUSEBUTTONUP:
        demo->shown = demo->pointed_tab ? demo->pointed_tab : demo->shown;
        return REDRAW;
    case SDL_DROPFILE:
        on_drop(demo, event->drop.file);
        SDL_free(event->drop.file);
        return REDRAW;
    case SDL_WINDOWEVENT:
        if (event->window.event == SDL_WINDOWEVENT_LEAVE)
            demo->pointer = (point){-1, -1};
        return REDRAW;
    default:
        return IGNORE;
    }
}

static bool present(app *demo)
{
    SDL_Window *window = demo->window.window;
    int width;
    int height;
    SDL_GL_GetDrawableSize(window, &width, &height);
    if (!app_draw(demo, SDL_max(width, 1), SDL_max(height, 1), pixel_density(window)))
        return false;
    const slb_state opaque = state_from("ColorMask RGB");
    painter_use_window(&demo->brush, width, height);
    painter_clear(&demo->brush, COLOR_PAGE);
    paint(&demo->brush, &opaque,
          &(sprite){.picture = &demo->page.colors[0], .area = {0, 0, (float)width, (float)height}});
    SDL_GL_SwapWindow(window);

    char title[512];
    SDL_snprintf(title, sizeof title, "slblend-demo: %s%s (%s, %s) %.256s", demo->shown->name,
                 demo->shown == &preview_scene && demo->own.has_error ? ", with an error" : "",
                 policy_words[demo->policy], pretences[demo->pretence].name,
                 demo->shown == &preview_scene ? demo->own.path : "");
    if (SDL_strcmp(title, SDL_GetWindowTitle(window)) != 0)
        SDL_SetWindowTitle(window, title);
    return true;
}

/*
 * Takes every event that is waiting, after sleeping up to `timeout` for the first (-1: for ever).
 */
static reaction take_events(app *demo, int timeout)
{
    reaction strongest = IGNORE;
    SDL_Event event;
    for (int found = SDL_WaitEventTimeout(&event, timeout); found; found = SDL_PollEvent(&event)) {
        const reaction next = on_event(demo, &event);
        strongest = next > strongest ? next : strongest;
    }
    return strongest;
}

bool app_run(app *demo)
{
    for (reaction next = REDRAW; next != QUIT;) {
        const Uint64 start = SDL_GetTicks64();
        if (next == REDRAW && !present(demo))
            return false;
        const bool moves = demo->shown->moves && !demo->is_paused &&
                           !(SDL_GetWindowFlags(demo->window.window) & SDL_WINDOW_MINIMIZED);
        const int idle = demo->own.path[0] ? FILE_POLL_MS : -1;
        const int spent = (int)(SDL_GetTicks64() - start);
        next = take_events(demo, moves ? SDL_max(FRAME_MS - spent, 0) : idle);
        if (moves)
            demo->seconds += (float)(SDL_GetTicks64() - start) / 1000;
        if ((document_refresh(&demo->own) || moves) && next == IGNORE)
            next = REDRAW;
    }
    return true;
}
