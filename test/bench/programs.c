/* The 15 advanced operations through one program, beside a program for each. */
#include <stdio.h>
#include <stdlib.h>

#include "test/bench/bench.h"
#include "tools/verify/canvas.h"
#include "tools/verify/route_feature.h"

enum {
    MODES = SLB_OP_HSL_LUMINOSITY - SLB_OP_MULTIPLY + 1
};

typedef struct modes {
    const canvas *target;
    slb_tracker *tracker;
    slb_state states[MODES];
    GLuint programs[MODES];
} modes;

static GLuint link_for(const modes *set, const slb_state *states, size_t count)
{
    char *plain = program_fragment_source(set->target->desc.glsl_version, 1);
    slb_sources *wrapped =
        slb_wrap_program(set->tracker, &(slb_sources){.fragment = plain}, states, count, NULL);
    diagnostic error;
    const GLuint program = program_link(set->target->desc.glsl_version, wrapped->fragment, &error);
    free(plain);
    free(wrapped);
    return program;
}

static void draw_all(void *user)
{
    const modes *set = user;
    for (int i = 0; i < MODES; i++)
        canvas_draw(set->target, set->tracker, &set->states[i], set->programs[i]);
    glFinish();
}

static void race_route(const canvas *target, slb_route route)
{
    const slb_tracker_desc desc = {
        .on_unsupported = SLB_UNSUPPORTED_EMULATE,
        .disable = ~(route_feature_bit(route) | SLB_FEATURE_BIT(SLB_FEATURE_COHERENT_KHR))};
    modes each = {target, slb_tracker_create(&desc, NULL)};
    for (int i = 0; i < MODES; i++) {
        const slb_op op = (slb_op)(SLB_OP_MULTIPLY + i);
        slb_state_set_blend(&each.states[i], SLB_ALL_TARGETS,
                            &(slb_blend){.op_rgb = op, .op_alpha = op});
    }
    if (slb_tracker_plan(each.tracker, each.states).route == route) {
        modes one = each;
        for (int i = 0; i < MODES; i++) {
            each.programs[i] = link_for(&each, &each.states[i], 1);
            one.programs[i] = i == 0 ? link_for(&one, one.states, MODES) : one.programs[0];
        }
        contender contenders[] = {{"one each", draw_all, &each}, {"one for all", draw_all, &one}};
        race(contenders, 2, 15);
        printf("  %-20s %7.2f ms %7.2f ms %6.2fx\n", slb_route_name(route),
               contenders[0].seconds * 1e3, contenders[1].seconds * 1e3,
               contenders[1].seconds / contenders[0].seconds);
    }
    slb_tracker_destroy(each.tracker);
}

void bench_programs(void)
{
    canvas target;
    if (!canvas_open(&target, &(canvas_desc){.side = 256}))
        return;
    puts("15 operations over 256x256: by a program each, by one for all");
    race_route(&target, SLB_ROUTE_ADVANCED_KHR);
    race_route(&target, SLB_ROUTE_FETCH_EXT);
    race_route(&target, SLB_ROUTE_COPY);
    canvas_close(&target);
}
