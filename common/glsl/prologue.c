#include "common/glsl/prologue.h"

#include <string.h>

#include "common/glsl/blend.h"
#include "common/glsl/qualifiers.h"

/*
 * SLB_HIGHP is the highest precision that the compiler accepts, and SLB_FINE is the highest that
 * the GPU really computes in.
 */
static void write_precision(slbi_writer *out, const slbi_wrapping *shader)
{
    const bool is_es = shader->unit.version.is_es;
    if (is_es && !slbi_is_modern(shader))
        slbi_write(out,
                   "#ifdef GL_FRAGMENT_PRECISION_HIGH\n#define SLB_HIGHP highp\n"
                   "#else\n#define SLB_HIGHP mediump\n#endif\n");
    else
        slbi_writef(out, "#define SLB_HIGHP %s\n", is_es ? "highp" : "");
    slbi_writef(out, "#define SLB_FINE %s\n",
                is_es && shader->recipe->flags & SLBI_HALF_FLOATS ? "mediump" : "SLB_HIGHP");
    if (is_es)
        slbi_write(out, "precision SLB_FINE float;\n");
}

/* slb_target0 and the following hold the slbi_draw_values of the target at hand. */
static void write_uniforms(slbi_writer *out, const slbi_recipe *recipe)
{
    const unsigned vectors = slbi_recipe_vectors(recipe);
    const bool is_several = recipe->flags & SLBI_SEVERAL;
    const struct {
        bool is_needed;
        const char *text;
    } lines[] = {
        {!is_several, "#define slb_headroom slb_signature.x\n"},
        {is_several,
         "#define slb_headroom slb_target3.x\n"
         "#define slb_mode (slb_signature.z * slb_target0.y)\n"},
        {!is_several && !slbi_recipe_is_fixed(recipe), "#define slb_mode slb_signature.z\n"},
        {true, "#define slb_lowest slb_target0.x\n#define slb_highest (1.0 + slb_headroom)\n"},
        {slbi_recipe_needs_steps(recipe), "#define slb_steps (255.0 + slb_target2)\n"},
        {recipe->flags & SLBI_OPAQUE, "#define slb_is_opaque (slb_target3.z > 0.0)\n"},
        {recipe->flags & SLBI_GAMMA, "#define slb_gamma slb_target3.w\n"},
        {recipe->flags & SLBI_BY_VARYING, "SLB_VARYING SLB_HIGHP vec3 slb_place;\n"},
        {recipe->copied && !(recipe->flags & SLBI_BY_VARYING), "vec2 slb_pixel = vec2(0.0);\n"},
    };
    slbi_writef(out, "#define slb_signature %s\nuniform vec4 slb_signature, slb_draw[%u];\n",
                slbi_recipe_sign(recipe, SLBI_PREFIX).text,
                vectors * slbi_targets_count(recipe->shaded));
    /* Without an initial value, Mesa warns of each global variable that a function reads. */
    for (unsigned i = 0; i < vectors; i++) {
        if (is_several)
            slbi_writef(out, "vec4 slb_target%u = vec4(0.0);\n", i);
        else
            slbi_writef(out, "#define slb_target%u slb_draw[%u]\n", i, i);
    }
    for (size_t i = 0; i < SLBI_COUNT(lines); i++)
        slbi_write(out, lines[i].is_needed ? lines[i].text : "");
    /* Targets may differ in their range, so with several the shader clamps the constant. */
    if (slbi_recipe_uses(recipe, slbi_uses_constant))
        slbi_writef(out, "uniform vec4 slb_constant;\n#define SLB_CONSTANT %s\n",
                    is_several ? "clamp(slb_constant, slb_lowest, slb_highest)" : "slb_constant");
}

/* White must stay exactly 1, since ColorBurn and VividLight jump there. */
void slbi_write_curves(slbi_writer *out, const char *prefix)
{
    slbi_writef(out,
                "vec3 %s_to_gamma(vec3 c) {\n"
                "    vec3 high = 1.055 * pow(max(c, 0.0031308), vec3(1.0 / 2.4)) - 0.055;\n"
                "    return mix(c * 12.92, max(high, step(1.0, c)), step(0.0031308, c));\n"
                "}\n"
                "vec3 %s_to_linear(vec3 c) {\n"
                "    vec3 high = pow((max(c, 0.04045) + 0.055) / 1.055, vec3(2.4));\n"
                "    return mix(c / 12.92, max(high, step(1.0, c)), step(0.04045, c));\n"
                "}\n",
                prefix, prefix);
}

