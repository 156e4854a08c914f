/*
 * When a link fails, GL goes on drawing with what the program was before. But Mesa then refuses to
 * set its uniforms, so the layer could not select an equation. A link of such a program is
 * therefore tried on a spare one first. If that fails, the real program is left as it is, and the
 * spare one answers every question about the link.
 */
#ifndef LAYER_RELINK_H
#define LAYER_RELINK_H

#include "layer/objects/context.h"

/* Returns an empty program to try the link on, or 0 if the real link may simply fail. */
GLuint layer_begin_trial(layer_context *context, GLuint program);

/* Returns whether the trial failed, in which case the real link must not be made. */
bool layer_end_trial(layer_context *context, GLuint program, GLuint spare);

/* Call it when the program is really linked, and when its name is new. */
void layer_forget_failure(layer_group *group, GLuint program);

GLuint layer_find_failure(layer_group *group, GLuint program);

/* The program that holds the outcome of this one's last link. */
static inline GLuint layer_last_link_of(layer_group *group, GLuint program)
{
    return group->has_failures ? layer_find_failure(group, program) : program;
}

#endif
