/* `slblend run`, and whole programs that reach GL in different ways. */
#include "test/layer/drivers.h"
#include "test/layer/stage.h"
#include "test/programs/shell.h"

#define HIDDEN HIDE "'" NO_ADVANCED "'"
/* Check ends the test's process group, and with it the server. */
#define XVFB                                                                                       \
    "Xvfb -displayfd 1 -screen 0 640x480x24 -noreset -nolisten tcp > display 2>/dev/null & "       \
    "for try in $(seq 600); do [ -s display ] && break; sleep 0.1; done; "
#define ON_X11 "DISPLAY=:$(cat display) "

// clang-format off
static const struct {
    const char *command;
    int status;
    const char *says;
} uses[] = {
    {"slblend run -- printf '%s|' 'a b' --help '' -- --verbose", 0, "a b|--help||--|--verbose|"},
    {"slblend run --verbose printf '%s|' --verbose 2>&1", 0, "--verbose|"},
    {"slblend run -- sh -c 'exit 37'", 37, ""},
    {"slblend run -- sh -c 'kill -TERM $$'; echo $?", 0, "143"},
    {"slblend run -- sh -c 'trap \"echo caught; exit\" USR1; : > ready; while sleep 0.05; do :; done' & "
     "until [ -e ready ]; do sleep 0.05; done; kill -USR1 $!; wait", 0, "caught"},
    {"echo given | slblend run -- cat", 0, "given"},
    {"LD_PRELOAD=libdl.so.2 slblend run -- sh -c 'echo $LD_PRELOAD' | sed 's,/.*/,,'", 0, "libdl.so.2:libslblend-layer.so\n"},
    {"slblend run -- ./absent 2>&1", 127, "cannot run ./absent: No such file"},
    {"slblend run -- ./cases 2>&1", 126, "Permission denied"},
    {"slblend run 2>&1", 2, "nothing to run"},
    {"slblend run --json -- true 2>&1", 2, "unknown option '--json'"},
    {"slblend run --help", 0, "--copy-per-draw"},
    {"cp \"$(command -v slblend)\" . && ./slblend run -- true 2>&1", 1, "[no-layer]"},
    {"mkdir 'a b' && from=$(dirname \"$(command -v slblend)\") && cp \"$from/slblend\" \"$from/libslblend-layer.so\" 'a b' && "
     SOFTPIPE " 'a b/slblend' run -- layer-epoxy", 0, MULTIPLIED},

    {SOFTPIPE " layer-epoxy", 1, "the extension is absent"},
    {SOFTPIPE " slblend run -- sh -c layer-epoxy", 0, MULTIPLIED},
    {SOFTPIPE " slblend run --verbose -- layer-epoxy 2>&1", 0, "is rewritten: route copy\n"},
    {SOFTPIPE " slblend run --verbose -- layer-epoxy 2>&1", 0, "shaders rewritten: 1, draws served: 1, copies made: 2\n"},
    {SOFTPIPE " slblend run --verbose --copy-per-draw -- layer-epoxy 2>&1", 0, "copies made: 1\n"},
    {HIDE "-GL_KHR_blend_equation_advanced slblend run -- layer-epoxy", 0, MULTIPLIED},
    {SOFTPIPE " SDL_VIDEODRIVER=offscreen slblend run -- layer-sdl", 0, MULTIPLIED},
    {XVFB ON_X11 SOFTPIPE " SDL_VIDEODRIVER=x11 slblend run -- layer-sdl", 0, MULTIPLIED},
    {SOFTPIPE " layer-android \"$(dirname \"$(command -v slblend)\")/libslblend-layer.so\"", 0, MULTIPLIED MULTIPLIED},
    /* Nobody reads what the layer has to say. */
    {"mkfifo gone && exec 3<>gone 4>gone 3<&- && " SOFTPIPE " slblend run --verbose -- layer-epoxy 2>&4", 0, MULTIPLIED},
};
// clang-format on

START_TEST(programs_run_under_the_layer)
{
    const outcome done = run_expecting(uses[_i].status, uses[_i].command);
    assert_contains(done.out, uses[_i].says);
}
END_TEST

static const char *const window_systems[] = {"SDL_VIDEODRIVER=offscreen",
                                             XVFB ON_X11 "SDL_VIDEODRIVER=x11"};

