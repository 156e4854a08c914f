#include "layer/drawing/split.h"

#include <stdlib.h>

#include "layer/drawing/indices.h"
#include "layer/driver/messages.h"

typedef enum linking {
    IN_ORDER,
    ALTERNATING, /* every second triangle has its winding turned */
    ROUND_FIRST, /* every triangle begins with the first vertex */
    CLOSED       /* a last line leads back to it */
} linking;

/* A primitive takes `size` vertices, and the next one begins `step` further on. */
typedef struct shape {
    GLenum mode, piece_mode;
    GLsizei size, step;
    linking linking;
} shape;

static const shape shapes[] = {
    {GL_POINTS, GL_POINTS, 1, 1, IN_ORDER},
    {GL_LINES, GL_LINES, 2, 2, IN_ORDER},
    {GL_LINE_STRIP, GL_LINE_STRIP, 2, 1, IN_ORDER},
    {GL_LINE_LOOP, GL_LINE_STRIP, 2, 1, CLOSED},
    {GL_TRIANGLES, GL_TRIANGLES, 3, 3, IN_ORDER},
    {GL_TRIANGLE_STRIP, GL_TRIANGLE_STRIP, 3, 1, ALTERNATING},
    {GL_TRIANGLE_FAN, GL_TRIANGLE_FAN, 3, 1, ROUND_FIRST},
    {GL_QUADS, GL_QUADS, 4, 4, IN_ORDER},
    {GL_QUAD_STRIP, GL_QUAD_STRIP, 4, 2, IN_ORDER},
    {GL_LINES_ADJACENCY, GL_LINES_ADJACENCY, 4, 4, IN_ORDER},
    {GL_LINE_STRIP_ADJACENCY, GL_LINE_STRIP_ADJACENCY, 4, 1, IN_ORDER},
    {GL_TRIANGLES_ADJACENCY, GL_TRIANGLES_ADJACENCY, 6, 6, IN_ORDER},
};

typedef struct splitter {
    layer_context *context;
    void (*between)(layer_context *context);
    const layer_draw *draw;
    const shape *shape;
    layer_restart restart;
    GLenum front_face;
    GLuint own_buffer;
    bool has_drawn;
    /* Of the draw in hand. */
    GLsizei which;
    GLuint *indices; /* NULL for arrays, and where they cannot be read */
} splitter;

static void warn(const char *obstacle)
{
    layer_say_once("%s cannot be split: where it overlaps itself, blending is not coherent",
                   obstacle);
}

static void start_piece(splitter *work)
{
    if (work->has_drawn)
        work->between(work->context);
    work->has_drawn = true;
}

static void draw_elements(const splitter *work, GLenum mode, GLsizei count, GLenum type,
                          const void *indices)
{
    const GLint base = work->draw->base_vertices ? work->draw->base_vertices[work->which] : 0;
    if (base != 0)
        work->context->device.draw_with_base_vertex(mode, count, type, indices, base);
    else
        DRIVER(glDrawElements)(mode, count, type, indices);
}

static void draw_range(splitter *work, GLenum mode, GLsizei start, GLsizei count)
{
    const layer_draw *draw = work->draw;
    start_piece(work);
    if (draw->firsts) {
        DRIVER(glDrawArrays)(mode, draw->firsts[work->which] + start, count);
        return;
    }
    /* With a buffer bound the pointer is an offset, and may be NULL. */
    const uintptr_t at =
        (uintptr_t)draw->indices[work->which] + (size_t)start * layer_index_size(draw->type);
    draw_elements(work, mode, count, draw->type, (void *)at); // NOLINT(performance-no-int-to-ptr)
}

/* Vertices that do not follow each other need indices of the layer's own. */
static void draw_chosen(splitter *work, const GLsizei *places, GLsizei count)
{
    GLuint wide[3];
    GLushort narrow[3];
    for (GLsizei i = 0; i < count; i++) {
        wide[i] = work->indices ? work->indices[places[i]]
                                : (GLuint)(work->draw->firsts[work->which] + places[i]);
        narrow[i] = (GLushort)wide[i];
    }
    const bool is_wide = work->context->device.has_wide_indices;
    const GLuint bound = (GLuint)layer_get_integer(GL_ELEMENT_ARRAY_BUFFER_BINDING);
    start_piece(work);
    if (work->own_buffer == 0)
        DRIVER(glGenBuffers)(1, &work->own_buffer);
    DRIVER(glBindBuffer)(GL_ELEMENT_ARRAY_BUFFER, work->own_buffer);
    const GLsizeiptr size = count * (GLsizeiptr)(is_wide ? sizeof *wide : sizeof *narrow);
    const void *data = is_wide ? (void *)wide : narrow;
    DRIVER(glBufferData)(GL_ELEMENT_ARRAY_BUFFER, size, data, GL_STREAM_DRAW);
    draw_elements(work, work->shape->piece_mode, count,
                  is_wide ? GL_UNSIGNED_INT : GL_UNSIGNED_SHORT, NULL);
    DRIVER(glBindBuffer)(GL_ELEMENT_ARRAY_BUFFER, bound);
}

