/* slblend check, on a small Unity project. */
#include "test/programs/check_test.h"

#include <fcntl.h>
#include <unistd.h>

enum {
    SHADER = 0xABC
};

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

START_TEST(each_unjudged_material_has_its_reason_and_is_not_counted_as_judged)
{
    static const char *const reasons[][2] = {
        {"Assets/a.mat", "binary-material"}, {"Assets/b.mat", "bad-material"},
        {"Assets/c.mat", "missing-parent"},  {"Assets/d.mat", "no-shader"},
        {"Assets/e.mat", "missing-shader"},  {"Assets/f.mat", "unknown-built-in"},
        {"Assets/g.mat", "invalid-shader"},  {"Assets/h.mat", "no-pass"}};
    write_project();
    run_expecting(0, "printf '\\0\\0\\0\\1' > Assets/a.mat");
    write_file("Assets/b.mat", "Material: [");
    write_material("Assets/c.mat", 2, SHADER, 98, "_Op: 4");
    write_file("Assets/d.mat", "Material:\n  m_Shader: {fileID: 0}\n");
    write_material("Assets/e.mat", 3, 99, 0, "_Op: 4");
    write_built_in_material("Assets/f.mat", 18003, "_Op: 4");
    write_shader("Assets/g.shader", 4, "Broken", "{");
    write_material("Assets/g.mat", 5, 4, 0, "_Op: 4");
    write_shader("Assets/h.shader", 6, "Empty", "");
    write_material("Assets/h.mat", 7, 6, 0, "_Op: 4");

    const char *text = run_expecting(1, "slblend check --profile es2 Assets").out;
    assert_contains(text, "Judged 3 shaders and 1 of 9 materials");
    assert_contains(text, "Not judged: 8 materials");
    for (size_t i = 0; i < COUNT(reasons); i++)
        assert_contains(text, reasons[i][1]);
    json_t *root = check_as_json(1, "--profile es2 Assets");
    for (size_t i = 0; i < COUNT(reasons); i++) {
        json_t *entry = json_array_get(json_at(root, "unjudged_materials"), i);
        assert_json_text(entry, "file", reasons[i][0]);
        assert_json_text(entry, "reason", reasons[i][1]);
    }
    assert_json_number(root, "summary.judged_materials", 1);
    assert_json_number(root, "summary.unjudged_materials", 8);
    json_decref(root);
}
END_TEST

#define EMBEDDED(id, name, parent, value)                                                          \
    "--- !u!21 &" id "\nMaterial:\n  m_Name: " name                                                \
    "\n"                                                                                           \
    "  m_Shader: {fileID: 4800000, guid: 00000000000000000000000000000abc,\n    type: 3}\n"        \
    "  m_Parent: " parent "\n  m_SavedProperties:\n    m_Floats:\n    - " value "\n"
#define OTHER "--- !u!23 &9\nMeshRenderer:\n  m_Material: {fileID: 1}\n  Material: [\n"

START_TEST(materials_are_found_in_scenes_prefabs_and_assets)
{
    static const char *const savings[] = {"cat", "sed 's/$/\\r/'", "tr '\\n' '\\r'",
                                          "iconv -t UTF-16", "iconv -t UTF-16BE"};
    write_project();
    write_file("scene",
               "%YAML 1.1\n" OTHER EMBEDDED("1", "Calm", "{fileID: 0}", "_Op: 0") OTHER EMBEDDED(
                   "-2", "Glow", "{fileID: 0}",
                   "_Op: 4") "--- !u!21 &3 stripped\nMaterial:\n  m_PrefabAsset: {fileID: 0}\n");
    ck_assert_int_eq(run("(%s) < scene > Assets/Level.unity", savings[_i]).status, 0);
    write_meta("Assets/Level.unity", 7);
    write_file("Assets/Prop.prefab",
               EMBEDDED("5", "Heir", "{fileID: -2, guid: 00000000000000000000000000000007}",
                        "_A: 1") EMBEDDED("6", "Grandchild", "{fileID: 5}", "_A: 1"));
    write_file("Assets/Rest.asset", EMBEDDED("5", "Bad", "{fileID: 0}", "_Op: x")
                                        EMBEDDED("6", "Good", "{fileID: 0}", "_Op: 1"));
    write_file("Assets/Empty.asset", "");
    write_file("Assets/Large.asset", "version https://git-lfs.github.com/spec/v1\n");
    run_expecting(0, "printf '\\0\\0\\0\\1' > Assets/Terrain.asset");

    json_t *root = check_as_json(1, "--profile es2 Assets");
    assert_json_number(root, "summary.errors", 3);
    assert_json_number(root, "summary.judged_materials", 6);
    assert_json_text(root, "diagnostics.0.material", "Assets/Level.unity");
    assert_json_text(root, "diagnostics.0.material_name", "Glow");
    assert_json_text(root, "diagnostics.1.material_name", "Heir");
    assert_json_text(root, "diagnostics.2.material_name", "Grandchild");
    assert_json_number(root, "diagnostics.3.line", 9);
    assert_json_text(root, "unjudged_materials.0.name", "Bad");
    assert_json_text(root, "unsearched_files.0.reason", "lfs-pointer");
    assert_json_text(root, "unsearched_files.1.reason", "binary-asset");
    json_decref(root);
}
END_TEST

