/* How many copies a draw takes, and what else the application can see of its rounds. */
#include <math.h>

#include "test/layer/drivers.h"
#include "test/layer/overlap.h"
#include "test/programs/shell.h"

#define PLAIN "void main() { gl_Position = place; }"

enum {
    CELLS = 3,
    FAN_CORNERS = 14,
    GL_PRIMITIVE_RESTART = 0x8F9D
};

static GLsizei vertex_count;

static void draw_all(GLenum mode)
{
    glDrawArrays(mode, 0, vertex_count);
}

/* Two sheets of squares, one on the other. */
static void set_sheets(void)
{
    static const int corners[6][2] = {{0, 0}, {1, 0}, {0, 1}, {0, 1}, {1, 0}, {1, 1}};
    float places[2 * CELLS * CELLS * 6][2];
    for (size_t i = 0; i < COUNT(places); i++) {
        const int cell = (int)i / 6 % (CELLS * CELLS);
        const int steps[2] = {cell % CELLS + corners[i % 6][0], cell / CELLS + corners[i % 6][1]};
        for (int axis = 0; axis < 2; axis++)
            places[i][axis] = (float)steps[axis] * 2 / CELLS - 1;
    }
    vertex_count = COUNT(places);
    set_vertices(places[0], 2 * COUNT(places));
}

/* The sheets are turned, so the boxes of neighbouring triangles overlap. */
static void turned_sheets(const stage *on)
{
    const GLuint program =
        use_vertex_shader(on,
                          "uniform mat2 turn;"
                          "void main() { gl_Position = vec4(turn * place.xy + shift, 0, 1); }");
    glUniformMatrix2fv(glGetUniformLocation(program, "turn"), 1, GL_FALSE,
                       (const float[]){.71F, .33F, -.33F, .71F});
    glVertexAttrib2f(1, .13F, -.09F);
    set_sheets();
    ck_assert_int_eq(assert_coherent(on, program, draw_all, GL_TRIANGLES), 2);
}

static void convex_fan(const stage *on)
{
    float places[FAN_CORNERS][2] = {{.03F, .02F}};
    for (int i = 1; i < FAN_CORNERS; i++) {
        places[i][0] = cosf(.5F * (float)i);
        places[i][1] = sinf(.5F * (float)i);
    }
    vertex_count = FAN_CORNERS;
    set_vertices(places[0], 2 * FAN_CORNERS);
    ck_assert_int_eq(assert_coherent(on, use_vertex_shader(on, PLAIN), draw_all, GL_TRIANGLE_FAN),
                     1);
}

static void draw_joined_strips(GLenum mode)
{
    glDrawElements(mode, 16, GL_UNSIGNED_SHORT, NULL);
}

/* As in Qt's text, the second square overlaps the first, and the third lies apart. */
static void joined_strips(const stage *on)
{
    static const float places[] = {-1,   -1,  0,   -1,  -1,  0,   0, 0,   -.5F, -.5F, .5F, -.5F,
                                   -.5F, .5F, .5F, .5F, .5F, .5F, 1, .5F, .5F,  1,    1,   1};
    static const GLushort indices[] = {0, 1, 2, 3, 3, 4, 4, 5, 6, 7, 7, 8, 8, 9, 10, 11};
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof indices, indices, GL_STATIC_DRAW);
    /* The places come in a second call, which OpenGL ES 2.0 must follow too. */
    set_vertices(tangle, COUNT(tangle));
    glBufferSubData(GL_ARRAY_BUFFER, 0, sizeof places, places);
    const GLuint program = use_vertex_shader(on, PLAIN);
    ck_assert_int_eq(assert_coherent(on, program, draw_joined_strips, GL_TRIANGLE_STRIP), 2);
}

