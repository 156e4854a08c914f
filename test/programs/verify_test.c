/* slblend verify: it passes sound drivers, and sees each fault that is planted for it. */
#include "test/programs/verify_test.h"

#include <epoxy/gl.h>
#include <png.h>
#include <stdio.h>

#include "tools/commands/options.h"

#define ONLY_COPY "advanced,fetch,factors"
#define ONLY_FACTORS "advanced,fetch,copy"

static json_t *group_named(json_t *root, const char *name)
{
    json_t *groups = json_at(root, "devices.0.groups");
    for (size_t i = 0; i < json_array_size(groups); i++)
        if (strcmp(json_string_value(json_at(json_array_get(groups, i), "name")), name) == 0)
            return json_array_get(groups, i);
    ck_abort_msg("there is no group \"%s\"", name);
    return NULL;
}

static json_int_t count_in(json_t *root, const char *group, const char *key)
{
    return json_integer_value(json_at(group_named(root, group), key));
}

/* Runs in this process, where a test can stand between the command and the driver. */
static const char *verify_here(options chosen, exit_status expected)
{
    chosen.api = API_GLES;
    ck_assert_ptr_nonnull(freopen("report", "w", stdout));
    const exit_status status = run_verify(&chosen);
    fflush(stdout);
    const char *report = run_expecting(0, "cat report").out;
    ck_assert_msg(status == expected, "it gave %d: %.3000s", status, report);
    return report;
}

/* llvmpipe computes mediump in 16 bits, and slblend knows the chip by its name. */
static void pass_for_mali_400(void)
{
    setenv("force_gl_renderer", "Mali400", 1);
    setenv("MESA_GLES_VERSION_OVERRIDE", "2.0", 1);
}

START_TEST(verify_passes_on_a_sound_driver)
{
    json_t *root = parse_json(run_expecting(0, "slblend verify --json").out);
    ck_assert(json_is_true(json_at(root, "passed")));
    ck_assert_uint_eq(json_array_size(json_at(root, "devices.0.groups")), 18);
    assert_json_text(root, "devices.1.groups.2.name", "logic-op");
    assert_json_text(root, "devices.0.groups.2.name", "advanced-khr");
    ck_assert_int_eq(count_in(root, "advanced-khr", "draws"), 15);
    ck_assert(json_is_true(json_at(root, "devices.0.software")));
    ck_assert(json_is_false(json_at(root, "devices.0.half_floats")));
    ck_assert(json_is_false(json_at(group_named(root, "copy"), "beyond_shaderlab")));
    ck_assert(json_is_true(json_at(group_named(root, "further modes"), "beyond_shaderlab")));
    ck_assert_uint_eq(json_array_size(json_at(group_named(root, "further modes"), "ops")), 10);
    ck_assert_uint_eq(json_array_size(json_at(group_named(root, "straight alpha"), "ops")), 25);
    ck_assert_int_eq(count_in(root, "one program", "unjudged"), 0);
    /* Three states on each of two fetches and the copy, and Screen by factors. */
    ck_assert_int_eq(count_in(root, "several buffers", "draws"), 3 * 3 + 1);
    json_decref(root);
}
END_TEST

START_TEST(a_16_bit_device_passes_by_its_own_bounds)
{
    pass_for_mali_400();
    const outcome done =
        run_expecting(0, "SLBLEND_DISABLE=" ONLY_COPY " slblend verify --api gles");
    assert_contains(done.out, "compute in 16 bits");
    assert_contains(done.out, "beyond ShaderLab: LinearDodge");
    assert_contains(done.out, "wide target");
    assert_lacks(done.out, "not judged");
}
END_TEST

START_TEST(a_program_that_is_reported_as_too_long_is_counted_and_not_judged)
{
    json_t *root = parse_json(
        run_expecting(0,
                      "force_gl_renderer='i915 (chipset: 945G)' MESA_GLES_VERSION_OVERRIDE=2.0 "
                      "SLBLEND_DISABLE=" ONLY_COPY " slblend verify --api gles --json")
            .out);
    ck_assert_int_eq(count_in(root, "one program", "draws"), 0);
    ck_assert_int_gt(count_in(root, "one program", "unjudged"), 0);
    assert_contains(json_string_value(json_at(group_named(root, "one program"), "unjudged_reason")),
                    "64 instructions");
    ck_assert_int_gt(count_in(root, "wide target", "draws"), 0);
    json_decref(root);
}
END_TEST

static void confuse_darken_with_add(GLenum mode)
{
    glBlendEquation(mode == GL_DARKEN_KHR ? GL_FUNC_ADD : mode);
}

static void *faulty_get_proc(const char *name)
{
    void (*function)(void) = strcmp(name, "glBlendEquation")
                                 ? eglGetProcAddress(name)
                                 : (void (*)(void))confuse_darken_with_add;
    void *address;
    memcpy(&address, &function, sizeof address);
    return address;
}