/* slb_keep avoids mix(), since 0 times an infinite channel would be NaN. */
static const char keeping[] =
    "vec4 slb_keep(vec4 s, vec4 d) {\n"
    "    bvec4 kept = greaterThan(slb_target4, vec4(0.0));\n"
    "    return vec4(kept.r ? d.r : s.r, kept.g ? d.g : s.g, kept.b ? d.b : s.b, kept.a ? d.a : "
    "s.a);\n"
    "}\n";

/* Writes an expression that reads the target's copy. */
static void write_lookup(slbi_writer *out, const slbi_wrapping *shader, unsigned target)
{
    const uint32_t flags = shader->recipe->flags;
    /* Mali-400 keeps a varying's full precision only if it goes straight into the lookup. */
    slbi_writef(out, "%s%s(%s, %s)", slbi_is_modern(shader) ? "texture" : "texture2D",
                flags & SLBI_BY_VARYING ? "Proj" : "",
                slbi_name_added(SLBI_PREFIX, SLBI_UNIFORM_COPY, target).text,
                flags & SLBI_BY_VARYING ? "slb_place"
                                        : "slb_pixel * slb_target1.xy + slb_target1.zw");
}

/* Writes `vec4 slb_destination(vec4 fetched)`. */
static void write_destination(slbi_writer *out, const slbi_wrapping *shader, unsigned target)
{
    const slbi_recipe *recipe = shader->recipe;
    const bool is_fetched = slbi_targets_have(recipe->fetched, target);
    const bool is_copied = slbi_targets_have(recipe->copied, target);
    const bool is_coarse = shader->unit.version.is_es && !(recipe->flags & SLBI_HALF_FLOATS) &&
                           !(slbi_is_modern(shader) && slbi_fetches_by_ext(shader));
    if (is_copied)
        slbi_writef(out, "uniform SLB_FINE sampler2D %s;\n",
                    slbi_name_added(SLBI_PREFIX, SLBI_UNIFORM_COPY, target).text);
    slbi_writef(out, "vec4 %s(vec4 d) {\n",
                slbi_name_added(SLBI_PREFIX, "slb_destination", target).text);
    if (is_copied) {
        slbi_writef(out, "    %sreturn ", is_fetched ? "if (slb_target3.y > 0.0) " : "");
        write_lookup(out, shader, target);
        slbi_write(out, ";\n");
    }
    /* The built-in variables are mediump, whose error ColorBurn would magnify. */
    if (is_fetched && is_coarse)
        slbi_writef(out, "    %sd = floor(d * slb_steps + 0.5) / slb_steps;\n",
                    recipe->flags & SLBI_GAMMA ? "if (slb_gamma < 2.0) " : "");
    if (is_fetched)
        slbi_write(out, "    d.a = mix(d.a, 1.0, slb_target0.w);\n    return d;\n");
    slbi_write(out, "}\n");
}

/*
 * Mesa's own advanced blending does not clamp the source, and the specification's HSL formulas
 * divide 0 by 0 where a grey meets black or white.
 */
static void write_source_steps(slbi_writer *out, const slbi_recipe *recipe, unsigned target)
{
    const uint64_t greying = SLBI_OP_BIT(SLB_OP_HSL_COLOR) | SLBI_OP_BIT(SLB_OP_HSL_LUMINOSITY);
    const bool is_always_straight =
        slbi_recipe_is_fixed(recipe) && !(recipe->flags & SLBI_PREMULTIPLIED);
    slbi_write(out, "    s = clamp(s, slb_lowest, slb_highest);\n");
    if (recipe->flags & SLBI_GAMMA && !(recipe->flags & SLBI_CURVED_SOURCE))
        slbi_write(out, "    if (slb_gamma > 0.0) s.rgb = slb_to_gamma(s.rgb);\n");
    slbi_write(out, "    vec4 u = s;\n    float k = 1.0;\n");
    if (recipe->flags & SLBI_STRAIGHT)
        slbi_writef(out, "    %s{ k = s.a; u.a = 1.0; s.rgb *= k; }\n",
                    is_always_straight ? "" : "if (slb_target0.z > 0.0) ");
    if (recipe->native_ops & greying && target == 0)
        slbi_writef(out,
                    "    if (slb_mode == %d.0) {\n"
                    "        if (s.a == 0.0) s = vec4(0.0, 0.0, 0.0, 1e-6);\n"
                    "        s.rgb = s.rgb * 0.9994 + s.a * vec3(2e-4, 3e-4, 4e-4);\n"
                    "    }\n",
                    SLBI_MODE_OFF_GREY);
}

