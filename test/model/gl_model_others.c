/* The model's queries, and the shader and texture calls that the probe and a copy make. */
#include <stdio.h>
#include <string.h>

#include "test/model/gl_model.h"

static const char *GetString(unsigned name)
{
    static char version[32];
    /* Core profiles have no list of extensions in one string. */
    model_enter(__func__, name != GL_EXTENSIONS || !model_is_at_least(31, 0), false);
    snprintf(version, sizeof version, "%s%d.%d model", model.device.es ? "OpenGL ES " : "",
             model.device.version / 10, model.device.version % 10);
    if (name == GL_VERSION)
        return model.device.version ? version : NULL;
    return name == GL_EXTENSIONS ? model.device.extensions : "model";
}

/* NULL past the last. */
static const char *extension_at(unsigned index)
{
    static char name[64];
    const char *at = model.device.extensions;
    for (; *at && index > 0; index--) {
        at += strcspn(at, " ");
        at += strspn(at, " ");
    }
    snprintf(name, sizeof name, "%.*s", (int)strcspn(at, " "), at);
    return *at ? name : NULL;
}

static const char *GetStringi(unsigned name, unsigned index)
{
    model_enter(__func__, model_is_at_least(30, 30) && name == GL_EXTENSIONS && extension_at(index),
                false);
    return extension_at(index);
}

static bool get_target_value(unsigned name, unsigned index, int *out)
{
    const model_target *target = &model.state.targets[index];
    const unsigned pairs[][2] = {
        {GL_BLEND, target->enabled},
        {GL_BLEND_SRC_RGB, target->factors[0]},
        {GL_BLEND_DST_RGB, target->factors[1]},
        {GL_BLEND_SRC_ALPHA, target->factors[2]},
        {GL_BLEND_DST_ALPHA, target->factors[3]},
        {GL_BLEND_EQUATION_RGB, target->equations[0]},
        {GL_BLEND_EQUATION_ALPHA, target->equations[1]},
    };
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++) {
        if (pairs[i][0] == name) {
            *out = (int)pairs[i][1];
            return true;
        }
    }
    if (name == GL_COLOR_WRITEMASK)
        memcpy(out, target->mask, sizeof target->mask);
    return name == GL_COLOR_WRITEMASK;
}

static void GetIntegerv(unsigned name, int *out)
{
    const model_state *state = &model.state;
    const bool nv = model_lists("GL_NV_blend_equation_advanced");
    unsigned extension_count = 0;
    while (name == GL_NUM_EXTENSIONS && extension_at(extension_count))
        extension_count++;
    const struct {
        unsigned name;
        bool exists;
        unsigned value;
    } values[] = {
        {GL_NUM_EXTENSIONS, model_is_at_least(30, 30), extension_count},
        {GL_MAX_DRAW_BUFFERS, model_is_at_least(20, 30) || model_lists("GL_EXT_draw_buffers"),
         model.device.draw_buffers},
        {GL_MAX_DUAL_SOURCE_DRAW_BUFFERS, model_takes_factor(GL_SRC1_COLOR, false), 1},
        {GL_MAX_SAMPLES, model_is_at_least(30, 30), 4},
        {GL_MAX_TEXTURE_IMAGE_UNITS, true, 8},
        {GL_MAX_TEXTURE_SIZE, true, 2048},
        {GL_COLOR_LOGIC_OP, model_has_logic_op(), state->logic_enabled},
        {GL_LOGIC_OP_MODE, model_has_logic_op(), state->logic_op},
        {GL_SAMPLE_ALPHA_TO_COVERAGE, true, state->alpha_to_coverage},
        {GL_BLEND_ADVANCED_COHERENT_KHR,
         strstr(model.device.extensions, "advanced_coherent") != NULL, state->coherent},
        {GL_BLEND_PREMULTIPLIED_SRC_NV, nv, state->premultiplied},
        {GL_BLEND_OVERLAP_NV, nv, state->overlap},
        {GL_CURRENT_PROGRAM, true, (unsigned)model.program},
        {GL_ACTIVE_TEXTURE, true, GL_TEXTURE0 + (unsigned)model.active_unit},
        {GL_SCISSOR_TEST, true, 0},
        {GL_RED_BITS, model.device.es, 8},
        {GL_GREEN_BITS, model.device.es, 8},
        {GL_BLUE_BITS, model.device.es, 8},
        {GL_ALPHA_BITS, model.device.es, 8},
        {GL_FRAMEBUFFER_BINDING, model_is_at_least(30, 20), 0},
    };
    bool known = get_target_value(name, 0, out);
    for (size_t i = 0; i < sizeof values / sizeof *values; i++) {
        if (values[i].name == name && values[i].exists) {
            *out = (int)values[i].value;
            known = true;
        }
    }
    if (name == GL_VIEWPORT)
        memcpy(out, (int[]){0, 0, 640, 480}, 4 * sizeof *out);
    model_enter(__func__, known || name == GL_VIEWPORT, false);
}