START_TEST(verify_fails_on_a_faulty_driver_and_its_advice_works)
{
    const options chosen = {.get_proc = faulty_get_proc};
    setenv("SLBLEND_DISABLE", "fetch", 1);
    assert_contains(verify_here(chosen, STATUS_FAILURE),
                    "BlendOp Darken`\n    SLBLEND_DISABLE=fetch,advanced-khr avoids it");
    setenv("SLBLEND_DISABLE", "fetch,advanced-khr", 1);
    verify_here(chosen, STATUS_SUCCESS);
}
END_TEST

/* Each changes a piece of the shaders on their way to the driver. */
// clang-format off
static const struct fault {
    bool is_16_bit;
    const char *right, *wrong;
    const char *failing; /* the groups that must fail, and no others */
} faults[] = {
    /* The copy's coordinate goes through 16-bit arithmetic. */
    {true, "return texture2DProj(slb_copy, slb_place)",
     "d = vec4(slb_place, 0.0); return texture2D(slb_copy, d.xy / d.z)", "wide target, tall target, "},
    /* The reciprocal of a faint alpha overflows. */
    {true, "s.rgb * float(a != 0.0)",
     "(a != 0.0 ? max(s.rgb * max(1.0 / a, 1.0), 0.0) * a : vec3(0.0))", "faint sources, "},
    {false, "s.rgb *= ", "s.rgb *= 1.0 + 0.0 * ", "straight alpha, "},
    /* A program of many modes forgets LogicalOr. */
    {false, "slb_mode == 13.0", "slb_mode == 99.0", "one program, "},
    /* HardMix misses the tie of two opaque colours. */
    {true, "ab * slb_tie * (step(Q + Q, vec3(ab)) - 0.5)", "vec3(ab * 0.001)", "further modes, one program, straight alpha, "},
    {false, "slb_lum(Q - P) >", "Q.g - P.g >", "further modes, one program, straight alpha, "},
    /* A leap half a step late, which only 16 bits excuse. Only straight swatches come that near. */
    {false, "(Q - P) > 1e-5", "(Q - P) > 2e-3", "straight alpha, "},
    {true, "(Q - P) > 1e-5", "(Q - P) > 2e-3", ""},
    /* Only a program of many modes fails to compile. */
    {false, "slb_mode == 13.0", "slb_mode == ?", "one program, "},
    /* Target 2 reads the copy of target 1. */
    {false, "vec4 slb_destination2(", "#define slb_copy2 slb_copy1\nvec4 slb_destination2(", "several buffers, "},
};
// clang-format on

static const struct fault *planted;
static unsigned doctored_count;

static void doctor_shader(GLuint shader, GLsizei count, const GLchar *const *texts,
                          const GLint *lengths)
{
    ck_assert(count == 1 && !lengths);
    const char *at = strstr(texts[0], planted->right);
    char *text = at ? format_text("%.*s%s%s", (int)(at - texts[0]), texts[0], planted->wrong,
                                  at + strlen(planted->right))
                    : format_text("%s", texts[0]);
    doctored_count += at != NULL;
    ((PFNGLSHADERSOURCEPROC)eglGetProcAddress("glShaderSource"))(shader, 1,
                                                                 (const GLchar *[]){text}, NULL);
    free(text);
}

static void plant(const struct fault *fault, const char *disable)
{
    planted = fault;
    epoxy_glShaderSource = doctor_shader;
    setenv("SLBLEND_DISABLE", disable, 1);
    if (fault->is_16_bit)
        pass_for_mali_400();
}

START_TEST(a_planted_fault_fails_just_the_groups_that_it_touches)
{
    plant(&faults[_i], ONLY_COPY);
    json_t *root = parse_json(verify_here((options){.json = true, .png = "out.png"},
                                          *planted->failing ? STATUS_FAILURE : STATUS_SUCCESS));
    ck_assert_msg(doctored_count > 0, "no shader holds `%s`", planted->right);
    char failing[400] = "";
    json_t *groups = json_at(root, "devices.0.groups");
    for (size_t i = 0; i < json_array_size(groups); i++)
        if (json_is_false(json_at(json_array_get(groups, i), "passed")))
            snprintf(failing + strlen(failing), sizeof failing - strlen(failing), "%s, ",
                     json_string_value(json_at(json_array_get(groups, i), "name")));
    ck_assert_str_eq(failing, planted->failing);
    json_decref(root);
}
END_TEST

START_TEST(an_operation_that_fails_on_every_route_is_named_and_no_route_is_given_up)
{
    plant(&(struct fault){false, "S + D - max(P, Q)", "S + D - P", NULL},
          "advanced,fetch-noncoherent");
    const char *report = verify_here((options){0}, STATUS_FAILURE);
    assert_contains(report, "do without them: Darken\n");
    assert_lacks(report, "SLBLEND_DISABLE");
}
END_TEST

typedef struct census {
    unsigned ink, red, green;
} census;

