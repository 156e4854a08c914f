/* All that the library knows of Emscripten. Any other compiler finds nothing to build here. */
#include "common/caps/browser.h"
#include "common/caps/default_loader.h"

#ifdef __EMSCRIPTEN__

#include <emscripten/em_js.h>
#include <emscripten/html5_webgl.h>
#include <string.h>

#include "common/base/gl_tokens.h"

/*
 * GLctx is Emscripten's current WebGL context, and slblend keeps its data about a context in
 * properties of that object. Members that Closure does not know are quoted, so that it does not
 * rename them.
 */
// clang-format off
EM_JS(unsigned, slbi_webgl_life, (void), {
    if (!GLctx || GLctx.isContextLost())
        return 0;
    if (!GLctx.slblend) {
        const kept = GLctx.slblend = {life: 1};
        GLctx.canvas.addEventListener("webglcontextlost", () => kept.life++, true);
    }
    return GLctx.slblend.life;
})

/* Emscripten's glGetString keeps the first context's answers for every other. */
EM_JS(void, slbi_webgl_get_string, (unsigned name, slbi_browser_text *out), {
    let text = GLctx.getParameter(name);
    if (name == GLctx.VERSION) {
        text = (GLctx["texStorage2D"] ? "OpenGL ES 3.0 (" : "OpenGL ES 2.0 (") + text + ")";
    } else if (GLctx.getParameter(GLctx.RENDERER) == "WebKit WebGL") {
        /* Firefox needs no extension to name its renderer, and prints a warning if it is asked. */
        const info = GLctx.getExtension("WEBGL_debug_renderer_info");
        const unmasked = name == GLctx.VENDOR ? "UNMASKED_VENDOR_WEBGL" : "UNMASKED_RENDERER_WEBGL";
        text = info && GLctx.getParameter(info[unmasked]) || text;
    }
    stringToUTF8(String(text), out, 256);
})

EM_JS(bool, slbi_webgl_get_extension, (unsigned index, slbi_browser_text *out), {
    if (index == 0) {
        GLctx.slblend.supported = GLctx.getSupportedExtensions() || [];
        /* In WebGL 1 a float target may be a renderbuffer, but its copy is a texture. */
        GLctx.getExtension("OES_texture_half_float");
        GLctx.getExtension("OES_texture_float");
    }
    const name = GLctx.slblend.supported[index];
    if (name)
        stringToUTF8("GL_" + name, out, 256);
    return !!name;
})

/* WebGL cannot be asked whether an extension is enabled, except by enabling it. */
EM_JS(void, slbi_webgl_enable_extension, (unsigned index), {
    const name = GLctx.slblend.supported[index];
    const extension = GLctx.getExtension(name);
    if (name == "OES_draw_buffers_indexed" && extension)
        GLctx.slblend.indexed = extension;
    /* Emscripten looks for these on the context, where they are absent, or stale after a loss. */
    if (name == "OES_vertex_array_object" && extension)
        for (const verb of ["create", "delete", "bind"])
            GLctx[verb + "VertexArray"] = extension[verb + "VertexArrayOES"].bind(extension);
})

/*
 * Chromium ignores a global glEnable or glDisable of blending if target 0 is already in that state,
 * even where other targets are not. Switching target 0 the other way first gets the call through.
 */
EM_JS(void, slbi_webgl_enable, (unsigned name), {
    if (name == GLctx.BLEND && GLctx.slblend.indexed)
        GLctx.slblend.indexed["disableiOES"](name, 0);
    GLctx.enable(name);
})

EM_JS(void, slbi_webgl_disable, (unsigned name), {
    if (name == GLctx.BLEND && GLctx.slblend.indexed)
        GLctx.slblend.indexed["enableiOES"](name, 0);
    GLctx.disable(name);
})

EM_JS(void, slbi_webgl_enablei, (unsigned name, unsigned target), {
    GLctx.slblend.indexed["enableiOES"](name, target);
})

EM_JS(void, slbi_webgl_disablei, (unsigned name, unsigned target), {
    GLctx.slblend.indexed["disableiOES"](name, target);
})

EM_JS(void, slbi_webgl_color_maski, (unsigned target, uint8_t r, uint8_t g, uint8_t b, uint8_t a), {
    GLctx.slblend.indexed["colorMaskiOES"](target, !!r, !!g, !!b, !!a);
})

EM_JS(void, slbi_webgl_blend_func_separatei, (unsigned target, unsigned src, unsigned dst, unsigned src_alpha, unsigned dst_alpha), {
    GLctx.slblend.indexed["blendFuncSeparateiOES"](target, src, dst, src_alpha, dst_alpha);
})

