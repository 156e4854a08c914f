/* Commands straight to a state. It allocates nothing, and links without the reader of files. */
#include "common/reader/draft.h"

bool slb_state_parse(slb_state *out, const char *commands, slb_error *error)
{
    if (!out || !commands)
        return slbi_fail(error, SLB_ERROR_INVALID_ARGUMENT, SLBI_NOWHERE, "an argument is NULL");
    slbi_lexer lexer;
    slbi_lexer_start(&lexer, slbi_span_of(commands), error);
    slbi_draft draft = {0};
    for (slbi_command command; slbi_command_read_next(&lexer, &command);) {
        unsigned values[4] = {0};
        for (unsigned i = 0; i < command.operand_count; i++) {
            const slbi_operand *operand = &command.operands[i];
            if (operand->property.length > 0)
                return slbi_fail(error, SLB_ERROR_PROPERTY_VALUE, operand->place,
                                 "property '%s' has no value here; use slb_shader_parse_commands",
                                 slbi_quote(operand->property).text);
            values[i] = operand->value;
        }
        slbi_draft_add(&draft, &command, values);
    }
    if (!lexer.failed)
        *out = slbi_draft_finish(&draft);
    return !lexer.failed;
}
