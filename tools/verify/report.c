#include "tools/verify/report.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "tools/io/terminal.h"
#include "tools/verify/operations.h"

enum {
    SCREEN_WIDTH = 80
};

typedef struct advice {
    char setting[256];
} advice;

/* Returns the current value of SLBLEND_DISABLE with these features added. */
static advice advise(uint64_t features)
{
    const char *already = getenv("SLBLEND_DISABLE");
    advice words;
    snprintf(words.setting, sizeof words.setting, "%s", already ? already : "");
    for (slb_feature feature = 0; slb_feature_name(feature); feature++) {
        const size_t used = strlen(words.setting);
        if (features & SLB_FEATURE_BIT(feature))
            snprintf(words.setting + used, sizeof words.setting - used, "%s%s", used ? "," : "",
                     slb_feature_name(feature));
    }
    return words;
}

static bool is_drawn_without(const suite *work, slb_op op, uint64_t features)
{
    slb_tracker *tracker = slb_tracker_create(
        &(slb_tracker_desc){
            .offline = work->facts, .disable = features, .on_unsupported = SLB_UNSUPPORTED_EMULATE},
        NULL);
    slb_state state = {0};
    slb_state_set_blend(
        &state, SLB_ALL_TARGETS,
        &(slb_blend){SLB_FACTOR_ONE, SLB_FACTOR_ONE, SLB_FACTOR_ONE, SLB_FACTOR_ONE, op, op});
    const bool is_drawn = tracker && !(slb_tracker_plan(tracker, &state).result & SLB_LOST_ANY);
    slb_tracker_destroy(tracker);
    return is_drawn;
}

/*
 * Returns the group's failed operations that failed on every route. Turning those routes off would
 * leave no way to draw them.
 */
static uint64_t hopeless_ops(const suite *work, const group *done)
{
    uint64_t ops = 0;
    for (slb_op op = 0; slb_op_name(op); op++)
        if (done->failed_ops & OP_BIT(op) && work->failed_routes[op] &&
            !is_drawn_without(work, op, work->failed_routes[op]))
            ops |= OP_BIT(op);
    return ops;
}

static json_t *ops_to_json(uint64_t ops)
{
    json_t *names = json_array();
    for (slb_op op = 0; slb_op_name(op); op++)
        if (ops & OP_BIT(op))
            json_array_append_new(names, json_string(slb_op_name(op)));
    return names;
}

static json_t *group_to_json(const suite *work, const group *done)
{
    char state[2048];
    slb_state_format(&done->worst.state, state, sizeof state);
    json_t *object =
        json_pack("{ss sb si si sf ss so so}", "name", done->name, "passed", done->failures == 0,
                  "draws", (int)done->draws, "failures", (int)done->failures, "worst_error",
                  round(done->worst.error * 100) / 100, "worst_state", state, "problem",
                  json_text(done->worst.problem[0] ? done->worst.problem : NULL), "disable",
                  json_text(done->suspects ? advise(done->suspects).setting : NULL));
    json_object_update_new(
        object, json_pack("{sf ss sb so so so si so}", "allowed_error", done->worst.allowed,
                          "worst_route", slb_route_name(done->worst_route), "beyond_shaderlab",
                          done->is_beyond_shaderlab, "ops", ops_to_json(done->ops), "failed_ops",
                          ops_to_json(done->failed_ops), "ops_without_route",
                          ops_to_json(hopeless_ops(work, done)), "unjudged", (int)done->unjudged,
                          "unjudged_reason", json_text(done->unjudged ? done->excuse : NULL)));
    return object;
}

json_t *report_to_json(const suite *work, const device *target)
{
    json_t *groups = json_array();
    for (size_t i = 0; i < work->group_count; i++)
        json_array_append_new(groups, group_to_json(work, &work->groups[i]));
    return json_pack("{ss so so sb sb so}", "api", device_is_gles(target) ? "gles" : "gl",
                     "version", json_text(work->facts->version), "renderer",
                     json_text(work->facts->renderer), "software",
                     is_software_renderer(work->facts->renderer), "half_floats", work->has_16_bits,
                     "groups", groups);
}

static void print_ops(const char *lead, uint64_t ops)
{
    int column = printf("    %s:", lead);
    for (slb_op op = 0; slb_op_name(op); op++) {
        if (!(ops & OP_BIT(op)))
            continue;
        if (column + 1 + (int)strlen(slb_op_name(op)) > SCREEN_WIDTH)
            column = printf("\n     ") - 1;
        column += printf(" %s", slb_op_name(op));
    }
    putchar('\n');
}

static void print_failure(const suite *work, const group *done)
{
    char state[2048];
    slb_state_format(&done->worst.state, state, sizeof state);
    print_safelyf(stdout, "    %u wrong; the worst%s%s is `%s`%s%s", done->failures,
                  done->worst_route == SLB_ROUTE_BLEND ? "" : " by ",
                  done->worst_route == SLB_ROUTE_BLEND ? "" : slb_route_name(done->worst_route),
                  state, done->worst.problem[0] ? ": " : "", done->worst.problem);
    putchar('\n');
    const uint64_t hopeless = hopeless_ops(work, done);
    if (!done->suspects)
        puts("    this is core blending, which no SLBLEND_DISABLE setting avoids");
    else if (hopeless != done->failed_ops)
        printf("    SLBLEND_DISABLE=%s avoids %s\n", advise(done->suspects).setting,
               done->has_unavoidable || hopeless ? "some" : "it");
    if (hopeless)
        print_ops("no route here passes for these, so do without them", hopeless);
}

static void print_group(const suite *work, const group *done)
{
    printf("  %-18s %4u draws", done->name, done->draws);
    if (done->draws > 0) {
        printf("  worst %6.2f/255  ", done->worst.error);
        print_colored(stdout, done->failures ? COLOR_RED : COLOR_GREEN,
                      done->failures ? "FAILED" : "ok");
    }
    if (done->draws > 0 && work->has_16_bits)
        printf("  (bound %.0f)", done->worst.allowed);
    putchar('\n');
    if (done->is_beyond_shaderlab && done->ops)
        print_ops("beyond ShaderLab", done->ops);
    if (done->unjudged > 0)
        printf("    %u not judged, which slblend reports as lost %s\n", done->unjudged,
               done->excuse);
    if (done->failures > 0)
        print_failure(work, done);
}

void report_print(const suite *work, const device *target)
{
    device_print_title(target);
    if (is_software_renderer(work->facts->renderer))
        puts("  This is a software renderer, so the results say nothing of a GPU.");
    if (work->has_16_bits)
        puts("  Its shaders compute in 16 bits, so emulation is judged by the bounds for those.");
    for (size_t i = 0; i < work->group_count; i++)
        print_group(work, &work->groups[i]);
}
