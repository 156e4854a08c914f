/* Blending in GLSL: factors, logic, and the choice among a program's formulas. */
#include "common/glsl/blend.h"

#include "common/glsl/advanced.h"

/* Dual-source factors are never emulated, so they have no term. */
static const char *const factor_terms[] = {
    [SLB_FACTOR_ZERO] = "0.0",
    [SLB_FACTOR_ONE] = "1.0",
    [SLB_FACTOR_DST_COLOR] = "d",
    [SLB_FACTOR_SRC_COLOR] = "s",
    [SLB_FACTOR_ONE_MINUS_DST_COLOR] = "1.0 - d",
    [SLB_FACTOR_SRC_ALPHA] = "s.a",
    [SLB_FACTOR_ONE_MINUS_SRC_COLOR] = "1.0 - s",
    [SLB_FACTOR_DST_ALPHA] = "d.a",
    [SLB_FACTOR_ONE_MINUS_DST_ALPHA] = "1.0 - d.a",
    [SLB_FACTOR_SRC_ALPHA_SATURATE] = "vec4(vec3(min(s.a, 1.0 - d.a)), 1.0)",
    [SLB_FACTOR_ONE_MINUS_SRC_ALPHA] = "1.0 - s.a",
    [SLB_FACTOR_CONSTANT_COLOR] = "SLB_CONSTANT",
    [SLB_FACTOR_ONE_MINUS_CONSTANT_COLOR] = "1.0 - SLB_CONSTANT",
    [SLB_FACTOR_CONSTANT_ALPHA] = "SLB_CONSTANT.a",
    [SLB_FACTOR_ONE_MINUS_CONSTANT_ALPHA] = "1.0 - SLB_CONSTANT.a",
};

/* GLSL ES 1.00 has no bit operations, so there AND is computed bit by bit, from the highest. */
static void write_and(slbi_writer *out, const slbi_recipe *recipe, bool has_integers)
{
    const unsigned bits = recipe->flags & SLBI_DEEP_LOGIC ? 16 : 8;
    slbi_write(out, "vec4 slb_and(vec4 s, vec4 d) {\n");
    if (has_integers)
        slbi_write(out, "    return vec4(ivec4(s) & ivec4(d));\n");
    else
        slbi_writef(out,
                    "    vec4 both = vec4(0.0);\n"
                    "    float bit = %u.0;\n"
                    "    for (int i = 0; i < %u; i++) {\n"
                    "        vec4 of_s = bit * step(bit, s), of_d = bit * step(bit, d);\n"
                    "        both += min(of_s, of_d);\n"
                    "        s -= of_s; d -= of_d; bit *= 0.5;\n"
                    "    }\n"
                    "    return both + min(s, d);\n",
                    1U << (bits - 1), bits - 1);
    slbi_write(out, "}\n");
}

/* Whether a logical operation mixes the bits of both colours. */
static bool needs_and(slb_op op)
{
    return slbi_op_is_logical(op) &&
           slbi_logic_truth(op, false, false) + slbi_logic_truth(op, true, true) !=
               slbi_logic_truth(op, true, false) + slbi_logic_truth(op, false, true);
}

static bool uses_and(slbi_formula formula)
{
    return needs_and(slbi_op_rgb(formula)) || needs_and(slbi_op_alpha(formula));
}

/* Any logical operation is a weighted sum of all ones, s, d, and s AND d. */
static void write_logic(slbi_writer *out, slb_op op)
{
    static const char *const terms[] = {"steps", "s_bits", "d_bits", "both_bits"};
    const int neither = slbi_logic_truth(op, false, false);
    const int source = slbi_logic_truth(op, true, false) - neither;
    const int destination = slbi_logic_truth(op, false, true) - neither;
    const int weights[] = {neither, source, destination,
                           slbi_logic_truth(op, true, true) - neither - source - destination};
    slbi_write(out, "(0.0");
    for (size_t i = 0; i < SLBI_COUNT(terms); i++)
        if (weights[i] != 0)
            slbi_writef(out, " %c %s%s", weights[i] < 0 ? '-' : '+', weights[i] % 2 ? "" : "2.0 * ",
                        terms[i]);
    slbi_write(out, ") / steps");
}

