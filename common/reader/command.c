#include "common/reader/command.h"

#include "common/reader/modes.h"
#include "common/reader/words.h"

enum {
    LONGEST_PROPERTY_NAME = 255
};

static bool at_number(const slbi_lexer *lexer)
{
    return lexer->kind == SLBI_TOKEN_WORD &&
           (slbi_is_digit(*lexer->token.start) || *lexer->token.start == '-');
}

static bool at_further_op(const slbi_lexer *lexer, slb_command kind, unsigned *value)
{
    return kind == SLB_COMMAND_BLEND_OP && slbi_further_op_from_word(lexer->token, value);
}

static bool at_operand(const slbi_lexer *lexer, slb_command kind, unsigned *value)
{
    return lexer->kind == SLBI_TOKEN_WORD &&
           (slbi_operand_from_word(kind, lexer->token, value) ||
            (lexer->is_bare && at_further_op(lexer, kind, value)));
}

static void read_target(slbi_lexer *lexer, slbi_command *command)
{
    if (!at_number(lexer))
        return;
    const int digit = *lexer->token.start - '0';
    if (lexer->token.length == 1 && digit >= 0 && digit < SLB_MAX_TARGETS)
        command->target = digit;
    else if (!slbi_span_is(lexer->token, "-1")) /* exporters write -1 to mean no number */
        slbi_lexer_fail(lexer, SLB_ERROR_BAD_TARGET, lexer->token.start,
                        "'%s' is no render target: render targets run from 0 to 7",
                        slbi_quote(lexer->token).text);
    slbi_lexer_next(lexer);
}

static void read_property(slbi_lexer *lexer, slbi_operand *operand)
{
    const char *bracket = lexer->token.start;
    slbi_lexer_next(lexer);
    if (lexer->kind == SLBI_TOKEN_WORD) {
        operand->property = lexer->token;
        operand->place = slbi_lexer_locate(lexer, lexer->token.start);
        slbi_lexer_next(lexer);
    }
    if (operand->property.length > LONGEST_PROPERTY_NAME)
        slbi_lexer_fail(lexer, SLB_ERROR_LIMIT, bracket, "a property's name may have %d bytes",
                        LONGEST_PROPERTY_NAME);
    else if (operand->property.length == 0 || !slbi_take_mark(lexer, ']'))
        slbi_lexer_fail(lexer, SLB_ERROR_SYNTAX, bracket, "a property is written [_Name]");
}

static const char *describe_operand(const slbi_command *command)
{
    switch (command->kind) {
    case SLB_COMMAND_BLEND:
        return command->operand_count % 2 ? "a destination factor" : "a source factor";
    case SLB_COMMAND_BLEND_OP:
        return "an operation";
    case SLB_COMMAND_COLOR_MASK:
        return "a mask";
    default:
        return "On or Off";
    }
}

/* A mode's name is looked for in an operation's place, and straight after Blend. */
static slbi_mode_match mode_for(const slbi_lexer *lexer, const slbi_command *command,
                                bool is_near_operand)
{
    const slbi_mode_match none = {0};
    if (command->kind == SLB_COMMAND_BLEND_OP)
        return slbi_mode_at(lexer);
    if (command->kind != SLB_COMMAND_BLEND || command->operand_count > 0)
        return none;
    const slbi_mode_match match = slbi_mode_at(lexer);
    return is_near_operand && match.written.length == lexer->token.length ? none : match;
}

static void fail_operand(slbi_lexer *lexer, const slbi_command *command)
{
    const char *at = lexer->token.start;
    const slbi_quoted found = slbi_quote(lexer->token);
    const bool is_word = lexer->kind == SLBI_TOKEN_WORD;
    const bool on_same_line =
        lexer->kind != SLBI_TOKEN_END && slbi_line_end(lexer->previous_end, at) == at;
    const char *nearest =
        is_word ? slbi_nearest_operand(command->kind, lexer->token, lexer->is_bare) : NULL;
    const char *noun = slbi_operand_noun(command->kind);
    const slbi_mode_match match = mode_for(lexer, command, nearest != NULL);
    unsigned op;

    if (at_further_op(lexer, command->kind, &op))
        slbi_lexer_fail(lexer, SLB_ERROR_UNKNOWN_WORD, at,
                        "Unity has no operation '%s': it is known only in a string of commands",
                        found.text);
    else if (match.mode && on_same_line)
        slbi_lexer_fail(
            lexer, SLB_ERROR_UNKNOWN_WORD, at, "unknown %s '%s'; %s", noun,
            slbi_quote(match.written).text,
            slbi_mode_hint(match.mode, lexer->is_bare, command->kind == SLB_COMMAND_BLEND_OP).text);
    else if (nearest)
        slbi_lexer_fail(lexer, SLB_ERROR_UNKNOWN_WORD, at, "unknown %s '%s'; did you mean '%s'?",
                        noun, found.text, nearest);
    else if (!on_same_line)
        slbi_lexer_fail(lexer, SLB_ERROR_MISSING_OPERAND, lexer->previous_end, "%s is missing",
                        describe_operand(command));
    else if (is_word && command->kind == SLB_COMMAND_COLOR_MASK)
        slbi_lexer_fail(lexer, SLB_ERROR_BAD_MASK, at,
                        "'%s' is no mask: a mask is 0 or letters of RGBA", found.text);
    else if (is_word && command->operand_count == 0)
        slbi_lexer_fail(lexer, SLB_ERROR_UNKNOWN_WORD, at, "unknown %s '%s'; expected %s", noun,
                        found.text, describe_operand(command));
    else
        slbi_lexer_fail(lexer, SLB_ERROR_MISSING_OPERAND, at, "%s is missing: found '%s'",
                        describe_operand(command), found.text);
}

