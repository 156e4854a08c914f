/* The calls that set blend state, under each of their names. */
#include <string.h>

#include "test/model/gl_model.h"

#define ALL (~0U)

static bool check(bool condition, const char *error, const char *function)
{
    if (!condition)
        model_fault(error, function);
    return condition;
}

static void store(const char *function, unsigned index, size_t offset, const unsigned *values,
                  size_t count)
{
    check(index == ALL || index < model.device.draw_buffers, "GL_INVALID_VALUE", function);
    for (unsigned i = 0; i < 8; i++)
        if (index == ALL || index == i)
            memcpy((char *)&model.state.targets[i] + offset, values, count * sizeof *values);
}

static void set_switch(const char *function, bool granted, unsigned index, unsigned name,
                       unsigned on)
{
    const bool has_coherent = model_lists("GL_KHR_blend_equation_advanced_coherent") ||
                              model_lists("GL_NV_blend_equation_advanced_coherent");
    model_enter(function, granted, true);
    if (name == GL_BLEND)
        store(function, index, offsetof(model_target, enabled), &on, 1);
    else if (name == GL_SAMPLE_ALPHA_TO_COVERAGE && index == ALL)
        model.state.alpha_to_coverage = on;
    else if (name == GL_COLOR_LOGIC_OP && index == ALL && model_has_logic_op())
        model.state.logic_enabled = on;
    else if (check(name == GL_BLEND_ADVANCED_COHERENT_KHR && index == ALL && has_coherent,
                   "GL_INVALID_ENUM", function))
        model.state.coherent = on;
}

static void set_mask(const char *function, bool granted, unsigned index, const unsigned mask[4])
{
    model_enter(function, granted, true);
    store(function, index, offsetof(model_target, mask), mask, 4);
}

static void set_factors(const char *function, bool granted, unsigned index,
                        const unsigned factors[4])
{
    model_enter(function, granted, true);
    for (int i = 0; i < 4; i++)
        if (!check(model_takes_factor(factors[i], i % 2), "GL_INVALID_ENUM", function))
            return;
    store(function, index, offsetof(model_target, factors), factors, 4);
}

static void set_equations(const char *function, bool granted, unsigned index, unsigned rgb,
                          unsigned alpha)
{
    const bool separate = strstr(function, "Separate") != NULL;
    model_enter(function, granted, true);
    if (!check(model_takes_equation(rgb) && model_takes_equation(alpha) &&
                   !(separate && (model_is_advanced(rgb) || model_is_advanced(alpha))),
               "GL_INVALID_ENUM", function))
        return;
    /* Two rules of slblend's own, rather than of GL. */
    check(!separate || rgb != alpha, "the Separate form for equal equations", function);
    check(!model_is_advanced(model.state.targets[0].equations[0]) || model_is_advanced(rgb) ||
              (index == ALL && !separate && rgb == GL_FUNC_ADD),
          "an advanced equation left unsafely", function);
    store(function, index, offsetof(model_target, equations), (unsigned[]){rgb, alpha}, 2);
}

/* A route is its suffix, and what grants it. */
// clang-format off
#define MASK_ROUTE(suffix, granted)                                                                \
    static void Enable##suffix(unsigned name, unsigned i) { set_switch(__func__, granted, i, name, 1); }  \
    static void Disable##suffix(unsigned name, unsigned i) { set_switch(__func__, granted, i, name, 0); } \
    static unsigned char IsEnabled##suffix(unsigned name, unsigned i)                              \
    { return model_enter(__func__, (granted) && name == GL_BLEND && i < model.device.draw_buffers, false) && model.state.targets[i].enabled; } \
    static void ColorMask##suffix(unsigned i, unsigned char r, unsigned char g, unsigned char b, unsigned char a) \
    { set_mask(__func__, granted, i, (unsigned[]){r, g, b, a}); }
#define BLEND_ROUTE(suffix, granted)                                                               \
    static void BlendFuncSeparate##suffix(unsigned i, unsigned a, unsigned b, unsigned c, unsigned d) \
    { set_factors(__func__, granted, i, (unsigned[]){a, b, c, d}); }                               \
    static void BlendEquation##suffix(unsigned i, unsigned mode) { set_equations(__func__, granted, i, mode, mode); } \
    static void BlendEquationSeparate##suffix(unsigned i, unsigned rgb, unsigned alpha)            \
    { set_equations(__func__, granted, i, rgb, alpha); }
#define MASK_NAMES(suffix) MODEL_FUNCTION(Enable##suffix), MODEL_FUNCTION(Disable##suffix), MODEL_FUNCTION(IsEnabled##suffix), MODEL_FUNCTION(ColorMask##suffix)
#define BLEND_NAMES(suffix) MODEL_FUNCTION(BlendFuncSeparate##suffix), MODEL_FUNCTION(BlendEquation##suffix), MODEL_FUNCTION(BlendEquationSeparate##suffix)
#define EXT_INDEXED (model_lists("GL_EXT_draw_buffers_indexed") || model_lists("GL_ANDROID_extension_pack_es31a"))

