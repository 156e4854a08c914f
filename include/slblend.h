/*
 * slblend turns ShaderLab blend commands into the fewest OpenGL or OpenGL ES calls that give the
 * right pixels on the device at hand, and says so when the device cannot.
 *
 *     slb_state glass;
 *     slb_state_parse(&glass, "Blend SrcAlpha OneMinusSrcAlpha", NULL);
 *     slb_tracker *tracker = slb_tracker_create(NULL, NULL);
 *     slb_apply(tracker, &glass);
 *
 * For the operations that a device may lack, add slb_wrap_program and slb_prepare_draw. To draw a
 * texture in any mode with no shader of your own, call slb_draw_images.
 *
 * Terms. A "target" is one draw buffer. A state is "ordinary" if GL's blender does it alone, with
 * factors and with an Add, Sub, RevSub, Min or Max that the device has. A "route" is the way in
 * which a state is drawn on a device. Some routes blend in the shader, which reads the destination
 * by a framebuffer fetch or from a copy. To "wrap" a shader is to add the code that its routes
 * need. The guide, docs/guide.md, explains these and the other terms.
 *
 * Threads. There is no global state. A tracker serves one context, on the thread where that
 * context is current. Everything else needs no context, and any number of threads may read one
 * state or one shader at once.
 *
 * Lifetimes. No function keeps a pointer that it is given, unless its comment says so. Pointers
 * must not be NULL, except `error` and where a comment allows it.
 *
 * Failure. The library never prints, exits or aborts. A function that fails fills `error` and
 * leaves its other outputs as they were.
 *
 * Text. Functions that take `buffer` and `size` work as snprintf does: they return the full length,
 * and write what fits, always terminated. All text that comes out is UTF-8.
 *
 * Growth. Members named `reserved` must be zero; members named `internal` are not to be touched.
 * Later releases may add values to an enum, and members to the end of a struct that only the
 * library creates.
 */
#ifndef SLBLEND_H
#define SLBLEND_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

/* The version of this header, and that of the library in use. */
#define SLB_VERSION "1.2.0"
const char *slb_version(void);

/* ---- Errors and warnings ------------------------------------------------------------------- */

/* The kind of an error or a warning. Programs may rely on these, but not on the messages. */
typedef enum slb_code {
    SLB_OK,
    SLB_ERROR_OUT_OF_MEMORY,
    SLB_ERROR_INVALID_ARGUMENT,
    SLB_ERROR_NO_CONTEXT,            /* none is current, or GL's functions cannot be loaded */
    SLB_ERROR_OLD_CONTEXT,           /* older than OpenGL 2.1 or OpenGL ES 2.0 */
    SLB_ERROR_UNKNOWN_FEATURE,       /* in SLBLEND_DISABLE */
    SLB_ERROR_OLD_GLSL,              /* the shader's GLSL is too old for the route */
    SLB_ERROR_UNWRAPPABLE,           /* the fragment shader has a shape that cannot be wrapped */
    SLB_ERROR_STALE_SHADOW,          /* GL holds something other than the tracker believes */
    SLB_ERROR_NOT_A_SHADER,          /* empty, binary, or not beginning with Shader */
    SLB_ERROR_LIMIT,                 /* too large, too deeply nested, or too many passes */
    SLB_ERROR_SYNTAX,                /* something stands where it cannot */
    SLB_ERROR_UNCLOSED,              /* a block, comment, string or program never ends */
    SLB_ERROR_UNKNOWN_COMMAND,       /* in a string of commands; files ignore unknown ones */
    SLB_ERROR_UNKNOWN_WORD,          /* no such factor, operation or switch */
    SLB_ERROR_MISSING_OPERAND,       /* a command ends early */
    SLB_ERROR_BAD_TARGET,            /* a target is outside 0 to 7 */
    SLB_ERROR_BAD_MASK,              /* a mask is neither 0 nor letters of RGBA */
    SLB_ERROR_PROPERTY_VALUE,        /* a property's value is absent or outside its table */
    SLB_WARNING_OP_WITHOUT_BLEND,    /* BlendOp does nothing while no Blend is in force */
    SLB_WARNING_COMMAND_AFTER_PASS,  /* a command follows the last pass of its block */
    SLB_WARNING_UNDECLARED_PROPERTY, /* a property has no declaration or value, so it is 0 */
    SLB_WARNING_ADVANCED_SEPARATE,   /* an advanced operation with separate alpha */
    SLB_WARNING_MISSPELT_COMMAND,    /* a word that was passed over looks like a blend command */
    SLB_WARNING_TRAILING_TEXT,       /* text follows the Shader's closing brace */
    SLB_ERROR_WRONG_FRAMEBUFFER,     /* the bound framebuffer is not as it was described */
    SLB_ERROR_WRONG_PROGRAM          /* the current program is not wrapped for the state */
} slb_code;

/* An error or a warning. The message holds no control characters. */
typedef struct slb_error {
    slb_code code;
    unsigned line;   /* from 1; 0 when the cause lies in no text */
    unsigned column; /* from 1, in characters */
    char message[244];
} slb_error;

/* A stable id such as "unknown-word"; NULL for a value that is no code. */
const char *slb_code_name(slb_code code);

/* ---- States -------------------------------------------------------------------------------- */

/* Targets are numbered from 0, as draw buffers are. */
#define SLB_MAX_TARGETS 8
/* Pass this in place of a target's number to mean all eight targets. */
#define SLB_ALL_TARGETS (-1)