static void normalized_shorts(const stage *on)
{
    static const GLshort places[] = {-30000, -29000, 0, -9000, -31000, 0, -28000, 27000,  0,
                                     30000,  29000,  0, 9000,  31000,  0, 28000,  -27000, 0};
    glBufferData(GL_ARRAY_BUFFER, sizeof places, places, GL_STATIC_DRAW);
    glVertexAttribPointer(0, 2, GL_SHORT, GL_TRUE, 3 * sizeof *places, NULL);
    vertex_count = 6;
    ck_assert_int_eq(assert_coherent(on, use_vertex_shader(on, PLAIN), draw_all, GL_TRIANGLES), 1);
}

static void unknown_places(const stage *on)
{
    const GLuint program =
        use_vertex_shader(on, "void main() { gl_Position = vec4(asin(place.xy * 0.7), 0, 1); }");
    set_sheets();
    ck_assert_int_eq(assert_coherent(on, program, draw_all, GL_TRIANGLES), 2);
}

static const struct {
    void (*scene)(const stage *on);
    int copies;
} scenes[] = {
    {turned_sheets, 2},
    {convex_fan, 1},
    {joined_strips, 2},
    {normalized_shorts, 1},
    {unknown_places, 2 * CELLS *CELLS * 2},
};

START_TEST(a_draw_takes_as_many_copies_as_it_is_deep)
{
    for (size_t i = 0; i < COUNT(scenes); i++) {
        const int copies = count_copies(_i, scenes[i].scene);
        ck_assert_msg(copies == (row_copies(_i) ? scenes[i].copies : 0), "scene %zu: %d copies", i,
                      copies);
    }
}
END_TEST

static float random_between(uint64_t *seed, float low, float high)
{
    return low + (high - low) * (float)random_below(seed, 1 << 20) / (1 << 20);
}

/* Some corners lie behind the eye, and the viewport hangs over the target's edge. */
START_TEST(random_small_primitives_see_each_other)
{
    static const GLenum modes[] = {GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_LINES, GL_POINTS};
    stage on = stage_open(_i);
    const GLuint program =
        use_vertex_shader(&on, "void main() { gl_Position = place; gl_PointSize = 3.0; }");
    const bool is_es = on.row->api == EGL_OPENGL_ES_API;
    uint64_t seed = 1;
    glVertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, 0, NULL);
    for (size_t turn = 0; turn < 24; turn++) {
        const GLenum mode = modes[turn % COUNT(modes)];
        float places[36][4];
        float centre[2] = {0};
        for (size_t i = 0; i < COUNT(places); i++) {
            const bool is_behind = turn >= 20 && mode == GL_TRIANGLES && i % 17 == 0;
            const float w = is_behind ? -1 : random_between(&seed, .5F, 2);
            for (int axis = 0; axis < 2; axis++) {
                centre[axis] = i % 3 ? centre[axis] : random_between(&seed, -1, 1);
                places[i][axis] = w * (centre[axis] + random_between(&seed, -.5F, .5F));
            }
            places[i][2] = 0;
            places[i][3] = w;
        }
        vertex_count = COUNT(places);
        set_vertices(places[0], 4 * COUNT(places));
        /* A point or a line on Mali-400 may read a neighbouring pixel. */
        if (mode < GL_TRIANGLES && (_i == MALI_400 || (mode == GL_POINTS && !is_es)))
            continue;
        glViewport((GLint)turn % 3 - 1, 1 - (GLint)turn % 5, SIDE + (GLint)turn % 4, SIDE);
        ck_assert_int_gt(assert_coherent(&on, program, draw_all, mode), 0);
    }
    stage_close(&on);
}
END_TEST

START_TEST(a_fan_of_arrays_keeps_its_triangles_while_restarts_are_on)
{
    stage on = stage_open(SOFTPIPE_CORE);
    const GLuint program = use_vertex_shader(&on, PLAIN);
    ((void (*)(GLuint))eglGetProcAddress("glPrimitiveRestartIndex"))(3);
    glEnable(GL_PRIMITIVE_RESTART);
    set_vertices(tangle, COUNT(tangle));
    vertex_count = VERTEX_COUNT;
    ck_assert_int_gt(assert_coherent(&on, program, draw_all, GL_TRIANGLE_FAN), 1);
    ck_assert_int_gt(assert_coherent(&on, program, draw_all, GL_LINE_LOOP), 1);
    ck_assert(glIsEnabled(GL_PRIMITIVE_RESTART));
    stage_close(&on);
}
END_TEST

