#include "test/layer/stage.h"

#include <math.h>
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

#include "test/direct/direct.h"
#include "test/layer/drivers.h"

#define ES EGL_OPENGL_ES_API
#define GL EGL_OPENGL_API

// clang-format off
static const stage_row rows[ROW_COUNT] = {
    [SOFTPIPE_ES]       = {"softpipe, ES 3.1", {SOFTPIPE}, ES, 31, "#version 310 es", "copy"},
    [SOFTPIPE_ES_3_0]   = {"softpipe, ES 3.0", {SOFTPIPE, "MESA_GLES_VERSION_OVERRIDE=3.0"}, ES, 30, "#version 300 es", "copy"},
    [SOFTPIPE_CORE]     = {"softpipe, GL 3.3", {SOFTPIPE}, GL, 33, "#version 330", "copy"},
    [HIDDEN_ES]         = {"llvmpipe, extension hidden", {HIDE NO_ADVANCED}, ES, 31, "#version 300 es", "fetch-ext"},
    [COPYING_GL]        = {"llvmpipe, GL 2.1", {HIDE NO_ADVANCED NO_FETCH, "MESA_GL_VERSION_OVERRIDE=2.1"}, GL, 21, "", "copy"},
    [NONCOHERENT_FETCH] = {"llvmpipe, fetch with barriers", {HIDE NO_ADVANCED " -GL_EXT_shader_framebuffer_fetch"}, ES, 31, "#version 310 es", "fetch-noncoherent"},
    [MALI_400]          = {"llvmpipe as Mali-400", {HIDE NO_ADVANCED NO_FETCH, "MESA_GLES_VERSION_OVERRIDE=2.0", "force_gl_renderer=Mali400"}, ES, 20, "", "copy"},
    [NATIVE_ES]         = {"llvmpipe, ES 3.2", {NULL}, ES, 32, "#version 310 es", NULL},
    [NATIVE_OLD_ES]     = {"llvmpipe, GLSL ES 1.00", {NULL}, ES, 32, "", "fetch-ext"},
    [NATIVE_OLD_GL]     = {"llvmpipe, GLSL 1.10", {NULL}, GL, 30, "", "fetch-ext"},
    [ZINK_OLD_ES]       = {"zink, GLSL ES 1.00", {"GALLIUM_DRIVER=zink"}, ES, 32, "#version 100", "copy"},
    [ANGLE_NATIVE]      = {"ANGLE, ES 3.1", {NULL}, ES, 31, "#version 310 es", NULL, true},
    [ANGLE_OLD]         = {"ANGLE, ES 2.0", {NULL}, ES, 20, "", "fetch-ext", true},
    [ANGLE_BARE_3]      = {"ANGLE, bare ES 3.0", {NULL}, ES, 30, "#version 300 es", "copy", true, true},
    [ANGLE_BARE_2]      = {"ANGLE, bare ES 2.0", {NULL}, ES, 20, "", "copy", true, true},
};
// clang-format on

const slb_color BACKDROP = {180 / 255.F, 90 / 255.F, 140 / 255.F, 210 / 255.F};
const slb_color PAINT = {100 / 255.F, 150 / 255.F, 40 / 255.F, 190 / 255.F};

bool runs_on_angle;
static const char *row_name;
static int messages_file, real_stderr;

void add_row_test(TCase *tests, const TTest *test)
{
    const int first = runs_on_angle ? ANGLE_NATIVE : 0;
    const int end = runs_on_angle ? ROW_COUNT : ANGLE_NATIVE;
    for (int row = first; row < end; row++)
        add_tests(tests, test, row, row + 1, row > NATIVE_OLD_GL);
}

void add_brief_test(TCase *tests, const TTest *test)
{
    if (runs_on_angle)
        add_row_test(tests, test);
    else
        tcase_add_loop_test(tests, test, 0, NATIVE_OLD_GL + 1);
}

const stage_row *stage_row_of(int row)
{
    return &rows[row];
}

const char *stage_messages(void)
{
    static char text[1 << 14];
    const ssize_t length = pread(messages_file, text, sizeof text - 1, 0);
    text[length > 0 ? length : 0] = '\0';
    return text;
}