/* The first eleven are ShaderLab's, with Unity's numbers. The rest have no ShaderLab name. */
typedef enum slb_factor {
    SLB_FACTOR_ZERO,
    SLB_FACTOR_ONE,
    SLB_FACTOR_DST_COLOR,
    SLB_FACTOR_SRC_COLOR,
    SLB_FACTOR_ONE_MINUS_DST_COLOR,
    SLB_FACTOR_SRC_ALPHA,
    SLB_FACTOR_ONE_MINUS_SRC_COLOR,
    SLB_FACTOR_DST_ALPHA,
    SLB_FACTOR_ONE_MINUS_DST_ALPHA,
    SLB_FACTOR_SRC_ALPHA_SATURATE,
    SLB_FACTOR_ONE_MINUS_SRC_ALPHA,
    /* These read the state's constant colour. */
    SLB_FACTOR_CONSTANT_COLOR,
    SLB_FACTOR_ONE_MINUS_CONSTANT_COLOR,
    SLB_FACTOR_CONSTANT_ALPHA,
    SLB_FACTOR_ONE_MINUS_CONSTANT_ALPHA,
    /* These read the fragment shader's second output (dual-source blending). */
    SLB_FACTOR_SRC1_COLOR,
    SLB_FACTOR_ONE_MINUS_SRC1_COLOR,
    SLB_FACTOR_SRC1_ALPHA,
    SLB_FACTOR_ONE_MINUS_SRC1_ALPHA
} slb_factor;

/* The blend operations, with Unity's numbers. Only the first three use the factors. */
typedef enum slb_op {
    SLB_OP_ADD,
    SLB_OP_SUB,     /* source minus destination */
    SLB_OP_REV_SUB, /* destination minus source */
    SLB_OP_MIN,
    SLB_OP_MAX,
    /* Logical operations work on the bits that the target stores. */
    SLB_OP_LOGICAL_CLEAR,
    SLB_OP_LOGICAL_SET,
    SLB_OP_LOGICAL_COPY,
    SLB_OP_LOGICAL_COPY_INVERTED,
    SLB_OP_LOGICAL_NOOP,
    SLB_OP_LOGICAL_INVERT,
    SLB_OP_LOGICAL_AND,
    SLB_OP_LOGICAL_NAND,
    SLB_OP_LOGICAL_OR,
    SLB_OP_LOGICAL_NOR,
    SLB_OP_LOGICAL_XOR,
    SLB_OP_LOGICAL_EQUIV,
    SLB_OP_LOGICAL_AND_REVERSE,
    SLB_OP_LOGICAL_AND_INVERTED,
    SLB_OP_LOGICAL_OR_REVERSE,
    SLB_OP_LOGICAL_OR_INVERTED,
    /* Advanced operations take premultiplied colours, unless the state has straight alpha. */
    SLB_OP_MULTIPLY,
    SLB_OP_SCREEN,
    SLB_OP_OVERLAY,
    SLB_OP_DARKEN,
    SLB_OP_LIGHTEN,
    SLB_OP_COLOR_DODGE,
    SLB_OP_COLOR_BURN,
    SLB_OP_HARD_LIGHT,
    SLB_OP_SOFT_LIGHT,
    SLB_OP_DIFFERENCE,
    SLB_OP_EXCLUSION,
    SLB_OP_HSL_HUE,
    SLB_OP_HSL_SATURATION,
    SLB_OP_HSL_COLOR,
    SLB_OP_HSL_LUMINOSITY,
    /*
     * Advanced operations of image editors. Unity has none of them, so they are known in a string
     * of commands, but not in a .shader file or as a property's value.
     */
    SLB_OP_LINEAR_DODGE,
    SLB_OP_LINEAR_BURN,
    SLB_OP_VIVID_LIGHT,
    SLB_OP_LINEAR_LIGHT,
    SLB_OP_PIN_LIGHT,
    SLB_OP_HARD_MIX,
    SLB_OP_LINEAR_SUBTRACT,
    SLB_OP_DIVIDE,
    SLB_OP_DARKER_COLOR,
    SLB_OP_LIGHTER_COLOR
} slb_op;

/* Return names such as "SrcAlpha" and "RevSub", or NULL past the last value. */
const char *slb_factor_name(slb_factor factor);
const char *slb_op_name(slb_op op);

/* The bits of a colour mask, with Unity's numbers. */
enum {
    SLB_MASK_A = 1,
    SLB_MASK_B = 2,
    SLB_MASK_G = 4,
    SLB_MASK_R = 8,
    SLB_MASK_RGB = 14,
    SLB_MASK_RGBA = 15
};

/* A colour. Its channels lie from 0 to 1, except on float targets. */
typedef struct slb_color {
    float r, g, b, a;
} slb_color;

/* How one target blends: (src factor * source) op (dst factor * destination). */
typedef struct slb_blend {
    slb_factor src_rgb, dst_rgb, src_alpha, dst_alpha;
    slb_op op_rgb, op_alpha;
} slb_blend;

/*
 * The blend state of all eight targets: a plain value that belongs to no context. Copy it freely.
 * All zero is ShaderLab's default, with blending off and every channel written.
 */
typedef struct slb_state {
    struct {
        uint64_t key;
        uint32_t formulas[SLB_MAX_TARGETS];
        uint32_t closed_channels;
        uint8_t alpha_to_mask, straight_alpha, opaque_destination, gamma_space;
        slb_color constant;
    } internal;
} slb_state;

/*
 * Reads Blend, BlendOp, ColorMask and AlphaToMask commands, starting from the default state. Any
 * other command is an error. So is a [_Property]; use slb_shader_parse_commands for those. On
 * success, `error` holds the first warning, such as for a BlendOp without a Blend, or else SLB_OK.
 */
bool slb_state_parse(slb_state *out, const char *commands, slb_error *error);

