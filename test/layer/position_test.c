/* The positions that the layer computes, against those that a driver feeds back. */
#include "layer/position/formula.h"
#include "test/layer/overlap.h"

#define MAIN(body) "void main() { vec4 p = place; " body "; gl_Position = p; }"

typedef enum outcome {
    EXACT,  /* to a hundredth */
    COARSE, /* to a tenth */
    UNKNOWN,
} outcome;

typedef struct shader_row {
    outcome expected;
    const char *text;
} shader_row;

// clang-format off
static const shader_row shaders[] = {
    {EXACT, MAIN("p.yx = p.xy * vec2(2, -3.5e-1) - .25; p.w += 1e1")},
    {EXACT, MAIN("p = mat4(1,2,3,4, 5,6,7,8, 9,1,2,3, 4,5,6,7) * p; p.xy *= mat2(1, 2, 3, 4)")},
    {EXACT, MAIN("mat3x2 m = mat3x2(p.xy, 1, 2, p.yx); p.xy = (mat2(3.0) * m * mat3(mat2(p))) * p.xyw")},
    {EXACT, MAIN("mat2 m = matrixCompMult(mat2(1), mat2(1)); m[0] = p.yx; m[1][0] = 2.0; p.xy = m[0] + m[1].x")},
    {EXACT, MAIN("p.xy = vec2(gl_VertexID & 5 | 8, (gl_VertexID << 2 ^ 0x13) % 010 + -gl_VertexID / 2)")},
    {EXACT, MAIN("uint u = uint(gl_VertexID) * 3u + 5u; u >>= 1; p.x = float(u--); p.y = float(++u) + float(int(p.y * 7.3))")},
    {EXACT, MAIN("p.x = p.x > 0.0 && p.y <= 0.5 || !(gl_VertexID != 4) ? 1.0 : p.y >= 0.0 ^^ true ? 2.0 : 3.0")},
    {EXACT, MAIN("if (p.x < 0.0) p.y = 4.0; else if (p.y < 0.0) { float p = 1.0; p++; } else p.w = 2.0")},
    {EXACT, MAIN("p.x > 0.0 && (p.y += 1.0) > 0.0; p.x > 0.5 || p.w++ > 0.0; p.x = float(p.xy == place.xy)")},
    {EXACT, MAIN("if (p.x > 0.0) for (int i = 0; i < 5; i++) { if (i == 1) continue; if (i == 3) break; p.y += float(i); }")},
    {EXACT, MAIN("int n = 3; while (n-- > 0) for (int k = 0; k < n; ++k) p.xy *= 1.5")},
    {EXACT, "const vec2 c[3] = vec2[](vec2(1, 2), vec2(3), vec2(5, 6));"
            MAIN("float[2] f = float[2](7.0, 8.0); p.xy = c[gl_VertexID % 3] + f[1] + p[gl_VertexID & 1]")},
    {EXACT, "float f(float x); float f(vec2 v) { return 9.0; } float g = 2.0;"
            "float f(float x) { if (x < 0.0) return -g; x += g; return x; }"
            MAIN("float g = 5.0; p.x = f(p.x) + f(p.xy) * g")},
    {EXACT, "void f(inout vec2 a, out float b, const in float c) { b = c; if (a.x > 0.0) return; a = a.yx; }"
            MAIN("f(p.xy, p.w, 3.0)")},
    {EXACT, "void main() { gl_Position = place; if (place.x > 0.0) return; gl_Position.y = 3.0; }"},
    {EXACT, MAIN("p.xy = abs(p.xy) + sign(p.yx) + ceil(p.xy * 3.0) + trunc(p.yx * 3.0) + round(p.xy * 3.0) + fract(p.yx * 3.0)")},
    {EXACT, MAIN("p.xy = mod(p.xy * 5.0, 1.7) + clamp(p.yx, -0.5, 0.2) + mix(p.xy, p.yx, 0.3) + step(0.3, p.xy) + smoothstep(-0.5, 0.7, p.xy)")},
    {EXACT, MAIN("p.xy = normalize(p.xy) * distance(p.xy, p.yx) + cross(p.xyw, p.wxy).xy + inversesqrt(2.0 + p.x)")},
    {EXACT, MAIN("p.xy = mix(vec2(sin(p.x), cos(radians(90.0 * p.y))), tan(p.xy * 0.5), lessThan(p.xy, p.yx)) + vec2(greaterThan(p.xy, vec2(0)))")},
    {EXACT, "struct light { vec3 at; }; uniform light lights[2]; uniform block { vec4 tint; } b; uniform sampler2D s;"
            "out vec4 shade; invariant gl_Position;\n#define TWICE(x) (x) * 2.0\n"
            MAIN("light l = lights[1]; l.at.x = 1.0; shade = texture(s, p.xy) * b.tint * pow(l.at.x, 2.0); p.x = TWICE(p.y)")},
    {COARSE, "precision mediump float;" MAIN("p.xy = p.xy * 1.37 + p.yx / 3.0")},
    {UNKNOWN, "uniform sampler2D s;" MAIN("p.x += texture(s, p.xy).r")},
    {UNKNOWN, "uniform block { vec2 offset; };" MAIN("p.xy += offset")},
    {UNKNOWN, "struct pair { vec2 a; };" MAIN("pair q = pair(p.yx); p.xy = q.a")},
    {UNKNOWN, MAIN("p[gl_VertexID & 1] = 3.0")},
    {UNKNOWN, MAIN("modf(p.x * 3.0, p.y)")},
    {UNKNOWN, MAIN("for (int i = 0; i < gl_VertexID; i++) p.x += 1.0")},
    {UNKNOWN, MAIN("switch (gl_VertexID) { case 1: p.x = 2.0; }")},
    {UNKNOWN, MAIN("lowp float x = p.x; p.x = x")},
};

