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

char *program_fragment_source(unsigned glsl_version, unsigned outputs)
{
    char *text = NULL;
    size_t length;
    FILE *out = checked(open_memstream(&text, &length));
    const bool modern = is_modern(glsl_version);
    fprintf(out, "#version %u%s\n", glsl_version, profile_suffix(glsl_version));
    /* A sampler of the default precision would make all that follows from it 16-bit. */
    if (!epoxy_is_desktop_gl())
        fputs(
            "#if defined(GL_FRAGMENT_PRECISION_HIGH) || __VERSION__ >= 300\n"
            "precision highp float; precision highp sampler2D;\n"
            "#else\nprecision mediump float;\n#endif\n",
            out);
    fprintf(out, "uniform sampler2D image;\n%s vec2 uv;\n", modern ? "in" : "varying");
    if (modern && outputs == 1)
        fputs("out vec4 color;\nvoid main() { color = texture(image, uv); }\n", out);
    else if (outputs == 1)
        fputs("void main() { gl_FragColor = texture2D(image, uv); }\n", out);
    else {
        if (modern)
            fprintf(out, "out vec4 colors[%u];\n", outputs);
        fputs("void main() {\n", out);
        for (unsigned i = 0; i < outputs; i++)
            fprintf(out,
                    modern ? "colors[%u] = texture(image, uv);\n"
                           : "gl_FragData[%u] = texture2D(image, uv);\n",
                    i);
        fputs("}\n", out);
    }
    fclose(out);
    return checked(text);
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

GLuint program_link(unsigned glsl_version, const char *fragment, diagnostic *error)
{
    const bool modern = is_modern(glsl_version);
    char *vertex = format_text(
        "#version %u%s\n%s vec2 corner;\n%s vec2 uv;\n"
        "void main() { uv = corner * 0.5 + 0.5; gl_Position = vec4(corner, 0.0, 1.0); }\n",
        glsl_version, profile_suffix(glsl_version), modern ? "in" : "attribute",
        modern ? "out" : "varying");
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
    free(vertex);
    if (!linked)
        glDeleteProgram(program);
    return linked ? program : 0;
}
