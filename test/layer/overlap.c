#include "test/layer/overlap.h"

#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

const float tangle[2 * VERTEX_COUNT] = {-.91F, -.83F, .87F,  -.72F, -.13F, .93F,  .79F,  .81F,
                                        -.86F, .47F,  .23F,  -.94F, .96F,  .11F,  -.69F, -.38F,
                                        .41F,  .67F,  -.52F, -.77F, .63F,  -.29F, -.95F, .71F};

int assert_coherent(const stage *on, GLuint program, drawing *draw, GLenum mode)
{
    const GLint color = glGetUniformLocation(program, "color");
    GLubyte counts[SIDE][SIDE][4];
    glBlendEquation(GL_FUNC_ADD);
    glBlendFunc(GL_ONE, GL_ONE);
    glClearColor(0, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glUniform4f(color, 1 / 255.F, 0, 0, 0);
    draw(mode);
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, counts);

    clear_target();
    glBlendEquation(GL_MULTIPLY);
    glUniform4f(color, PAINT.r, PAINT.g, PAINT.b, PAINT.a);
    draw(mode);
    ck_assert_msg(glGetError() == GL_NO_ERROR, "%s, mode %u", on->row->name, mode);
    ck_assert_int_eq(get_integer(GL_FRONT_FACE), GL_CCW);
    GLubyte pixels[SIDE][SIDE][4];
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    slb_color layers[UINT8_MAX + 1] = {BACKDROP};
    int deepest = 0;
    for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
            for (; deepest < counts[y][x][0]; deepest++)
                layers[deepest + 1] = painted_over(layers[deepest], SLB_OP_MULTIPLY);
            assert_color(x, y, pixels[y][x], layers[counts[y][x][0]]);
        }
    }
    return deepest;
}

GLuint use_vertex_shader(const stage *on, const char *vertex)
{
    const GLuint program = glCreateProgram();
    const GLuint shaders[] = {glCreateShader(GL_VERTEX_SHADER),
                              compile_fragment(on, MULTIPLY_ONLY, "color")};
    const bool is_modern = strstr(on->row->glsl, "#version 3");
    const char *const parts[] = {on->row->glsl, "\n#define IN ", is_modern ? "in" : "attribute",
                                 "\nIN vec4 place; IN vec2 shift;\n", vertex};
    glShaderSource(shaders[0], COUNT(parts), parts, NULL);
    glCompileShader(shaders[0]);
    for (size_t i = 0; i < COUNT(shaders); i++) {
        glAttachShader(program, shaders[i]);
        glDeleteShader(shaders[i]);
    }
    glBindAttribLocation(program, 0, "place");
    glBindAttribLocation(program, 1, "shift");
    glLinkProgram(program);
    glUseProgram(program);
    ck_assert_msg(glGetError() == GL_NO_ERROR, "%s: not linked: %s", on->row->name, vertex);
    return program;
}

int count_copies(int row, void (*scene)(const stage *on))
{
    static const char words[] = "copies made: ";
    int ends[2];
    ck_assert_int_eq(pipe(ends), 0);
    const pid_t child = check_fork();
    if (child == 0) {
        dup2(ends[1], STDERR_FILENO);
        setenv("SLBLEND_LAYER_VERBOSE", "1", 1);
        stage on = stage_open(row);
        scene(&on);
        assert_lacks(stage_messages(), "split");
        stage_close(&on);
        setenv("SLBLEND_LAYER_VERBOSE", "1", 1);
        exit(EXIT_SUCCESS);
    }
    close(ends[1]);
    int status = 0;
    char told[1024] = "";
    /* The child has told Check why it failed. */
    if (waitpid(child, &status, 0) != child || status != 0)
        exit(EXIT_FAILURE);
    ck_assert_int_gt(read(ends[0], told, sizeof told - 1), 0);
    close(ends[0]);
    assert_contains(told, words);
    return (int)strtol(strstr(told, words) + strlen(words), NULL, 10);
}

bool row_copies(int row)
{
    const char *route = stage_row_of(row)->route;
    return route && strcmp(route, "copy") == 0;
}
