#include "tools/verify/canvas.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "tools/io/memory.h"
#include "tools/verify/swatches.h"

// clang-format off
static const struct storage {
    GLenum sized, layout, type;
    unsigned steps[4];
} storages[] = {
    [SLB_FORMAT_RGBA8]          = {GL_RGBA8,          GL_RGBA, GL_UNSIGNED_BYTE,               {255, 255, 255, 255}},
    [SLB_FORMAT_RGB8]           = {GL_RGB8,           GL_RGB,  GL_UNSIGNED_BYTE,               {255, 255, 255, 0}},
    [SLB_FORMAT_RGB565]         = {GL_RGB565,         GL_RGB,  GL_UNSIGNED_SHORT_5_6_5,        {31, 63, 31, 0}},
    [SLB_FORMAT_RGBA4]          = {GL_RGBA4,          GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4,      {15, 15, 15, 15}},
    [SLB_FORMAT_RGB5_A1]        = {GL_RGB5_A1,        GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1,      {31, 31, 31, 1}},
    [SLB_FORMAT_RGB10_A2]       = {GL_RGB10_A2,       GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, {1023, 1023, 1023, 3}},
    [SLB_FORMAT_SRGB8_ALPHA8]   = {GL_SRGB8_ALPHA8,   GL_RGBA, GL_UNSIGNED_BYTE,               {255, 255, 255, 255}},
    [SLB_FORMAT_R11F_G11F_B10F] = {GL_R11F_G11F_B10F, GL_RGB,  GL_FLOAT,                       {0}},
    [SLB_FORMAT_RGBA16F]        = {GL_RGBA16F,        GL_RGBA, GL_FLOAT,                       {0}},
    [SLB_FORMAT_RGBA32F]        = {GL_RGBA32F,        GL_RGBA, GL_FLOAT,                       {0}},
};
// clang-format on

static bool is_es2(void)
{
    return !epoxy_is_desktop_gl() && epoxy_gl_version() < 30;
}

static GLuint make_texture(const canvas *paper, slb_format format, const void *pixels)
{
    struct storage storage = storages[format];
    if (is_es2()) {
        storage.layout = format == SLB_FORMAT_SRGB8_ALPHA8 ? GL_SRGB_ALPHA : storage.layout;
        storage.type = format == SLB_FORMAT_RGBA16F ? GL_HALF_FLOAT_OES : storage.type;
        storage.sized = storage.layout;
    }
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    /* OpenGL ES 2.0 repeats only textures whose sides are powers of two. */
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glTexImage2D(GL_TEXTURE_2D, 0, (GLint)storage.sized, paper->desc.width, paper->desc.height, 0,
                 storage.layout, storage.type, pixels);
    return texture;
}

static unsigned swatch_index(const canvas *paper, size_t pixel, bool of_source)
{
    const size_t width = (size_t)paper->desc.width;
    const bool is_wide = paper->desc.width > paper->desc.height;
    return (unsigned)(of_source != is_wide ? pixel % width : pixel / width);
}

static swatch source_swatch(const canvas *paper, size_t pixel)
{
    const unsigned index = swatch_index(paper, pixel, true);
    return paper->paint.is_straight ? swatch_straight_at(index) : swatch_at(index);
}

void canvas_set_source(canvas *paper, canvas_source paint)
{
    paper->paint = paint;
    swatch *pixels = allocate(paper->pixel_count * sizeof *pixels);
    for (size_t i = 0; i < paper->pixel_count; i++)
        pixels[i] = source_swatch(paper, i);
    glDeleteTextures(1, &paper->source);
    paper->source = make_texture(paper, SLB_FORMAT_RGBA8, pixels);
    free(pixels);
}

