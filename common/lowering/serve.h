/* Builds the recipe of a program from the states that it must draw, and finds a lane's mode. */
#ifndef SLBI_SERVE_H
#define SLBI_SERVE_H

#include "common/lowering/lower.h"

/* Adds what the state needs in this setting. Returns false if the recipe has no room for it. */
bool slbi_recipe_serve(slbi_recipe *recipe, const slbi_setting *setting, const slb_state *state);

/* Returns the slbi_mode that makes the program draw a lane that was lowered for it. */
int slbi_mode_of(const slbi_recipe *recipe, const slbi_lane *lane);

#endif
