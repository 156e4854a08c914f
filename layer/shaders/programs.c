/* Linking, and what is learnt of a program then. */
#include "layer/shaders/programs.h"

#include <stdlib.h>

#include "layer/shaders/added.h"
#include "layer/shaders/current.h"
#include "layer/shaders/parking.h"
#include "layer/shaders/relink.h"
#include "layer/shaders/samplers.h"
#include "layer/shaders/shaders.h"
#include "layer/shaders/vertex.h"

typedef struct attached {
    GLuint shaders[64];
    GLsizei count;
} attached;

static void learn(layer_context *context, layer_record *record)
{
    record->linked = slbi_program_named(context->tracker, record->name);
    slbi_program_ask(&record->linked, context->tracker, 0);
    record->hidden = layer_find_hidden(record->name);
    record->reads_copy = record->linked.recipe.copied != 0;
    record->has_varying = record->linked.recipe.flags & SLBI_BY_VARYING;
    if (record->reads_copy)
        layer_list_samplers(record);
    layer_park_sampler(context, record, false);
}

void layer_program_linked(layer_context *context, GLuint program, layer_traits traits,
                          layer_vertex_stage *vertex)
{
    layer_record record = {.name = program, .traits = traits, .vertex = vertex};
    layer_forget_failure(context->group, program);
    if (!traits.ops && context->group->revision == 0)
        return;
    if (!layer_get_of_program(program, GL_LINK_STATUS)) {
        /*
         * The program may be in use although relink.h tries to prevent this. It then goes on
         * drawing with its old shaders, but its uniforms cannot be set.
         */
        const layer_record before = layer_group_find(context->group, program);
        record.traits = before.traits;
        record.linked = before.linked;
        record.linked.is_unlinked = true;
        record.vertex = NULL;
        layer_vertex_stage_free(vertex);
    } else if (traits.ops && layer_serves(context)) {
        if (vertex)
            layer_vertex_stage_complete(vertex, &context->device, program);
        learn(context, &record);
    }
    layer_group_store(context->group, &record);
    layer_notice_current_program(context);
}

static bool counts_its_draws(const char *text)
{
    return text && (strstr(text, "gl_PrimitiveID") || strstr(text, "gl_DrawID"));
}

static layer_traits traits_of(layer_group *group, const attached *all)
{
    layer_traits traits = {.is_native = true};
    for (GLsizei i = 0; i < all->count; i++) {
        const layer_traits own = layer_group_find(group, all->shaders[i]).traits;
        traits.ops |= own.ops;
        traits.is_native &= own.is_native || !own.ops;
    }
    for (GLsizei i = 0; i < all->count && traits.ops; i++) {
        char *text = layer_source_of(all->shaders[i]);
        traits.counts_its_draws |= counts_its_draws(text);
        free(text);
    }
    return traits;
}

/* Wraps both shaders. Returns NULL unless wrapping changes the vertex shader too. */
static slb_sources *wrap_with_vertex(layer_context *context, GLuint vertex, GLuint fragment)
{
    slb_sources *wrapped = NULL;
    pthread_mutex_lock(&context->group->lock);
    const layer_record record = layer_group_find(context->group, fragment);
    char *written = record.text ? layer_source_of(vertex) : NULL;
    if (written && layer_serves(context)) {
        char *rewritten = layer_rewrite(context, GL_VERTEX_SHADER, written, &(layer_record){0});
        const slb_sources sources = {rewritten ? rewritten : written, .fragment = record.text};
        wrapped = layer_wrap(&context->device, &sources, record.traits.ops);
        if (wrapped && strcmp(wrapped->vertex, sources.vertex) == 0) {
            free(wrapped);
            wrapped = NULL;
        }
        free(rewritten);
    }
    pthread_mutex_unlock(&context->group->lock);
    free(written);
    return wrapped;
}

/* Returns a new program that holds both shaders, since detaching a deleted shader destroys it. */
static GLuint keep_alive(const GLuint shaders[2])
{
    const GLuint keeper = DRIVER(glCreateProgram)();
    DRIVER(glAttachShader)(keeper, shaders[0]);
    DRIVER(glAttachShader)(keeper, shaders[1]);
    return keeper;
}

static void exchange(GLuint program, const GLuint out[2], const GLuint in[2])
{
    for (int i = 0; i < 2; i++)
        DRIVER(glDetachShader)(program, out[i]);
    for (int i = 0; i < 2; i++)
        DRIVER(glAttachShader)(program, in[i]);
}

/*
 * A GPU without highp finds its place in the copy by a varying. The application's vertex shader may
 * serve other programs too, so this links stand-ins: temporary shaders that replace the
 * application's for one link. Returns false if no stand-ins were linked.
 */
static bool link_stand_ins(layer_context *context, glLinkProgram_type *link, GLuint program,
                           const GLuint own[2])
{
    slb_sources *wrapped = wrap_with_vertex(context, own[0], own[1]);
    if (!wrapped)
        wrapped = wrap_with_vertex(context, own[1], own[0]);
    if (!wrapped)
        return false;
    const GLuint stand_ins[2] = {layer_compile(GL_VERTEX_SHADER, wrapped->vertex),
                                 layer_compile(GL_FRAGMENT_SHADER, wrapped->fragment)};
    bool is_linked = false;
    if (stand_ins[0] && stand_ins[1]) {
        const GLuint keeper = keep_alive(own);
        exchange(program, own, stand_ins);
        link(program);
        is_linked = layer_get_of_program(program, GL_LINK_STATUS);
        exchange(program, stand_ins, own);
        DRIVER(glDeleteProgram)(keeper);
    }
    DRIVER(glDeleteShader)(stand_ins[0]);
    DRIVER(glDeleteShader)(stand_ins[1]);
    free(wrapped);
    return is_linked;
}

