/*
 * Takes its blend state from a .shader file, and shares the context with code that knows nothing of
 * slblend. Give a number of frames to make it end by itself.
 *
 *     cc sdl_shader.c $(pkg-config --cflags --libs slblend sdl2 glesv2)
 *     ./a.out ../shaders/particles.shader
 */
#include <GLES2/gl2.h>
#include <SDL.h>
#include <slblend.h>
#include <stdio.h>

static bool load_state(slb_state *out, const char *path)
{
    /* What a material would hold. */
    const slb_value values[] = {{"_SrcBlend", SLB_FACTOR_ONE}, {"_DstBlend", SLB_FACTOR_ONE}};
    slb_error error = {.message = "cannot read the file"};
    size_t size;
    char *bytes = SDL_LoadFile(path, &size);
    slb_shader *shader = bytes ? slb_shader_parse(bytes, size, &error) : NULL;
    const bool loaded =
        shader && slb_pass_resolve(slb_shader_get_pass(shader, 0), values, 2, out, &error);
    if (!loaded)
        fprintf(stderr, "%s:%u:%u: %s\n", path, error.line, error.column, error.message);
    slb_shader_destroy(shader);
    SDL_free(bytes);
    return loaded;
}

static GLuint make_program(void)
{
    const char *texts[] = {
        "attribute vec2 corner; uniform float x; void main() { gl_Position = vec4(corner.x + x, "
        "corner.y, 0, 1); }",
        "uniform lowp vec4 color; void main() { gl_FragColor = color; }"};
    const GLuint program = glCreateProgram();
    for (int i = 0; i < 2; i++) {
        const GLuint shader = glCreateShader(i == 0 ? GL_VERTEX_SHADER : GL_FRAGMENT_SHADER);
        glShaderSource(shader, 1, &texts[i], NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glBindAttribLocation(program, 0, "corner");
    glLinkProgram(program);
    return program;
}

static void draw_triangle(GLuint program, float x, slb_color color)
{
    static const GLfloat corners[] = {-0.6F, -0.7F, 0.6F, -0.7F, 0, 0.7F};
    glUniform1f(glGetUniformLocation(program, "x"), x);
    glUniform4f(glGetUniformLocation(program, "color"), color.r, color.g, color.b, color.a);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, corners);
    glEnableVertexAttribArray(0);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

static void draw_frame(slb_tracker *tracker, const slb_state *state, GLuint program)
{
    slb_tracker_open_masks(tracker);
    glClear(GL_COLOR_BUFFER_BIT);
    glUseProgram(program);

    /* The other code sets what it likes, and the tracker is told to forget. */
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    draw_triangle(program, -0.2F, (slb_color){1, 0, 0.5F, 0.8F});
    slb_invalidate(tracker);

    slb_apply(tracker, state);
    slb_prepare_draw(tracker, program, NULL);
    draw_triangle(program, 0.2F, (slb_color){0, 0.6F, 0.2F, 0.5F});
}

int main(int argc, char **argv)
{
    slb_state state;
    if (argc < 2)
        fputs("usage: sdl-shader FILE.shader [FRAMES]\n", stderr);
    if (argc < 2 || !load_state(&state, argv[1]))
        return 1;

    SDL_Init(SDL_INIT_VIDEO);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_ES);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 2);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 0);
    SDL_GL_SetAttribute(SDL_GL_BUFFER_SIZE, 24);
    SDL_Window *window = SDL_CreateWindow("slblend", 100, 100, 640, 480, SDL_WINDOW_OPENGL);
    if (!window || !SDL_GL_CreateContext(window)) {
        fprintf(stderr, "%s\n", SDL_GetError());
        return 1;
    }
    slb_error error;
    slb_tracker *tracker = slb_tracker_create(
        &(slb_tracker_desc){.get_proc = SDL_GL_GetProcAddress, .glsl_version = 100}, &error);
    if (!tracker) {
        fprintf(stderr, "%s\n", error.message);
        return 1;
    }

    const GLuint program = make_program();
    GLubyte pixel[4] = {0};
    for (int left = argc > 2 ? SDL_atoi(argv[2]) : SDL_MAX_SINT32; left > 0 && !SDL_QuitRequested();
         left--) {
        draw_frame(tracker, &state, program);
        glReadPixels(320, 160, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
        SDL_GL_SwapWindow(window);
        SDL_Delay(16);
    }
    printf("where the triangles meet: %d %d %d\n", pixel[0], pixel[1], pixel[2]);
    slb_tracker_destroy(tracker);
    SDL_Quit();
    return 0;
}
