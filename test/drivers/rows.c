#include "test/drivers/rows.h"

#include "test/support/drivers.h"
#include "tools/verify/route_feature.h"

#define LLVMPIPE "GALLIUM_DRIVER=llvmpipe"

enum {
    NATIVE_ROW = 1,
    INTERPRETED_ROW = 3,
    OLD_ES_ROW = 6,
    HALF_FLOAT_ROW = 8,
    FIRST_ANGLE_ROW,
    ROW_COUNT = 13
};

/* These follow from the version and the extensions that each driver lists. */
#define HAS(feature) SLB_FEATURE_BIT(SLB_FEATURE_##feature)
#define ANY_DRIVER (HAS(FACTORS) | HAS(COPY) | HAS(CONSTANT_COLOR))
#define ANY_MESA (ANY_DRIVER | HAS(MIN_MAX) | HAS(SATURATE_DST) | HAS(DUAL_SOURCE))
#define PER_TARGET (HAS(PER_TARGET_MASK) | HAS(PER_TARGET_BLEND))
#define NEW_MESA (ANY_MESA | PER_TARGET | HAS(FLOAT_BLEND))
#define COHERENT (HAS(ADVANCED_KHR) | HAS(COHERENT_KHR))
#define FETCH (HAS(FETCH_EXT) | HAS(FETCH_NONCOHERENT))
#define FULL_ANGLE                                                                                 \
    (ANY_DRIVER | HAS(MIN_MAX) | HAS(ADVANCED_KHR) | FETCH | HAS(FETCH_ARM) | HAS(FLOAT_BLEND))

// clang-format off
const driver_row rows[ROW_COUNT] = {
    {"llvmpipe GL 4.5",   API_GL,   "llvmpipe", "4.",     {LLVMPIPE},                  0, false, SLB_ROUTE_ADVANCED_KHR, true,
     .glsl_version = 450, .draw_buffers = 8, .boards = 28, .multisampled_boards = 28, .canvases = 10,
     .features = NEW_MESA | HAS(LOGIC_OP) | COHERENT | FETCH},
    {"llvmpipe ES 3.2",   API_GLES, "llvmpipe", "ES 3.2", {LLVMPIPE},                  0, false, SLB_ROUTE_ADVANCED_KHR, true,
     .glsl_version = 320, .draw_buffers = 8, .boards = 25, .multisampled_boards = 23, .canvases = 10,
     .features = NEW_MESA | COHERENT | FETCH},
    {"zink ES 3.2",       API_GLES, "zink",     "ES 3.2", {"GALLIUM_DRIVER=zink"},     0, false, SLB_ROUTE_ADVANCED_KHR, true,
     .glsl_version = 320, .draw_buffers = 8, .boards = 25, .multisampled_boards = 23, .canvases = 10,
     .features = NEW_MESA | COHERENT},
    {"softpipe GL 3.3",   API_GL,   "softpipe", "3.3",    {SOFTPIPE},                  0, false, SLB_ROUTE_COPY, true,
     .glsl_version = 330, .draw_buffers = 8, .boards = 28, .multisampled_boards = 0, .canvases = 10,
     .features = NEW_MESA | HAS(LOGIC_OP)},
    {"softpipe ES 3.1",   API_GLES, "softpipe", "ES 3.1", {SOFTPIPE},                  0, false, SLB_ROUTE_COPY, true,
     .glsl_version = 310, .draw_buffers = 8, .boards = 25, .multisampled_boards = 0, .canvases = 10,
     .features = NEW_MESA},
    {"llvmpipe ES 3.1",   API_GLES, "llvmpipe", "ES 3.1", {HIDE NO_ADVANCED},          0, false, SLB_ROUTE_FETCH_EXT, true,
     .glsl_version = 310, .draw_buffers = 8, .boards = 25, .multisampled_boards = 23, .canvases = 10,
     .features = NEW_MESA | FETCH},
    {"llvmpipe ES 2.0",   API_GLES, "llvmpipe", "ES 2.0", {HIDE NO_ADVANCED, "MESA_GLES_VERSION_OVERRIDE=2.0"}, 0, false, SLB_ROUTE_FETCH_EXT, false,
     .glsl_version = 100, .draw_buffers = 1, .boards = 9, .multisampled_boards = 0, .canvases = 5,
     .features = ANY_MESA | FETCH},
    {"llvmpipe GL 2.1",   API_GL,   "llvmpipe", "2.1",    {HIDE NO_ADVANCED NO_FETCH " -GL_ARB_draw_buffers_blend", "MESA_GL_VERSION_OVERRIDE=2.1"}, 0, false, SLB_ROUTE_COPY, false,
     .glsl_version = 120, .draw_buffers = 8, .boards = 28, .multisampled_boards = 28, .canvases = 10,
     .features = ANY_MESA | HAS(PER_TARGET_MASK) | HAS(LOGIC_OP) | HAS(FLOAT_BLEND)},
    {"llvmpipe 16-bit",   API_GLES, "Mali400",  "ES 2.0", {HIDE NO_ADVANCED NO_FETCH, "MESA_GLES_VERSION_OVERRIDE=2.0", "force_gl_renderer=Mali400"}, 0, false, SLB_ROUTE_COPY, false,
     .glsl_version = 100, .draw_buffers = 1, .boards = 9, .multisampled_boards = 0, .canvases = 5,
     .features = ANY_MESA},
    {"ANGLE ES 3.1",      API_GLES, "ANGLE",    "ES 3.1", {NULL}, 31, false, SLB_ROUTE_ADVANCED_KHR, true,
     .glsl_version = 310, .draw_buffers = 6, .boards = 18, .multisampled_boards = 18, .canvases = 10,
     .features = FULL_ANGLE | PER_TARGET | HAS(SATURATE_DST)},
    {"ANGLE ES 2.0",      API_GLES, "ANGLE",    "ES 2.0", {NULL}, 20, false, SLB_ROUTE_FETCH_EXT, false,
     .glsl_version = 100, .draw_buffers = 1, .boards = 16, .multisampled_boards = 0, .canvases = 7,
     .features = FULL_ANGLE},
    {"ANGLE bare ES 3.0", API_GLES, "ANGLE",    "ES 3.0", {NULL}, 30, true,  SLB_ROUTE_COPY, false,
     .glsl_version = 300, .draw_buffers = 6, .boards = 9, .multisampled_boards = 9, .canvases = 7,
     .features = ANY_DRIVER | HAS(MIN_MAX) | HAS(SATURATE_DST)},
    {"ANGLE bare ES 2.0", API_GLES, "ANGLE",    "ES 2.0", {NULL}, 20, true,  SLB_ROUTE_COPY, false,
     .glsl_version = 100, .draw_buffers = 1, .boards = 6, .multisampled_boards = 0, .canvases = 5,
     .features = ANY_DRIVER},
};
// clang-format on

