/* slblend-demo as a program: its command line, and its window under Xvfb. */
#include "test/programs/demo_test.h"

#include <SDL_image.h>
#include <arpa/inet.h>
#include <stdio.h>
#include <unistd.h>

#include "demos/runner/gfx/geometry.h"

// clang-format off
static const struct {
    const char *command;
    int status;
    const char *says;
} uses[] = {
    {"slblend-demo --list | cut -d' ' -f1 | xargs", 0, "setups operations foliage transparency glass beyond sprites picking gallery\n"},
    {"slblend-demo --help", 0, "--screenshot"},
    {"slblend-demo --scene sky 2>&1", 2, "'sky'"},
    {"slblend-demo --api vulkan 2>&1", 2, "gl or gles"},
    {"slblend-demo 2>&1", 1, "there is no display"},
    {"slblend-demo absent.shader 2>&1", 1, "absent.shader: error: No such file"},
    {"slblend-demo cases/invalid/bad-mask.shader --screenshot x.png 2>&1", 1, "bad-mask.shader:4:23: error"},
    {"slblend-demo -e 'BlendOp Overlay' --screenshot x.png 2>&1", 0, "[op-without-blend]"},
    {"slblend-demo --size 480x320 --screenshot /dev/full 2>&1", 1, "No space left"},
    {"slblend-demo --screenshot x.tiff 2>&1", 2, ".png, .jpg or .bmp, not 'x.tiff'"},
    {"for f in x.png x.JPG x.bmp x; do slblend-demo --size 480x320 --screenshot $f; od -An -N2 -tx1 $f; done | xargs", 0, "89 50 ff d8 42 4d 89 50\n"},
    {"slblend-demo --size 640x 2>&1", 2, "WIDTHxHEIGHT"},
    {"slblend-demo --profile toaster 2>&1", 1, "toaster: error: no such file or built-in profile"},
    {"slblend caps --json --profile es2 > p.json && slblend-demo --profile p.json --screenshot x.png && echo drawn", 0, "drawn"},
    {"slblend-demo --material absent.mat 2>&1", 1, "absent.mat: error: No such file"},
    {"mkdir far; cp cases/list.mat far; slblend-demo --material far/list.mat --screenshot x.png 2>&1", 1, "[missing-shader]"},
    {"slblend-demo --source cases/list.mat --screenshot x.png 2>&1", 1, "cannot load the picture"},
    {"slblend-demo --screenshot absent/x.png 2>&1", 1, "cannot write the picture"},
    {"for n in 1 2; do slblend-demo --scene gallery --screenshot $n.png; done; cmp 1.png 2.png && echo same", 0, "same"},
};
// clang-format on

START_TEST(a_command_line_gives_its_status_and_its_text)
{
    assert_contains(run_expecting(uses[_i].status, uses[_i].command).out, uses[_i].says);
}
END_TEST

static void write_plain_picture(const char *path, uint32_t color)
{
    SDL_Surface *picture = SDL_CreateRGBSurfaceWithFormat(0, 5, 3, 32, SDL_PIXELFORMAT_RGB888);
    SDL_FillRect(picture, NULL, color);
    ck_assert_int_eq(IMG_SavePNG(picture, path), 0);
    SDL_FreeSurface(picture);
}

#define SHADER_GUID "5ade5ade5ade5ade5ade5ade5ade5ade"
#define MATERIAL_GUID "3a7e3a7e3a7e3a7e3a7e3a7e3a7e3a7e"
#define MATERIAL_HEAD "%YAML 1.1\n--- !u!21 &2100000\nMaterial:\n"

static void write_own_files(void)
{
    write_plain_picture("source.png", 0x663300);
    write_plain_picture("destination.png", 0x1020FF);
    write_file("own.shader",
               "Shader \"\" { Properties { _Dst (\"\", Int) = 0 _Op (\"\", Int) = 0 }"
               "SubShader { Pass { Blend One [_Dst] BlendOp [_Op] } } }");
    write_file("own.shader.meta", "guid: " SHADER_GUID "\n");
    write_file("own.mat",
               MATERIAL_HEAD "  m_Shader: {fileID: 4800000, guid: " SHADER_GUID
                             "}\n"
                             "  m_SavedProperties:\n    m_Floats:\n    - _Dst: 1\n    - _Op: 15\n");
    write_file("own.mat.meta", "guid: " MATERIAL_GUID "\n");
    write_file("variant.mat",
               MATERIAL_HEAD "  m_Parent: {fileID: 2100000, guid: " MATERIAL_GUID "}\n");
}

#define PREVIEW                                                                                    \
    "slblend-demo own.shader --source source.png --destination destination.png --set _Dst=One "

/* The source 663300 meets the destination 1020FF. The material's operation is 15, LogicalXor. */
static const struct {
    const char *options, *centre;
} previews[] = {
    {"own.shader --set _Dst=One --set _Op=LogicalXor --api gles", "\x76\x13\xFF"},
    {"own.shader --material own.mat", "\x76\x13\xFF"},
    {"--material variant.mat", "\x76\x13\xFF"},
    {"--material own.mat --set _Op=Add", "\x76\x53\xFF"},
    {"--material own.mat --unsupported add --profile gl3.3", "\x76\x13\xFF"},
    {"--material own.mat --unsupported add --profile raspberry-pi-4", "\x76\x53\xFF"},
};

