#include "common/glsl/outputs.h"

const char *slbi_float_type(unsigned components)
{
    static const char *const types[] = {"float", "vec2", "vec3", "vec4"};
    return types[components - 1];
}

static bool is_fetched(const slbi_wrapping *shader, slbi_targets targets)
{
    return slbi_fetches_by_ext(shader) && targets & shader->recipe->fetched;
}

/* Before GLSL 1.30, a shader fetches from gl_LastFragData, whatever its outputs are. */
static bool is_read_as_inout(const slbi_wrapping *shader, const slbi_output *output)
{
    return slbi_is_modern(shader) && is_fetched(shader, output->targets);
}

/* From GLSL 1.30 on only an inout can be fetched, so an array slb_output replaces a built-in. */
static bool is_replaced(const slbi_wrapping *shader, const slbi_output *output)
{
    return output->kind != SLBI_OUTPUT_NAMED && is_read_as_inout(shader, output);
}

/*
 * ANGLE crashes on fetching the elements of an array that have no attachment. So in GLSL ES each
 * element gets an output of its own, and the caller's array becomes a plain variable.
 */
static bool is_split(const slbi_wrapping *shader, const slbi_output *output)
{
    return output->declaration.size.first && !output->is_open_ended && shader->unit.version.is_es &&
           is_fetched(shader, output->targets);
}

slbi_targets slbi_output_reach(const slbi_wrapping *shader, const slbi_output *output)
{
    const uint32_t flags = shader->recipe->flags;
    if (output->kind != SLBI_OUTPUT_FRAG_COLOR || flags & SLBI_SEVERAL)
        return output->targets;
    /* Where gl_FragColor stays the real output, GL sends it to every buffer. */
    return is_replaced(shader, output) && flags & SLBI_PASSES ? output->targets : 1;
}

typedef struct qualifiers {
    char text[80];
} qualifiers;

static qualifiers qualify(const slbi_wrapping *shader, const slbi_declaration *own, long location,
                          bool is_inout)
{
    const bool is_noncoherent = slbi_fetches_by_ext(shader)
                                    ? is_inout && !slbi_fetches_coherently(shader)
                                    : slbi_layout_find(own, "noncoherent") != NULL;
    char place[24] = "";
    slbi_writer writer = slbi_writer_on(place, sizeof place);
    slbi_writef(&writer, "location = %ld", location);
    const char *const layouts[] = {
        location >= 0 ? place : NULL,
        /* Mesa takes no index on an inout, and 0 is the default. */
        slbi_layout_find(own, "index") && !is_inout ? "index = 0" : NULL,
        is_noncoherent ? "noncoherent" : NULL,
    };
    qualifiers all;
    writer = slbi_writer_on(all.text, sizeof all.text);
    for (size_t i = 0; i < SLBI_COUNT(layouts); i++)
        if (layouts[i])
            slbi_writef(&writer, "%s%s", writer.length > 0 ? ", " : "layout(", layouts[i]);
    slbi_write(&writer, writer.length > 0 ? ") " : "");
    /* Mesa takes an inout for an input, which cannot be invariant. */
    slbi_write(&writer, own->is_invariant && !is_inout ? "invariant " : "");
    slbi_write(&writer, own->is_varying ? "varying " : ""); /* as EXT_gpu_shader4 has it */
    slbi_write(&writer, is_inout ? "inout" : "out");
    return all;
}

static void declare_elements(slbi_writer *out, const slbi_wrapping *shader,
                             const slbi_output *array)
{
    for (unsigned target = 0; target < SLB_MAX_TARGETS; target++) {
        const bool is_inout =
            array->declaration.is_inout || is_fetched(shader, slbi_one_target(target));
        if (slbi_targets_have(array->targets, target))
            slbi_writef(out, "%s SLB_FINE vec4 %s;\n",
                        qualify(shader, &array->declaration, (int)target, is_inout).text,
                        slbi_added(shader, "slb_output", target).text);
    }
}

static void declare_source(slbi_writer *out, const slbi_wrapping *shader, const slbi_output *output)
{
    slbi_writef(out, "%s %s", slbi_float_type(output->components),
                slbi_added(shader, "slb_color", output->location).text);
    if (slbi_output_is_array(output))
        slbi_writef(out, "[%u]", slbi_targets_end(output->targets) - output->location);
    slbi_write(out, ";\n");
}

