/* How many queries a steady draw makes, where the tracker asks and where it trusts its caller. */
#include <stdio.h>
#include <stdlib.h>

#include "test/bench/bench.h"
#include "test/drivers/spy.h"
#include "tools/verify/canvas.h"
#include "tools/verify/program.h"
#include "tools/verify/route_feature.h"

enum {
    ITEM_COUNT = 100,
    ITEMS_IN_A_ROW = 10,
    ITEM_SIDE = 8
};

static void draw_nothing(void *user, const uint32_t *indices, size_t count)
{
}

/* A batch of one is drawn singly. The first pass makes the textures, and the second is counted. */
static unsigned count_queries(slb_tracker *tracker, const slb_state *state, GLuint program,
                              size_t count)
{
    slb_item items[ITEM_COUNT];
    /* Each overlaps its neighbours, so that a batch has several rounds. */
    for (int i = 0; i < ITEM_COUNT; i++)
        items[i] = (slb_item){
            state, program, {i % ITEMS_IN_A_ROW * 6, i / ITEMS_IN_A_ROW * 6, ITEM_SIDE, ITEM_SIDE}};
    glUseProgram(program);
    for (int pass = 0; pass < 2; pass++) {
        spy.queries = 0;
        slb_apply(tracker, state);
        if (count == 1)
            slb_prepare_draw(tracker, program, &items->bounds);
        else
            slb_draw_batch(tracker, items, count, draw_nothing, NULL);
    }
    return spy.queries;
}

/* Prints the counts of one route, and returns their sum. */
static unsigned print_route(slb_route route, bool trusts_caller)
{
    slb_state states[2] = {0};
    slb_state_parse(&states[1], "Blend One One BlendOp Overlay", NULL);
    slb_tracker *tracker =
        slb_tracker_create(&(slb_tracker_desc){.get_proc = spy_get_proc,
                                               .on_unsupported = SLB_UNSUPPORTED_EMULATE,
                                               .disable = ~route_feature_bit(route),
                                               .trusts_caller = trusts_caller},
                           NULL);
    unsigned sum = 0;
    if (slb_tracker_plan(tracker, &states[1]).route == route) {
        diagnostic error;
        char *plain = program_fragment_source(program_newest_glsl(), 1);
        slb_sources *wrapped =
            slb_wrap_program(tracker, &(slb_sources){.fragment = plain}, states, 2, NULL);
        const GLuint programs[] = {program_link(program_newest_glsl(), plain, &error),
                                   program_link(program_newest_glsl(), wrapped->fragment, &error)};
        slb_tracker_read_framebuffer(tracker);
        slb_tracker_read_program(tracker, programs[0]);
        slb_tracker_read_program(tracker, programs[1]);
        const unsigned counts[] = {count_queries(tracker, &states[0], programs[0], 1),
                                   count_queries(tracker, &states[0], programs[1], 1),
                                   count_queries(tracker, &states[1], programs[1], 1),
                                   count_queries(tracker, &states[1], programs[1], ITEM_COUNT)};
        printf("  %-18s %-8s %10u %12u %8u %13u\n", slb_route_name(route),
               trusts_caller ? "trusting" : "asking", counts[0], counts[1], counts[2], counts[3]);
        sum = counts[0] + counts[1] + counts[2] + counts[3];
        free(wrapped);
        free(plain);
    }
    slb_tracker_destroy(tracker);
    return sum;
}

void bench_queries(void)
{
    canvas target;
    unsigned trusted = 0;
    if (!canvas_open(&target, &(canvas_desc){0}))
        return;
    printf("\nQueries in a steady draw with bounds\n  %-27s %10s %12s %8s %13s\n", "", "Off, plain",
           "Off, wrapped", "Overlay", "batch of 100");
    for (slb_route route = SLB_ROUTE_ADVANCED_KHR; slb_route_name(route); route++) {
        print_route(route, false);
        trusted += print_route(route, true);
    }
    printf("  => a trusting tracker: %u queries, target 0: %s\n", trusted,
           trusted ? "MISSED" : "met");
    canvas_close(&target);
}
