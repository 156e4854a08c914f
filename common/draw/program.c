#include "common/draw/program.h"

#include "common/draw/drawer.h"
#include "common/draw/own_qualifiers.h"

/*
 * Before ES 3.1, drivers that list EXT_separate_shader_objects refuse to report the bound pipeline.
 */
bool slbi_knows_pipelines(const slb_caps *caps)
{
    return slbi_has(caps, SLBI_CAP_PIPELINES) && (!slbi_is_es(caps) || caps->version >= 31);
}

static slbi_program stage_of(unsigned fragment, unsigned vertex)
{
    return (slbi_program){fragment, vertex, .is_stage = true, .is_set_by_name = true};
}

slbi_program slbi_program_named(const slb_tracker *tracker, unsigned name)
{
    const slbi_gl *gl = &tracker->gl;
    const bool knows_pipelines = slbi_knows_pipelines(&tracker->caps);
    const unsigned pipeline = name == 0 && knows_pipelines
                                  ? (unsigned)slbi_get_integer(gl, GL_PROGRAM_PIPELINE_BINDING)
                                  : 0;
    if (pipeline == 0)
        return (slbi_program){name, name, .is_set_by_name = knows_pipelines};
    int fragment = 0;
    int vertex = 0;
    gl->GetProgramPipelineiv(pipeline, GL_FRAGMENT_SHADER, &fragment);
    gl->GetProgramPipelineiv(pipeline, GL_VERTEX_SHADER, &vertex);
    return stage_of((unsigned)fragment, (unsigned)vertex);
}

slbi_program slbi_program_in_use(const slb_tracker *tracker, unsigned claimed)
{
    const unsigned current = (unsigned)slbi_get_integer(&tracker->gl, GL_CURRENT_PROGRAM);
    if (current == 0 && slbi_has(&tracker->caps, SLBI_CAP_PIPELINES) &&
        !slbi_knows_pipelines(&tracker->caps))
        return stage_of(claimed, claimed);
    return slbi_program_named(tracker, current);
}

static int locate(const slb_tracker *tracker, unsigned program, const char *name, unsigned number)
{
    return tracker->gl.GetUniformLocation(
        program, slbi_name_added(tracker->drawer->prefix, name, number).text);
}

static bool has_recipe(slbi_program *program, const slb_tracker *tracker, const slbi_recipe *recipe)
{
    program->signature = tracker->gl.GetUniformLocation(
        program->name, slbi_recipe_sign(recipe, tracker->drawer->prefix).text);
    if (program->signature >= 0)
        program->recipe = *recipe;
    return program->signature >= 0;
}

static bool search_uniforms(slbi_program *program, const slb_tracker *tracker)
{
    int count = 0;
    tracker->gl.GetProgramiv(program->name, GL_ACTIVE_UNIFORMS, &count);
    for (int i = 0; i < count; i++) {
        slbi_added_name name = {""};
        slbi_recipe recipe;
        int size;
        unsigned type;
        tracker->gl.GetActiveUniform(program->name, (unsigned)i, sizeof name.text, NULL, &size,
                                     &type, name.text);
        if (slbi_recipe_read(&recipe, tracker->drawer->prefix, name.text))
            return has_recipe(program, tracker, &recipe);
    }
    return false;
}

/* Returns the index of the program's hint, or the length of the array if it has none. */
static size_t find_hint(const slbi_hints *hints, unsigned name)
{
    size_t index = 0;
    while (index < SLBI_COUNT(hints->recipes) && hints->recipes[index].name != name)
        index++;
    return index;
}

static void find_recipe(slbi_program *program, const slb_tracker *tracker)
{
    slbi_hints *hints = &tracker->drawer->hints;
    size_t index = find_hint(hints, program->name);
    const bool has_hint = index < SLBI_COUNT(hints->recipes);
    if (has_hint && has_recipe(program, tracker, &hints->recipes[index].recipe))
        return;
    if (has_hint)
        hints->recipes[index].name = 0;
    /* Every wrapped program has this uniform, so one query rules out an unwrapped program. */
    if (locate(tracker, program->name, SLBI_UNIFORM_DRAW, 0) < 0 ||
        !search_uniforms(program, tracker))
        return;
    index = has_hint ? index : hints->next_recipe++ % SLBI_COUNT(hints->recipes);
    hints->recipes[index].name = program->name;
    hints->recipes[index].recipe = program->recipe;
}

static bool is_linked(const slb_tracker *tracker, unsigned name)
{
    int status = 0;
    tracker->gl.GetProgramiv(name, GL_LINK_STATUS, &status);
    return status;
}

void slbi_program_identify(slbi_program *program, const slb_tracker *tracker)
{
    const slbi_hints *hints = &tracker->drawer->hints;
    if (program->name == 0 || !slbi_has(&tracker->caps, SLBI_CAP_UNIFORMS))
        return;
    program->is_unlinked = !is_linked(tracker, program->name);
    /* After a failed link the hint cannot be checked, so it is used only to report a loss. */
    if (program->is_unlinked && find_hint(hints, program->name) < SLBI_COUNT(hints->recipes))
        program->recipe = hints->recipes[find_hint(hints, program->name)].recipe;
    if (program->is_unlinked)
        return;
    find_recipe(program, tracker);
    for (unsigned target = 0; target < SLB_MAX_TARGETS; target++)
        if (slbi_targets_have(program->recipe.copied, target))
            program->copies[target] = locate(tracker, program->name, SLBI_UNIFORM_COPY, target);
    if (program->recipe.flags & SLBI_FIRST_REVISION)
        program->draw = locate(tracker, program->name, SLBI_UNIFORM_DRAW, 0);
}

void slbi_program_ask(slbi_program *program, const slb_tracker *tracker, uint64_t ops)
{
    slbi_recipe *recipe = &program->recipe;
    slbi_program_identify(program, tracker);
    if (program->is_unlinked)
        return;
    if (!slbi_recipe_is_wrapped(recipe)) {
        slbi_ask_own_qualifiers(recipe, tracker, program->name, ops);
        return;
    }
    program->draw = locate(tracker, program->name, SLBI_UNIFORM_DRAW, 0);
    if (slbi_recipe_uses(recipe, slbi_uses_constant))
        program->constant = locate(tracker, program->name, SLBI_UNIFORM_CONSTANT, 0);
    const unsigned vertex = program->vertex_name;
    const bool has_vertex = recipe->flags & SLBI_BY_VARYING && vertex != 0 &&
                            (vertex == program->name || is_linked(tracker, vertex));
    program->view = has_vertex ? locate(tracker, vertex, SLBI_UNIFORM_VIEW, 0) : -1;
}