static void draw_two_triangles(GLenum mode)
{
    glDrawElements(mode, 6, GL_UNSIGNED_SHORT, NULL);
}

/* The second triangle has no area, but the geometry shader makes it cover the first. */
START_TEST(a_triangle_with_a_repeated_index_may_draw_through_a_geometry_shader)
{
    static const GLushort indices[] = {0, 1, 2, 3, 3, 4};
    const char *geometry =
        "#version 330\nlayout(triangles) in; layout(triangle_strip, max_vertices = 3) out;"
        "void main() { for (int i = 0; i < 3; i++) {"
        "    gl_Position = vec4(i == 1 ? 3 : -1, i == 2 ? 3 : -1, 0, 1); EmitVertex(); }"
        "    EndPrimitive(); }";
    stage on = stage_open(SOFTPIPE_CORE);
    const GLuint program = use_vertex_shader(&on, PLAIN);
    const GLuint shader = glCreateShader(GL_GEOMETRY_SHADER);
    GLuint buffer;
    glShaderSource(shader, 1, &geometry, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glLinkProgram(program);
    glUseProgram(program); /* Mesa does not install a new stage at the link. */
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof indices, indices, GL_STATIC_DRAW);
    set_vertices(tangle, COUNT(tangle));
    ck_assert_int_eq(assert_coherent(&on, program, draw_two_triangles, GL_TRIANGLES), 2);
    stage_close(&on);
}
END_TEST

static void draw_high_vertices(GLenum mode)
{
    glDrawArrays(mode, UINT16_MAX - 5, VERTEX_COUNT);
}

START_TEST(vertex_65535_of_an_array_does_not_restart)
{
    stage on = stage_open(SOFTPIPE_ES);
    const GLuint program = use_vertex_shader(&on, PLAIN);
    glEnable(GL_PRIMITIVE_RESTART_FIXED_INDEX);
    glBufferData(GL_ARRAY_BUFFER, 1 << 20, NULL, GL_STATIC_DRAW);
    glBufferSubData(GL_ARRAY_BUFFER, (UINT16_MAX - 5) * 2 * sizeof *tangle, sizeof tangle, tangle);
    ck_assert_int_gt(assert_coherent(&on, program, draw_high_vertices, GL_TRIANGLE_FAN), 1);
    stage_close(&on);
}
END_TEST

static void draw_twelve_elements(GLenum mode)
{
    glDrawElements(mode, VERTEX_COUNT, GL_UNSIGNED_BYTE, NULL);
}

/* ANGLE gives the name to the next buffer at once. */
static void delete_while_held(GLenum binding)
{
    static const GLubyte zeros[sizeof tangle];
    const GLuint array = (GLuint)get_integer(GL_VERTEX_ARRAY_BINDING);
    GLuint buffer = (GLuint)get_integer(binding);
    glBindVertexArray(0);
    glDeleteBuffers(1, &buffer);
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_COPY_WRITE_BUFFER, buffer);
    glBufferData(GL_COPY_WRITE_BUFFER, sizeof zeros, zeros, GL_STATIC_DRAW);
    glBindVertexArray(array);
}

