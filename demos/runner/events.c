#include "demos/runner/events.h"

#include "demos/runner/chrome.h"
#include "demos/runner/frame.h"

enum {
    FILE_POLL_MS = 100,
    FRAME_MS = 16,
    SCROLL_STEP = 60 /* in units of layout */
};

typedef enum reaction {
    IGNORE,
    REDRAW,
    PREPARE, /* a frame that may take long, for new shaders or pictures */
    QUIT
} reaction;

/* Brings the last frame to the window, with a sign over it unless that is NULL. */
static void show_page(app *demo, const char *sign)
{
    int width;
    int height;
    SDL_GL_GetDrawableSize(demo->window.window, &width, &height);
    const box whole = {0, 0, (float)width, (float)height};
    const slb_state opaque = state_from("ColorMask RGB");
    painter_use_window(&demo->brush, width, height);
    painter_clear(&demo->brush, COLOR_PAGE);
    if (demo->page.is_complete)
        paint(&demo->brush, &opaque, &(sprite){.picture = &demo->page.colors[0], .area = whole});
    if (sign)
        draw_sign(demo, whole, sign);
    SDL_GL_SwapWindow(demo->window.window);
}

static void announce(app *demo, const char *deed, const char *subject)
{
    char sign[256];
    SDL_snprintf(sign, sizeof sign, "%s %.200s\u2026", deed, subject);
    show_page(demo, sign);
    demo->frame_ms = 0;
}

static reaction scroll_by(app *demo, float steps)
{
    const float wanted = roundf(demo->scroll + steps * SCROLL_STEP * demo->type.scale);
    demo->scroll = fminf(fmaxf(wanted, 0), demo->most_scroll);
    return REDRAW;
}

static reaction step_scene(app *demo, int step)
{
    const int at =
        demo->shown == &preview_scene ? (step > 0 ? -1 : 0) : (int)(demo->shown - scenes);
    app_show(demo, &scenes[(at + step + SCENE_COUNT) % SCENE_COUNT]);
    return PREPARE;
}

static reaction reconfigure(app *demo, unsigned policy, unsigned weakness)
{
    if (!app_configure(demo, (slb_unsupported)policy, weakness))
        SDL_GetErrorMsg(demo->message, sizeof demo->message);
    return PREPARE;
}

/* By the character typed, so that ? and the digits work on every keyboard layout. */
static reaction on_character(app *demo, int typed)
{
    demo->message[0] = '\0';
    if ((typed >= '1' && typed < '1' + SCENE_COUNT) ||
        (typed == '0' && document_exists(&demo->own))) {
        app_show(demo, typed == '0' ? &preview_scene : &scenes[typed - '1']);
        return PREPARE;
    }
    switch (typed) {
    case '0':
        SDL_strlcpy(demo->message, "Drop a .shader or .mat file on the window to preview it.",
                    sizeof demo->message);
        return REDRAW;
    case 'u':
        return reconfigure(demo, (demo->policy + 1) % POLICY_COUNT, demo->pretence);
    case 'd':
        return reconfigure(demo, demo->policy,
                           (demo->pretence + 1) %
                               (PRETENCE_COUNT + (demo->profile.facts ? 1U : 0U)));
    case 'b':
        demo->kept.draws_singly = !demo->kept.draws_singly;
        return PREPARE;
    case ' ':
        demo->is_paused = !demo->is_paused;
        return REDRAW;
    case '?':
        demo->shows_keys = !demo->shows_keys;
        return REDRAW;
    default:
        return typed == 'q' ? QUIT : REDRAW;
    }
}

static reaction on_key(app *demo, SDL_Keycode key)
{
    switch (key) {
    case SDLK_ESCAPE:
        if (!demo->shows_keys)
            return QUIT;
        demo->shows_keys = false;
        return REDRAW;
    case SDLK_LEFT:
    case SDLK_RIGHT:
        return step_scene(demo, key == SDLK_LEFT ? -1 : 1);
    case SDLK_UP:
    case SDLK_DOWN:
        return scroll_by(demo, key == SDLK_UP ? -1 : 1);
    case SDLK_PAGEUP:
    case SDLK_PAGEDOWN:
        return scroll_by(demo, key == SDLK_PAGEUP ? -4 : 4);
    default:
        return IGNORE;
    }
}

