#include "common/image/kinds.h"

#include <stdlib.h>

#include "common/image/shader.h"
#include "common/image/studio.h"

void slbi_kinds_clear(slbi_kinds *kinds)
{
    kinds->count = 0;
    memset(kinds->recent, 0, sizeof kinds->recent);
}

static bool is_mode(slb_op op)
{
    return (unsigned)op < slbi_op_count &&
           (op == SLB_OP_ADD || slbi_op_is_advanced(op) || slbi_op_is_logical(op));
}

/* The factors are those of normal blending, which is what remains if the operation is lost. */
static slb_state state_of(const slb_image *image)
{
    slb_blend blend = {SLB_FACTOR_ONE, SLB_FACTOR_ONE_MINUS_SRC_ALPHA,
                       SLB_FACTOR_ONE, SLB_FACTOR_ONE_MINUS_SRC_ALPHA,
                       image->op,      image->op};
    slb_state state = {0};
    if (image->state) {
        state = *image->state;
        slb_state_get_blend(&state, 0, &blend);
        slb_state_set_color_mask(&state, SLB_ALL_TARGETS, slb_state_get_color_mask(&state, 0));
    }
    /* The image's own shader premultiplies. */
    state.internal.straight_alpha = false;
    state.internal.opaque_destination |= image->opaque_destination;
    state.internal.gamma_space |= image->gamma_space;
    slb_state_set_blend(&state, SLB_ALL_TARGETS, &blend);
    return state;
}

static slbi_kind describe(const slb_image *image)
{
    slbi_kind kind = {.state = state_of(image)};
    const bool is_advanced = slbi_op_is_advanced(slbi_op_rgb(kind.state.internal.formulas[0]));
    const bool is_straight =
        image->straight_alpha || (image->state && slb_state_get_straight_alpha(image->state));
    kind.stays_straight = is_straight && image->state && !is_advanced;
    kind.steps = (image->swap_red_and_blue ? SLBI_STEP_SWAP : 0U) |
                 (image->ignore_alpha ? SLBI_STEP_OPAQUE : 0U) |
                 (is_straight && !kind.stays_straight ? SLBI_STEP_PREMULTIPLY : 0U) |
                 (kind.state.internal.gamma_space ? SLBI_STEP_GAMMA : 0U);
    return kind;
}

static void equip(slbi_kind *kind, slb_tracker *tracker)
{
    slbi_studio *studio = tracker->drawer->images.studio;
    slbi_lowered lowered;
    slbi_lower(&lowered, &tracker->setting, &kind->state);
    kind->is_copied = lowered.copied != 0;
    kind->obstacle = slbi_uses_dual_source(slbi_formula_in_effect(kind->state.internal.formulas[0]))
                         ? SLBI_OBSTACLE_ONE_SOURCE
                         : slbi_image_program_for(&kind->program, &studio->programs, tracker,
                                                  &kind->state, kind->steps, studio->unit);
}

static bool make_room(slbi_kinds *kinds)
{
    if (kinds->count < kinds->capacity)
        return true;
    const uint32_t capacity = 2 * kinds->capacity + 8;
    slbi_kind *all = realloc(kinds->all, capacity * sizeof *all);
    if (!all)
        return false;
    kinds->all = all;
    kinds->capacity = capacity;
    return true;
}

/* Returns false if there is no memory. */
static bool find_or_add(uint32_t *out, slb_tracker *tracker, const slb_image *image)
{
    slbi_kinds *kinds = &tracker->drawer->images.studio->kinds;
    const slbi_kind wanted = describe(image);
    for (*out = 0; *out < kinds->count; ++*out) {
        const slbi_kind *kind = &kinds->all[*out];
        if (kind->steps == wanted.steps && kind->stays_straight == wanted.stays_straight &&
            slb_state_equal(&kind->state, &wanted.state))
            return true;
    }
    if (!make_room(kinds))
        return false;
    kinds->all[kinds->count++] = wanted;
    equip(&kinds->all[*out], tracker);
    return true;
}

slbi_obstacle slbi_kind_of(uint32_t *out, slb_tracker *tracker, const slb_image *image)
{
    slbi_kinds *kinds = &tracker->drawer->images.studio->kinds;
    if (!image->state && !is_mode(image->op))
        return SLBI_OBSTACLE_NO_MODE;
    const uint32_t op = image->state ? 0 : (uint32_t)image->op;
    const uint32_t settings = (uint32_t)(image->straight_alpha | image->opaque_destination << 1 |
                                         image->gamma_space << 2 | image->swap_red_and_blue << 3 |
                                         image->ignore_alpha << 4);
    const uint32_t mode = (op + 1) << 5 | settings;
    const size_t slot = (op + 5 * settings + (uintptr_t)image->state / sizeof(slb_state)) %
                        SLBI_COUNT(kinds->recent);
    if (kinds->recent[slot].mode != mode || kinds->recent[slot].state != image->state) {
        if (!find_or_add(out, tracker, image))
            return SLBI_OBSTACLE_NO_HEAP;
        kinds->recent[slot].state = image->state;
        kinds->recent[slot].mode = mode;
        kinds->recent[slot].kind = *out;
    }
    *out = kinds->recent[slot].kind;
    return kinds->all[*out].obstacle;
}
