/* A frame of images beside the batch that a caller would write for it, natively and by copy. */
#include <stdio.h>
#include <stdlib.h>

#include "test/bench/bench.h"
#include "test/support/random.h"
#include "tools/verify/canvas.h"

enum {
    WIDTH = 1280,
    HEIGHT = 720,
    SIDE = 32,
    IMAGES = 2000
};

/* The batch has what an image has by default: a place, a whole texture and an opacity. */
static const char vertex_shader[] =
    "in vec4 corner; in float opacity; out vec2 uv; out float fade;\n"
    "void main() { uv = corner.zw; fade = opacity; gl_Position = vec4(corner.xy, 0.0, 1.0); }";
static const char fragment_shader[] =
    "precision highp float; uniform highp sampler2D image; in vec2 uv; in float fade;\n"
    "out vec4 color; void main() { color = texture(image, uv) * fade; }";

typedef struct frame {
    slb_tracker *tracker;
    const slb_image *images;
    slb_state state;
    GLuint program;
    slb_result result;
} frame;

static void draw_quads(void *user, const uint32_t *indices, size_t count)
{
    static const float corners[6][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}};
    static GLfloat vertices[IMAGES * 6][5];
    const frame *scene = user;
    for (size_t i = 0; i < 6 * count; i++) {
        const slb_image *image = &scene->images[indices[i / 6]];
        vertices[i][2] = corners[i % 6][0];
        vertices[i][3] = corners[i % 6][1];
        vertices[i][0] = (image->place.x + vertices[i][2] * SIDE) * 2 / WIDTH - 1;
        vertices[i][1] = (image->place.y + vertices[i][3] * SIDE) * 2 / HEIGHT - 1;
        vertices[i][4] = 1 - image->transparency;
    }
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(6 * count * sizeof *vertices), vertices,
                 GL_STREAM_DRAW);
    glDrawArrays(GL_TRIANGLES, 0, 6 * (GLsizei)count);
}

static void run_batch(void *user)
{
    static slb_item items[IMAGES];
    frame *scene = user;
    for (size_t i = 0; i < IMAGES; i++) {
        const slb_box *place = &scene->images[i].place;
        items[i] =
            (slb_item){&scene->state, scene->program, {(int)place->x, (int)place->y, SIDE, SIDE}};
    }
    slb_invalidate(scene->tracker);
    scene->result |= slb_draw_batch(scene->tracker, items, IMAGES, draw_quads, scene);
    glFinish();
}

static void run_images(void *user)
{
    frame *scene = user;
    scene->result |= slb_draw_images(scene->tracker, scene->images, IMAGES);
    glFinish();
}

/* Returns 0 on failure. */
static GLuint make_program(const frame *scene)
{
    const char *suffix = epoxy_is_desktop_gl() ? "" : " es";
    char *vertex = format_text("#version %u%s\n%s", program_newest_glsl(), suffix, vertex_shader);
    char *fragment =
        format_text("#version %u%s\n%s", program_newest_glsl(), suffix, fragment_shader);
    diagnostic error;
    slb_sources *wrapped =
        slb_wrap_program(scene->tracker, &(slb_sources){vertex, fragment}, &scene->state, 1, NULL);
    const GLuint program =
        wrapped ? program_link_stages(wrapped->vertex, wrapped->fragment, &error) : 0;
    free(wrapped);
    free(vertex);
    free(fragment);
    return program;
}

static void race_images(const slb_image *images)
{
    frame scenes[4];
    contender contenders[4];
    slb_result result = 0;
    bool is_linked = true;
    for (int i = 0; i < 4; i++) {
        const slb_tracker_desc desc = {.on_unsupported = SLB_UNSUPPORTED_EMULATE,
                                       .disable = i / 2 ? ~SLB_FEATURE_BIT(SLB_FEATURE_COPY) : 0};
        scenes[i] = (frame){slb_tracker_create(&desc, NULL), images};
        slb_state_parse(&scenes[i].state, "Blend One One BlendOp Overlay", NULL);
        scenes[i].program = i % 2 ? 0 : make_program(&scenes[i]);
        is_linked &= i % 2 || scenes[i].program != 0;
        contenders[i] = (contender){i % 2 ? "slb_draw_images" : "a batch by hand",
                                    i % 2 ? run_images : run_batch, &scenes[i]};
    }
    const slb_plan plan = slb_tracker_plan(scenes[0].tracker, &scenes[0].state);
    race(contenders, is_linked ? 4 : 0, 15);
    printf("%d Overlay images of %dx%d on %dx%d\n", IMAGES, SIDE, SIDE, WIDTH, HEIGHT);
    for (int i = 0; i < 4; i++) {
        printf("  %-16s %-13s %7.2f ms\n", contenders[i].name,
               i / 2 ? "copy" : slb_route_name(plan.route), contenders[i].seconds * 1e3);
        result |= scenes[i].result;
        slb_tracker_destroy(scenes[i].tracker);
    }
    if (!is_linked || result & SLB_LOST_ANY) {
        puts("  These were not drawn as asked, so the times mean nothing.");
        return;
    }
    print_verdict("images over the batch", contenders[1].seconds / contenders[0].seconds, 1.1);
    print_verdict("the same by copy", contenders[3].seconds / contenders[2].seconds, 1.1);
    if (!plan.emulated && plan.may_overlap)
        print_verdict("images by copy over native ones",
                      contenders[3].seconds / contenders[1].seconds, 2);
}

void bench_images(void)
{
    static slb_image images[IMAGES];
    canvas target;
    uint64_t seed = 1;
    if (program_newest_glsl() < 130 || !canvas_open(&target, &(canvas_desc){.side = WIDTH}))
        return;
    for (size_t i = 0; i < IMAGES; i++) {
        const float x = (float)random_below(&seed, WIDTH - SIDE);
        const float y = (float)random_below(&seed, HEIGHT - SIDE);
        images[i] = (slb_image){target.source,
                                {x, y, SIDE, SIDE},
                                SLB_OP_OVERLAY,
                                (float)random_below(&seed, 50) / 100};
    }
    glViewport(0, 0, WIDTH, HEIGHT);
    glBindTexture(GL_TEXTURE_2D, target.source);
    /* `corner` is bound to 0, and the linker gives `opacity` the first place that is free. */
    glVertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, 20, NULL);
    glVertexAttribPointer(1, 1, GL_FLOAT, GL_FALSE, 20, (void *)16);
    glEnableVertexAttribArray(1);
    race_images(images);
    canvas_close(&target);
}
