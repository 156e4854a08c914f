/* Instanced draws whose instances overlap. */
#include "test/layer/overlap.h"

#define SHIFTED "void main() { gl_Position = vec4(0.6 * place.xy + shift, 0, 1); }"
#define COUNTED                                                                                    \
    "void main() { gl_Position = vec4(0.6 * place.xy + shift + 0.11 * float(gl_InstanceID), 0, "   \
    "1); }"

enum {
    INSTANCES = 5,
    BASE = 3
};

static const void *const SHIFTS_AT = (const void *)8; /* an offset into the buffer */

static const GLubyte indices[] = {4, 1, 0, 7, 2, 3};

static void set_shifts(GLuint divisor)
{
    float shifts[COUNT(tangle)];
    GLuint buffers[2];
    const GLint places = get_integer(GL_ARRAY_BUFFER_BINDING);
    for (size_t i = 0; i < COUNT(shifts); i++)
        shifts[i] = .4F * tangle[(7 * i) % COUNT(tangle)];
    set_vertices(tangle, COUNT(tangle));
    glGenBuffers(2, buffers);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[0]);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof indices, indices, GL_STATIC_DRAW);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[1]);
    set_vertices(shifts, COUNT(shifts));
    glVertexAttribPointer(1, 2, GL_FLOAT, GL_FALSE, 0, SHIFTS_AT);
    glVertexAttribDivisor(1, divisor);
    glEnableVertexAttribArray(1);
    glBindBuffer(GL_ARRAY_BUFFER, (GLuint)places);
}

static void draw_arrays(GLenum mode)
{
    glDrawArraysInstanced(mode, 2, 4, INSTANCES);
}

static void draw_elements(GLenum mode)
{
    glDrawElementsInstanced(mode, COUNT(indices), GL_UNSIGNED_BYTE, NULL, INSTANCES);
}

static void draw_arrays_from_base(GLenum mode)
{
    ((PFNGLDRAWARRAYSINSTANCEDBASEINSTANCEEXTPROC)eglGetProcAddress(
        "glDrawArraysInstancedBaseInstanceEXT"))(mode, 2, 4, INSTANCES, BASE);
}

static void draw_elements_from_base(GLenum mode)
{
    ((PFNGLDRAWELEMENTSINSTANCEDBASEVERTEXBASEINSTANCEEXTPROC)eglGetProcAddress(
        "glDrawElementsInstancedBaseVertexBaseInstanceEXT"))(mode, COUNT(indices), GL_UNSIGNED_BYTE,
                                                             NULL, INSTANCES, 2, BASE);
}

static void assert_all_coherent(const stage *on, GLuint program)
{
    drawing *const draws[] = {draw_arrays, draw_elements, draw_arrays_from_base,
                              draw_elements_from_base};
    /* ANGLE adds the base to gl_InstanceID and ignores it for a divisor of 2, so it is no judge. */
    const bool has_base = on->row->api == EGL_OPENGL_ES_API && !on->row->is_angle &&
                          strstr((const char *)glGetString(GL_EXTENSIONS), "GL_EXT_base_instance");
    for (GLuint divisor = 1; divisor <= 2; divisor++) {
        set_shifts(divisor);
        const GLint bound = get_integer(GL_ARRAY_BUFFER_BINDING);
        for (size_t i = 0; i < (has_base ? 4 : 2); i++)
            for (GLenum mode = GL_TRIANGLE_STRIP; mode <= GL_TRIANGLE_FAN; mode++)
                ck_assert_int_gt(assert_coherent(on, program, draws[i], mode), 1);
        void *pointer = NULL;
        glGetVertexAttribPointerv(1, GL_VERTEX_ATTRIB_ARRAY_POINTER, &pointer);
        ck_assert_ptr_eq(pointer, SHIFTS_AT);
        ck_assert_int_eq(get_integer(GL_ARRAY_BUFFER_BINDING), bound);
    }
    assert_lacks(stage_messages(), "split");
}

