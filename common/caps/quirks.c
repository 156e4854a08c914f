#include "common/caps/quirks.h"

#include <string.h>

#include "common/base/span.h"

#define FEATURE(name) SLB_FEATURE_BIT(SLB_FEATURE_##name)
#define OPS(first, last) .first_op = SLB_OP_##first, .last_op = SLB_OP_##last
#define ADVANCED (FEATURE(ADVANCED_KHR) | FEATURE(ADVANCED_NV))
#define EXT_FETCH (FEATURE(FETCH_EXT) | FEATURE(FETCH_NONCOHERENT))
#define READING (ADVANCED | EXT_FETCH | FEATURE(FETCH_ARM) | FEATURE(COPY))
#define SKIA "Skia, GrGLCaps.cpp"
#define ANGLE "ANGLE, its features for OpenGL"
#define OBSERVED "observed"
#define TOO_SHORT "a fragment shader has room for 64 instructions"
#define DRAWS_WRONGLY "advanced blending draws wrongly"
#define BLACKENS "native HSLColor and HSLLuminosity blacken some greys"
#define GREYING OPS(HSL_COLOR, HSL_LUMINOSITY)
#define MIXING_LOGIC OPS(LOGICAL_AND, LOGICAL_OR_INVERTED)

/*
 * A row matches when the vendor string begins with `vendor`, and the renderer or the version string
 * holds `marker`, with the next number after it from `least` to `most`. The renderer string must
 * also hold `family`. A member that is left out matches everything.
 */
typedef struct quirk {
    const char *vendor, *family, *marker;
    slbi_feature_set features; /* of which the device must have one */
    uint16_t least, most;
    uint8_t first_op, last_op; /* the range of slb_op that it concerns */
    uint8_t device, target;    /* slbi_trait bits */
    uint16_t effect;           /* slbi_effect bits */
    uint8_t room; /* the limit on slbi_estimate_length, which can be a fifth too low for Vivante */
} quirk;

