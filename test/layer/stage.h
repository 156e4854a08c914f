/*
 * A context to test the layer in. These tests are an application like any other: they link EGL and
 * GLES directly, and `slblend run` starts them.
 */
#ifndef TEST_LAYER_STAGE_H
#define TEST_LAYER_STAGE_H

#define GL_GLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GLES3/gl32.h>

#include <GLES2/gl2ext.h>

#include "test/support/support.h"

#define DIRECTIVE "#extension GL_KHR_blend_equation_advanced : require\n"
#define ALL_EQUATIONS DIRECTIVE "layout(blend_support_all_equations) out;\n"
#define MULTIPLY_ONLY DIRECTIVE "layout(blend_support_multiply) out;\n"

enum {
    SIDE = 16
};

typedef struct stage_row {
    const char *name;
    const char *environment[3];
    EGLenum api;
    int version;       /* of the context: 31 for 3.1 */
    const char *glsl;  /* the shaders' first line */
    const char *route; /* of a shader that has Multiply alone; NULL if that is the driver's */
    bool is_angle, is_bare;
} stage_row;

typedef enum row_id {
    SOFTPIPE_ES,
    MALI_400,
    NATIVE_ES,
    NATIVE_OLD_GL,
    SOFTPIPE_CORE,
    HIDDEN_ES,
    COPYING_GL,
    NONCOHERENT_FETCH,
    NATIVE_OLD_ES,
    SOFTPIPE_ES_3_0,
    ZINK_OLD_ES,
    ANGLE_NATIVE,
    ANGLE_OLD,
    ANGLE_BARE_3,
    ANGLE_BARE_2,
    ROW_COUNT
} row_id;

typedef struct stage {
    const stage_row *row;
    EGLDisplay display;
    EGLConfig config;
    EGLContext context;
} stage;

/* Adds a test for each row of Mesa's, or of ANGLE's where that is the system's GLES. */
void add_row_test(TCase *tests, const TTest *test);
/* The same with only the first four of Mesa's, for what hardly depends on the route. */
void add_brief_test(TCase *tests, const TTest *test);
extern bool runs_on_angle;

const stage_row *stage_row_of(int row);

/* Makes a context current, with a target of SIDE by SIDE pixels that holds BACKDROP. */
stage stage_open(int row);
/* Another context; `shared` may be EGL_NO_CONTEXT. stage_enter gives it such a target too. */
EGLContext stage_add_context(const stage *on, EGLContext shared);
void stage_enter(const stage *on, EGLContext context);
/* Fails the test if GL holds an error. */
void stage_close(stage *on);

/* All that was written to standard error since the stage was opened. */
const char *stage_messages(void);
int count_in(const char *text, const char *part);

/* `header` follows the #version, and `body` gives the colour from the uniform `color`. */
GLuint compile_fragment(const stage *on, const char *header, const char *body);
GLuint link_fragment(const stage *on, GLuint fragment);
/* Makes such a program current, with PAINT as its colour. */
GLuint use_program(const stage *on, const char *header);

void set_vertices(const float *places, size_t count);
void clear_target(void);
/* Covers each pixel once. */
void draw_cover(void);

extern const slb_color BACKDROP, PAINT;

/* PAINT blended onto BACKDROP so many times, by the library's reference on the CPU. */
slb_color painted(slb_op op, int times);
slb_color painted_over(slb_color backdrop, slb_op op);
void assert_color(int x, int y, const GLubyte got[4], slb_color expected);
void assert_pixel(int x, int y, slb_color expected);

#define assert_gl_error(error) ck_assert_uint_eq(glGetError(), error)

GLint get_integer(GLenum name);
GLint of_program(GLuint program, GLenum name);

Suite *extension_suite(void);
Suite *coherence_suite(void);
Suite *rounds_suite(void);
Suite *instances_suite(void);
Suite *position_suite(void);
Suite *unseen_suite(void);
Suite *contexts_suite(void);
Suite *lists_suite(void);
Suite *others_suite(void);
Suite *programs_suite(void);
Suite *random_suite(void);
Suite *run_suite(void);
Suite *qt_suite(void);
Suite *page_suite(void);

#endif
