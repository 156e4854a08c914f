/* Drivers that claim more than they do right. */
#ifndef SLBI_QUIRKS_H
#define SLBI_QUIRKS_H

#include "common/caps/caps.h"

enum slbi_quirk_features {
    SLBI_DOUBT_ADVANCED = 1 << SLB_FEATURE_ADVANCED_KHR | 1 << SLB_FEATURE_ADVANCED_NV,
    SLBI_DOUBT_EXT_FETCH = 1 << SLB_FEATURE_FETCH_EXT | 1 << SLB_FEATURE_FETCH_NONCOHERENT,
    SLBI_DOUBT_FETCH = SLBI_DOUBT_EXT_FETCH | 1 << SLB_FEATURE_FETCH_ARM,
    SLBI_DOUBT_COPY = 1 << SLB_FEATURE_COPY,
    SLBI_DOUBT_NOTHING = 0 /* a fault of advanced blending that changes no route */
};

/*
 * ROW(driver, reason, source, features in doubt, vendor, marker, least, most, condition)
 *
 * A row matches when the vendor string begins with `vendor`, and the renderer or the version string
 * holds `marker`, with the next number after it between `least` and `most` (0 for no bound).
 */
// clang-format off
#define SLBI_QUIRKS(ROW)                                                                           \
    ROW("Adreno 4xx and 5xx", "advanced blending draws wrongly", "Skia, GrGLCaps.cpp",             \
        ADVANCED,  "Qualcomm", "Adreno",   400, 599, NOT_MESA)                                     \
    ROW("Intel's own driver", "advanced blending draws wrongly", "Skia, GrGLCaps.cpp",             \
        ADVANCED,  "Intel",    "",         0,   0,   NOT_MESA)                                     \
    ROW("ARM Mali", "advanced blending draws wrongly", "Skia, GrGLCaps.cpp",                       \
        ADVANCED,  "ARM",      "",         0,   0,   NOT_MESA)                                     \
    ROW("NVIDIA before 337", "advanced blending draws wrongly", "Skia, GrGLCaps.cpp",              \
        ADVANCED,  "NVIDIA",   " NVIDIA ", 100, 336, NOT_COHERENT)                                 \
    ROW("NVIDIA before 355", "ColorDodge and ColorBurn draw wrongly", "Skia, GrGLCaps.cpp",        \
        ADVANCED,  "NVIDIA",   " NVIDIA ", 100, 354, ONLY_DODGE_AND_BURN)                          \
    ROW("Adreno 5xx", "framebuffer fetch is broken", "Skia, GrGLCaps.cpp",                         \
        FETCH,     "Qualcomm", "Adreno",   500, 599, NOT_MESA)                                     \
    ROW("Adreno", "EXT framebuffer fetch can crash", "Chromium, GPU driver bug list, entry 314",   \
        EXT_FETCH, "Qualcomm", "Adreno",   0,   0,   NOT_MESA)                                     \
    ROW("Adreno 3xx", "gl_FragCoord can be flipped", "Skia, GrGLCaps.cpp",                         \
        COPY,      "Qualcomm", "Adreno",   300, 399, NOT_MESA)                                     \
    ROW("Tegra before K1", "gl_FragCoord is offset", "Skia, GrGLCaps.cpp",                         \
        COPY,      "NVIDIA",   "Tegra",    0,   0,   ONLY_ES2)                                     \
    ROW("zink", "advanced blending misreads a target without alpha", "observed on Mesa 22.3",      \
        ADVANCED,  "",         "zink",     0,   0,   ONLY_WITHOUT_ALPHA)                           \
    ROW("Mesa 22.3", "a stale advanced equation, which slblend works round", "observed",           \
        NOTHING,   "",         "Mesa 22.", 3,   3,   ALWAYS)                                       \
    ROW("Mesa 22.3", "native HSLColor and HSLLuminosity blacken some greys", "observed",           \
        NOTHING,   "",         "Mesa 22.", 3,   3,   ALWAYS)                                       \
    ROW("ANGLE", "native HSLColor and HSLLuminosity blacken some greys", "observed",               \
        NOTHING,   "",         "ANGLE",    0,   0,   ALWAYS)
// clang-format on

/* Both give a set of rows, a bit for each: those that match, for slb_caps.quirks... */
uint32_t slbi_quirks_match(const slb_caps *caps, const slb_facts *facts);
/* ...and those of them that put this operation by this feature in doubt. */
uint32_t slbi_quirks_doubting(const slb_caps *caps, slbi_feature feature, slb_op op,
                              bool has_alpha);

#endif
