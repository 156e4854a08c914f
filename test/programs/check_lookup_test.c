/* What slblend check looks up, follows and leaves out. OpenGL ES 2.0 has no Max, and 3.0 no
 * Overlay. */
#include "test/programs/check_test.h"

#define MAX "Blend One One BlendOp Max"
#define BY_PROPERTY "Blend One One BlendOp [_Op]"
#define DECLARES "Properties { _Op (\"\", Float) = 0 } "
#define PROGRAM(pragma) " HLSLPROGRAM\n#pragma " pragma "\nENDHLSL "

static const struct {
    const char *package, *command;
} lookups[] = {
    {"Game/Packages/fx", "slblend check --profile es2 Game"},
    {"Game/Packages/fx", "slblend check --profile es2 Game/Assets/"},
    {"Game/Library/PackageCache/fx@1.0", "slblend check --profile es2 ."},
    {"Game/Library/PackageCache/fx@1.0", "cd Game && slblend check --profile es2 Assets"},
    {"Game/Library/PackageCache/fx@1.0",
     "cd Game/Assets/Art && slblend check --profile es2 Heir.mat"},
    {"Game/Library/PackageCache/fx@1.0",
     "ln -s Game/Assets/Art art && slblend check --profile es2 art"},
    {"Game/Assets/Other", "slblend check --profile es2 Game/Assets/Art"},
    {"Shared/fx", "slblend check --profile es2 Game"},
};

START_TEST(of_the_rest_of_a_project_only_what_is_used_is_judged)
{
    run_expecting(0, "rm -r cases shaders");
    write_shader("fx/Used.shader", 1, "Used", DECLARES "SubShader { Pass { " BY_PROPERTY " } }");
    write_material("fx/Parent.mat", 2, 1, 0, "_Op: 4");
    write_shader("fx/Unused.shader", 3, "Unused", "SubShader { Pass { " MAX " } }");
    write_shader("fx/Broken.shader", 4, "Broken", "{");
    write_material("Game/Assets/Art/Heir.mat", 5, 1, 2, "_Other: 1");
    write_asset("Game/Packages/manifest.json", 6,
                "{\"dependencies\": {\"a\": \"1.0\", \"fx\": \"file:../../Shared/fx\"}}");
    ck_assert_int_eq(
        run("mkdir -p %s && mv fx/* %s", lookups[_i].package, lookups[_i].package).status, 0);

    const outcome done = run_expecting(1, lookups[_i].command);
    assert_contains(done.out, "Judged 1 shader and 1 material for es2 (skip): 1 error, 0 warnings");
    assert_contains(done.out, "only what is used was judged: 1 shader");
    assert_contains(done.err, "Heir.mat makes pass 0 use `BlendOp Max`");
    assert_contains(
        run("slblend parse %s/Used.shader --material Game/Assets/Art/Heir.mat", lookups[_i].package)
            .out,
        "BlendOp Max");
}
END_TEST

START_TEST(what_unity_ignores_is_judged_only_when_it_is_named)
{
    write_shader("Assets/Fine.shader", 1, "Fine", "SubShader { Pass {} }");
    write_shader("Assets/Samples~/a.shader", 2, "A", "SubShader { Pass { " MAX " } }");
    write_shader("Assets/CVS/b.shader", 3, "B", "{");
    write_shader("Assets/StreamingAssets/c.shader", 4, "C", "{");
    write_shader("Packages/fx/d.shader", 5, "D", "SubShader { Pass { " MAX " } }");
    assert_contains(run_expecting(0, "slblend check --strict --profile es2 .").out,
                    "Judged 1 shader ");
    assert_contains(run_expecting(1, "slblend check --profile es2 . Assets/Samples~ Packages").out,
                    "2 errors");
}
END_TEST

static void write_lenders(void)
{
    write_shader("Packages/fx/Lender.shader", 1, "Fx/Lender",
                 DECLARES "SubShader { Pass { Name \"Calm\" } Pass { Name \"Glow\" " MAX
                          " } Pass { Name \"Free\" " BY_PROPERTY " } }");
    write_shader("Packages/fx/Relay.shader", 2, "Relay",
                 "SubShader { UsePass \"Fx/Lender/CALM\" UsePass \"Fx/Lender/GLOW\" }");
    write_shader("Packages/fx/Surface.shader", 3, "Surface",
                 "SubShader { " MAX PROGRAM("surface f Lambert") "}");
    write_shader("Packages/fx/Back.shader", 4, "Back", "SubShader { Pass {} } Fallback \"User\"");
}