static void make_inputs(canvas *paper)
{
    static const GLfloat triangle[] = {-1, -1, 3, -1, -1, 3};
    canvas_set_source(paper, (canvas_source){.fade = 1});
    uint8_t *bytes = allocate(paper->pixel_count * 4);
    for (size_t i = 0; i < paper->pixel_count; i++)
        memcpy(bytes + 4 * i, swatch_at(swatch_index(paper, i, false)).rgba, 4);
    paper->destination = make_texture(paper, SLB_FORMAT_RGBA8, bytes);
    paper->destination_bytes = bytes;

    if (epoxy_gl_version() >= 30) {
        glGenVertexArrays(1, &paper->vertex_array);
        glBindVertexArray(paper->vertex_array);
    }
    glGenBuffers(1, &paper->vertices);
    glBindBuffer(GL_ARRAY_BUFFER, paper->vertices);
    glBufferData(GL_ARRAY_BUFFER, sizeof triangle, triangle, GL_STATIC_DRAW);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, NULL);
    glEnableVertexAttribArray(0);
}

static void make_framebuffers(canvas *paper)
{
    const slb_framebuffer *wanted = &paper->desc.framebuffer;
    GLenum buffers[SLB_MAX_TARGETS];
    glGenFramebuffers(1, &paper->resolved);
    glBindFramebuffer(GL_FRAMEBUFFER, paper->resolved);
    for (unsigned i = 0; i < paper->target_count; i++) {
        buffers[i] = GL_COLOR_ATTACHMENT0 + i;
        paper->targets[i] = make_texture(paper, wanted->format, NULL);
        glFramebufferTexture2D(GL_FRAMEBUFFER, buffers[i], GL_TEXTURE_2D, paper->targets[i], 0);
    }
    if (paper->target_count > 1)
        glDrawBuffers((GLsizei)paper->target_count, buffers);
    paper->framebuffer = paper->resolved;
    if (wanted->samples > 1) {
        glGenRenderbuffers(1, &paper->samples);
        glBindRenderbuffer(GL_RENDERBUFFER, paper->samples);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, (GLsizei)wanted->samples,
                                         storages[wanted->format].sized, paper->desc.width,
                                         paper->desc.height);
        glGenFramebuffers(1, &paper->framebuffer);
        glBindFramebuffer(GL_FRAMEBUFFER, paper->framebuffer);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER,
                                  paper->samples);
    }
}

/* libepoxy aborts on a function that the context lacks, so this check must come first. */
static bool has_functions_for(const slb_framebuffer *wanted)
{
    if (is_es2())
        return wanted->samples <= 1 &&
               (wanted->draw_buffers <= 1 || epoxy_has_gl_extension("GL_EXT_draw_buffers"));
    return epoxy_gl_version() >= 30 || epoxy_has_gl_extension("GL_ARB_framebuffer_object") ||
           (wanted->samples <= 1 && epoxy_has_gl_extension("GL_EXT_framebuffer_object"));
}

bool canvas_open(canvas *out, const canvas_desc *desc)
{
    *out = (canvas){.desc = *desc,
                    .target_count =
                        desc->framebuffer.draw_buffers ? desc->framebuffer.draw_buffers : 1};
    out->desc.side = desc->side ? desc->side : 32;
    out->desc.width = desc->width ? desc->width : out->desc.side;
    out->desc.height = desc->height ? desc->height : out->desc.side;
    out->desc.glsl_version = desc->glsl_version ? desc->glsl_version : program_newest_glsl();
    out->pixel_count = (size_t)out->desc.width * (size_t)out->desc.height;
    if (!desc->is_window && !has_functions_for(&desc->framebuffer))
        return false;
    make_inputs(out);
    if (!desc->is_window)
        make_framebuffers(out);
    glViewport(0, 0, out->desc.width, out->desc.height);
    glDisable(GL_DITHER);
    if (epoxy_is_desktop_gl() && desc->framebuffer.format == SLB_FORMAT_SRGB8_ALPHA8)
        glEnable(GL_FRAMEBUFFER_SRGB);
    /* A driver may make a multisampled renderbuffer and give it one sample. */
    GLint samples = 0;
    const bool complete = glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
    if (complete) {
        glGetIntegerv(GL_SAMPLES, &samples);
        /* Mesa's ES 2.0 draws into half floats, but cannot read them back. */
        slb_color *pixels = allocate(out->pixel_count * sizeof *pixels);
        canvas_read(out, 0, pixels);
        free(pixels);
    }
    if (glGetError() == GL_NO_ERROR && complete && (samples > 1) == (desc->framebuffer.samples > 1))
        return true;
    canvas_close(out);
    /* GL keeps one flag for each kind of error. */
    for (int kind = 0; kind < 8; kind++)
        glGetError();
    return false;
}