/* Desktop GLSL mixes integers with floats, and a division shows which of them a result is. */
static const shader_row desktop_shaders[] = {
    {EXACT, MAIN("p.x = sign(p.x) / 2; p.y = sign(gl_VertexID - 4) / 2 + abs(gl_VertexID - 4) / 2")},
    {EXACT, MAIN("p.x = mod(2 * gl_VertexID - 7, 4); p.y = smoothstep(0, 16, gl_VertexID)")},
    {EXACT, MAIN("p.x = mix(0, 3, gl_VertexID) / 2; p.y = dot(ivec2(gl_VertexID, 1), ivec2(3, 2)) / 2")},
    {EXACT, MAIN("p.x = max(gl_VertexID, 3) / 2; p.y = cross(ivec3(gl_VertexID, 1, 0), ivec3(0, 1, 1)).y / 2")},
};
// clang-format on

static layer_formula *read_formula(GLuint program, bool is_es)
{
    static char text[2048];
    GLuint vertex = 0;
    slbi_glsl_unit unit;
    glGetAttachedShaders(program, 1, NULL, &vertex);
    glGetShaderSource(vertex, sizeof text, NULL, text);
    ck_assert(slbi_glsl_preprocess(&unit, text, &(slbi_glsl_compiler){.is_es = is_es}, NULL));
    layer_formula *formula = layer_formula_read(&unit);
    slbi_glsl_release(&unit);
    return formula;
}

static const float *feed_back(GLuint program)
{
    const GLsizeiptr size = VERTEX_COUNT * sizeof(float[4]);
    GLuint buffer;
    glTransformFeedbackVaryings(program, 1, (const char *[]){"gl_Position"},
                                GL_INTERLEAVED_ATTRIBS);
    glLinkProgram(program);
    glGenBuffers(1, &buffer);
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, (GLuint)get_integer(GL_ARRAY_BUFFER_BINDING));
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
    glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, size, NULL, GL_STATIC_READ);
    set_vertices(tangle, COUNT(tangle));
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 0, VERTEX_COUNT);
    glEndTransformFeedback();
    return glMapBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, size, GL_MAP_READ_BIT);
}

static void compute(layer_evaluation *work, int vertex, layer_interval out[LAYER_OUTPUT_COUNT])
{
    const double place[4] = {tangle[2 * vertex], tangle[2 * vertex + 1], 0, 1};
    for (size_t i = 0; i < work->formula->input_count; i++) {
        for (int k = 0; k < 4; k++) {
            const double value =
                work->formula->inputs[i].source == LAYER_VERTEX_ID ? vertex : place[k];
            work->given[i].values[k] = (layer_interval){value, value};
        }
        work->given[i].varies = true;
    }
    layer_evaluate_draw(work);
    layer_evaluate_vertex(work, out);
}

static void assert_range_holds(row_id row, shader_row shader)
{
    stage on = stage_open(row);
    const GLuint program = use_vertex_shader(&on, shader.text);
    layer_formula *formula = read_formula(program, on.row->api == EGL_OPENGL_ES_API);
    ck_assert_int_eq(formula == NULL, shader.expected == UNKNOWN);
    layer_evaluation *work = formula ? layer_evaluation_create(formula) : NULL;
    const float *fed = feed_back(program);
    for (int vertex = 0; vertex < VERTEX_COUNT && work; vertex++) {
        layer_interval got[LAYER_OUTPUT_COUNT];
        compute(work, vertex, got);
        for (layer_output i = LAYER_X; i <= LAYER_W; i++) {
            const float expected = fed[4 * vertex + (i == LAYER_W ? 3 : (int)i)];
            ck_assert_msg(got[i].low <= expected && expected <= got[i].high &&
                              got[i].high - got[i].low < (shader.expected == EXACT ? .01 : .1),
                          "vertex %d, output %d: %.9g is not %.9g to %.9g", vertex, i, expected,
                          got[i].low, got[i].high);
        }
    }
    free(work);
    free(formula);
    stage_close(&on);
}

START_TEST(the_computed_range_holds_the_drivers_position)
{
    assert_range_holds(SOFTPIPE_ES, shaders[_i]);
}
END_TEST

START_TEST(integers_are_converted_as_desktop_glsl_converts_them)
{
    assert_range_holds(SOFTPIPE_CORE, desktop_shaders[_i]);
}
END_TEST

/* The layer reads only what a driver has compiled, but a program binary may have been damaged. */
START_TEST(a_shader_that_is_cut_short_gives_no_formula)
{
    for (size_t i = 0; i < COUNT(shaders); i++) {
        char *text = format_text("in vec4 place; %s", shaders[i].text);
        slbi_glsl_unit unit;
        ck_assert(slbi_glsl_preprocess(&unit, text, &(slbi_glsl_compiler){.is_es = true}, NULL));
        while (unit.count-- > 0)
            ck_assert_ptr_null(layer_formula_read(&unit));
        unit.count = 0;
        slbi_glsl_release(&unit);
        free(text);
    }
}
END_TEST

Suite *position_suite(void)
{
    Suite *suite = suite_create("position");
    TCase *tests = add_case(suite, "position");
    add_table_test(tests, the_computed_range_holds_the_drivers_position, shaders);
    add_table_test(tests, integers_are_converted_as_desktop_glsl_converts_them, desktop_shaders);
    tcase_add_test(tests, a_shader_that_is_cut_short_gives_no_formula);
    return suite;
}