static const struct {
    const char *body;
    int errors;
    const char *unfollowed, *unjudged;
} borrowers[] = {
    {"SubShader { UsePass \"Fx/Lender/CALM\" }", 0, NULL, NULL},
    {"SubShader { UsePass \"Fx/Lender/GLOW\" UsePass \"Fx/Lender/Glow\" }", 1, NULL, NULL},
    {"SubShader { UsePass \"Relay/CALM\" }", 0, NULL, NULL},
    {"SubShader { UsePass \"Relay/GLOW\" }", 1, NULL, NULL},
    {"SubShader { UsePass \"Surface/FORWARD\" }", 1, NULL, NULL},
    {DECLARES "SubShader { UsePass \"Fx/Lender/FREE\" }", 1, NULL, NULL},
    {"SubShader { UsePass \"Fx/Lender/FREE\" }", 0, NULL, NULL},
    {"Fallback \"Relay\"", 1, NULL, NULL},
    {"SubShader { Pass {} } Fallback \"Relay\"", 1, NULL, NULL},
    {"SubShader { Pass {} } Fallback \"Back\"", 0, NULL, NULL},
    {"SubShader { Pass { Name \"A\" } } SubShader { UsePass \"User/A\" }", 0, NULL, NULL},
    {"SubShader { UsePass \"VertexLit/SHADOWCASTER\" } Fallback \"Legacy Shaders/Diffuse\"", 0,
     NULL, NULL},
    {"SubShader { Pass {} } Fallback \"Absent\"", 0, "missing-shader", NULL},
    {"Fallback \"Absent\"", 0, "missing-shader", "unfollowed-pass"},
    {"SubShader { Pass {} UsePass \"NoSlash\" }", 0, "missing-shader", "unfollowed-pass"},
    {"SubShader { Pass { " MAX " } UsePass \"Fx/Lender/ABSENT\" }", 1, "missing-pass",
     "unfollowed-pass"},
    {"SubShader { UsePass \"User/A\" }", 0, "missing-pass", "unfollowed-pass"},
    {"SubShader { UsePass \"Surface/META\" }", 0, "generated-pass", "unfollowed-pass"},
    {"SubShader { UsePass \"Relay/GLOW\" Pass {" PROGRAM("exclude_renderers gles") "} }", 0, NULL,
     "excluded-renderer"},
};

START_TEST(use_pass_and_fallback_are_followed_or_listed)
{
    write_lenders();
    write_shader("Assets/User.shader", 9, "User", borrowers[_i].body);
    write_material("Assets/User.mat", 10, 9, 0, "_Op: 4");
    json_t *root = check_as_json(borrowers[_i].errors > 0, "--strict --profile es2 Assets");
    assert_json_number(root, "summary.errors", borrowers[_i].errors);
    assert_json_number(root, "summary.unfollowed_passes", borrowers[_i].unfollowed != NULL);
    assert_json_text(root, "unfollowed_passes.0.reason", borrowers[_i].unfollowed);
    assert_json_text(root, "unjudged_materials.0.reason", borrowers[_i].unjudged);
    json_decref(root);
}
END_TEST

START_TEST(a_borrowed_pass_says_who_borrows_it)
{
    write_lenders();
    write_shader("Assets/User.shader", 9, "User",
                 "SubShader {\nUsePass \"Fx/Lender/GLOW\" }\nFallback \"Absent\"");
    const outcome done = run_expecting(1, "slblend check --profile es2 Assets");
    assert_contains(done.err, "Packages/fx/Lender.shader:1:");
    assert_contains(done.err,
                    "pass 1 \"Glow\" (by UsePass at Assets/User.shader:2) uses `BlendOp Max`");
    assert_contains(done.out,
                    "Not followed: 1 UsePass or Fallback\n     1  no valid shader has that name "
                    "[missing-shader]");
    json_t *root = check_as_json(1, "--profile es2 Assets");
    assert_json_text(root, "unfollowed_passes.0.file", "Assets/User.shader");
    assert_json_text(root, "unfollowed_passes.0.command", "Fallback");
    assert_json_text(root, "unfollowed_passes.0.name", "Absent");
    assert_json_number(root, "unfollowed_passes.0.line", 3);
    json_decref(root);
}
END_TEST

static const struct {
    const char *twin, *body;
    int errors, unfollowed;
} twins[] = {
    {"Assets/Twin.shader", "SubShader { UsePass \"Twin/NEAR\" }", 0, 0},
    {"Assets/Twin.shader", "SubShader { UsePass \"Twin/FAR\" }", 1, 0},
    {"Packages/fx/Twin.shader", "SubShader { UsePass \"Twin/FAR\" }", 1, 0},
    {"Packages/fx/Twin.shader", "SubShader { UsePass \"Twin/BOTH\" }", 1, 0},
    {"Packages/fx/Twin.shader", "SubShader { UsePass \"Twin/NEITHER\" }", 0, 1},
    {"Packages/fx/Twin.shader", "Fallback \"Twin\"", 2, 0},
};

