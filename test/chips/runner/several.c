#include "test/chips/runner/several.h"

#include <EGL/egl.h>
#include <GLES3/gl3.h>
#include <stdlib.h>
#include <string.h>

#include "test/chips/runner/report.h"
#include "test/chips/runner/sprite.h"
#include "tools/io/memory.h"

#define VERTEX_MAIN                                                                                \
    "uniform vec4 place, color;\n"                                                                 \
    "void main() {\n"                                                                              \
    "    uv = corner;\n"                                                                           \
    "    tint = color * corner.y;\n"                                                               \
    "    gl_Position = vec4(place.xy + corner * place.zw, 0.0, 1.0);\n"                            \
    "}\n"

static const slb_sources two_colors = {
    .vertex =
        "#version 100\n"
        "attribute vec2 corner;\n"
        "varying vec2 uv;\n"
        "varying vec4 tint;\n" VERTEX_MAIN,
    .fragment =
        "#version 100\n"
        "#extension GL_EXT_draw_buffers : require\n"
        "precision mediump float;\n"
        "uniform sampler2D image;\n"
        "varying vec2 uv;\n"
        "varying vec4 tint;\n"
        "void main() {\n"
        "    gl_FragData[0] = texture2D(image, uv) * tint;\n"
        "    gl_FragData[1] = tint;\n"
        "}\n",
};

static const slb_sources color_and_integer = {
    .vertex =
        "#version 300 es\n"
        "in vec2 corner;\n"
        "out vec2 uv;\n"
        "out vec4 tint;\n" VERTEX_MAIN,
    .fragment =
        "#version 300 es\n"
        "precision mediump float;\n"
        "uniform sampler2D image;\n"
        "uniform highp uint id;\n"
        "in vec2 uv;\n"
        "in vec4 tint;\n"
        "layout(location = 0) out vec4 shade;\n"
        "layout(location = 1) out highp uint picked;\n"
        "void main() {\n"
        "    shade = texture(image, uv) * tint;\n"
        "    picked = id;\n"
        "}\n",
};

static const struct example {
    const char *name, *commands;
    bool has_integers; /* in the second buffer, which needs OpenGL ES 3.0 */
} examples[] = {
    {"Overlay and an id", "Blend 0 One One BlendOp 0 Overlay", false},
    {"Overlay and an integer", "Blend 0 One One BlendOp 0 Overlay", true},
    {"Overlay and Difference",
     "Blend 0 One One BlendOp 0 Overlay Blend 1 One One BlendOp 1 Difference", false},
    {"SoftLight on both", "Blend One One BlendOp SoftLight", false},
    {"ColorBurn on both", "Blend One One BlendOp ColorBurn", false},
    {"own factors and mask", "Blend 0 One One Blend 1 DstColor Zero ColorMask RG 1", false},
};

static void set_draw_buffers(GLsizei count)
{
    static const GLenum buffers[] = {GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1};
    ((PFNGLDRAWBUFFERSPROC)eglGetProcAddress("glDrawBuffersEXT"))(count, buffers);
}

static GLuint attach_second_buffer(bool has_integers)
{
    GLint sprite_texture;
    GLuint texture;
    glGetIntegerv(GL_TEXTURE_BINDING_2D, &sprite_texture);
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, has_integers ? GL_R32UI : GL_RGBA, STAGE_WIDTH, STAGE_HEIGHT, 0,
                 has_integers ? GL_RED_INTEGER : GL_RGBA,
                 has_integers ? GL_UNSIGNED_INT : GL_UNSIGNED_BYTE, NULL);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, GL_TEXTURE_2D, texture, 0);
    glBindTexture(GL_TEXTURE_2D, (GLuint)sprite_texture);
    set_draw_buffers(2);
    return texture;
}

/* Returns 0 on failure. */
static unsigned build_program(slb_tracker *tracker, const slb_sources *sources,
                              const slb_state *state, slb_error *error)
{
    slb_sources *wrapped = slb_wrap_program(tracker, sources, state, 1, error);
    if (!wrapped)
        return 0;
    shaders copies = {checked(strdup(wrapped->vertex)), checked(strdup(wrapped->fragment))};
    const unsigned program = program_link(&copies, error);
    shaders_release(&copies);
    free(wrapped);
    return program;
}

/* slblend estimates a program's length, and errs on the long side where a GPU has little room. */
static bool is_short_of_room(const slb_tracker *tracker, const slb_state *state)
{
    slb_loss loss;
    return slb_tracker_explain(tracker, state, SLB_LOST_PROGRAM, &loss) &&
           strstr(loss.reason, "has room for");
}

static void draw_example(slb_tracker *tracker, const struct example *what)
{
    slb_state state = {0};
    slb_error error;
    slb_state_parse(&state, what->commands, NULL);
    const slb_plan plan = slb_tracker_plan(tracker, &state);
    const unsigned planned = (unsigned)(plan.target_routes[0] == SLB_ROUTE_COPY) +
                             (unsigned)(plan.target_routes[1] == SLB_ROUTE_COPY);
    const uint64_t before = slb_tracker_get_counters(tracker)->copies;
    watch_begin();
    const unsigned program = build_program(
        tracker, what->has_integers ? &color_and_integer : &two_colors, &state, &error);
    const slb_result result = program ? sprite_draw(tracker, &state, program, sprite_bounds) : 0;
    const observation seen = watch_end();
    program_delete(program);
    const unsigned copies = (unsigned)(slb_tracker_get_counters(tracker)->copies - before);
    const char *failure = program ? find_fault(&seen, result) : error.message;
    const slb_result excused = is_short_of_room(tracker, &state) ? SLB_LOST_PROGRAM : 0;
    if (!failure &&
        (result & SLB_LOST_ANY & ~excused || seen.counts.waits > 0 || copies != planned))
        failure = "a loss, a wait, or other copies than were planned";
    report("several", failure, "%s: %s and %s, result 0x%04X, %u copies, %u instructions",
           what->name, slb_route_name((slb_route)plan.target_routes[0]),
           slb_route_name((slb_route)plan.target_routes[1]), result, copies, seen.instructions);
}

void several_buffers_draw(const stage *on)
{
    const bool is_es3 = strstr(on->facts->version, "OpenGL ES 3") != NULL;
    if (on->facts->max_draw_buffers < 2)
        return;
    for (const struct example *what = examples; what < examples + COUNT(examples); what++) {
        if (what->has_integers && !is_es3)
            continue;
        const GLuint texture = attach_second_buffer(what->has_integers);
        if (slb_tracker_read_framebuffer(on->tracker))
            draw_example(on->tracker, what);
        else
            report("several", "the framebuffer is incomplete", "%s", what->name);
        /* Deleting the texture detaches it. */
        glDeleteTextures(1, &texture);
    }
    set_draw_buffers(1);
    slb_tracker_set_framebuffer(on->tracker, NULL);
}
