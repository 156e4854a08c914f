/* How a caller tells the tracker of a program. */
#include "common/draw/drawer.h"
#include "common/draw/uniforms.h"

/* Points the copies' samplers at their units. If that is impossible now, the first draw does it. */
static void point_samplers(const slb_tracker *tracker, const slbi_program *program)
{
    const slbi_gl *gl = &tracker->gl;
    const unsigned current = program->is_set_by_name
                                 ? program->name
                                 : (unsigned)slbi_get_integer(gl, GL_CURRENT_PROGRAM);
    if (current == program->name) {
        slbi_feed_samplers(tracker, program);
    } else if (slbi_can_use_again(gl, current) && !slbi_feeds_back(tracker) &&
               slbi_try_program(tracker, program->name)) {
        slbi_feed_samplers(tracker, program);
        gl->UseProgram(current);
    }
}

bool slb_tracker_read_program(slb_tracker *tracker, unsigned name)
{
    slbi_knowledge *knowledge = &tracker->drawer->knowledge;
    if (!slbi_is_live(tracker) || !slbi_has(&tracker->caps, SLBI_CAP_UNIFORMS) ||
        !tracker->gl.IsProgram(name))
        return false;
    slbi_program program = slbi_program_named(tracker, name);
    /* The program may be a stage of a pipeline, and a trusted draw does not ask whether it is. */
    program.is_set_by_name = slbi_has(&tracker->caps, SLBI_CAP_PIPELINES);
    slbi_program_ask(&program, tracker, SLBI_KHR_OPS);
    const slbi_program *before = slbi_table_find(&knowledge->programs, name);
    if (program.is_unlinked && before)
        program.recipe = before->recipe;
    if (program.recipe.copied && !program.is_unlinked)
        point_samplers(tracker, &program);
    slbi_note_program(tracker, &program.recipe);
    const bool is_kept =
        !knowledge->trusts_caller || slbi_table_put(&knowledge->programs, &tracker->gl, &program);
    return is_kept && !program.is_unlinked;
}