START_TEST(deleted_buffers_go_on_serving_their_vertex_array)
{
    static const GLubyte indices[VERTEX_COUNT] = {3, 0, 7, 2, 9, 4, 11, 1, 6, 10, 5, 8};
    static const GLenum bindings[] = {GL_ELEMENT_ARRAY_BUFFER_BINDING, GL_ARRAY_BUFFER_BINDING};
    if (stage_row_of(_i)->version < 30)
        return;
    stage on = stage_open(_i);
    const GLuint program = use_vertex_shader(&on, PLAIN);
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof indices, indices, GL_STATIC_DRAW);
    set_vertices(tangle, COUNT(tangle));
    vertex_count = VERTEX_COUNT;
    for (size_t i = 0; i < COUNT(bindings); i++) {
        delete_while_held(bindings[i]);
        for (GLenum mode = GL_LINE_LOOP; mode <= GL_TRIANGLE_FAN; mode++) {
            ck_assert_int_gt(assert_coherent(&on, program, draw_twelve_elements, mode), 0);
            ck_assert_int_gt(assert_coherent(&on, program, draw_all, mode), 0);
        }
    }
    ck_assert_mem_eq(glMapBufferRange(GL_ELEMENT_ARRAY_BUFFER, 0, sizeof indices, GL_MAP_READ_BIT),
                     indices, sizeof indices);
    assert_lacks(stage_messages(), "split");
    stage_close(&on);
}
END_TEST

/* Some of the strip's triangles have no area, and some lie outside. */
START_TEST(queries_count_what_they_count_for_an_ordinary_draw)
{
    static const GLenum kinds[] = {GL_PRIMITIVES_GENERATED, 0x8914 /* GL_SAMPLES_PASSED */};
    stage on = stage_open(COPYING_GL);
    use_vertex_shader(&on, "void main() { gl_Position = vec4(2.0 * place.xy, 0, 1); }");
    set_sheets();
    for (size_t i = 0; i < COUNT(kinds); i++) {
        GLuint query;
        GLuint results[2];
        glGenQueries(1, &query);
        for (int is_advanced = 0; is_advanced < 2; is_advanced++) {
            glBlendEquation(is_advanced ? GL_MULTIPLY : GL_FUNC_ADD);
            glBeginQuery(kinds[i], query);
            draw_all(GL_TRIANGLE_STRIP);
            glEndQuery(kinds[i]);
            glGetQueryObjectuiv(query, GL_QUERY_RESULT, &results[is_advanced]);
        }
        ck_assert_uint_gt(results[0], 0);
        ck_assert_uint_eq(results[1], results[0]);
    }
    stage_close(&on);
}
END_TEST

START_TEST(transform_feedback_records_what_it_records_for_an_ordinary_draw)
{
    enum {
        SIZE = 3 * (VERTEX_COUNT - 2) * sizeof(float[4])
    };
    stage on = stage_open(SOFTPIPE_CORE);
    const GLuint program = use_vertex_shader(&on, PLAIN);
    GLuint buffer;
    glTransformFeedbackVaryings(program, 1, (const char *[]){"gl_Position"},
                                GL_INTERLEAVED_ATTRIBS);
    glLinkProgram(program);
    glGenBuffers(1, &buffer);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
    glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, 2 * SIZE, (const char[2 * SIZE]){0}, GL_STATIC_READ);
    set_vertices(tangle, COUNT(tangle));
    vertex_count = VERTEX_COUNT;
    glBeginTransformFeedback(GL_TRIANGLES);
    assert_coherent(&on, program, draw_all, (GLenum)_i);
    glEndTransformFeedback();
    const char *both = glMapBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 2 * SIZE, GL_MAP_READ_BIT);
    ck_assert_mem_eq(both + SIZE, both, SIZE);
    stage_close(&on);
}
END_TEST

START_TEST(a_vertex_shader_runs_once_for_each_vertex_of_separate_triangles)
{
    stage on = stage_open(NONCOHERENT_FETCH);
    const GLuint program =
        use_vertex_shader(&on,
                          "layout(std430, binding = 0) buffer tally { uint runs; };"
                          "void main() { atomicAdd(runs, 1u); gl_Position = place; }");
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, buffer);
    glBufferData(GL_SHADER_STORAGE_BUFFER, sizeof(GLuint), &(GLuint){0}, GL_STATIC_READ);
    set_sheets();
    assert_coherent(&on, program, draw_all, GL_TRIANGLES);
    glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
    const GLuint *runs =
        glMapBufferRange(GL_SHADER_STORAGE_BUFFER, 0, sizeof *runs, GL_MAP_READ_BIT);
    ck_assert_uint_eq(*runs, 2 * (GLuint)vertex_count);
    stage_close(&on);
}
END_TEST

