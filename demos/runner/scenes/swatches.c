/* The scenes that put one source over one destination: the set-ups and the operations. */
#include "demos/runner/scenes/scene.h"

void blend_source(tile *cell, stage *view, const props *kept, const slb_state *state)
{
    tile_describe(cell, view, state);
    tile_cover(cell, view, state, kept->source, form_for(state, kept->source.picture != NULL));
}

void draw_setups(stage *view, props *kept, box area)
{
    static const char *const setups[][2] = {
        {"Transparency", "Blend SrcAlpha OneMinusSrcAlpha"},
        {"Premultiplied transparency", "Blend One OneMinusSrcAlpha"},
        {"Additive", "Blend One One"},
        {"Soft additive", "Blend OneMinusDstColor One"},
        {"Multiplicative", "Blend DstColor Zero"},
        {"2x multiplicative", "Blend DstColor SrcColor"},
    };
    const grid layout = grid_fit(
        view, area,
        (grid_desc){
            .count = COUNT(setups), .aspect = 1.35F, .least_width = 210, .label_height = 40});
    for (unsigned i = 0; i < COUNT(setups); i++) {
        const slb_state state = state_from(setups[i][1]);
        tile cell = tile_begin(view, &layout, i, setups[i][0], kept->destination);
        blend_source(&cell, view, kept, &state);
        tile_end(&cell, view);
    }
}

static void draw_operation(stage *view, const props *kept, const grid *layout, unsigned index,
                           slb_op op)
{
    tile cell = tile_begin(view, layout, index, NULL, kept->destination);
    blend_source(&cell, view, kept, &view->brush->operations[op]);
    /* BlendOp alone would do nothing. */
    SDL_snprintf(cell.commands, sizeof cell.commands, "Blend One One\nBlendOp %s", slb_op_name(op));
    tile_end(&cell, view);
}

void draw_operations(stage *view, props *kept, box area)
{
    const grid layout = grid_fit(
        view, area,
        (grid_desc){
            .count = SLB_OP_LINEAR_DODGE, .aspect = 1.05F, .least_width = 125, .label_height = 42});
    for (unsigned i = 0; i < layout.count; i++)
        draw_operation(view, kept, &layout, i, (slb_op)i);
}

void draw_beyond(stage *view, props *kept, box area)
{
    const grid layout = grid_fit(view, area,
                                 (grid_desc){.count = OP_COUNT - SLB_OP_LINEAR_DODGE,
                                             .aspect = 1.05F,
                                             .least_width = 144,
                                             .label_height = 32});
    for (unsigned i = 0; i < layout.count; i++)
        draw_operation(view, kept, &layout, i, (slb_op)(SLB_OP_LINEAR_DODGE + i));
}