int count_in(const char *text, const char *part)
{
    int count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

GLint get_integer(GLenum name)
{
    GLint value = -1;
    glGetIntegerv(name, &value);
    return value;
}

GLint of_program(GLuint program, GLenum name)
{
    GLint value = -1;
    glGetProgramiv(program, name, &value);
    return value;
}

EGLContext stage_add_context(const stage *on, EGLContext shared)
{
    const EGLint *attributes =
        CONTEXT_ATTRIBUTES(on->row->version, on->row->is_angle, on->row->is_bare);
    EGLContext context = eglCreateContext(on->display, on->config, shared, attributes);
    ck_assert_msg(context, "no context on %s", on->row->name);
    return context;
}

void stage_enter(const stage *on, EGLContext context)
{
    GLuint vertices;
    eglBindAPI(on->row->api);
    ck_assert(eglMakeCurrent(on->display, EGL_NO_SURFACE, EGL_NO_SURFACE, context));
    if (on->row->version >= 30) {
        glGenVertexArrays(1, &vertices);
        glBindVertexArray(vertices);
    }
    direct_bind_vertices();
    ck_assert(direct_bind_target(SIDE, SIDE));
    glEnable(GL_BLEND);
    clear_target();
}

stage stage_open(int row)
{
    stage on = {.row = &rows[row]};
    row_name = on.row->name;
    for (size_t i = 0; i < COUNT(on.row->environment) && on.row->environment[i]; i++)
        putenv((char *)on.row->environment[i]);
    messages_file = memfd_create("messages", 0);
    real_stderr = dup(STDERR_FILENO);
    dup2(messages_file, STDERR_FILENO);
    on.display = direct_open_display(on.row->is_angle);
    ck_assert(on.display && eglBindAPI(on.row->api));
    on.context = stage_add_context(&on, EGL_NO_CONTEXT);
    stage_enter(&on, on.context);
    return on;
}

void stage_close(stage *on)
{
    assert_gl_error(GL_NO_ERROR);
    eglMakeCurrent(on->display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglTerminate(on->display);
    eglReleaseThread();
    unsetenv("SLBLEND_LAYER_VERBOSE");
    dup2(real_stderr, STDERR_FILENO);
}

static GLuint compile(GLenum kind, char *text)
{
    const GLuint shader = direct_compile(kind, text);
    free(text);
    return shader;
}

static bool is_modern(const stage *on)
{
    return strstr(on->row->glsl, "#version 3") != NULL;
}

GLuint compile_fragment(const stage *on, const char *header, const char *body)
{
    return compile(GL_FRAGMENT_SHADER,
                   format_text("%s\n%s%s\nuniform vec4 color;\n%s\nvoid main() { %s = %s; }\n",
                               on->row->glsl, header,
                               on->row->api == ES ? "precision highp float;" : "",
                               is_modern(on) ? "out vec4 result;" : "",
                               is_modern(on) ? "result" : "gl_FragColor", body));
}

GLuint link_fragment(const stage *on, GLuint fragment)
{
    const GLuint vertex = compile(
        GL_VERTEX_SHADER, format_text("%s\n%s vec4 place;\nvoid main() { gl_Position = place; }\n",
                                      on->row->glsl, is_modern(on) ? "in" : "attribute"));
    char log[1000] = "";
    const GLuint program = direct_link(vertex, fragment, "place", log, sizeof log);
    ck_assert_msg(program, "%s: not linked: %s %.1000s", row_name, log, stage_messages());
    glUseProgram(program);
    glUniform4f(glGetUniformLocation(program, "color"), PAINT.r, PAINT.g, PAINT.b, PAINT.a);
    return program;
}

GLuint use_program(const stage *on, const char *header)
{
    return link_fragment(on, compile_fragment(on, header, "color"));
}

void set_vertices(const float *places, size_t count)
{
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(count * sizeof *places), places, GL_STREAM_DRAW);
}

void clear_target(void)
{
    glClearColor(BACKDROP.r, BACKDROP.g, BACKDROP.b, BACKDROP.a);
    glClear(GL_COLOR_BUFFER_BIT);
}

void draw_cover(void)
{
    set_vertices((const float[]){-1, -1, 3, -1, -1, 3}, 6);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

slb_color painted_over(slb_color backdrop, slb_op op)
{
    const slb_state state = uniform_state(SLB_FACTOR_ONE, SLB_FACTOR_ZERO, op);
    return slb_pixel_blend(&(slb_pixel){PAINT, backdrop}, &state, 0, SLB_FORMAT_RGBA8);
}

slb_color painted(slb_op op, int times)
{
    slb_color color = BACKDROP;
    while (times-- > 0)
        color = painted_over(color, op);
    return color;
}

/* Check logs every assertion that passes, which is too slow for whole targets. */
void assert_color(int x, int y, const GLubyte got[4], slb_color expected)
{
    const float wanted[4] = {expected.r * 255, expected.g * 255, expected.b * 255,
                             expected.a * 255};
    for (int i = 0; i < 4; i++)
        if (fabsf((float)got[i] - wanted[i]) > 2)
            ck_abort_msg("%s: at %d,%d is %d %d %d %d, not %.0f %.0f %.0f %.0f\n%.1000s", row_name,
                         x, y, got[0], got[1], got[2], got[3], wanted[0], wanted[1], wanted[2],
                         wanted[3], stage_messages());
}

void assert_pixel(int x, int y, slb_color expected)
{
    GLubyte got[4] = {0};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, got);
    assert_color(x, y, got, expected);
}
