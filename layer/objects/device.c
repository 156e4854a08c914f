#include "layer/objects/device.h"

#include <stdlib.h>

#include "common/base/span.h"
#include "common/draw/drawer.h"
#include "layer/driver/messages.h"
#include "layer/objects/equations.h"

enum {
    NEWEST_GLSL = 460
};

slb_tracker *layer_writer_for(const layer_device *device, unsigned glsl_version)
{
    device->writer->setting.glsl_version = (uint16_t)glsl_version;
    slbi_tracker_doubt_last(device->writer);
    return device->writer;
}

static bool lists(const slb_facts *facts, const char *extension)
{
    return slbi_list_has(facts->extensions, slbi_span_of(extension));
}

bool layer_is_at_least(const layer_device *device, unsigned desktop, unsigned es)
{
    return device->version >= (device->is_es ? es : desktop);
}

static void choose_functions(layer_device *device, const slb_facts *facts)
{
    if (layer_is_at_least(device, 30, 32))
        device->is_enabled_for = DRIVER(glIsEnabledi);
    else if (lists(facts, "GL_OES_draw_buffers_indexed"))
        device->is_enabled_for = DRIVER(glIsEnablediOES);
    else if (lists(facts, "GL_EXT_draw_buffers_indexed"))
        device->is_enabled_for = DRIVER(glIsEnablediEXT);
    else if (lists(facts, "GL_EXT_draw_buffers2"))
        device->is_enabled_for = DRIVER(glIsEnabledIndexedEXT);

    if (layer_is_at_least(device, 32, 32) || lists(facts, "GL_ARB_draw_elements_base_vertex"))
        device->draw_with_base_vertex = DRIVER(glDrawElementsBaseVertex);
    else if (lists(facts, "GL_OES_draw_elements_base_vertex"))
        device->draw_with_base_vertex = DRIVER(glDrawElementsBaseVertexOES);
    else if (lists(facts, "GL_EXT_draw_elements_base_vertex"))
        device->draw_with_base_vertex = DRIVER(glDrawElementsBaseVertexEXT);

    if (device->has_pipelines)
        device->set_of_program = slbi_knows_pipelines(&device->writer->caps)
                                     ? DRIVER(glProgramParameteri)
                                     : DRIVER(glProgramParameteriEXT);

    if (device->takes_qualifiers)
        device->barrier =
            lists(facts, LAYER_EXTENSION) ? DRIVER(glBlendBarrierKHR) : DRIVER(glBlendBarrier);
}

static bool can_use(const slb_tracker *tracker, slb_feature feature)
{
    const slb_support support = slb_tracker_get_support(tracker, feature);
    return support.present && !support.disabled;
}

static void describe(layer_device *device, const slb_facts *facts, const slb_tracker *tracker)
{
    static const char *const offered[] = {LAYER_EXTENSION, LAYER_EXTENSION "_coherent"};
    device->takes_qualifiers = can_use(tracker, SLB_FEATURE_ADVANCED_KHR);
    device->takes_equations = device->takes_qualifiers || can_use(tracker, SLB_FEATURE_ADVANCED_NV);
    device->is_coherent = device->takes_equations && (can_use(tracker, SLB_FEATURE_COHERENT_KHR) ||
                                                      can_use(tracker, SLB_FEATURE_COHERENT_NV));
    device->has_framebuffers = slbi_has(&tracker->caps, SLBI_CAP_FRAMEBUFFERS);
    device->has_samplers = tracker->gl.BindSampler != NULL;
    device->has_pipelines = slbi_has(&tracker->caps, SLBI_CAP_PIPELINES);
    device->has_wide_indices =
        layer_is_at_least(device, 0, 30) || lists(facts, "GL_OES_element_index_uint");
    device->has_fixed_restart =
        layer_is_at_least(device, 43, 30) || lists(facts, "GL_ARB_ES3_compatibility");
    device->draw_buffers = facts->max_draw_buffers > 0 ? facts->max_draw_buffers : 1;
    if (device->draw_buffers > LAYER_MOST_BUFFERS)
        device->draw_buffers = LAYER_MOST_BUFFERS;
    device->unit_count = (GLuint)layer_get_integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS);
    device->vertex = layer_vertex_features_of(facts, device->is_es, device->version);
    choose_functions(device, facts);
    for (size_t i = 0; i < SLBI_COUNT(offered); i++)
        if (!lists(facts, offered[i]))
            device->added[device->added_count++] = offered[i];
    device->fingerprint = layer_hash(LAYER_HASH_START, slb_version());
    for (slb_feature feature = 0; slb_feature_name(feature); feature++)
        if (can_use(tracker, feature))
            device->fingerprint = layer_hash(device->fingerprint, slb_feature_name(feature));
}

/* The extension is offered whole or not at all. */
static bool serves_every_equation(const slb_tracker *tracker)
{
    slb_state states[LAYER_EQUATION_COUNT];
    const size_t count = layer_states_of(states, SLBI_KHR_OPS);
    for (size_t i = 0; i < count; i++) {
        slb_loss loss;
        if (slb_tracker_explain(tracker, &states[i], SLB_LOST_OPERATION, &loss)) {
            layer_say_once("the extension is not added: %s %s %s", loss.subject, loss.outcome,
                           loss.reason);
            return false;
        }
    }
    return true;
}

/* The tracker plans for the oldest GLSL, so it relies only on qualifiers that it wrote itself. */
static slb_tracker *make_tracker(const layer_device *device, const slb_facts *facts,
                                 slb_error *error)
{
    /* Android's extension pack implies the extension, but stays listed when a user hides it. */
    const bool has_own = lists(facts, LAYER_EXTENSION) || (device->is_es && device->version >= 32);
    const slb_tracker_desc desc = {
        .get_proc = layer_driver_find,
        .disable = has_own ? 0 : SLB_FEATURE_BIT(SLB_FEATURE_ADVANCED_KHR),
        .on_unsupported = SLB_UNSUPPORTED_EMULATE,
        .glsl_version = device->is_es ? 100 : 110,
    };
    slb_tracker *tracker = slb_tracker_create(&desc, error);
    if (tracker) {
        tracker->drawer->prefix = LAYER_PREFIX;
        tracker->drawer->added_macro = LAYER_EXTENSION;
        tracker->setting.follows_khr = true;
    }
    return tracker;
}

slb_tracker *layer_device_open(layer_device *out)
{
    slb_error error;
    slb_caps caps;
    slb_facts *facts = slb_facts_probe(&(slb_tracker_desc){.get_proc = layer_driver_find}, &error);
    if (facts && slbi_caps_derive(&caps, facts, &error)) {
        out->is_es = slbi_is_es(&caps);
        out->version = caps.version;
        out->writer = make_tracker(out, facts, &error);
    }
    slb_tracker *tracker = facts && out->writer ? make_tracker(out, facts, &error) : NULL;
    if (!tracker) {
        layer_say_once("the extension is not added: %s", error.message);
    } else if (serves_every_equation(layer_writer_for(out, NEWEST_GLSL))) {
        describe(out, facts, out->writer);
        layer_tell("%s, %s: route %s", facts->renderer, facts->version,
                   layer_routes_of(out->writer, SLBI_KHR_OPS).text);
    } else {
        slb_tracker_destroy(tracker);
        tracker = NULL;
    }
    free(facts);
    return tracker;
}