START_TEST(without_coherence_a_fresh_copy_has_the_targets_size)
{
    const outcome done = run("%s " SOFTPIPE " slblend run -- layer-targets", window_systems[_i]);
    assert_contains(done.out,
                    "window: 256 copied, red 100\n"
                    "texture: 2000 copied, red 100\n"
                    "made smaller: 600 copied, red 100\n"
                    "after a refused call: 600 copied, red 100\n"
                    "after an upload: 600 copied, red 40\n"
                    "level 1: 150 copied, red 100\n"
                    "deleted, with its name reused: 150 copied, red 100\n"
                    "cube map: 81 copied, red 100\n"
                    "deleted renderbuffer: 110 copied, red 100\n");
}
END_TEST

START_TEST(dlsym_answers_other_questions_as_before)
{
    const outcome done = run_expecting(0, "slblend run -- layer-lookups");
    ck_assert_str_eq(done.out, "");
}
END_TEST

START_TEST(a_cached_binary_is_rebuilt_when_the_layer_comes_or_goes)
{
    static const struct {
        const char *launcher, *says;
    } runs[] = {
        {"", "compiled"},
        {"", "loaded"},
        {"slblend run --", "compiled"},
        {"slblend run --", "loaded"},
        {HIDDEN " slblend run --", "compiled"},
        {HIDDEN " slblend run --", "loaded"},
        {"slblend run --", "compiled"},
        {"", "compiled"},
    };
    for (size_t i = 0; i < COUNT(runs); i++) {
        const outcome done =
            run("MESA_SHADER_CACHE_DISABLE=false MESA_SHADER_CACHE_DIR=mesa "
                "%s layer-epoxy cache",
                runs[i].launcher);
        ck_assert_msg(strstr(done.out, runs[i].says), "run %zu: %s%s", i, done.out, done.err);
        assert_contains(done.out, MULTIPLIED);
    }
}
END_TEST

START_TEST(a_program_without_advanced_equations_draws_the_same)
{
    run_expecting(0, "export " HIDDEN
                     "; slblend-demo --scene glass --screenshot bare.png && "
                     "slblend run -- slblend-demo --scene glass --screenshot layer.png && "
                     "cmp bare.png layer.png");
}
END_TEST

/* Its shaders are wrapped twice, and verify checks every pixel of what then seems native. */
START_TEST(a_program_that_uses_the_library_itself_draws_right)
{
    const outcome done =
        run_expecting(0, "GALLIUM_DRIVER=softpipe slblend run -- slblend verify --api gles");
    assert_contains(done.out, "advanced-khr");
    assert_lacks(done.out, "not judged");
    assert_lacks(done.err, "slblend:");
}
END_TEST

Suite *run_suite(void)
{
    Suite *suite = suite_create("run");
    TCase *tests = add_shell_case(suite, "run");
    add_table_test(tests, programs_run_under_the_layer, uses);
    add_table_test(tests, without_coherence_a_fresh_copy_has_the_targets_size, window_systems);
    tcase_add_test(tests, dlsym_answers_other_questions_as_before);
    tcase_add_test(tests, a_cached_binary_is_rebuilt_when_the_layer_comes_or_goes);
    tcase_add_test(tests, a_program_without_advanced_equations_draws_the_same);
    tcase_add_test(tests, a_program_that_uses_the_library_itself_draws_right);
    return suite;
}

/* A warm run loads Qt's cached binaries, and compiles nothing. */
static const struct {
    const char *driver, *system, *api;
    int runs;
} qt_rows[] = {
    {SOFTPIPE, "xcb_glx", "", 1}, {SOFTPIPE, "xcb_egl", "--gles", 1}, {HIDDEN, "xcb_glx", "", 2},
    {HIDDEN, "xcb_egl", "", 1},   {SOFTPIPE, "xcb_egl", "", 1},       {"", "xcb_egl", "--gles", 1},
};

START_TEST(qts_opengl_engine_matches_its_raster_engine_only_under_the_layer)
{
    run_expecting(0, XVFB);
    for (int i = 0; i <= qt_rows[_i].runs; i++) {
        const outcome done = run(
            ON_X11
            "%s XDG_CACHE_HOME=$PWD/cache QT_QPA_PLATFORM=xcb QT_XCB_GL_INTEGRATION=%s "
            "%s layer-qt %s",
            qt_rows[_i].driver, qt_rows[_i].system, i > 0 ? "slblend run --" : "", qt_rows[_i].api);
        ck_assert_msg(strstr(done.out, i > 0 ? "\n11 of 11 modes" : "\n0 of 11 modes"),
                      "run %d: %.2000s%.1000s", i, done.out, done.err);
    }
}
END_TEST

Suite *qt_suite(void)
{
    Suite *suite = suite_create("qt");
    add_table_test(add_shell_case(suite, "qt"),
                   qts_opengl_engine_matches_its_raster_engine_only_under_the_layer, qt_rows);
    return suite;
}
