/* Overlay on the colour, and beside it an id buffer that tells which sprite is under the pointer.
 */
#include "demos/runner/scenes/art.h"
#include "demos/runner/scenes/scene.h"

enum {
    COLUMNS = 4,
    SPRITE_COUNT = 3 * COLUMNS
};

static const char commands[] = "Blend 0 One One BlendOp 0 Overlay\nBlend 1 Off";

/* The alpha holds the sprite's number. The colour only makes the buffer fit to be shown. */
static slb_color id_of(unsigned number)
{
    const slb_color color =
        number ? mix(hue(fmodf(0.42F * (float)number, 1)), COLOR_PANEL, 0.35F) : COLOR_PANEL;
    return with_alpha(color, (float)number / 255);
}

/* Neighbours overlap, so that only the id buffer can tell which one is on top. */
static sprite sprite_at(unsigned index, point size)
{
    const unsigned row = index / COLUMNS;
    const point centre =
        box_point((box){0, 0, size.x, size.y},
                  0.17F + 0.22F * (float)(index % COLUMNS) + 0.06F * (scatter(index, 0) - 0.5F),
                  0.25F + 0.25F * (float)row + 0.1F * (scatter(index, 1) - 0.5F));
    const float side = sqrtf(size.x * size.y) * (0.26F + 0.1F * scatter(index, 2));
    return (sprite){.area = box_around(centre, side, side),
                    .id = id_of(index + 1),
                    .angle = TURN * scatter(index, 3),
                    .cutoff = 0.1F,
                    .kind = EFFECT_PICKABLE};
}

/* Returns false if the device cannot draw it. */
static bool draw_colors_and_ids(tile *cell, stage *view, props *kept)
{
    painter *brush = view->brush;
    const slb_state off = {0};
    const slb_state overlay = state_from(commands);
    const bool is_drawn = tile_enter_pair(cell, view, &kept->pickable, false, &overlay);
    SDL_strlcpy(cell->commands, commands, sizeof cell->commands);
    if (!is_drawn)
        return false;
    const point size = brush->size;
    paint(brush, &off,
          &(sprite){.picture = image_of_artwork(&brush->images, kept->destination, FORM_STRAIGHT,
                                                (int)size.x, (int)size.y),
                    .area = {0, 0, size.x, size.y},
                    .id = id_of(0),
                    .kind = EFFECT_PICKABLE});
    const int side = (int)(0.36F * sqrtf(size.x * size.y));
    const image *picture =
        image_of_artwork(&brush->images, kept->source, FORM_PREMULTIPLIED, side, side);
    for (unsigned i = 0; i < SPRITE_COUNT; i++) {
        sprite next = sprite_at(i, size);
        next.picture = picture;
        paint(brush, &overlay, &next);
    }
    tile_leave(cell, view);
    paint(brush, &off, &(sprite){.picture = &kept->pickable.colors[0], .area = cell->picture});
    return !brush->failure[0];
}

/* Where the pointer is within either picture. Without it, as in a screenshot, a fixed place serves.
 */
static point find_place(const stage *view, const box pictures[2])
{
    for (size_t i = 0; i < 2; i++)
        if (box_contains(pictures[i], view->pointer))
            return (point){view->pointer.x - pictures[i].x, view->pointer.y - pictures[i].y};
    return (point){0.44F * pictures[0].width, 0.45F * pictures[0].height};
}

static unsigned read_id(const stage *view, const target *pair, point at)
{
    uint8_t pixel[4] = {0};
    glBindFramebuffer(GL_READ_FRAMEBUFFER, pair->framebuffer);
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    glReadPixels((GLint)at.x, (GLint)at.y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    glReadBuffer(GL_COLOR_ATTACHMENT0);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, view->page->framebuffer);
    return pixel[3];
}

/* Outlines the part of the picked sprite that is on top, and puts a cross where the id was read. */
static void show_pick(stage *view, const props *kept, box picture, point at, slb_color ink)
{
    const slb_state over = state_from("Blend One OneMinusSrcAlpha");
    const point cross = {floorf(picture.x + at.x) + 0.5F, floorf(picture.y + at.y) + 0.5F};
    if (kept->picked)
        paint(view->brush, &over,
              &(sprite){.picture = &kept->pickable.colors[1],
                        .area = picture,
                        .tint = ink,
                        .id = id_of(kept->picked),
                        .kind = EFFECT_OUTLINE});
    fill(view->type, box_around(cross, 15, 3), COLOR_PAGE);
    fill(view->type, box_around(cross, 3, 15), COLOR_PAGE);
    fill(view->type, box_around(cross, 13, 1), COLOR_TEXT);
    fill(view->type, box_around(cross, 1, 13), COLOR_TEXT);
}

void draw_picking(stage *view, props *kept, box area)
{
    const grid layout =
        grid_fit(view, area,
                 (grid_desc){.count = 2, .aspect = 1.6F, .least_width = 300, .label_height = 54});
    tile colors = tile_begin(view, &layout, 0, "Target 0: the colour", (artwork){0});
    const bool is_drawn = draw_colors_and_ids(&colors, view, kept);
    tile_end(&colors, view);

    tile ids = tile_begin(view, &layout, 1, "Target 1: the ids", (artwork){0});
    const box pictures[] = {colors.picture, ids.picture};
    const point at = find_place(view, pictures);
    kept->picked = is_drawn ? read_id(view, &kept->pickable, at) : 0;
    if (is_drawn) {
        const slb_state without_alpha = state_from("ColorMask RGB");
        paint(view->brush, &without_alpha,
              &(sprite){.picture = &kept->pickable.colors[1], .area = ids.picture});
        SDL_snprintf(ids.commands, sizeof ids.commands,
                     kept->picked ? "Sprite %u is under the cross."
                                  : "No sprite is under the cross.",
                     kept->picked);
    } else {
        SDL_strlcpy(ids.refusal, "No ids were drawn.", sizeof ids.refusal);
    }
    tile_end(&ids, view);
    /* Ids are not blended, so the pointer has no source and destination to show there. */
    view->inspected.found &= !ids.is_pointed_at;
    for (size_t i = 0; is_drawn && i < COUNT(pictures); i++)
        show_pick(view, kept, pictures[i], at, i == 0 ? COLOR_PAGE : COLOR_TEXT);
}
