#include "tools/verify/exercises.h"

#include <stdlib.h>

#include "tools/io/memory.h"
#include "tools/verify/operations.h"

enum {
    FACTOR_COUNT = SLB_FACTOR_ONE_MINUS_CONSTANT_ALPHA + 1
};

static slb_state state_of(slb_factor source, slb_factor destination, slb_op op)
{
    slb_state state = {0};
    slb_state_set_blend(&state, SLB_ALL_TARGETS,
                        &(slb_blend){source, destination, source, destination, op, op});
    return state;
}

/* Even without --full, every factor is drawn on each side, for colour and for alpha. */
void exercise_factors(runner *run)
{
    for (slb_factor source = 0; (int)source < FACTOR_COUNT; source++) {
        for (slb_factor destination = 0; (int)destination < FACTOR_COUNT; destination++) {
            slb_state state = state_of(source, destination, SLB_OP_ADD);
            slb_state_set_constant(&state, (slb_color){0.8F, 0.2F, 0.6F, 0.4F});
            if (run->work->full || destination == (source + 4) % FACTOR_COUNT)
                runner_draw(run, &state);
        }
    }
    slb_state separate = {0};
    slb_state_parse(&separate, "Blend SrcAlpha OneMinusSrcAlpha, Zero One", NULL);
    runner_draw(run, &separate);
}

static void draw_operation(runner *run, slb_op op)
{
    slb_state state = state_of(SLB_FACTOR_SRC_ALPHA, SLB_FACTOR_ONE, op);
    if (runner_draw(run, &state) && run->work->full) {
        runner_record(run, &state, 0);
        slb_state_set_color_mask(&state, SLB_ALL_TARGETS, SLB_MASK_R | SLB_MASK_A);
        runner_draw(run, &state);
    }
}

/*
 * Without --full, emulated logical operations are only sampled. They differ only in weights, and
 * exercise_one_program draws them all.
 */
void exercise_operations(runner *run)
{
    const bool samples_logic = !run->work->full && run->route != SLB_ROUTE_LOGIC_OP;
    for (slb_op op = 0; !is_beyond_shaderlab(op); op++)
        if (!samples_logic || !is_logical_op(op) || op % 4 == SLB_OP_LOGICAL_XOR % 4)
            draw_operation(run, op);
    slb_state separate = {0};
    slb_state_parse(&separate, "Blend SrcAlpha One BlendOp RevSub, Max", NULL);
    runner_draw(run, &separate);
}

void exercise_further_modes(runner *run)
{
    for (slb_op op = SLB_OP_LINEAR_DODGE; slb_op_name(op); op++)
        draw_operation(run, op);
}

void exercise_masks(runner *run)
{
    slb_state state = state_of(SLB_FACTOR_ONE, SLB_FACTOR_ONE, SLB_OP_ADD);
    for (unsigned mask = 0; mask <= SLB_MASK_RGBA; mask += run->work->full ? 1 : 3) {
        slb_state_set_color_mask(&state, SLB_ALL_TARGETS, mask);
        runner_draw(run, &state);
    }
}

/* A device may have masks for each target, but not factors. */
void exercise_targets(runner *run)
{
    for (unsigned round = 0; round < (run->work->full ? 16 : 4); round++) {
        slb_state state = {0};
        for (unsigned target = 0; target < run->paper.target_count; target++) {
            const unsigned turn = round % 2 ? target + round : round;
            const slb_blend blend = {
                (slb_factor)(1 + turn % 8), (slb_factor)(turn * 3 % 8), SLB_FACTOR_ONE,
                (slb_factor)(turn % 7 + 1), (slb_op)(turn % 3),         SLB_OP_ADD};
            slb_state_set_blend(&state, (int)target, (target + round) % 4 == 1 ? NULL : &blend);
            slb_state_set_color_mask(&state, (int)target,
                                     SLB_MASK_RGBA - (target * 5 + round) % 15);
        }
        runner_draw(run, &state);
    }
}

/*
 * Each state is drawn over what the earlier ones left. The buffers therefore come to differ, which
 * exposes a shader that reads the wrong buffer.
 */
void exercise_several_buffers(runner *run)
{
    static const char *const layers[] = {
        "Blend 0 One One BlendOp 0 Overlay Blend 2 One OneMinusSrcAlpha",
        ("Blend 0 One One BlendOp 0 Multiply Blend 1 One One BlendOp 1 Difference "
         "Blend 2 One One BlendOp 2 HardLight"),
        ("Blend 0 SrcAlpha One Blend 1 One One BlendOp 1 LogicalXor Blend 2 DstColor Zero "
         "ColorMask RG 2"),
    };
    slb_state state = {0};
    canvas_reset(&run->paper, run->tracker);
    for (size_t i = 0; i < COUNT(layers); i++) {
        slb_state_parse(&state, layers[i], NULL);
        if (runner_claims(run, &state))
            runner_record(run, &state, 0);
    }
    /* Each operation is drawn in buffers 0 and 2, on either side of one that does not blend. */
    for (slb_op op = 0; slb_op_name(op); op++) {
        state = state_of(SLB_FACTOR_SRC_ALPHA, SLB_FACTOR_ONE, op);
        slb_state_set_blend(&state, 1, NULL);
        if (run->work->full || (op == SLB_OP_SCREEN && run->route == SLB_ROUTE_FACTORS))
            runner_draw(run, &state);
    }
}

