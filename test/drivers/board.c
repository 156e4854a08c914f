#include "test/drivers/board.h"

#include <math.h>
#include <stdio.h>

// clang-format off
const board_format board_formats[] = {
    {GL_RGBA8,          GL_RGBA, GL_UNSIGNED_BYTE,               4, 2},
    {GL_RGB8,           GL_RGB,  GL_UNSIGNED_BYTE,               3, 2},
    {GL_RG8,            GL_RG,   GL_UNSIGNED_BYTE,               2, 2},
    {GL_R8,             GL_RED,  GL_UNSIGNED_BYTE,               1, 2},
    {GL_RGB565,         GL_RGB,  GL_UNSIGNED_SHORT_5_6_5,        3, 10},
    {GL_RGBA4,          GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4,      4, 19},
    {GL_RGB5_A1,        GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1,      4, 10},
    {GL_RGB10_A2,       GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, 4, 2},
    {GL_BGRA8_EXT,      GL_BGRA, GL_UNSIGNED_BYTE,               4, 2},
    {GL_SRGB8_ALPHA8,   GL_RGBA, GL_UNSIGNED_BYTE,               4, 3},
    {GL_SRGB8,          GL_RGB,  GL_UNSIGNED_BYTE,               3, 3},
    {GL_RGBA16,         GL_RGBA, GL_UNSIGNED_SHORT,              4, 2},
    {GL_RGB16,          GL_RGB,  GL_UNSIGNED_SHORT,              3, 2},
    {GL_RG16,           GL_RG,   GL_UNSIGNED_SHORT,              2, 2},
    {GL_R16,            GL_RED,  GL_UNSIGNED_SHORT,              1, 2},
    {GL_RGB10,          GL_RGB,  GL_UNSIGNED_SHORT,              3, 2},
    {GL_R3_G3_B2,       GL_RGB,  GL_UNSIGNED_BYTE,               3, 64},
    {GL_RGBA8_SNORM,    GL_RGBA, GL_BYTE,                        4, 3},
    {GL_RG8_SNORM,      GL_RG,   GL_BYTE,                        2, 3},
    {GL_R16_SNORM,      GL_RED,  GL_SHORT,                       1, 2},
    {GL_R11F_G11F_B10F, GL_RGB,  GL_FLOAT,                       3, 6},
    {GL_RGBA16F,        GL_RGBA, GL_FLOAT,                       4, 2},
    {GL_RGB16F,         GL_RGB,  GL_FLOAT,                       3, 2},
    {GL_RG16F,          GL_RG,   GL_FLOAT,                       2, 2},
    {GL_R16F,           GL_RED,  GL_FLOAT,                       1, 2},
    {GL_RGBA32F,        GL_RGBA, GL_FLOAT,                       4, 2},
    {GL_RGB32F,         GL_RGB,  GL_FLOAT,                       3, 2},
    {GL_RG32F,          GL_RG,   GL_FLOAT,                       2, 2},
    {GL_R32F,           GL_RED,  GL_FLOAT,                       1, 2},
};
// clang-format on
const size_t board_format_count = COUNT(board_formats);

const board_format *board_format_of(GLenum sized)
{
    const board_format *format = board_formats;
    while (format->sized != sized)
        format++;
    return format;
}

const slb_color orange = {204 / 255.0F, 102 / 255.0F, 51 / 255.0F, 1};
const slb_color steel = {102 / 255.0F, 153 / 255.0F, 204 / 255.0F, 1};
const slb_color brown = {82 / 255.0F, 61 / 255.0F, 41 / 255.0F, 1};

static bool is_es2(void)
{
    return program_newest_glsl() == 100;
}

static GLuint attach_texture(const board_desc *desc)
{
    board_format format = *desc->format;
    if (is_es2() || format.sized == GL_BGRA8_EXT) {
        const bool is_half = format.sized == GL_RGBA16F || format.sized == GL_RGB16F ||
                             format.sized == GL_RG16F || format.sized == GL_R16F;
        format.layout = format.sized == GL_SRGB8_ALPHA8 ? GL_SRGB_ALPHA
                        : format.sized == GL_SRGB8      ? GL_SRGB
                                                        : format.layout;
        format.type = is_half ? GL_HALF_FLOAT_OES : format.type;
        format.sized = format.layout;
    }
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, (GLint)format.sized, desc->width, desc->height, 0, format.layout,
                 format.type, NULL);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    return texture;
}

