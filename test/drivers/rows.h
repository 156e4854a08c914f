/* The real drivers that pixels are read from. A test's loop index is its row. */
#ifndef TEST_ROWS_H
#define TEST_ROWS_H

#include "test/support/support.h"
#include "tools/device/headless.h"
#include "tools/verify/trial.h"

typedef struct driver_row {
    const char *name;
    gl_api api;
    const char *renderer, *version; /* parts of what the driver must say */
    const char *environment[3];
    EGLint angle_version; /* 10 * major + minor; 0 on Mesa */
    bool bare;
    /* What the row is there for, so that no test passes by taking another way. */
    slb_route overlay_route;
    bool blends_per_target;
    /* What the driver must have. A test asks here what to leave out, and never asks slblend. */
    uint64_t features;                    /* SLB_FEATURE_BITs */
    unsigned glsl_version, draw_buffers;  /* the newest, and the most */
    unsigned boards, multisampled_boards; /* how many of board_formats it can draw to */
    unsigned canvases;                    /* the same for slb_format */
} driver_row;

extern const driver_row rows[];

bool row_has(const driver_row *row, slb_feature feature);

/* A context with a canvas and a tracker. */
typedef struct rig {
    const driver_row *row;
    headless context;
    canvas canvas;
    slb_tracker *tracker;
} rig;

extern const slb_tracker_desc emulating, copying;

bool open_row(headless *out, const driver_row *row, const EGLint *window_config);
rig rig_open(int row, slb_tracker_desc desc);
/* Another context of the same kind, which shares its objects. It is not made current. */
EGLContext share_context(const rig *bench);
/* These replace one part. The driver may lack such a canvas, which then stays as it was. */
void rig_use_tracker(rig *bench, slb_tracker_desc desc);
bool rig_use_canvas(rig *bench, canvas_desc desc);
/*
 * Gives the rig a tracker that may take only this route, for shaders of this version, where 0 is
 * the newest. Returns whether the state takes the route, and fails the test if the row says it
 * must.
 */
bool rig_force_route(rig *bench, const slb_state *state, slb_route route, unsigned glsl_version);
/* Fails the test if a GL error is pending, or the shadow is stale. */
void rig_close(rig *bench);

/* Draws over what is there, and fails the test unless the pixels are those of `expected`. */
slb_result expect_drawn(rig *bench, const slb_state *state, GLuint program,
                        const slb_state *expected);
/* Draws over a fresh destination, and fails the test if anything is lost or wrong. */
void expect_blend(rig *bench, const slb_state *state);
void expect_commands(rig *bench, const char *commands);

/* `make test` runs a test on the common rows, and a slow one only where shaders are interpreted. */
void add_row_test(TCase *tests, const TTest *test, int row);
void add_slow_row_test(TCase *tests, const TTest *test, int row);

void add_set_up_tests(TCase *tests, int row);
void add_blending_tests(TCase *tests, int row);
void add_emulation_tests(TCase *tests, int row);
void add_wrapping_tests(TCase *tests, int row);
void add_directive_tests(TCase *tests, int row);
void add_format_tests(TCase *tests, int row);
void add_framebuffer_tests(TCase *tests, int row);
void add_program_tests(TCase *tests, int row);
void add_half_float_tests(TCase *tests, int row);
void add_sharing_tests(TCase *tests, int row);
void add_image_mode_tests(TCase *tests, int row);
void add_several_tests(TCase *tests, int row);
void add_settings_tests(TCase *tests, int row);
void add_habit_tests(TCase *tests, int row);
void add_trust_tests(TCase *tests, int row);
void add_steady_frame_tests(TCase *tests, int row);
void add_application_tests(TCase *tests, int row);
void add_image_place_tests(TCase *tests, int row);
void add_image_host_tests(TCase *tests, int row);
void add_image_refusal_tests(TCase *tests, int row);

#endif