/* Writes a vec4 expression for one operation. `first_factor` is 0 for RGB's, and 2 for alpha's. */
static void write_operation(slbi_writer *out, const slbi_recipe *recipe, slbi_formula formula,
                            unsigned first_factor)
{
    const slb_op op = first_factor == 0 ? slbi_op_rgb(formula) : slbi_op_alpha(formula);
    if (slbi_op_uses_factors(op))
        slbi_writef(out, "%ss * (%s) %c d * (%s)", op == SLB_OP_REV_SUB ? "-" : "",
                    factor_terms[slbi_factor_at(formula, first_factor)],
                    op == SLB_OP_SUB ? '-' : '+',
                    factor_terms[slbi_factor_at(formula, first_factor + 1)]);
    else if (slbi_op_is_min_max(op))
        slbi_write(out, op == SLB_OP_MIN ? "min(s, d)" : "max(s, d)");
    else if (slbi_op_is_logical(op))
        write_logic(out, op);
    else if (first_factor == 0)
        slbi_writef(out, "vec4(%s, %s)", slbi_advanced_formula(recipe, op),
                    recipe->flags & SLBI_OPAQUE ? "a + d.a - a * d.a" : "a + b - ab");
    else
        slbi_write(out, "s + d - s * d");
}

static void write_formula(slbi_writer *out, const slbi_recipe *recipe, slbi_formula formula)
{
    const bool is_mixed = slbi_op_rgb(formula) != slbi_op_alpha(formula) ||
                          slbi_factor_at(formula, 0) != slbi_factor_at(formula, 2) ||
                          slbi_factor_at(formula, 1) != slbi_factor_at(formula, 3);
    slbi_write(out, is_mixed ? "vec4((" : "");
    write_operation(out, recipe, formula, 0);
    if (!is_mixed)
        return;
    slbi_write(out, ").rgb, (");
    write_operation(out, recipe, formula, 2);
    slbi_write(out, ").a)");
}

static bool lacks_logic(slbi_formula formula)
{
    return !slbi_uses_logic(formula);
}

/* Writes the statement that gives `r` for the formulas that pass the test. */
static void write_choices(slbi_writer *out, const slbi_recipe *recipe,
                          bool (*test)(slbi_formula formula))
{
    /* A program that emulates colour masks may run with none of its formulas selected. */
    const bool selects = slbi_recipe_formula_count(recipe) > 1 || recipe->flags & SLBI_MASKS;
    slbi_formula formula;
    for (int mode = 0; slbi_recipe_next(recipe, &mode, &formula);) {
        if (!test(formula))
            continue;
        slbi_write(out, "    ");
        if (selects)
            slbi_writef(out, "if (slb_mode == %d.0) ", mode);
        slbi_write(out, "r = ");
        write_formula(out, recipe, formula);
        slbi_write(out, ";\n");
    }
}

/* Without integers the code for AND is long, so a branch lets other formulas skip it. */
static void write_logic_choices(slbi_writer *out, const slbi_recipe *recipe)
{
    const bool has_others = slbi_recipe_uses(recipe, lacks_logic);
    if (has_others)
        slbi_writef(out, "    if (slb_mode <= %d.0 || slb_mode >= %d.0) {\n",
                    SLB_OP_LOGICAL_OR_INVERTED, SLBI_MODE_MIXED);
    slbi_write(out,
               "    vec4 steps = slb_steps;\n"
               "    vec4 s_bits = floor(s * steps + 0.5), d_bits = floor(d * steps + 0.5);\n");
    if (slbi_recipe_uses(recipe, uses_and))
        slbi_write(out, "    vec4 both_bits = slb_and(s_bits, d_bits);\n");
    write_choices(out, recipe, slbi_uses_logic);
    slbi_write(out, has_others ? "    }\n" : "");
}

static bool has_advanced_colour(slbi_formula formula)
{
    return slbi_op_is_advanced(slbi_op_rgb(formula));
}

/* Whether the result may be independent of the source, as for LogicalSet. */
static bool may_ignore_source(slbi_formula formula)
{
    return !has_advanced_colour(formula);
}

void slbi_write_blend_function(slbi_writer *out, const slbi_recipe *recipe, bool has_integers)
{
    uint64_t colour_ops = 0;
    slbi_formula formula;
    for (int mode = 0; slbi_recipe_next(recipe, &mode, &formula);)
        colour_ops |= SLBI_OP_BIT(slbi_op_rgb(formula));
    slbi_write_advanced_helpers(out, colour_ops, recipe->flags & SLBI_HALF_FLOATS);
    if (slbi_recipe_uses(recipe, uses_and))
        write_and(out, recipe, has_integers);

    slbi_write(out, "vec4 slb_blend(vec4 s, vec4 d, vec4 u, float k) {\n    vec4 r = s;\n");
    if (slbi_recipe_uses(recipe, has_advanced_colour))
        slbi_write_advanced_variables(out, recipe);
    write_choices(out, recipe, lacks_logic);
    if (slbi_recipe_uses(recipe, slbi_uses_logic))
        write_logic_choices(out, recipe);
    /* The clamp changes nothing, but stops the compiler from dropping the program's signature. */
    if (slbi_recipe_is_fixed(recipe) && slbi_recipe_uses(recipe, may_ignore_source))
        slbi_write(out, "    r = clamp(r, slb_lowest, slb_highest);\n");
    slbi_write(out, "    return r;\n}\n");
}