MASK_ROUTE(i, model_is_at_least(30, 32))
MASK_ROUTE(IndexedEXT, model_lists("GL_EXT_draw_buffers2"))
MASK_ROUTE(iOES, model_lists("GL_OES_draw_buffers_indexed"))
MASK_ROUTE(iEXT, EXT_INDEXED)
BLEND_ROUTE(i, model_is_at_least(40, 32))
BLEND_ROUTE(iARB, model_lists("GL_ARB_draw_buffers_blend"))
BLEND_ROUTE(IndexedAMD, model_lists("GL_AMD_draw_buffers_blend"))
BLEND_ROUTE(iOES, model_lists("GL_OES_draw_buffers_indexed"))
BLEND_ROUTE(iEXT, EXT_INDEXED)

static void Enable(unsigned name) { set_switch(__func__, true, ALL, name, 1); }
static void Disable(unsigned name) { set_switch(__func__, true, ALL, name, 0); }
static void ColorMask(unsigned char r, unsigned char g, unsigned char b, unsigned char a) { set_mask(__func__, true, ALL, (unsigned[]){r, g, b, a}); }
static void BlendFuncSeparate(unsigned a, unsigned b, unsigned c, unsigned d) { set_factors(__func__, true, ALL, (unsigned[]){a, b, c, d}); }
static void BlendEquation(unsigned mode) { set_equations(__func__, true, ALL, mode, mode); }
static void BlendEquationSeparate(unsigned rgb, unsigned alpha) { set_equations(__func__, true, ALL, rgb, alpha); }

static void BlendBarrier(void) { model_enter(__func__, model_is_at_least(0, 32), true); }
static void BlendBarrierKHR(void) { model_enter(__func__, model_lists("GL_KHR_blend_equation_advanced") || model_lists("GL_ANDROID_extension_pack_es31a"), true); }
static void BlendBarrierNV(void) { model_enter(__func__, model_lists("GL_NV_blend_equation_advanced"), true); }
static void FramebufferFetchBarrierEXT(void) { model_enter(__func__, model_lists("GL_EXT_shader_framebuffer_fetch_non_coherent"), true); }
// clang-format on

static void set_logic_op(const char *function, bool granted, unsigned op)
{
    if (model_enter(function, granted, true) &&
        check(op >= GL_CLEAR && op <= GL_SET, "GL_INVALID_ENUM", function))
        model.state.logic_op = op;
}

static void LogicOp(unsigned op)
{
    set_logic_op(__func__, !model.device.es, op);
}

static void LogicOpANGLE(unsigned op)
{
    set_logic_op(__func__, model_lists("GL_ANGLE_logic_op"), op);
}

static void BlendColor(float r, float g, float b, float a)
{
    model_enter(__func__, true, true);
    memcpy(model.state.color, (float[]){r, g, b, a}, sizeof model.state.color);
}

static void BlendParameteriNV(unsigned name, int value)
{
    model_enter(__func__, model_lists("GL_NV_blend_equation_advanced"), true);
    if (name == GL_BLEND_OVERLAP_NV && value >= GL_UNCORRELATED_NV && value <= GL_CONJOINT_NV)
        model.state.overlap = (unsigned)value;
    else if (check(name == GL_BLEND_PREMULTIPLIED_SRC_NV && (unsigned)value <= 1, "GL_INVALID_ENUM",
                   __func__))
        model.state.premultiplied = (unsigned)value;
}

const model_function model_setters[] = {
    MASK_NAMES(i),
    MASK_NAMES(IndexedEXT),
    MASK_NAMES(iOES),
    MASK_NAMES(iEXT),
    BLEND_NAMES(i),
    BLEND_NAMES(iARB),
    BLEND_NAMES(IndexedAMD),
    BLEND_NAMES(iOES),
    BLEND_NAMES(iEXT),
    BLEND_NAMES(),
    MODEL_FUNCTION(Enable),
    MODEL_FUNCTION(Disable),
    MODEL_FUNCTION(ColorMask),
    MODEL_FUNCTION(BlendBarrier),
    MODEL_FUNCTION(BlendBarrierKHR),
    MODEL_FUNCTION(BlendBarrierNV),
    MODEL_FUNCTION(FramebufferFetchBarrierEXT),
    MODEL_FUNCTION(LogicOp),
    MODEL_FUNCTION(LogicOpANGLE),
    MODEL_FUNCTION(BlendColor),
    MODEL_FUNCTION(BlendParameteriNV),
    {NULL, NULL},
};
