/*
 * When a link fails, GL goes on drawing with the program's old shaders. But Mesa then refuses to
 * set its uniforms, so the layer could not select an equation. A rewritten program that may be in
 * use is therefore linked on a spare program first. If that trial fails, the real program is left
 * as it is, and the spare answers every query about the link.
 */
#ifndef LAYER_RELINK_H
#define LAYER_RELINK_H

#include "layer/objects/context.h"

/* Returns an empty program to try the link on, or 0 if the real link may simply fail. */
GLuint layer_begin_trial(layer_context *context, GLuint program);

/* Returns whether the trial failed, in which case the real link must not be made. */
bool layer_end_trial(layer_context *context, GLuint program, GLuint spare);

/* Deletes the program's failed spare. Call it after a real link, and when the name is reused. */
void layer_forget_failure(layer_group *group, GLuint program);

GLuint layer_find_failure(layer_group *group, GLuint program);

/* Returns the failed spare if the last link of `program` failed its trial, or else `program`. */
static inline GLuint layer_last_link_of(layer_group *group, GLuint program)
{
    return group->has_failures ? layer_find_failure(group, program) : program;
}

#endif