/* ROW(driver, reason, source, features, the other members of a quirk) */
// clang-format off
#define QUIRKS(ROW) \
    ROW("Adreno 4xx and 5xx", DRAWS_WRONGLY, SKIA, ADVANCED, \
        .vendor = "Qualcomm", .marker = "Adreno", .least = 400, .most = 599, .device = SLBI_IF_NOT_MESA) \
    ROW("Intel's own driver", DRAWS_WRONGLY, SKIA, ADVANCED, \
        .vendor = "Intel", .device = SLBI_IF_NOT_MESA) \
    ROW("ARM Mali", DRAWS_WRONGLY, SKIA, ADVANCED, \
        .vendor = "ARM", .device = SLBI_IF_NOT_MESA) \
    ROW("NVIDIA before 337", DRAWS_WRONGLY, SKIA, ADVANCED, \
        .vendor = "NVIDIA", .marker = " NVIDIA ", .least = 100, .most = 336, .device = SLBI_IF_NOT_COHERENT) \
    ROW("NVIDIA before 355", "ColorDodge and ColorBurn draw wrongly", SKIA, ADVANCED, \
        .vendor = "NVIDIA", .marker = " NVIDIA ", .least = 100, .most = 354, \
        OPS(COLOR_DODGE, COLOR_BURN)) \
    ROW("Adreno 5xx", "framebuffer fetch is broken", SKIA, EXT_FETCH | FEATURE(FETCH_ARM), \
        .vendor = "Qualcomm", .marker = "Adreno", .least = 500, .most = 599, .device = SLBI_IF_NOT_MESA) \
    ROW("Adreno", "EXT framebuffer fetch can crash", "Chromium, GPU driver bug list, entry 314", EXT_FETCH, \
        .vendor = "Qualcomm", .marker = "Adreno", .device = SLBI_IF_NOT_MESA, .effect = SLBI_CLOSES) \
    ROW("Adreno 3xx", "gl_FragCoord can be flipped", SKIA, FEATURE(COPY), \
        .vendor = "Qualcomm", .marker = "Adreno", .least = 300, .most = 399, .device = SLBI_IF_NOT_MESA, \
        .effect = SLBI_DOUBTS_FRAGCOORD) \
    ROW("Tegra before K1", "gl_FragCoord is offset", SKIA, FEATURE(COPY), \
        .vendor = "NVIDIA", .marker = "Tegra", .device = SLBI_IF_ES2, .effect = SLBI_DOUBTS_FRAGCOORD) \
    ROW("lima", "highp is claimed, but has 16 bits", OBSERVED, FEATURE(COPY), \
        .marker = "Mali4", .effect = SLBI_LACKS_HIGHP) \
    ROW("i915", TOO_SHORT, OBSERVED, FEATURE(COPY), \
        .marker = "i915 (", MIXING_LOGIC, .room = 64, .effect = SLBI_CLOSES | SLBI_LIMITS_LENGTH) \
    ROW("R300", TOO_SHORT, OBSERVED, FEATURE(COPY), \
        .vendor = "X.Org", .marker = "ATI R", .least = 300, .most = 399, MIXING_LOGIC, \
        .room = 64, .effect = SLBI_CLOSES | SLBI_LIMITS_LENGTH) \
    ROW("etnaviv before GC3000", "a fragment shader has room for 256 instructions", OBSERVED, FEATURE(COPY), \
        .marker = "Vivante GC", .most = 2999, .device = SLBI_IF_MESA, .room = 200, .effect = SLBI_LIMITS_LENGTH) \
    ROW("zink", "advanced blending misreads a target without alpha", OBSERVED, ADVANCED, \
        .marker = "zink", .target = SLBI_IF_NO_ALPHA) \
    ROW("zink", "advanced blending misreads multisampled_render_to_texture", OBSERVED, ADVANCED, \
        .marker = "zink", .target = SLBI_IF_RESOLVES_ITSELF) \
    ROW("zink", "advanced blending reads layer 0 of a layered target", OBSERVED, ADVANCED, \
        .marker = "zink", .target = SLBI_IF_LAYERED) \
    ROW("zink", "gl_FragCoord can miss a framebuffer's flip", OBSERVED, FEATURE(COPY), \
        .marker = "zink", .target = SLBI_IF_FLIPPED) \
    ROW("Mesa 22.3", "a stale advanced equation, which slblend works round", OBSERVED, 0, \
        .marker = "Mesa 22.", .least = 3, .most = 3) \
    ROW("Mesa 22.3", BLACKENS, OBSERVED, ADVANCED, \
        .marker = "Mesa 22.", .least = 3, .most = 3, GREYING, .effect = SLBI_AVOIDS) \
    ROW("ANGLE", BLACKENS, OBSERVED, ADVANCED, \
        .marker = "ANGLE", GREYING, .effect = SLBI_AVOIDS) \
    ROW("ANGLE on SwiftShader", "a fetch from an absent draw buffer crashes", OBSERVED, EXT_FETCH, \
        .marker = "SwiftShader", .effect = SLBI_NEEDS_FETCHED_BUFFERS) \
    ROW("Adreno 4xx", "a copy can be wrong after glInvalidateFramebuffer, so do not call that", SKIA, FEATURE(COPY), \
        .vendor = "Qualcomm", .marker = "Adreno", .least = 400, .most = 499, .device = SLBI_IF_NOT_MESA, \
        .effect = SLBI_WARNS) \
    ROW("Adreno", "switching GL_FRAMEBUFFER_SRGB off can convert colours the wrong way, so leave it on", ANGLE, READING, \
        .vendor = "Qualcomm", .marker = "Adreno", .device = SLBI_IF_NOT_MESA, .effect = SLBI_WARNS) \
    ROW("Mali-T before r26", "glCheckFramebufferStatus can spoil a later upload, which slblend works round", SKIA, READING, \
        .vendor = "ARM", .family = "Mali-T", .marker = " v1.r", .most = 25, .effect = SLBI_SKIPS_STATUS) \
    ROW("Intel on macOS", "deleting a texture can upset a pending copy, which slblend works round", ANGLE, FEATURE(COPY), \
        .vendor = "Intel", .marker = " INTEL-", .effect = SLBI_FINISHES_BEFORE_DELETING)

