#include "test/drivers/deck.h"

#include <stdio.h>

static const GLenum sized_formats[] = {[SLB_FORMAT_RGBA8] = GL_RGBA8,
                                       [SLB_FORMAT_RGB8] = GL_RGB8,
                                       [SLB_FORMAT_SRGB8_ALPHA8] = GL_SRGB8_ALPHA8,
                                       [SLB_FORMAT_RGBA16F] = GL_RGBA16F};

deck deck_open(const slb_format formats[DECK_BUFFERS])
{
    static const GLenum points[] = {GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1,
                                    GL_COLOR_ATTACHMENT2};
    deck opened;
    for (int i = 0; i < DECK_BUFFERS; i++) {
        opened.formats[i] = formats[i];
        ck_assert(
            board_open(&opened.boards[i], (board_desc){board_format_of(sized_formats[formats[i]]),
                                                       DECK_SIDE, DECK_SIDE}));
    }
    glGenFramebuffers(1, &opened.framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, opened.framebuffer);
    for (int i = 0; i < DECK_BUFFERS; i++)
        glFramebufferTexture2D(GL_FRAMEBUFFER, points[i], GL_TEXTURE_2D, opened.boards[i].storage,
                               0);
    glBindTexture(GL_TEXTURE_2D, 0);
    (program_newest_glsl() == 100 ? glDrawBuffersEXT : glDrawBuffers)(DECK_BUFFERS, points);
    ck_assert_uint_eq(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
    return opened;
}

void deck_clear(const deck *target, slb_tracker *tracker, const slb_color colors[DECK_BUFFERS])
{
    for (int i = 0; i < DECK_BUFFERS; i++) {
        glBindFramebuffer(GL_FRAMEBUFFER, target->boards[i].framebuffer);
        clear_to(tracker, colors[i]);
    }
    glBindFramebuffer(GL_FRAMEBUFFER, target->framebuffer);
}

slb_color deck_pixel(const deck *target, int buffer, int x, int y)
{
    glBindFramebuffer(GL_FRAMEBUFFER, target->boards[buffer].framebuffer);
    const slb_color pixel = board_pixel(&target->boards[buffer], x, y);
    glBindFramebuffer(GL_FRAMEBUFFER, target->framebuffer);
    return pixel;
}

slb_sources deck_sources(output_shape shape)
{
    static const char *const codes[] = {
        [SHAPE_NEWEST] =
            "layout(location = 0) out vec4 a; layout(location = 1) out vec4 b;\n"
            "layout(location = 2) out vec4 c;\n"
            "void main() { a = colors[0]; b = colors[1]; c = colors[2]; }",
        [SHAPE_FRAG_DATA] =
            "void main() { gl_FragData[0] = colors[0]; gl_FragData[1] = colors[1];\n"
            "gl_FragData[2] = colors[2]; }",
        [SHAPE_FRAG_DATA_IN_A_LOOP] =
            "void main() { for (int i = 0; i < 3; i++) gl_FragData[i] = colors[i]; }",
        [SHAPE_FRAG_COLOR] = "void main() { gl_FragColor = colors[0]; }",
        [SHAPE_FIRST_ALONE] = "void main() { gl_FragData[0] = colors[0]; }",
        [SHAPE_ARRAY] =
            "layout(location = 0) out vec4 all[3];\n"
            "void main() { all[0] = colors[0]; all[1] = colors[1]; all[2] = colors[2]; }",
        [SHAPE_MIXED_WIDTHS] =
            "layout(location = 1) out vec3 b; layout(location = 0) out vec4 a;\n"
            "layout(location = 2) out vec4 c[1];\n"
            "void main() { a = colors[0]; b = colors[1].rgb; c[0] = colors[2]; }",
    };
    static char vertex[200];
    static char fragment[600];
    const bool is_desktop = epoxy_is_desktop_gl();
    if (shape == SHAPE_NEWEST && program_newest_glsl() < 300)
        shape = SHAPE_FRAG_DATA;
    const bool is_named = shape == SHAPE_NEWEST || shape >= SHAPE_ARRAY;
    const char *old = program_newest_glsl() >= 130 ? "#version 140" : "#version 120";
    const char *version = is_desktop ? (is_named ? "#version 330" : old)
                          : is_named ? "#version 300 es"
                                     : "#extension GL_EXT_draw_buffers : require";
    snprintf(vertex, sizeof vertex, "%s\n%s vec4 corner; void main() { gl_Position = corner; }",
             is_desktop || is_named ? version : "", is_named ? "in" : "attribute");
    snprintf(fragment, sizeof fragment,
             "%s\n#ifdef GL_ES\nprecision highp float;\n#endif\nuniform vec4 colors[3];\n%s",
             version, codes[shape]);
    return (slb_sources){vertex, fragment};
}

slb_result deck_draw(slb_tracker *tracker, const slb_state *state, GLuint program,
                     const slb_color colors[DECK_BUFFERS])
{
    slb_apply(tracker, state);
    glUseProgram(program);
    glUniform4fv(glGetUniformLocation(program, "colors"), DECK_BUFFERS, &colors->r);
    const slb_result result = slb_prepare_draw(tracker, program, NULL);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    return result;
}
