#include "common/glsl/qualifiers.h"

#include <string.h>

#include "common/state/vocabulary.h"

typedef struct qualifier {
    char text[32];
} qualifier;

/* Multiply is blend_support_multiply, and HSLHue is blend_support_hsl_hue. */
static qualifier qualifier_of(slb_op op)
{
    qualifier spelt;
    slbi_writer writer = slbi_writer_on(spelt.text, sizeof spelt.text);
    const char *name = slb_op_name(op);
    const bool is_hsl = slbi_span_starts(slbi_span_of(name), "HSL");
    slbi_write(&writer, is_hsl ? "blend_support_hsl_" : "blend_support_");
    for (name += is_hsl ? strlen("HSL") : 0; *name; name++)
        slbi_writef(&writer, "%c", slbi_lowercase(*name));
    return spelt;
}

static uint64_t ops_allowed_by(slbi_span word)
{
    const bool allows_all = slbi_span_is_any_case(word, "blend_support_all_equations");
    uint64_t ops = 0;
    for (slb_op op = SLB_OP_MULTIPLY; op <= SLB_OP_HSL_LUMINOSITY; op++)
        if (allows_all || slbi_span_is_any_case(word, qualifier_of(op).text))
            ops |= SLBI_OP_BIT(op);
    return ops;
}

uint64_t slbi_glsl_qualifiers(const slbi_declaration *declaration)
{
    const slbi_glsl_range *layout = &declaration->layout;
    if (!declaration->is_out || declaration->is_inout || declaration->type)
        return 0;
    uint64_t ops = 0;
    for (const slbi_glsl_token *at = layout->first; at != layout->end; at++) {
        if (at->kind == SLBI_GLSL_MARK || slbi_token_is(at, "layout"))
            continue;
        const uint64_t allowed = ops_allowed_by(at->text);
        if (!allowed)
            return 0;
        ops |= allowed;
    }
    return ops;
}

uint64_t slbi_glsl_all_qualifiers(const slbi_glsl_unit *unit)
{
    uint64_t ops = 0;
    for (size_t i = 0; i < unit->count;) {
        const slbi_declaration declaration = slbi_declaration_read(unit, &unit->tokens[i]);
        ops |= slbi_glsl_qualifiers(&declaration);
        i = (size_t)(declaration.tokens.end - unit->tokens);
    }
    return ops;
}

void slbi_write_qualifiers(slbi_writer *out, uint64_t ops)
{
    for (slb_op op = SLB_OP_MULTIPLY; op <= SLB_OP_HSL_LUMINOSITY; op++)
        if (ops & SLBI_OP_BIT(op))
            slbi_writef(out, "layout(%s) out;\n", qualifier_of(op).text);
}
