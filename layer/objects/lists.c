#include "layer/objects/lists.h"

#include <stdlib.h>

#include "common/base/array.h"
#include "layer/driver/messages.h"

static void lack_memory(void)
{
    layer_say_once("there is no memory to follow a display list");
}

bool layer_list_note(layer_compiling *compiling, layer_step step)
{
    if (compiling->mode == GL_NONE)
        return true;
    layer_list *list = &compiling->list;
    layer_step *steps = slbi_array_grow(list->steps, list->count, sizeof step);
    if (steps) {
        list->steps = steps;
        steps[list->count++] = step;
    } else {
        lack_memory();
    }
    return compiling->mode != GL_COMPILE;
}

void layer_list_finish(layer_compiling *compiling, layer_table *lists)
{
    layer_table_remove(lists, compiling->name, compiling->name, layer_list_release);
    layer_list *kept = compiling->list.count > 0 ? malloc(sizeof *kept) : NULL;
    if (kept && layer_table_add(lists, compiling->name, kept)) {
        *kept = compiling->list;
    } else if (compiling->list.count > 0) {
        lack_memory();
        free(compiling->list.steps);
        free(kept);
    }
    *compiling = (layer_compiling){.mode = GL_NONE};
}

void layer_list_release(void *list)
{
    free(((layer_list *)list)->steps);
    free(list);
}