void canvas_close(canvas *paper)
{
    glUseProgram(0);
    for (size_t i = 0; i < paper->program_count; i++)
        glDeleteProgram(paper->programs[i].program);
    glDeleteFramebuffers(2, (GLuint[]){paper->framebuffer, paper->resolved});
    glDeleteRenderbuffers(1, &paper->samples);
    glDeleteTextures(SLB_MAX_TARGETS, paper->targets);
    glDeleteTextures(2, (GLuint[]){paper->source, paper->destination});
    glDeleteBuffers(1, &paper->vertices);
    if (paper->vertex_array)
        glDeleteVertexArrays(1, &paper->vertex_array);
    if (epoxy_is_desktop_gl() && paper->desc.framebuffer.format == SLB_FORMAT_SRGB8_ALPHA8)
        glDisable(GL_FRAMEBUFFER_SRGB);
    free(paper->programs);
    free(paper->destination_bytes);
}

GLuint canvas_program(canvas *paper, slb_tracker *tracker, const slb_state *state,
                      diagnostic *error)
{
    const uint64_t key = slb_tracker_plan(tracker, state).program_key;
    for (size_t i = 0; i < paper->program_count; i++)
        if (paper->programs[i].key == key)
            return paper->programs[i].program;
    const program_desc desc = {paper->desc.glsl_version, paper->target_count, paper->desc.style};
    const GLuint program = program_build(&desc, tracker, state, 1, error);
    if (program) {
        paper->programs = grow(paper->programs, paper->program_count, sizeof(cached_program));
        paper->programs[paper->program_count++] = (cached_program){key, program};
    }
    return program;
}

static slb_result draw_texture(const canvas *paper, GLuint texture, slb_tracker *tracker,
                               const slb_state *state, GLuint program)
{
    slb_apply(tracker, state);
    glUseProgram(program);
    if (paper->desc.style.fades)
        glUniform1f(glGetUniformLocation(program, "fade"),
                    texture == paper->source ? paper->paint.fade : 1);
    glBindTexture(GL_TEXTURE_2D, texture);
    const slb_result result = slb_prepare_draw(tracker, program, NULL);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    return result;
}

slb_result canvas_draw(const canvas *paper, slb_tracker *tracker, const slb_state *state,
                       GLuint program)
{
    return draw_texture(paper, paper->source, tracker, state, program);
}

void canvas_reset(canvas *paper, slb_tracker *tracker)
{
    const canvas_desc *desc = &paper->desc;
    if (desc->is_window || desc->framebuffer.samples > 1 ||
        desc->framebuffer.format != SLB_FORMAT_RGBA8) {
        const slb_state off = {0};
        diagnostic ignored;
        draw_texture(paper, paper->destination, tracker, &off,
                     canvas_program(paper, tracker, &off, &ignored));
        return;
    }
    for (unsigned i = 0; i < paper->target_count; i++) {
        glBindTexture(GL_TEXTURE_2D, paper->targets[i]);
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, desc->width, desc->height, GL_RGBA,
                        GL_UNSIGNED_BYTE, paper->destination_bytes);
    }
    glBindTexture(GL_TEXTURE_2D, paper->source);
}

slb_color canvas_source_at(const canvas *paper, size_t pixel)
{
    const slb_color color = swatch_to_color(source_swatch(paper, pixel));
    const float fade = paper->paint.fade;
    return (slb_color){color.r * fade, color.g * fade, color.b * fade, color.a * fade};
}

unsigned canvas_channel_steps(const canvas *paper, unsigned channel)
{
    return storages[paper->desc.framebuffer.format].steps[channel];
}

