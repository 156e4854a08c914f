/* Counting a shader's texture units, by the rules for active uniforms in GL's section 7.6. */
#include "common/glsl/samplers.h"
#include "test/support/support.h"

static slbi_glsl_unit unit_of(const char *text)
{
    slbi_glsl_unit unit;
    slb_error error;
    ck_assert_msg(slbi_glsl_preprocess(&unit, text, &(slbi_glsl_compiler){0}, &error), "%s",
                  error.message);
    return unit;
}

static unsigned counted(const char *text)
{
    slbi_glsl_unit unit = unit_of(text);
    const unsigned count = slbi_glsl_count_samplers(&unit, 16);
    slbi_glsl_release(&unit);
    return count;
}

#define START "#version 450\n#define T(s) texture(s, vec2(0))\nuniform int i; out vec4 c;\n"
#define AB START "uniform sampler2D a, b;"

// clang-format off
static const struct {
    unsigned units;
    const char *text;
} shaders[] = {
    {0, START "void main() { c = vec4(1); }"},
    {1, AB "void main() { c = T(a) + T(a); }"},
    {2, AB "void main(void) { c = T(a) + T(b); }"},
    {3, START "layout(binding = 1) uniform highp isampler2D a; uniform usampler2D b;\n#pragma x\n"
        "uniform samplerBuffer d; void main() { c = T(a) + T(b) + texelFetch(d, 0); }"},
    {0, START "layout(rgba8) uniform image2D a; void main() { c = imageLoad(a, ivec2(0)); }"},
    /* Arrays. */
    {8, START "uniform sampler2D a[gl_MaxTextureImageUnits - 8]; void main() { c = T(a[i]); }"},
    {8, START "uniform sampler2D a[3], b, d[4]; void main() { c = T(a[i]) + T(b) + T(d[i]); }"},
    {9, START "uniform sampler2D[3] a, b[2]; void main() { c = T(a[i]) + T(b[i][i]); }"},
    {6, START "uniform sampler2D a[2][3]; void main() { c = T(a[i][i]); }"},
    {7, START "const int N = 2, M = N + 1; const uint K = 0x1u; uniform sampler2D a[N * M + K];"
        "void main() { c = T(a[i]); }"},
    {3, START "uniform sampler2D a[9]; void main() { c = T(a[2]) + T(a[0]) + T(a[1]); }"},
    {0, START "uniform sampler2D a[9]; void main() { c = vec4(a.length()); }"},
    /* Structs and blocks. */
    {3, START "struct S { sampler2D a, b[2]; float f; }; uniform S s;"
        "void main() { c = T(s.a) + T(s.b[i]); }"},
    {6, START "struct S { sampler2D a; }; uniform struct { S s[2]; sampler2D b; } u[2];"
        "void main() { c = T(u[i].s[i].a) + T(u[i].b); }"},
    {0, START "struct samplerInfo { vec4 v; }; uniform samplerInfo s; void main() { c = s.v; }"},
    {0, START "uniform samplerData { vec4 v; } s; void main() { c = s.v; }"},
    /* As on Mesa, a struct is kept or dropped as a whole. */
    {2, START "struct S { sampler2D a, b; }; uniform S s; void main() { c = T(s.a); }"},
    /* Only code that main reaches counts. */
    {1, AB "vec4 f(); vec4 g() { return T(b); } void main() { c = f(); } vec4 f() { return T(a); }"},
    {1, AB "vec4 f(int x) { return T(a); } vec4 f(int x, int y) { return T(b); }"
        "void main() { c = f(max(i, 2)); }"},
    {1, AB "vec4 f(sampler2D b) { return T(b); } void main() { c = f(a); }"},
    {2, AB "vec4 f(sampler2D b) { return T(b); } void main() { c = f(a) + T(b); }"},
    {0, AB "void main() { vec4 a = vec4(i); c = a + a.b; }"},
    {0, AB "void main() { float x = 1.0, a = 2.0, b; b = a; c = vec4(b); }"},
    {1, AB "const bool ON = false; void main() { if (ON) c = T(a); else c = T(b); }"},
    {1, AB "void main() { if (2 > 1) { c = T(a); } else if (i > 0) c = T(b); else { c = T(b); } }"},
    {2, AB "void main() { if (i > 0) c = T(a); else c = T(b); }"},
};

