#include "common/state/format.h"

#include "common/base/gl_tokens.h"

// clang-format off
const slbi_format_info slbi_formats[SLBI_FORMAT_COUNT] = {
    [SLB_FORMAT_RGBA8]          = {{8, 8, 8, 8},     false, false, GL_RGBA8,          GL_RGBA, GL_UNSIGNED_BYTE},
    [SLB_FORMAT_RGB8]           = {{8, 8, 8, 0},     false, false, GL_RGB8,           GL_RGB,  GL_UNSIGNED_BYTE},
    [SLB_FORMAT_RGB565]         = {{5, 6, 5, 0},     false, false, GL_RGB565,         GL_RGB,  GL_UNSIGNED_SHORT_5_6_5},
    [SLB_FORMAT_RGBA4]          = {{4, 4, 4, 4},     false, false, GL_RGBA4,          GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4},
    [SLB_FORMAT_RGB5_A1]        = {{5, 5, 5, 1},     false, false, GL_RGB5_A1,        GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1},
    [SLB_FORMAT_RGB10_A2]       = {{10, 10, 10, 2},  false, false, GL_RGB10_A2,       GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV},
    [SLB_FORMAT_SRGB8_ALPHA8]   = {{8, 8, 8, 8},     false, true,  GL_SRGB8_ALPHA8,   GL_RGBA, GL_UNSIGNED_BYTE},
    [SLB_FORMAT_R11F_G11F_B10F] = {{11, 11, 10, 0},  true,  false, GL_R11F_G11F_B10F, GL_RGB,  GL_FLOAT},
    [SLB_FORMAT_RGBA16F]        = {{16, 16, 16, 16}, true,  false, GL_RGBA16F,        GL_RGBA, GL_FLOAT},
    [SLB_FORMAT_RGBA32F]        = {{32, 32, 32, 32}, true,  false, GL_RGBA32F,        GL_RGBA, GL_FLOAT},
};
// clang-format on
