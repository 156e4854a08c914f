#include "tools/verify/program.h"

#include <stdio.h>
#include <stdlib.h>

#include "tools/io/memory.h"

unsigned program_newest_glsl(void)
{
    const int version = epoxy_gl_version();
    if (!epoxy_is_desktop_gl())
        return version >= 30 ? (unsigned)version * 10 : 100;
    if (version >= 33)
        return (unsigned)version * 10;
    return version >= 30 ? (unsigned)(version - 17) * 10 : 120;
}

static bool is_modern(unsigned glsl_version)
{
    return glsl_version >= 130;
}

static const char *profile_suffix(unsigned glsl_version)
{
    return is_modern(glsl_version) && !epoxy_is_desktop_gl() ? " es" : "";
}

static char *fragment_source(const program_desc *desc)
{
    char *text = NULL;
    size_t length;
    FILE *out = checked(open_memstream(&text, &length));
    const bool modern = is_modern(desc->glsl_version);
    fprintf(out, "#version %u%s\n", desc->glsl_version, profile_suffix(desc->glsl_version));
    if (desc->glsl_version == 100 && desc->outputs > 1)
        fputs("#extension GL_EXT_draw_buffers : require\n", out);
    /* A sampler of the default precision would make every value computed from it 16-bit. */
    if (!epoxy_is_desktop_gl())
        fputs(desc->style.is_mediump
                  ? "precision mediump float; precision mediump sampler2D;\n"
                  : "#if defined(GL_FRAGMENT_PRECISION_HIGH) || __VERSION__ >= 300\n"
                    "precision highp float; precision highp sampler2D;\n"
                    "#else\nprecision mediump float;\n#endif\n",
              out);
    fprintf(out, "uniform sampler2D image;\n%s vec2 uv;\n", modern ? "in" : "varying");
    if (desc->style.fades)
        fputs("uniform float fade;\n", out);
    char color[40];
    snprintf(color, sizeof color, "%s(image, uv)%s", modern ? "texture" : "texture2D",
             desc->style.fades ? " * fade" : "");
    if (modern && desc->outputs == 1)
        fprintf(out, "out vec4 color;\nvoid main() { color = %s; }\n", color);
    else if (desc->outputs == 1)
        fprintf(out, "void main() { gl_FragColor = %s; }\n", color);
    else {
        if (modern)
            fprintf(out, "out vec4 colors[%u];\n", desc->outputs);
        fputs("void main() {\n", out);
        for (unsigned i = 0; i < desc->outputs; i++)
            fprintf(out, "%s[%u] = %s;\n", modern ? "colors" : "gl_FragData", i, color);
        fputs("}\n", out);
    }
    fclose(out);
    return checked(text);
}

char *program_fragment_source(unsigned glsl_version, unsigned outputs)
{
    return fragment_source(&(program_desc){.glsl_version = glsl_version, .outputs = outputs});
}

static char *vertex_source(unsigned glsl_version)
{
    const bool modern = is_modern(glsl_version);
    return format_text(
        "#version %u%s\n%s vec2 corner;\n%s vec2 uv;\n"
        "void main() { uv = corner * 0.5 + 0.5; gl_Position = vec4(corner, 0.0, 1.0); }\n",
        glsl_version, profile_suffix(glsl_version), modern ? "in" : "attribute",
        modern ? "out" : "varying");
}

static bool attach(GLuint program, GLenum type, const char *text, diagnostic *error)
{
    const GLuint shader = glCreateShader(type);
    glShaderSource(shader, 1, &text, NULL);
    glCompileShader(shader);
    GLint compiled = 0;
    char log[800] = "";
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    glGetShaderInfoLog(shader, sizeof log, NULL, log);
    glAttachShader(program, shader);
    glDeleteShader(shader);
    return compiled || diagnose(error, "gl-error", "a shader does not compile: %s", log);
}

GLuint program_link_stages(const char *vertex, const char *fragment, diagnostic *error)
{
    const GLuint program = glCreateProgram();
    GLint linked = 0;
    if (attach(program, GL_VERTEX_SHADER, vertex, error) &&
        attach(program, GL_FRAGMENT_SHADER, fragment, error)) {
        char log[800] = "";
        glBindAttribLocation(program, 0, "corner");
        glLinkProgram(program);
        glGetProgramiv(program, GL_LINK_STATUS, &linked);
        glGetProgramInfoLog(program, sizeof log, NULL, log);
        if (!linked)
            diagnose(error, "gl-error", "a program does not link: %s", log);
    }
    if (!linked)
        glDeleteProgram(program);
    return linked ? program : 0;
}

GLuint program_link(unsigned glsl_version, const char *fragment, diagnostic *error)
{
    char *vertex = vertex_source(glsl_version);
    const GLuint program = program_link_stages(vertex, fragment, error);
    free(vertex);
    return program;
}

GLuint program_build(const program_desc *desc, slb_tracker *tracker, const slb_state *states,
                     size_t state_count, diagnostic *error)
{
    char *vertex = vertex_source(desc->glsl_version);
    char *fragment = fragment_source(desc);
    const slb_sources plain = {.vertex = desc->style.wraps_vertex ? vertex : NULL,
                               .fragment = fragment};
    slb_error problem;
    slb_sources *wrapped = slb_wrap_program(tracker, &plain, states, state_count, &problem);
    GLuint program = 0;
    if (wrapped)
        program = program_link_stages(wrapped->vertex ? wrapped->vertex : vertex, wrapped->fragment,
                                      error);
    else
        *error = diagnostic_from(&problem, SEVERITY_ERROR);
    free(wrapped);
    free(fragment);
    free(vertex);
    return program;
}
