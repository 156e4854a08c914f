/* Draws every operation into a window with the default loader, and compares with the reference. */
#include <GL/gl.h>
#include <GL/glext.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "test/ports/window.h"
#include "tools/verify/swatches.h"

#define CALL(type, name) ((PFNGL##type##PROC)window_function("gl" #name))

enum {
    SIDE = 16,
    /* The swatches before this one lie on the leaps of HardMix and DarkerColor. */
    FIRST_SWATCH = 14
};

static swatch source_at(int column)
{
    return swatch_at(FIRST_SWATCH + (unsigned)column);
}

static swatch destination_at(int row)
{
    return swatch_at(FIRST_SWATCH + SIDE + (unsigned)row);
}

static GLuint program_for(slb_tracker *tracker, const slb_state *state)
{
    char *text = slb_wrap_fragment(
        tracker, state, "#version 150 compatibility\nvoid main() { gl_FragColor = gl_Color; }\n",
        NULL);
    if (!text)
        return 0;
    const GLuint shader = CALL(CREATESHADER, CreateShader)(GL_FRAGMENT_SHADER);
    const GLuint program = CALL(CREATEPROGRAM, CreateProgram)();
    CALL(SHADERSOURCE, ShaderSource)(shader, 1, (const char *[]){text}, NULL);
    CALL(COMPILESHADER, CompileShader)(shader);
    CALL(ATTACHSHADER, AttachShader)(program, shader);
    CALL(LINKPROGRAM, LinkProgram)(program);
    free(text);
    return program;
}

/* The destination is a stripe for each row, and the source one for each column. */
static slb_result draw_stripes(slb_tracker *tracker, const slb_state *state, bool is_source)
{
    const GLuint program = is_source ? program_for(tracker, state) : 0;
    slb_apply(tracker, state);
    CALL(USEPROGRAM, UseProgram)(program);
    const slb_result result = slb_prepare_draw(tracker, program, NULL);
    for (int i = 0; i < SIDE; i++) {
        glColor4ubv((is_source ? source_at(i) : destination_at(i)).rgba);
        if (is_source)
            glRecti(i, 0, i + 1, SIDE);
        else
            glRecti(0, i, SIDE, i + 1);
    }
    return result;
}

/* In 255ths. */
static float worst_error(const slb_state *state)
{
    swatch pixels[SIDE][SIDE];
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    float worst = 0;
    for (int i = 0; i < SIDE * SIDE; i++) {
        const slb_pixel pixel = {.source = swatch_to_color(source_at(i % SIDE)),
                                 .destination = swatch_to_color(destination_at(i / SIDE))};
        const slb_color want = slb_pixel_blend(&pixel, state, 0, SLB_FORMAT_RGBA8);
        const slb_color got = swatch_to_color(pixels[i / SIDE][i % SIDE]);
        worst = fmaxf(worst, fmaxf(fmaxf(fabsf(got.r - want.r), fabsf(got.g - want.g)),
                                   fmaxf(fabsf(got.b - want.b), fabsf(got.a - want.a))));
    }
    return worst * 255;
}

static bool draws_every_operation(const char *way, uint64_t disable)
{
    slb_error error;
    slb_tracker *tracker = slb_tracker_create(
        &(slb_tracker_desc){.on_unsupported = SLB_UNSUPPORTED_EMULATE, .disable = disable}, &error);
    if (!tracker) {
        puts(error.message);
        return false;
    }
    unsigned right = 0;
    slb_op op = 0;
    for (; slb_op_name(op); op++) {
        slb_state state = {0};
        draw_stripes(tracker, &state, false);
        slb_state_set_blend(&state, SLB_ALL_TARGETS,
                            &(slb_blend){SLB_FACTOR_SRC_ALPHA, SLB_FACTOR_ONE, SLB_FACTOR_SRC_ALPHA,
                                         SLB_FACTOR_ONE, op, op});
        const slb_result result = draw_stripes(tracker, &state, true);
        const float worst = worst_error(&state);
        const GLenum gl_error = glGetError();
        if (result == 0 && worst <= 2 && gl_error == GL_NO_ERROR)
            right++;
        else
            printf("%s: result 0x%X, off by %.1f/255, GL error 0x%X\n", slb_op_name(op), result,
                   worst, gl_error);
    }
    printf("%s, %u of %u operations are right, with %u copies.\n", way, right, (unsigned)op,
           (unsigned)slb_tracker_get_counters(tracker)->copies);
    slb_tracker_destroy(tracker);
    return right == op;
}

int main(void)
{
    slb_error error;
    if (slb_tracker_create(NULL, &error) || error.code != SLB_ERROR_NO_CONTEXT) {
        puts("A tracker was not refused before there was a context.");
        return EXIT_FAILURE;
    }
    if (!window_open(SIDE)) {
        puts("WGL gives no context.");
        return EXIT_FAILURE;
    }
    glDisable(GL_DITHER);
    glOrtho(0, SIDE, 0, SIDE, -1, 1);
    const bool by_choice = draws_every_operation("On the driver's best routes", 0);
    const bool by_copy = draws_every_operation("By copy", ~SLB_FEATURE_BIT(SLB_FEATURE_COPY));
    return by_choice && by_copy ? EXIT_SUCCESS : EXIT_FAILURE;
}