START_TEST(the_users_pictures_are_blended_by_the_users_shader)
{
    write_own_files();
    const outcome shown =
        run("slblend-demo --source source.png --destination destination.png "
            "--screenshot out.png %s",
            previews[_i].options);
    ck_assert_msg(shown.status == 0 && !strstr(shown.err, "warning:"), "%s", shown.err);
    SDL_Surface *shot = IMG_Load("out.png");
    ck_assert(shot && shot->format->BytesPerPixel == 3);
    ck_assert_mem_eq((char *)shot->pixels + (ptrdiff_t)400 * shot->pitch + (ptrdiff_t)3 * 640,
                     previews[_i].centre, 3);
    SDL_FreeSurface(shot);
}
END_TEST

/* Xvfb keeps its screen in a file: a header, a colour table, and then rows of 0RGB words. */
static uint32_t screen_pixel(long x, long y)
{
    uint32_t header[25] = {0};
    uint32_t pixel = 0;
    FILE *screen = fopen("Xvfb_screen0", "rb");
    ck_assert(screen && fread(header, sizeof header, 1, screen) == 1);
    fseek(screen, (long)ntohl(header[0]) + 12L * ntohl(header[19]) + y * ntohl(header[12]) + 4 * x,
          SEEK_SET);
    ck_assert(fread(&pixel, sizeof pixel, 1, screen) == 1);
    fclose(screen);
    return pixel & 0xFFFFFF;
}

static void await(const char *title, uint32_t centre)
{
    outcome named = {0};
    for (int tries = 0; tries < 600; tries++) {
        named = run("xdotool search --name slblend-demo getwindowname");
        if (strstr(named.out, title) && screen_pixel(640, 400) == centre)
            return;
        usleep(100000);
    }
    ck_abort_msg("waited for '%s' and %06X, but got '%s' and %06X", title, centre, named.out,
                 screen_pixel(640, 400));
}

/* With no cache, the operations take tenths of a second to compile. */
static void await_sign(void)
{
    for (int tries = 0; screen_pixel(1270, 790) != 0x6CC4FF; tries++) {
        ck_assert_msg(tries < 30000, "no sign was shown");
        usleep(1000);
    }
}

START_TEST(the_window_follows_its_keys_and_its_file)
{
    write_own_files();
    /* Check ends the test's process group, and so these two, however the test ends. */
    run_expecting(0,
                  "Xvfb -displayfd 1 -screen 0 1280x800x24 -fbdir . -noreset -nolisten tcp > "
                  "display 2>/dev/null & "
                  "for try in $(seq 600); do [ -s display ] && break; sleep 0.1; done");
    char *display = format_text(":%ld", strtol(run_expecting(0, "cat display").out, NULL, 10));
    setenv("DISPLAY", display, 1);
    free(display);
    setenv("MESA_SHADER_CACHE_DISABLE", "true", 1);
    run_expecting(0, "(" PREVIEW "--set _Op=Add; echo $? > status) > log 2>&1 &");
    await("preview (emulate, as it is) own.shader", 0x7653FF);
    run_expecting(0, "xdotool search --name slblend-demo windowfocus --sync mousemove 2 2");

    write_file("new", "Shader \"\" { SubShader { Pass { Blend One One BlendOp LogicalXor } } }");
    ck_assert_int_eq(rename("new", "own.shader"), 0);
    await("preview (emulate", 0x7613FF);
    write_file("own.shader", "Shader \"\" { SubShader { Pass { Blend One");
    await("preview, with an error", 0x7613FF);
    run_expecting(0, "xdotool key 2 > /dev/null 2>&1 &");
    await_sign();
    run_expecting(0, "xdotool key 0 d u u");
    await("(add, no advanced", 0x7653FF);
    run_expecting(0, "xdotool key 3 question");
    await("foliage", 0x14161C);
    run_expecting(0, "xdotool key Escape 0");
    await("preview", 0x7653FF);
    assert_contains(run("xdotool key q; for try in $(seq 600); do [ -s status ] && break; sleep "
                        "0.1; done; cat log >&2; echo status $(cat status)")
                        .out,
                    "status 0");
}
END_TEST

Suite *demo_suite(void)
{
    Suite *suite = suite_create("demo");
    TCase *tests = add_shell_case(suite, "demo");
    add_table_test(tests, a_command_line_gives_its_status_and_its_text, uses);
    add_table_test(tests, the_users_pictures_are_blended_by_the_users_shader, previews);
    add_scene_tests(tests);
    if (access("/usr/bin/Xvfb", X_OK) == 0 && access("/usr/bin/xdotool", X_OK) == 0)
        tcase_add_test(add_shell_case(suite, "window"), the_window_follows_its_keys_and_its_file);
    else
        skip(suite, "Xvfb and xdotool");
    return suite;
}
