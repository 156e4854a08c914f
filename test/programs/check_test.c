/* slblend check, on a small Unity project. */
#include "test/programs/shell.h"

enum {
    SHADER = 0xABC
};

static void write_meta(const char *path, int id)
{
    char *name = format_text("%s.meta", path);
    char *text = format_text(
        "\xEF\xBB\xBF"
        "fileFormatVersion: 2\r\nguid: %032X\r\n",
        id);
    write_file(name, text);
    free(name);
    free(text);
}

static void write_material(const char *path, int id, int shader, int parent, const char *value)
{
    char *text = format_text(
        "--- !u!21 &2100000\nMaterial:\n  m_Shader: {fileID: 4800000, guid: %032x, type: 3}\n"
        "  m_Parent: {fileID: 0, %s: %032x}\n  m_SavedProperties:\n    m_Floats:\n    - %s\n",
        shader, parent ? "guid" : "none", parent, value);
    write_file(path, text);
    write_meta(path, id);
    free(text);
}

static void write_project(void)
{
    run_expecting(0,
                  "mkdir -p 'Assets/a b' Assets/.hidden && ln -s .. 'Assets/a b/loop' && mkfifo "
                  "Assets/pipe.shader && "
                  "cp cases/invalid/* Assets/.hidden");
    write_file(
        "Assets/Fx.SHADER",
        "Shader \"Fx\" { Properties { _Op (\"\", Float) = 0 }\nSubShader { Pass { Name \"Main\"\n"
        "Blend One One\n  BlendOp Add, [_Op] } } }");
    write_meta("Assets/Fx.SHADER", SHADER);
    write_material("Assets/Plain.mat", 1, SHADER, 0, "_Op: 1");
}

START_TEST(a_material_is_joined_to_its_shader_and_a_variant_to_its_parent)
{
    write_project();
    assert_contains(run_expecting(0, "slblend check --profile es2 --strict Assets").out,
                    "1 shader and 1 material");
    write_material("Assets/a b/Glow.mat", 2, SHADER, 0, "_Op: 4");
    write_material("Assets/Child.mat", 3, SHADER, 2, "_Other: 1");
    write_material("Assets/Mended.mat", 4, SHADER, 3, "_Op: 0");
    const outcome done = run_expecting(1, "slblend check --profile es2 Assets");
    assert_contains(done.err,
                    "Assets/Fx.SHADER:4:3: error: material Assets/a b/Glow.mat makes pass 0 "
                    "\"Main\" use `BlendOp Add, Max`, "
                    "which is skipped on es2 without GL_EXT_blend_minmax or OpenGL ES 3.0; "
                    "emulation would cover it");
    assert_contains(done.err, "Child.mat");
    assert_contains(done.out, "2 errors");
    assert_contains(
        run_expecting(0, "slblend parse Assets/Fx.SHADER --material Assets/Child.mat").out,
        "BlendOp Add, Max");
    run_expecting(0, "slblend check --profile es3.0 --strict Assets");
    run_expecting(0, "slblend check Assets");
    assert_contains(
        run_expecting(0, "slblend check --profile es2 --unsupported emulate Assets").err,
        "without highp");
    run_expecting(1, "slblend check --profile es2 --unsupported emulate --strict Assets");
}
END_TEST

START_TEST(materials_that_cannot_be_joined_or_read_are_counted)
{
    write_project();
    write_material("Assets/Foreign.mat", 2, 99, 0, "_Op: 4");
    write_material("Assets/Egg.mat", 3, SHADER, 4, "_Op: 4");
    write_material("Assets/Hen.mat", 4, SHADER, 3, "_Op: 4");
    write_material("Assets/Orphan.mat", 5, SHADER, 98, "_Op: 4");
    run_expecting(0, "printf '\\0\\0\\0\\1' > Assets/Binary.mat");
    json_t *root = parse_json(run_expecting(0, "slblend check --json --profile es2 Assets").out);
    ck_assert_int_eq(json_integer_value(json_at(root, "summary.materials")), 6);
    ck_assert_int_eq(json_integer_value(json_at(root, "summary.unjoined_materials")), 4);
    ck_assert_int_eq(json_integer_value(json_at(root, "summary.unreadable_materials")), 1);
    assert_json_text(root, "diagnostics.0.file", "Assets/Binary.mat");
    assert_json_text(root, "diagnostics.1.id", "parent-loop");
    json_decref(root);
}
END_TEST

START_TEST(what_is_invalid_or_absent_fails)
{
    write_project();
    write_material("Assets/Wild.mat", 2, SHADER, 0, "_Op: 36");
    assert_contains(run_expecting(1, "slblend check --profile gl4.0 Assets").err,
                    "Wild.mat, property '_Op' is 36");
    assert_contains(run_expecting(1, "slblend check --profile gl4.0 cases/invalid").out,
                    "8 errors");
    assert_contains(run_expecting(1, "slblend check --profile gl4.0 shaders absent").out,
                    "2 shaders");
    assert_contains(run_expecting(0, "mkdir empty; slblend check --profile gl4.0 empty").err,
                    "[no-shaders]");
}
END_TEST

START_TEST(each_built_in_profile_has_just_what_its_version_requires)
{
    static const struct {
        const char *name;
        int on_targets, on_advanced;
    } profiles[] = {{"es2", 1, 1},   {"es3.0", 1, 1}, {"es3.1", 1, 1}, {"es3.1-aep", 0, 0},
                    {"es3.2", 0, 0}, {"gl2.1", 1, 1}, {"gl3.3", 1, 1}, {"gl4.0", 0, 1}};
    write_file("overlay.shader",
               "Shader \"\" { SubShader { Pass { Blend One One BlendOp Overlay } } }");
    for (size_t i = 0; i < COUNT(profiles); i++) {
        ck_assert_int_eq(
            run("slblend check --profile %s cases/targets.shader", profiles[i].name).status,
            profiles[i].on_targets);
        ck_assert_int_eq(run("slblend check --profile %s overlay.shader", profiles[i].name).status,
                         profiles[i].on_advanced);
    }
}
END_TEST

Suite *check_suite(void)
{
    Suite *suite = suite_create("check");
    TCase *tests = add_shell_case(suite, "check");
    tcase_add_test(tests, a_material_is_joined_to_its_shader_and_a_variant_to_its_parent);
    tcase_add_test(tests, materials_that_cannot_be_joined_or_read_are_counted);
    tcase_add_test(tests, what_is_invalid_or_absent_fails);
    tcase_add_test(tests, each_built_in_profile_has_just_what_its_version_requires);
    return suite;
}
