#include "demos/runner/gfx/programs.h"

#include <SDL.h>
#include <stdlib.h>

#include "demos/runner/gfx/geometry.h"

/* `placement` is the centre, the depth and the cutoff; `axes` are the two half-edges. */
static const char vertex_text[] =
    "uniform vec4 placement, axes;\n"
    "ATTRIBUTE vec2 corner;\n"
    "VARYING vec4 inputs;\n"
    "void main() {\n"
    "    inputs = vec4(corner * 0.5 + 0.5, placement.zw);\n"
    "    gl_Position = vec4(placement.xy + corner.x * axes.xy + corner.y * axes.zw, placement.z, "
    "1.0);\n"
    "}\n";

/* `corner` is the place in clip space, and then in the image. */
static const char swarm_vertex_text[] =
    "ATTRIBUTE vec4 corner, corner_tint;\n"
    "VARYING vec4 inputs, shade;\n"
    "void main() {\n"
    "    inputs = corner.zwzw;\n"
    "    shade = corner_tint;\n"
    "    gl_Position = vec4(corner.xy, 0.0, 1.0);\n"
    "}\n";

static const char fragment_head[] =
    "#ifdef GL_FRAGMENT_PRECISION_HIGH\n"
    "#ifdef GL_ES\n"
    "precision highp float; precision highp sampler2D;\n"
    "#endif\n"
    "#elif defined(GL_ES)\n"
    "precision mediump float;\n"
    "#endif\n"
    "uniform sampler2D image, second;\n"
    "uniform vec4 tint;\n"
    "VARYING vec4 inputs;\n";

static const char *const fragment_bodies[] = {
    [EFFECT_SPRITE] =
        "void main() {\n"
        "    color = texture2D(image, inputs.xy) * tint;\n"
        "    if (color.a < inputs.w) discard;\n"
        "}\n",
    /* After McGuire and Bavoil: nearer surfaces weigh more. */
    [EFFECT_ACCUMULATE] =
        "layout(location = 1) out vec4 coverage;\n"
        "void main() {\n"
        "    vec4 pane = texture2D(image, inputs.xy) * tint;\n"
        "    float nearness = 1.0 - inputs.z;\n"
        "    color = vec4(pane.rgb, 1.0) * pane.a * 10.0 * nearness * nearness * nearness;\n"
        "    coverage = vec4(pane.a);\n"
        "}\n",
    [EFFECT_COMPOSITE] =
        "void main() {\n"
        "    vec4 sum = texture2D(image, inputs.xy);\n"
        "    color = vec4(sum.rgb / max(sum.a, 1e-4), 1.0 - texture2D(second, inputs.xy).r);\n"
        "}\n",
    [EFFECT_PICKABLE] =
        "layout(location = 1) out vec4 picked;\n"
        "uniform vec4 id;\n"
        "void main() {\n"
        "    color = texture2D(image, inputs.xy) * tint;\n"
        "    if (color.a < inputs.w) discard;\n"
        "    picked = id;\n"
        "}\n",
    /* A pixel is on the edge if some of the eight places round it hold the id, but not all. */
    [EFFECT_OUTLINE] =
        "uniform vec4 id;\n"
        "void main() {\n"
        "    vec2 reach = 1.5 / vec2(textureSize(image, 0));\n"
        "    float count = 0.0;\n"
        "    for (float angle = 0.0; angle < 6.0; angle += 0.785) {\n"
        "        vec2 place = inputs.xy + reach * vec2(cos(angle), sin(angle));\n"
        "        count += float(abs(texture2D(image, place).a - id.a) < 0.002);\n"
        "    }\n"
        "    color = tint * min(min(count, 8.0 - count) / 2.0, 1.0);\n"
        "}\n",
    [EFFECT_SWARM] = ("VARYING vec4 shade;\n"
                      "void main() { color = texture2D(image, inputs.xy) * shade; }\n"),
};

static void write_shader(char *out, size_t size, unsigned version, bool is_vertex, const char *body)
{
    static const char *const preludes[2][2] = {
        {"#define VARYING varying\n#define color gl_FragColor\n",
         "#define ATTRIBUTE attribute\n#define VARYING varying\n"},
        {"#define VARYING in\n#define texture2D texture\n",
         "#define ATTRIBUTE in\n#define VARYING out\n"},
    };
    const bool modern = version >= 300;
    SDL_snprintf(out, size, "#version %u%s\n%s%s%s%s", version, version == 300 ? " es" : "",
                 preludes[modern][is_vertex], is_vertex ? "" : fragment_head,
                 modern && !is_vertex ? "layout(location = 0) out vec4 color;\n" : "", body);
}

