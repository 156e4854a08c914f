#include "common/image/vertices.h"

enum {
    OWN_ATTRIBUTES = (1 << SLBI_IMAGE_ATTRIBUTES) - 1,
    MOST_ATTRIBUTES = 32
};

static int ask(const slbi_gl *gl, unsigned index, unsigned name)
{
    int value = 0;
    gl->GetVertexAttribiv(index, name, &value);
    return value;
}

static void switch_attributes(const slbi_gl *gl, uint32_t from, uint32_t to)
{
    for (unsigned i = 0; i < MOST_ATTRIBUTES; i++)
        if ((from ^ to) >> i & 1)
            (to >> i & 1 ? gl->EnableVertexAttribArray : gl->DisableVertexAttribArray)(i);
}

static void point_attributes(const slbi_gl *gl, uint32_t enabled)
{
    for (unsigned i = 0; i < SLBI_IMAGE_ATTRIBUTES; i++)
        gl->VertexAttribPointer(
            i, 4, GL_FLOAT, false, sizeof(slbi_vertex),
            (const void *)(i * sizeof(float[4]))); // NOLINT(performance-no-int-to-ptr): an offset
    switch_attributes(gl, enabled, OWN_ATTRIBUTES);
}

/*
 * The host's other arrays are disabled too, since a driver may read an array that no shader uses.
 */
static void borrow_attributes(const slbi_gl *gl, slbi_host_arrays *host)
{
    const unsigned count = (unsigned)slbi_get_integer(gl, GL_MAX_VERTEX_ATTRIBS);
    for (unsigned i = 0; i < count && i < MOST_ATTRIBUTES; i++)
        host->enabled |= (uint32_t)(ask(gl, i, GL_VERTEX_ATTRIB_ARRAY_ENABLED) != 0) << i;
    for (unsigned i = 0; i < SLBI_IMAGE_ATTRIBUTES; i++) {
        slbi_host_attribute *kept = &host->attributes[i];
        *kept = (slbi_host_attribute){
            .buffer = ask(gl, i, GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING),
            .size = ask(gl, i, GL_VERTEX_ATTRIB_ARRAY_SIZE),
            .type = ask(gl, i, GL_VERTEX_ATTRIB_ARRAY_TYPE),
            .is_normalized = ask(gl, i, GL_VERTEX_ATTRIB_ARRAY_NORMALIZED),
            .stride = ask(gl, i, GL_VERTEX_ATTRIB_ARRAY_STRIDE),
            .divisor = gl->VertexAttribDivisor ? ask(gl, i, GL_VERTEX_ATTRIB_ARRAY_DIVISOR) : 0,
        };
        gl->GetVertexAttribPointerv(i, GL_VERTEX_ATTRIB_ARRAY_POINTER, &kept->pointer);
        if (gl->VertexAttribDivisor && kept->divisor != 0)
            gl->VertexAttribDivisor(i, 0);
    }
    point_attributes(gl, host->enabled);
}

static void return_attributes(const slbi_gl *gl, const slbi_host_arrays *host)
{
    for (unsigned i = 0; i < SLBI_IMAGE_ATTRIBUTES; i++) {
        const slbi_host_attribute *kept = &host->attributes[i];
        gl->BindArrayBuffer(GL_ARRAY_BUFFER, (unsigned)kept->buffer);
        gl->VertexAttribPointer(i, kept->size, (unsigned)kept->type, kept->is_normalized != 0,
                                kept->stride, kept->pointer);
        if (kept->divisor != 0)
            gl->VertexAttribDivisor(i, (unsigned)kept->divisor);
    }
    switch_attributes(gl, OWN_ATTRIBUTES, host->enabled);
}

void slbi_vertices_begin(slbi_vertices *vertices, const slb_tracker *tracker,
                         slbi_host_arrays *host)
{
    const slbi_gl *gl = &tracker->gl;
    *host = (slbi_host_arrays){.buffer = (unsigned)slbi_get_integer(gl, GL_ARRAY_BUFFER_BINDING)};
    if (vertices->buffer == 0)
        gl->GenBuffers(1, &vertices->buffer);
    gl->BindArrayBuffer(GL_ARRAY_BUFFER, vertices->buffer);
    if (!slbi_has(&tracker->caps, SLBI_CAP_VERTEX_ARRAYS)) {
        borrow_attributes(gl, host);
        return;
    }
    const bool is_new = vertices->array == 0;
    host->array = (unsigned)slbi_get_integer(gl, GL_VERTEX_ARRAY_BINDING);
    if (is_new)
        gl->GenVertexArrays(1, &vertices->array);
    gl->BindVertexArray(vertices->array);
    if (is_new)
        point_attributes(gl, 0);
}

/* Each draw gets new buffer storage, so that the driver need not wait for the previous draw. */
void slbi_vertices_draw(slbi_vertices *vertices, const slb_tracker *tracker)
{
    if (vertices->count == 0)
        return;
    tracker->gl.BufferData(GL_ARRAY_BUFFER, (ptrdiff_t)(vertices->count * sizeof(slbi_vertex)),
                           vertices->staged, GL_STREAM_DRAW);
    tracker->gl.DrawArrays(GL_TRIANGLES, 0, (int)vertices->count);
    vertices->count = 0;
}

void slbi_vertices_end(const slb_tracker *tracker, const slbi_host_arrays *host)
{
    if (slbi_has(&tracker->caps, SLBI_CAP_VERTEX_ARRAYS))
        tracker->gl.BindVertexArray(host->array);
    else
        return_attributes(&tracker->gl, host);
    tracker->gl.BindArrayBuffer(GL_ARRAY_BUFFER, host->buffer);
}

void slbi_vertices_delete(const slbi_vertices *vertices, const slb_tracker *tracker)
{
    if (vertices->array)
        tracker->gl.DeleteVertexArrays(1, &vertices->array);
    if (vertices->buffer)
        tracker->gl.DeleteBuffers(1, &vertices->buffer);
}
