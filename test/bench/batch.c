/* A frame of sprites by copy beside one native draw, and the ordering by itself. */
#include <stdio.h>
#include <stdlib.h>

#include "test/bench/bench.h"
#include "test/support/crowds.h"
#include "tools/verify/canvas.h"

enum {
    WIDTH = 1280,
    HEIGHT = 720,
    SIDE = 32,
    SPRITES = 2000,
    MANY = 10 * SPRITES
};

/* These follow the crowds, which are layouts too. */
typedef enum layout {
    SCATTERED = CROWD_COUNT,
    PILED,   /* all overlap */
    COVERED, /* one in a hundred covers the screen */
    MIXED    /* sparks, and then as many large ones */
} layout;

typedef struct frame {
    slb_tracker *tracker;
    slb_item *items;
    size_t count;
    slb_draw_items *draw;
    bool is_one_by_one;
    slb_state state;
} frame;

static slb_rect place(layout kind, size_t index, size_t count, uint64_t *seed)
{
    if (kind < SCATTERED)
        return place_in_crowd((crowd)kind, index, count, seed);
    const int mixed_side = index < count / 2 ? 2 : 300;
    const int side = kind == MIXED ? mixed_side : SIDE;
    const slb_rect sprite = {(int)random_below(seed, kind == PILED ? SIDE : WIDTH - side),
                             (int)random_below(seed, kind == PILED ? SIDE : HEIGHT - side), side,
                             side};
    return kind == COVERED && index % 100 == 0 ? (slb_rect){0, 0, WIDTH, HEIGHT} : sprite;
}

static void lay_out(frame *out, size_t count, layout kind, unsigned program)
{
    uint64_t seed = 1;
    out->count = count;
    out->items = allocate(count * sizeof *out->items);
    slb_state_parse(&out->state, "Blend One One BlendOp Overlay", NULL);
    for (size_t i = 0; i < count; i++)
        out->items[i] = (slb_item){&out->state, program, place(kind, i, count, &seed)};
}

static void draw_nothing(void *user, const uint32_t *indices, size_t count)
{
}

static void draw_quads(void *user, const uint32_t *indices, size_t count)
{
    static const int corners[6][2] = {{0, 0}, {1, 0}, {0, 1}, {0, 1}, {1, 0}, {1, 1}};
    static GLfloat vertices[SPRITES * 6][2];
    const frame *scene = user;
    for (size_t i = 0; i < 6 * count; i++) {
        const slb_rect bounds = scene->items[indices[i / 6]].bounds;
        vertices[i][0] = (float)(bounds.x + corners[i % 6][0] * SIDE) * 2 / WIDTH - 1;
        vertices[i][1] = (float)(bounds.y + corners[i % 6][1] * SIDE) * 2 / HEIGHT - 1;
    }
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(6 * count * sizeof *vertices), vertices,
                 GL_STREAM_DRAW);
    glDrawArrays(GL_TRIANGLES, 0, 6 * (GLsizei)count);
}

static void run_frame(void *user)
{
    frame *scene = user;
    slb_invalidate(scene->tracker);
    if (!scene->is_one_by_one)
        slb_draw_batch(scene->tracker, scene->items, scene->count, scene->draw, scene);
    for (uint32_t i = 0; scene->is_one_by_one && i < scene->count; i++) {
        slb_apply(scene->tracker, &scene->state);
        glUseProgram(scene->items[i].program);
        slb_prepare_draw(scene->tracker, scene->items[i].program, &scene->items[i].bounds);
        scene->draw(scene, &i, 1);
    }
    if (scene->draw != draw_nothing)
        glFinish();
}

static void release(frame *scenes, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        slb_tracker_destroy(scenes[i].tracker);
        free(scenes[i].items);
    }
}

/* An offline tracker does all of a batch's own work, and none of the driver's. */
static void race_ordering(const char *name, layout kind)
{
    const slb_tracker_desc desc = {.offline = &(slb_facts){.version = "OpenGL ES 3.0"},
                                   .on_unsupported = SLB_UNSUPPORTED_EMULATE};
    frame scenes[2];
    contender contenders[2];
    for (int i = 0; i < 2; i++) {
        scenes[i] = (frame){slb_tracker_create(&desc, NULL), .draw = draw_nothing};
        lay_out(&scenes[i], i ? MANY : SPRITES, kind, 1);
        contenders[i] = (contender){name, run_frame, &scenes[i]};
    }
    race(contenders, 2, 41);
    printf("  %-22s %7.3f ms for %d, %7.3f ms for %d: %.1fx\n", name, contenders[0].seconds * 1e3,
           SPRITES, contenders[1].seconds * 1e3, MANY,
           contenders[1].seconds / contenders[0].seconds);
    if (kind == SCATTERED)
        print_verdict("ordering over half a millisecond", contenders[0].seconds / 0.5e-3, 1);
    release(scenes, 2);
}

static void race_frames(canvas *target)
{
    static const char *const names[] = {"native, one draw", "copy, batched", "copy, one by one"};
    frame scenes[3];
    contender contenders[3];
    diagnostic error;
    for (int i = 0; i < 3; i++) {
        const slb_tracker_desc desc = {.on_unsupported = SLB_UNSUPPORTED_EMULATE,
                                       .disable = i ? ~SLB_FEATURE_BIT(SLB_FEATURE_COPY) : 0};
        scenes[i] =
            (frame){slb_tracker_create(&desc, NULL), .draw = draw_quads, .is_one_by_one = i == 2};
        slb_tracker_read_framebuffer(scenes[i].tracker);
        slb_state_parse(&scenes[i].state, "Blend One One BlendOp Overlay", NULL);
        lay_out(&scenes[i], SPRITES, SCATTERED,
                canvas_program(target, scenes[i].tracker, &scenes[i].state, &error));
        contenders[i] = (contender){names[i], run_frame, &scenes[i]};
    }
    const slb_plan first = slb_tracker_plan(scenes[0].tracker, &scenes[0].state);
    const int turns = 15;
    race(contenders, 3, turns);
    printf("%d Overlay sprites of %dx%d on %dx%d\n", SPRITES, SIDE, SIDE, WIDTH, HEIGHT);
    for (int i = 0; i < 3; i++)
        printf("  %-20s %7.2f ms %5u copies\n", i ? names[i] : slb_route_name(first.route),
               contenders[i].seconds * 1e3,
               (unsigned)(slb_tracker_get_counters(scenes[i].tracker)->copies / (turns + 1)));
    if (!first.emulated && first.may_overlap)
        print_verdict("a batch by copy over one native draw",
                      contenders[1].seconds / contenders[0].seconds, 2);
    release(scenes, 3);
}

void bench_batch(void)
{
    canvas target;
    if (canvas_open(&target, &(canvas_desc){.side = WIDTH})) {
        glViewport(0, 0, WIDTH, HEIGHT);
        glBindTexture(GL_TEXTURE_2D, target.source);
        race_frames(&target);
        canvas_close(&target);
    }
    puts("A batch's own work");
    race_ordering("scattered", SCATTERED);
    race_ordering("all overlapping", PILED);
    race_ordering("some cover the screen", COVERED);
    race_ordering("tiny and large", MIXED);
    race_ordering("two piles", (layout)TWO_PILES);
    race_ordering("a row of piles", (layout)ROW_OF_PILES);
    race_ordering("distant piles", (layout)DISTANT_PILES);
    race_ordering("crossing bars", (layout)CROSSING_BARS);
}
