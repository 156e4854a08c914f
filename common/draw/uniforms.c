#include "common/draw/uniforms.h"

#include "common/draw/drawer.h"
#include "common/lowering/serve.h"

/*
 * Colours on a float target are clamped to this range, so that formulas can square them without
 * overflow.
 */
static const float WIDEST = 1e18F, WIDEST_IN_16_BITS = 64;
/* Steps so fine that rounding to them changes nothing. */
static const float NO_STEPS = 16777216;

typedef struct vector {
    float values[4];
} vector;

static void set_vectors(const slb_tracker *tracker, const slbi_program *program, unsigned name,
                        int location, unsigned count, const void *values)
{
    if (program->is_set_by_name)
        tracker->gl.ProgramUniform4fv(name, location, (int)count, values);
    else
        tracker->gl.Uniform4fv(location, (int)count, values);
}

/*
 * Mesa ignores a glUniform call that changes nothing. If another context set that value, this
 * context goes on drawing with its stale value. So each tracker adds a number of its own, which
 * makes the call a change.
 */
static float owner_of(const slb_tracker *tracker)
{
    return (float)((uintptr_t)tracker / sizeof *tracker % (1U << 24));
}

void slbi_feed_samplers(const slb_tracker *tracker, const slbi_program *program)
{
    for (unsigned target = 0; program->recipe.copied >> target != 0; target++) {
        const int unit = tracker->drawer->copies.units[target];
        if (!slbi_targets_have(program->recipe.copied, target))
            continue;
        if (program->is_set_by_name)
            tracker->gl.ProgramUniform1i(program->name, program->copies[target], unit);
        else
            tracker->gl.Uniform1i(program->copies[target], unit);
    }
}

void slbi_feed_nothing(const slb_tracker *tracker, const slbi_program *program)
{
    /* A program that slblend 1.1 wrapped keeps its mode in slb_draw, and not in the signature. */
    const int location =
        program->recipe.flags & SLBI_FIRST_REVISION ? program->draw : program->signature;
    set_vectors(tracker, program, program->name, location, 1,
                &(slbi_signature_values){.owner = owner_of(tracker)});
    slbi_feed_samplers(tracker, program);
}

static slbi_gamma gamma_of(const slbi_task *task)
{
    if (!task->is_in_gamma)
        return SLBI_GAMMA_OFF;
    return task->format.encoding == SLBI_SRGB ? SLBI_GAMMA_STORED : SLBI_GAMMA_ON;
}

static slbi_draw_values values_of(const slbi_copies *copies, const slbi_recipe *recipe,
                                  const slbi_lane *lane)
{
    const slbi_task *task = &lane->task;
    const slbi_encoding encoding = task->format.encoding;
    const float widest = recipe->flags & SLBI_HALF_FLOATS ? WIDEST_IN_16_BITS : WIDEST;
    const float highest = encoding == SLBI_FLOAT ? widest : 1;
    const bool has_steps = encoding == SLBI_UNORM || gamma_of(task) == SLBI_GAMMA_STORED;
    slbi_draw_values values = {
        .lowest = encoding == SLBI_FLOAT || encoding == SLBI_SNORM ? -highest : 0,
        .mode = (float)slbi_mode_of(recipe, lane),
        .is_straight = task->is_straight,
        .lacks_alpha = slbi_format_has_alpha(task->format) ? 0.0F : 1.0F,
        .headroom = highest - 1,
        .is_copied = lane->route == SLB_ROUTE_COPY ? 1.0F : 0.0F,
        .is_opaque = task->is_opaque && lane->route != SLB_ROUTE_FACTORS ? 1.0F : 0.0F,
        .gamma = (float)gamma_of(task),
    };
    for (unsigned channel = 0; channel < 4; channel++) {
        values.steps_minus_255[channel] =
            (has_steps ? (float)slbi_format_maximum(task->format, channel) : NO_STEPS) - 255;
        values.is_kept[channel] = task->kept_channels & SLB_MASK_R >> channel ? 1.0F : 0.0F;
    }
    if (copies->width > 0) {
        values.scale[0] = 1 / (float)copies->width;
        values.scale[1] = 1 / (float)copies->height;
        values.offset[0] = -(float)copies->area.x * values.scale[0];
        values.offset[1] = -(float)copies->area.y * values.scale[1];
    }
    return values;
}

/*
 * Sets the transform from normalised device coordinates to the copy's texture coordinates. `values`
 * holds the transform from window coordinates.
 */
static void feed_view(const slb_tracker *tracker, const slbi_program *program,
                      const slbi_draw_values *values, const slbi_surroundings *around)
{
    const slb_rect *viewport = &around->viewport;
    const float corner[] = {(float)viewport->x, (float)viewport->y};
    const float half[] = {(float)viewport->width / 2, (float)viewport->height / 2};
    float view[4];
    for (int axis = 0; axis < 2; axis++) {
        view[axis] = half[axis] * values->scale[axis];
        view[axis + 2] = (corner[axis] + half[axis]) * values->scale[axis] + values->offset[axis];
    }
    view[1] = around->flips_clip_space ? -view[1] : view[1];
    set_vectors(tracker, program, program->vertex_name, program->view, 1, view);
}

static void feed_constant(const slb_tracker *tracker, const slbi_program *program,
                          slb_color constant, const slbi_draw_values *values)
{
    const float highest = values->headroom + 1;
    float channels[4] = {constant.r, constant.g, constant.b, constant.a};
    for (int i = 0; i < 4 && !(program->recipe.flags & SLBI_SEVERAL); i++) {
        channels[i] = channels[i] < values->lowest ? values->lowest : channels[i];
        channels[i] = channels[i] > highest ? highest : channels[i];
    }
    set_vectors(tracker, program, program->name, program->constant, 1, channels);
}

void slbi_feed(const slb_tracker *tracker, const slbi_program *program, const slbi_lowered *lowered,
               const slbi_surroundings *around)
{
    const slbi_copies *copies = &tracker->drawer->copies;
    const slbi_recipe *recipe = &program->recipe;
    const unsigned vectors = slbi_recipe_vectors(recipe);
    const slbi_draw_values first = values_of(copies, recipe, &lowered->lanes[0]);
    const slbi_signature_values signature = {
        .headroom = first.headroom,
        .view_stride = (float)copies->area.height,
        .mode = recipe->flags & SLBI_SEVERAL ? 1 : first.mode,
        .owner = owner_of(tracker),
    };
    vector all[SLB_MAX_TARGETS * sizeof first / sizeof(vector)];
    unsigned count = 0;
    for (unsigned target = 0; recipe->shaded >> target != 0; target++) {
        if (!slbi_targets_have(recipe->shaded, target))
            continue;
        const slbi_draw_values values = values_of(copies, recipe, &lowered->lanes[target]);
        memcpy(&all[count], &values, vectors * sizeof *all);
        count += vectors;
    }
    set_vectors(tracker, program, program->name, program->signature, 1, &signature);
    set_vectors(tracker, program, program->name, program->draw, count, all);
    slbi_feed_samplers(tracker, program);
    if (slbi_recipe_uses(recipe, slbi_uses_constant))
        feed_constant(tracker, program, lowered->constant, &first);
    if (lowered->copied && recipe->flags & SLBI_BY_VARYING && program->view >= 0)
        feed_view(tracker, program, &first, around);
}