/* Counts the dark pixels of the rows' names, and the coloured ones of the first column's bar. */
static census look_at(const char *path)
{
    enum {
        FIRST_ROW = 218,
        BAR = 185
    };
    png_image png = {.version = PNG_IMAGE_VERSION};
    ck_assert(png_image_begin_read_from_file(&png, path));
    png.format = PNG_FORMAT_RGB;
    uint8_t(*pixels)[3] = allocate(PNG_IMAGE_SIZE(png));
    ck_assert(png_image_finish_read(&png, NULL, pixels, 0, NULL));
    census found = {0};
    for (size_t y = FIRST_ROW; y < png.height; y++) {
        const uint8_t *bar = pixels[y * png.width + BAR];
        found.red += bar[0] > 2 * bar[1];
        found.green += bar[1] > 2 * bar[0];
        for (size_t x = 0; x < BAR - 1; x++)
            found.ink += pixels[y * png.width + x][1] < 128;
    }
    free(pixels);
    return found;
}

START_TEST(the_picture_has_labels_and_marks_failures)
{
    plant(&(struct fault){false, "s.rgb *= ", "s.rgb *= 1.0 + 0.0 * ", NULL}, ONLY_FACTORS);
    verify_here((options){.png = "out.png"}, STATUS_FAILURE);
    const census found = look_at("out.png");
    ck_assert_uint_gt(found.ink, 1000);
    ck_assert_uint_gt(found.red, 0);
    ck_assert_uint_gt(found.green, 5 * found.red);
}
END_TEST

static const struct {
    const char *setup, *warning;
} fontless[] = {
    {"echo '<fontconfig/>' > none.conf; FONTCONFIG_FILE=$PWD/none.conf",
     "no scalable font is installed"},
    {"mkdir lib; touch lib/libfreetype.so.6; LD_LIBRARY_PATH=lib",
     "libfreetype.so.6 cannot be loaded"},
    {"mkdir lib; touch lib/libfontconfig.so.1; LD_LIBRARY_PATH=lib",
     "libfontconfig.so.1 cannot be loaded"},
};

START_TEST(without_a_font_the_picture_is_still_written_with_a_warning)
{
    const outcome done =
        run("%s SLBLEND_DISABLE=" ONLY_FACTORS " slblend verify --api gles --png out.png",
            fontless[_i].setup);
    ck_assert_int_eq(done.status, 0);
    assert_contains(done.err, "out.png: warning: the picture has no labels");
    assert_contains(done.err, fontless[_i].warning);
    const census found = look_at("out.png");
    ck_assert(found.ink == 0 && found.red == 0 && found.green > 0);
}
END_TEST

static EGLDisplay first_display;
static bool has_gpu;

/* The first display that is opened runs in software, and any other is a GPU if there is one. */
static const GLubyte *name_by_display(GLenum name)
{
    ck_assert_uint_eq(name, GL_RENDERER);
    first_display = first_display ? first_display : eglGetCurrentDisplay();
    const bool is_gpu = has_gpu && eglGetCurrentDisplay() != first_display;
    return (const GLubyte *)(is_gpu ? "Mali-G52"
                                    : "ANGLE (Google, Vulkan 1.3.0 (SwiftShader Device))");
}

START_TEST(a_gpu_is_preferred_and_software_is_the_last_resort)
{
    has_gpu = _i;
    epoxy_glGetString = name_by_display;
    headless context;
    diagnostic error;
    ck_assert(headless_open(&context, &(headless_desc){.prefers_gpu = true}, &error));
    ck_assert_ptr_nonnull(first_display);
    ck_assert_ptr_eq(eglGetCurrentDisplay(), context.display);
    ck_assert((context.display != first_display) == has_gpu);
    headless_close(&context);
}
END_TEST

void add_verify_tests(Suite *suite)
{
    TCase *tests = add_shell_case(suite, "verify");
    tcase_add_test(tests, verify_passes_on_a_sound_driver);
    tcase_add_test(tests, a_16_bit_device_passes_by_its_own_bounds);
    tcase_add_test(tests, a_program_that_is_reported_as_too_long_is_counted_and_not_judged);
    tcase_add_test(tests, verify_fails_on_a_faulty_driver_and_its_advice_works);
    /* llvmpipe is slow to compile shaders of 16 bits. */
    for (int i = 0; i < (int)COUNT(faults); i++)
        add_tests(tests, a_planted_fault_fails_just_the_groups_that_it_touches, i, i + 1,
                  faults[i].is_16_bit);
    tcase_add_test(tests, an_operation_that_fails_on_every_route_is_named_and_no_route_is_given_up);
    tcase_add_test(tests, the_picture_has_labels_and_marks_failures);
    add_table_test(tests, without_a_font_the_picture_is_still_written_with_a_warning, fontless);
    tcase_add_loop_test(tests, a_gpu_is_preferred_and_software_is_the_last_resort, 0, 2);
}
