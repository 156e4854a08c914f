#include "common/glsl/stages.h"

#include "common/glsl/outputs.h"
#include "common/glsl/prologue.h"
#include "common/glsl/qualifiers.h"
#include "common/glsl/rewrite.h"

typedef void step_writer(slbi_writer *out, const slbi_wrapping *shader, const slbi_output *output,
                         unsigned target);

static const char *fetch_extension(const slbi_wrapping *shader)
{
    const slbi_recipe *recipe = shader->recipe;
    if (!recipe->fetched)
        return NULL;
    if (slbi_fetches_by_ext(shader))
        return slbi_fetches_coherently(shader) ? SLBI_EXT_FETCH : SLBI_EXT_FETCH "_non_coherent";
    return recipe->fetch == SLB_ROUTE_FETCH_ARM ? "GL_ARM_shader_framebuffer_fetch"
                                                : "GL_NV_shader_framebuffer_fetch";
}

/* A fetched output must be read before it is written. */
static void save_destination(slbi_writer *out, const slbi_wrapping *shader,
                             const slbi_output *output, unsigned target)
{
    if (!slbi_targets_have(shader->recipe->fetched, target))
        return;
    slbi_writef(out, "    SLB_FINE vec4 %s = ", slbi_added(shader, "slb_last", target).text);
    slbi_write_fetch(out, shader, output, target);
    slbi_write(out, ";\n");
}

/* The source starts as opaque black, or as the destination if the caller declared it inout. */
static void clear_source(slbi_writer *out, const slbi_wrapping *shader, const slbi_output *output,
                         unsigned target)
{
    if (output->kind == SLBI_OUTPUT_FRAG_COLOR && target > 0)
        return;
    slbi_write(out, "    ");
    slbi_write_source(out, shader, output, target);
    slbi_writef(out, " = %s(", slbi_float_type(output->components));
    if (output->declaration.is_inout)
        slbi_write_real_output(out, shader, output, target);
    else
        slbi_write(out, "vec4(0.0, 0.0, 0.0, 1.0)");
    slbi_write(out, ");\n");
}

static void finish_output(slbi_writer *out, const slbi_wrapping *shader, const slbi_output *output,
                          unsigned target)
{
    static const char *const paddings[] = {", 0.0, 0.0, 1.0", ", 0.0, 1.0", ", 1.0", ""};
    const slbi_recipe *recipe = shader->recipe;
    const bool is_shaded = slbi_targets_have(recipe->shaded, target);
    slbi_write(out, "    ");
    slbi_write_real_output(out, shader, output, target);
    slbi_writef(out, " = %s(vec4(", is_shaded ? slbi_added(shader, "slb_finish", target).text : "");
    slbi_write_source(out, shader, output, target);
    slbi_writef(out, "%s)", paddings[output->components - 1]);
    if (slbi_targets_have(recipe->fetched, target))
        slbi_writef(out, ", %s", slbi_added(shader, "slb_last", target).text);
    else if (is_shaded)
        slbi_write(out, ", vec4(0.0)");
    slbi_write(out, ");\n");
}

static void write_for_each_target(slbi_writer *out, const slbi_wrapping *shader, step_writer *write)
{
    const slbi_survey *survey = &shader->survey;
    for (unsigned i = 0; i < survey->output_count; i++) {
        const slbi_output *output = &survey->outputs[i];
        const slbi_targets targets =
            slbi_output_is_shaded(shader, output) ? slbi_output_reach(shader, output) : 0;
        for (unsigned target = 0; target < SLB_MAX_TARGETS; target++)
            if (slbi_targets_have(targets, target))
                write(out, shader, output, target);
    }
}

/*
 * gl_FragCoord is read here, since the caller may redeclare it only before its first use. Reading
 * more than its .xy crashes the compilers of old Adrenos.
 */
static void write_pixel(slbi_writer *out, const slbi_wrapping *shader)
{
    const slbi_added_name pixel = slbi_added(shader, "slb_pixel", 0);
    slbi_writef(out, "    %s = %s;\n", pixel.text,
                shader->survey.has_integer_centers ? "floor(gl_FragCoord.xy) + 0.5"
                                                   : "gl_FragCoord.xy");
    if (shader->recipe->flags & SLBI_MULTIVIEW)
        slbi_writef(out, "    %s.y += float(gl_ViewID_OVR) * %s.y;\n", pixel.text,
                    slbi_added(shader, "slb_signature", 0).text);
}

static void write_main(slbi_writer *out, const slbi_wrapping *shader)
{
    slbi_write(out, "void main() {\n");
    if (shader->recipe->copied && !(shader->recipe->flags & SLBI_BY_VARYING))
        write_pixel(out, shader);
    write_for_each_target(out, shader, save_destination);
    write_for_each_target(out, shader, clear_source);
    slbi_writef(out, "    %s();\n", slbi_added(shader, "slb_main", 0).text);
    write_for_each_target(out, shader, finish_output);
    slbi_write(out, "}\n");
}

void slbi_write_fragment(slbi_writer *out, const slbi_wrapping *shader)
{
    const slbi_recipe *recipe = shader->recipe;
    const bool writes_later_targets = slbi_output_reach(shader, &shader->survey.outputs[0]) > 1;
    const char *const extensions[] = {
        recipe->native_ops ? shader->advanced_extension : NULL,
        recipe->flags & SLBI_MULTIVIEW ? shader->multiview_extension : NULL,
        writes_later_targets ? shader->draw_buffers_extension : NULL,
        fetch_extension(shader),
    };
    slbi_glsl_printer printer = slbi_glsl_print_start(out, shader->unit.version);
    const size_t first =
        slbi_print_leading_directives(&printer, shader, extensions, SLBI_COUNT(extensions));
    slbi_write_prologue(out, shader);
    slbi_declare_added_outputs(out, shader);
    slbi_print_rewritten(&printer, shader, first);
    write_main(out, shader);
}

void slbi_write_qualified(slbi_writer *out, const slbi_wrapping *shader)
{
    slbi_glsl_printer printer = slbi_glsl_print_start(out, shader->unit.version);
    size_t i = slbi_print_leading_directives(&printer, shader, &shader->advanced_extension, 1);
    slbi_write_qualifiers(out, shader->recipe->native_ops);
    for (; i < shader->unit.count; i++)
        slbi_glsl_print(&printer, &shader->unit.tokens[i]);
    slbi_glsl_print_break(&printer);
}

/* The texture lookup divides by w, so that the copy's coordinate is right under perspective. */
void slbi_write_vertex(slbi_writer *out, const slbi_wrapping *shader)
{
    const slbi_added_name view = slbi_added(shader, SLBI_UNIFORM_VIEW, 0);
    const slbi_added_name place = slbi_added(shader, "slb_place", 0);
    slbi_glsl_printer printer = slbi_glsl_print_start(out, shader->unit.version);
    const size_t first = slbi_print_leading_directives(&printer, shader, NULL, 0);
    slbi_writef(out, "uniform vec4 %s;\n%s vec3 %s;\n", view.text,
                slbi_is_modern(shader) ? "out" : "varying", place.text);
    slbi_print_rewritten(&printer, shader, first);
    slbi_writef(out,
                "void main() {\n"
                "    %s();\n"
                "    %s = vec3(gl_Position.xy * %s.xy + gl_Position.w * %s.zw, gl_Position.w);\n"
                "}\n",
                slbi_added(shader, "slb_main", 0).text, place.text, view.text, view.text);
}
