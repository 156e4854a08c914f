/* Weighted order-independent transparency: two targets that blend differently in one draw. */
#include "demos/runner/scenes/art.h"
#include "demos/runner/scenes/scene.h"

/* Each pane is a step nearer than the last, but they are drawn in a jumbled order. */
static void draw_panes(painter *brush, const slb_state *state, effect kind, box area)
{
    static const unsigned order[] = {4, 0, 5, 2, 1, 3};
    const float side = 0.52F * fminf(area.width, area.height);
    const image *pane = image_of_artwork(&brush->images, (artwork){.draw = art_pane}, FORM_STRAIGHT,
                                         (int)side, (int)side);
    for (size_t i = 0; i < COUNT(order); i++) {
        const float step = (float)order[i] / 5;
        const point centre = box_point(area, 0.3F + 0.4F * step, 0.35F + 0.3F * step);
        paint(brush, state,
              &(sprite){.picture = pane,
                        .area = box_around(centre, side, side),
                        .angle = 0.3F * step - 0.15F,
                        .tint = hue(0.72F - 0.72F * step),
                        .depth = 0.85F - 0.8F * step,
                        .kind = kind});
    }
}

static void draw_weighted(tile *cell, stage *view, target *layers)
{
    static const GLfloat revealed[] = {1, 1, 1, 1};
    painter *brush = view->brush;
    const slb_state accumulate = state_from("Blend 0 One One Blend 1 Zero OneMinusSrcAlpha");
    const slb_state over = state_from("Blend SrcAlpha OneMinusSrcAlpha");
    const bool is_drawn = tile_enter_pair(cell, view, layers, true, &accumulate);
    SDL_strlcpy(cell->commands, "Blend 0 One One\nBlend 1 Zero OneMinusSrcAlpha",
                sizeof cell->commands);
    if (!is_drawn)
        return;
    painter_clear(brush, (slb_color){0});
    glClearBufferfv(GL_COLOR, 1, revealed);
    draw_panes(brush, &accumulate, EFFECT_ACCUMULATE, (box){0, 0, brush->size.x, brush->size.y});
    tile_leave(cell, view);
    paint(brush, &over,
          &(sprite){.picture = &layers->colors[0],
                    .second = &layers->colors[1],
                    .area = cell->picture,
                    .kind = EFFECT_COMPOSITE});
}

void draw_transparency(stage *view, props *kept, box area)
{
    const grid layout =
        grid_fit(view, area,
                 (grid_desc){.count = 2, .aspect = 1.3F, .least_width = 300, .label_height = 54});
    const artwork checks = {.draw = art_checks};
    const slb_state over = state_from("Blend SrcAlpha OneMinusSrcAlpha");

    tile cell = tile_begin(view, &layout, 0, "Unsorted: the last drawn looks nearest", checks);
    tile_describe(&cell, view, &over);
    draw_panes(view->brush, &over, EFFECT_SPRITE, cell.picture);
    tile_end(&cell, view);

    cell = tile_begin(view, &layout, 1, "Weighted: the order does not matter", checks);
    draw_weighted(&cell, view, &kept->layers);
    tile_end(&cell, view);
}
