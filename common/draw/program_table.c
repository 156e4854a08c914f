#include "common/draw/program_table.h"

#include <stdlib.h>

#include "common/base/array.h"

static uint64_t name_of(const void *item)
{
    return ((const slbi_program *)item)->name;
}

static size_t place_of(const slbi_program_table *table, unsigned name)
{
    return slbi_array_place(table->records, table->count, sizeof *table->records, name_of, name);
}

const slbi_program *slbi_table_find(const slbi_program_table *table, unsigned name)
{
    const size_t place = place_of(table, name);
    return place < table->count && table->records[place].name == name ? &table->records[place]
                                                                      : NULL;
}

/* Callers do not report deleted programs, so those records are dropped before the table grows. */
static bool make_room(slbi_program_table *table, const slbi_gl *gl)
{
    size_t kept = 0;
    for (size_t i = 0; i < table->count; i++)
        if (gl->IsProgram(table->records[i].name))
            table->records[kept++] = table->records[i];
    table->count = kept;
    const size_t room = 2 * kept + 8;
    slbi_program *records = realloc(table->records, room * sizeof *records);
    if (records) {
        table->records = records;
        table->room = room;
    }
    return table->count < table->room;
}

bool slbi_table_put(slbi_program_table *table, const slbi_gl *gl, const slbi_program *program)
{
    const bool is_new = !slbi_table_find(table, program->name);
    if (is_new && table->count == table->room && !make_room(table, gl))
        return false;
    const size_t place = place_of(table, program->name);
    if (is_new)
        memmove(&table->records[place + 1], &table->records[place],
                (table->count++ - place) * sizeof *program);
    table->records[place] = *program;
    return true;
}
