/* The list of scenes, and the gallery that shows them all. */
#include "demos/runner/scenes/scene.h"

static void draw_gallery(stage *view, props *kept, box area)
{
    /* Heights are in units of layout. Two scenes of a row stand side by side if there is room. */
    static const struct {
        const char *left, *right;
        float height;
    } rows[] = {
        {"setups", NULL, 262},     {"operations", NULL, 536},        {"beyond", NULL, 210},
        {"sprites", "glass", 430}, {"foliage", "transparency", 340}, {"picking", NULL, 360},
    };
    const float unit = view->type->scale;
    const float gap = 16 * unit;
    const bool is_wide = area.width > 1300 * unit;
    for (size_t i = 0; i < COUNT(rows); i++) {
        box place = {area.x, i > 0 ? view->bottom + gap : area.y,
                     rows[i].right && is_wide ? (area.width - gap) / 2 : area.width,
                     rows[i].height * unit};
        scene_draw(scene_named(rows[i].left), view, kept, place);
        if (!rows[i].right)
            continue;
        if (is_wide)
            place.x += place.width + gap;
        else
            place.y = view->bottom + gap;
        scene_draw(scene_named(rows[i].right), view, kept, place);
    }
}

const scene scenes[SCENE_COUNT] = {
    {.name = "setups",
     .title = "The six common set-ups",
     .caption = "One source over one destination.",
     .draw = draw_setups,
     .size = {1280, 800}},
    {.name = "operations",
     .title = "ShaderLab's 36 operations",
     .caption =
         "On a premultiplied source with soft alpha. A mark names the route that emulates one.",
     .draw = draw_operations,
     .size = {1280, 800}},
    {.name = "foliage",
     .title = "Foliage three ways",
     .caption = "Unsorted fronds that write depth, magnified.",
     .draw = draw_foliage,
     .size = {1280, 800}},
    {.name = "transparency",
     .title = "Several targets in one draw",
     .caption = "The same panes, in no order.",
     .draw = draw_transparency,
     .size = {1280, 800}},
    {.name = "glass",
     .title = "Glass and particles",
     .caption = "States read from .shader files.",
     .draw = draw_glass,
     .moves = true,
     .size = {1280, 800}},
    {.name = "beyond",
     .title = "Beyond ShaderLab",
     .caption = "Ten modes of image editors. They work in a string of commands, but not in Unity "
                "or a .shader file.",
     .draw = draw_beyond,
     .size = {1280, 800}},
    {.name = "sprites",
     .title = "Sprites in mixed modes",
     .caption =
         "One slb_draw_batch, with straight alpha. D shows what a weaker device would spend.",
     .draw = draw_sprites,
     .moves = true,
     .size = {1280, 800}},
    {.name = "picking",
     .title = "Overlay beside an id buffer",
     .caption =
         "Each draw blends a sprite's colour and writes its id. Point at a sprite to pick it.",
     .draw = draw_picking,
     .size = {1280, 800}},
    {.name = "gallery", .draw = draw_gallery, .size = {1680, 2316}},
};

const scene preview_scene = {.name = "preview", .draw = draw_preview, .size = {1280, 800}};

const scene *scene_named(const char *name)
{
    for (size_t i = 0; i < SCENE_COUNT; i++)
        if (SDL_strcmp(scenes[i].name, name) == 0)
            return &scenes[i];
    return NULL;
}

box draw_heading(stage *view, box area, const char *title, const char *caption)
{
    typesetter *type = view->type;
    const float unit = type->scale;
    const box taken = text_draw(type, STYLE_TITLE, COLOR_TEXT, area, title);
    const float indent = text_width(type, STYLE_TITLE, title) + 14 * unit;
    const box place = indent + text_width(type, STYLE_BODY, caption) <= area.width
                          ? (box){area.x + indent, area.y + 4 * unit, 0, 0}
                          : box_below(area, taken.height + 2 * unit);
    const box words = text_draw(type, STYLE_BODY, COLOR_DIM, place, caption);
    return box_below(area, fmaxf(words.y + words.height - area.y, taken.height) + 12 * unit);
}

void scene_draw(const scene *shown, stage *view, props *kept, box area)
{
    shown->draw(view, kept,
                shown->title ? draw_heading(view, area, shown->title, shown->caption) : area);
}

void props_release(props *kept)
{
    SDL_FreeSurface(kept->source.picture);
    SDL_FreeSurface(kept->destination.picture);
    slb_shader_destroy(kept->glass);
    slb_shader_destroy(kept->particles);
}
