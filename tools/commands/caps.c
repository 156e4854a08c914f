/* slblend caps */
#include <epoxy/common.h>
#include <string.h>

#include "tools/commands/options.h"
#include "tools/device/device.h"
#include "tools/device/profile.h"
#include "tools/io/memory.h"
#include "tools/io/terminal.h"

enum {
    SCREEN_WIDTH = 80
};

typedef enum support_level {
    NATIVE,
    EMULATED,
    UNSUPPORTED
} support_level;

static const struct {
    const char *name;
    color tint;
} levels[] = {
    [NATIVE] = {"native", COLOR_GREEN},
    [EMULATED] = {"emulated", COLOR_YELLOW},
    [UNSUPPORTED] = {"unsupported", COLOR_RED},
};

typedef struct op_support {
    support_level level;
    slb_route route;
} op_support;

typedef struct survey {
    const device *target;
    slb_tracker *plain, *emulating;
} survey;

static op_support support_of(const survey *view, slb_op op)
{
    slb_state state = {0};
    slb_state_set_blend(
        &state, SLB_ALL_TARGETS,
        &(slb_blend){SLB_FACTOR_ONE, SLB_FACTOR_ONE, SLB_FACTOR_ONE, SLB_FACTOR_ONE, op, op});
    const slb_plan native = slb_tracker_plan(view->plain, &state);
    const slb_plan emulated = slb_tracker_plan(view->emulating, &state);
    if (!(native.result & SLB_LOST_ANY))
        return (op_support){NATIVE, native.route};
    return (op_support){emulated.result & SLB_LOST_ANY ? UNSUPPORTED : EMULATED, emulated.route};
}

static void print_json(const survey *view)
{
    json_t *features = json_object();
    for (slb_feature feature = 0; slb_feature_name(feature); feature++) {
        const slb_support support = slb_tracker_get_support(view->plain, feature);
        json_object_set_new(features, slb_feature_name(feature),
                            json_pack("{sb sb sb ss}", "present", support.present, "disabled",
                                      support.disabled, "doubted", support.doubted, "source",
                                      support.source));
    }
    json_t *quirks = json_array();
    const slb_quirk *quirk;
    for (size_t i = 0; (quirk = slb_tracker_get_quirk(view->plain, i)) != NULL; i++)
        json_array_append_new(quirks, json_pack("{ss ss ss}", "driver", quirk->driver, "reason",
                                                quirk->reason, "source", quirk->source));
    json_t *ops = json_object();
    for (slb_op op = 0; slb_op_name(op); op++) {
        const op_support support = support_of(view, op);
        json_object_set_new(
            ops, slb_op_name(op),
            json_pack("{ss ss?}", "support", levels[support.level].name, "route",
                      support.level == UNSUPPORTED ? NULL : slb_route_name(support.route)));
    }
    json_t *profile = profile_to_json(view->target->facts);
    json_object_update_new(profile, json_pack("{ss so so so}", "api",
                                              device_is_gles(view->target) ? "gles" : "gl",
                                              "features", features, "quirks", quirks, "ops", ops));
    json_print(profile, JSON_INDENT(2));
}

/* Continues a line that stands at `*column`, and wraps it to `indent`. */
static void print_wrapped(const char *text, int *column, int indent)
{
    for (int length; (length = (int)strcspn(text, " ")) > 0;
         text += length + (text[length] == ' ')) {
        if (*column + 1 + length > SCREEN_WIDTH && *column > indent)
            *column = printf("\n%*s", indent, "") - 1;
        *column += printf(" %.*s", length, text);
    }
}

static void print_row(const char *label, int width, slb_support support, const char *remark)
{
    int column = printf("  %-*s ", width, label) + 3;
    if (support.disabled)
        print_colored(stdout, COLOR_YELLOW, "off");
    else
        print_colored(stdout, support.present ? COLOR_GREEN : COLOR_RED,
                      support.present ? "yes" : "no");
    const int indent = column + 1;
    if (*remark)
        column += printf(support.present ? " " : "  ") - !support.present;
    print_wrapped(remark, &column, indent);
    print_wrapped(support.doubted ? "(in doubt)" : "", &column, indent);
    putchar('\n');
}

static void print_extension(const survey *view, const char *name)
{
    const char *extensions = view->target->facts->extensions;
    char coherent[64];
    snprintf(coherent, sizeof coherent, "%s_coherent", name);
    const bool listed = epoxy_extension_in_string(extensions, name);
    const char *remark =
        epoxy_extension_in_string(extensions, coherent) ? "coherent" : "needs barriers";
    if (!strstr(name, "advanced"))
        remark = device_is_gles(view->target) ? "desktop only; see per-target-blend" : "";
    else if (!listed)
        remark = "";
    print_row(name, 30, (slb_support){.present = listed}, remark);
}

