/* Computes the positions of a draw's vertices, from its formula, uniforms and attributes. */
#ifndef LAYER_VERTICES_H
#define LAYER_VERTICES_H

#include "layer/drawing/primitives.h"
#include "layer/position/formula.h"

typedef struct layer_vertices {
    layer_evaluation *evaluation;
    struct layer_stream *streams; /* one for each input of the formula */
    GLint base_vertex;
} layer_vertices;

/* Returns false if an input cannot be read. layer_vertices_close must follow in either case. */
bool layer_vertices_open(layer_vertices *out, layer_context *context,
                         const layer_primitives *primitives, GLsizei instances,
                         GLuint base_instance);
void layer_vertices_close(layer_vertices *vertices);

/*
 * Computes a vertex's outputs, and returns a hash of its inputs. Vertices with the same inputs land
 * on the same point.
 */
uint64_t layer_vertex_compute(layer_vertices *vertices, GLuint index, GLsizei instance,
                              layer_interval out[LAYER_OUTPUT_COUNT]);

#endif