static void read_operands(slbi_lexer *lexer, slbi_command *command, unsigned count)
{
    for (; count > 0 && !lexer->failed; count--, command->operand_count++) {
        slbi_operand *operand = &command->operands[command->operand_count];
        if (slbi_at_mark(lexer, '['))
            read_property(lexer, operand);
        else if (at_operand(lexer, command->kind, &operand->value))
            slbi_lexer_next(lexer);
        else
            fail_operand(lexer, command);
    }
}

/* Colour's operands, then alpha's after a comma. */
static void read_colour_and_alpha(slbi_lexer *lexer, slbi_command *command, unsigned count)
{
    read_operands(lexer, command, count);
    if (slbi_take_mark(lexer, ','))
        read_operands(lexer, command, count);
}

/*
 * Reports an operand too many. A file's unknown words are passed over, so it would otherwise go
 * unnoticed.
 */
static void refuse_leftovers(slbi_lexer *lexer, const slbi_command *command)
{
    unsigned value;
    if (slbi_at_mark(lexer, ',') || slbi_at_mark(lexer, '[') || at_number(lexer) ||
        at_operand(lexer, command->kind, &value)) {
        static const char *const forms[SLBI_COMMAND_COUNT] = {
            [SLB_COMMAND_BLEND] = "[target] src dst [, srcAlpha dstAlpha]",
            [SLB_COMMAND_BLEND_OP] = "[target] op [, opAlpha]",
            [SLB_COMMAND_COLOR_MASK] = "mask [target]",
            [SLB_COMMAND_ALPHA_TO_MASK] = "On | Off",
        };
        slbi_lexer_fail(lexer, SLB_ERROR_SYNTAX, lexer->token.start,
                        "unexpected '%s'; the form is %s %s", slbi_quote(lexer->token).text,
                        slbi_command_name(command->kind), forms[command->kind]);
    }
}

bool slbi_command_read(slbi_lexer *lexer, slb_command kind, slbi_command *out)
{
    *out = (slbi_command){.kind = kind,
                          .target = SLB_ALL_TARGETS,
                          .place = slbi_lexer_locate(lexer, lexer->token.start)};
    slbi_lexer_next(lexer);
    switch (kind) {
    case SLB_COMMAND_BLEND:
        read_target(lexer, out);
        if (slbi_at_word(lexer, "Off") || slbi_at_word(lexer, "False"))
            slbi_lexer_next(lexer);
        else
            read_colour_and_alpha(lexer, out, 2);
        break;
    case SLB_COMMAND_BLEND_OP:
        read_target(lexer, out);
        read_colour_and_alpha(lexer, out, 1);
        break;
    case SLB_COMMAND_COLOR_MASK:
        read_operands(lexer, out, 1);
        read_target(lexer, out);
        break;
    case SLB_COMMAND_ALPHA_TO_MASK:
        read_operands(lexer, out, 1);
        break;
    }
    refuse_leftovers(lexer, out);
    return !lexer->failed;
}

bool slbi_command_read_next(slbi_lexer *lexer, slbi_command *out)
{
    lexer->is_bare = true;
    while (slbi_take_mark(lexer, ';'))
        continue;
    if (lexer->kind == SLBI_TOKEN_END)
        return false;
    slb_command kind;
    if (slbi_command_from_word(lexer->token, &kind))
        return slbi_command_read(lexer, kind, out);
    const slbi_mode_match match = slbi_mode_at(lexer);
    if (match.mode)
        return slbi_lexer_fail(lexer, SLB_ERROR_UNKNOWN_COMMAND, lexer->token.start,
                               "unknown command '%s'; %s", slbi_quote(match.written).text,
                               slbi_mode_hint(match.mode, true, false).text);
    const char *nearest = slbi_nearest_command(lexer->token);
    slbi_lexer_fail(lexer, SLB_ERROR_UNKNOWN_COMMAND, lexer->token.start,
                    nearest ? "unknown command '%s'; did you mean '%s'?"
                            : "unknown command '%s'; expected %s",
                    slbi_quote(lexer->token).text,
                    nearest ? nearest : "Blend, BlendOp, ColorMask or AlphaToMask");
    return false;
}