const slb_tracker_desc emulating = {.on_unsupported = SLB_UNSUPPORTED_EMULATE};
const slb_tracker_desc copying = {.on_unsupported = SLB_UNSUPPORTED_EMULATE,
                                  .disable = ~SLB_FEATURE_BIT(SLB_FEATURE_COPY)};

bool row_has(const driver_row *row, slb_feature feature)
{
    return row->features & SLB_FEATURE_BIT(feature);
}

bool open_row(headless *out, const driver_row *row, const EGLint *window_config)
{
    const EGLint *angle = CONTEXT_ATTRIBUTES(row->angle_version, true, row->bare);
    for (size_t i = 0; i < COUNT(row->environment) && row->environment[i]; i++)
        putenv((char *)row->environment[i]);
    diagnostic error;
    return headless_open(
               out, &(headless_desc){row->api, row->angle_version ? angle : NULL, window_config},
               &error) &&
           strstr((const char *)glGetString(GL_RENDERER), row->renderer) &&
           strstr((const char *)glGetString(GL_VERSION), row->version);
}

EGLContext share_context(const rig *bench)
{
    const headless *first = &bench->context;
    const int version = epoxy_gl_version();
    EGLContext second = eglCreateContext(
        first->display, EGL_NO_CONFIG_KHR, first->context,
        CONTEXT_ATTRIBUTES(version, bench->row->angle_version > 0, bench->row->bare));
    ck_assert(second != EGL_NO_CONTEXT);
    return second;
}

void rig_use_tracker(rig *bench, slb_tracker_desc desc)
{
    slb_error error;
    slb_tracker_destroy(bench->tracker);
    bench->tracker = slb_tracker_create(&desc, &error);
    ck_assert_msg(bench->tracker, "%s", error.message);
    slb_tracker_set_framebuffer(bench->tracker, &bench->canvas.desc.framebuffer);
}

/* Factors serve only some states, and the oldest dialects of GLSL have no layout qualifiers. */
static bool must_take(const driver_row *row, slb_route route, unsigned glsl_version)
{
    return row->features & route_feature_bit(route) && route != SLB_ROUTE_FACTORS &&
           (route != SLB_ROUTE_ADVANCED_KHR || glsl_version >= 150);
}