/* Bindless samplers, malformed shaders, and those that only a compiler can judge. */
static const struct {
    unsigned units;
    const char *text;
} doubts[] = {
    {1, START "uniform sampler2D a[max(2, 3)]; void main() { c = T(a[i]); }"},
    {0, AB "vec4 f(int x) { return T(a); } vec4 f(float x) { return T(b); } void main() { c = f(i); }"},
    {0, START "layout(bindless_sampler) uniform sampler2D a; void main() { c = T(a); }"},
    {1, START "layout(bindless_sampler) uniform; uniform sampler2D a;"
        "layout(bound_sampler) uniform sampler2D b; void main() { c = T(a) + T(b); }"},
    {0, AB "void main() { c = T(a); "},
    {0, AB "void main() { c = T(a); }}"},
    {0, ""},
};
// clang-format on

START_TEST(a_shader_takes_a_unit_for_each_sampler_that_it_uses)
{
    ck_assert_uint_eq(counted(shaders[_i].text), shaders[_i].units);
}
END_TEST

START_TEST(what_may_need_no_unit_is_not_counted)
{
    ck_assert_uint_eq(counted(doubts[_i].text), doubts[_i].units);
}
END_TEST

START_TEST(huge_arrays_do_not_overflow_the_count)
{
    ck_assert_uint_ge(counted("uniform sampler2D a[65536][65536]; void main() { f(a); }"), 1024);
}
END_TEST

START_TEST(a_long_chain_of_calls_is_followed_to_its_end)
{
    const size_t size = 4 << 20;
    slbi_writer text = slbi_writer_on(allocate(size), size);
    slbi_write(&text, "uniform sampler2D a; void f0() { texture(a); }");
    for (int i = 0; i < 50000; i++)
        slbi_writef(&text, "void f%d() { f%d(); f%d(); }", i + 1, i, i);
    slbi_write(&text, "void main() { f50000(); }");
    ck_assert_uint_eq(counted(text.buffer), 1);
    free(text.buffer);
}
END_TEST

/* The sanitizers' run finds any read past the tokens. */
START_TEST(a_shader_that_lacks_a_token_gets_no_wild_count)
{
    slbi_glsl_unit unit = unit_of(shaders[_i].text);
    for (size_t lost = 0; lost < unit.count; lost++) {
        slbi_glsl_unit rest = {.tokens = allocate((unit.count - 1) * sizeof *unit.tokens)};
        for (size_t i = 0; i < unit.count; i++)
            if (i != lost)
                rest.tokens[rest.count++] = unit.tokens[i];
        ck_assert_uint_le(slbi_glsl_count_samplers(&rest, 16), 9);
        free(rest.tokens);
    }
    slbi_glsl_release(&unit);
}
END_TEST

START_TEST(a_lack_of_memory_only_lowers_the_count)
{
    slbi_glsl_unit unit = unit_of(AB "void main() { c = T(a) + T(b); }");
    for (size_t failing = 1; failing <= 2; failing++) {
        watch_allocations(failing);
        const unsigned count = slbi_glsl_count_samplers(&unit, 16);
        stop_watching_allocations();
        ck_assert_uint_lt(count, 2);
    }
    slbi_glsl_release(&unit);
}
END_TEST

Suite *samplers_suite(void)
{
    Suite *suite = suite_create("samplers");
    TCase *tests = add_case(suite, "samplers");
    add_table_test(tests, a_shader_takes_a_unit_for_each_sampler_that_it_uses, shaders);
    add_table_test(tests, what_may_need_no_unit_is_not_counted, doubts);
    tcase_add_test(tests, huge_arrays_do_not_overflow_the_count);
    tcase_add_test(tests, a_long_chain_of_calls_is_followed_to_its_end);
    add_table_test(tests, a_shader_that_lacks_a_token_gets_no_wild_count, shaders);
    tcase_add_test(tests, a_lack_of_memory_only_lowers_the_count);
    return suite;
}
