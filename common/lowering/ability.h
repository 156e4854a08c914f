/* Whether a program can do a task by a route. */
#ifndef SLBI_ABILITY_H
#define SLBI_ABILITY_H

#include "common/lowering/task.h"
#include "common/lowering/verdict.h"

/*
 * slb_apply never has a program. These functions are called through the setting, so that an
 * application that only applies states links neither of them.
 */
typedef struct slbi_ability {
    bool (*serves)(const slbi_setting *setting, const slbi_task *task, slb_route route);
    /* Returns why the program has no route for a task that the device could do. */
    slbi_obstacle (*obstacle)(const slbi_setting *setting, const slbi_task *task);
} slbi_ability;

/* Limits lowering with this setting to the routes that the program can take. */
void slbi_set_program(slbi_setting *setting, const slbi_recipe *program);

#endif
