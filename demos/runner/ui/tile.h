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
    char name[96], commands[512], calls[1024];
    unsigned call_count;
} inspection;

/* What a scene draws on, for one frame. */
typedef struct stage {
    painter *brush;
    typesetter *type;
    target *page;
    slb_tracker *planner;    /* of the device that the marks speak of */
    const slb_facts *limits; /* of that device, unless it is this one */
    float seconds;
    float frame_ms; /* of recent frames; 0 where they are not timed */
    point pointer;
    inspection inspected;

    /* What has been drawn so far. */
    box pictures[64];
    size_t picture_count;
    float bottom; /* of the lowest tile, which may lie below the page */
    unsigned cut_labels;
} stage;

typedef struct tile {
    box cell, picture;
    const char *name; /* or NULL */
    char commands[512];
    char mark[48]; /* as "by copy" or "skipped"; may be empty */
    slb_color mark_color;
    slb_result result; /* of the plans of its states */
    char refusal[512]; /* why it cannot be drawn; shown in place of the picture */
    bool is_unlike;    /* this device and the planner's do not lose the same */
    bool has_label, is_pointed_at;
} tile;

typedef struct grid {
    box area;
    unsigned columns, count;
    float gap, label_height;
    point picture_size;
} grid;

/* Lengths are in units of layout. */
typedef struct grid_desc {
    unsigned count;
    float aspect;
    float least_width; /* of a picture, for its label to be legible */
    float label_height;
} grid_desc;

/* Chooses the columns that give the largest pictures. If they need to, rows run on below `area`. */
grid grid_fit(const stage *view, box area, grid_desc wanted);

/* Clips to the tile's picture, and paints the destination there unless that has no artwork. */
tile tile_begin(stage *view, const grid *layout, unsigned index, const char *name,
                artwork destination);
/* Adds a state's commands to the label, and marks the tile if they are emulated or lost. */
void tile_describe(tile *cell, const stage *view, const slb_state *state);
void tile_mark(tile *cell, const char *text, slb_color color);
/* Finishes the mark, as tile_end does. Draws may tell of more than the plans did. */
void tile_settle_mark(tile *cell, slb_result of_draws);
void tile_end(tile *cell, stage *view);

/* Between these two, the tile draws to another target, `zoom` times smaller than its picture. */
void tile_enter(const tile *cell, stage *view, const target *offscreen, float zoom);
void tile_leave(const tile *cell, stage *view);

/*
 * Fits a target of two draw buffers to the picture, enters it and describes the state. If the
 * device cannot draw the state there, it gives the tile its refusal and returns false without
 * entering.
 */
bool tile_enter_pair(tile *cell, stage *view, target *pair, bool is_float, const slb_state *state);

/* Paints the artwork over the whole picture, texel for pixel. */
void tile_cover(const tile *cell, stage *view, const slb_state *state, artwork art,
                alpha_form form);

#endif
