/*
 * The scenes that put one source over one destination: the set-ups, the operations and the preview.
 */
#include "demos/runner/scenes/scene.h"

/* The form in which a shader written for this state would hand its colour over. */
static alpha_form form_for(const slb_state *state, artwork source)
{
    slb_blend blend;
    slb_state_get_blend(state, 0, &blend);
    if (blend.op_rgb >= SLB_OP_MULTIPLY ||
        (blend.src_rgb == SLB_FACTOR_ONE && blend.dst_rgb == SLB_FACTOR_ONE_MINUS_SRC_ALPHA))
        return FORM_PREMULTIPLIED;
    /* The user's picture is taken for the shader's output as it is. */
    if (source.picture || (blend.op_rgb <= SLB_OP_REV_SUB && blend.src_rgb == SLB_FACTOR_SRC_ALPHA))
        return FORM_STRAIGHT;
    const bool by_destination = blend.src_rgb == SLB_FACTOR_DST_COLOR;
    const bool by_source = blend.dst_rgb == SLB_FACTOR_SRC_COLOR;
    if (by_destination && by_source)
        return FORM_ON_GREY;
    const bool multiplies = (by_destination && blend.dst_rgb == SLB_FACTOR_ZERO) ||
                            (by_source && blend.src_rgb == SLB_FACTOR_ZERO);
    return multiplies ? FORM_ON_WHITE : FORM_PREMULTIPLIED;
}

static void blend_source(tile *cell, stage *view, const props *kept, const slb_state *state)
{
    tile_describe(cell, view, state);
    tile_cover(cell, view, state, kept->source, form_for(state, kept->source));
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
    const grid layout = grid_fit(view, area, COUNT(setups), 1.35F, 40);
    for (unsigned i = 0; i < COUNT(setups); i++) {
        const slb_state state = state_from(setups[i][1]);
        tile cell = tile_begin(view, &layout, i, setups[i][0], kept->destination);
        blend_source(&cell, view, kept, &state);
        tile_end(&cell, view);
    }
}

void draw_operations(stage *view, props *kept, box area)
{
    const grid layout = grid_fit(view, area, SLB_OP_HSL_LUMINOSITY + 1, 1.05F, 32);
    const float longest =
        (float)text_image(view->type, STYLE_CODE, slb_op_name(SLB_OP_LOGICAL_COPY_INVERTED), 0)
            ->width;
    const bool is_narrow = longest > layout.picture_size.x + layout.gap - 2;
    for (slb_op op = 0; slb_op_name(op); op++) {
        slb_state state = {0};
        slb_state_set_blend(
            &state, SLB_ALL_TARGETS,
            &(slb_blend){SLB_FACTOR_ONE, SLB_FACTOR_ONE, SLB_FACTOR_ONE, SLB_FACTOR_ONE, op, op});
        tile cell = tile_begin(view, &layout, op, NULL, kept->destination);
        blend_source(&cell, view, kept, &state);
        const char *name = slb_op_name(op);
        const int prefix = is_narrow && SDL_strncmp(name, "Logical", 7) == 0 ? 7 : 0;
        SDL_snprintf(cell.commands, sizeof cell.commands, "%.*s\n%s", 7, prefix ? name : "BlendOp",
                     name + prefix);
        tile_end(&cell, view);
    }
}

/* A tile is one buffer with one sample. */
static void mark_what_is_not_shown(tile *cell, const shown_pass *pass)
{
    if (cell->mark)
        return;
    if (pass->draw_buffers > 1)
        cell->mark = "target 0 is shown";
    if (slb_state_get_alpha_to_mask(&pass->state))
        cell->mark = "AlphaToMask needs MSAA: see scene 3";
    cell->mark_color = COLOR_TEXT;
}

void draw_preview(stage *view, props *kept, box area)
{
    const document *own = kept->own;
    if (own->notice[0]) {
        const float pad = 8 * view->type->scale;
        const float height =
            (float)text_image(view->type, STYLE_CODE, own->notice, area.width - 2 * pad)->height +
            2 * pad;
        const slb_color color = own->has_error ? COLOR_LOST : COLOR_EMULATED;
        /*
         * At the foot, in room that is always kept, so that an error does not move the last good
         * picture.
         */
        const box banner = {area.x, area.y + area.height - height, area.width, height};
        fill(view->type, banner, with_alpha(color, 0.14F));
        text_draw(view->type, STYLE_CODE, color, box_inset(banner, pad), own->notice);
    }
    area.height -= 72 * view->type->scale;

    const unsigned count = (unsigned)own->pass_count;
    const grid layout =
        grid_fit(view, area, count + (own->sequence_length > 1), 1.35F, count > 8 ? 56 : 82);
    for (unsigned i = 0; i < count; i++) {
        const slb_state *state = &own->passes[i].state;
        tile cell = tile_begin(view, &layout, i, own->passes[i].label, kept->destination);
        blend_source(&cell, view, kept, state);
        mark_what_is_not_shown(&cell, &own->passes[i]);
        tile_end(&cell, view);
    }
    if (own->sequence_length > 1) {
        tile cell =
            tile_begin(view, &layout, count, "The colour passes in sequence", kept->destination);
        for (size_t i = 0; i < count; i++)
            if (own->passes[i].is_in_sequence)
                blend_source(&cell, view, kept, &own->passes[i].state);
        tile_end(&cell, view);
    }
}