void exercise_coverage(runner *run)
{
    slb_state state = {0};
    slb_state_set_alpha_to_mask(&state, true);
    runner_draw(run, &state);
    runner_draw(run, &(slb_state){0});
}

/* One program stays bound, since changing it hides a stale equation on some drivers. */
void exercise_switches(runner *run)
{
    static const char *const ordinary[] = {"Blend Off", "Blend One One BlendOp Add, RevSub",
                                           "Blend SrcAlpha OneMinusSrcAlpha", "Blend 1 One One"};
    for (slb_op op = SLB_OP_MULTIPLY; slb_op_name(op); op += run->work->full ? 1 : 7) {
        const slb_state advanced = state_of(SLB_FACTOR_ONE, SLB_FACTOR_ONE, op);
        diagnostic ignored;
        run->route = slb_tracker_plan(run->tracker, &advanced).route;
        for (size_t i = 0;
             i < COUNT(ordinary) && run->route != SLB_ROUTE_BLEND && runner_draw(run, &advanced);
             i++) {
            slb_state state = {0};
            slb_state_parse(&state, ordinary[i], NULL);
            canvas_reset(&run->paper, run->tracker);
            runner_record(run, &state,
                          canvas_program(&run->paper, run->tracker, &advanced, &ignored));
        }
    }
}

static slb_state sprite_state(slb_op op, bool is_straight)
{
    slb_state state = state_of(SLB_FACTOR_SRC_ALPHA, SLB_FACTOR_ONE_MINUS_SRC_ALPHA, op);
    slb_state_set_straight_alpha(&state, is_straight);
    return state;
}

/* A GPU with only 16-bit floats is a small one, so each of its programs gets a dozen operations. */
static GLuint *shared_slot(runner *run, slb_op op)
{
    return &run->shared[run->work->has_16_bits ? op % COUNT(run->shared) : 0];
}

/*
 * Returns the slot's program, and builds it if need be. The program serves Add and those of the
 * route's operations that map to the slot, with both kinds of alpha.
 */
static GLuint shared_program(runner *run, GLuint *slot, diagnostic *error)
{
    if (*slot)
        return *slot;
    slb_state *states = NULL;
    size_t count = 0;
    for (slb_op op = 0; slb_op_name(op); op++) {
        for (int straight = 0; straight <= is_advanced_op(op); straight++) {
            const slb_state state = sprite_state(op, straight);
            if (op != SLB_OP_ADD && (shared_slot(run, op) != slot || !runner_claims(run, &state)))
                continue;
            states = grow(states, count, sizeof state);
            states[count++] = state;
        }
    }
    const program_desc desc = {run->paper.desc.glsl_version, 1, run->paper.desc.style};
    *slot = program_build(&desc, run->tracker, states, count, error);
    free(states);
    return *slot;
}

/* slblend reports a program that is too long for the GPU as SLB_LOST_PROGRAM. */
static bool is_too_long(runner *run, GLuint program)
{
    slb_apply(run->tracker, &(slb_state){0});
    glUseProgram(program);
    return slb_prepare_draw(run->tracker, program, NULL) & SLB_LOST_PROGRAM;
}

/* Compiling is what takes the time, so a state has a program of its own only where it must. */
static void draw_sprite(runner *run, slb_op op, bool is_straight)
{
    const slb_state state = sprite_state(op, is_straight);
    if (!runner_claims(run, &state))
        return;
    const GLuint shared = *shared_slot(run, op);
    const GLuint program = shared && !is_too_long(run, shared) ? shared : 0;
    canvas_reset(&run->paper, run->tracker);
    runner_record(run, &state, program);
}

void exercise_one_program(runner *run)
{
    const slb_state ordinary = sprite_state(SLB_OP_ADD, false);
    for (slb_op op = 0; slb_op_name(op); op++) {
        const slb_state state = sprite_state(op, false);
        if (!runner_claims(run, &state))
            continue;
        diagnostic error;
        const GLuint program = shared_program(run, shared_slot(run, op), &error);
        if (!program) {
            runner_record_problem(run, &state, error.message);
            return;
        }
        canvas_reset(&run->paper, run->tracker);
        runner_record(run, &state, program);
        /* A stale uniform would show in the next ordinary draw. */
        if (run->work->full || op % 7 == 0) {
            canvas_reset(&run->paper, run->tracker);
            runner_record(run, &ordinary, program);
        }
    }
}

void exercise_straight_alpha(runner *run)
{
    canvas_set_source(&run->paper, (canvas_source){.is_straight = true, .fade = 1});
    for (slb_op op = SLB_OP_MULTIPLY; slb_op_name(op); op++)
        draw_sprite(run, op, true);
}

/* In 16 bits, the reciprocal of an alpha below 1/65504 is infinite. */
void exercise_faint_sources(runner *run)
{
    static const float fades[] = {1.0F / 256, 1.0F / 4096, 1.0F / 131072};
    for (size_t i = 0; i < COUNT(fades); i++) {
        canvas_set_source(&run->paper, (canvas_source){.fade = fades[i]});
        for (slb_op op = SLB_OP_MULTIPLY; slb_op_name(op); op++)
            draw_sprite(run, op, false);
    }
}

/* Every route can draw one of these two states, and each shows any change in the destination. */
void exercise_far_pixels(runner *run)
{
    const slb_state advanced = sprite_state(SLB_OP_EXCLUSION, false);
    const slb_state logical = sprite_state(SLB_OP_LOGICAL_XOR, false);
    if (!runner_draw(run, &advanced) || run->work->full)
        runner_draw(run, &logical);
}
