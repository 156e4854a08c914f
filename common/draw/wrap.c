/* Wrapping: works out a program's recipe, and rewrites the caller's shaders to follow it. */
#include <stdlib.h>

#include "common/caps/probe.h"
#include "common/draw/compiler.h"
#include "common/draw/drawer.h"
#include "common/draw/wrap_recipe.h"
#include "common/glsl/length.h"
#include "common/glsl/samplers.h"
#include "common/glsl/stages.h"

typedef void stage_writer(slbi_writer *out, const slbi_wrapping *shader);

typedef struct stage {
    const char *text;
    slbi_wrapping shader;
    stage_writer *write; /* NULL if the stage's text stays unchanged */
} stage;

typedef struct wrapper {
    slb_tracker *tracker;
    slbi_demands demands;
    slbi_recipe recipe;
    stage vertex, fragment;
    slb_error *error;
} wrapper;

static bool refuse(const wrapper *work, const char *which, slbi_problem problem)
{
    return slbi_fail(work->error, SLB_ERROR_UNWRAPPABLE,
                     (slb_place){problem.at ? problem.at->line : 0, 0},
                     "the %s cannot be wrapped: %s", which, problem.text);
}

static bool refuse_as_full(const wrapper *work)
{
    return slbi_fail(work->error, SLB_ERROR_LIMIT, SLBI_NOWHERE,
                     "one program emulates at most %d ways of blending that have factors, or "
                     "different operations for colour and alpha",
                     SLBI_MOST_MIXED);
}

static bool serve_one_buffer(wrapper *work)
{
    work->recipe = (slbi_recipe){0};
    return slbi_serve_one_buffer(&work->recipe, &work->demands) || refuse_as_full(work);
}

/*
 * If the shader's GLSL is too old for blend qualifiers, an emulating tracker adopts that version.
 * That turns the native route off from now on, so that later plans match the shader.
 */
static bool suit_dialect(wrapper *work)
{
    slb_tracker *tracker = work->tracker;
    slb_caps *caps = &tracker->caps;
    const slbi_glsl_version version = slbi_glsl_read_version(work->fragment.text, slbi_is_es(caps));
    if (!work->recipe.native_ops)
        return true;
    if (version.number < slbi_dialect_of(version.is_es)->sure_qualifier &&
        caps->old_glsl_qualifier == SLB_ANSWER_UNKNOWN)
        caps->old_glsl_qualifier = slbi_probe_qualifier(&tracker->gl, caps, version.number);
    if (slbi_accepts_qualifier(caps, version.is_es, version.number))
        return true;
    if (!slbi_emulates(&tracker->setting))
        return slbi_fail(work->error, SLB_ERROR_OLD_GLSL, SLBI_NOWHERE,
                         "this driver takes no blend qualifier in GLSL %u: set .on_unsupported to "
                         "emulate it, or slb_tracker_desc.glsl_version to %u to skip it",
                         version.number, version.number);
    tracker->setting.glsl_version = (uint16_t)version.number;
    slbi_tracker_doubt_last(tracker);
    return serve_one_buffer(work);
}

static const char *extension_of(const slb_caps *caps, slbi_cap cap)
{
    return slbi_has(caps, cap) ? caps->granted_by[cap]->extension : NULL;
}

static bool read_stage(wrapper *work, stage *part, unsigned kind, slb_error *error)
{
    const slb_caps *caps = &work->tracker->caps;
    slbi_wrapping *shader = &part->shader;
    if (!slbi_preprocess_for(&shader->unit, work->tracker, kind, part->text, error))
        return false;
    /* GLSL ES 1.00 reaches a second draw buffer only through an extension. */
    const bool needs_directive = shader->unit.version.is_es && !slbi_is_modern(shader);
    shader->recipe = &work->recipe;
    shader->prefix = work->tracker->drawer->prefix;
    shader->advanced_extension =
        slbi_has(caps, SLBI_CAP_KHR_DIRECTIVE) ? "GL_KHR_blend_equation_advanced" : NULL;
    shader->multiview_extension = extension_of(caps, SLBI_CAP_MULTIVIEW);
    shader->draw_buffers_extension =
        needs_directive ? extension_of(caps, SLBI_CAP_DRAW_BUFFERS_DIRECTIVE) : NULL;
    const unsigned buffers = needs_directive && !shader->draw_buffers_extension ? 1 : caps->targets;
    shader->survey =
        slbi_survey_shader(&shader->unit, kind == GL_FRAGMENT_SHADER ? buffers : 0, shader->prefix);
    return true;
}

/* Returns how many texture units the caller's own samplers leave for copies. */
static unsigned count_free_units(const wrapper *work)
{
    const unsigned units = work->tracker->caps.texture_units;
    const unsigned taken = slbi_glsl_count_samplers(&work->fragment.shader.unit, units);
    return taken < units ? units - taken : 0;
}

