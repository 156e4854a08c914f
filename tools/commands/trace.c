/* slblend trace */
#include <epoxy/gl.h>
#include <string.h>

#include "tools/commands/inputs.h"
#include "tools/device/device.h"
#include "tools/io/routes.h"
#include "tools/io/terminal.h"

typedef struct tracer {
    /*
     * The calls are heard from an offline tracker, which takes the program to be wrapped and the
     * framebuffer to be as described. A live one would report that this context has neither.
     */
    slb_tracker *tracker;
    slb_tracker *live;      /* sends each state to the driver; NULL for a profile */
    json_t *calls, *losses; /* of the current pass, with --json */
} tracer;

static void on_event(void *user, const slb_event *event)
{
    const tracer *trace = user;
    char text[512];
    slb_event_format(event, text, sizeof text);
    if (trace->calls) {
        json_array_append_new(event->function ? trace->calls : trace->losses, json_text(text));
    } else if (event->function) {
        printf("    %s\n", text);
    } else {
        fputs("    ! ", stdout);
        print_colored(stdout, COLOR_YELLOW, text);
        putchar('\n');
    }
}

/*
 * Leaves the framebuffer undescribed, so that every target is sent, unless describing the pass's
 * buffers would change its plan.
 */
static slb_plan choose_framebuffer(slb_tracker *tracker, const slb_pass *pass,
                                   const slb_state *state)
{
    const slb_framebuffer named = {.draw_buffers = pass->draw_buffers};
    slb_tracker_set_framebuffer(tracker, &named);
    const slb_plan plan = slb_tracker_plan(tracker, state);
    slb_tracker_set_framebuffer(tracker, NULL);
    const slb_plan undescribed = slb_tracker_plan(tracker, state);
    if (plan.result != undescribed.result ||
        memcmp(plan.target_routes, undescribed.target_routes, sizeof plan.target_routes) != 0)
        slb_tracker_set_framebuffer(tracker, &named);
    return plan;
}

static slb_plan apply_pass(const tracer *trace, const shader_file *file, size_t index)
{
    const slb_state *state = &file->states[index];
    const slb_pass *pass = slb_shader_get_pass(file->shader, index);
    const slb_plan plan = choose_framebuffer(trace->tracker, pass, state);
    slb_apply(trace->tracker, state);
    /* A draw without bounds copies nothing here, but its barrier shows. */
    slb_prepare_draw(trace->tracker, 0, NULL);
    if (trace->live) {
        choose_framebuffer(trace->live, pass, state);
        slb_apply(trace->live, state);
    }
    return plan;
}

static void print_routes(const slb_plan *plan, unsigned draw_buffers)
{
    const unsigned copies = routes_count_copies(plan);
    printf("    (%s: %s%s)\n", plan->emulated ? "emulated" : "native", slb_route_name(plan->route),
           plan->program_key ? "; draw with slb_wrap_program and slb_prepare_draw" : "");
    for (unsigned target = 0; draw_buffers > 1 && target < draw_buffers; target++)
        printf("    (target %u: %s)\n", target,
               slb_route_name((slb_route)plan->target_routes[target]));
    if (copies > 0)
        printf("    (%u %s before each draw)\n", copies, copies == 1 ? "copy" : "copies");
}

static void print_pass(const tracer *trace, const shader_file *file, size_t index)
{
    const slb_counters *counters = slb_tracker_get_counters(trace->tracker);
    const uint64_t before = counters->calls;
    print_pass_state(file, index);
    const slb_plan plan = apply_pass(trace, file, index);
    if (counters->calls == before)
        puts("    (no calls)");
    if (plan.route != SLB_ROUTE_BLEND)
        print_routes(&plan, slb_shader_get_pass(file->shader, index)->draw_buffers);
}

static bool driver_is_content(const tracer *trace, const shader_file *file)
{
    const GLenum error = trace->live ? glGetError() : GL_NO_ERROR;
    if (error == GL_NO_ERROR)
        return true;
    diagnostic found;
    diagnose(&found, "gl-error", "the driver raised the GL error 0x%04X", error);
    diagnostic_print(file->name, &found, NULL);
    return false;
}

static bool print_text(const shader_file *file, bool resolved, void *user)
{
    if (!resolved)
        return true;
    print_file_title(file);
    for (size_t i = 0; i < slb_shader_get_info(file->shader)->pass_count; i++)
        print_pass(user, file, i);
    print_unresolved(file);
    return driver_is_content(user, file);
}

static bool print_json(const shader_file *file, bool resolved, void *user)
{
    tracer *trace = user;
    json_t *passes = json_array();
    for (size_t i = 0; resolved && i < slb_shader_get_info(file->shader)->pass_count; i++) {
        trace->calls = json_array();
        trace->losses = json_array();
        const slb_plan plan = apply_pass(trace, file, i);
        const slb_pass *pass = slb_shader_get_pass(file->shader, i);
        json_t *entry =
            json_pack("{so ss so so}", "name", json_text(pass->name), "route",
                      slb_route_name(plan.route), "calls", trace->calls, "losses", trace->losses);
        json_array_append_new(passes, routes_add_to_json(entry, &plan, pass->draw_buffers));
    }
    json_print(file_to_json(file, passes), 0);
    return driver_is_content(trace, file);
}

exit_status run_trace(const options *chosen)
{
    device target;
    if (!device_open(&target, chosen->profile, chosen->api))
        return STATUS_FAILURE;
    const slb_tracker_desc desc = {.on_unsupported = chosen->policy};
    tracer trace = {.tracker = device_create_tracker(&(device){.facts = target.facts}, desc)};
    if (trace.tracker && target.live.context)
        trace.live = device_create_tracker(&target, desc);
    exit_status status = STATUS_FAILURE;
    if (trace.tracker && (trace.live || !target.live.context)) {
        slb_tracker_set_listener(trace.tracker, on_event, &trace);
        if (!chosen->json)
            device_print_title(&target);
        status = visit_inputs(chosen, chosen->json ? print_json : print_text, &trace);
    }
    slb_tracker_destroy(trace.tracker);
    slb_tracker_destroy(trace.live);
    device_close(&target);
    return status;
}
