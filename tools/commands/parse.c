/* slblend parse */
#include <string.h>

#include "tools/commands/inputs.h"

static json_t *target_to_json(const slb_state *state, int target)
{
    char letters[5] = {0};
    for (size_t channel = 0; channel < 4; channel++)
        if (slb_state_get_color_mask(state, target) & (unsigned)SLB_MASK_R >> channel)
            letters[strlen(letters)] = "RGBA"[channel];
    slb_blend blend;
    const bool blends = slb_state_get_blend(state, target, &blend);
    return json_pack("{sb ss ss ss ss ss ss ss}", "blend", blends, "src_rgb",
                     slb_factor_name(blend.src_rgb), "dst_rgb", slb_factor_name(blend.dst_rgb),
                     "src_alpha", slb_factor_name(blend.src_alpha), "dst_alpha",
                     slb_factor_name(blend.dst_alpha), "op_rgb", slb_op_name(blend.op_rgb),
                     "op_alpha", slb_op_name(blend.op_alpha), "color_mask", letters);
}

static json_t *pass_to_json(const slb_pass *pass, const slb_state *state)
{
    json_t *targets = json_array();
    for (int target = 0; target < SLB_MAX_TARGETS; target++)
        json_array_append_new(targets, target_to_json(state, target));
    return json_pack("{si so sb sb so}", "subshader", (int)pass->subshader, "name",
                     json_text(pass->name), "surface", pass->surface, "alpha_to_mask",
                     slb_state_get_alpha_to_mask(state), "targets", targets);
}

static bool print_json(const shader_file *file, bool resolved, void *user)
{
    (void)user;
    json_t *passes = json_array();
    for (size_t i = 0; resolved && i < slb_shader_get_info(file->shader)->pass_count; i++)
        json_array_append_new(passes,
                              pass_to_json(slb_shader_get_pass(file->shader, i), &file->states[i]));
    json_print(file_to_json(file, passes), 0);
    return true;
}

static bool print_text(const shader_file *file, bool resolved, void *user)
{
    (void)user;
    if (!resolved)
        return true;
    print_file_title(file);
    for (size_t i = 0; i < slb_shader_get_info(file->shader)->pass_count; i++)
        print_pass_state(file, i);
    print_unresolved(file);
    return true;
}

exit_status run_parse(const options *chosen)
{
    return visit_inputs(chosen, chosen->json ? print_json : print_text, NULL);
}
