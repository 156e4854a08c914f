/* The list of scenes, and the gallery that shows them all. */
#include "demos/runner/scenes/scene.h"

static void draw_gallery(stage *view, props *kept, box area)
{
    /* Each scene's place, as fractions of the page. */
    static const box places[] = {
        {0, 0, 1, 0.185F},           {0, 0.195F, 1, 0.335F},           {0, 0.54F, 1, 0.225F},
        {0, 0.775F, 0.494F, 0.225F}, {0.506F, 0.775F, 0.494F, 0.225F},
    };
    for (size_t i = 0; i < COUNT(places); i++) {
        const point corner = box_point(area, places[i].x, places[i].y);
        scene_draw(&scenes[i], view, kept,
                   (box){corner.x, corner.y, area.width * places[i].width,
                         area.height * places[i].height});
    }
}

const scene scenes[SCENE_COUNT] = {
    {"setups",
     "The six common set-ups",
     "One source over one destination.",
     draw_setups,
     false,
     {1280, 800}},
    {"operations",
     "All 36 operations",
     "Each with Blend One One, on a premultiplied source with soft alpha.",
     draw_operations,
     false,
     {1280, 800}},
    {"foliage",
     "Foliage three ways",
     "Unsorted fronds that write depth, magnified.",
     draw_foliage,
     false,
     {1280, 800}},
    {"transparency",
     "Several targets in one draw",
     "The same panes, in no order.",
     draw_transparency,
     false,
     {1280, 800}},
    {"glass",
     "Glass and particles",
     "States read from .shader files.",
     draw_glass,
     true,
     {1280, 800}},
    {"gallery", NULL, "Every scene on one page.", draw_gallery, false, {1680, 1680}},
};

const scene preview_scene = {"preview",
                             "Your blend states",
                             "The shader's programs are not run: only its blend commands are.",
                             draw_preview,
                             false,
                             {1280, 800}};

const scene *scene_named(const char *name)
{
    for (size_t i = 0; i < SCENE_COUNT; i++)
        if (SDL_strcmp(scenes[i].name, name) == 0)
            return &scenes[i];
    return NULL;
}

void scene_draw(const scene *shown, stage *view, props *kept, box area)
{
    const float unit = view->type->scale;
    if (shown->title) {
        const box title = text_draw(view->type, STYLE_TITLE, COLOR_TEXT,
                                    (box){area.x, area.y, 0, 0}, shown->title);
        text_draw(view->type, STYLE_BODY, COLOR_DIM,
                  (box){title.x + title.width + 14 * unit, area.y + 4 * unit, 0, 0},
                  shown->caption);
        area.y += 32 * unit;
        area.height -= 32 * unit;
    }
    shown->draw(view, kept, area);
}

void props_release(props *kept)
{
    SDL_FreeSurface(kept->source.picture);
    SDL_FreeSurface(kept->destination.picture);
    slb_shader_destroy(kept->glass);
    slb_shader_destroy(kept->particles);
}