void slbi_declare_added_outputs(slbi_writer *out, const slbi_wrapping *shader)
{
    const slbi_survey *survey = &shader->survey;
    for (unsigned i = 0; i < survey->output_count; i++) {
        const slbi_output *output = &survey->outputs[i];
        if (is_split(shader, output))
            declare_elements(out, shader, output);
        else if (is_replaced(shader, output))
            slbi_writef(out, "%s vec4 %s[%u];\n",
                        qualify(shader, &output->declaration, SLBI_NUMBER_ABSENT, true).text,
                        slbi_added(shader, "slb_output", 0).text,
                        slbi_targets_end(slbi_output_reach(shader, output)));
        else if (i == 0 && !slbi_is_modern(shader) && slbi_fetches_by_ext(shader) &&
                 !slbi_fetches_coherently(shader))
            slbi_write(out,
                       "layout(noncoherent) SLB_FINE vec4 gl_LastFragData[gl_MaxDrawBuffers];\n");
        if (slbi_output_is_diverted(shader, output))
            declare_source(out, shader, output);
    }
}

static void print_own_type(slbi_glsl_printer *printer, const slbi_declaration *own)
{
    for (const slbi_glsl_token *at = own->tokens.first; at < own->type; at++)
        if (slbi_list_has("lowp mediump highp", at->text))
            slbi_glsl_print(printer, at);
    slbi_glsl_print(printer, own->type);
}

/*
 * The output keeps its name, so that the caller's glBindFragDataLocation and queries still find it.
 */
void slbi_print_output(slbi_glsl_printer *printer, const slbi_wrapping *shader,
                       const slbi_output *output)
{
    const slbi_declaration *own = &output->declaration;
    const bool is_inout = own->is_inout || is_read_as_inout(shader, output);
    if (!is_split(shader, output))
        slbi_glsl_print_instead(
            printer, own->tokens.first,
            qualify(shader, own, slbi_layout_number(own, "location"), is_inout).text);
    if (slbi_output_is_shaded(shader, output))
        slbi_glsl_print_instead(printer, own->tokens.first, "SLB_FINE vec4");
    else
        print_own_type(printer, own);
    slbi_glsl_print(printer, own->name);
    for (const slbi_glsl_token *at = own->size.first; at != own->size.end; at++)
        slbi_glsl_print(printer, at);
    slbi_glsl_print_instead(printer, own->tokens.end - 1, ";");
}

static void write_subscript(slbi_writer *out, const slbi_output *output, unsigned target)
{
    if (slbi_output_is_array(output))
        slbi_writef(out, "[%u]", target - output->location);
}

void slbi_write_source(slbi_writer *out, const slbi_wrapping *shader, const slbi_output *output,
                       unsigned target)
{
    if (slbi_output_is_diverted(shader, output))
        slbi_write(out, slbi_added(shader, "slb_color", output->location).text);
    else
        slbi_write_span(out, output->declaration.name->text);
    write_subscript(out, output, target);
}

void slbi_write_real_output(slbi_writer *out, const slbi_wrapping *shader,
                            const slbi_output *output, unsigned target)
{
    if (is_split(shader, output)) {
        slbi_write(out, slbi_added(shader, "slb_output", target).text);
    } else if (is_replaced(shader, output)) {
        slbi_writef(out, "%s[%u]", slbi_added(shader, "slb_output", 0).text, target);
    } else if (output->kind == SLBI_OUTPUT_NAMED) {
        slbi_write_span(out, output->declaration.name->text);
        write_subscript(out, output, target);
    } else if (output->kind == SLBI_OUTPUT_FRAG_COLOR && !(shader->recipe->flags & SLBI_SEVERAL)) {
        slbi_write(out, "gl_FragColor");
    } else {
        slbi_writef(out, "gl_FragData[%u]", target);
    }
}

void slbi_write_fetch(slbi_writer *out, const slbi_wrapping *shader, const slbi_output *output,
                      unsigned target)
{
    if (shader->recipe->fetch == SLB_ROUTE_FETCH_ARM)
        slbi_write(out, "gl_LastFragColorARM");
    else if (is_read_as_inout(shader, output))
        slbi_write_real_output(out, shader, output, target);
    else
        slbi_writef(out, "gl_LastFragData[%u]", target);
}