START_TEST(a_scene_may_be_larger_than_any_other_file)
{
    write_project();
    write_file("end", "\n" EMBEDDED("1", "Last", "{fileID: 0}", "_Op: 4"));
    run_expecting(0,
                  "echo '%YAML 1.1' > Assets/Vast.unity && truncate -s 65M Assets/Vast.unity && "
                  "cat end >> Assets/Vast.unity");
    assert_contains(run_expecting(1, "slblend check --profile es2 Assets").err,
                    "material \"Last\" in Assets/Vast.unity makes pass 0");
}
END_TEST

/* What the command writes to standard error when that is a terminal. */
static const char *shown_on_terminal(const char *command)
{
    static char shown[4096];
    const int terminal = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
    ck_assert(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);
    run("%s 2>%s", command, ptsname(terminal));
    size_t length = 0;
    for (ssize_t count; (count = read(terminal, shown + length, sizeof shown - 1 - length)) > 0;)
        length += (size_t)count;
    shown[length] = '\0';
    close(terminal);
    return shown;
}

START_TEST(progress_shows_only_on_a_terminal_and_makes_way_for_diagnostics)
{
    write_project();
    run_expecting(0, "for i in $(seq 600); do : > Assets/$i.asset; done; : > Assets/z.mat");
    const char *shown = shown_on_terminal("TERM=xterm slblend check --profile es2 Assets");
    assert_contains(shown, " files\033[K");
    assert_contains(shown, "\r\033[KAssets/z.mat: ");
    assert_lacks(shown_on_terminal("TERM=dumb slblend check --profile es2 Assets"), "\033");
    assert_lacks(run_expecting(0, "TERM=xterm slblend check --profile es2 Assets").err, "\r");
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

START_TEST(what_emulation_draws_is_no_loss_and_has_its_cost)
{
    write_file("Fx.shader",
               "Shader \"Fx\" { Properties { _Op (\"\", Float) = 0 } SubShader {\n"
               "Pass { Blend 0 One One BlendOp 0 Overlay Blend 1 One One BlendOp 1 [_Op] } } }");
    write_meta("Fx.shader", SHADER);
    write_material("Plain.mat", 1, SHADER, 0, "_Op: 1");
    write_material("Hard.mat", 2, SHADER, 0, "_Op: 28");
    assert_contains(
        run_expecting(1, "slblend check --profile gl4.0 Fx.shader").err,
        "emulation would cover it, and each draw would cost a longer shader and 1 copy");
#define EMULATING "--profile gl4.0 --unsupported emulate --strict Fx.shader Plain.mat Hard.mat"
    assert_contains(run_expecting(0, "slblend check " EMULATING).out,
                    "Emulated: 2 passes\n     1  each draw costs a longer shader and 1 copy\n"
                    "     1  each draw costs a longer shader and 2 copies\n");
    json_t *root = check_as_json(0, EMULATING);
    assert_json_number(root, "summary.emulated_passes", 2);
    assert_json_text(root, "emulated_passes.0.target_routes.1", "blend");
    assert_json_text(root, "emulated_passes.1.material", "Hard.mat");
    assert_json_number(root, "emulated_passes.1.copied_targets.1", 1);
    json_decref(root);
}
END_TEST

Suite *check_suite(void)
{
    Suite *suite = suite_create("check");
    TCase *tests = add_shell_case(suite, "check");
    tcase_add_test(tests, a_material_is_joined_to_its_shader_and_a_variant_to_its_parent);
    tcase_add_test(tests, materials_that_cannot_be_joined_or_read_are_counted);
    tcase_add_test(tests, what_is_invalid_or_absent_fails);
    tcase_add_test(tests, each_unjudged_material_has_its_reason_and_is_not_counted_as_judged);
    tcase_add_loop_test(tests, materials_are_found_in_scenes_prefabs_and_assets, 0, 5);
    tcase_add_test(tests, a_scene_may_be_larger_than_any_other_file);
    tcase_add_test(tests, progress_shows_only_on_a_terminal_and_makes_way_for_diagnostics);
    tcase_add_test(tests, each_built_in_profile_has_just_what_its_version_requires);
    tcase_add_test(tests, what_emulation_draws_is_no_loss_and_has_its_cost);
    add_lookup_tests(suite);
    add_inference_tests(suite);
    return suite;
}
