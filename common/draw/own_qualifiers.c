#include "common/draw/own_qualifiers.h"

#include <stdlib.h>

#include "common/draw/compiler.h"
#include "common/draw/drawer.h"
#include "common/glsl/qualifiers.h"

/* Preprocessing may compile test shaders, so the answer is cached by the hash of the text. */
static bool read_text(uint64_t *ops, const slb_tracker *tracker, const char *text)
{
    slbi_hints *hints = &tracker->drawer->hints;
    const uint64_t hash = slbi_span_hash(slbi_span_of(text));
    for (size_t i = 0; i < SLBI_COUNT(hints->qualifiers); i++) {
        if (hints->qualifiers[i].text_hash == hash) {
            *ops |= hints->qualifiers[i].ops;
            return true;
        }
    }
    slbi_glsl_unit unit;
    if (!slbi_preprocess_for(&unit, tracker, GL_FRAGMENT_SHADER, text, NULL))
        return false;
    const size_t index = hints->next_qualifiers++ % SLBI_COUNT(hints->qualifiers);
    hints->qualifiers[index].text_hash = hash;
    hints->qualifiers[index].ops = slbi_glsl_all_qualifiers(&unit);
    *ops |= hints->qualifiers[index].ops;
    slbi_glsl_release(&unit);
    return true;
}

static bool read_shader(uint64_t *ops, const slb_tracker *tracker, unsigned shader)
{
    const slbi_gl *gl = &tracker->gl;
    int type = 0;
    int size = 0;
    gl->GetShaderiv(shader, GL_SHADER_TYPE, &type);
    if (type == GL_FRAGMENT_SHADER)
        gl->GetShaderiv(shader, GL_SHADER_SOURCE_LENGTH, &size);
    char *text = size > 1 ? calloc(1, (size_t)size) : NULL;
    if (!text)
        return false;
    gl->GetShaderSource(shader, size, NULL, text);
    const bool is_read = read_text(ops, tracker, text);
    free(text);
    return is_read;
}

void slbi_ask_own_qualifiers(slbi_recipe *recipe, const slb_tracker *tracker, unsigned program,
                             uint64_t ops)
{
    const slb_caps *caps = &tracker->caps;
    unsigned shaders[16];
    int count = 0;
    bool is_known = false;
    if (!(ops & SLBI_KHR_OPS) || !slbi_can(caps, SLB_FEATURE_ADVANCED_KHR))
        return;
    /*
     * With NV_blend_equation_advanced a program may need no qualifier, so its source is not read.
     */
    if (program != 0 && slbi_has(caps, SLBI_CAP_SOURCES) && !slbi_has(caps, SLBI_CAP_ADVANCED_NV))
        tracker->gl.GetAttachedShaders(program, SLBI_COUNT(shaders), &count, shaders);
    for (int i = 0; i < count; i++)
        is_known |= read_shader(&recipe->native_ops, tracker, shaders[i]);
    recipe->flags |= is_known ? 0U : SLBI_UNKNOWN_QUALIFIERS;
}
