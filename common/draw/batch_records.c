#include "common/draw/batch_records.h"

#include "common/draw/knowledge.h"

const slbi_framebuffer *slbi_batch_framebuffer(slbi_batch_records *records)
{
    if (records->batch->framebuffer)
        return records->batch->framebuffer;
    if (!records->has_framebuffer)
        records->framebuffer = slbi_find_framebuffer(records->tracker);
    records->has_framebuffer = true;
    return &records->framebuffer;
}

slbi_surroundings slbi_batch_surroundings(slbi_batch_records *records, unsigned needs)
{
    /* Callers whose `needs` depend on the framebuffer have called slbi_batch_framebuffer. */
    return records->batch->around
               ? *records->batch->around
               : slbi_find_surroundings(records->tracker, &records->framebuffer, needs);
}

const slbi_program *slbi_batch_program(slbi_batch_records *records, unsigned name, bool is_ordinary)
{
    slb_tracker *tracker = records->tracker;
    const slbi_batch *batch = records->batch;
    const slbi_program *told =
        batch->program_of ? batch->program_of(batch->user, name) : slbi_told_program(tracker, name);
    if (told || tracker->offline)
        return told;
    for (unsigned i = 0; i < SLBI_COUNT(records->programs) && i < records->programs_asked; i++)
        if (records->programs[i].name == name && (is_ordinary || records->programs[i].is_whole))
            return &records->programs[i].record;
    const size_t index = records->programs_asked++ % SLBI_COUNT(records->programs);
    slbi_program *program = &records->programs[index].record;
    records->programs[index].name = name;
    records->programs[index].is_whole = !is_ordinary;
    *program = slbi_program_named(tracker, name);
    if (is_ordinary)
        slbi_program_identify(program, tracker);
    else
        slbi_program_ask(program, tracker, SLBI_KHR_OPS);
    slbi_note_program(tracker, &program->recipe);
    return program;
}
