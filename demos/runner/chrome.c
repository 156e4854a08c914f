#include "demos/runner/chrome.h"

/*
 * Enable, factors, equation, mask and alpha-to-coverage: what code with no tracker sends each draw.
 */
enum {
    CALLS_WITHOUT_TRACKING = 5
};

static const float MARGIN = 20, BAR_HEIGHT = 40, STATUS_HEIGHT = 28;

box room_for_scene(const app *demo, box page)
{
    const float unit = demo->type.scale;
    const float top = (BAR_HEIGHT + 14) * unit;
    return (box){MARGIN * unit, top, page.width - 2 * MARGIN * unit,
                 page.height - top - (STATUS_HEIGHT + 8) * unit};
}

static void draw_tab(app *demo, box *at, unsigned key, const scene *named, bool is_narrow)
{
    typesetter *type = &demo->type;
    const float gap = (is_narrow ? 16.0F : 24.0F) * type->scale;
    char label[32];
    SDL_snprintf(label, sizeof label, is_narrow && named != demo->shown ? "%u" : "%u  %s", key,
                 named->name);
    const box taken =
        text_draw(type, STYLE_BODY, named == demo->shown ? COLOR_TEXT : COLOR_DIM, *at, label);
    if (named == demo->shown)
        fill(type,
             (box){taken.x, roundf((BAR_HEIGHT - 2) * type->scale), taken.width,
                   roundf(2 * type->scale)},
             COLOR_ACCENT);
    if (box_contains(box_inset(taken, -gap / 2), demo->pointer))
        demo->pointed_tab = named;
    at->x += taken.width + gap;
}

static void draw_header(app *demo, box page)
{
    typesetter *type = &demo->type;
    const float unit = type->scale;
    const bool is_narrow = page.width < 1120 * unit;
    fill(type, (box){0, 0, page.width, roundf(BAR_HEIGHT * unit)}, COLOR_PANEL);
    box at = {MARGIN * unit, 10 * unit, 0, 0};
    at.x += text_draw(type, STYLE_TITLE, COLOR_ACCENT, at, "slblend").width + 28 * unit;
    at.y += 3 * unit;
    demo->pointed_tab = NULL;
    for (unsigned i = 0; i < SCENE_COUNT; i++)
        draw_tab(demo, &at, i + 1, &scenes[i], is_narrow);
    if (document_exists(&demo->own))
        draw_tab(demo, &at, 0, &preview_scene, is_narrow);
    const char *hint = "?  keys";
    at.x = fmaxf(at.x, page.width - MARGIN * unit - text_width(type, STYLE_BODY, hint));
    text_draw(type, STYLE_BODY, COLOR_DIM, at, hint);
}

static void draw_scroll_bar(app *demo, box page)
{
    const box room = room_for_scene(demo, page);
    const float share = room.height / (room.height + demo->most_scroll);
    const box track = {page.width - 12 * demo->type.scale, room.y, 5 * demo->type.scale,
                       room.height};
    fill(&demo->type, track, COLOR_PANEL);
    fill(&demo->type,
         (box){track.x, track.y + demo->scroll * share, track.width, track.height * share},
         COLOR_DIM);
}

/* Fills the status line, and returns the place of its text. */
static box draw_status_bar(typesetter *type, box page, slb_color color)
{
    const float unit = type->scale;
    const float top = page.height - roundf(STATUS_HEIGHT * unit);
    fill(type, (box){0, top, page.width, page.height - top}, color);
    return (box){MARGIN * unit, top + 7 * unit, 0, 0};
}

void draw_sign(app *demo, box page, const char *text)
{
    text_draw(&demo->type, STYLE_NAME, COLOR_PAGE, draw_status_bar(&demo->type, page, COLOR_ACCENT),
              text);
}

/* What a narrow window has no room for is left out whole: the driver, and then the calls. */
static void draw_status(app *demo, box page, const slb_counters *used)
{
    typesetter *type = &demo->type;
    const box place = draw_status_bar(type, page, COLOR_PANEL);
    const float room = page.width - 2 * place.x;
    const uint64_t untracked = used->applies * CALLS_WITHOUT_TRACKING;
    char driver[256];
    char setting[128];
    char figures[256];
    SDL_snprintf(driver, sizeof driver, "%s%s, %s", epoxy_is_desktop_gl() ? "OpenGL " : "",
                 glGetString(GL_VERSION), glGetString(GL_RENDERER));
    SDL_snprintf(setting, sizeof setting, "device: %.40s  \u00B7  policy: %s",
                 app_device_name(demo), policy_words[demo->policy]);
    SDL_snprintf(figures, sizeof figures, "%s  \u00B7  blend calls: %u made, %u saved", setting,
                 (unsigned)used->calls,
                 (unsigned)(untracked > used->calls ? untracked - used->calls : 0));
    const char *right = text_width(type, STYLE_CODE, figures) <= room ? figures : setting;
    const float left = room - text_width(type, STYLE_CODE, right);
    text_draw(type, STYLE_CODE, COLOR_TEXT, (box){place.x + fmaxf(left, 0), place.y, 0, 0}, right);
    if (text_width(type, STYLE_CODE, driver) + place.x <= left)
        text_draw(type, STYLE_CODE, COLOR_DIM, place, driver);
}

