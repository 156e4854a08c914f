/* The records that slb_tracker_read_program keeps for a trusted caller, sorted by program name. */
#ifndef SLBI_PROGRAM_TABLE_H
#define SLBI_PROGRAM_TABLE_H

#include "common/draw/program.h"

typedef struct slbi_program_table {
    slbi_program *records; /* release it with free */
    size_t count, room;
} slbi_program_table;

/* Returns NULL if the table has no record of that name. */
const slbi_program *slbi_table_find(const slbi_program_table *table, unsigned name);

/* Replaces any record of that name. Returns false if there is no memory for a new one. */
bool slbi_table_put(slbi_program_table *table, const slbi_gl *gl, const slbi_program *program);

#endif
