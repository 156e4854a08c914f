/*
 * The specification's colour is f(s, d) ab + S (1 - b) + D (1 - a), where s = S / a and d = D / b.
 * Nearly every f scales with its inputs, so f(s, d) ab can be had from P = S b = s ab and
 * Q = D a = d ab. That spares the divisions, which are slow, and overflow 16 bits at faint alphas.
 * Where a small difference counts, S is taken as k u, with u the source before it was
 * premultiplied.
 */
#include "common/glsl/advanced.h"

#include <string.h>

/* A colour whose alpha is 0 counts as black. */
void slbi_write_advanced_variables(slbi_writer *out, const slbi_recipe *recipe)
{
    slbi_writef(out,
                "    float a = s.a, b = %s, ab = a * b;\n"
                "    vec3 S = s.rgb * float(a != 0.0), D = d.rgb * float(b != 0.0);\n"
                "    vec3 P = S * b, Q = D * a, rest = S + D - P - Q;\n",
                recipe->flags & SLBI_OPAQUE ? "slb_is_opaque ? 1.0 : d.a" : "d.a");
}

// clang-format off
static const char *const formulas[] = {
    [SLB_OP_MULTIPLY]        = "S * (D + (1.0 - b)) + D * (1.0 - a)",
    [SLB_OP_SCREEN]          = "S + D - S * D",
    [SLB_OP_OVERLAY]         = "S + D - (S - 0.5 * a) * abs(D + D - b) - 0.5 * ab",
    [SLB_OP_DARKEN]          = "S + D - max(P, Q)",
    [SLB_OP_LIGHTEN]         = "S + D - min(P, Q)",
    [SLB_OP_COLOR_DODGE]     = "rest + ab * slb_ratio(Q, b * k * slb_gap(u.a, u.rgb))",
    [SLB_OP_COLOR_BURN]      = "rest + ab - ab * slb_ratio(a * slb_gap(b, D), P)",
    [SLB_OP_HARD_LIGHT]      = "S + D - abs(S + S - a) * (D - 0.5 * b) - 0.5 * ab",
    [SLB_OP_SOFT_LIGHT]      = "rest + Q + slb_soft(P + P - ab, D, b)",
    [SLB_OP_DIFFERENCE]      = "S + D - 2.0 * min(P, Q)",
    [SLB_OP_EXCLUSION]       = "S + D - 2.0 * S * D",
    [SLB_OP_HSL_HUE]         = "rest + slb_set_lum(slb_set_sat(u.rgb, Q), Q, ab)",
    [SLB_OP_HSL_SATURATION]  = "rest + slb_set_lum(slb_set_sat(D, P), Q, ab)",
    [SLB_OP_HSL_COLOR]       = "rest + slb_set_lum(P, Q, ab)",
    [SLB_OP_HSL_LUMINOSITY]  = "rest + slb_set_lum(Q, P, ab)",
    [SLB_OP_LINEAR_DODGE]    = "rest + min(P + Q, ab)",
    [SLB_OP_LINEAR_BURN]     = "rest + max(P + Q - ab, 0.0)",
    [SLB_OP_VIVID_LIGHT]     = "rest + ab * slb_vivid(S, a, D, b, k * slb_gap(u.a, u.rgb))",
    [SLB_OP_LINEAR_LIGHT]    = "rest + min(max(P + P + Q - ab, 0.0), ab)",
    [SLB_OP_PIN_LIGHT]       = "rest + max(P + P - ab, min(P + P, Q))",
    [SLB_OP_HARD_MIX]        = "rest + ab * step(ab + ab * slb_tie * (step(Q + Q, vec3(ab)) - 0.5), P + Q)",
    [SLB_OP_LINEAR_SUBTRACT] = "rest + max(Q - P, 0.0)",
    [SLB_OP_DIVIDE]          = "rest + ab * slb_ratio(Q, P)",
    [SLB_OP_DARKER_COLOR]    = "rest + (slb_lum(Q - P) > 1e-5 * ab ? P : Q)",
    [SLB_OP_LIGHTER_COLOR]   = "rest + (slb_lum(P - Q) > 1e-5 * ab ? P : Q)",
};

/*
 * The formulas for devices with float targets. They keep the part of a destination that is above 1.
 * On any other target slb_headroom is 0, and they equal the formulas above.
 */
#define WITH_EXCESS(formula) (formula " + clamp(Q - ab, 0.0, slb_headroom)")
static const char *const bright_formulas[SLBI_COUNT(formulas)] = {
    [SLB_OP_COLOR_DODGE]     = WITH_EXCESS("rest + ab * slb_ratio(Q, b * k * slb_gap(u.a, u.rgb))"),
    [SLB_OP_COLOR_BURN]      = WITH_EXCESS("rest + ab - ab * slb_ratio(a * slb_gap(b, D), P)"),
    [SLB_OP_LINEAR_DODGE]    = "rest + min(P + Q, ab + slb_headroom)",
    [SLB_OP_VIVID_LIGHT]     = WITH_EXCESS("rest + ab * slb_vivid(S, a, D, b, k * slb_gap(u.a, u.rgb))"),
    [SLB_OP_LINEAR_LIGHT]    = "rest + min(max(P + P + Q - ab, 0.0), ab + slb_headroom)",
    [SLB_OP_PIN_LIGHT]       = "rest + max(P + P - ab, min(P + P + slb_headroom * step(ab, P + P), Q))",
    [SLB_OP_DIVIDE]          = WITH_EXCESS("rest + ab * slb_ratio(Q, P)"),
};

