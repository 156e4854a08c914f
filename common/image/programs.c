#include "common/image/programs.h"

#include <stdlib.h>

#include "common/base/array.h"
#include "common/image/shader.h"

static void attach(const slbi_gl *gl, unsigned program, unsigned stage, const char *text)
{
    const unsigned shader = gl->CreateShader(stage);
    if (shader == 0)
        return;
    gl->ShaderSource(shader, 1, &text, NULL);
    gl->CompileShader(shader);
    gl->AttachShader(program, shader);
    gl->DeleteShader(shader);
}

/* Returns 0 if the driver refuses the shaders. */
static unsigned link_program(const slbi_gl *gl, const slb_sources *sources)
{
    const unsigned program = gl->CreateProgram();
    int is_linked = 0;
    if (program == 0)
        return 0;
    attach(gl, program, GL_VERTEX_SHADER, sources->vertex);
    attach(gl, program, GL_FRAGMENT_SHADER, sources->fragment);
    for (unsigned i = 0; i < SLBI_IMAGE_ATTRIBUTES; i++)
        gl->BindAttribLocation(program, i, slbi_image_attributes[i]);
    gl->LinkProgram(program);
    gl->GetProgramiv(program, GL_LINK_STATUS, &is_linked);
    if (!is_linked)
        gl->DeleteProgram(program);
    return is_linked ? program : 0;
}

/* Fills in the record. Returns false if there is no memory. */
static bool make(slbi_image_program *program, slb_tracker *tracker, const slb_state *state,
                 unsigned unit)
{
    const slbi_gl *gl = &tracker->gl;
    slbi_image_shaders shaders;
    slbi_image_shaders_write(&shaders, tracker->setting.glsl_version, slbi_is_es(&tracker->caps),
                             program->steps);
    const slb_sources written = {.vertex = shaders.vertex, .fragment = shaders.fragment};
    slb_error error = {0};
    slb_sources *wrapped =
        program->key ? slb_wrap_program(tracker, &written, state, 1, &error) : NULL;
    if (program->key && !wrapped)
        return error.code != SLB_ERROR_OUT_OF_MEMORY;
    const unsigned name = link_program(gl, wrapped ? wrapped : &written);
    free(wrapped);
    if (name == 0)
        return true;
    program->record = (slbi_program){.name = name, .vertex_name = name};
    if (program->key)
        slbi_program_ask(&program->record, tracker, 0);
    gl->UseProgram(name);
    gl->Uniform1i(gl->GetUniformLocation(name, SLBI_IMAGE_SAMPLER), (int)unit);
    return true;
}

slbi_obstacle slbi_image_program_for(unsigned *name, slbi_image_programs *programs,
                                     slb_tracker *tracker, const slb_state *state, unsigned steps,
                                     unsigned unit)
{
    slbi_lowered lowered;
    slbi_lower(&lowered, &tracker->setting, state);
    const slbi_lane *lane = &lowered.lanes[0];
    /*
     * A plan's key also covers other framebuffers, so it is used only if this one needs wrapping.
     */
    const uint64_t key =
        slbi_lane_needs_wrapping(lane) ? slb_tracker_plan(tracker, state).program_key : 0;
    if (lowered.verdict.result & (SLB_LOST_SETTING | SLB_LOST_OPERATION))
        steps &= ~(unsigned)SLBI_STEP_GAMMA;
    if (steps & SLBI_STEP_GAMMA &&
        !(lane->task.is_in_gamma && slbi_route_is(lane->route, SLBI_BY_SHADER)))
        steps |= SLBI_STEP_UNCURVE;
    size_t i = 0;
    while (i < programs->count && (programs->all[i].key != key || programs->all[i].steps != steps))
        i++;
    if (i == programs->count) {
        slbi_image_program *all = slbi_array_grow(programs->all, programs->count, sizeof *all);
        if (!all)
            return SLBI_OBSTACLE_NO_HEAP;
        programs->all = all;
        all[i] = (slbi_image_program){.key = key, .steps = steps};
        if (!make(&all[i], tracker, state, unit))
            return SLBI_OBSTACLE_NO_HEAP;
        programs->count++;
    }
    *name = programs->all[i].record.name;
    return *name ? SLBI_OBSTACLE_NONE : SLBI_OBSTACLE_NOT_COMPILED;
}

const slbi_program *slbi_image_program_named(const slbi_image_programs *programs, unsigned name)
{
    const slbi_image_program *program = programs->all;
    while (program->record.name != name)
        program++;
    return &program->record;
}

void slbi_image_programs_delete(const slbi_image_programs *programs, const slb_tracker *tracker)
{
    for (size_t i = 0; i < programs->count; i++)
        if (programs->all[i].record.name)
            tracker->gl.DeleteProgram(programs->all[i].record.name);
}
