/* Gives properties their values, and so a pass its state. */
#include <stdio.h>
#include <string.h>

#include "common/reader/modes.h"
#include "common/reader/number.h"
#include "common/reader/shader.h"
#include "common/reader/words.h"

const slb_value *slbi_find_value(const slb_value *values, size_t count, const char *property)
{
    while (count-- > 0)
        if (strcmp(values[count].name, property) == 0)
            return &values[count];
    return NULL;
}

static bool number_to_operand(slb_command command, const slbi_operand *operand, float number,
                              unsigned *out, slb_error *error)
{
    const unsigned limit = slbi_operand_limit(command);
    if (command == SLB_COMMAND_ALPHA_TO_MASK) {
        *out = number != 0;
        return true;
    }
    if (number >= 0 && number < (float)limit && (float)(unsigned)number == number) {
        *out = (unsigned)number;
        return true;
    }
    return slbi_fail(error, SLB_ERROR_PROPERTY_VALUE, operand->place,
                     "property '%s' is %g, which is no %s: those are whole numbers from 0 to %u",
                     slbi_quote(operand->property).text, (double)number, slbi_operand_noun(command),
                     limit - 1);
}

bool slbi_pass_draft(const slbi_pass *pass, const slb_value *values, size_t value_count,
                     slbi_draft *out, slb_error *error)
{
    *out = (slbi_draft){.names_target = pass->names_target};
    for (size_t i = 0; i < pass->command_count; i++) {
        const slbi_command *command = &pass->shader->commands[pass->first_command + i];
        unsigned numbers[4] = {0};
        for (unsigned j = 0; j < command->operand_count; j++) {
            const slbi_operand *operand = &command->operands[j];
            numbers[j] = operand->value;
            if (operand->property.length == 0)
                continue;
            const slbi_property *property = &pass->shader->properties[operand->value];
            const slb_value *given = slbi_find_value(values, value_count, property->name);
            const float number = given ? given->value : property->default_value;
            if (!number_to_operand(command->kind, operand, number, &numbers[j], error))
                return false;
        }
        slbi_draft_add(out, command, numbers);
    }
    return true;
}

bool slb_pass_resolve(const slb_pass *pass, const slb_value *values, size_t value_count,
                      slb_state *out, slb_error *error)
{
    if (!pass)
        return slbi_fail(error, SLB_ERROR_INVALID_ARGUMENT, SLBI_NOWHERE, "there is no such pass");
    slbi_draft draft;
    if (!slbi_pass_draft((const slbi_pass *)pass, values, value_count, &draft, error))
        return false;
    *out = slbi_draft_finish(&draft);
    return true;
}

/* `nearest` is the operand that is spelt most like the text, or NULL. */
static slbi_hint hint_for(slbi_span text, bool may_be_operation, const char *nearest)
{
    slbi_lexer lexer;
    slbi_lexer_start(&lexer, text, NULL);
    const slbi_mode_match match = slbi_mode_at(&lexer);
    if (match.mode && may_be_operation)
        return slbi_mode_hint(match.mode, false, true);
    slbi_hint hint = {""};
    if (nearest)
        snprintf(hint.text, sizeof hint.text, "did you mean '%s'?", nearest);
    return hint;
}

bool slb_shader_parse_value(const slb_shader *shader, const char *property, const char *text,
                            float *out, slb_error *error)
{
    const slbi_span word = slbi_span_of(text);
    if (slbi_number_parse(word, out))
        return true;
    const slbi_property *found = slbi_shader_find_property(shader, slbi_span_of(property));
    const unsigned used_by = found ? found->used_by : 0;
    const char *noun = "word";
    const char *nearest = NULL;
    for (unsigned i = 0; i < SLBI_COMMAND_COUNT; i++) {
        const slb_command command = (slb_command)i;
        if (used_by && !(used_by & 1U << i))
            continue;
        unsigned value;
        if (slbi_operand_from_word(command, word, &value)) {
            *out = (float)value;
            return true;
        }
        noun = used_by ? slbi_operand_noun(command) : noun;
        nearest = nearest ? nearest : slbi_nearest_operand(command, word, false);
    }
    const slbi_hint hint =
        hint_for(word, !used_by || used_by & 1U << SLB_COMMAND_BLEND_OP, nearest);
    return slbi_fail(error, SLB_ERROR_PROPERTY_VALUE, SLBI_NOWHERE,
                     "property '%s' takes a number or a ShaderLab %s, not '%s'%s%s",
                     slbi_quote(slbi_span_of(property)).text, noun, slbi_quote(word).text,
                     *hint.text ? "; " : "", hint.text);
}
