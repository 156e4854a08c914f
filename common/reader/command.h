/* The grammar of the four blend commands. */
#ifndef SLBI_COMMAND_H
#define SLBI_COMMAND_H

#include "common/reader/lexer.h"

typedef struct slbi_operand {
    slbi_span property; /* empty for a literal */
    slb_place place;    /* of a property's name */
    unsigned value;     /* a literal's number, or a property's index once the shader is bound */
} slbi_operand;

typedef struct slbi_command {
    slb_command kind;
    int target;             /* SLB_ALL_TARGETS where none is named */
    unsigned operand_count; /* as written: 0 for Blend Off */
    slb_place place;
    slbi_operand operands[4];
} slbi_command;

/* The target that a command goes to in a pass where some command names one. */
static inline int slbi_command_lane(const slbi_command *command)
{
    return command->target == SLB_ALL_TARGETS ? 0 : command->target;
}

/* Reads the command whose keyword the lexer stands on. */
bool slbi_command_read(slbi_lexer *lexer, slb_command kind, slbi_command *out);

/* For text that holds nothing but commands. Returns false at its end, and on an error. */
bool slbi_command_read_next(slbi_lexer *lexer, slbi_command *out);

#endif