static void attach(GLuint name, GLenum type, const char *text)
{
    const GLuint shader = glCreateShader(type);
    glShaderSource(shader, 1, &text, NULL);
    glCompileShader(shader);
    glAttachShader(name, shader);
    glDeleteShader(shader);
}

static GLuint link_program(const char *vertex, const char *fragment)
{
    const GLuint name = glCreateProgram();
    attach(name, GL_VERTEX_SHADER, vertex);
    attach(name, GL_FRAGMENT_SHADER, fragment);
    glBindAttribLocation(name, ATTRIBUTE_CORNER, "corner");
    glBindAttribLocation(name, ATTRIBUTE_TINT, "corner_tint");
    glLinkProgram(name);
    GLint linked = 0;
    glGetProgramiv(name, GL_LINK_STATUS, &linked);
    if (linked)
        return name;
    char log[256] = "";
    glGetProgramInfoLog(name, sizeof log, NULL, log);
    SDL_SetError("The driver refuses this shader: %s", log);
    glDeleteProgram(name);
    return 0;
}

static bool serves(const program *made, uint64_t key)
{
    for (size_t i = 0; i < made->key_count; i++)
        if (made->keys[i] == key)
            return true;
    return false;
}

/*
 * One program could serve every route. But a driver that compiles the blend state into the shader,
 * as llvmpipe does, would compile all its formulas again for each ordinary state.
 */
static size_t gather_route(const slb_tracker *tracker, const slb_state *state, repertoire others,
                           slb_state out[OP_COUNT])
{
    const slb_plan wanted = slb_tracker_plan(tracker, state);
    size_t count = 0;
    bool is_among = false;
    for (size_t i = 0; i < others.count && wanted.program_key != 0; i++) {
        const slb_plan plan = slb_tracker_plan(tracker, &others.states[i]);
        if (plan.route == wanted.route && plan.program_key != 0)
            out[count++] = others.states[i];
        is_among |= plan.program_key == wanted.program_key;
    }
    if (is_among && count > 0)
        return count;
    out[0] = *state;
    return 1;
}

/* Takes over `sources`. */
static program *find_or_link(program_cache *cache, effect kind, slb_sources *sources)
{
    for (program *made = cache->items; made < cache->items + cache->count; made++) {
        if (SDL_strcmp(made->sources->fragment, sources->fragment) == 0 &&
            SDL_strcmp(made->sources->vertex, sources->vertex) == 0) {
            free(sources);
            return made;
        }
    }
    const GLuint name = link_program(sources->vertex, sources->fragment);
    if (!name) {
        free(sources);
        return NULL;
    }
    glUseProgram(name);
    glUniform1i(glGetUniformLocation(name, "second"), 1);
    if (cache->count == COUNT(cache->items))
        program_cache_clear(cache);
    cache->items[cache->count] = (program){.kind = kind,
                                           .sources = sources,
                                           .name = name,
                                           .placement = glGetUniformLocation(name, "placement"),
                                           .axes = glGetUniformLocation(name, "axes"),
                                           .tint = glGetUniformLocation(name, "tint"),
                                           .id = glGetUniformLocation(name, "id")};
    return &cache->items[cache->count++];
}

const program *program_for(program_cache *cache, slb_tracker *tracker, effect kind,
                           const slb_state *state, repertoire others)
{
    const uint64_t key = slb_tracker_plan(tracker, state).program_key;
    for (size_t i = 0; i < cache->count; i++)
        if (cache->items[i].kind == kind && serves(&cache->items[i], key))
            return &cache->items[i];

    char vertex[1024];
    char fragment[2048];
    write_shader(vertex, sizeof vertex, cache->glsl_version, true,
                 kind == EFFECT_SWARM ? swarm_vertex_text : vertex_text);
    write_shader(fragment, sizeof fragment, cache->glsl_version, false, fragment_bodies[kind]);
    slb_state states[OP_COUNT];
    const size_t count = gather_route(tracker, state, others, states);
    slb_error error;
    slb_sources *wrapped = slb_wrap_program(
        tracker, &(slb_sources){.vertex = vertex, .fragment = fragment}, states, count, &error);
    if (!wrapped) {
        SDL_SetError("%s", error.message);
        return NULL;
    }
    program *made = find_or_link(cache, kind, wrapped);
    if (!made)
        return NULL;
    for (made->key_count = 0; made->key_count < count; made->key_count++)
        made->keys[made->key_count] =
            slb_tracker_plan(tracker, &states[made->key_count]).program_key;
    return made;
}

void program_cache_forget_keys(program_cache *cache)
{
    for (size_t i = 0; i < cache->count; i++)
        cache->items[i].key_count = 0;
}

void program_cache_clear(program_cache *cache)
{
    while (cache->count > 0) {
        const program *last = &cache->items[--cache->count];
        glDeleteProgram(last->name);
        free(last->sources);
    }
}
