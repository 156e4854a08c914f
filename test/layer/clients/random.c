/*
 * Makes random legal calls of GL, and prints every error, answer and pixel. The same seed and level
 * give the same calls in any dialect, so two runs can be compared line by line.
 */
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GLES3/gl32.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define ONE_OF(array) ((array)[below(COUNT(array))])
#define COHERENT 0x9285

enum {
    STEPS = 500,
    MOST_SIDE = 24,
    SLOTS = 3
};

typedef struct dialect {
    const char *name;
    EGLenum api;
    EGLint version;
    const char *start, *in, *out;
} dialect;

static const dialect dialects[] = {
    {"es3", EGL_OPENGL_ES_API, 3, "#version 300 es\n", "in",
     "precision highp float;\nout vec4 result;\n"},
    {"es2", EGL_OPENGL_ES_API, 2, "", "attribute",
     "precision highp float;\n#define result gl_FragColor\n#define texture texture2D\n"},
    {"gl", EGL_OPENGL_API, 3, "#version 130\n", "in", "out vec4 result;\n"},
};

/* Dodge, burn and hue are left out, since they make much of one step of rounding. */
static const GLenum equations[] = {GL_FUNC_ADD,  GL_MULTIPLY,   GL_SCREEN,    GL_OVERLAY,
                                   GL_DARKEN,    GL_LIGHTEN,    GL_HARDLIGHT, GL_SOFTLIGHT,
                                   GL_EXCLUSION, GL_DIFFERENCE, GL_MULTIPLY};

typedef struct target {
    GLuint framebuffer, texture; /* the texture is 0 if it is deleted, or is a renderbuffer */
    GLsizei width, height;
} target;

static struct {
    uint64_t random;
    const dialect *language;
    bool is_es3, picks_names;
    GLuint vertex_shader, shaders[SLOTS], programs[SLOTS], pictures[2], samplers[2];
    GLuint last_texture, last_framebuffer, last_buffer;
    GLint units[3];
    target targets[SLOTS + 1]; /* the first is the window */
    target *bound;
    int slot_in_use; /* -1 if that program is deleted, or its link has failed */
} app;

static unsigned below(size_t limit)
{
    app.random = app.random * 6364136223846793005U + 1442695040888963407U;
    return (unsigned)((app.random >> 33) % limit);
}

static GLint get(GLenum name)
{
    GLint value = -1;
    glGetIntegerv(name, &value);
    return value;
}

/* A program may bind any name that it has not used. These are the ones that glGen gives next. */
static GLuint new_name(void (*generate)(GLsizei, GLuint *), GLuint *last)
{
    if (!app.picks_names)
        generate(1, last);
    return app.picks_names ? ++*last : *last;
}

/* Premultiplied. */
static void choose_color(GLfloat color[4])
{
    color[3] = (GLfloat)(192 + below(64)) / 255;
    for (int i = 0; i < 3; i++)
        color[i] = (GLfloat)below(192) / 255;
}

static const GLubyte *choose_pixels(void)
{
    static GLubyte pixels[MOST_SIDE * MOST_SIDE * 4];
    for (size_t i = 0; i < sizeof pixels; i++)
        pixels[i] = (GLubyte)(i % 4 == 3 ? 192 + below(64) : below(192));
    return pixels;
}

static GLuint compile(GLenum stage, const char *first, const char *second, const char *third)
{
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 4, (const char *[]){app.language->start, first, second, third}, NULL);
    glCompileShader(shader);
    return shader;
}

static void replace_shader_in(GLuint *slot)
{
#define ALLOWING(qualifiers)                                                                       \
    "#extension GL_KHR_blend_equation_advanced : require\nlayout(" qualifiers ") out;\n"
    static const char *const headers[] = {
        "", ALLOWING("blend_support_multiply"), ALLOWING("blend_support_all_equations"),
        ALLOWING("blend_support_all_equations"),
        ALLOWING("blend_support_screen) out;\nlayout(blend_support_exclusion")};
    static const char *const bodies[] = {
        "uniform vec4 color;\nvoid main() { result = color; }",
        "uniform vec4 color; uniform sampler2D picture;\n"
        "void main() { result = mix(color, texture(picture, vec2(0.4)), 0.5); }"};
    const char *header = ONE_OF(headers);
    glDeleteShader(*slot);
    *slot = compile(GL_FRAGMENT_SHADER, header, app.language->out, ONE_OF(bodies));
}

static void replace_shader(void)
{
    replace_shader_in(&ONE_OF(app.shaders));
}

