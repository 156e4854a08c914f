#include "common/glsl/survey.h"

#include <string.h>

#include "common/glsl/recipe.h"

#define EXTENSION "#extension "
#define BY_COMPONENTS "a colour output is declared by components"
#define UNPLACED "it has several outputs, and no layout(location) tells them apart"

typedef struct surveyor {
    slbi_survey found;
    slbi_targets reachable;
    slbi_added_name added_main;
    bool has_main;
    slbi_declaration unplaced; /* the first output that has no location */
    const slbi_glsl_token *second_unplaced;
} surveyor;

static void note_problem(slbi_problem *problem, const slbi_glsl_token *at, const char *text)
{
    if (!problem->text)
        *problem = (slbi_problem){text, at};
}

/* A problem with an output past location 0 does not concern a program for target 0 alone. */
static void refuse(slbi_survey *found, long location, const slbi_glsl_token *at, const char *text)
{
    if (location <= 0)
        note_problem(&found->problem_of_one, at, text);
    note_problem(&found->problem_of_several, at, text);
}

bool slbi_names_extension(const slbi_glsl_token *token, const char *prefix)
{
    const size_t skipped = strlen(EXTENSION);
    return token->kind == SLBI_GLSL_DIRECTIVE && slbi_span_starts(token->text, EXTENSION) &&
           slbi_span_starts((slbi_span){token->text.start + skipped, token->text.length - skipped},
                            prefix);
}

static void note_directive(slbi_survey *found, const slbi_glsl_token *token)
{
    if (slbi_names_extension(token, SLBI_EXT_FETCH " "))
        found->enables_fetch = !slbi_names_extension(token, SLBI_EXT_FETCH " : disable");
    found->enables_multiview |= slbi_names_extension(token, "GL_OVR_multiview");
}

static unsigned components_of(const slbi_glsl_token *type)
{
    static const char *const types[] = {"float", "vec2", "vec3", "vec4"};
    for (unsigned i = 0; i < SLBI_COUNT(types); i++)
        if (slbi_token_is(type, types[i]))
            return i + 1;
    return 0;
}

static void add_named_output(slbi_survey *found, const slbi_declaration *declaration, long location)
{
    const unsigned components = components_of(declaration->type);
    if (slbi_layout_find(declaration, "component"))
        refuse(found, location, declaration->name, BY_COMPONENTS);
    if (declaration->has_more_names)
        refuse(found, location, declaration->name,
               "a colour output shares a declaration with another");
    if (declaration->is_array_of_arrays)
        refuse(found, location, declaration->name, "a colour output is an array of arrays");
    if (components == 0 && location == 0)
        note_problem(&found->problem_of_one, declaration->type,
                     "its colour output is not a float, vec2, vec3 or vec4");
    if (location < SLB_MAX_TARGETS && found->output_count < SLB_MAX_TARGETS)
        found->outputs[found->output_count++] = (slbi_output){
            SLBI_OUTPUT_NAMED, *declaration, (unsigned)location, components,
            .targets = declaration->size.first ? 0 : slbi_one_target((unsigned)location)};
}

static void note_output(surveyor *work, const slbi_declaration *output)
{
    const long location = slbi_layout_number(output, "location");
    const long index = slbi_layout_number(output, "index");
    if (location == SLBI_NUMBER_UNKNOWN || index == SLBI_NUMBER_UNKNOWN)
        refuse(&work->found, 0, output->name,
               "an output's location and index must be plain numbers");
    else if (index > 0)
        return;
    else if (location >= 0)
        add_named_output(&work->found, output, location);
    else if (!work->second_unplaced && (work->unplaced.name || output->has_more_names))
        work->second_unplaced = output->name;
    if (location == SLBI_NUMBER_ABSENT && !work->unplaced.name)
        work->unplaced = *output;
}

/* The linker gives a single output with no location the lowest place that is free. */
static void place_unplaced(surveyor *work)
{
    slbi_survey *found = &work->found;
    bool is_first_taken = false;
    for (unsigned i = 0; i < found->output_count; i++)
        is_first_taken |= found->outputs[i].location == 0;
    if (is_first_taken)
        refuse(found, 1, work->unplaced.name, UNPLACED);
    else if (work->second_unplaced)
        refuse(found, 0, work->second_unplaced, UNPLACED);
    if (!is_first_taken)
        add_named_output(found, &work->unplaced, 0);
    /* These outputs reach buffers that cannot be known, so the shader counts as writing all. */
    if (is_first_taken || work->second_unplaced)
        found->written |= work->reachable;
}

static void note_declaration(surveyor *work, const slbi_declaration *declaration)
{
    slbi_survey *found = &work->found;
    const slbi_glsl_token *name = declaration->name;
    found->is_noncoherent |= slbi_layout_find(declaration, "noncoherent") != NULL;
    if (slbi_token_is(name, "gl_FragCoord")) {
        found->upper_left_origin = slbi_layout_find(declaration, "origin_upper_left");
        found->has_integer_centers = slbi_layout_find(declaration, "pixel_center_integer");
    }
    if (declaration->is_out && name && !slbi_span_starts(name->text, "gl_"))
        note_output(work, declaration);
}

