/* The words that may follow each command, their numbers, and the nearest one to a misspelling. */
#ifndef SLBI_WORDS_H
#define SLBI_WORDS_H

#include "common/base/span.h"
#include "common/state/vocabulary.h"

/* "factor", "operation", "mask" or "switch". */
const char *slbi_operand_noun(slb_command command);
/* The command's operands run from 0 to one less than this. */
unsigned slbi_operand_limit(slb_command command);

bool slbi_command_from_word(slbi_span word, slb_command *command);
bool slbi_operand_from_word(slb_command command, slbi_span word, unsigned *value);
/* An operation that Unity does not have. */
bool slbi_further_op_from_word(slbi_span word, unsigned *value);

enum {
    SLBI_LONGEST_WORD = 32
};

/* Counts insertions, deletions, changes and swaps of neighbours, in words no longer than that. */
size_t slbi_edit_distance(slbi_span word, slbi_span name);

/* These return NULL when nothing is near. */
const char *slbi_nearest_command(slbi_span word);
const char *slbi_nearest_operand(slb_command command, slbi_span word, bool beyond_shaderlab);

#endif
