/* The model's queries. */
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
    if (name == GL_EXTENSIONS)
        return model.device.extensions;
    const char *given = name == GL_VENDOR ? model.device.vendor : model.device.renderer;
    return given ? given : "model";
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
    const bool has_bits = !model_is_at_least(31, 0);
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
        {GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, true, 16},
        {GL_MAX_TEXTURE_SIZE, true, 2048},
        {GL_FRAGMENT_SHADER_FRAMEBUFFER_FETCH_MRT_ARM,
         model_lists("GL_ARM_shader_framebuffer_fetch"), 0},
        {GL_TRANSFORM_FEEDBACK_ACTIVE, model_is_at_least(40, 30), 0},
        {GL_DOUBLEBUFFER, !model.device.es, 1},
        {GL_STEREO, !model.device.es, 0},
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
        {GL_RED_BITS, has_bits, 8},
        {GL_GREEN_BITS, has_bits, 8},
        {GL_BLUE_BITS, has_bits, 8},
        {GL_ALPHA_BITS, has_bits, 8},
        {GL_SAMPLE_BUFFERS, true, 0},
        {GL_DRAW_BUFFER0, model_is_at_least(20, 30) || model_lists("GL_EXT_draw_buffers"), GL_BACK},
        {GL_DRAW_BUFFER0 + 1, !model.device.es, 0},
        {GL_DRAW_BUFFER0 + 2, !model.device.es, 0},
        {GL_DRAW_BUFFER0 + 3, !model.device.es, 0},
        {GL_READ_BUFFER, model_is_at_least(10, 30), GL_BACK},
        {GL_CONTEXT_FLAGS, model_is_at_least(30, 0), 0},
        {GL_CONTEXT_PROFILE_MASK, model_is_at_least(32, 0), GL_CONTEXT_CORE_PROFILE_BIT},
        {GL_ALPHA_TEST, !model.device.es && !model_is_at_least(31, 0), 0},
        {GL_POINT_SMOOTH, !model.device.es && !model_is_at_least(31, 0), 0},
        {GL_LINE_SMOOTH, !model.device.es, 0},
        {GL_POLYGON_SMOOTH, !model.device.es, 0},
        {GL_FRAMEBUFFER_BINDING, model_is_at_least(30, 20), 0},
        {GL_READ_FRAMEBUFFER_BINDING, model_is_at_least(30, 30), 0},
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
    /* The settings of glPixelTransfer keep their defaults. */
    const bool is_transfer = name >= GL_MAP_COLOR && name <= GL_ALPHA_BIAS;
    if (is_transfer)
        model_enter(__func__, !model.device.es && !model_is_at_least(31, 0), false);
    else if (model_enter(__func__, name == GL_BLEND_COLOR, false))
        memcpy(out, model.state.color, sizeof model.state.color);
}

static void GetShaderPrecisionFormat(unsigned shader, unsigned type, int *range, int *precision)
{
    model_enter(__func__, model_is_at_least(41, 20), false);
    range[0] = range[1] = model.device.lacks_highp ? 0 : 127;
    *precision = model.device.lacks_highp ? 0 : 23;
}

const model_function model_others[] = {
    MODEL_FUNCTION(GetString),
    MODEL_FUNCTION(GetStringi),
    MODEL_FUNCTION(GetIntegerv),
    MODEL_FUNCTION(GetIntegeri_v),
    MODEL_FUNCTION(GetIntegerIndexedvEXT),
    MODEL_FUNCTION(GetFloatv),
    MODEL_FUNCTION(GetShaderPrecisionFormat),
    {NULL, NULL},
};