START_TEST(instances_see_each_other)
{
    stage on = stage_open(_i);
    if (on.row->version >= 30)
        assert_all_coherent(&on, use_vertex_shader(&on, SHIFTED));
    if (strstr(on.row->glsl, "#version 3")) {
        const GLuint program = use_vertex_shader(&on, COUNTED);
        GLint uniforms = 0;
        glGetProgramiv(program, GL_ACTIVE_UNIFORMS, &uniforms);
        ck_assert_int_eq(uniforms, 1);
        assert_all_coherent(&on, program);
    }
    stage_close(&on);
}
END_TEST

START_TEST(instances_at_unknown_places_see_each_other)
{
    stage on = stage_open(SOFTPIPE_ES);
    assert_all_coherent(
        &on, use_vertex_shader(&on,
                               "void main() { gl_Position = vec4(0.6 * place.xy + shift + "
                               "atan(0.1 * float(gl_InstanceID)), 0, 1); }"));
    stage_close(&on);
}
END_TEST

START_TEST(a_program_binary_still_counts_its_instances)
{
    static char binary[1 << 18];
    setenv("MESA_SHADER_CACHE_DISABLE", "false", 1);
    stage on = stage_open(NONCOHERENT_FETCH);
    const GLuint loaded = glCreateProgram();
    GLsizei length = 0;
    GLenum format = 0;
    glGetProgramBinary(use_vertex_shader(&on, COUNTED), sizeof binary, &length, &format, binary);
    glProgramBinary(loaded, format, binary, length);
    glUseProgram(loaded);
    assert_all_coherent(&on, loaded);
    stage_close(&on);
}
END_TEST

static void draw_eight_squares(GLenum mode)
{
    glDrawArraysInstanced(mode, 0, 4, 8);
}

static void two_rows_of_squares(const stage *on)
{
    const GLuint program = use_vertex_shader(
        on,
        "void main() { vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);"
        "  gl_Position = vec4((corner + vec2(gl_InstanceID % 4, 0)) / 2.0 - 1.0, 0, 1); }");
    set_vertices(tangle, COUNT(tangle));
    ck_assert_int_eq(assert_coherent(on, program, draw_eight_squares, GL_TRIANGLE_STRIP), 2);
}

START_TEST(instances_that_lie_apart_share_a_copy)
{
    ck_assert_int_eq(count_copies(SOFTPIPE_ES, two_rows_of_squares), 2);
}
END_TEST

static void draw_many_squares(GLenum mode)
{
    glDrawArraysInstanced(mode, 0, 4, 20000);
}

/* Every thousandth instance lands on the target, so the draw is ordered in several stretches. */
START_TEST(a_long_draw_is_coherent_from_end_to_end)
{
    stage on = stage_open(SOFTPIPE_ES);
    const GLuint program =
        use_vertex_shader(&on,
                          "void main() { vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);"
                          "  vec2 at = vec2(gl_InstanceID % 1000 * 9, gl_InstanceID / 1000 % 4);"
                          "  gl_Position = vec4((corner + at) / 2.0 - 1.0, 0, 1); }");
    set_vertices(tangle, COUNT(tangle));
    ck_assert_int_eq(assert_coherent(&on, program, draw_many_squares, GL_TRIANGLE_STRIP), 5);
    stage_close(&on);
}
END_TEST

Suite *instances_suite(void)
{
    Suite *suite = suite_create("instances");
    TCase *tests = add_case(suite, "instances");
    add_row_test(tests, instances_see_each_other);
    if (runs_on_angle)
        return suite;
    tcase_add_test(tests, instances_at_unknown_places_see_each_other);
    tcase_add_test(tests, a_program_binary_still_counts_its_instances);
    tcase_add_test(tests, instances_that_lie_apart_share_a_copy);
    tcase_add_test(tests, a_long_draw_is_coherent_from_end_to_end);
    return suite;
}