/* Narrow formats are read as bytes, so each value is rounded back to the format's own steps. */
static float decode_channel(const canvas *paper, uint32_t pixel, unsigned channel)
{
    const slb_format format = paper->desc.framebuffer.format;
    const unsigned steps = canvas_channel_steps(paper, channel);
    if (steps == 0)
        return 1;
    if (format == SLB_FORMAT_RGB10_A2)
        return (float)(pixel >> 10 * channel & steps) / (float)steps;
    uint8_t bytes[4];
    memcpy(bytes, &pixel, sizeof bytes);
    const float value = roundf((float)(bytes[channel] * steps) / 255) / (float)steps;
    if (format != SLB_FORMAT_SRGB8_ALPHA8 || channel == 3)
        return value;
    return value <= 0.04045F ? value / 12.92F : powf((value + 0.055F) / 1.055F, 2.4F);
}

static float from_half(uint16_t bits)
{
    const int exponent = bits >> 10 & 31;
    const float size = exponent ? ldexpf((float)(1024 + (bits & 1023)), exponent - 25)
                                : ldexpf((float)(bits & 1023), -24);
    return bits >> 15 ? -size : size;
}

static void read_halves(const canvas *paper, slb_color *out)
{
    uint16_t(*halves)[4] = allocate(paper->pixel_count * sizeof *halves);
    glReadPixels(0, 0, paper->desc.width, paper->desc.height, GL_RGBA, GL_HALF_FLOAT_OES, halves);
    for (size_t i = 0; i < paper->pixel_count; i++)
        out[i] = (slb_color){from_half(halves[i][0]), from_half(halves[i][1]),
                             from_half(halves[i][2]), from_half(halves[i][3])};
    free(halves);
}

static void read_pixels(const canvas *paper, slb_color *out)
{
    const int width = paper->desc.width;
    const int height = paper->desc.height;
    const slb_format format = paper->desc.framebuffer.format;
    if (format == SLB_FORMAT_RGBA16F && is_es2()) {
        read_halves(paper, out);
        return;
    }
    if (storages[format].type == GL_FLOAT) {
        glReadPixels(0, 0, width, height, GL_RGBA, GL_FLOAT, out);
        return;
    }
    uint32_t *pixels = allocate(paper->pixel_count * sizeof *pixels);
    glReadPixels(0, 0, width, height, GL_RGBA,
                 format == SLB_FORMAT_RGB10_A2 ? storages[format].type : GL_UNSIGNED_BYTE, pixels);
    for (size_t i = 0; i < paper->pixel_count; i++)
        out[i] =
            (slb_color){decode_channel(paper, pixels[i], 0), decode_channel(paper, pixels[i], 1),
                        decode_channel(paper, pixels[i], 2), decode_channel(paper, pixels[i], 3)};
    free(pixels);
}

/* OpenGL ES 2.0 reads only a framebuffer's first attachment. */
static void read_texture(const canvas *paper, GLuint texture, slb_color *out)
{
    GLuint framebuffer;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    read_pixels(paper, out);
    glBindFramebuffer(GL_FRAMEBUFFER, paper->framebuffer);
    glDeleteFramebuffers(1, &framebuffer);
}

void canvas_read(const canvas *paper, unsigned target, slb_color *out)
{
    if (paper->target_count > 1 && is_es2()) {
        read_texture(paper, paper->targets[target], out);
        return;
    }
    const int width = paper->desc.width;
    const int height = paper->desc.height;
    const bool resolves = paper->framebuffer != paper->resolved;
    if (resolves) {
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, paper->resolved);
        glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT,
                          GL_NEAREST);
        glBindFramebuffer(GL_FRAMEBUFFER, paper->resolved);
    }
    if (paper->target_count > 1)
        glReadBuffer(GL_COLOR_ATTACHMENT0 + target);
    read_pixels(paper, out);
    if (resolves)
        glBindFramebuffer(GL_FRAMEBUFFER, paper->framebuffer);
}
