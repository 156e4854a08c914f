/* The shader, program, texture and framebuffer calls that the probe and a draw make. */
#include <stdio.h>
#include <string.h>

#include "test/model/gl_model.h"

enum {
    SOME_LOCATION = 1,
    DRAW_LOCATION
};

void model_use_shader(int program, const char *glsl)
{
    const char *name = strstr(glsl, "slb_for_");
    model.program = program;
    snprintf(model.signature, sizeof model.signature, "%.*s", name ? (int)strcspn(name, "\n") : 0,
             name ? name : "");
}

static void note(const char *function)
{
    model_enter(function, true, false);
}

static int GetUniformLocation(unsigned program, const char *name)
{
    model_enter(__func__, program != 0, false);
    if (!model.signature[0] ||
        (strncmp(name, "slb_for_", 8) == 0 && strcmp(name, model.signature) != 0))
        return -1;
    return strcmp(name, "slb_draw") == 0 ? DRAW_LOCATION : SOME_LOCATION;
}

static void GetActiveUniform(unsigned program, unsigned index, int room, int *length, int *size,
                             unsigned *type, char *name)
{
    model_enter(__func__, index == 0 && model.signature[0], false);
    snprintf(name, (size_t)room, "%s", model.signature);
}

static void Uniform4fv(int location, int count, const float *values)
{
    if (model_enter(__func__, model.program != 0 && count <= 40, false) &&
        location == DRAW_LOCATION && count <= 3)
        memcpy(model.draw_values, values, (size_t)count * 4 * sizeof *values);
}

static void CopyTexSubImage2D(unsigned target, int level, int to_x, int to_y, int x, int y,
                              int width, int height)
{
    model_enter(__func__, model.allocations > 0 && width > 0 && height > 0, true);
    memcpy(model.copied, (int[]){x, y, width, height}, sizeof model.copied);
}

static void GetFramebufferAttachmentParameteriv(unsigned target, unsigned attachment, unsigned name,
                                                int *out)
{
    const bool is_size = name >= GL_ATTACHMENT_RED_SIZE && name < GL_ATTACHMENT_RED_SIZE + 4;
    model_enter(__func__,
                model_is_at_least(30, 30) &&
                    attachment == (model.device.es ? GL_BACK : GL_FRONT_LEFT),
                false);
    *out = is_size ? 8 : name == GL_ATTACHMENT_COMPONENT_TYPE ? GL_UNSIGNED_NORMALIZED : GL_LINEAR;
}

// clang-format off
static void BindFramebuffer(unsigned target, unsigned name) { note(__func__); }
static void GenFramebuffers(int count, unsigned *out) { note(__func__); *out = 1; }
static void DeleteFramebuffers(int count, const unsigned *names) { note(__func__); }
static void FramebufferTexture2D(unsigned target, unsigned attachment, unsigned kind, unsigned texture, int level) { note(__func__); }
static unsigned CheckFramebufferStatus(unsigned target) { note(__func__); return GL_FRAMEBUFFER_COMPLETE; }
static void BindRenderbuffer(unsigned target, unsigned name) { model_enter(__func__, false, false); }
static void GetRenderbufferParameteriv(unsigned target, unsigned name, int *out) { model_enter(__func__, false, false); }
static unsigned CreateShader(unsigned type) { note(__func__); return 1; }
static void ShaderSource(unsigned shader, int count, const char *const *texts, const int *lengths) { note(__func__); }
static void CompileShader(unsigned shader) { note(__func__); model.compilations++; }
static void GetShaderiv(unsigned shader, unsigned name, int *out) { note(__func__); *out = !model.device.refuses_old_qualifier; }
static void DeleteShader(unsigned shader) { note(__func__); }
static void UseProgram(unsigned program) { note(__func__); model.program = (int)program; }
static void GetProgramiv(unsigned program, unsigned name, int *out) { note(__func__); *out = name == GL_LINK_STATUS || (name == GL_ACTIVE_UNIFORMS && model.signature[0]); }
static unsigned char IsProgram(unsigned program) { note(__func__); return program != 0; }
static unsigned char IsTexture(unsigned texture) { model_enter(__func__, false, false); return 0; }
static unsigned char IsRenderbuffer(unsigned name) { model_enter(__func__, false, false); return 0; }
static void FramebufferRenderbuffer(unsigned target, unsigned attachment, unsigned kind, unsigned name) { model_enter(__func__, false, false); }
static void PixelStorei(unsigned name, int value) { note(__func__); }
static void PixelTransferf(unsigned name, float value) { model_enter(__func__, false, false); }
static void Uniform1i(int location, int value) { note(__func__); model.sampler_unit = value; }
static void Finish(void) { note(__func__); }
static unsigned GetError(void) { note(__func__); return 0; }
static void GenTextures(int count, unsigned *out) { note(__func__); *out = (unsigned)++model.textures; }
static void DeleteTextures(int count, const unsigned *textures) { note(__func__); model.textures--; }
static void ActiveTexture(unsigned unit) { note(__func__); model.active_unit = (int)unit - GL_TEXTURE0; }
static void BindTexture(unsigned target, unsigned texture) { note(__func__); model.bound_unit = model.active_unit; }
static void TexParameteri(unsigned target, unsigned name, int value) { note(__func__); }
static void TexImage2D(unsigned target, int level, int internal, int width, int height, int border, unsigned layout, unsigned type, const void *pixels)
{ model_enter(__func__, internal == (int)layout || model_is_at_least(11, 30), false); model.allocations++; }
// clang-format on

const model_function model_objects[] = {
    MODEL_FUNCTION(CreateShader),
    MODEL_FUNCTION(ShaderSource),
    MODEL_FUNCTION(CompileShader),
    MODEL_FUNCTION(GetShaderiv),
    MODEL_FUNCTION(DeleteShader),
    MODEL_FUNCTION(UseProgram),
    MODEL_FUNCTION(GetProgramiv),
    MODEL_FUNCTION(GetActiveUniform),
    MODEL_FUNCTION(GetUniformLocation),
    MODEL_FUNCTION(Uniform1i),
    MODEL_FUNCTION(Uniform4fv),
    MODEL_FUNCTION(GetError),
    MODEL_FUNCTION(Finish),
    MODEL_FUNCTION(PixelStorei),
    MODEL_FUNCTION(PixelTransferf),
    MODEL_FUNCTION(IsProgram),
    MODEL_FUNCTION(IsTexture),
    MODEL_FUNCTION(IsRenderbuffer),
    MODEL_FUNCTION(FramebufferRenderbuffer),
    MODEL_FUNCTION(GenTextures),
    MODEL_FUNCTION(DeleteTextures),
    MODEL_FUNCTION(ActiveTexture),
    MODEL_FUNCTION(BindTexture),
    MODEL_FUNCTION(TexParameteri),
    MODEL_FUNCTION(TexImage2D),
    MODEL_FUNCTION(CopyTexSubImage2D),
    MODEL_FUNCTION(BindFramebuffer),
    MODEL_FUNCTION(GenFramebuffers),
    MODEL_FUNCTION(DeleteFramebuffers),
    MODEL_FUNCTION(FramebufferTexture2D),
    MODEL_FUNCTION(CheckFramebufferStatus),
    MODEL_FUNCTION(GetFramebufferAttachmentParameteriv),
    MODEL_FUNCTION(BindRenderbuffer),
    MODEL_FUNCTION(GetRenderbufferParameteriv),
    {NULL, NULL},
};