/* Returns SLBI_NUMBER_UNKNOWN for a size that only the compiler can work out. */
static long length_of(const slbi_output *array)
{
    const slbi_glsl_range size = array->declaration.size;
    if (!size.first ||
        (size.end - size.first == 3 && slbi_token_is(size.first + 1, "gl_MaxDrawBuffers")))
        return SLB_MAX_TARGETS;
    return slbi_subscript_at(size.first, size.end);
}

/* An array writes the elements that its uses name. Any other use may reach them all. */
static void note_element(const surveyor *work, slbi_output *array, long index)
{
    const long length = length_of(array);
    const long room = SLB_MAX_TARGETS - (long)array->location;
    if (index >= 0 && index < room) {
        array->targets |= slbi_one_target(array->location + (unsigned)index);
    } else if (length > 0) {
        const unsigned elements = slbi_first_targets((unsigned)(length < room ? length : room));
        array->targets |= (slbi_targets)(elements << array->location & work->reachable);
    }
    array->is_open_ended |= index < 0 && length < 0;
}

/* A shader that uses a built-in output can have no named one. */
static slbi_output *built_in_output(slbi_survey *found, slbi_output_kind kind)
{
    if (found->output_count == 0 || found->outputs[0].kind != kind)
        found->outputs[0] = (slbi_output){kind, .components = 4};
    found->output_count = 1;
    return &found->outputs[0];
}

static void note_name(surveyor *work, const slbi_glsl_token *token, const slbi_glsl_token *end)
{
    slbi_survey *found = &work->found;
    if (slbi_token_is(token, "gl_FragColor"))
        built_in_output(found, SLBI_OUTPUT_FRAG_COLOR)->targets = work->reachable;
    else if (slbi_token_is(token, "gl_FragData"))
        note_element(work, built_in_output(found, SLBI_OUTPUT_FRAG_DATA),
                     slbi_subscript_at(token + 1, end));
    else if (slbi_token_is(token, "gl_SecondaryFragColorEXT"))
        refuse(found, 1, token, "a second source goes with one draw buffer alone");
    else if (slbi_token_is(token, work->added_main.text))
        refuse(found, 0, token, "it is wrapped already");
    found->writes_point_size |= slbi_token_is(token, "gl_PointSize");
    for (slbi_output *output = found->outputs; output < found->outputs + found->output_count;
         output++)
        if (output->declaration.size.first &&
            slbi_span_equal(token->text, output->declaration.name->text))
            note_element(work, output, slbi_subscript_at(token + 1, end));
}

/* Wrapping widens an output to vec4, so nothing else may lie in the rest of its locations. */
static void refuse_shared_locations(slbi_survey *found, const slbi_output *output)
{
    const long length = output->declaration.size.first ? length_of(output) : 1;
    for (const slbi_output *other = found->outputs; other < found->outputs + found->output_count;
         other++) {
        const long element = (long)other->location - (long)output->location;
        if (element >= 0 && element < length && slbi_layout_find(&other->declaration, "component"))
            refuse(found, (long)output->location, other->declaration.name, BY_COMPONENTS);
    }
}

static void sum_up_outputs(slbi_survey *found)
{
    for (slbi_output *output = found->outputs; output < found->outputs + found->output_count;
         output++) {
        if (output->is_open_ended || output->targets == 0)
            output->targets |= slbi_one_target(output->location);
        /* If the size is unknown, only element 0 can be served, and only in an array of vec4. */
        if (output->is_open_ended)
            refuse(found, output->components == 4 ? 1 : (long)output->location,
                   output->declaration.name,
                   "the size of an array of outputs must be a plain number");
        refuse_shared_locations(found, output);
        found->written |= output->targets;
        found->integers |= output->components == 0 ? output->targets : 0;
    }
}

/* The outputs come first, since the uses of an array tell which of its elements are written. */
static void read_declarations(surveyor *work, const slbi_glsl_unit *unit)
{
    for (size_t i = 0; i < unit->count;) {
        const slbi_declaration declaration = slbi_declaration_read(unit, &unit->tokens[i]);
        note_declaration(work, &declaration);
        i = (size_t)(declaration.tokens.end - unit->tokens);
    }
    if (work->unplaced.name)
        place_unplaced(work);
}

static void read_code(surveyor *work, const slbi_glsl_unit *unit)
{
    for (size_t i = 0; i < unit->count;) {
        const slbi_declaration declaration = slbi_declaration_read(unit, &unit->tokens[i]);
        work->has_main |= declaration.is_function && slbi_token_is(declaration.name, "main");
        for (; &unit->tokens[i] < declaration.tokens.end; i++) {
            if (unit->tokens[i].kind == SLBI_GLSL_DIRECTIVE)
                note_directive(&work->found, &unit->tokens[i]);
            else if (declaration.is_function && unit->tokens[i].kind == SLBI_GLSL_NAME)
                note_name(work, &unit->tokens[i], declaration.tokens.end);
        }
    }
}

slbi_survey slbi_survey_shader(const slbi_glsl_unit *unit, unsigned buffers, const char *prefix)
{
    surveyor work = {.reachable = slbi_first_targets(buffers),
                     .added_main = slbi_name_added(prefix, "slb_main", 0)};
    if (buffers > 0)
        read_declarations(&work, unit);
    read_code(&work, unit);
    sum_up_outputs(&work.found);
    if (!work.has_main)
        refuse(&work.found, 0, NULL, "it has no main function");
    return work.found;
}
