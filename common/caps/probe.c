#include "common/caps/probe.h"

#include "common/base/gl_tokens.h"
#include "common/caps/grants.h"

typedef const char *(SLBI_GL *get_string_function)(unsigned name);
typedef const char *(SLBI_GL *get_stringi_function)(unsigned name, unsigned index);

static void add_name(slbi_writer *list, slbi_span name)
{
    if (list->length > 0)
        slbi_write(list, " ");
    slbi_write_span(list, name);
}

/* Records an extension, and returns whether a row of the grant tables names it. */
static bool note_extension(slbi_probe *probe, slbi_span name)
{
    bool is_known = false;
    const slbi_grant *row;
    for (size_t i = 0; !is_known && (row = slbi_grant_at(probe->caps.backend, i)) != NULL; i++)
        is_known = slbi_span_is(name, row->extension) || slbi_span_is(name, slbi_webgl_name(row));
    const bool keep =
        probe->keeps_all_extensions || (is_known && !slbi_list_has(probe->extensions.buffer, name));
    if (keep && name.length > 0)
        add_name(&probe->extensions, name);
    return is_known;
}

/* A browser lists the extensions that it supports, but each works only once it has been enabled. */
static void enable_extensions(slbi_probe *probe, const slbi_browser *browser)
{
    slbi_browser_text name;
    for (unsigned i = 0; browser->get_extension(i, &name); i++)
        if (note_extension(probe, slbi_span_of(name.text)))
            browser->enable_extension(i);
}

/* Core profiles refuse glGetString(GL_EXTENSIONS), and versions before 3.0 lack glGetStringi. */
static void gather_extensions(slbi_probe *probe)
{
    if (probe->caps.version < 30) {
        const get_string_function get_string =
            (get_string_function)slbi_load(&probe->loader, "glGetString");
        const char *list = get_string(GL_EXTENSIONS);
        for (slbi_span name; slbi_list_next(&list, &name);)
            note_extension(probe, name);
        return;
    }
    const get_stringi_function get_stringi =
        (get_stringi_function)slbi_load(&probe->loader, "glGetStringi");
    const int count = get_stringi ? slbi_get_integer(&probe->gl, GL_NUM_EXTENSIONS) : 0;
    for (int i = 0; i < count; i++)
        note_extension(probe, slbi_span_of(get_stringi(GL_EXTENSIONS, (unsigned)i)));
}

/* Only granted functions are loaded, since a loader may return a pointer for any name at all. */
static void load_granted(slbi_probe *probe)
{
    for (slbi_function_id id = 0; id < SLBI_FUNCTION_COUNT; id++) {
        const slbi_grant *grant = probe->caps.granted_by[slbi_function_cap(id)];
        slbi_function function = NULL;
        if (grant) {
            const slbi_function_name name = slbi_function_name_by(id, grant);
            function = slbi_load(&probe->loader, name.text);
            if (!function)
                add_name(&probe->missing_functions, slbi_span_of(name.text));
        }
        slbi_function_store(&probe->gl, id, function);
    }
}

/*
 * A missing function rules out its grant. Another row may then grant the capability, so its
 * functions must be loaded in turn.
 */
static bool derive_and_load(slbi_probe *probe, slb_error *error)
{
    const slbi_writer *missing = &probe->missing_functions;
    size_t known;
    do {
        if (!slbi_caps_derive(&probe->caps, &probe->facts, error))
            return false;
        known = missing->length;
        load_granted(probe);
    } while (missing->length > known && missing->length < missing->size);
    return true;
}

static unsigned limit(const slbi_probe *probe, slbi_cap cap, unsigned name)
{
    const int value = slbi_has(&probe->caps, cap) ? slbi_get_integer(&probe->gl, name) : 0;
    return value > 0 ? (unsigned)value : 0;
}

static void gather_limits(slbi_probe *probe)
{
    slb_facts *facts = &probe->facts;
    const unsigned draw_buffers = limit(probe, SLBI_CAP_DRAW_BUFFERS, GL_MAX_DRAW_BUFFERS);
    facts->max_draw_buffers = draw_buffers > 0 ? draw_buffers : 1;
    facts->max_dual_source_draw_buffers =
        limit(probe, SLBI_CAP_DUAL_SOURCE, GL_MAX_DUAL_SOURCE_DRAW_BUFFERS);
    facts->max_samples = limit(probe, SLBI_CAP_MULTISAMPLE, GL_MAX_SAMPLES);
    facts->max_texture_units = limit(probe, SLBI_CAP_CORE, GL_MAX_TEXTURE_IMAGE_UNITS);
    int range[2];
    int precision = 1;
    if (!probe->caps.fragment_highp && slbi_has(&probe->caps, SLBI_CAP_PRECISION_QUERY))
        probe->gl.GetShaderPrecisionFormat(GL_FRAGMENT_SHADER, GL_HIGH_FLOAT, range, &precision);
    facts->fragment_highp = precision > 0;
}