/*
 * Writes canonical ShaderLab that parses to the same state. Constant and dual-source factors are
 * written by name but do not parse. What ShaderLab cannot say is left out: the constant colour,
 * straight alpha, an opaque destination and gamma space.
 */
size_t slb_state_format(const slb_state *state, char *buffer, size_t size);

/*
 * These change a state. `target` is 0 to 7 or SLB_ALL_TARGETS. For a value out of range they return
 * false and change nothing. A NULL `blend` turns blending off, and so does One Zero with Add, which
 * has the same effect.
 */
bool slb_state_set_blend(slb_state *state, int target, const slb_blend *blend);
bool slb_state_set_color_mask(slb_state *state, int target, unsigned mask);
void slb_state_set_alpha_to_mask(slb_state *state, bool on);
void slb_state_set_constant(slb_state *state, slb_color constant);

/*
 * Says that the source of an advanced operation has straight alpha, so that its colour has not been
 * multiplied by its alpha. Other operations ignore this. The destination is premultiplied in either
 * case.
 */
void slb_state_set_straight_alpha(slb_state *state, bool on);

/*
 * Makes an advanced operation read the destination's alpha as 1. The alpha that is stored is
 * composited as usual. Use it where earlier draws have left an alpha that nothing shows, as in a
 * window. It needs SLB_UNSUPPORTED_EMULATE.
 */
void slb_state_set_opaque_destination(slb_state *state, bool on);

/*
 * Blends in gamma space, which gives a linear pipeline the look of an image editor. The source and
 * destination colours go through the sRGB curve as they are, and the blended colour is converted
 * back. Alpha is not converted. This applies to blending with factors too, which then needs a
 * wrapped program and slb_prepare_draw. It needs SLB_UNSUPPORTED_EMULATE.
 */
void slb_state_set_gamma_space(slb_state *state, bool on);

/*
 * slb_state_get_blend tells whether the target blends, and fills `out` unless that is NULL. A
 * target that does not blend reads as One Zero with Add. A target outside 0 to 7, even
 * SLB_ALL_TARGETS, reads as the default state.
 */
bool slb_state_get_blend(const slb_state *state, int target, slb_blend *out);
unsigned slb_state_get_color_mask(const slb_state *state, int target);
bool slb_state_get_alpha_to_mask(const slb_state *state);
bool slb_state_get_straight_alpha(const slb_state *state);
bool slb_state_get_opaque_destination(const slb_state *state);
bool slb_state_get_gamma_space(const slb_state *state);
slb_color slb_state_get_constant(const slb_state *state);

/*
 * Equal states have equal hashes and sort keys. Sorting by the key puts equal states together, and
 * those that do not blend first. Do not save either number, since a later release may change it.
 */
bool slb_state_equal(const slb_state *a, const slb_state *b);
uint64_t slb_state_hash(const slb_state *state);
uint64_t slb_state_sort_key(const slb_state *state);

/* ---- Shader files -------------------------------------------------------------------------- */

/* The largest text that is read, in bytes. */
#define SLB_MAX_TEXT_SIZE (64UL * 1024 * 1024)

/* A .shader file, read once. It never changes. Pointers into it are valid until it is destroyed. */
typedef struct slb_shader slb_shader;

/* A UsePass command, which brings a pass from another shader. */
typedef struct slb_use_pass {
    const char *name;   /* as written: the shader's name, a slash, and the pass's */
    unsigned subshader; /* from 0, in file order */
    unsigned line;
} slb_use_pass;

/* What a shader says of itself. */
typedef struct slb_shader_info {
    const char *name; /* NULL for a string of commands */
    size_t pass_count;
    /* Passes that UsePass and Fallback bring from other files are not resolved. */
    size_t use_pass_count;
    const char *fallback;           /* or NULL */
    const slb_use_pass *use_passes; /* `use_pass_count` of them, in file order */
    unsigned fallback_line;
} slb_shader_info;

/* Unity's renderers glcore, gles and gles3, as #pragma only_renderers names them. */
enum {
    SLB_RENDERER_GLCORE = 1,
    SLB_RENDERER_GLES = 2,
    SLB_RENDERER_GLES3 = 4
};

/* A pass. Functions need the pointer that the shader returned, and not a copy of the struct. */
typedef struct slb_pass {
    const char *name;       /* or NULL */
    const char *light_mode; /* or NULL */
    unsigned subshader;     /* from 0, in file order */
    unsigned line;
    unsigned draw_buffers; /* the highest target that its commands name, plus one; at least 1 */
    bool surface;          /* the base pass that Unity generates from #pragma surface */
    /* The SLB_RENDERER_ bits that #pragma only_renderers or exclude_renderers excludes. */
    unsigned excluded_renderers;
} slb_pass;

/* A property's value, in Unity's numbering. If an array has a name twice, the last one counts. */
typedef struct slb_value {
    const char *name;
    float value;
} slb_value;

/* ShaderLab's four blend commands. */
typedef enum slb_command {
    SLB_COMMAND_BLEND,
    SLB_COMMAND_BLEND_OP,
    SLB_COMMAND_COLOR_MASK,
    SLB_COMMAND_ALPHA_TO_MASK
} slb_command;

/* A place in a text, counted as in slb_error. */
typedef struct slb_place {
    unsigned line, column;
} slb_place;

/*
 * The first reads a whole .shader file. The second reads bare commands as a shader of one pass.
 * Both take any encoding that slb_text_decode knows, and return NULL on failure. slb_shader_destroy
 * accepts NULL.
 */
slb_shader *slb_shader_parse(const char *bytes, size_t size, slb_error *error);
slb_shader *slb_shader_parse_commands(const char *bytes, size_t size, slb_error *error);
void slb_shader_destroy(slb_shader *shader);

