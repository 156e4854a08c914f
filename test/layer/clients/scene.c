#include "test/layer/clients/scene.h"

#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GLES3/gl32.h>
#include <stdio.h>
#include <string.h>

static scene_loader *loader;
#define CALL(name) ((__typeof__(name) *)loader(#name))

static const char VERTEX[] =
    "#version 300 es\n"
    "void main() {\n"
    "    int corner = gl_VertexID % 3;\n"
    "    gl_Position = vec4(corner == 1 ? 3.0 : -1.0, corner == 2 ? 3.0 : -1.0, 0.0, 1.0);\n"
    "}\n";
static const char FRAGMENT[] =
    "#version 300 es\n"
    "#extension GL_KHR_blend_equation_advanced : require\n"
    "layout(blend_support_multiply) out;\n"
    "out highp vec4 color;\n"
    "void main() { color = vec4(0.5, 0.5, 0.5, 1.0); }\n";

static struct {
    GLenum format;
    GLsizei length;
    char bytes[1 << 20];
} binary;

static void attach(GLuint program, GLenum stage, const char *text)
{
    const GLuint shader = CALL(glCreateShader)(stage);
    CALL(glShaderSource)(shader, 1, &text, NULL);
    CALL(glCompileShader)(shader);
    CALL(glAttachShader)(program, shader);
}

static GLuint make_program(const char *cache)
{
    const GLuint program = CALL(glCreateProgram)();
    GLint linked = GL_FALSE;
    FILE *file = cache ? fopen(cache, "rb") : NULL;
    if (file) {
        if (fread(&binary, sizeof binary, 1, file) == 1)
            CALL(glProgramBinary)(program, binary.format, binary.bytes, binary.length);
        CALL(glGetProgramiv)(program, GL_LINK_STATUS, &linked);
        fclose(file);
    }
    puts(linked ? "loaded" : "compiled");
    if (linked)
        return program;
    attach(program, GL_VERTEX_SHADER, VERTEX);
    attach(program, GL_FRAGMENT_SHADER, FRAGMENT);
    CALL(glLinkProgram)(program);
    file = cache ? fopen(cache, "wb") : NULL;
    if (file) {
        CALL(glGetProgramBinary)
        (program, sizeof binary.bytes, &binary.length, &binary.format, binary.bytes);
        fwrite(&binary, sizeof binary, 1, file);
        fclose(file);
    }
    return program;
}

void draw_scene_again(void)
{
    GLubyte pixel[4] = {0};
    CALL(glClearColor)(200 / 255.F, 52 / 255.F, 100 / 255.F, 1);
    CALL(glClear)(GL_COLOR_BUFFER_BIT);
    CALL(glDrawArrays)(GL_TRIANGLES, 0, 6);
    CALL(glReadPixels)(3, 12, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    printf("multiplied twice: %d %d %d\n", pixel[0], pixel[1], pixel[2]);
}

int draw_scene(scene_loader *load, const char *cache)
{
    loader = load;
    if (!strstr((const char *)CALL(glGetString)(GL_EXTENSIONS), "equation_advanced_coherent")) {
        puts("the extension is absent");
        return 1;
    }
    CALL(glUseProgram)(make_program(cache));
    CALL(glEnable)(GL_BLEND);
    CALL(glBlendEquation)(GL_MULTIPLY);
    draw_scene_again();
    return 0;
}

static EGLDisplay display;

void open_pbuffer(scene_loader *load)
{
    static const EGLint wanted[] = {EGL_SURFACE_TYPE,
                                    EGL_PBUFFER_BIT,
                                    EGL_RENDERABLE_TYPE,
                                    EGL_OPENGL_ES3_BIT,
                                    EGL_ALPHA_SIZE,
                                    8,
                                    EGL_NONE};
    static const EGLint size[] = {EGL_WIDTH, 16, EGL_HEIGHT, 16, EGL_NONE};
    static const EGLint version[] = {EGL_CONTEXT_CLIENT_VERSION, 3, EGL_NONE};
    EGLConfig config = NULL;
    EGLint count = 0;
    loader = load;
    display = ((PFNEGLGETPLATFORMDISPLAYEXTPROC)load("eglGetPlatformDisplayEXT"))(
        EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    CALL(eglInitialize)(display, NULL, NULL);
    CALL(eglChooseConfig)(display, wanted, &config, 1, &count);
    EGLSurface surface = CALL(eglCreatePbufferSurface)(display, config, size);
    EGLContext context = CALL(eglCreateContext)(display, config, EGL_NO_CONTEXT, version);
    CALL(eglMakeCurrent)(display, surface, surface, context);
}

void close_pbuffer(scene_loader *load)
{
    loader = load;
    CALL(eglMakeCurrent)(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    CALL(eglTerminate)(display);
}
