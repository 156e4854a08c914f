/* Each route beside the native one, and a small copy in targets of two sizes. */
#include <stdio.h>
#include <string.h>

#include "test/bench/bench.h"
#include "tools/verify/canvas.h"
#include "tools/verify/route_feature.h"

typedef struct drawing {
    const canvas *target;
    slb_tracker *tracker;
    slb_state state;
    GLuint program;
    int side, draws; /* of the sprite */
    bool waits;      /* for each draw, as a copy has to */
} drawing;

static bool prepare(drawing *out, canvas *target, slb_route route, const char *commands)
{
    const slb_tracker_desc desc = {
        .on_unsupported = SLB_UNSUPPORTED_EMULATE,
        .disable = ~(route_feature_bit(route) | SLB_FEATURE_BIT(SLB_FEATURE_COHERENT_KHR))};
    diagnostic error;
    *out =
        (drawing){target, slb_tracker_create(&desc, NULL), .side = target->desc.side, .draws = 8};
    slb_state_parse(&out->state, commands, NULL);
    if (slb_tracker_plan(out->tracker, &out->state).route == route)
        out->program = canvas_program(target, out->tracker, &out->state, &error);
    if (!out->program)
        slb_tracker_destroy(out->tracker);
    return out->program != 0;
}

static void draw(void *user)
{
    const drawing *what = user;
    const int room = what->target->desc.side - what->side + 1;
    glBindFramebuffer(GL_FRAMEBUFFER, what->target->framebuffer);
    glBindTexture(GL_TEXTURE_2D, what->target->source);
    glUseProgram(what->program);
    slb_invalidate(what->tracker);
    for (int i = 0; i < what->draws; i++) {
        const slb_rect bounds = {i * 64 % room, i * 192 % room, what->side, what->side};
        glViewport(bounds.x, bounds.y, bounds.width, bounds.height);
        slb_apply(what->tracker, &what->state);
        slb_prepare_draw(what->tracker, what->program, &bounds);
        glDrawArrays(GL_TRIANGLES, 0, 3);
        if (what->waits)
            glFinish();
    }
    glFinish();
}

static void race_routes(canvas *target, const char *commands)
{
    drawing drawings[SLB_ROUTE_COPY + 1];
    contender contenders[COUNT(drawings)];
    size_t count = 0;
    for (slb_route route = SLB_ROUTE_ADVANCED_KHR; route <= SLB_ROUTE_COPY; route++) {
        if (prepare(&drawings[count], target, route, commands)) {
            contenders[count] = (contender){slb_route_name(route), draw, &drawings[count]};
            count++;
        }
    }
    race(contenders, count, 31);
    printf("%s, a 512x512 draw\n", commands);
    for (size_t i = 0; i < count; i++) {
        printf("  %-20s %7.3f ms %6.2fx\n", contenders[i].name,
               contenders[i].seconds / drawings[i].draws * 1e3,
               contenders[i].seconds / contenders[0].seconds);
        slb_tracker_destroy(drawings[i].tracker);
    }
    for (size_t i = 1; i < count; i++)
        if (strcmp(contenders[i].name, "fetch-ext") == 0 && strstr(contenders[0].name, "advanced"))
            print_verdict("fetch over native", contenders[i].seconds / contenders[0].seconds, 1.1);
}

/* A plain draw that is waited for shows how much of the growth is the driver's own. */
static void race_sprites(canvas targets[2])
{
    static const char *const names[] = {"copy, 512x512", "copy, 4096x4096", "no copy, 512x512",
                                        "no copy, 4096x4096"};
    drawing drawings[4];
    contender contenders[4];
    for (size_t i = 0; i < 4; i++) {
        if (!prepare(&drawings[i], &targets[i % 2], i < 2 ? SLB_ROUTE_COPY : SLB_ROUTE_BLEND,
                     i < 2 ? "Blend One One BlendOp Overlay" : "Blend One One"))
            return;
        drawings[i].side = 64;
        drawings[i].draws = 64;
        drawings[i].waits = i >= 2;
        contenders[i] = (contender){names[i], draw, &drawings[i]};
    }
    race(contenders, 4, 31);
    puts("A 64x64 sprite");
    for (size_t i = 0; i < 4; i++) {
        printf("  %-20s %7.1f us\n", names[i], contenders[i].seconds / drawings[i].draws * 1e6);
        slb_tracker_destroy(drawings[i].tracker);
    }
    print_verdict("a copy in the large target over the small",
                  contenders[1].seconds / contenders[0].seconds, 1.2);
}

void bench_routes(void)
{
    canvas targets[2];
    if (!canvas_open(&targets[0], &(canvas_desc){.side = 512}) ||
        !canvas_open(&targets[1], &(canvas_desc){.side = 4096}))
        return;
    /* Both draw the small source, so that only the target differs. */
    const GLuint large_source = targets[1].source;
    targets[1].source = targets[0].source;
    race_routes(&targets[0], "Blend One One BlendOp Overlay");
    race_routes(&targets[0], "Blend One One BlendOp Screen");
    race_sprites(targets);
    targets[1].source = large_source;
    canvas_close(&targets[0]);
    canvas_close(&targets[1]);
}
