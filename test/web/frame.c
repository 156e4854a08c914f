#include "test/web/frame.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "tools/io/memory.h"

enum {
    CORNERS = 6,
    /* The canvas's own triangle stays at the start of the buffer. */
    FIRST_CORNER = 3
};

struct frame {
    rig *bench;
    slb_state state;
    slb_item *items;
    slb_image *images; /* the same sprites */
    size_t count;
    uint16_t *indices;
    slb_color *before;
};

static void upload_corners(const frame *scene)
{
    static const int corners[CORNERS][2] = {{0, 0}, {1, 0}, {0, 1}, {0, 1}, {1, 0}, {1, 1}};
    const size_t size = (FIRST_CORNER + CORNERS * scene->count) * sizeof(float[2]);
    const float unit = 2 / (float)scene->bench->paper.desc.side;
    float(*places)[2] = memcpy(allocate(size), (float[]){-1, -1, 3, -1, -1, 3}, sizeof(float[6]));
    for (size_t i = 0; i < CORNERS * scene->count; i++) {
        const slb_rect box = scene->items[i / CORNERS].bounds;
        const int *corner = corners[i % CORNERS];
        places[FIRST_CORNER + i][0] = (float)(box.x + corner[0] * box.width) * unit - 1;
        places[FIRST_CORNER + i][1] = (float)(box.y + corner[1] * box.height) * unit - 1;
    }
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)size, places, GL_STATIC_DRAW);
    free(places);
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer);
}

/* It shows the part of the source that lies under it, as the canvas's program does. */
static slb_image image_at(const frame *scene, slb_rect bounds)
{
    const canvas *paper = &scene->bench->paper;
    const float side = (float)paper->desc.side;
    const slb_box box = {(float)bounds.x, (float)bounds.y, (float)bounds.width,
                         (float)bounds.height};
    return (slb_image){.texture = paper->source,
                       .place = box,
                       .part = {box.x / side, box.y / side, box.width / side, box.height / side},
                       .state = &scene->state};
}

frame *frame_open(rig *bench, const char *commands, unsigned count, int side)
{
    frame *scene = allocate(sizeof *scene);
    *scene = (frame){.bench = bench,
                     .items = allocate(count * sizeof *scene->items),
                     .images = allocate(count * sizeof *scene->images),
                     .count = count,
                     .indices = allocate(CORNERS * count * sizeof *scene->indices),
                     .before = allocate(bench->paper.pixel_count * sizeof *scene->before)};
    slb_state_parse(&scene->state, commands, NULL);
    diagnostic ignored;
    const GLuint program = canvas_program(&bench->paper, bench->tracker, &scene->state, &ignored);
    slb_tracker_read_program(bench->tracker, program);
    const uint32_t room = (uint32_t)(bench->paper.desc.side - side);
    uint32_t seed = 1;
    for (size_t i = 0; i < count; i++) {
        seed = seed * 1664525 + 1013904223;
        const slb_rect bounds = {(int)((seed >> 8 & 4095) % room), (int)((seed >> 20) % room), side,
                                 side};
        scene->items[i] = (slb_item){&scene->state, program, bounds};
        scene->images[i] = image_at(scene, bounds);
    }
    upload_corners(scene);
    frame_begin(scene);
    return scene;
}

void frame_begin(frame *scene)
{
    canvas *paper = &scene->bench->paper;
    canvas_reset(paper, scene->bench->tracker);
    canvas_read(paper, 0, scene->before);
    glBindTexture(GL_TEXTURE_2D, paper->source);
}

static void draw_items(void *user, const uint32_t *items, size_t count)
{
    const frame *scene = user;
    for (size_t i = 0; i < CORNERS * count; i++)
        scene->indices[i] = (uint16_t)(FIRST_CORNER + CORNERS * items[i / CORNERS] + i % CORNERS);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, (GLsizeiptr)(CORNERS * count * sizeof *scene->indices),
                 scene->indices, GL_STREAM_DRAW);
    glDrawElements(GL_TRIANGLES, (GLsizei)(CORNERS * count), GL_UNSIGNED_SHORT, NULL);
}

slb_result frame_draw(frame *scene, frame_way way)
{
    slb_tracker *tracker = scene->bench->tracker;
    if (way == FRAME_IMAGES)
        return slb_draw_images(tracker, scene->images, scene->count);
    if (way == FRAME_BATCHED)
        return slb_draw_batch(tracker, scene->items, scene->count, draw_items, scene);
    slb_result result = slb_apply(tracker, &scene->state);
    glUseProgram(scene->items[0].program);
    for (size_t i = 0; i < scene->count; i++) {
        result |= slb_prepare_draw(tracker, scene->items[i].program, &scene->items[i].bounds);
        glDrawArrays(GL_TRIANGLES, (GLint)(FIRST_CORNER + CORNERS * i), CORNERS);
    }
    return result;
}

static slb_color expected_at(const frame *scene, size_t pixel)
{
    const canvas *paper = &scene->bench->paper;
    const int x = (int)pixel % paper->desc.side;
    const int y = (int)pixel / paper->desc.side;
    slb_pixel inputs = {canvas_source_at(paper, pixel), .destination = scene->before[pixel]};
    for (const slb_item *item = scene->items; item < scene->items + scene->count; item++) {
        const slb_rect box = item->bounds;
        if (x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height)
            inputs.destination =
                slb_pixel_blend(&inputs, &scene->state, 0, paper->desc.framebuffer.format);
    }
    return inputs.destination;
}

const char *frame_judge(frame *scene, slb_result result)
{
    const canvas *paper = &scene->bench->paper;
    slb_color *got = allocate(paper->pixel_count * sizeof *got);
    canvas_read(paper, 0, got);
    float worst = 0;
    for (size_t i = 0; i < paper->pixel_count; i++) {
        const slb_color want = expected_at(scene, i);
        worst = fmaxf(worst, fmaxf(fmaxf(fabsf(got[i].r - want.r), fabsf(got[i].g - want.g)),
                                   fmaxf(fabsf(got[i].b - want.b), fabsf(got[i].a - want.a))));
    }
    free(got);
    /* Each layer of a pile is rounded to 8 bits. */
    return rig_report(scene->bench, worst <= 4.0F / 255, &scene->state, result);
}
