/* Whether a program can do a task by a route. */
#ifndef SLBI_ABILITY_H
#define SLBI_ABILITY_H

#include "common/lowering/task.h"
#include "common/lowering/verdict.h"

/* slb_apply knows no program, so these are reached through the setting, and it links neither. */
typedef struct slbi_ability {
    bool (*serves)(const slbi_setting *setting, const slbi_task *task, slb_route route);
    /* Why the program has no route for a task that the device could do. */
    slbi_obstacle (*obstacle)(const slbi_setting *setting, const slbi_task *task);
} slbi_ability;

/* Has states lowered by the routes that this program can take. */
void slbi_set_program(slbi_setting *setting, const slbi_recipe *program);

#endif