/* The other twin blends by Max only with the material's value, so only a link can find that. */
static void write_twins(const char *other_path, const char *links)
{
    write_shader("Assets/Art/Twin.shader", 1, "Twin",
                 "SubShader { Pass { Name \"Near\" } Pass { Name \"Both\" } }");
    write_shader(other_path, 2, "Twin",
                 DECLARES "SubShader { Pass { Name \"Far\" " BY_PROPERTY
                          " } Pass { Name \"Both\" " BY_PROPERTY " } }");
    char *body = format_text(DECLARES "%s", links);
    write_shader("Assets/Art/User.shader", 3, "User", body);
    free(body);
    write_material("Assets/Art/User.mat", 4, 3, 0, "_Op: 4");
}

START_TEST(a_name_that_two_shaders_share_is_ambiguous_and_both_are_searched)
{
    write_twins(twins[_i].twin, twins[_i].body);
    json_t *root = check_as_json(twins[_i].errors > 0, "--profile es2 Assets");
    assert_json_number(root, "summary.errors", twins[_i].errors);
    assert_json_number(root, "summary.warnings", 1);
    assert_json_number(root, "summary.unfollowed_passes", twins[_i].unfollowed);
    assert_json_text(root, "diagnostics.0.id", "ambiguous-shader");
    assert_json_text(root, "diagnostics.0.file", "Assets/Art/User.shader");
    const char *message = json_string_value(json_at(root, "diagnostics.0.message"));
    assert_contains(message, "Assets/Art/Twin.shader");
    assert_contains(message, twins[_i].twin);
    json_decref(root);
}
END_TEST

START_TEST(a_shader_of_another_project_makes_no_name_ambiguous)
{
    write_twins("Two/Assets/Twin.shader", "SubShader { UsePass \"Twin/BOTH\" }");
    run_expecting(0,
                  "mkdir -p One/Packages Two/Packages && mv Assets One && "
                  "slblend check --strict --profile es2 One Two");
}
END_TEST

#define OVERLAY "Blend One One BlendOp Overlay"
#define DEFERRED "Tags { \"LightMode\" = \"Deferred\" } "
static const struct {
    const char *passes;
    int statuses[3]; /* on es2, es3.0 and gl3.3 */
} exclusions[] = {
    {"Pass { " OVERLAY PROGRAM("exclude_renderers gles") "}", {0, 1, 1}},
    {"Pass { " OVERLAY PROGRAM("only_renderers gles glcore") "}", {1, 0, 1}},
    {"Pass { " OVERLAY " } Pass {" PROGRAM("only_renderers gles3 metal") "}", {0, 1, 0}},
    {"Pass { " OVERLAY " } Pass { " DEFERRED PROGRAM("only_renderers metal") "}", {1, 1, 1}},
    {"Pass {} Pass { " DEFERRED OVERLAY PROGRAM("exclude_renderers glcore") "}", {1, 1, 0}},
};

START_TEST(a_subshader_that_leaves_the_device_out_is_not_judged_there)
{
    static const char *const profiles[] = {"es2", "es3.0", "gl3.3"};
    char *body = format_text("SubShader { %s } SubShader { Pass {} }", exclusions[_i].passes);
    write_shader("Fx.shader", 1, "Fx", body);
    free(body);
    for (size_t i = 0; i < COUNT(profiles); i++) {
        const outcome done = run("slblend check --strict --profile %s Fx.shader", profiles[i]);
        ck_assert_int_eq(done.status, exclusions[_i].statuses[i]);
        if (done.status == 0)
            assert_contains(done.out, "Not used on this device");
    }
}
END_TEST

void add_lookup_tests(Suite *suite)
{
    TCase *tests = add_shell_case(suite, "lookup");
    add_table_test(tests, of_the_rest_of_a_project_only_what_is_used_is_judged, lookups);
    tcase_add_test(tests, what_unity_ignores_is_judged_only_when_it_is_named);
    add_table_test(tests, use_pass_and_fallback_are_followed_or_listed, borrowers);
    tcase_add_test(tests, a_borrowed_pass_says_who_borrows_it);
    add_table_test(tests, a_name_that_two_shaders_share_is_ambiguous_and_both_are_searched, twins);
    tcase_add_test(tests, a_shader_of_another_project_makes_no_name_ambiguous);
    add_table_test(tests, a_subshader_that_leaves_the_device_out_is_not_judged_there, exclusions);
}