/* Returns the reason why the shader cannot follow the recipe. Its text is NULL if there is none. */
static slbi_problem problem_with(const wrapper *work, const slbi_recipe *recipe)
{
    const slbi_survey *survey = &work->fragment.shader.survey;
    const slbi_problem of_outputs =
        recipe->flags & SLBI_SEVERAL ? survey->problem_of_several : survey->problem_of_one;
    if (of_outputs.text || !(recipe->copied & survey->written))
        return of_outputs;
    if (survey->upper_left_origin)
        return (slbi_problem){
            "a destination copy needs gl_FragCoord with its origin at the lower left",
            survey->upper_left_origin};
    if (count_free_units(work) == 0)
        return (slbi_problem){.text =
                                  "its samplers take every texture unit, and the copy of the "
                                  "destination needs one"};
    return of_outputs;
}

/*
 * A shader that cannot serve several draw buffers is wrapped for one, or is refused if the tracker
 * was told of several.
 */
static bool serve_several_buffers(wrapper *work)
{
    const slbi_survey *survey = &work->fragment.shader.survey;
    slbi_recipe several = slbi_targets_have(survey->integers, 0) ? (slbi_recipe){0} : work->recipe;
    const bool has_room = slbi_serve_several_buffers(&several, &work->demands, survey);
    if (!(several.flags & SLBI_SEVERAL))
        return true;
    const slbi_problem problem = problem_with(work, &several);
    if (has_room && !problem.text)
        work->recipe = several;
    else if (slbi_expects_several(&work->demands))
        return has_room ? refuse(work, "shader", problem) : refuse_as_full(work);
    return true;
}

/* Leaves out the targets that the shader does not write, and the copies that have no unit. */
static void fit_targets(wrapper *work)
{
    const slbi_survey *survey = &work->fragment.shader.survey;
    slbi_recipe *recipe = &work->recipe;
    recipe->written = survey->written;
    recipe->shaded &= survey->written;
    recipe->fetched &= survey->written;
    recipe->copied &= survey->written;
    recipe->fetch = recipe->fetched ? recipe->fetch : SLB_ROUTE_BLEND;
    for (const unsigned units = recipe->copied ? count_free_units(work) : 0;
         slbi_targets_count(recipe->copied) > units;) {
        recipe->copied &= slbi_first_targets(slbi_targets_end(recipe->copied) - 1);
        recipe->flags |= SLBI_SHORT_OF_UNITS;
    }
}

/* Decides whether the copy's texture coordinate comes from gl_FragCoord or from a varying. */
static bool plan_place(wrapper *work)
{
    const slb_caps *caps = &work->tracker->caps;
    const slbi_survey *survey = &work->vertex.shader.survey;
    slbi_recipe *recipe = &work->recipe;
    const bool is_coarse = !caps->has_precise_pixels && !slbi_is_modern(&work->fragment.shader);
    const bool wants_varying = is_coarse || slbi_quirks_with(caps->quirks, SLBI_DOUBTS_FRAGCOORD);
    const bool reads_vertex =
        work->vertex.text && (wants_varying || slbi_has(caps, SLBI_CAP_MULTIVIEW));
    if (work->fragment.shader.survey.enables_multiview && slbi_has(caps, SLBI_CAP_MULTIVIEW))
        recipe->flags |= SLBI_MULTIVIEW;
    if (reads_vertex && !read_stage(work, &work->vertex, GL_VERTEX_SHADER, work->error))
        return false;
    if (reads_vertex && survey->enables_multiview && slbi_has(caps, SLBI_CAP_MULTIVIEW))
        recipe->flags |= SLBI_MULTIVIEW;
    if (!slbi_is_modern(&work->fragment.shader))
        recipe->flags &= ~(uint32_t)SLBI_MULTIVIEW;
    /* A varying is constant across a point, so a shader that draws points needs gl_FragCoord. */
    if (!reads_vertex || !wants_varying || survey->writes_point_size ||
        recipe->flags & SLBI_MULTIVIEW) {
        recipe->flags |= is_coarse ? SLBI_COARSE_PLACE : 0U;
        return true;
    }
    recipe->flags |= SLBI_BY_VARYING;
    work->vertex.write = slbi_write_vertex;
    return !survey->problem_of_one.text || refuse(work, "vertex shader", survey->problem_of_one);
}

static bool plan_stages(wrapper *work)
{
    slbi_recipe *recipe = &work->recipe;
    const slbi_problem problem = problem_with(work, recipe);
    /* The driver's own blending asks only for the qualifier, which any shader can have. */
    if (problem.text && (slbi_recipe_reads(recipe) || recipe->flags & SLBI_STRAIGHT))
        return refuse(work, "shader", problem);
    fit_targets(work);
    if (problem.text || !slbi_recipe_is_wrapped(recipe)) {
        work->fragment.write = recipe->native_ops ? slbi_write_qualified : NULL;
        return true;
    }
    if (slbi_is_modern(&work->fragment.shader) && slbi_recipe_uses(recipe, slbi_uses_logic))
        recipe->flags |= SLBI_DEEP_LOGIC;
    work->fragment.write = slbi_write_fragment;
    return !recipe->copied || plan_place(work);
}