EM_JS(void, slbi_webgl_blend_equationi, (unsigned target, unsigned mode), {
    GLctx.slblend.indexed["blendEquationiOES"](target, mode);
})

EM_JS(void, slbi_webgl_blend_equation_separatei, (unsigned target, unsigned rgb, unsigned alpha), {
    GLctx.slblend.indexed["blendEquationSeparateiOES"](target, rgb, alpha);
})

/* Emscripten's glGetIntegeri_v raises an error if the answer has several values, as a mask does. */
EM_JS(void, slbi_webgl_get_integeri, (unsigned name, unsigned target, int *values), {
    const answer = GLctx["getIndexedParameter"](name, target);
    HEAP32.set([].concat(answer).map(value => value && value.name || +value), values >>> 2);
})

EM_JS(int, slbi_webgl_get_attachment, (unsigned point, unsigned attachment, unsigned name), {
    const answer = GLctx.getFramebufferAttachmentParameter(point, attachment, name);
    return answer && answer.name || +answer;
})

EM_JS(bool, slbi_webgl_canvas_has_alpha, (void), {
    return !!(GLctx.getContextAttributes() || {}).alpha;
})

/* Returns 0 in a browser without drawingBufferStorage, whose canvas is always 8-bit and linear. */
EM_JS(unsigned, slbi_webgl_canvas_format, (void), {
    return GLctx["drawingBufferFormat"] | 0;
})
// clang-format on

/*
 * Chromium describes every canvas as 8-bit and linear, whatever drawingBufferStorage made it, and
 * Firefox raises an error when asked for the alpha of a canvas that has none.
 */
static void get_attachment(unsigned point, unsigned attachment, unsigned name, int *value)
{
    const unsigned channel = name - GL_ATTACHMENT_RED_SIZE;
    const bool is_canvas = attachment == GL_BACK;
    const unsigned format = is_canvas ? slbi_webgl_canvas_format() : GL_NONE;
    if (is_canvas && channel == 3 && !slbi_webgl_canvas_has_alpha())
        *value = 0;
    else if (is_canvas && channel <= 3)
        *value = format == GL_RGBA16F ? 16 : 8;
    else if (is_canvas && name == GL_ATTACHMENT_COMPONENT_TYPE)
        *value = format == GL_RGBA16F ? GL_FLOAT : GL_UNSIGNED_NORMALIZED;
    else if (is_canvas && name == GL_ATTACHMENT_COLOR_ENCODING)
        *value = format == GL_SRGB8_ALPHA8 ? GL_SRGB : GL_LINEAR;
    else
        *value = slbi_webgl_get_attachment(point, attachment, name);
}

_Static_assert(sizeof(slbi_browser_text) == 256, "the JavaScript above writes this many bytes");

static slbi_function replacement(const char *name)
{
    static const struct {
        const char *name;
        slbi_function function;
    } rows[] = {
        {"glEnable", (slbi_function)slbi_webgl_enable},
        {"glDisable", (slbi_function)slbi_webgl_disable},
        {"glEnableiOES", (slbi_function)slbi_webgl_enablei},
        {"glDisableiOES", (slbi_function)slbi_webgl_disablei},
        {"glColorMaskiOES", (slbi_function)slbi_webgl_color_maski},
        {"glBlendFuncSeparateiOES", (slbi_function)slbi_webgl_blend_func_separatei},
        {"glBlendEquationiOES", (slbi_function)slbi_webgl_blend_equationi},
        {"glBlendEquationSeparateiOES", (slbi_function)slbi_webgl_blend_equation_separatei},
        {"glGetIntegeri_v", (slbi_function)slbi_webgl_get_integeri},
        {"glGetFramebufferAttachmentParameteriv", (slbi_function)get_attachment},
    };
    for (size_t i = 0; i < SLBI_COUNT(rows); i++)
        if (strcmp(rows[i].name, name) == 0)
            return rows[i].function;
    return NULL;
}

const slbi_browser slbi_emscripten_browser = {
    .life = slbi_webgl_life,
    .get_string = slbi_webgl_get_string,
    .get_extension = slbi_webgl_get_extension,
    .enable_extension = slbi_webgl_enable_extension,
    .replacement = replacement,
};

/* Emscripten 3.1.6 cannot link its loader, which needs malloc, unless this function is named. */
const unsigned char *glGetString(unsigned name);
__attribute__((used)) static const slbi_function brings_malloc = (slbi_function)glGetString;

slbi_get_proc *slbi_default_get_proc(slb_error *error)
{
    (void)error;
    return emscripten_webgl_get_proc_address;
}

#endif