/* Never returns NULL. */
const slb_shader_info *slb_shader_get_info(const slb_shader *shader);

/*
 * Find a pass by its position in the file, or the first pass with that Name or LightMode, ignoring
 * case. They return NULL if there is none.
 */
const slb_pass *slb_shader_get_pass(const slb_shader *shader, size_t index);
const slb_pass *slb_shader_find_pass(const slb_shader *shader, const char *name);
const slb_pass *slb_shader_find_light_mode(const slb_shader *shader, const char *light_mode);

/*
 * The first tells whether Properties declares the name, and the second whether a blend command of
 * some pass reads it.
 */
bool slb_shader_declares(const slb_shader *shader, const char *property);
bool slb_shader_uses(const slb_shader *shader, const char *property);

/* Reads a number, or a word such as SrcAlpha that suits the way the shader uses the property. */
bool slb_shader_parse_value(const slb_shader *shader, const char *property, const char *text,
                            float *out, slb_error *error);

/*
 * Writes the shader's warnings for these property values, in file order and once for each place.
 * Returns how many it wrote: `capacity` at most, and never more than SLB_MAX_WARNINGS.
 */
#define SLB_MAX_WARNINGS 100
size_t slb_shader_lint(const slb_shader *shader, const slb_value *values, size_t value_count,
                       slb_error *warnings, size_t capacity);

/*
 * Works out a pass's state, without allocating. A property takes its value from `values`, or else
 * its default, or else 0. `values` may be NULL if there are none. It fails for a NULL pass, so you
 * can hand it the result of a search unchecked.
 */
bool slb_pass_resolve(const slb_pass *pass, const slb_value *values, size_t value_count,
                      slb_state *out, slb_error *error);

/* Returns the place of the command that applies to a target, or that of the pass if none does. */
slb_place slb_pass_locate(const slb_pass *pass, slb_command command, int target);

/*
 * Converts a file to terminated UTF-8 with no byte-order mark. The lines and columns of errors
 * refer to this text. Release it with free. It detects UTF-8, UTF-16, Windows-1252, GBK and
 * Shift-JIS. `length` may be NULL.
 */
char *slb_text_decode(const char *bytes, size_t size, size_t *length, slb_error *error);

/* ---- Devices ------------------------------------------------------------------------------- */

/* The answer to a question that may not have been asked. */
typedef enum slb_answer {
    SLB_ANSWER_UNKNOWN,
    SLB_ANSWER_YES,
    SLB_ANSWER_NO
} slb_answer;

/*
 * What a driver says of itself. slblend works out a device's features from this alone. A NULL
 * string counts as empty.
 */
typedef struct slb_facts {
    const char *version; /* GL_VERSION, which also tells the API */
    const char *vendor;
    const char *renderer;
    const char *extensions;        /* separated by spaces */
    const char *missing_functions; /* those that did not load, separated by spaces */
    unsigned max_draw_buffers;
    unsigned max_dual_source_draw_buffers;
    unsigned max_samples;
    unsigned max_texture_units; /* of fragment shaders */
    bool fragment_highp;
    /* Whether GLSL ES 1.00, or GLSL before 1.50, compiles layout(blend_support_...). */
    slb_answer old_glsl_qualifier;
    uint64_t reserved[8];
} slb_facts;

/* What a device may have, and what a caller may turn off. */
typedef enum slb_feature {
    SLB_FEATURE_PER_TARGET_MASK,  /* enables and colour masks that differ between targets */
    SLB_FEATURE_PER_TARGET_BLEND, /* factors and equations that differ between targets */
    SLB_FEATURE_MIN_MAX,
    SLB_FEATURE_LOGIC_OP,
    SLB_FEATURE_ADVANCED_KHR,
    SLB_FEATURE_ADVANCED_NV,
    SLB_FEATURE_COHERENT_KHR, /* advanced blending needs no barriers */
    SLB_FEATURE_COHERENT_NV,
    SLB_FEATURE_FACTORS, /* these five are the routes of emulation: see slb_route */
    SLB_FEATURE_FETCH_EXT,
    SLB_FEATURE_FETCH_ARM,
    SLB_FEATURE_FETCH_NONCOHERENT,
    SLB_FEATURE_COPY,
    SLB_FEATURE_SATURATE_DST, /* SrcAlphaSaturate as a destination factor */
    SLB_FEATURE_CONSTANT_COLOR,
    SLB_FEATURE_DUAL_SOURCE,
    SLB_FEATURE_FLOAT_BLEND, /* blending into 32-bit floats */
    SLB_FEATURE_FETCH_NV     /* one more route of emulation */
} slb_feature;

/* A set of features is the sum of their bits. */
#define SLB_FEATURE_BIT(feature) (UINT64_C(1) << (feature))

/* The name that SLBLEND_DISABLE takes, such as "min-max". NULL past the last value. */
const char *slb_feature_name(slb_feature feature);

/* A known fault of some drivers. The strings are static. */
typedef struct slb_quirk {
    const char *driver;
    const char *reason;
    const char *source;
    uint64_t features; /* the SLB_FEATURE_BITs that it concerns; 0 if it changes no route */
} slb_quirk;

/* ---- The tracker --------------------------------------------------------------------------- */

/* Remembers what one context holds, so as to send only what changes. */
typedef struct slb_tracker slb_tracker;

/* What becomes of an operation that the device lacks. */
typedef enum slb_unsupported {
    SLB_UNSUPPORTED_SKIP,   /* GL keeps the equation that it has; the rest is applied */
    SLB_UNSUPPORTED_ADD,    /* it becomes Add */
    SLB_UNSUPPORTED_EMULATE /* it is computed another way, or skipped if there is none */
} slb_unsupported;