/*
 * Links with a stand-in for a vertex shader that reads gl_InstanceID or gl_BaseInstance. Returns
 * false if there is no stand-in, or the link fails.
 */
static bool link_shifted(layer_context *context, glLinkProgram_type *link, GLuint program,
                         const GLuint own[2])
{
    GLint stage = 0;
    DRIVER(glGetShaderiv)(own[0], GL_SHADER_TYPE, &stage);
    const GLuint pair[2] = {own[stage != GL_VERTEX_SHADER], own[stage == GL_VERTEX_SHADER]};
    char *written = layer_source_of(pair[0]);
    char *rewritten = layer_rewrite(context, GL_VERTEX_SHADER, written, &(layer_record){0});
    char *shifted = layer_shift_instances(&context->device, rewritten ? rewritten : written);
    const GLuint stand_ins[2] = {shifted ? layer_compile(GL_VERTEX_SHADER, shifted) : 0, pair[1]};
    free(shifted);
    free(rewritten);
    free(written);
    if (stand_ins[0] == 0)
        return false;
    const GLuint keeper = keep_alive(pair);
    exchange(program, pair, stand_ins);
    if (!link_stand_ins(context, link, program, stand_ins))
        link(program);
    exchange(program, stand_ins, own);
    DRIVER(glDeleteProgram)(keeper);
    DRIVER(glDeleteShader)(stand_ins[0]);
    return layer_get_of_program(program, GL_LINK_STATUS);
}

static bool is_plain_pair(const attached *all)
{
    GLint stages[2] = {0};
    for (GLsizei i = 0; i < 2 && all->count == 2; i++) {
        GLint compiled = GL_FALSE;
        DRIVER(glGetShaderiv)(all->shaders[i], GL_COMPILE_STATUS, &compiled);
        if (compiled)
            DRIVER(glGetShaderiv)(all->shaders[i], GL_SHADER_TYPE, &stages[i]);
    }
    return stages[0] && stages[1] &&
           (stages[0] == GL_VERTEX_SHADER) != (stages[1] == GL_VERTEX_SHADER);
}

static bool fails_trial(layer_context *context, glLinkProgram_type *link, GLuint program,
                        const attached *all)
{
    const GLuint spare = layer_begin_trial(context, program);
    if (spare == 0)
        return false;
    for (GLsizei i = 0; i < all->count; i++)
        DRIVER(glAttachShader)(spare, all->shaders[i]);
    link(spare);
    for (GLsizei i = 0; i < all->count; i++)
        DRIVER(glDetachShader)(spare, all->shaders[i]);
    return layer_end_trial(context, program, spare);
}

void layer_glLinkProgram(layer_context *context, glLinkProgram_type *next, GLuint program)
{
    if (context->group->revision == 0 || !DRIVER(glIsProgram)(program)) {
        next(program);
        return;
    }
    attached all = {.count = 0};
    DRIVER(glGetAttachedShaders)(program, SLBI_COUNT(all.shaders), &all.count, all.shaders);
    if (fails_trial(context, next, program, &all))
        return;
    const layer_traits traits = traits_of(context->group, &all);
    const bool may_split =
        traits.ops && layer_serves(context) && !(traits.is_native && context->device.is_coherent);
    const bool is_pair = may_split && is_plain_pair(&all);
    const bool is_shifted = is_pair && link_shifted(context, next, program, all.shaders);
    if (!is_shifted && (!is_pair || !link_stand_ins(context, next, program, all.shaders)))
        next(program);
    layer_program_linked(context, program, traits,
                         may_split ? layer_vertex_stage_of(all.shaders, all.count, is_shifted)
                                   : NULL);
}

static char *join(GLsizei count, const GLchar *const *strings)
{
    size_t length = 0;
    for (GLsizei i = 0; i < count; i++) {
        if (!strings || !strings[i])
            return NULL;
        length += strlen(strings[i]);
    }
    char *text = calloc(1, length + 1);
    char *end = text;
    for (GLsizei i = 0; i < count && text; i++)
        end = stpcpy(end, strings[i]);
    return text;
}

GLuint layer_glCreateShaderProgramv(layer_context *context, glCreateShaderProgramv_type *next,
                                    GLenum stage, GLsizei count, const GLchar *const *strings)
{
    layer_record record = {0};
    char *written = join(count, strings);
    char *rewritten = layer_rewrite(context, stage, written, &record);
    const GLuint program =
        rewritten ? next(stage, 1, (const char *[]){rewritten}) : next(stage, count, strings);
    record.traits.counts_its_draws = counts_its_draws(written);
    if (program != 0)
        layer_program_linked(context, program, record.traits, NULL);
    free(record.text);
    free(rewritten);
    free(written);
    return program;
}

/* A new program may have the name of an old one. */
static GLuint created(GLuint program)
{
    if (layer_current) {
        layer_forget_failure(layer_current->group, program);
        layer_group_store(layer_current->group, &(layer_record){.name = program});
    }
    return program;
}

GLuint layer_hook_glCreateProgram(void)
{
    return created(DRIVER(glCreateProgram)());
}

GLuint layer_hook_glCreateProgramObjectARB(void)
{
    return created(DRIVER(glCreateProgramObjectARB)());
}
