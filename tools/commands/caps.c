/* slblend caps */
#include <epoxy/common.h>
#include <string.h>

#include "tools/commands/options.h"
#include "tools/device/device.h"
#include "tools/device/profile.h"
#include "tools/io/memory.h"
#include "tools/io/terminal.h"
#include "tools/verify/operations.h"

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
    /* With emulation on, a native route is avoided if a quirk puts it in doubt. */
    slb_route emulating_route;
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
        return (op_support){NATIVE, native.route, emulated.route};
    return (op_support){emulated.result & SLB_LOST_ANY ? UNSUPPORTED : EMULATED, emulated.route,
                        emulated.route};
}

static json_t *op_to_json(const survey *view, slb_op op)
{
    const op_support support = support_of(view, op);
    const bool is_drawn = support.level != UNSUPPORTED;
    return json_pack("{ss ss? ss? ss? sb}", "support", levels[support.level].name, "route",
                     is_drawn ? slb_route_name(support.route) : NULL, "route_without_emulation",
                     support.level == NATIVE ? slb_route_name(support.route) : NULL,
                     "route_with_emulation",
                     is_drawn ? slb_route_name(support.emulating_route) : NULL, "beyond_shaderlab",
                     is_beyond_shaderlab(op));
}

/* What may differ between two draw buffers, each with a state in which it does. */
static const struct difference {
    const char *name, *commands;
} differences[] = {
    {"operations", "Blend 0 One One BlendOp 0 Overlay Blend 1 One One BlendOp 1 Difference"},
    {"factors", "Blend 0 One One Blend 1 DstColor Zero"},
    {"masks", "ColorMask RG 1"},
};

static bool has_several_buffers(const survey *view)
{
    return view->target->facts->max_draw_buffers > 1;
}

static slb_plan plan_for_two_buffers(const survey *view, const struct difference *what)
{
    slb_state state = {0};
    slb_state_parse(&state, what->commands, NULL);
    slb_tracker_set_framebuffer(view->emulating, &(slb_framebuffer){.draw_buffers = 2});
    const slb_plan plan = slb_tracker_plan(view->emulating, &state);
    slb_tracker_set_framebuffer(view->emulating, NULL);
    return plan;
}

static support_level level_of(const slb_plan *plan)
{
    if (plan->result & SLB_LOST_ANY)
        return UNSUPPORTED;
    return plan->emulated ? EMULATED : NATIVE;
}

static json_t *several_buffers_to_json(const survey *view)
{
    if (!has_several_buffers(view))
        return json_null();
    json_t *all = json_object();
    for (size_t i = 0; i < COUNT(differences); i++) {
        const slb_plan plan = plan_for_two_buffers(view, &differences[i]);
        const support_level level = level_of(&plan);
        json_object_set_new(all, differences[i].name,
                            json_pack("{ss ss?}", "support", levels[level].name, "route",
                                      level == UNSUPPORTED ? NULL : slb_route_name(plan.route)));
    }
    return all;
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
    for (slb_op op = 0; slb_op_name(op); op++)
        json_object_set_new(ops, slb_op_name(op), op_to_json(view, op));
    json_t *profile = profile_to_json(view->target->facts);
    json_object_update_new(profile, json_pack("{ss so so so}", "api",
                                              device_is_gles(view->target) ? "gles" : "gl",
                                              "features", features, "quirks", quirks, "ops", ops));
    json_object_set_new(profile, "several_buffers", several_buffers_to_json(view));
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
    /* To fit a screen, these show only when unusual. An extension's row tells of coherence. */
    const uint64_t usually_present =
        SLB_FEATURE_BIT(SLB_FEATURE_FACTORS) | SLB_FEATURE_BIT(SLB_FEATURE_COPY) |
        SLB_FEATURE_BIT(SLB_FEATURE_CONSTANT_COLOR) | SLB_FEATURE_BIT(SLB_FEATURE_SATURATE_DST) |
        SLB_FEATURE_BIT(SLB_FEATURE_COHERENT_KHR) | SLB_FEATURE_BIT(SLB_FEATURE_COHERENT_NV);
    const uint64_t usually_absent =
        SLB_FEATURE_BIT(SLB_FEATURE_ADVANCED_NV) | SLB_FEATURE_BIT(SLB_FEATURE_COHERENT_NV) |
        SLB_FEATURE_BIT(SLB_FEATURE_COHERENT_KHR) | SLB_FEATURE_BIT(SLB_FEATURE_FETCH_ARM) |
        SLB_FEATURE_BIT(SLB_FEATURE_FETCH_NONCOHERENT) | SLB_FEATURE_BIT(SLB_FEATURE_FETCH_NV);
    slb_support above = {0};
    for (slb_feature feature = 0; slb_feature_name(feature); feature++) {
        const slb_support support = slb_tracker_get_support(view->plain, feature);
        if ((support.present ? usually_present : usually_absent) & SLB_FEATURE_BIT(feature) &&
            !support.disabled && !support.doubted)
            continue;
        char remark[sizeof support.source + 8];
        snprintf(remark, sizeof remark, "%s%s", support.present || !*support.source ? "" : "needs ",
                 support.source);
        const bool repeats =
            !support.present && *support.source && strcmp(support.source, above.source) == 0;
        print_row(slb_feature_name(feature), 17, support, repeats ? "needs the same" : remark);
        above = support;
    }
}