/* Zero is the default for every member. */
typedef struct slb_tracker_desc {
    /*
     * Where GL's functions come from. The default is libepoxy, or WGL on Windows, or Emscripten's
     * own loader. The loader must serve core functions as well as extensions, and is called only
     * during the call that is given this description.
     */
    void *(*get_proc)(const char *name);
    void *(*get_proc_with_user)(void *user, const char *name);
    void *user;
    /*
     * Makes an offline tracker for this device, instead of one for the current context. An offline
     * tracker needs no context and makes no GL call. Its plans, its results and what its listener
     * hears are those of the device.
     */
    const slb_facts *offline;
    /* SLB_FEATURE_BITs not to use. The environment variable SLBLEND_DISABLE adds to them. */
    uint64_t disable;
    slb_unsupported on_unsupported;
    /*
     * The #version of the caller's oldest shaders, such as 100. The default is the newest that the
     * context has. With emulation on, wrapping a shader that is too old for the native route lowers
     * it.
     */
    unsigned glsl_version;
    /*
     * The texture unit that the copy of target 0 takes over: any unit that the context has, as a
     * number or as GL_TEXTURE0 + number. By default it is GL_MAX_TEXTURE_IMAGE_UNITS - 1. The
     * copies of further targets take the context's highest units.
     */
    unsigned texture_unit;
    /*
     * By default, each draw asks GL about the program and the framebuffer. Set this to promise that
     * you call slb_tracker_read_program and slb_tracker_read_framebuffer after each change. Draws
     * then ask nothing. They assume the following, all of which slb_tracker_audit checks:
     *
     * - The bound framebuffer is the one that was last read, or given to
     *   slb_tracker_use_framebuffer, and its attachments and draw buffers have not changed.
     * - The program that a draw names has not been linked or loaded since it was read.
     * - Texture unit 0 is active, and the read framebuffer is the draw framebuffer.
     * - These are as they were when the framebuffer was read: its read buffer, GL_FRAMEBUFFER_SRGB,
     *   glPixelTransfer, the alpha test, alpha-to-one, smoothing, and whether transform feedback is
     *   under way. So are the viewport and the clip origin, if wrapping changed the vertex shader.
     * - The scissor test is off, if a multisampled framebuffer object or an SRGB8 one is copied.
     *
     * A draw still asks about a program that was never read, and about the viewport if it has no
     * bounds.
     */
    bool trusts_caller;
    unsigned reserved[16];
} slb_tracker_desc;

/* A set of the bits below. 0 means that the pixels will be as asked, natively or emulated. */
typedef unsigned slb_result;
enum {
    SLB_LOST_OPERATION = 1 << 0,   /* an operation was skipped, or became Add */
    SLB_LOST_FACTOR = 1 << 1,      /* the factors were skipped */
    SLB_LOST_TARGETS = 1 << 2,     /* targets that should differ cannot */
    SLB_LOST_BLENDING = 1 << 3,    /* the format cannot be blended into, so blending is off */
    SLB_LOST_DESTINATION = 1 << 4, /* slb_prepare_draw could not give the shader its input */
    SLB_LOST_PROGRAM = 1 << 5,     /* the program was not wrapped for this state and target */
    SLB_LOST_SETTING = 1 << 6,     /* an opaque destination or gamma space was ignored */
    SLB_LOST_IMAGE = 1 << 7,       /* slb_draw_images left an image out */
    SLB_LOST_ANY = 0xFFF,
    SLB_INEXACT_SAMPLES = 1 << 12,   /* emulation reads the mean of a pixel's samples */
    SLB_INEXACT_COVERAGE = 1 << 13,  /* AlphaToMask, an alpha test or smoothing sees the result */
    SLB_INEXACT_PRECISION = 1 << 14, /* emulation runs without highp */
    SLB_INEXACT_DRIVER = 1 << 15,    /* the route has a known fault on this driver */
    SLB_INEXACT_ANY = 0xFFF000
};

/* A rectangle of pixels, counted from the bottom left as glScissor counts them. */
typedef struct slb_rect {
    int x, y, width, height;
} slb_rect;

/*
 * Makes a tracker for the current context, with one allocation of at most 4 KiB. `desc` may be
 * NULL. Returns NULL on failure. The first apply sends the whole state.
 */
slb_tracker *slb_tracker_create(const slb_tracker_desc *desc, slb_error *error);

/* Frees the tracker and its GL objects, so its context must be current. Accepts NULL. */
void slb_tracker_destroy(slb_tracker *tracker);

/*
 * Frees the tracker of a lost context, with no GL call. Accepts NULL.
 *
 * In a browser a tracker notices the loss, and does not recover when the context is restored. Every
 * result is then SLB_LOST_DESTINATION, a batch draws nothing, and whatever would ask GL fails.
 */
void slb_tracker_abandon(slb_tracker *tracker);

/*
 * Sets GL's blend state, sending only what has changed. It never allocates, reads GL state back or
 * causes a GL error.
 */
slb_result slb_apply(slb_tracker *tracker, const slb_state *state);

/* Forgets what GL holds. Call it after other code has touched blend state. */
void slb_invalidate(slb_tracker *tracker);

/* The stages of a program that slblend may have to change. */
typedef struct slb_sources {
    const char *vertex; /* may be NULL */
    const char *fragment;
    const void *reserved[6];
} slb_sources;

/*
 * Wraps the shaders of one program, so that it can draw all of these states on this device. Returns
 * NULL on failure. The result and its text are one block, to be released with free. A stage that
 * needs no change comes back as it was, and compiler messages keep the caller's line numbers. The
 * context must be current. The program records what it was wrapped for, so any tracker of the
 * device can draw with it, and slb_prepare_draw reports any other state.
 *
 * Give the vertex shader if the program draws triangles. GPUs with a coarse gl_FragCoord need it to
 * find their pixel in the copy. Leave it out for points and lines.
 */