bool rig_force_route(rig *bench, const slb_state *state, slb_route route, unsigned glsl_version)
{
    rig_use_tracker(bench, (slb_tracker_desc){.on_unsupported = SLB_UNSUPPORTED_EMULATE,
                                              .glsl_version = glsl_version,
                                              .disable = ~route_feature_bit(route)});
    const bool takes = slb_tracker_plan(bench->tracker, state).route == route;
    const unsigned version = glsl_version ? glsl_version : bench->row->glsl_version;
    ck_assert_msg(takes || !must_take(bench->row, route, version), "%s is not taken in GLSL %u",
                  slb_route_name(route), version);
    return takes;
}

bool rig_use_canvas(rig *bench, canvas_desc desc)
{
    const canvas_desc before = bench->canvas.desc;
    if (before.side > 0)
        canvas_close(&bench->canvas);
    const bool opened = canvas_open(&bench->canvas, &desc);
    ck_assert(opened || canvas_open(&bench->canvas, &before));
    slb_tracker_set_framebuffer(bench->tracker, &bench->canvas.desc.framebuffer);
    return opened;
}

rig rig_open(int row, slb_tracker_desc desc)
{
    rig bench = {.row = &rows[row]};
    ck_assert(open_row(&bench.context, bench.row, NULL));
    rig_use_tracker(&bench, desc);
    ck_assert(rig_use_canvas(&bench, (canvas_desc){0}));
    return bench;
}

void rig_close(rig *bench)
{
    slb_error error;
    ck_assert_msg(slb_tracker_audit(bench->tracker, &error), "%s", error.message);
    slb_tracker_destroy(bench->tracker);
    canvas_close(&bench->canvas);
    ck_assert_uint_eq(glGetError(), GL_NO_ERROR);
    headless_close(&bench->context);
}

slb_result expect_drawn(rig *bench, const slb_state *state, GLuint program,
                        const slb_state *expected)
{
    trial done = trial_run(&bench->canvas, bench->tracker, state, program, expected);
    const slb_framebuffer *framebuffer = &bench->canvas.desc.framebuffer;
    char text[2048];
    slb_state_format(state, text, sizeof text);
    ck_assert_msg(done.passed, "`%s` by %s (format %d, %u samples) is off by %.2f %s", text,
                  slb_route_name(slb_tracker_plan(bench->tracker, state).route),
                  framebuffer->format, framebuffer->samples, done.error, done.problem);
    trial_release(&done);
    return done.result;
}

void expect_blend(rig *bench, const slb_state *state)
{
    canvas_reset(&bench->canvas, bench->tracker);
    ck_assert_uint_eq(expect_drawn(bench, state, 0, NULL) & SLB_LOST_ANY, 0);
}

void expect_commands(rig *bench, const char *commands)
{
    const slb_state state = parsed(commands);
    expect_blend(bench, &state);
}

/* Between them, the common rows have both APIs, old and new GLSL, and each route of Mesa's. */
void add_row_test(TCase *tests, const TTest *test, int row)
{
    const bool is_common = row == NATIVE_ROW || row == INTERPRETED_ROW || row == OLD_ES_ROW;
    add_tests(tests, test, row, row + 1, !is_common);
}

void add_slow_row_test(TCase *tests, const TTest *test, int row)
{
    add_tests(tests, test, row, row + 1, row != INTERPRETED_ROW);
}

static bool is_available(int row)
{
    return open_row(&(headless){0}, &rows[row], NULL);
}

static Suite *suite_of_rows(const char *name, int first, int end)
{
    Suite *suite = suite_create(name);
    for (int row = first; row < end; row++) {
        TCase *tests = add_case(suite, rows[row].name);
        skip_unless(tests, is_available);
        add_set_up_tests(tests, row);
        if (row == HALF_FLOAT_ROW) {
            add_half_float_tests(tests, row);
            add_image_place_tests(tests, row);
            add_steady_frame_tests(tests, row);
            continue;
        }
        add_format_tests(tests, row);
        add_framebuffer_tests(tests, row);
        add_program_tests(tests, row);
        add_blending_tests(tests, row);
        add_emulation_tests(tests, row);
        add_wrapping_tests(tests, row);
        add_directive_tests(tests, row);
        add_sharing_tests(tests, row);
        add_image_mode_tests(tests, row);
        add_several_tests(tests, row);
        add_settings_tests(tests, row);
        add_habit_tests(tests, row);
        add_trust_tests(tests, row);
        add_application_tests(tests, row);
        add_image_place_tests(tests, row);
        add_image_host_tests(tests, row);
        add_image_refusal_tests(tests, row);
    }
    return suite;
}

Suite *mesa_suite(void)
{
    return suite_of_rows("Mesa", 0, FIRST_ANGLE_ROW);
}

Suite *angle_suite(void)
{
    return suite_of_rows("ANGLE", FIRST_ANGLE_ROW, ROW_COUNT);
}
