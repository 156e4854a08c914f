#include "common/reader/words.h"

#include <string.h>

static const struct {
    const char *noun;
    unsigned limit;
} operands[SLBI_COMMAND_COUNT] = {
    [SLB_COMMAND_BLEND] = {"factor", SLBI_SHADERLAB_FACTOR_COUNT},
    [SLB_COMMAND_BLEND_OP] = {"operation", SLBI_SHADERLAB_OP_COUNT},
    [SLB_COMMAND_COLOR_MASK] = {"mask", SLB_MASK_RGBA + 1},
    [SLB_COMMAND_ALPHA_TO_MASK] = {"switch", 2},
};

/* Where Unity's C# enums and GL's tokens are spelt otherwise than ShaderLab. */
static const struct {
    const char *spelling;
    slb_op op;
} api_ops[] = {
    {"Subtract", SLB_OP_SUB},
    {"ReverseSubtract", SLB_OP_REV_SUB},
    {"FuncAdd", SLB_OP_ADD},
    {"FuncSubtract", SLB_OP_SUB},
    {"FuncReverseSubtract", SLB_OP_REV_SUB},
    {"LogicalEquivalence", SLB_OP_LOGICAL_EQUIV},
};

/* The lowest bit of the position is the value. */
static const char *const switches[] = {"Off", "On", "False", "True", "0", "1"};

const char *slbi_operand_noun(slb_command command)
{
    return operands[command].noun;
}

unsigned slbi_operand_limit(slb_command command)
{
    return operands[command].limit;
}

static const char *operand_name(slb_command command, unsigned value)
{
    if (command == SLB_COMMAND_BLEND)
        return slb_factor_name((slb_factor)value);
    return command == SLB_COMMAND_BLEND_OP ? slb_op_name((slb_op)value) : switches[value];
}

static bool switch_from_word(slbi_span word, unsigned *value)
{
    for (unsigned i = 0; i < SLBI_COUNT(switches); i++) {
        *value = i & 1;
        if (slbi_span_is_any_case(word, switches[i]))
            return true;
    }
    return false;
}

static bool mask_from_word(slbi_span word, unsigned *mask)
{
    static const char letters[4] = {'a', 'b', 'g', 'r'};
    if (switch_from_word(word, mask))
        return *mask == 0;
    *mask = 0;
    for (size_t i = 0; i < word.length; i++) {
        const char *letter = memchr(letters, slbi_lowercase(word.start[i]), sizeof letters);
        if (!letter)
            return false;
        *mask |= 1U << (letter - letters);
    }
    return *mask != 0;
}

bool slbi_command_from_word(slbi_span word, slb_command *command)
{
    for (*command = 0; (unsigned)*command < SLBI_COMMAND_COUNT; ++*command)
        if (slbi_span_is_any_case(word, slbi_command_name(*command)))
            return true;
    return false;
}

bool slbi_further_op_from_word(slbi_span word, unsigned *value)
{
    for (*value = SLBI_SHADERLAB_OP_COUNT; *value < slbi_op_count; ++*value)
        if (slbi_span_is_any_case(word, slb_op_name((slb_op)*value)))
            return true;
    return false;
}

bool slbi_operand_from_word(slb_command command, slbi_span word, unsigned *value)
{
    if (command == SLB_COMMAND_COLOR_MASK)
        return mask_from_word(word, value);
    if (command == SLB_COMMAND_ALPHA_TO_MASK)
        return switch_from_word(word, value);
    for (*value = 0; *value < operands[command].limit; ++*value)
        if (slbi_span_is_any_case(word, operand_name(command, *value)))
            return true;
    return false;
}

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

size_t slbi_edit_distance(slbi_span word, slbi_span name)
{
    uint8_t rows[4][SLBI_LONGEST_WORD + 1];
    for (size_t i = 0; i <= word.length; i++) {
        uint8_t *row = rows[i % 4];
        const uint8_t *above = rows[(i - 1) % 4];
        for (size_t j = 0; j <= name.length; j++) {
            size_t cost = i + j;
            if (i > 0 && j > 0) {
                const char a = slbi_lowercase(word.start[i - 1]);
                const char b = slbi_lowercase(name.start[j - 1]);
                cost = smaller(smaller(above[j], row[j - 1]) + 1, above[j - 1] + (size_t)(a != b));
                if (i > 1 && j > 1 && a == slbi_lowercase(name.start[j - 2]) &&
                    b == slbi_lowercase(word.start[i - 2]))
                    cost = smaller(cost, rows[(i - 2) % 4][j - 2] + 1U);
            }
            row[j] = (uint8_t)cost;
        }
    }
    return rows[word.length % 4][name.length];
}

typedef struct search {
    slbi_span word;
    size_t edits_per_64_letters;
    size_t distance;
    const char *nearest;
} search;

static void consider(search *best, const char *spelling, const char *answer)
{
    const slbi_span name = slbi_span_of(spelling);
    const size_t allowed = (name.length + 1) * best->edits_per_64_letters / 64;
    if (best->word.length > smaller(name.length + allowed, SLBI_LONGEST_WORD) ||
        best->word.length + allowed < name.length)
        return;
    const size_t distance = slbi_edit_distance(best->word, name);
    if (distance <= allowed && distance < best->distance) {
        best->distance = distance;
        best->nearest = answer;
    }
}

const char *slbi_nearest_command(slbi_span word)
{
    search best = {word, 13, SIZE_MAX, NULL};
    /*
     * This runs for every unknown word of a file. To be quick, it demands the right first letter.
     */
    const char *name;
    for (slb_command command = 0; (name = slbi_command_name(command)) != NULL; command++)
        if (slbi_lowercase(*name) == slbi_lowercase(*word.start))
            consider(&best, name, name);
    return best.nearest;
}

/* BlendMode.SrcAlpha and GL_SRC_ALPHA both come down to the letters of SrcAlpha. */
static slbi_span strip_decoration(slbi_span word, char buffer[SLBI_LONGEST_WORD])
{
    size_t length = 0;
    for (size_t i = slbi_span_starts(word, "GL_") ? 3 : 0; i < word.length; i++) {
        if (word.start[i] == '.')
            length = 0;
        else if (word.start[i] != '_' && length < SLBI_LONGEST_WORD)
            buffer[length++] = word.start[i];
    }
    return (slbi_span){buffer, length};
}

const char *slbi_nearest_operand(slb_command command, slbi_span word, bool beyond_shaderlab)
{
    char buffer[SLBI_LONGEST_WORD];
    search best = {strip_decoration(word, buffer), 22, SIZE_MAX, NULL};
    if (command == SLB_COMMAND_COLOR_MASK)
        return slbi_span_is_any_case(best.word, "All") ? "RGBA" : NULL;
    for (unsigned value = 0; value < operands[command].limit; value++)
        consider(&best, operand_name(command, value), operand_name(command, value));
    for (unsigned op = SLBI_SHADERLAB_OP_COUNT;
         beyond_shaderlab && command == SLB_COMMAND_BLEND_OP && op < slbi_op_count; op++)
        consider(&best, operand_name(command, op), operand_name(command, op));
    for (size_t i = 0; command == SLB_COMMAND_BLEND_OP && i < SLBI_COUNT(api_ops); i++)
        consider(&best, api_ops[i].spelling, slb_op_name(api_ops[i].op));
    return best.nearest;
}