/* The sixteen logical operations nearly always have the same route, and would take four lines. */
static void print_ops(uint64_t ops, color tint, const char *verdict, const char *remark)
{
    const uint64_t logical = ops_where(is_logical_op);
    if (ops == 0)
        return;
    fputs("  ", stdout);
    print_colored(stdout, tint, verdict);
    int column = 2 + (int)strlen(verdict) + printf("%s:", remark);
    for (slb_op op = 0; slb_op_name(op); op++) {
        if (is_logical_op(op) && (ops & logical) == logical)
            print_wrapped(op == SLB_OP_LOGICAL_CLEAR ? "Logical* (all 16)" : "", &column, 3);
        else if (ops & OP_BIT(op))
            print_wrapped(slb_op_name(op), &column, 3);
    }
    putchar('\n');
}

static void print_level(const survey *view, uint64_t among, support_level level, const char *mark)
{
    uint64_t at_level = 0;
    for (slb_op op = 0; slb_op_name(op); op++)
        at_level |= support_of(view, op).level == level ? OP_BIT(op) & among : 0;
    if (level != EMULATED)
        print_ops(at_level, levels[level].tint, levels[level].name, mark);
    for (slb_route route = 0; level != UNSUPPORTED && slb_route_name(route); route++) {
        uint64_t ops = 0;
        for (slb_op op = 0; slb_op_name(op); op++) {
            const op_support support = support_of(view, op);
            if (support.emulating_route == route && (level == EMULATED || support.route != route))
                ops |= OP_BIT(op) & at_level;
        }
        char remark[80];
        snprintf(remark, sizeof remark, " by %s%s", slb_route_name(route), mark);
        print_ops(ops, COLOR_YELLOW,
                  level == NATIVE ? "but with emulation on," : levels[level].name, remark);
    }
}

static void print_several_buffers(const survey *view)
{
    int column = printf("  per target, emulating:");
    for (size_t i = 0; i < COUNT(differences); i++) {
        const slb_plan plan = plan_for_two_buffers(view, &differences[i]);
        const support_level level = level_of(&plan);
        char words[64];
        snprintf(words, sizeof words, "%s %s%s%s", differences[i].name,
                 level == EMULATED ? "by " : "",
                 level == EMULATED ? slb_route_name(plan.route) : levels[level].name,
                 i + 1 < COUNT(differences) ? "," : "");
        print_wrapped(words, &column, 3);
    }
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
    const uint64_t beyond = ops_where(is_beyond_shaderlab);
    for (support_level level = NATIVE; level <= UNSUPPORTED; level++)
        print_level(view, ~beyond, level, "");
    for (support_level level = NATIVE; level <= UNSUPPORTED; level++)
        print_level(view, beyond, level, ", beyond ShaderLab");
    if (has_several_buffers(view))
        print_several_buffers(view);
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
    /* A profile describes one API, so --json stops after the first. */
    const bool goes_on = !chosen->json && device_leaves_gl(&target, chosen->api);
    device_close(&target);
    if (goes_on && device_open_gl(&target)) {
        reported &= report(&target, chosen);
        device_close(&target);
    }
    return reported ? STATUS_SUCCESS : STATUS_FAILURE;
}