static bool plan(wrapper *work)
{
    slbi_recipe for_any_shader = {0};
    if (!serve_one_buffer(work) || !suit_dialect(work))
        return false;
    slbi_serve_several_buffers(&for_any_shader, &work->demands, NULL);
    const bool is_sure = slbi_recipe_is_wrapped(&work->recipe) ||
                         (slbi_expects_several(&work->demands) && for_any_shader.shaded);
    if (!is_sure && !for_any_shader.shaded)
        return true;
    /* A preprocessing error is reported only if the shader is sure to need wrapping. */
    if (!read_stage(work, &work->fragment, GL_FRAGMENT_SHADER, is_sure ? work->error : NULL))
        return !is_sure;
    return serve_several_buffers(work) &&
           (!slbi_recipe_is_wrapped(&work->recipe) || plan_stages(work));
}

static void write_stage(slbi_writer *out, const stage *part)
{
    if (part->write)
        part->write(out, &part->shader);
    else
        slbi_write(out, part->text);
}

/* Returns the stage's text, to be released with free, or NULL if there is no memory. */
static char *text_of(const stage *part)
{
    slbi_writer writer = slbi_writer_on(NULL, 0);
    write_stage(&writer, part);
    char *text = malloc(writer.length + 1);
    if (text) {
        writer = slbi_writer_on(text, writer.length + 1);
        write_stage(&writer, part);
    }
    return text;
}

/* A GPU without branches repeats the blending for each target that is read. */
static bool is_too_long(const wrapper *work, const char *text)
{
    const unsigned room = slbi_quirks_room(work->tracker->caps.quirks);
    const unsigned reads = slbi_targets_count(slbi_recipe_reads(&work->recipe));
    return room > 0 && slbi_estimate_length(text) * (reads > 1 ? reads : 1) > room;
}

static char *write_fragment(wrapper *work)
{
    char *text = text_of(&work->fragment);
    if (!text || !work->fragment.write || !is_too_long(work, text))
        return text;
    free(text);
    work->recipe.flags |= SLBI_TOO_LONG;
    return text_of(&work->fragment);
}

/* The text of both stages. Release each with free. */
typedef struct texts {
    char *vertex, *fragment;
} texts;

static bool are_valid(const slb_tracker *tracker, const slb_sources *sources,
                      const slb_state *states, size_t count, slb_error *error)
{
    const char *fault = NULL;
    if (!tracker || !sources || !sources->fragment || (!states && count > 0))
        fault = "an argument is NULL";
    else if (!slbi_is_zeroed(sources->reserved, sizeof sources->reserved))
        fault = "slb_sources.reserved must be zero";
    if (fault)
        slbi_fail(error, SLB_ERROR_INVALID_ARGUMENT, SLBI_NOWHERE, "%s", fault);
    return !fault;
}

/* On failure, the fragment shader is NULL. */
static texts wrap(slb_tracker *tracker, const slb_sources *sources, const slb_state *states,
                  size_t count, slb_error *error)
{
    texts written = {0};
    if (!are_valid(tracker, sources, states, count, error))
        return written;
    wrapper work = {tracker, slbi_demands_of(tracker, states, count),
                    .vertex.text = sources->vertex, .fragment.text = sources->fragment,
                    .error = error};
    if (plan(&work)) {
        written.vertex = sources->vertex ? text_of(&work.vertex) : NULL;
        written.fragment = written.vertex || !sources->vertex ? write_fragment(&work) : NULL;
        if (!written.fragment)
            slbi_fail_memory(error);
        else if (work.fragment.write)
            slbi_note_program(tracker, &work.recipe);
    }
    slbi_glsl_release(&work.vertex.shader.unit);
    slbi_glsl_release(&work.fragment.shader.unit);
    return written;
}

static slb_sources *join(texts written, slb_error *error)
{
    const size_t fragment_size = strlen(written.fragment) + 1;
    const size_t vertex_size = written.vertex ? strlen(written.vertex) + 1 : 0;
    slb_sources *block = malloc(sizeof *block + fragment_size + vertex_size);
    if (!block) {
        slbi_fail_memory(error);
        return NULL;
    }
    char *text = (char *)(block + 1);
    *block = (slb_sources){.fragment = memcpy(text, written.fragment, fragment_size)};
    if (written.vertex)
        block->vertex = memcpy(text + fragment_size, written.vertex, vertex_size);
    return block;
}

slb_sources *slb_wrap_program(slb_tracker *tracker, const slb_sources *sources,
                              const slb_state *states, size_t state_count, slb_error *error)
{
    const texts written = wrap(tracker, sources, states, state_count, error);
    slb_sources *joined = written.fragment ? join(written, error) : NULL;
    free(written.vertex);
    free(written.fragment);
    return joined;
}

char *slb_wrap_fragment(slb_tracker *tracker, const slb_state *state, const char *glsl,
                        slb_error *error)
{
    return wrap(tracker, &(slb_sources){.fragment = glsl}, state, 1, error).fragment;
}
