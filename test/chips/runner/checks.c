#include "test/chips/runner/checks.h"

#include <GLES2/gl2.h>
#include <stdlib.h>
#include <string.h>

#include "test/chips/runner/facts.h"
#include "test/chips/runner/report.h"
#include "test/chips/runner/several.h"
#include "test/chips/runner/sprite.h"
#include "test/support/random.h"
#include "tools/io/memory.h"

/* Returns 0 on failure. */
static unsigned build_program(const stage *on, const slb_state *states, size_t count,
                              slb_error *error)
{
    shaders sources;
    if (!sprite_wrap(on->tracker, states, count, &sources, error))
        return 0;
    const unsigned program = program_link(&sources, error);
    shaders_release(&sources);
    return program;
}

/* This also shows that Mesa did not fall back to a software renderer. */
static void the_profile_is_what_the_driver_says(const stage *on)
{
    const slb_facts *facts = on->facts;
    const char *stale = facts_find_stale(stand_in_chip_name(), facts);
    char *failure =
        stale ? format_text("the profile differs in `%s`; run `make chip-facts`", stale) : NULL;
    report("facts", failure, "%s | %s | %s", facts->vendor, facts->renderer, facts->version);
    free(failure);
}

static void draw_operation(const stage *on, slb_op op)
{
    const slb_state state = sprite_state(op);
    slb_error error;
    watch_begin();
    const unsigned program = build_program(on, &state, 1, &error);
    const slb_result result =
        program ? sprite_draw(on->tracker, &state, program, sprite_bounds) : 0;
    const observation seen = watch_end();
    program_delete(program);
    /* After a complaint, any count is that of the driver's dummy shader. */
    char *count =
        seen.instructions && !*seen.complaint ? format_text("%u", seen.instructions) : NULL;
    report(slb_op_name(op), program ? find_fault(&seen, result) : error.message,
           "%-12s result 0x%04X %4s instructions",
           slb_route_name(slb_tracker_plan(on->tracker, &state).route), result,
           count ? count : "-");
    free(count);
}

static void every_operation_draws(const stage *on)
{
    for (slb_op op = 0; slb_op_name(op); op++)
        draw_operation(on, op);
}

/* Where the GPU has no room for the program, every draw with it must say so. */
static void draw_through_one_program(const stage *on, slb_op first, slb_op last)
{
    slb_state states[64] = {sprite_state(SLB_OP_ADD)};
    size_t count = 1;
    for (slb_op op = first; op <= last; op++)
        states[count++] = sprite_state(op);
    slb_error error;
    watch_begin();
    const unsigned program = build_program(on, states, count, &error);
    slb_result in_all = ~0U;
    slb_result in_any = 0;
    for (size_t i = 0; program && i < count; i++) {
        const slb_result result = sprite_draw(on->tracker, &states[i], program, sprite_bounds);
        in_all &= result;
        in_any |= result;
    }
    const observation seen = watch_end();
    program_delete(program);
    const char *failure = program ? find_fault(&seen, in_all) : error.message;
    if (!failure && !*seen.complaint && in_any & SLB_LOST_PROGRAM)
        failure = "a program that fits is reported as lost";
    report("program", failure, "Add and %s to %s: result 0x%04X, %u instructions",
           slb_op_name(first), slb_op_name(last), in_any, *seen.complaint ? 0 : seen.instructions);
}

static void every_operation_draws_through_one_program(const stage *on)
{
    slb_op last = 0;
    while (slb_op_name(last + 1))
        last++;
    draw_through_one_program(on, SLB_OP_MULTIPLY, SLB_OP_LIGHTEN);
    draw_through_one_program(on, SLB_OP_MULTIPLY, SLB_OP_HSL_LUMINOSITY);
    draw_through_one_program(on, SLB_OP_SUB, last);
}

static void draw_items(void *user, const uint32_t *indices, size_t count)
{
    const slb_item *items = user;
    for (size_t i = 0; i < count; i++)
        sprite_draw_quad(items[indices[i]].program, items[indices[i]].bounds);
}

static void a_batch_takes_few_jobs(const stage *on)
{
    enum {
        SPRITES = 2000,
        SIDE = 32
    };
    static slb_item items[SPRITES];
    const slb_state state = sprite_state(SLB_OP_OVERLAY);
    const slb_counters *counters = slb_tracker_get_counters(on->tracker);
    slb_error error;
    const unsigned program = build_program(on, &state, 1, &error);
    if (!program) {
        report("batch", error.message, "no program");
        return;
    }
    uint64_t seed = 1;
    for (size_t i = 0; i < SPRITES; i++)
        items[i] = (slb_item){&state,
                              program,
                              {(int)random_below(&seed, STAGE_WIDTH - SIDE),
                               (int)random_below(&seed, STAGE_HEIGHT - SIDE), SIDE, SIDE}};
    const uint64_t before = counters->copies;
    watch_begin();
    const slb_result result = slb_draw_batch(on->tracker, items, SPRITES, draw_items, items);
    const observation seen = watch_end();
    const unsigned copies = (unsigned)(counters->copies - before);
    const char *failure = find_fault(&seen, result);
    if (!failure &&
        (result & SLB_LOST_ANY || seen.counts.waits > 0 || seen.counts.jobs > SPRITES / 5))
        failure = "a loss, a wait, or more than one job for five sprites";
    report("batch", failure, "%d sprites: %u copies, %u jobs", SPRITES, copies, seen.counts.jobs);
    program_delete(program);
}

/* A wait means that the driver copies on the CPU. Reading a pixel back shows that waits are seen.
 */
static void overlapping_sprites_do_not_stall(const stage *on)
{
    enum {
        SPRITES = 10
    };
    const slb_state state = sprite_state(SLB_OP_MULTIPLY);
    slb_error error;
    const unsigned program = build_program(on, &state, 1, &error);
    if (!program) {
        report("stalls", error.message, "no program");
        return;
    }
    slb_result result = 0;
    watch_begin();
    for (int i = 0; i < SPRITES; i++)
        result |= sprite_draw(on->tracker, &state, program, sprite_bounds);
    const observation drawn = watch_end();
    const char *failure = find_fault(&drawn, result);
    if (!failure && drawn.counts.waits > 0)
        failure = "the CPU waits for the GPU";
    report("stalls", failure, "%d sprites: %u jobs, %u waits", SPRITES, drawn.counts.jobs,
           drawn.counts.waits);

    uint8_t pixel[4];
    watch_begin();
    result = sprite_draw(on->tracker, &state, program, sprite_bounds);
    glReadPixels(sprite_bounds.x, sprite_bounds.y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    const observation read = watch_end();
    report("stalls", read.counts.waits ? find_fault(&read, result) : "the stand-in missed the wait",
           "a read-back: %u jobs, %u waits", read.counts.jobs, read.counts.waits);
    program_delete(program);
}

static const struct check {
    const char *name;
    void (*run)(const stage *on);
} checks[] = {
    {.name = "facts", .run = the_profile_is_what_the_driver_says},
    {.name = "operations", .run = every_operation_draws},
    {.name = "program", .run = every_operation_draws_through_one_program},
    {.name = "batch", .run = a_batch_takes_few_jobs},
    {.name = "stalls", .run = overlapping_sprites_do_not_stall},
    {.name = "several", .run = several_buffers_draw},
};

bool checks_run(const stage *on, const char *name)
{
    bool found = false;
    for (const struct check *check = checks; check < checks + COUNT(checks); check++)
        if (!name || strcmp(name, check->name) == 0) {
            check->run(on);
            found = true;
        }
    return found;
}