/* Only the triangles whose provoking vertex has an even number are drawn. */
START_TEST(flat_values_come_from_the_same_vertex)
{
    stage on = stage_open(SOFTPIPE_CORE);
    const GLuint program = use_vertex_shader(
        &on, "flat out int odd; void main() { odd = gl_VertexID % 2; gl_Position = place; }");
    GLuint shaders[2];
    glGetAttachedShaders(program, 2, NULL, shaders);
    glDetachShader(program, shaders[1]);
    glAttachShader(program, compile_fragment(&on, MULTIPLY_ONLY "flat in int odd;",
                                             "color; if (odd == 1) discard"));
    glLinkProgram(program);
    set_vertices(tangle, COUNT(tangle));
    vertex_count = VERTEX_COUNT;
    ((void (*)(GLenum))eglGetProcAddress("glProvokingVertex"))((GLenum)_i);
    ck_assert_int_gt(assert_coherent(&on, program, draw_all, GL_TRIANGLE_STRIP), 1);
    ck_assert_int_gt(assert_coherent(&on, program, draw_all, GL_TRIANGLE_FAN), 1);
    stage_close(&on);
}
END_TEST

/* The triangle's box is 4 by 4 pixels. */
START_TEST(one_triangle_takes_a_small_copy_and_few_queries)
{
    static const struct {
        const char *says;
        long most_queries;
    } lines[] = {
        {"coherent: 16 pixels copied, 0 reads of pixels, ", 32},
        {"barrier: 256 pixels copied, 0 reads of pixels, ", 12},
        {"viewport: 256 pixels copied, 0 reads of pixels, ", 12},
    };
    const outcome done = run_expecting(0, SOFTPIPE " slblend run -- layer-counts");
    for (size_t i = 0; i < COUNT(lines); i++) {
        assert_contains(done.out, lines[i].says);
        const char *queries = strstr(done.out, lines[i].says) + strlen(lines[i].says);
        ck_assert_int_le(strtol(queries, NULL, 10), lines[i].most_queries);
    }
}
END_TEST

Suite *rounds_suite(void)
{
    Suite *suite = suite_create("rounds");
    TCase *tests = add_case(suite, "rounds");
    add_row_test(tests, a_draw_takes_as_many_copies_as_it_is_deep);
    add_row_test(tests, random_small_primitives_see_each_other);
    add_row_test(tests, deleted_buffers_go_on_serving_their_vertex_array);
    if (runs_on_angle)
        return suite;
    tcase_add_test(tests, a_fan_of_arrays_keeps_its_triangles_while_restarts_are_on);
    tcase_add_test(tests, a_triangle_with_a_repeated_index_may_draw_through_a_geometry_shader);
    tcase_add_test(tests, vertex_65535_of_an_array_does_not_restart);
    tcase_add_test(tests, queries_count_what_they_count_for_an_ordinary_draw);
    tcase_add_loop_test(tests, transform_feedback_records_what_it_records_for_an_ordinary_draw,
                        GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN + 1);
    tcase_add_test(tests, a_vertex_shader_runs_once_for_each_vertex_of_separate_triangles);
    tcase_add_loop_test(tests, flat_values_come_from_the_same_vertex, GL_FIRST_VERTEX_CONVENTION,
                        GL_LAST_VERTEX_CONVENTION + 1);
    tcase_add_test(add_shell_case(suite, "counts"),
                   one_triangle_takes_a_small_copy_and_few_queries);
    return suite;
}