static void on_drop(app *demo, const char *path)
{
    const char *ending = SDL_strrchr(path, '.');
    demo->message[0] = '\0';
    announce(demo, "Reading", path);
    document *own = &demo->own;
    const bool is_material = ending && SDL_strcasecmp(ending, ".mat") == 0;
    if (is_material || (ending && SDL_strcasecmp(ending, ".shader") == 0)) {
        own->material = (watched_file){0};
        watched_file *file = is_material ? &own->material : &own->shader;
        SDL_strlcpy(file->path, path, sizeof file->path);
        /* Another file's passes must not stand under this one's name. */
        own->command_count = own->pass_count = own->sequence_length = 0;
        own->caption[0] = '\0';
        document_read(own);
        app_show(demo, &preview_scene);
    } else if (app_load_picture(SDL_GetModState() & KMOD_SHIFT ? &demo->kept.destination
                                                               : &demo->kept.source,
                                path)) {
        /* Images are kept by the picture's address, which a later one may come to have. */
        image_sweep(&demo->brush.images);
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
    case SDL_MOUSEWHEEL:
        return scroll_by(demo, (float)-event->wheel.y);
    case SDL_MOUSEBUTTONUP:
        if (!demo->pointed_tab)
            return IGNORE;
        app_show(demo, demo->pointed_tab);
        return PREPARE;
    case SDL_DROPFILE:
        on_drop(demo, event->drop.file);
        SDL_free(event->drop.file);
        return PREPARE;
    case SDL_WINDOWEVENT:
        if (event->window.event == SDL_WINDOWEVENT_LEAVE)
            demo->pointer = NOWHERE;
        return event->window.event == SDL_WINDOWEVENT_SIZE_CHANGED ? PREPARE : REDRAW;
    default:
        return IGNORE;
    }
}

/* The GPU's share counts, and the wait for the display does not. */
static void time_frame(app *demo, Uint64 start)
{
    glFinish();
    const float ms =
        (float)(SDL_GetPerformanceCounter() - start) * 1000 / (float)SDL_GetPerformanceFrequency();
    demo->frame_ms = demo->frame_ms > 0 ? demo->frame_ms + (ms - demo->frame_ms) / 8 : ms;
}

static bool present(app *demo, bool is_steady)
{
    const Uint64 start = SDL_GetPerformanceCounter();
    SDL_Window *window = demo->window.window;
    int width;
    int height;
    SDL_GL_GetDrawableSize(window, &width, &height);
    if (!app_draw(demo, SDL_max(width, 1), SDL_max(height, 1), pixel_density(window)))
        return false;
    if (is_steady && demo->shown->moves)
        time_frame(demo, start);
    show_page(demo, NULL);

    char title[512];
    SDL_snprintf(title, sizeof title, "slblend-demo: %s%s (%s, %s) %.256s", demo->shown->name,
                 demo->shown == &preview_scene && demo->own.has_error ? ", with an error" : "",
                 policy_words[demo->policy], app_device_name(demo),
                 demo->shown == &preview_scene ? demo->own.title : "");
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
    text_set_scale(&demo->type, pixel_density(demo->window.window));
    for (reaction next = PREPARE; next != QUIT;) {
        const Uint64 start = SDL_GetTicks64();
        if (next == PREPARE)
            announce(demo, "Preparing", demo->shown->name);
        if (next != IGNORE && !present(demo, next == REDRAW))
            return false;
        const bool moves = demo->shown->moves && !demo->is_paused &&
                           !(SDL_GetWindowFlags(demo->window.window) & SDL_WINDOW_MINIMIZED);
        const int idle = document_has_files(&demo->own) ? FILE_POLL_MS : -1;
        const int spent = (int)(SDL_GetTicks64() - start);
        next = take_events(demo, moves ? SDL_max(FRAME_MS - spent, 0) : idle);
        if (moves)
            demo->seconds += (float)(SDL_GetTicks64() - start) / 1000;
        if (next != QUIT && document_is_stale(&demo->own)) {
            announce(demo, "Reading", demo->own.title);
            document_read(&demo->own);
            next = PREPARE;
        }
        if (moves && next == IGNORE)
            next = REDRAW;
    }
    return true;
}
