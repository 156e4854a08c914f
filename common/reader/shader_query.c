/* Finds passes and properties in a shader that has been read. */
#include "common/reader/shader.h"

const slb_shader_info *slb_shader_get_info(const slb_shader *shader)
{
    return &shader->info;
}

const slb_pass *slb_shader_get_pass(const slb_shader *shader, size_t index)
{
    return index < shader->info.pass_count ? &shader->passes[index].public : NULL;
}

static const slb_pass *find_pass(const slb_shader *shader, const char *wanted, bool by_light_mode)
{
    for (size_t i = 0; i < shader->info.pass_count; i++) {
        const slb_pass *pass = &shader->passes[i].public;
        const char *label = by_light_mode ? pass->light_mode : pass->name;
        if (label && slbi_span_is_any_case(slbi_span_of(wanted), label))
            return pass;
    }
    return NULL;
}

const slb_pass *slb_shader_find_pass(const slb_shader *shader, const char *name)
{
    return find_pass(shader, name, false);
}

const slb_pass *slb_shader_find_light_mode(const slb_shader *shader, const char *light_mode)
{
    return find_pass(shader, light_mode, true);
}

bool slb_shader_declares(const slb_shader *shader, const char *property)
{
    const slbi_property *found = slbi_shader_find_property(shader, slbi_span_of(property));
    return found && found->declared;
}

bool slb_shader_uses(const slb_shader *shader, const char *property)
{
    const slbi_property *found = slbi_shader_find_property(shader, slbi_span_of(property));
    return found && found->used_by;
}

slb_place slb_pass_locate(const slb_pass *pass, slb_command command, int target)
{
    const slbi_pass *whole = (const slbi_pass *)pass;
    const int lane = whole->names_target && command != SLB_COMMAND_ALPHA_TO_MASK ? target : 0;
    for (size_t i = 0; i < whole->command_count; i++) {
        const slbi_command *found = &whole->shader->commands[whole->first_command + i];
        if (found->kind == command && slbi_command_lane(found) == lane)
            return found->place;
    }
    return whole->place;
}
