/*
 * Tiles: a picture made by some blend states, with its label, its mark, and what the pointer sees.
 */
#ifndef DEMO_TILE_H
#define DEMO_TILE_H

#include "demos/runner/ui/text.h"

/* What was found out about the tile under the pointer. */
typedef struct inspection {
    bool found;
    box picture;
    probe pixel; /* its first layer is the destination */
    slb_color result;
    char label[640], calls[1024];
} inspection;

/* What a scene draws on, for one frame. */
typedef struct stage {
    painter *brush;
    typesetter *type;
    target *page;
    float seconds;
    point pointer;
    inspection inspected;
} stage;

typedef struct tile {
    box cell, picture;
    const char *name; /* or NULL */
    char commands[512];
    const char *mark; /* "emulated", "skipped" or NULL */
    slb_color mark_color;
    char refusal[512]; /* why it cannot be drawn; shown in place of the picture */
    bool is_pointed_at;
} tile;

typedef struct grid {
    box area;
    unsigned columns, count;
    float gap, label_height;
    point picture_size;
} grid;

/* Chooses the columns that give the largest pictures. `label_height` is in units of layout. */
grid grid_fit(const stage *view, box area, unsigned count, float aspect, float label_height);

/* Clips to the tile's picture, and paints the destination there unless that has no artwork. */
tile tile_begin(stage *view, const grid *layout, unsigned index, const char *name,
                artwork destination);
/* Adds a state's commands to the label, and marks the tile if they are emulated or lost. */
void tile_describe(tile *cell, const stage *view, const slb_state *state);
void tile_end(tile *cell, stage *view);

/*
 * Has the tile's drawing go to another target, `zoom` times smaller than the picture, and return.
 */
void tile_enter(const tile *cell, stage *view, const target *surface, float zoom);
void tile_leave(const tile *cell, stage *view);

/* Paints the artwork over the whole picture, texel for pixel. */
void tile_cover(const tile *cell, stage *view, const slb_state *state, artwork art,
                alpha_form form);

#endif
