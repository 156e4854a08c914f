#ifndef DEMO_SCENE_H
#define DEMO_SCENE_H

#include "demos/runner/document.h"
#include "demos/runner/gfx/swarm.h"
#include "demos/runner/ui/tile.h"

/* What scenes keep from frame to frame. */
typedef struct props {
    artwork source, destination;
    const document *own; /* the user's shader or commands */
    slb_shader *glass, *particles;
    target foliage[2], layers, pickable;
    unsigned picked; /* the sprite that the last frame picked, from 1; 0 for none */
    swarm sprites;
    swarm_cost sprite_cost; /* of the last frame */
    bool draws_singly;
} props;

typedef struct scene {
    const char *name;
    const char *title, *caption; /* NULL for a scene that has headings of its own */
    void (*draw)(stage *view, props *kept, box area);
    bool moves;
    point size; /* that it is laid out for */
} scene;

enum {
    SCENE_COUNT = 9 /* the last is the gallery of the others */
};

extern const scene scenes[SCENE_COUNT], preview_scene;

/* NULL if there is none. */
const scene *scene_named(const char *name);

/* Draws its title and caption, and under them its tiles. */
void scene_draw(const scene *shown, stage *view, props *kept, box area);

void props_release(props *kept);

/* Returns the room that is left under it. */
box draw_heading(stage *view, box area, const char *title, const char *caption);
/* Blends the source over the tile, and adds the state to its label. */
void blend_source(tile *cell, stage *view, const props *kept, const slb_state *state);

void draw_setups(stage *view, props *kept, box area);
void draw_operations(stage *view, props *kept, box area);
void draw_beyond(stage *view, props *kept, box area);
void draw_preview(stage *view, props *kept, box area);
void draw_foliage(stage *view, props *kept, box area);
void draw_transparency(stage *view, props *kept, box area);
void draw_sprites(stage *view, props *kept, box area);
void draw_picking(stage *view, props *kept, box area);
void draw_glass(stage *view, props *kept, box area);

#endif