static void print_features(const survey *view)
{
    /* To fit a screen, these are shown only when they are not as usual. */
    const uint64_t usually_present =
        SLB_FEATURE_BIT(SLB_FEATURE_FACTORS) | SLB_FEATURE_BIT(SLB_FEATURE_COPY) |
        SLB_FEATURE_BIT(SLB_FEATURE_CONSTANT_COLOR) | SLB_FEATURE_BIT(SLB_FEATURE_SATURATE_DST);
    const uint64_t usually_absent =
        SLB_FEATURE_BIT(SLB_FEATURE_ADVANCED_NV) | SLB_FEATURE_BIT(SLB_FEATURE_COHERENT_NV) |
        SLB_FEATURE_BIT(SLB_FEATURE_COHERENT_KHR) | SLB_FEATURE_BIT(SLB_FEATURE_FETCH_ARM) |
        SLB_FEATURE_BIT(SLB_FEATURE_FETCH_NONCOHERENT);
    for (slb_feature feature = 0; slb_feature_name(feature); feature++) {
        const slb_support support = slb_tracker_get_support(view->plain, feature);
        if ((support.present ? usually_present : usually_absent) & SLB_FEATURE_BIT(feature) &&
            !support.disabled && !support.doubted)
            continue;
        char remark[sizeof support.source + 8];
        snprintf(remark, sizeof remark, "%s%s", support.present ? "" : "needs ", support.source);
        print_row(slb_feature_name(feature), 17, support, remark);
    }
}

static void print_op_group(const survey *view, support_level level, slb_route route)
{
    int column = 0;
    for (slb_op op = 0; slb_op_name(op); op++) {
        const op_support support = support_of(view, op);
        if (support.level != level || (level == EMULATED && support.route != route))
            continue;
        if (column == 0) {
            fputs("  ", stdout);
            print_colored(stdout, levels[level].tint, levels[level].name);
            column = 2 + (int)strlen(levels[level].name);
            column += level == EMULATED ? printf(" by %s:", slb_route_name(route)) : printf(":");
        }
        print_wrapped(slb_op_name(op), &column, 3);
    }
    if (column > 0)
        putchar('\n');
}

static void print_text(const survey *view)
{
    const slb_facts *facts = view->target->facts;
    device_print_title(view->target);
    print_safelyf(stdout, "  vendor %s, draw buffers %u, samples %u%s", facts->vendor,
                  facts->max_draw_buffers, facts->max_samples,
                  facts->fragment_highp ? "" : ", no highp");
    putchar('\n');
    print_extension(view, "GL_ARB_draw_buffers_blend");
    print_extension(view, "GL_KHR_blend_equation_advanced");
    print_extension(view, "GL_NV_blend_equation_advanced");
    print_features(view);
    print_op_group(view, NATIVE, SLB_ROUTE_BLEND);
    for (slb_route route = 0; slb_route_name(route); route++)
        print_op_group(view, EMULATED, route);
    print_op_group(view, UNSUPPORTED, SLB_ROUTE_BLEND);
    const slb_quirk *quirk;
    for (size_t i = 0; (quirk = slb_tracker_get_quirk(view->plain, i)) != NULL; i++) {
        int column = printf("  known fault, %s:", quirk->driver);
        print_wrapped(quirk->reason, &column, 3);
        putchar('\n');
    }
}

static bool report(const device *target, const options *chosen)
{
    survey view = {target, device_create_tracker(target, (slb_tracker_desc){0}), NULL};
    if (view.plain)
        view.emulating = device_create_tracker(
            target, (slb_tracker_desc){.on_unsupported = SLB_UNSUPPORTED_EMULATE});
    const bool ready = view.emulating != NULL;
    if (ready)
        (chosen->json ? print_json : print_text)(&view);
    slb_tracker_destroy(view.plain);
    slb_tracker_destroy(view.emulating);
    return ready;
}

exit_status run_caps(const options *chosen)
{
    device target;
    if (!device_open(&target, chosen->profile, chosen->api))
        return STATUS_FAILURE;
    bool reported = report(&target, chosen);
    /* A profile is of one API. */
    const bool goes_on = !chosen->json && device_leaves_gl(&target, chosen->api);
    device_close(&target);
    if (goes_on && device_open_gl(&target)) {
        reported &= report(&target, chosen);
        device_close(&target);
    }
    return reported ? STATUS_SUCCESS : STATUS_FAILURE;
}
