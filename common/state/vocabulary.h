/* Every factor and operation, one row each: its enum, its ShaderLab name and its GL token. */
#ifndef SLBI_VOCABULARY_H
#define SLBI_VOCABULARY_H

#include "common/base/base.h"

// clang-format off
#define SLBI_FACTORS(ROW)                                                                          \
    ROW(ZERO,                     "Zero",                  0x0000)                                 \
    ROW(ONE,                      "One",                   0x0001)                                 \
    ROW(DST_COLOR,                "DstColor",              0x0306)                                 \
    ROW(SRC_COLOR,                "SrcColor",              0x0300)                                 \
    ROW(ONE_MINUS_DST_COLOR,      "OneMinusDstColor",      0x0307)                                 \
    ROW(SRC_ALPHA,                "SrcAlpha",              0x0302)                                 \
    ROW(ONE_MINUS_SRC_COLOR,      "OneMinusSrcColor",      0x0301)                                 \
    ROW(DST_ALPHA,                "DstAlpha",              0x0304)                                 \
    ROW(ONE_MINUS_DST_ALPHA,      "OneMinusDstAlpha",      0x0305)                                 \
    ROW(SRC_ALPHA_SATURATE,       "SrcAlphaSaturate",      0x0308)                                 \
    ROW(ONE_MINUS_SRC_ALPHA,      "OneMinusSrcAlpha",      0x0303)                                 \
    ROW(CONSTANT_COLOR,           "ConstantColor",         0x8001)                                 \
    ROW(ONE_MINUS_CONSTANT_COLOR, "OneMinusConstantColor", 0x8002)                                 \
    ROW(CONSTANT_ALPHA,           "ConstantAlpha",         0x8003)                                 \
    ROW(ONE_MINUS_CONSTANT_ALPHA, "OneMinusConstantAlpha", 0x8004)                                 \
    ROW(SRC1_COLOR,               "Src1Color",             0x88F9)                                 \
    ROW(ONE_MINUS_SRC1_COLOR,     "OneMinusSrc1Color",     0x88FA)                                 \
    ROW(SRC1_ALPHA,               "Src1Alpha",             0x8589)                                 \
    ROW(ONE_MINUS_SRC1_ALPHA,     "OneMinusSrc1Alpha",     0x88FB)