static void get_indexed(const char *function, bool granted, unsigned name, unsigned index, int *out)
{
    const bool is_indexed =
        name == GL_COLOR_WRITEMASK ? model_has_target_masks() : model_has_target_blend();
    model_enter(function,
                granted && is_indexed && index < model.device.draw_buffers &&
                    get_target_value(name, index, out),
                false);
}

static void GetIntegeri_v(unsigned name, unsigned index, int *out)
{
    get_indexed(__func__, model_is_at_least(30, 30), name, index, out);
}

static void GetIntegerIndexedvEXT(unsigned name, unsigned index, int *out)
{
    get_indexed(__func__, model_lists("GL_EXT_draw_buffers2"), name, index, out);
}

static void GetFloatv(unsigned name, float *out)
{
    if (model_enter(__func__, name == GL_BLEND_COLOR, false))
        memcpy(out, model.state.color, sizeof model.state.color);
}

static void GetShaderPrecisionFormat(unsigned shader, unsigned type, int *range, int *precision)
{
    model_enter(__func__, model_is_at_least(41, 20), false);
    range[0] = range[1] = model.device.lacks_highp ? 0 : 127;
    *precision = model.device.lacks_highp ? 0 : 23;
}

static void CopyTexSubImage2D(unsigned target, int level, int to_x, int to_y, int x, int y,
                              int width, int height)
{
    model_enter(__func__, model.allocations > 0 && width > 0 && height > 0, true);
    memcpy(model.copied, (int[]){x, y, width, height}, sizeof model.copied);
}

// clang-format off
static void note(const char *function) { model_enter(function, true, false); }
static unsigned CreateShader(unsigned type) { note(__func__); return 1; }
static void ShaderSource(unsigned shader, int count, const char *const *texts, const int *lengths) { note(__func__); }
static void CompileShader(unsigned shader) { note(__func__); model.compilations++; }
static void GetShaderiv(unsigned shader, unsigned name, int *out) { note(__func__); *out = !model.device.refuses_old_qualifier; }
static void DeleteShader(unsigned shader) { note(__func__); }
static int GetUniformLocation(unsigned program, const char *name) { note(__func__); return 1; }
static void Uniform1i(int location, int value) { note(__func__); model.sampler_unit = value; }
static void Uniform4f(int location, float x, float y, float z, float w) { note(__func__); }
static void GenTextures(int count, unsigned *out) { note(__func__); *out = (unsigned)++model.textures; }
static void DeleteTextures(int count, const unsigned *textures) { note(__func__); model.textures--; }
static void ActiveTexture(unsigned unit) { note(__func__); model.active_unit = (int)unit - GL_TEXTURE0; }
static void BindTexture(unsigned target, unsigned texture) { note(__func__); model.bound_unit = model.active_unit; }
static void TexParameteri(unsigned target, unsigned name, int value) { note(__func__); }
static void TexImage2D(unsigned target, int level, int internal, int width, int height, int border, unsigned layout, unsigned type, const void *pixels)
{ model_enter(__func__, internal == (int)layout, false); model.allocations++; }
// clang-format on

const model_function model_others[] = {
    MODEL_FUNCTION(GetString),
    MODEL_FUNCTION(GetStringi),
    MODEL_FUNCTION(GetIntegerv),
    MODEL_FUNCTION(GetIntegeri_v),
    MODEL_FUNCTION(GetIntegerIndexedvEXT),
    MODEL_FUNCTION(GetFloatv),
    MODEL_FUNCTION(GetShaderPrecisionFormat),
    MODEL_FUNCTION(CreateShader),
    MODEL_FUNCTION(ShaderSource),
    MODEL_FUNCTION(CompileShader),
    MODEL_FUNCTION(GetShaderiv),
    MODEL_FUNCTION(DeleteShader),
    MODEL_FUNCTION(GetUniformLocation),
    MODEL_FUNCTION(Uniform1i),
    MODEL_FUNCTION(Uniform4f),
    MODEL_FUNCTION(GenTextures),
    MODEL_FUNCTION(DeleteTextures),
    MODEL_FUNCTION(ActiveTexture),
    MODEL_FUNCTION(BindTexture),
    MODEL_FUNCTION(TexParameteri),
    MODEL_FUNCTION(TexImage2D),
    MODEL_FUNCTION(CopyTexSubImage2D),
    {NULL, NULL},
};