slb_sources *slb_wrap_program(slb_tracker *tracker, const slb_sources *sources,
                              const slb_state *states, size_t state_count, slb_error *error);

/* Wraps a fragment shader alone, for one state. Release the result with free. */
char *slb_wrap_fragment(slb_tracker *tracker, const slb_state *state, const char *glsl,
                        slb_error *error);

/*
 * Asks GL about a program, and points the samplers that wrapping added at their units, so that
 * glValidateProgram passes. Call it after a link or glProgramBinary. It is optional, but with
 * trusts_caller call it for every program, wrapped or not. Returns false for a name that is no
 * linked program, or if there is no memory.
 */
bool slb_tracker_read_program(slb_tracker *tracker, unsigned program);

/*
 * Call it after slb_apply and glUseProgram, before each draw. It issues the barrier, copy and
 * uniforms that the draw needs. An ordinary state with a program that was not wrapped needs none.
 * Believe its result over that of slb_apply, since for any other state it looks at the program and
 * the framebuffer too.
 *
 * `program` is the current program. Pass 0 to have slblend ask for it, which also finds the program
 * of a bound pipeline. `bounds` encloses every pixel of the draw. NULL means the viewport, whatever
 * the scissor is. With empty bounds nothing is copied, and the program reads what was copied last.
 */
slb_result slb_prepare_draw(slb_tracker *tracker, unsigned program, const slb_rect *bounds);

/*
 * Lets every channel be written until the next slb_apply. Call it before glClear, which obeys
 * colour masks.
 */
void slb_tracker_open_masks(slb_tracker *tracker);

/* ---- Batches ------------------------------------------------------------------------------- */

/*
 * Something to draw, such as a sprite. Its own primitives must not overlap each other, unless
 * slb_plan.may_overlap allows it.
 */
typedef struct slb_item {
    const slb_state *state; /* NULL is Blend Off */
    unsigned program;       /* given to glUseProgram, so 0 means the bound pipeline */
    /*
     * Encloses every pixel that it touches. An item whose bounds are empty, or wholly left of or
     * below the origin, is drawn at no particular time, and costs no copy.
     */
    slb_rect bounds;
} slb_item;

/*
 * Your function that draws the items with these indices, in this order. Their state is applied and
 * their program is current, and you may draw them all in one call. It may bind textures, set
 * uniforms, and change the current program and the active texture unit. With trusts_caller it must
 * leave unit 0 active. It must not link a program, or touch the tracker, the framebuffer or the
 * viewport.
 */
typedef void slb_draw_items(void *user, const uint32_t *indices, size_t count);

/*
 * Draws the items with the fewest copies and barriers. The pixels are those of drawing them one by
 * one in order, and the result has the bits of them all. Each item is handed to `draw` once.
 * `items` may be NULL where `count` is 0, which does nothing. A listener hears which state caused
 * each bit. Afterwards, the state and the program are those of some item.
 *
 * Two items change places only if their bounds do not overlap. That assumes that an item reads and
 * writes depth and stencil only within its bounds, and changes nothing else that another reads.
 * During transform feedback the items keep their order, and one that needs a change of program is
 * SLB_LOST_PROGRAM.
 *
 * The tracker keeps the memory for ordering, so a steady frame allocates nothing. If memory runs
 * out, or there are over two million items, they are drawn one by one.
 */
slb_result slb_draw_batch(slb_tracker *tracker, const slb_item *items, size_t count,
                          slb_draw_items *draw, void *user);

/* ---- Images -------------------------------------------------------------------------------- */

typedef struct slb_box {
    float x, y, width, height;
} slb_box;

/* A texture, and where and how to draw it. Zero is the default for all but the first two. */
typedef struct slb_image {
    /* A complete GL_TEXTURE_2D of colours, not integers. It is sampled with its own filters. */
    unsigned texture;
    /* In the framebuffer's pixels, as glScissor counts them. The texture's first row lies at y. */
    slb_box place;
    slb_op op;          /* an advanced or logical operation; zero is the normal mode, source over */
    float transparency; /* 1 - opacity */
    /*
     * These mean the same as the settings of a state, except that straight_alpha applies to every
     * `op`. In gamma space, the transparency and the tint apply after the curve.
     */
    bool straight_alpha, opaque_destination, gamma_space;
    bool flip_x, flip_y;    /* mirror the texture within its place */
    bool swap_red_and_blue; /* for BGRA bytes in an RGBA texture, as SDL's ARGB8888 is on GLES */
    bool ignore_alpha;      /* for a texture whose alpha is padding, as SDL's RGB888 has */
    slb_box part;           /* of an atlas, in texture coordinates; all zero is the whole texture */
    float rotation;         /* about the centre of the place, in radians from x towards y */
    /* Its colour multiplies the image's, and its alpha the opacity. All zero is no tint. */
    slb_color tint;
    /*
     * If it is not NULL, its target 0 takes the place of `op`, and its settings add to the three
     * above. A straight colour is then premultiplied only for an advanced operation. For other
     * operations, use a factor such as SrcAlpha.
     */
    const slb_state *state;
    uint64_t reserved[4];
} slb_image;

