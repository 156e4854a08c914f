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
        "    vec4 surface = texture2D(image, inputs.xy) * tint;\n"
        "    float nearness = 1.0 - inputs.z;\n"
        "    color = vec4(surface.rgb, 1.0) * surface.a * 10.0 * nearness * nearness * nearness;\n"
        "    coverage = vec4(surface.a);\n"
        "}\n",
    [EFFECT_COMPOSITE] =
        "void main() {\n"
        "    vec4 sum = texture2D(image, inputs.xy);\n"
        "    color = vec4(sum.rgb / max(sum.a, 1e-4), 1.0 - texture2D(second, inputs.xy).r);\n"
        "}\n",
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
    glBindAttribLocation(name, 0, "corner");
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

const program *program_for(program_cache *cache, slb_tracker *tracker, const slb_state *state,
                           effect kind)
{
    const uint64_t key = slb_tracker_plan(tracker, state).program_key;
    for (size_t i = 0; i < cache->count; i++)
        if (cache->items[i].key == key && cache->items[i].kind == kind)
            return &cache->items[i];

    char vertex[1024];
    char fragment[2048];
    write_shader(vertex, sizeof vertex, cache->glsl_version, true, vertex_text);
    write_shader(fragment, sizeof fragment, cache->glsl_version, false, fragment_bodies[kind]);
    slb_error error;
    char *wrapped = slb_wrap_fragment(tracker, state, fragment, &error);
    if (!wrapped)
        SDL_SetError("%s", error.message);
    const GLuint name = wrapped ? link_program(vertex, wrapped) : 0;
    free(wrapped);
    if (!name)
        return NULL;

    if (cache->count == COUNT(cache->items))
        program_cache_clear(cache);
    glUseProgram(name);
    glUniform1i(glGetUniformLocation(name, "second"), 1);
    cache->items[cache->count] = (program){kind,
                                           key,
                                           name,
                                           glGetUniformLocation(name, "placement"),
                                           glGetUniformLocation(name, "axes"),
                                           glGetUniformLocation(name, "tint")};
    return &cache->items[cache->count++];
}

void program_cache_clear(program_cache *cache)
{
    while (cache->count > 0)
        glDeleteProgram(cache->items[--cache->count].name);
}
