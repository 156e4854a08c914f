/* Whether a program can do a task by a route. Both functions need the setting's program. */
#ifndef SLBI_ABILITY_H
#define SLBI_ABILITY_H

#include "common/lowering/task.h"
#include "common/lowering/verdict.h"

bool slbi_program_serves(const slbi_setting *setting, const slbi_task *task, slb_route route);

/* Why the program has no route for a task that the device could do. */
slbi_obstacle slbi_program_obstacle(const slbi_setting *setting, const slbi_task *task);

#endif