static bool is_linked(GLuint program)
{
    GLint linked = -1;
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    return linked;
}

static void set_uniforms(void)
{
    GLfloat color[4];
    choose_color(color);
    const GLint unit = ONE_OF(app.units);
    if (app.slot_in_use < 0)
        return;
    const GLuint program = app.programs[app.slot_in_use];
    glUniform4fv(glGetUniformLocation(program, "color"), 1, color);
    glUniform1i(glGetUniformLocation(program, "picture"), unit);
}

static void use_program(void)
{
    const unsigned slot = below(SLOTS);
    glUseProgram(app.programs[slot]);
    app.slot_in_use = is_linked(app.programs[slot]) ? (int)slot : app.slot_in_use;
    set_uniforms();
}

/* Mesa takes no uniforms for a program whose link has failed, though it goes on drawing. */
static void link_in(unsigned slot, bool breaks)
{
    const GLuint program = app.programs[slot];
    const GLuint fragment =
        breaks ? compile(GL_FRAGMENT_SHADER, "", "", "broken") : ONE_OF(app.shaders);
    glAttachShader(program, app.vertex_shader);
    glAttachShader(program, fragment);
    glBindAttribLocation(program, 0, "place");
    glLinkProgram(program);
    glDetachShader(program, app.vertex_shader);
    glDetachShader(program, fragment);
    if (breaks)
        glDeleteShader(fragment);
    if (get(GL_CURRENT_PROGRAM) == (GLint)program)
        app.slot_in_use = breaks ? -1 : (int)slot;
    set_uniforms();
}

static void relink(void)
{
    const unsigned slot = below(SLOTS);
    link_in(slot, below(3) == 0);
}

static void replace_program(void)
{
    const unsigned slot = below(SLOTS);
    glDeleteProgram(app.programs[slot]);
    app.slot_in_use = app.slot_in_use == (int)slot ? -1 : app.slot_in_use;
    app.programs[slot] = glCreateProgram();
    link_in(slot, false);
}

static void ask_program(void)
{
    const GLuint program = ONE_OF(app.programs);
    GLint count = -1;
    GLint longest = -1;
    GLint log_length = -1;
    glGetProgramiv(program, GL_ACTIVE_UNIFORMS, &count);
    glGetProgramiv(program, GL_ACTIVE_UNIFORM_MAX_LENGTH, &longest);
    glGetProgramiv(program, GL_INFO_LOG_LENGTH, &log_length);
    printf(" linked %d, log %d, longest %d:", is_linked(program), log_length > 1, longest);
    for (GLint i = 0; i < count; i++) {
        char name[64] = "";
        glGetActiveUniform(program, (GLuint)i, sizeof name, NULL, &(GLint){0}, &(GLenum){0}, name);
        printf(" %s", name);
    }
    printf(", place %d", glGetAttribLocation(program, "place"));
}

static void set_equation(void)
{
    const GLenum equation = ONE_OF(equations);
    /* Mesa does not leave an advanced equation by the separate call, nor refuse the current one. */
    if (below(8) == 0 && equation != GL_FUNC_ADD && (GLint)equation != get(GL_BLEND_EQUATION_RGB))
        glBlendEquationSeparate(equation, equation);
    else
        glBlendEquation(equation);
}

static void set_state(void)
{
    static const GLenum enables[] = {GL_BLEND, GL_SCISSOR_TEST, GL_CULL_FACE, COHERENT};
    const GLenum name = ONE_OF(enables);
    const bool is_usual = below(name == COHERENT ? 2 : 4) > 0;
    const GLboolean has_green = below(4) > 0;
    const GLint corner = (GLint)below(6);
    (is_usual == (name == GL_BLEND || name == COHERENT) ? glEnable : glDisable)(name);
    glBlendFunc(GL_ONE, below(2) ? GL_ONE_MINUS_SRC_ALPHA : GL_ZERO);
    glColorMask(GL_TRUE, has_green, GL_TRUE, GL_TRUE);
    glScissor(corner, 5 - corner, 12, 14);
    glViewport(corner - 2, 3 - corner, 16 << below(2), 16);
}

static void bind_picture(void)
{
    const GLint unit = ONE_OF(app.units);
    glActiveTexture(GL_TEXTURE0 + (GLuint)unit);
    glBindTexture(GL_TEXTURE_2D, ONE_OF(app.pictures));
    if (app.is_es3)
        glBindSampler((GLuint)unit, ONE_OF(app.samplers));
    glActiveTexture(GL_TEXTURE0 + (GLuint)ONE_OF(app.units));
}

