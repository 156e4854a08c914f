/* Answers the preprocessor's questions by asking the driver, for each version and stage. */
#include "common/draw/compiler.h"

#include <stdlib.h>

#include "common/caps/probe.h"
#include "common/draw/drawer.h"
#include "common/glsl/print.h"

typedef struct asker {
    const slb_tracker *tracker;
    unsigned stage;
} asker;

/* With no compiler to ask, the predefined macros are those that the specifications promise. */
static bool is_promised(const slb_tracker *tracker, const slbi_glsl_version *version,
                        slbi_span name)
{
    if (slbi_span_is(name, "GL_FRAGMENT_PRECISION_HIGH"))
        return version->number >= 130 || (version->is_es && tracker->caps.fragment_highp);
    if (slbi_span_is(name, "GL_core_profile"))
        return !version->is_es && version->number >= 150;
    if (slbi_span_is(name, "GL_compatibility_profile"))
        return version->is_compatibility;
    return slbi_list_has(tracker->extensions, name);
}

static unsigned salt_of(const slb_tracker *tracker)
{
    return (unsigned)(uintptr_t)tracker + tracker->caps.version;
}

static bool predefines(void *user, const slbi_glsl_version *version, slbi_span name)
{
    const asker *of = user;
    const char *added = of->tracker->drawer->added_macro;
    if (added && slbi_span_is(name, added))
        return true;
    if (!of->tracker->gl.CreateShader)
        return is_promised(of->tracker, version, name);
    char text[256];
    slbi_writer writer = slbi_writer_on(text, sizeof text);
    slbi_glsl_print_question(&writer, *version, name, salt_of(of->tracker));
    return writer.length < sizeof text && slbi_probe_compiles(&of->tracker->gl, of->stage, text);
}

static slb_answer holds(void *user, const slbi_glsl_version *version, slbi_span condition)
{
    const asker *of = user;
    slbi_writer text = slbi_writer_on(NULL, 0);
    slbi_glsl_print_condition(&text, *version, condition, salt_of(of->tracker));
    char *buffer = malloc(text.length + 1);
    if (!buffer)
        return SLB_ANSWER_UNKNOWN;
    text = slbi_writer_on(buffer, text.length + 1);
    slbi_glsl_print_condition(&text, *version, condition, salt_of(of->tracker));
    const bool compiles = slbi_probe_compiles(&of->tracker->gl, of->stage, buffer);
    free(buffer);
    return compiles ? SLB_ANSWER_YES : SLB_ANSWER_NO;
}

/* Of the three functions, only glIsNamedStringARB takes an unknown name without an error. */
static size_t read_named_string(void *user, const char *name, char *buffer, size_t size)
{
    const slbi_gl *gl = &((const asker *)user)->tracker->gl;
    if (!gl->IsNamedString(-1, name))
        return 0;
    int needed = 0;
    int written = 0;
    gl->GetNamedStringiv(-1, name, GL_NAMED_STRING_LENGTH_ARB, &needed);
    if (buffer)
        gl->GetNamedString(-1, name, (int)size, &written, buffer);
    return needed > 0 ? (size_t)needed : 1;
}

bool slbi_preprocess_for(slbi_glsl_unit *out, const slb_tracker *tracker, unsigned stage,
                         const char *text, slb_error *error)
{
    asker of = {tracker, stage};
    const slbi_glsl_compiler compiler = {
        .is_es = slbi_is_es(&tracker->caps),
        .predefines = predefines,
        .user = &of,
        .joins_lines = tracker->caps.is_mesa,
        .holds = tracker->gl.CreateShader ? holds : NULL,
        .read_named_string = tracker->gl.IsNamedString ? read_named_string : NULL,
    };
    return slbi_glsl_preprocess(out, text, &compiler, error);
}