static void write_blending_steps(slbi_writer *out, const slbi_recipe *recipe, unsigned target)
{
    const char *condition = slbi_recipe_is_fixed(recipe) ? "" : "if (slb_mode > 0.0) ";
    const slbi_added_name destination = slbi_name_added(SLBI_PREFIX, "slb_destination", target);
    /* Holding the destination in a variable costs VideoCore IV up to 60 instructions. */
    if (!(recipe->flags & (SLBI_GAMMA | SLBI_MASKS))) {
        slbi_writef(out, "    %ss = slb_blend(s, %s(d), u, k);\n", condition, destination.text);
        return;
    }
    slbi_writef(out, "    %s{\n        vec4 stored = %s(d);\n        d = stored;\n", condition,
                destination.text);
    if (recipe->flags & SLBI_GAMMA)
        slbi_write(out,
                   "        if (slb_gamma > 0.0) d.rgb = slb_to_gamma(d.rgb);\n"
                   "        if (slb_gamma > 1.0) d = floor(d * 255.0 + 0.5) / 255.0;\n");
    slbi_write(out, "        s = slb_blend(s, d, u, k);\n");
    if (recipe->flags & SLBI_GAMMA)
        slbi_write(out, "        if (slb_gamma > 0.0) s.rgb = slb_to_linear(s.rgb);\n");
    if (recipe->flags & SLBI_MASKS)
        slbi_write(out, "        s = slb_keep(s, stored);\n");
    slbi_write(out, "    }\n");
}

static void write_finish(slbi_writer *out, const slbi_wrapping *shader, unsigned target)
{
    const slbi_recipe *recipe = shader->recipe;
    const bool is_read = slbi_targets_have(slbi_recipe_reads(recipe), target);
    const unsigned vectors = slbi_recipe_vectors(recipe);
    const unsigned first =
        vectors * slbi_targets_count(recipe->shaded & slbi_first_targets(target));
    if (is_read)
        write_destination(out, shader, target);
    slbi_writef(out, "vec4 %s(vec4 s, vec4 d) {\n",
                slbi_name_added(SLBI_PREFIX, "slb_finish", target).text);
    for (unsigned i = 0; i < vectors && recipe->flags & SLBI_SEVERAL; i++)
        slbi_writef(out, "    slb_target%u = slb_draw[%u];\n", i, first + i);
    if (!slbi_recipe_is_fixed(recipe))
        slbi_write(out, "    if (slb_mode == 0.0) return s;\n");
    write_source_steps(out, recipe, target);
    if (is_read)
        write_blending_steps(out, recipe, target);
    slbi_write(out, "    return s;\n}\n");
}

/* The prologue holds no text of the caller's, so every name that begins slb_ is an added one. */
static void give_prefix(const slbi_writer *out, size_t start, const char *prefix)
{
    if (out->length >= out->size)
        return;
    for (char *at = out->buffer + start; (at = strstr(at, SLBI_PREFIX "_")) != NULL; at++)
        memcpy(at, prefix, sizeof SLBI_PREFIX - 1);
}

void slbi_write_prologue(slbi_writer *out, const slbi_wrapping *shader)
{
    const slbi_recipe *recipe = shader->recipe;
    const size_t start = out->length;
    write_precision(out, shader);
    slbi_write_qualifiers(out, recipe->native_ops);
    if (recipe->flags & SLBI_BY_VARYING)
        slbi_writef(out, "#define SLB_VARYING %s\n", slbi_is_modern(shader) ? "in" : "varying");
    write_uniforms(out, recipe);
    if (recipe->flags & SLBI_GAMMA)
        slbi_write_curves(out, SLBI_PREFIX);
    slbi_write(out, recipe->flags & SLBI_MASKS ? keeping : "");
    if (slbi_recipe_reads(recipe))
        slbi_write_blend_function(out, recipe, slbi_is_modern(shader));
    for (unsigned target = 0; target < SLB_MAX_TARGETS; target++)
        if (slbi_targets_have(recipe->shaded, target))
            write_finish(out, shader, target);
    give_prefix(out, start, shader->prefix);
}
