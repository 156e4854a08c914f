#include "layer/drawing/pieces.h"

#include <stdlib.h>

#include "layer/drawing/attributes.h"
#include "layer/objects/errors.h"

enum {
    MOST_LISTED = 1 << 16
};

static void draw_elements(const layer_device *device, const layer_primitives *primitives,
                          GLenum mode, GLsizei count, GLenum type, uintptr_t offset)
{
    const void *indices = (const void *)offset; // NOLINT(performance-no-int-to-ptr)
    if (primitives->base_vertex != 0)
        device->draw_with_base_vertex(mode, count, type, indices, primitives->base_vertex);
    else
        DRIVER(glDrawElements)(mode, count, type, indices);
}

static void draw_range(const layer_device *device, const layer_primitives *primitives, GLenum mode,
                       GLsizei start, GLsizei count)
{
    if (primitives->type == 0)
        DRIVER(glDrawArrays)(mode, primitives->first + start, count);
    else
        draw_elements(device, primitives, mode, count, primitives->type,
                      primitives->offset + (size_t)start * layer_index_size(primitives->type));
}

void layer_draw_whole(const layer_device *device, const layer_primitives *primitives)
{
    draw_range(device, primitives, primitives->shape->mode, 0, primitives->vertex_count);
}

static GLenum type_of_lists(const layer_device *device, const layer_primitives *primitives)
{
    if (!layer_knows_indices(primitives) || primitives->shape->mode == GL_QUAD_STRIP)
        return 0;
    if (primitives->type)
        return primitives->type;
    /* The highest value of an index type is avoided, since it may be the restart index. */
    return primitives->highest < UINT16_MAX ? GL_UNSIGNED_SHORT
           : device->has_wide_indices       ? GL_UNSIGNED_INT
                                            : 0;
}

static void write_lent(const layer_pieces *pieces, const void *indices, size_t count)
{
    const GLsizeiptr size = (GLsizeiptr)(count * layer_index_size(pieces->type));
    DRIVER(glBufferSubData)(GL_ELEMENT_ARRAY_BUFFER, (GLintptr)pieces->lent_at, size, indices);
}

static void write_own(const layer_pieces *pieces, size_t count)
{
    const GLsizeiptr size = (GLsizeiptr)(count * layer_index_size(pieces->type));
    /* Given the same size twice, Mesa reuses the storage, and etnaviv then waits for the GPU. */
    DRIVER(glBufferData)(GL_ELEMENT_ARRAY_BUFFER, 0, NULL, GL_STREAM_DRAW);
    DRIVER(glBufferData)(GL_ELEMENT_ARRAY_BUFFER, size, pieces->list, GL_STREAM_DRAW);
}

static bool feeds_attribute(GLuint buffer)
{
    for (GLuint i = (GLuint)layer_get_integer(GL_MAX_VERTEX_ATTRIBS); i-- > 0;)
        if ((GLuint)layer_get_of_attribute(i, GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING) == buffer)
            return true;
    return false;
}

/*
 * Saves the part of a deleted index buffer that the lists will overwrite: the draw's own indices
 * for glDrawElements, or the buffer's start for glDrawArrays. Returns false if that part cannot be
 * read and written.
 */
static bool borrow_index_buffer(layer_pieces *pieces)
{
    const layer_primitives *primitives = pieces->primitives;
    const size_t size = layer_index_size(pieces->type);
    if (!primitives->type && feeds_attribute(pieces->index_buffer))
        return false;
    const size_t room =
        (size_t)(primitives->type ? primitives->vertex_count : primitives->shape->size);
    pieces->room = room < pieces->room ? room : pieces->room;
    pieces->lent_at = primitives->offset;
    pieces->lent = malloc(pieces->room * size);
    if (!pieces->lent ||
        !layer_read_buffer(pieces->context, GL_ELEMENT_ARRAY_BUFFER, pieces->index_buffer,
                           pieces->lent_at, pieces->room * size, pieces->lent))
        return false;
    /* This is a trial write, which the driver refuses if the buffer is immutable. */
    layer_keep_error(pieces->context);
    write_lent(pieces, pieces->lent, 1);
    return DRIVER(glGetError)() == GL_NO_ERROR;
}

const char *layer_pieces_open(layer_pieces *out, layer_context *context,
                              const layer_primitives *primitives)
{
    const layer_shape *shape = primitives->shape;
    const size_t room = primitives->count * (size_t)shape->size;
    *out =
        (layer_pieces){context, primitives, type_of_lists(&context->device, primitives),
                       .room = room < MOST_LISTED ? room : MOST_LISTED,
                       .index_buffer = (GLuint)layer_get_integer(GL_ELEMENT_ARRAY_BUFFER_BINDING)};
    out->list = out->type ? malloc(out->room * layer_index_size(out->type)) : NULL;
    if (!out->list || (out->index_buffer != 0 &&
                       !layer_name_reaches_buffer(context, LAYER_INDEX_SLOT, out->index_buffer) &&
                       !borrow_index_buffer(out)))
        out->type = 0;
    return !out->type && (shape->linking == LAYER_ROUND_FIRST || shape->linking == LAYER_CLOSED)
               ? "a fan or a loop whose indices cannot be read or made"
               : NULL;
}

