/* The members of slb_facts as data, for all that reads, writes or compares them. */
#ifndef TOOLS_FACT_TABLE_H
#define TOOLS_FACT_TABLE_H

#include <stddef.h>

/* The number that a profile gives for its own layout. */
enum {
    FACT_SCHEMA = 1
};

typedef enum fact_kind {
    FACT_TEXT,
    FACT_NAMES,
    FACT_COUNT,
    FACT_FLAG,
    FACT_ANSWER
} fact_kind;

typedef struct fact_row {
    const char *key; /* the member's name */
    fact_kind kind;
    size_t offset;
} fact_row;

/* Ends with a NULL key. */
extern const fact_row fact_table[];

#endif