/*
 * The descriptions are a separate table, so that they are linked only if a program asks for them.
 */
#define MATCHER(driver, reason, source, concerned, ...) {.features = (concerned), __VA_ARGS__},
#define WORDS(driver, reason, source, concerned, ...) \
    {SLBI_OWN_TEXT(driver), SLBI_OWN_TEXT(reason), SLBI_OWN_TEXT(source), concerned},
// clang-format on

static const quirk quirks[] = {QUIRKS(MATCHER)};
static const slb_quirk words[] = {QUIRKS(WORDS)};

_Static_assert(SLBI_COUNT(quirks) < 32, "a set of rows is one word");

static bool has_marker(const char *text, const quirk *row)
{
    const char *at = strstr(slbi_span_of(text).start, row->marker);
    if (!at)
        return false;
    at += strlen(row->marker);
    at += strcspn(at, "0123456789");
    const unsigned number = slbi_read_unsigned(&at);
    return number >= row->least && (number <= row->most || row->most == 0);
}

/* A browser gives a vendor such as "Google Inc. (ARM)" or "Mozilla", but passes the GPU's name on.
 */
static bool names_vendor(const quirk *row, const slb_facts *facts)
{
    const slbi_span vendor = slbi_span_of(facts->vendor);
    if (strstr(facts->version, "WebGL"))
        return row->marker || strstr(vendor.start, row->vendor);
    return slbi_span_starts(vendor, row->vendor);
}

static bool names_driver(const quirk *row, const slb_facts *facts)
{
    return (!row->vendor || names_vendor(row, facts)) &&
           (!row->family || strstr(slbi_span_of(facts->renderer).start, row->family)) &&
           (!row->marker || has_marker(facts->renderer, row) || has_marker(facts->version, row));
}

slbi_quirk_set slbi_quirks_match(const slb_facts *facts, slbi_feature_set features, unsigned traits)
{
    slbi_quirk_set set = 0;
    for (size_t i = 0; i < SLBI_COUNT(quirks); i++) {
        const quirk *row = &quirks[i];
        /* A row that names no feature is about advanced blending. */
        const uint64_t concerned = row->features ? row->features : ADVANCED;
        if (concerned & features && !(row->device & ~traits) && names_driver(row, facts))
            set |= UINT32_C(1) << i;
    }
    return set;
}

slbi_quirk_set slbi_quirks_doubting(slbi_quirk_set set, slb_feature feature, slb_op op,
                                    unsigned traits)
{
    slbi_quirk_set doubting = 0;
    for (size_t i = 0; set >> i != 0; i++) {
        const quirk *row = &quirks[i];
        if (row->features & SLB_FEATURE_BIT(feature) && !(row->target & ~traits) &&
            op >= row->first_op && (op <= row->last_op || row->last_op == 0))
            doubting |= UINT32_C(1) << i;
    }
    return doubting & set;
}

slbi_quirk_set slbi_quirks_with(slbi_quirk_set set, unsigned effects)
{
    slbi_quirk_set found = 0;
    for (size_t i = 0; set >> i != 0; i++)
        if ((quirks[i].effect ? quirks[i].effect : SLBI_DOUBTS) & effects)
            found |= UINT32_C(1) << i;
    return found & set;
}

unsigned slbi_quirks_room(slbi_quirk_set set)
{
    unsigned room = 0;
    for (const quirk *row = quirks; set != 0; row++, set >>= 1)
        room = set & 1 && row->room ? row->room : room;
    return room;
}

const slb_quirk *slbi_quirk_in(slbi_quirk_set set, size_t index)
{
    for (size_t i = 0; i < SLBI_COUNT(quirks); i++)
        if (set >> i & 1 && index-- == 0)
            return &words[i];
    return NULL;
}