/*
 * Draws the images into the bound framebuffer, with the fewest copies and draws. The pixels are
 * those of drawing them one by one in order, and the result has the bits of them all. `images` may
 * be NULL where `count` is 0. The tracker's policy holds, so create it with SLB_UNSUPPORTED_EMULATE
 * to have every mode everywhere. An operation that is lost is drawn in the normal mode. Each mode
 * compiles a short program when it is first used, and a steady frame allocates nothing.
 *
 * It is safe inside another renderer, once that has flushed its own draws. The scissor and stencil
 * tests clip the images, and conditional rendering applies. The viewport, culling, depth test,
 * blend state and colour mask do not count. Afterwards GL's state is as it was, but for the
 * tracker's own texture units, and for subroutine uniforms, which glUseProgram resets. It reads
 * that state back, so give it many images at a time. With trusts_caller it does not ask about the
 * framebuffer or about mipmaps.
 *
 * SLB_LOST_IMAGE means that an image was left out: its place is empty, a number is not finite, its
 * operation is none of the above, or its texture is no GL_TEXTURE_2D or is attached to the
 * framebuffer. An image whose texture lacks texels, or the mipmaps that its filter needs, is left
 * out too, but OpenGL ES can tell that only from 3.1 on. All images are left out with several draw
 * buffers or views, during transform feedback, and while the current program is deleted or
 * unlinked, since it could not be made current again.
 *
 * Two things can be detected only by causing a GL error: a texture that is not a GL_TEXTURE_2D, and
 * transform feedback before OpenGL 4.0. slblend clears that error, but a debug callback sees it.
 *
 * To put a bit into words, call slb_tracker_explain with a NULL state.
 */
slb_result slb_draw_images(slb_tracker *tracker, const slb_image *images, size_t count);

/* ---- Framebuffers and routes --------------------------------------------------------------- */

/* The colour format of a framebuffer. */
typedef enum slb_format {
    SLB_FORMAT_RGBA8,
    SLB_FORMAT_RGB8,
    SLB_FORMAT_RGB565,
    SLB_FORMAT_RGBA4,
    SLB_FORMAT_RGB5_A1,
    SLB_FORMAT_RGB10_A2,
    SLB_FORMAT_SRGB8_ALPHA8, /* with encoding on; on desktop GL with it off, say RGBA8 */
    SLB_FORMAT_R11F_G11F_B10F,
    SLB_FORMAT_RGBA16F,
    SLB_FORMAT_RGBA32F
} slb_format;

/* The properties of a framebuffer that decide routes and losses. */
typedef struct slb_framebuffer {
    /*
     * 1 to 8, or 0 for unknown. With 0, the state of all targets is sent, and routes and losses are
     * those of one buffer.
     */
    unsigned draw_buffers;
    slb_format format; /* if buffers differ, name the widest float format among them, if any */
    unsigned samples;  /* 0 or 1 for a single-sampled one */
    unsigned reserved[13];
} slb_framebuffer;

/*
 * Tells slb_apply, plans and wrapping what framebuffer to expect. It makes no GL call, and works on
 * live and offline trackers alike. Call slb_apply again before the next draw. NULL returns to the
 * default, which is all zero. For a value out of range it returns false and changes nothing.
 */
bool slb_tracker_set_framebuffer(slb_tracker *tracker, const slb_framebuffer *framebuffer);

/*
 * Describes the bound draw framebuffer by asking GL, in place of slb_tracker_set_framebuffer. Call
 * it again after changing the binding, the draw buffers or an attachment's storage. Returns false,
 * and keeps the last description, for an incomplete framebuffer or an offline tracker.
 */
bool slb_tracker_read_framebuffer(slb_tracker *tracker);

/* What slb_tracker_read_framebuffer found. It is a plain value, for the tracker that read it. */
typedef struct slb_kept_framebuffer {
    /*
     * GL does not tell a framebuffer's size, so these are 0 until the caller sets them. A trusting
     * tracker then copies nothing past the edges, however large a draw's bounds are.
     */
    int width, height;
    slb_rect viewport; /* as a trusting tracker read it; change it to tell of another */
    uint32_t internal[160];
} slb_kept_framebuffer;

/*
 * Copies out the framebuffer that was last read, or last given to slb_tracker_use_framebuffer.
 * Returns false if there is none, or if slb_tracker_set_framebuffer was called since.
 */
bool slb_tracker_keep_framebuffer(const slb_tracker *tracker, slb_kept_framebuffer *out);

/*
 * Takes the place of slb_tracker_read_framebuffer when that framebuffer is bound again, and makes
 * no GL call. Returns false, and changes nothing, for a value that was never filled in.
 */
bool slb_tracker_use_framebuffer(slb_tracker *tracker, const slb_kept_framebuffer *kept);

/* The ways to draw a state. From SLB_ROUTE_FACTORS on they emulate. */
typedef enum slb_route {
    SLB_ROUTE_BLEND, /* ordinary blending or none; also the route of a lost operation */
    SLB_ROUTE_LOGIC_OP,
    SLB_ROUTE_ADVANCED_KHR,
    SLB_ROUTE_ADVANCED_NV,
    SLB_ROUTE_FACTORS,   /* Screen, Exclusion and sometimes Multiply, by ordinary factors */
    SLB_ROUTE_FETCH_EXT, /* in these three the shader reads the framebuffer */
    SLB_ROUTE_FETCH_ARM,
    SLB_ROUTE_FETCH_NONCOHERENT,
    SLB_ROUTE_COPY,    /* the shader reads a copy of the destination */
    SLB_ROUTE_FETCH_NV /* as SLB_ROUTE_FETCH_EXT, on old Tegra */
} slb_route;

/* Returns "blend", or the name of the feature that the route uses; NULL past the last value. */
const char *slb_route_name(slb_route route);