static GLuint attach_renderbuffer(const board_desc *desc, int samples)
{
    GLuint buffer;
    glGenRenderbuffers(1, &buffer);
    glBindRenderbuffer(GL_RENDERBUFFER, buffer);
    if (samples > 0)
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, desc->format->sized, desc->width,
                                         desc->height);
    else
        glRenderbufferStorage(GL_RENDERBUFFER, desc->format->sized, desc->width, desc->height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, buffer);
    return buffer;
}

static GLuint bind_new_framebuffer(void)
{
    GLuint name;
    glGenFramebuffers(1, &name);
    glBindFramebuffer(GL_FRAMEBUFFER, name);
    return name;
}

bool board_open(board *out, board_desc desc)
{
    desc.format = desc.format ? desc.format : board_formats;
    desc.width = desc.width ? desc.width : 64;
    desc.height = desc.height ? desc.height : 64;
    desc.is_renderbuffer |= desc.samples > 0;
    *out = (board){desc};
    if (desc.samples > 0 && is_es2())
        return false;
    if (desc.samples > 0) {
        out->resolved = bind_new_framebuffer();
        out->resolved_storage = attach_renderbuffer(&desc, 0);
    }
    out->framebuffer = bind_new_framebuffer();
    out->storage =
        desc.is_renderbuffer ? attach_renderbuffer(&desc, desc.samples) : attach_texture(&desc);
    glViewport(0, 0, desc.width, desc.height);
    GLint samples = 0;
    const bool is_complete = glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
    if (is_complete) {
        glGetIntegerv(GL_SAMPLES, &samples);
        board_pixel(out, 0, 0);
    }
    if (glGetError() == GL_NO_ERROR && is_complete && (samples > 1) == (desc.samples > 1))
        return true;
    board_close(out);
    /* GL keeps one flag for each kind of error. */
    for (int kind = 0; kind < 8; kind++)
        glGetError();
    return false;
}

void board_close(const board *target)
{
    glDeleteFramebuffers(2, (GLuint[]){target->framebuffer, target->resolved});
    glDeleteRenderbuffers(1, &target->resolved_storage);
    (target->desc.is_renderbuffer ? glDeleteRenderbuffers : glDeleteTextures)(1, &target->storage);
}

static float decoded(GLenum type, const void *values, size_t index)
{
    switch (type) {
    case GL_FLOAT:
        return ((const float *)values)[index];
    case GL_BYTE:
        return (float)((const int8_t *)values)[index] / 127;
    case GL_SHORT:
        return (float)((const int16_t *)values)[index] / 32767;
    case GL_UNSIGNED_SHORT:
        return (float)((const uint16_t *)values)[index] / 65535;
    default:
        return (float)((const uint8_t *)values)[index] / 255;
    }
}

static void read_area(const board *target, slb_rect area, slb_color *out)
{
    const GLenum stored = target->desc.format->type;
    const bool is_read_as_it_is = stored == GL_FLOAT || stored == GL_BYTE || stored == GL_SHORT ||
                                  stored == GL_UNSIGNED_SHORT;
    const GLenum type = is_read_as_it_is ? stored : GL_UNSIGNED_BYTE;
    const size_t count = (size_t)area.width * (size_t)area.height;
    void *values = allocate(count * sizeof *out);
    if (target->resolved) {
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, target->resolved);
        glBlitFramebuffer(0, 0, target->desc.width, target->desc.height, 0, 0, target->desc.width,
                          target->desc.height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        glBindFramebuffer(GL_FRAMEBUFFER, target->resolved);
    }
    glReadPixels(area.x, area.y, area.width, area.height, GL_RGBA, type, values);
    if (target->resolved)
        glBindFramebuffer(GL_FRAMEBUFFER, target->framebuffer);
    for (size_t i = 0; i < count; i++)
        out[i] = (slb_color){decoded(type, values, 4 * i), decoded(type, values, 4 * i + 1),
                             decoded(type, values, 4 * i + 2), decoded(type, values, 4 * i + 3)};
    free(values);
}