/* The low four bits of a logical token are its truth table: see slbi_logic_truth. */
#define SLBI_OPS(ROW)                                                                              \
    ROW(ADD,                   "Add",                 GL_FUNC_ADD,              0x8006)            \
    ROW(SUB,                   "Sub",                 GL_FUNC_SUBTRACT,         0x800A)            \
    ROW(REV_SUB,               "RevSub",              GL_FUNC_REVERSE_SUBTRACT, 0x800B)            \
    ROW(MIN,                   "Min",                 GL_MIN,                   0x8007)            \
    ROW(MAX,                   "Max",                 GL_MAX,                   0x8008)            \
    ROW(LOGICAL_CLEAR,         "LogicalClear",        GL_CLEAR,                 0x1500)            \
    ROW(LOGICAL_SET,           "LogicalSet",          GL_SET,                   0x150F)            \
    ROW(LOGICAL_COPY,          "LogicalCopy",         GL_COPY,                  0x1503)            \
    ROW(LOGICAL_COPY_INVERTED, "LogicalCopyInverted", GL_COPY_INVERTED,         0x150C)            \
    ROW(LOGICAL_NOOP,          "LogicalNoop",         GL_NOOP,                  0x1505)            \
    ROW(LOGICAL_INVERT,        "LogicalInvert",       GL_INVERT,                0x150A)            \
    ROW(LOGICAL_AND,           "LogicalAnd",          GL_AND,                   0x1501)            \
    ROW(LOGICAL_NAND,          "LogicalNand",         GL_NAND,                  0x150E)            \
    ROW(LOGICAL_OR,            "LogicalOr",           GL_OR,                    0x1507)            \
    ROW(LOGICAL_NOR,           "LogicalNor",          GL_NOR,                   0x1508)            \
    ROW(LOGICAL_XOR,           "LogicalXor",          GL_XOR,                   0x1506)            \
    ROW(LOGICAL_EQUIV,         "LogicalEquiv",        GL_EQUIV,                 0x1509)            \
    ROW(LOGICAL_AND_REVERSE,   "LogicalAndReverse",   GL_AND_REVERSE,           0x1502)            \
    ROW(LOGICAL_AND_INVERTED,  "LogicalAndInverted",  GL_AND_INVERTED,          0x1504)            \
    ROW(LOGICAL_OR_REVERSE,    "LogicalOrReverse",    GL_OR_REVERSE,            0x150B)            \
    ROW(LOGICAL_OR_INVERTED,   "LogicalOrInverted",   GL_OR_INVERTED,           0x150D)            \
    ROW(MULTIPLY,              "Multiply",            GL_MULTIPLY_KHR,          0x9294)            \
    ROW(SCREEN,                "Screen",              GL_SCREEN_KHR,            0x9295)            \
    ROW(OVERLAY,               "Overlay",             GL_OVERLAY_KHR,           0x9296)            \
    ROW(DARKEN,                "Darken",              GL_DARKEN_KHR,            0x9297)            \
    ROW(LIGHTEN,               "Lighten",             GL_LIGHTEN_KHR,           0x9298)            \
    ROW(COLOR_DODGE,           "ColorDodge",          GL_COLORDODGE_KHR,        0x9299)            \
    ROW(COLOR_BURN,            "ColorBurn",           GL_COLORBURN_KHR,         0x929A)            \
    ROW(HARD_LIGHT,            "HardLight",           GL_HARDLIGHT_KHR,         0x929B)            \
    ROW(SOFT_LIGHT,            "SoftLight",           GL_SOFTLIGHT_KHR,         0x929C)            \
    ROW(DIFFERENCE,            "Difference",          GL_DIFFERENCE_KHR,        0x929E)            \
    ROW(EXCLUSION,             "Exclusion",           GL_EXCLUSION_KHR,         0x92A0)            \
    ROW(HSL_HUE,               "HSLHue",              GL_HSL_HUE_KHR,           0x92AD)            \
    ROW(HSL_SATURATION,        "HSLSaturation",       GL_HSL_SATURATION_KHR,    0x92AE)            \
    ROW(HSL_COLOR,             "HSLColor",            GL_HSL_COLOR_KHR,         0x92AF)            \
    ROW(HSL_LUMINOSITY,        "HSLLuminosity",       GL_HSL_LUMINOSITY_KHR,    0x92B0)
// clang-format on

enum {
    SLBI_SHADERLAB_FACTOR_COUNT = SLB_FACTOR_ONE_MINUS_SRC_ALPHA + 1,
    SLBI_FACTOR_COUNT = SLB_FACTOR_ONE_MINUS_SRC1_ALPHA + 1,
    SLBI_OP_COUNT = SLB_OP_HSL_LUMINOSITY + 1,
    SLBI_COMMAND_COUNT = SLB_COMMAND_ALPHA_TO_MASK + 1
};

SLBI_EXTERN const uint16_t slbi_factor_tokens[SLBI_FACTOR_COUNT];
SLBI_EXTERN const uint16_t slbi_op_tokens[SLBI_OP_COUNT];

/* NULL past the last. Like those of factors and operations, the names lie end to end. */
const char *slbi_command_name(slb_command command);

static inline bool slbi_op_uses_factors(slb_op op)
{
    return op <= SLB_OP_REV_SUB;
}

static inline bool slbi_op_is_min_max(slb_op op)
{
    return op == SLB_OP_MIN || op == SLB_OP_MAX;
}

static inline bool slbi_op_is_logical(slb_op op)
{
    return op >= SLB_OP_LOGICAL_CLEAR && op <= SLB_OP_LOGICAL_OR_INVERTED;
}

static inline bool slbi_op_is_advanced(slb_op op)
{
    return op >= SLB_OP_MULTIPLY;
}

/* What a logical operation makes of one source bit and one destination bit. */
static inline int slbi_logic_truth(slb_op op, bool source, bool destination)
{
    return slbi_op_tokens[op] >> (2 * !source + !destination) & 1;
}

#endif