/* Each helper uses only the helpers above it. */
static const struct helper {
    char name[16];
    const char *text;
    const char *half_text; /* the text for 16-bit floats, or NULL if it is the same */
} helpers[] = {
    /* The least divisor, and the width of HardMix's tie. */
    {.name = "slb_tiny",
     .text = "const float slb_tiny = 1e-18;\n",
     .half_text = "const float slb_tiny = 6.2e-5;\n"},
    {.name = "slb_tie",
     .text = "const float slb_tie = 1.0 / 1024.0;\n",
     .half_text = "const float slb_tie = 1.0 / 256.0;\n"},
    /*
     * Near 1, a 16-bit float misses an 8-bit value by up to an eighth of a step, which matters in a
     * small difference. Rounding to quarter steps recovers the 8-bit values.
     */
    {.name = "slb_gap",
     .text = "vec3 slb_gap(float a, vec3 c) { return a - c; }\n",
     .half_text = "vec3 slb_gap(float a, vec3 c) {\n"
                  "    vec4 quarters = floor(vec4(c, a) * 1020.0 + 0.5);\n"
                  "    return a < 0.125 ? a - c : (quarters.a - quarters.rgb) / 1020.0;\n"
                  "}\n"},
    /* n / m, clamped from 0 to 1. It is 0 where n is 0, whatever m is. */
    {.name = "slb_ratio",
     .text = "vec3 slb_ratio(vec3 n, vec3 m) { return max(n, 0.0) / max(max(m, n), slb_tiny); }\n"},
    {.name = "slb_soft",
     .text = "vec3 slb_soft(vec3 push, vec3 D, float b) {\n"
             "    vec3 d = min(D / max(b, slb_tiny), 128.0), low = min(d, 0.25);\n"
             "    vec3 cubic = low * ((16.0 * low - 12.0) * low + 3.0);\n"
             "    vec3 lift = mix(cubic, sqrt(max(d, 0.0)) - d, step(0.25, d));\n"
             "    return min(push, 0.0) * d * (1.0 - d) + max(push, 0.0) * lift;\n"
             "}\n"},
    {.name = "slb_vivid",
     .text = "vec3 slb_vivid(vec3 S, float a, vec3 D, float b, vec3 gap) {\n"
             "    vec3 is_high = step(0.5 * a, S), room = mix(S, gap, is_high);\n"
             "    vec3 ratio = slb_ratio(a * mix(slb_gap(b, D), D, is_high), 2.0 * b * room);\n"
             "    ratio = max(ratio, step(room, vec3(0.0)));\n"
             "    return mix(1.0 - ratio, ratio, is_high);\n"
             "}\n"},
    {.name = "slb_lum",
     .text = "float slb_lum(vec3 c) { return dot(c, vec3(0.30, 0.59, 0.11)); }\n"},
    {.name = "slb_min",
     .text = "float slb_min(vec3 c) { return min(min(c.r, c.g), c.b); }\n"},
    {.name = "slb_max",
     .text = "float slb_max(vec3 c) { return max(max(c.r, c.g), c.b); }\n"},
    /* The floor under each divisor keeps greys from dividing by a rounding error. */
    {.name = "slb_set_sat",
     .text = "vec3 slb_set_sat(vec3 c, vec3 like) {\n"
             "    vec3 below = slb_gap(slb_max(c), c);\n"
             "    float range = slb_max(below);\n"
             "    return below / max(range, 1e-4) * (slb_min(like) - slb_max(like));\n"
             "}\n"},
    {.name = "slb_set_lum",
     .text = "vec3 slb_set_lum(vec3 c, vec3 like, float top) {\n"
             "    float l = slb_lum(like);\n"
             "    c -= slb_lum(c);\n"
             "    vec2 room = vec2(l, top - l), reach = vec2(-slb_min(c), slb_max(c));\n"
             "    vec2 fit = min(room / max(reach, 1e-4), 1.0);\n"
             "    return l + c * fit.x * fit.y;\n"
             "}\n"},
};
// clang-format on

const char *slbi_advanced_formula(const slbi_recipe *recipe, slb_op op)
{
    return recipe->flags & SLBI_BRIGHT && bright_formulas[op] ? bright_formulas[op] : formulas[op];
}

static uint32_t helpers_named_in(const char *text)
{
    uint32_t named = 0;
    for (size_t i = 0; i < SLBI_COUNT(helpers); i++)
        named |= (uint32_t)(strstr(text, helpers[i].name) != NULL) << i;
    return named;
}

void slbi_write_advanced_helpers(slbi_writer *out, uint64_t ops, bool has_half_floats)
{
    uint32_t needed = 0;
    for (size_t op = 0; op < SLBI_COUNT(formulas); op++)
        if (ops & SLBI_OP_BIT(op) && formulas[op])
            needed |= helpers_named_in(formulas[op]);
    for (size_t i = SLBI_COUNT(helpers); i-- > 0;)
        if (needed >> i & 1)
            needed |= helpers_named_in(helpers[i].text);
    for (size_t i = 0; i < SLBI_COUNT(helpers); i++)
        if (needed >> i & 1)
            slbi_write(out, has_half_floats && helpers[i].half_text ? helpers[i].half_text
                                                                    : helpers[i].text);
}
