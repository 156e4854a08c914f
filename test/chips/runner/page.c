#include "test/chips/runner/page.h"

#include <GLES2/gl2.h>
#include <GLES2/gl2ext.h>
#include <string.h>

#include "test/chips/runner/report.h"
#include "test/chips/runner/sprite.h"

enum {
    LINES = 24,
    GLYPHS = 84,
    /* As in Qt's page of the layer's benchmark, five glyphs of each line overlap in a chain. */
    CHAIN = 5,
    /* A round takes a pass for its copy and one for its draw, and a pass may take two jobs. */
    MOST_MORE_JOBS = 4 * LINES * CHAIN,
    /* To read a draw's vertices back, some drivers wait for the draw before it. No round may wait.
     */
    MOST_WAITS = LINES
};

static char vertex[] =
    "attribute vec2 corner; uniform vec2 origin; varying vec2 place;\n"
    "void main() {\n"
    "    place = corner / 64.0;\n"
    "    gl_Position = vec4((corner + origin) / vec2(640.0, 360.0) - 1.0, 0.0, 1.0);\n"
    "}\n";
static char fragment[] =
    "#extension GL_KHR_blend_equation_advanced : require\n"
    "layout(blend_support_multiply) out;\n"
    "precision mediump float; uniform sampler2D glyphs; varying vec2 place;\n"
    "void main() { gl_FragColor = vec4(0.5, 0.2, 0.4, 1.0) * texture2D(glyphs, place).a; }\n";

/* A line is one strip, whose squares are joined by triangles without area. */
static void upload_line(void)
{
    static const GLushort strip[] = {0, 0, 1, 2, 3, 3};
    float corners[4 * GLYPHS][2];
    GLushort indices[6 * GLYPHS];
    GLuint buffers[2];
    for (int i = 0; i < 4 * GLYPHS; i++) {
        const int glyph = i / 4;
        corners[i][0] = (float)(13 * glyph + (i & 1) * (glyph < CHAIN - 1 ? 20 : 12));
        corners[i][1] = (float)(8 * (i & 2));
    }
    for (int i = 0; i < 6 * GLYPHS; i++)
        indices[i] = (GLushort)(i / 6 * 4 + strip[i % 6]);
    glGenBuffers(2, buffers);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STATIC_DRAW);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, NULL);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof indices, indices, GL_STATIC_DRAW);
}

static observation draw_page(GLuint program, GLenum equation)
{
    const GLint origin = glGetUniformLocation(program, "origin");
    watch_begin();
    glClear(GL_COLOR_BUFFER_BIT);
    glBlendEquation(equation);
    for (int line = 0; line < LINES; line++) {
        glUniform2f(origin, 16, (float)(16 + 29 * line));
        glDrawElements(GL_TRIANGLE_STRIP, 6 * GLYPHS, GL_UNSIGNED_SHORT, NULL);
    }
    return watch_end();
}

void page_check(void)
{
    slb_error error = {.message = "the layer is not loaded"};
    const bool is_offered =
        strstr((const char *)glGetString(GL_EXTENSIONS), "GL_KHR_blend_equation_advanced_coherent");
    const GLuint program = is_offered ? program_link(&(shaders){vertex, fragment}, &error) : 0;
    if (program == 0) {
        report("page", error.message, "nothing is drawn");
        return;
    }
    glUseProgram(program);
    glEnable(GL_BLEND);
    upload_line();
    const observation plain = draw_page(program, GL_FUNC_ADD);
    /* The first page compiles shaders and makes the copy's texture. */
    draw_page(program, GL_MULTIPLY_KHR);
    const observation seen = draw_page(program, GL_MULTIPLY_KHR);
    const char *fault = find_fault(&seen, 0);
    if (!fault &&
        (seen.counts.jobs > plain.counts.jobs + MOST_MORE_JOBS || seen.counts.waits > MOST_WAITS))
        fault = "it takes too many jobs or waits";
    report("page", fault, "%u jobs and %u waits, against %u and %u with Add", seen.counts.jobs,
           seen.counts.waits, plain.counts.jobs, plain.counts.waits);
    program_delete(program);
}
