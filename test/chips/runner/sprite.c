#include "test/chips/runner/sprite.h"

#include <GLES2/gl2.h>
#include <stdlib.h>
#include <string.h>

#include "test/chips/runner/stage.h"
#include "test/chips/runner/watch.h"
#include "test/direct/direct.h"
#include "tools/io/memory.h"

/* The tint differs between vertices, so that no linker can make a uniform of it. */
static const char vertex_shader[] =
    "#version 100\n"
    "attribute vec2 corner;\n"
    "uniform vec4 place, color;\n"
    "varying vec2 uv;\n"
    "varying vec4 tint;\n"
    "void main() {\n"
    "    uv = corner;\n"
    "    tint = color * corner.y;\n"
    "    gl_Position = vec4(place.xy + corner * place.zw, 0.0, 1.0);\n"
    "}\n";

static const char fragment_shader[] =
    "#version 100\n"
    "precision mediump float;\n"
    "uniform sampler2D image;\n"
    "varying vec2 uv;\n"
    "varying vec4 tint;\n"
    "void main() {\n"
    "    gl_FragColor = texture2D(image, uv) * tint;\n"
    "}\n";

const slb_rect sprite_bounds = {.x = 301, .y = 203, .width = 50, .height = 50};

slb_state sprite_state(slb_op op)
{
    const slb_blend blend = {.src_rgb = SLB_FACTOR_ONE,
                             .dst_rgb = SLB_FACTOR_ONE_MINUS_SRC_ALPHA,
                             .src_alpha = SLB_FACTOR_ONE,
                             .dst_alpha = SLB_FACTOR_ONE_MINUS_SRC_ALPHA,
                             .op_rgb = op,
                             .op_alpha = op};
    slb_state state = {0};
    slb_state_set_blend(&state, SLB_ALL_TARGETS, &blend);
    return state;
}

bool sprite_wrap(slb_tracker *tracker, const slb_state *states, size_t count, shaders *out,
                 slb_error *error)
{
    const slb_sources sources = {.vertex = vertex_shader, .fragment = fragment_shader};
    slb_sources *wrapped = slb_wrap_program(tracker, &sources, states, count, error);
    if (!wrapped)
        return false;
    *out = (shaders){checked(strdup(wrapped->vertex)), checked(strdup(wrapped->fragment))};
    free(wrapped);
    return true;
}

void shaders_release(shaders *sources)
{
    free(sources->vertex);
    free(sources->fragment);
}

unsigned program_link(const shaders *sources, slb_error *error)
{
    const GLuint vertex = direct_compile(GL_VERTEX_SHADER, sources->vertex);
    const GLuint fragment = direct_compile(GL_FRAGMENT_SHADER, sources->fragment);
    const GLuint program =
        direct_link(vertex, fragment, "corner", error->message, sizeof error->message);
    for (char *line_end; !program && (line_end = strchr(error->message, '\n')) != NULL;)
        *line_end = ' ';
    return program;
}

void program_delete(unsigned program)
{
    glUseProgram(0);
    glDeleteProgram(program);
}

void sprite_draw_quad(unsigned program, slb_rect bounds)
{
    const float x_scale = 2.0F / STAGE_WIDTH;
    const float y_scale = 2.0F / STAGE_HEIGHT;
    glUniform4f(glGetUniformLocation(program, "place"), (float)bounds.x * x_scale - 1,
                (float)bounds.y * y_scale - 1, (float)bounds.width * x_scale,
                (float)bounds.height * y_scale);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}

slb_result sprite_draw(slb_tracker *tracker, const slb_state *state, unsigned program,
                       slb_rect bounds)
{
    slb_apply(tracker, state);
    glUseProgram(program);
    watch_ignore_shaders(true);
    const slb_result result = slb_prepare_draw(tracker, program, &bounds);
    watch_ignore_shaders(false);
    sprite_draw_quad(program, bounds);
    return result;
}
