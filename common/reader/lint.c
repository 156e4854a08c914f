/* Warnings: what is legal, but unlikely to do what its author meant. */
#include <stdio.h>
#include <string.h>

#include "common/reader/shader.h"

typedef struct linter {
    const slb_shader *shader;
    const slb_value *values;
    size_t value_count;
    slb_error *warnings;
    size_t count, capacity;
} linter;

static int compare_place(const slb_error *warning, slb_place place)
{
    if (warning->line != place.line)
        return warning->line < place.line ? -1 : 1;
    return (warning->column > place.column) - (warning->column < place.column);
}

/*
 * Returns a slot for a warning, keeping the list in file order. Returns NULL if the list is full,
 * or if it has the warning already, as happens with an inherited command.
 */
static slb_error *slot_for(linter *lint, slb_code code, slb_place place)
{
    size_t index = lint->count;
    for (; index > 0 && compare_place(&lint->warnings[index - 1], place) >= 0; index--)
        if (compare_place(&lint->warnings[index - 1], place) == 0 &&
            lint->warnings[index - 1].code == code)
            return NULL;
    if (index == lint->capacity)
        return NULL;
    lint->count += lint->count < lint->capacity;
    memmove(&lint->warnings[index + 1], &lint->warnings[index],
            (lint->count - index - 1) * sizeof(slb_error));
    return &lint->warnings[index];
}

#define WARN(lint, code, place, ...)                                                               \
    slbi_fail(slot_for(lint, code, place), code, place, __VA_ARGS__)

static void report_remark(linter *lint, const slbi_remark *remark)
{
    if (remark->code == SLB_WARNING_COMMAND_AFTER_PASS)
        WARN(lint, remark->code, remark->place,
             "this %s stands after the last Pass of its block, so it reaches no pass",
             remark->command);
    else if (remark->code == SLB_WARNING_MISSPELT_COMMAND)
        WARN(lint, remark->code, remark->place,
             "this word is no command and is passed over; did you mean '%s'?", remark->command);
    else
        WARN(lint, remark->code, remark->place,
             "the Shader ends before this text, which is not read; is there a '}' too many?");
}

static void check_properties(linter *lint, const slbi_command *command)
{
    for (unsigned i = 0; i < command->operand_count; i++) {
        const slbi_operand *operand = &command->operands[i];
        if (operand->property.length == 0)
            continue;
        const slbi_property *property = &lint->shader->properties[operand->value];
        if (!property->is_number &&
            !slbi_find_value(lint->values, lint->value_count, property->name))
            WARN(lint, SLB_WARNING_UNDECLARED_PROPERTY, operand->place,
                 "property '%s' is not declared%s, so it is 0 until a script sets it",
                 slbi_quote(operand->property).text, property->declared ? " as a number" : "");
    }
}

static void check_operation(linter *lint, const slbi_command *command, const slbi_draft *draft,
                            size_t pass)
{
    char where[32];
    snprintf(where, sizeof where, " in pass %u", (unsigned)pass);
    slb_error found;
    if (!slbi_draft_check_op(draft, slbi_command_lane(command), command->place, where, &found))
        WARN(lint, found.code, command->place, "%s", found.message);
}

size_t slb_shader_lint(const slb_shader *shader, const slb_value *values, size_t value_count,
                       slb_error *warnings, size_t capacity)
{
    linter lint = {shader,   values, value_count,
                   warnings, 0,      capacity < SLB_MAX_WARNINGS ? capacity : SLB_MAX_WARNINGS};
    for (size_t i = 0; i < shader->remark_count; i++)
        report_remark(&lint, &shader->remarks[i]);
    for (size_t i = 0; i < shader->info.pass_count; i++) {
        const slbi_pass *pass = &shader->passes[i];
        slbi_draft draft;
        const bool resolved = slbi_pass_draft(pass, values, value_count, &draft, NULL);
        for (size_t j = 0; j < pass->command_count; j++) {
            const slbi_command *command = &shader->commands[pass->first_command + j];
            check_properties(&lint, command);
            if (resolved && command->kind == SLB_COMMAND_BLEND_OP)
                check_operation(&lint, command, &draft, i);
        }
    }
    return lint.count;
}