static void draw_panel(typesetter *type, box area)
{
    fill(type, box_inset(area, -1), COLOR_DIM);
    fill(type, area, COLOR_PAGE);
}

static void draw_keys(typesetter *type, box page)
{
    static const char *const keys[][2] = {
        {"1 to 9, \u2190 \u2192", "change the scene"},
        {"\u2191 \u2193, the wheel", "scroll"},
        {"0", "your own shader or commands"},
        {"U", "cycle the policy: skip, add, emulate"},
        {"D", "pretend to be a weaker device"},
        {"B", "turn the batching of sprites off or on"},
        {"Space", "pause"},
        {"Point at a tile", "its GL calls, and the pixel's colours"},
        {"Drop a file", "a shader, a material or a source picture"},
        {"Shift and drop", "a destination picture"},
        {"?", "show or hide this"},
        {"Q, Esc", "quit"},
    };
    const float unit = type->scale;
    const size_t rows = COUNT(keys);
    const box panel =
        box_around(box_point(page, 0.5F, 0.5F), 480 * unit, (36 + 24 * (float)rows) * unit);
    draw_panel(type, panel);
    for (unsigned i = 0; i < COUNT(keys); i++) {
        const float y = panel.y + (22 + 24 * (float)i) * unit;
        text_draw(type, STYLE_NAME, COLOR_ACCENT, (box){panel.x + 24 * unit, y, 0, 0}, keys[i][0]);
        text_draw(type, STYLE_BODY, COLOR_TEXT, (box){panel.x + 170 * unit, y, 0, 0}, keys[i][1]);
    }
}

static void draw_color(typesetter *type, box at, const char *name, slb_color color)
{
    char line[80];
    SDL_snprintf(line, sizeof line, "%-12s%3.0f %3.0f %3.0f %3.0f", name, color.r * 255,
                 color.g * 255, color.b * 255, color.a * 255);
    draw_panel(type, (box){at.x, at.y + 1, 12 * type->scale, 12 * type->scale});
    fill(type, (box){at.x, at.y + 1, 12 * type->scale, 12 * type->scale}, with_alpha(color, 1));
    text_draw(type, STYLE_CODE, COLOR_TEXT, (box){at.x + 22 * type->scale, at.y, 0, 0}, line);
}

/* Of several sprites over the point, the one that covers it most. */
static slb_color chief_source(const probe *pixel)
{
    slb_color chief = {0};
    for (size_t i = 1; i < pixel->count; i++)
        if (i == 1 || pixel->layers[i].source.a > chief.a)
            chief = pixel->layers[i].source;
    return chief;
}

static void draw_inspection(typesetter *type, const inspection *seen, point pointer, box page)
{
    const float unit = type->scale;
    char calls[sizeof seen->name + sizeof seen->commands + sizeof seen->calls + 4];
    SDL_snprintf(calls, sizeof calls, "%s%s%s\n \n%s", seen->name, seen->name[0] ? "\n" : "",
                 seen->commands, seen->calls);
    const float room = page.width - 40 * unit;
    const float wrap = text_width(type, STYLE_CODE, calls) > room ? room : 0;
    const image *whole = text_image(type, STYLE_CODE, calls, wrap);
    const point size = {fmaxf((float)whole->width, 230 * unit) + 24 * unit,
                        (float)whole->height + 86 * unit};
    const float below = pointer.y + 20 * unit;
    const box panel = {
        roundf(fmaxf(fminf(pointer.x + 16 * unit, page.width - size.x - 8), 8)),
        roundf(below + size.y < page.height ? below : fmaxf(pointer.y - size.y - 12 * unit, 2)),
        size.x, size.y};
    const box inside = box_inset(panel, 12 * unit);
    draw_panel(type, panel);
    draw_color(type, inside, "source", chief_source(&seen->pixel));
    draw_color(type, (box){inside.x, inside.y + 18 * unit, 0, 0}, "destination",
               seen->pixel.layers[0].source);
    draw_color(type, (box){inside.x, inside.y + 36 * unit, 0, 0}, "result", seen->result);
    text_draw(type, STYLE_CODE, COLOR_ACCENT, (box){inside.x, inside.y + 62 * unit, wrap, 0},
              calls);
}

void draw_chrome(app *demo, box page, const slb_counters *used)
{
    if (demo->most_scroll > 0)
        draw_scroll_bar(demo, page);
    if (demo->message[0])
        text_draw_banner(&demo->type, COLOR_LOST, room_for_scene(demo, page), demo->message);
    draw_header(demo, page);
    draw_status(demo, page, used);
    if (demo->shows_keys)
        draw_keys(&demo->type, page);
    else if (demo->view.inspected.found)
        draw_inspection(&demo->type, &demo->view.inspected, demo->pointer, page);
}