static void ask_state(void)
{
    static const GLenum names[] = {GL_BLEND_EQUATION_RGB, GL_BLEND_EQUATION_ALPHA, GL_BLEND_SRC_RGB,
                                   GL_BLEND_DST_ALPHA,    GL_ACTIVE_TEXTURE,       GL_FRONT_FACE};
    const GLenum active = (GLenum)get(GL_ACTIVE_TEXTURE);
    for (size_t i = 0; i < COUNT(names); i++)
        printf(" %x", (unsigned)get(names[i]));
    printf(" %d %d %d %d", glIsEnabled(GL_BLEND), glIsEnabled(COHERENT),
           glIsEnabled(GL_SCISSOR_TEST),
           get(GL_FRAMEBUFFER_BINDING) == (GLint)app.bound->framebuffer);
    for (size_t i = 0; i < COUNT(app.units); i++) {
        glActiveTexture(GL_TEXTURE0 + (GLuint)app.units[i]);
        for (size_t which = 0; which < COUNT(app.pictures); which++)
            printf(" %d%d", get(GL_TEXTURE_BINDING_2D) == (GLint)app.pictures[which],
                   app.is_es3 && get(GL_SAMPLER_BINDING) == (GLint)app.samplers[which]);
    }
    glActiveTexture(active);
}

/* Gives the texture random pixels. */
static void upload(GLuint texture, GLsizei width, GLsizei height, bool allocates)
{
    const GLuint before = (GLuint)get(GL_TEXTURE_BINDING_2D);
    const GLubyte *pixels = choose_pixels();
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    if (allocates)
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                     pixels);
    else
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    glBindTexture(GL_TEXTURE_2D, before);
}

static void allocate(target *of)
{
    of->width = (GLsizei)(4 + below(MOST_SIDE - 3));
    of->height = (GLsizei)(4 + below(MOST_SIDE - 3));
    upload(of->texture, of->width, of->height, true);
}

static void bind_target(void)
{
    app.bound = &ONE_OF(app.targets);
    glBindFramebuffer(GL_FRAMEBUFFER, app.bound->framebuffer);
}

static void replace_target_in(target *slot)
{
    glDeleteFramebuffers(1, &slot->framebuffer);
    glDeleteTextures(1, &slot->texture);
    slot->framebuffer = new_name(glGenFramebuffers, &app.last_framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, slot->framebuffer);
    slot->texture = new_name(glGenTextures, &app.last_texture);
    allocate(slot);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, slot->texture, 0);
    app.bound = slot;
}

static void replace_target(void)
{
    replace_target_in(&app.targets[1 + below(SLOTS)]);
}

/* A texture that is deleted while its framebuffer is not bound stays attached. */
static void change_texture(void)
{
    target *chosen = below(2) ? app.bound : &ONE_OF(app.targets);
    if (chosen->texture == 0)
        return;
    if (chosen != app.bound && below(2)) {
        glDeleteTextures(1, &chosen->texture);
        chosen->texture = 0;
    } else if (below(3) == 0) {
        allocate(chosen);
    } else {
        upload(chosen->texture, chosen->width, chosen->height, false);
    }
}

static void clear(void)
{
    GLfloat color[4];
    choose_color(color);
    glClearColor(color[0], color[1], color[2], color[3]);
    if (app.is_es3 && below(2))
        glClearBufferfv(GL_COLOR, 0, color);
    else
        glClear(GL_COLOR_BUFFER_BIT);
}

static void draw(void)
{
    static const GLenum modes[] = {GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN};
    static const GLushort indices[] = {5, 0, 3, 1, 4, 2};
    static GLubyte pixels[MOST_SIDE * MOST_SIDE * 4];
    const GLenum mode = ONE_OF(modes);
    /* Without coherence, a pixel may be touched only once between two barriers. */
    const bool is_coherent = glIsEnabled(COHERENT);
    const GLsizei count = is_coherent ? (GLsizei)(3 + below(4)) : 3;
    const bool is_instanced = is_coherent && app.is_es3 && below(4) == 0;
    GLfloat places[12];
    for (size_t i = 0; i < COUNT(places); i++)
        places[i] = (GLfloat)below(17) / 8 - 1;
    glBufferData(GL_ARRAY_BUFFER, sizeof places, places, GL_STREAM_DRAW);
    if (!is_coherent)
        ((void (*)(void))eglGetProcAddress("glBlendBarrierKHR"))();
    /* A triangle without area touches nothing, but a copy that is made for it could go stale. */
    if (!is_coherent && below(2)) {
        glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_SHORT, (const GLushort[]){0, 0, 0});
        change_texture();
    }
    if (is_instanced)
        glDrawArraysInstanced(mode, 0, count, 2);
    else if (below(2))
        glDrawArrays(mode, 0, count);
    else
        glDrawElements(mode, count, GL_UNSIGNED_SHORT, indices);
    glReadPixels(0, 0, app.bound->width, app.bound->height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    printf(" error %x\n#", glGetError());
    for (GLsizei i = 0; i < app.bound->width * app.bound->height * 4; i++)
        printf("%02x", pixels[i]);
    printf("\n");
}