static bool gather_names(slbi_probe *probe, slb_error *error)
{
    const get_string_function get_string =
        (get_string_function)slbi_load(&probe->loader, "glGetString");
    const char *version = get_string ? get_string(GL_VERSION) : NULL;
    if (!version)
        return slbi_fail(error, SLB_ERROR_NO_CONTEXT, SLBI_NOWHERE,
                         get_string
                             ? "no GL context is current on this thread"
                             : "the loader has no glGetString: it must serve core functions");
    probe->facts = (slb_facts){
        .version = version, .vendor = get_string(GL_VENDOR), .renderer = get_string(GL_RENDERER)};
    return true;
}

static bool ask_names(slbi_probe *probe, const slbi_browser *browser, slb_error *error)
{
    probe->life = browser->life();
    if (probe->life == 0)
        return slbi_fail(error, SLB_ERROR_NO_CONTEXT, SLBI_NOWHERE,
                         "the WebGL context is lost, or this thread has none that is current");
    browser->get_string(GL_VERSION, &probe->version);
    browser->get_string(GL_VENDOR, &probe->vendor);
    browser->get_string(GL_RENDERER, &probe->renderer);
    probe->facts = (slb_facts){.version = probe->version.text,
                               .vendor = probe->vendor.text,
                               .renderer = probe->renderer.text};
    return true;
}

bool slbi_probe_run(slbi_probe *probe, slb_error *error)
{
    const slbi_browser *browser = slbi_get_browser();
    if (!(browser ? ask_names(probe, browser, error) : gather_names(probe, error)))
        return false;
    probe->facts.extensions = probe->extensions.buffer;
    probe->facts.missing_functions = probe->missing_functions.buffer;
    /* Each step tells what may be asked in the next without a GL error. */
    if (!derive_and_load(probe, error))
        return false;
    if (browser)
        enable_extensions(probe, browser);
    else
        gather_extensions(probe);
    if (!derive_and_load(probe, error))
        return false;
    gather_limits(probe);
    return slbi_caps_derive(&probe->caps, &probe->facts, error);
}

static bool is_compatibility(const slb_caps *caps, const slbi_gl *gl)
{
    if (caps->version >= 30 &&
        slbi_get_integer(gl, GL_CONTEXT_FLAGS) & GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT)
        return false;
    if (caps->version >= 32)
        return slbi_get_integer(gl, GL_CONTEXT_PROFILE_MASK) & GL_CONTEXT_COMPATIBILITY_PROFILE_BIT;
    return caps->version <= 30 || slbi_has(caps, SLBI_CAP_ALPHA_TEST);
}

void slbi_probe_context(slb_caps *caps, const slbi_gl *gl)
{
    caps->is_compatibility = !slbi_is_es(caps) && is_compatibility(caps, gl);
    caps->arm_fetches_with_several =
        slbi_has(caps, SLBI_CAP_FETCH_ARM) &&
        slbi_get_integer(gl, GL_FRAGMENT_SHADER_FRAMEBUFFER_FETCH_MRT_ARM);
}

bool slbi_probe_compiles(const slbi_gl *gl, unsigned stage, const char *text)
{
    int compiled = 0;
    const unsigned shader = gl->CreateShader(stage);
    gl->ShaderSource(shader, 1, &text, NULL);
    gl->CompileShader(shader);
    gl->GetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    gl->DeleteShader(shader);
    return compiled;
}

slb_answer slbi_probe_qualifier(const slbi_gl *gl, const slb_caps *caps, unsigned glsl_version)
{
    if (!slbi_has(caps, SLBI_CAP_KHR_DIRECTIVE) || !gl->CreateShader)
        return SLB_ANSWER_UNKNOWN;
    char text[160];
    slbi_writer writer = slbi_writer_on(text, sizeof text);
    slbi_writef(&writer,
                "#version %u\n#extension GL_KHR_blend_equation_advanced : require\n"
                "layout(blend_support_multiply) out;\nvoid main() { gl_FragColor = vec4(0.5); }\n",
                glsl_version);
    return slbi_probe_compiles(gl, GL_FRAGMENT_SHADER, text) ? SLB_ANSWER_YES : SLB_ANSWER_NO;
}