/* Strips are joined by triangles without area. Those go with their neighbour, and cost no copy. */
static GLsizei count_joints(const splitter *work, GLsizei at, GLsizei end)
{
    GLsizei count = 0;
    for (; work->indices && work->shape->linking == ALTERNATING && at + 3 <= end; at++, count++) {
        const GLuint *corners = work->indices + at;
        if (corners[0] != corners[1] && corners[1] != corners[2] && corners[0] != corners[2])
            break;
    }
    return count;
}

/* The vertices between two restarts. */
static void split_run(splitter *work, GLsizei start, GLsizei end)
{
    const shape *kind = work->shape;
    for (GLsizei at = start; end - at >= kind->size; at += kind->step) {
        const GLsizei joints = count_joints(work, at + 1, end);
        const bool turns = kind->linking == ALTERNATING && (at - start) % 2 == 1;
        if (turns)
            DRIVER(glFrontFace)(work->front_face == GL_CW ? GL_CCW : GL_CW);
        if (kind->linking == ROUND_FIRST && at > start)
            draw_chosen(work, (GLsizei[]){start, at + 1, at + 2}, 3);
        else
            draw_range(work, kind->piece_mode, at, kind->size + joints);
        if (turns)
            DRIVER(glFrontFace)(work->front_face);
        at += joints;
    }
    if (kind->linking == CLOSED && end - start >= 2)
        draw_chosen(work, (GLsizei[]){end - 1, start}, 2);
}

static const char *obstacle_of_one(const splitter *work, GLsizei count)
{
    const layer_draw *draw = work->draw;
    const bool chooses = work->shape->linking == ROUND_FIRST || work->shape->linking == CLOSED;
    if (!draw->firsts && !work->indices && (chooses || work->restart.is_on))
        return "a fan, a loop or a draw with restarts whose indices cannot be read";
    if (draw->firsts && chooses && !work->context->device.has_wide_indices &&
        draw->firsts[work->which] > UINT16_MAX - count)
        return "a fan or a loop past vertex 65535";
    return NULL;
}

static void split_one(splitter *work)
{
    const layer_draw *draw = work->draw;
    const GLsizei count = draw->counts[work->which];
    const bool needs_indices = work->shape->linking != IN_ORDER || work->restart.is_on;
    if (count < work->shape->size)
        return;
    work->indices =
        !draw->firsts && needs_indices
            ? layer_read_indices(work->context, draw->type, draw->indices[work->which], count)
            : NULL;
    const char *obstacle = obstacle_of_one(work, count);
    if (obstacle) {
        warn(obstacle);
        draw_range(work, draw->mode, 0, count);
    }
    for (GLsizei start = 0, end = 0; start < count && !obstacle; start = ++end) {
        while (end < count &&
               !(work->restart.is_on && work->indices && work->indices[end] == work->restart.index))
            end++;
        split_run(work, start, end);
        if (end == count)
            break;
    }
    free(work->indices);
}

/* What is not is left to the driver, which raises the error. */
static bool is_valid(const layer_device *device, const layer_draw *draw)
{
    if (draw->is_invalid || draw->draws <= 0 || !draw->counts ||
        (draw->base_vertices && !device->draw_with_base_vertex) ||
        (!draw->firsts && (!draw->indices || layer_index_size(draw->type) == 0)))
        return false;
    for (GLsizei i = 0; i < draw->draws; i++)
        if (draw->counts[i] < 0 ||
            (draw->firsts &&
             (draw->firsts[i] < 0 || draw->firsts[i] > INT32_MAX - draw->counts[i])))
            return false;
    return true;
}

static const shape *shape_of(GLenum mode)
{
    for (size_t i = 0; i < SLBI_COUNT(shapes); i++)
        if (shapes[i].mode == mode)
            return &shapes[i];
    return NULL;
}

bool layer_split(layer_context *context, const layer_draw *draw,
                 void (*between)(layer_context *context))
{
    const shape *kind = shape_of(draw->mode);
    const char *obstacle = draw->is_instanced ? "an instanced draw" : draw->obstacle;
    if (draw->mode == GL_PATCHES || draw->mode == GL_TRIANGLE_STRIP_ADJACENCY)
        obstacle = "a draw of patches, or of a triangle strip with adjacency,";
    if (!obstacle && (!kind || !is_valid(&context->device, draw) ||
                      (draw->draws == 1 && draw->counts[0] <= kind->size)))
        return false;
    if (context->pass.record.traits.counts_its_draws)
        obstacle = "a draw whose shaders read gl_PrimitiveID or gl_DrawID";
    if (obstacle) {
        warn(obstacle);
        return false;
    }
    splitter work = {context, between, draw, kind,
                     .front_face = (GLenum)layer_get_integer(GL_FRONT_FACE)};
    if (!draw->firsts)
        work.restart = layer_read_restart(&context->device, draw->type);
    for (; work.which < draw->draws; work.which++)
        split_one(&work);
    if (work.own_buffer != 0)
        DRIVER(glDeleteBuffers)(1, &work.own_buffer);
    return true;
}