slb_color *board_read(const board *target)
{
    slb_color *pixels =
        allocate((size_t)target->desc.width * (size_t)target->desc.height * sizeof *pixels);
    read_area(target, (slb_rect){0, 0, target->desc.width, target->desc.height}, pixels);
    return pixels;
}

slb_color board_pixel(const board *target, int x, int y)
{
    slb_color pixel;
    read_area(target, (slb_rect){x, y, 1, 1}, &pixel);
    return pixel;
}

void clear_to(slb_tracker *tracker, slb_color color)
{
    slb_tracker_open_masks(tracker);
    glClearColor(color.r, color.g, color.b, color.a);
    glClear(GL_COLOR_BUFFER_BIT);
}

float distance(slb_color a, slb_color b, unsigned channels)
{
    const float differences[] = {a.r - b.r, a.g - b.g, a.b - b.b, a.a - b.a};
    float worst = 0;
    for (unsigned i = 0; i < channels; i++)
        worst = isnan(differences[i]) ? INFINITY : fmaxf(worst, fabsf(differences[i]));
    return worst * 255;
}

GLuint link_sources(const slb_sources *sources)
{
    diagnostic error;
    const GLuint program = program_link_stages(sources->vertex, sources->fragment, &error);
    ck_assert_msg(program, "%s\n%.2500s", error.message, sources->fragment);
    return program;
}

GLuint link_wrapped(slb_tracker *tracker, const slb_sources *sources, const slb_state *states,
                    size_t count)
{
    slb_error error;
    slb_sources *wrapped = slb_wrap_program(tracker, sources, states, count, &error);
    ck_assert_msg(wrapped, "%s", error.message);
    const GLuint program = link_sources(wrapped);
    free(wrapped);
    return program;
}

GLuint flat_program(slb_tracker *tracker, const slb_state *states, size_t count)
{
    const unsigned version = program_newest_glsl();
    const bool is_modern = version >= 130;
    const char *suffix = is_modern && !epoxy_is_desktop_gl() ? " es" : "";
    char *vertex = format_text(
        "#version %u%s\n%s vec2 corner;\nvoid main() { gl_Position = vec4(corner, 0.0, 1.0); }",
        version, suffix, is_modern ? "in" : "attribute");
    char *fragment = format_text(
        "#version %u%s\n#ifdef GL_ES\nprecision highp float;\n#endif\n%s\n"
        "uniform vec4 color; uniform float ripple;\n"
        "void main() {\n"
        "    vec3 place = floor(gl_FragCoord.xyx) * vec3(0.37, 0.23, 0.11) + floor(gl_FragCoord.y) "
        "* 0.07;\n"
        "    result = color + ripple * vec4(fract(place), 0.0);\n"
        "}",
        version, suffix, is_modern ? "out vec4 result;" : "#define result gl_FragColor");
    const GLuint program = link_wrapped(tracker, &(slb_sources){vertex, fragment}, states, count);
    free(vertex);
    free(fragment);
    return program;
}

slb_result draw_flat(slb_tracker *tracker, const slb_state *state, GLuint program, slb_color color,
                     const slb_rect *bounds)
{
    slb_apply(tracker, state);
    glUseProgram(program);
    glUniform4f(glGetUniformLocation(program, "color"), color.r, color.g, color.b, color.a);
    const slb_result result = slb_prepare_draw(tracker, program, bounds);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    return result;
}

void draw_ripples(slb_tracker *tracker, GLuint plain_program)
{
    glUseProgram(plain_program);
    glUniform1f(glGetUniformLocation(plain_program, "ripple"), 0.7F);
    draw_flat(tracker, &(slb_state){0}, plain_program, (slb_color){0.2F, 0.2F, 0.2F, 1}, NULL);
    glUniform1f(glGetUniformLocation(plain_program, "ripple"), 0);
}
