/* The vertex attributes of a draw. */
#ifndef LAYER_ATTRIBUTES_H
#define LAYER_ATTRIBUTES_H

#include "layer/objects/context.h"
#include "layer/position/interval.h"

/* An attribute whose array is enabled. */
typedef struct layer_attribute {
    GLuint location;
    GLint size;
    GLenum type;
    bool is_normalized, is_integer;
    GLuint divisor;
    GLuint buffer;
    bool is_nameless; /* that buffer was deleted, so it cannot be bound again */
    bool has_binding; /* the offset and the stride are those of `binding` */
    GLuint binding, relative_offset;
    uintptr_t offset; /* or the address, if there is no buffer */
    GLsizei stride;   /* as it was given */
} layer_attribute;

static inline GLint layer_get_of_attribute(GLuint location, GLenum name)
{
    GLint value = 0;
    DRIVER(glGetVertexAttribiv)(location, name, &value);
    return value;
}

layer_attribute layer_attribute_read(layer_context *context, GLuint location);

/* These return the size of one element, and the distance from one to the next, in bytes. */
size_t layer_attribute_size(const layer_attribute *attribute);
size_t layer_attribute_step(const layer_attribute *attribute);

/* Writes the four components of the element at `bytes`. Those of a packed type are unknown. */
void layer_attribute_decode(const layer_attribute *attribute, const char *bytes,
                            layer_interval out[4]);

/* Points the attribute `elements` elements past its recorded start. It may bind GL_ARRAY_BUFFER. */
void layer_attribute_advance(const layer_attribute *attribute, uint64_t elements);

/* Returns the interval that holds only `number`, or LAYER_UNKNOWN if that is not finite. */
static inline layer_interval layer_exactly(double number)
{
    return isfinite(number) ? (layer_interval){number, number} : LAYER_UNKNOWN;
}

#endif