/* How a state would be drawn. */
typedef struct slb_plan {
    /*
     * On one tracker, states and framebuffers with equal keys wrap a shader alike, and so can share
     * a program. 0 means that the shader needs no wrapping.
     */
    uint64_t program_key;
    slb_route route;   /* where targets differ, the costliest of their routes */
    slb_result result; /* of a draw whose program was wrapped for the state */
    bool emulated;
    /*
     * Whether primitives of one draw may cover the same pixel. The answer covers every program that
     * this tracker has wrapped, read or drawn with, so ask again after wrapping or reading one.
     */
    bool may_overlap;
    uint8_t target_routes[SLB_MAX_TARGETS]; /* the slb_route of each draw buffer */
    uint8_t reserved[6];
} slb_plan;

/* Tells how a state would be drawn into the described framebuffer. It makes no GL call. */
slb_plan slb_tracker_plan(const slb_tracker *tracker, const slb_state *state);

/* One bit of a result, in words. */
typedef struct slb_loss {
    slb_command command; /* the command that is affected */
    int target;          /* the first target that is affected */
    char subject[120];   /* that command as ShaderLab: "BlendOp Add, Max" */
    char outcome[48];    /* "is skipped" */
    char reason[208];    /* "without GL_EXT_blend_minmax or OpenGL ES 3.0" */
} slb_loss;

/*
 * Puts a single bit of a result into words. It can explain the bits of the state's plan and those
 * that slb_apply returns for it. It can also explain those of the latest draw whose result was not
 * 0, if that draw used this state. For any other bit it returns false. A NULL state means the
 * latest call of slb_draw_images, and the first image that caused the bit there.
 */
bool slb_tracker_explain(const slb_tracker *tracker, const slb_state *state, slb_result bit,
                         slb_loss *out);

/* ---- What the device has ------------------------------------------------------------------- */

/*
 * Gathers the facts of the current context, through the loader of `desc`, which may be NULL. The
 * result and its strings are one block, to be released with free. Returns NULL on failure.
 */
slb_facts *slb_facts_probe(const slb_tracker_desc *desc, slb_error *error);

/* Whether a device has one feature, and whether slblend uses it. */
typedef struct slb_support {
    bool present;  /* the device claims it */
    bool disabled; /* it is present, but turned off */
    bool doubted;  /* it is present, but has a known fault on this driver */
    /*
     * The version or extension that provides it. If it is absent, this names those that would, or
     * is empty if none would.
     */
    char source[157];
} slb_support;

/* Returns all zero for a value that is no feature. */
slb_support slb_tracker_get_support(const slb_tracker *tracker, slb_feature feature);

/* Returns the known faults of this driver, counting from 0, and NULL past the last. */
const slb_quirk *slb_tracker_get_quirk(const slb_tracker *tracker, size_t index);

/* ---- Sharing a context --------------------------------------------------------------------- */

/* All of a context's blend state, including values that slblend has no name for. */
typedef struct slb_snapshot {
    uint32_t internal[128];
} slb_snapshot;

/*
 * Inside another renderer, capture its blend state, draw, and restore the state. Capturing reads GL
 * state back, which can stall a threaded driver. Both leave the tracker as slb_invalidate does. On
 * an offline tracker they do nothing, and return false.
 *
 * WebGL tells only whether target 0 blends, so restoring there switches blending on or off for all
 * targets together.
 */
bool slb_tracker_capture(slb_tracker *tracker, slb_snapshot *out);
bool slb_tracker_restore(slb_tracker *tracker, const slb_snapshot *snapshot);

/*
 * For debugging: call it just before a draw. It reads GL back, and fails with the first thing that
 * is wrong with the blend state, the framebuffer or the current program. It also fails for a
 * mistake that this device forgives and a weaker one would not.
 */
bool slb_tracker_audit(const slb_tracker *tracker, slb_error *error);

/* ---- Watching the tracker ------------------------------------------------------------------ */

/* A blend call, barrier or destination copy that was made, or one bit of a result. */
typedef struct slb_event {
    const char *function; /* the entry point's name; NULL for a bit of a result */
    /* One letter for each argument: `e`num, blend `f`actor, `b`oolean, `i`nteger, `r`eal. */
    const char *types;
    double arguments[10];
    slb_result bit;
    const slb_state *state; /* the state that caused the bit */
    const slb_tracker *tracker;
} slb_event;

/* The event is valid only during the call. A listener must not change the tracker. */
typedef void slb_listener(void *user, const slb_event *event);

/* The tracker keeps both pointers. The default listener is NULL, which costs nothing. */
void slb_tracker_set_listener(slb_tracker *tracker, slb_listener *listener, void *user);

/* Writes "glBlendEquation(GL_MAX)", or a sentence that says what was lost and why. */
size_t slb_event_format(const slb_event *event, char *buffer, size_t size);

/* What a tracker has done: calls of slb_apply, and the work that they and draws led to. */
typedef struct slb_counters {
    uint64_t applies;
    uint64_t calls; /* those that set blend state */
    uint64_t barriers;
    uint64_t copies; /* one for each target that is copied, even in several rectangles */
} slb_counters;

/* Totals since creation. The pointer stays valid, and current, as long as the tracker lives. */
const slb_counters *slb_tracker_get_counters(const slb_tracker *tracker);

/* ---- The reference ------------------------------------------------------------------------- */

/* The inputs of blending at one pixel. Colours are linear. */
typedef struct slb_pixel {
    slb_color source;
    slb_color destination;
    slb_color second_source; /* for the dual-source factors */
} slb_pixel;

/*
 * Blends one pixel on the CPU, as the specifications define it, with the target's colour mask. The
 * result is clamped as the format demands, but not rounded. A logical operation on a float or sRGB
 * format writes the source, as in GL. A target or format out of range gives the destination.
 */
slb_color slb_pixel_blend(const slb_pixel *pixel, const slb_state *state, int target,
                          slb_format format);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif
#endif