static void begin_lists(layer_pieces *pieces)
{
    pieces->has_listed = true;
    /* Primitive restart does not apply to glDrawArrays, so it must not apply to its lists. */
    pieces->has_stopped_restarts = !pieces->primitives->type &&
                                   pieces->context->device.vertex.has[LAYER_RESTART_INDEX] &&
                                   DRIVER(glIsEnabled)(GL_PRIMITIVE_RESTART);
    if (pieces->has_stopped_restarts)
        DRIVER(glDisable)(GL_PRIMITIVE_RESTART);
    if (pieces->lent)
        return;
    DRIVER(glGenBuffers)(1, &pieces->own_buffer);
    DRIVER(glBindBuffer)(GL_ELEMENT_ARRAY_BUFFER, pieces->own_buffer);
}

void layer_pieces_close(layer_pieces *pieces)
{
    if (pieces->has_stopped_restarts)
        DRIVER(glEnable)(GL_PRIMITIVE_RESTART);
    if (pieces->has_listed && pieces->lent) {
        write_lent(pieces, pieces->lent, pieces->room);
    } else if (pieces->has_listed) {
        DRIVER(glBindBuffer)(GL_ELEMENT_ARRAY_BUFFER, pieces->index_buffer);
        DRIVER(glDeleteBuffers)(1, &pieces->own_buffer);
    }
    free(pieces->lent);
    free(pieces->list);
}

static void put_index(layer_pieces *pieces, size_t place, GLuint index)
{
    if (pieces->type == GL_UNSIGNED_BYTE)
        ((GLubyte *)pieces->list)[place] = (GLubyte)index;
    else if (pieces->type == GL_UNSIGNED_SHORT)
        ((GLushort *)pieces->list)[place] = (GLushort)index;
    else
        ((GLuint *)pieces->list)[place] = index;
}

/* Draws as many of the primitives as fit in one list, and returns their number. */
static size_t draw_listed(layer_pieces *pieces, const uint32_t *numbers, size_t count)
{
    const layer_primitives *primitives = pieces->primitives;
    const size_t size = (size_t)primitives->shape->size;
    size_t done = 0;
    for (; done < count && (done + 1) * size <= pieces->room; done++) {
        GLuint indices[LAYER_MOST_CORNERS];
        layer_indices_of(primitives, primitives->list[numbers[done]], indices);
        for (size_t i = 0; i < size; i++)
            put_index(pieces, done * size + i, indices[i]);
    }
    if (!pieces->has_listed)
        begin_lists(pieces);
    if (pieces->lent)
        write_lent(pieces, pieces->list, done * size);
    else
        write_own(pieces, done * size);
    draw_elements(&pieces->context->device, primitives, primitives->shape->list_mode,
                  (GLsizei)(done * size), pieces->type, pieces->lent_at);
    return done;
}

static bool is_turned(const layer_primitives *primitives, layer_primitive primitive)
{
    return primitives->shape->linking == LAYER_ALTERNATING && (primitive.at - primitive.start) % 2;
}

/* Returns how many of the primitives, from the first on, can be drawn as one range of vertices. */
static size_t count_in_range(const layer_primitives *primitives, const uint32_t *numbers,
                             size_t count)
{
    const layer_primitive first = primitives->list[numbers[0]];
    if (primitives->shape->linking == LAYER_ROUND_FIRST && first.at != first.start)
        return 0;
    size_t found = 0;
    while (found < count && numbers[found] == numbers[0] + found &&
           primitives->list[numbers[found]].start == first.start &&
           !primitives->list[numbers[found]].closes)
        found++;
    return found;
}

static void draw_in_range(const layer_pieces *pieces, layer_primitive first, size_t count)
{
    const layer_shape *shape = pieces->primitives->shape;
    const GLenum front =
        is_turned(pieces->primitives, first) ? (GLenum)layer_get_integer(GL_FRONT_FACE) : 0;
    if (front)
        DRIVER(glFrontFace)(front == GL_CW ? GL_CCW : GL_CW);
    draw_range(&pieces->context->device, pieces->primitives,
               shape->linking == LAYER_CLOSED ? GL_LINE_STRIP : shape->mode, first.at,
               shape->size + (GLsizei)(count - 1) * shape->step);
    if (front)
        DRIVER(glFrontFace)(front);
}

void layer_pieces_draw(layer_pieces *pieces, const uint32_t *numbers, size_t count)
{
    const layer_primitives *primitives = pieces->primitives;
    while (count > 0) {
        const layer_primitive first = primitives->list[*numbers];
        size_t done = count_in_range(primitives, numbers, count);
        /* Once a list has been drawn, the application's indices are unbound or overwritten. */
        if (pieces->type && (done < count || is_turned(primitives, first) ||
                             (pieces->has_listed && primitives->type)))
            done = draw_listed(pieces, numbers, count);
        else
            draw_in_range(pieces, first, done);
        numbers += done;
        count -= done;
    }
}