static void open_context(void)
{
    static const EGLint wanted[] = {
        EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RED_SIZE, 8, EGL_ALPHA_SIZE, 8, EGL_NONE};
    static const EGLint size[] = {EGL_WIDTH, 20, EGL_HEIGHT, 12, EGL_NONE};
    const EGLint version[] = {EGL_CONTEXT_CLIENT_VERSION, app.language->version, EGL_NONE};
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    EGLConfig config = NULL;
    eglInitialize(display, NULL, NULL);
    eglBindAPI(app.language->api);
    eglChooseConfig(display, wanted, &config, 1, &(EGLint){0});
    EGLSurface surface = eglCreatePbufferSurface(display, config, size);
    eglMakeCurrent(display, surface, surface,
                   eglCreateContext(display, config, EGL_NO_CONTEXT, version));
    /* Mesa's desktop GL starts with a buffer that a pbuffer lacks. */
    if (app.language->api == EGL_OPENGL_API) {
        ((void (*)(GLenum))eglGetProcAddress("glDrawBuffer"))(GL_FRONT);
        glReadBuffer(GL_FRONT);
    }
    app.targets[0] = (target){0, 0, size[1], size[3]};
    clear();
}

static void make_objects(void)
{
    glBindBuffer(GL_ARRAY_BUFFER, new_name(glGenBuffers, &app.last_buffer));
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, NULL);
    glEnableVertexAttribArray(0);
    glEnable(GL_BLEND);
    app.units[1] = get(GL_MAX_TEXTURE_IMAGE_UNITS) - 1;
    app.units[2] = get(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS) - 1;
    for (size_t i = 0; i < COUNT(app.pictures); i++) {
        app.pictures[i] = new_name(glGenTextures, &app.last_texture);
        upload(app.pictures[i], 1, 1, true);
    }
    if (app.is_es3)
        glGenSamplers(COUNT(app.samplers), app.samplers);
    app.vertex_shader = compile(GL_VERTEX_SHADER, app.language->in, " vec4 place;\n",
                                "void main() { gl_Position = place; }");
    app.slot_in_use = -1;
    for (unsigned i = 0; i < SLOTS; i++)
        replace_shader_in(&app.shaders[i]);
    for (unsigned i = 0; i < SLOTS; i++) {
        app.programs[i] = glCreateProgram();
        link_in(i, false);
        replace_target_in(&app.targets[1 + i]);
    }
    use_program();
}

#define STEP(function, weight)                                                                     \
    {                                                                                              \
#function, function, weight                                                                \
    }

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*take)(void);
        unsigned weight;
    } steps[] = {STEP(draw, 30),          STEP(set_equation, 12),   STEP(set_state, 10),
                 STEP(use_program, 7),    STEP(set_uniforms, 5),    STEP(bind_picture, 5),
                 STEP(clear, 5),          STEP(bind_target, 4),     STEP(change_texture, 5),
                 STEP(ask_state, 6),      STEP(ask_program, 3),     STEP(relink, 2),
                 STEP(replace_shader, 2), STEP(replace_program, 1), STEP(replace_target, 3)};
    for (size_t i = 0; argc == 4 && i < COUNT(dialects); i++)
        if (strcmp(argv[3], dialects[i].name) == 0)
            app.language = &dialects[i];
    if (!app.language) {
        puts("usage: layer-random SEED 2|3 es2|es3|gl");
        return 2;
    }
    app.random = strtoull(argv[1], NULL, 10);
    app.picks_names = app.random % 2;
    app.is_es3 = strcmp(argv[2], "3") == 0;
    open_context();
    make_objects();
    for (int i = 0; i < STEPS; i++) {
        size_t which = 0;
        for (unsigned share = below(100); share >= steps[which].weight; which++)
            share -= steps[which].weight;
        printf("%d %s:", i, steps[which].name);
        steps[which].take();
        printf(" error %x\n", glGetError());
    }
    return 0;
}
