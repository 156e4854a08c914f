/* slblend check */
#include "tools/check/checker.h"
#include "tools/commands/options.h"
#include "tools/device/device.h"
#include "tools/io/memory.h"
#include "tools/io/text.h"
#include "tools/unity/layout.h"

static unsigned renderer_of(const device *target)
{
    if (!device_is_gles(target))
        return SLB_RENDERER_GLCORE;
    return starts_with(target->facts->version, "OpenGL ES 2") ? SLB_RENDERER_GLES
                                                              : SLB_RENDERER_GLES3;
}

static void report_unreadable(void *user, const char *path, const diagnostic *error)
{
    report_plainly(user, (finding_source){.path = path}, error);
}

static void check_borrowed_passes(checker *check, asset *shader)
{
    pass_list list = check_used_shader(check, shader);
    pass_list_release(&list);
}

/* A shader's name is known only once it is read, so links are followed after all have been. */
static void check_assets(checker *check)
{
    const struct {
        const char *activity;
        const asset_list *list;
        void (*check)(checker *check, asset *entry);
    } stages[] = {
        {"Judging shaders", &check->all.shaders, check_own_shader},
        {"Judging graphs", &check->all.graphs, check_own_shader},
        {"Following passes", &check->all.shaders, check_borrowed_passes},
        {"Judging materials", &check->all.materials, check_materials_of},
    };
    for (size_t i = 0; i < COUNT(stages); i++) {
        const asset_list *list = stages[i].list;
        for (size_t j = 0; j < list->count; j++) {
            progress_update(&check->meter, stages[i].activity, j, list->count);
            stages[i].check(check, &list->items[j]);
        }
    }
    progress_erase(&check->meter);
}

static void warn_if_nothing_judged(checker *check, const char *path)
{
    const ledger *book = &check->book;
    if (book->shaders + book->graphs + book->judged_materials + check->file.counts[SEVERITY_ERROR] >
        0)
        return;
    diagnostic nothing;
    diagnose(&nothing, "no-shaders", "there is no .shader file here, and nothing else was judged");
    nothing.level = SEVERITY_WARNING;
    report_plainly(check, (finding_source){.path = path}, &nothing);
}

static bool check_paths(checker *check, const options *chosen)
{
    check->book = ledger_create();
    check->meter = progress_start();
    check->all = (project){.on_error = report_unreadable, .user = check, .meter = &check->meter};
    check->file =
        (shader_file){.diagnostics = chosen->json ? json_array() : NULL, .meter = &check->meter};
    for (size_t i = 0; i < chosen->input_count; i++)
        project_add(&check->all, chosen->inputs[i].text);
    check_assets(check);
    warn_if_nothing_judged(check, chosen->inputs[0].text);

    const verdict run = {.device = check->device_name,
                         .policy = policy_names[chosen->policy],
                         .is_in_project =
                             check->all.root_count > 0 && layout_is_project(check->all.roots[0]),
                         .errors = check->file.counts[SEVERITY_ERROR],
                         .warnings = check->file.counts[SEVERITY_WARNING]};
    if (chosen->json)
        json_print(ledger_to_json(&check->book, &run, check->file.diagnostics), 0);
    else
        ledger_print(&check->book, &run);

    pointer_set_release(&check->settled);
    pointer_set_release(&check->ambiguous);
    ledger_release(&check->book);
    shader_file_release(&check->file);
    project_release(&check->all);
    return run.errors == 0 && !(chosen->strict && run.warnings > 0);
}

exit_status run_check(const options *chosen)
{
    device target;
    if (!device_open(&target, chosen->profile, chosen->api))
        return STATUS_FAILURE;
    checker check = {.device_name = target.name,
                     .renderer = renderer_of(&target),
                     .tracker = device_create_tracker(
                         &target, (slb_tracker_desc){.on_unsupported = chosen->policy})};
    if (check.tracker)
        check.emulating = device_create_tracker(
            &target, (slb_tracker_desc){.on_unsupported = SLB_UNSUPPORTED_EMULATE});
    const bool passed = check.emulating && check_paths(&check, chosen);
    slb_tracker_destroy(check.tracker);
    slb_tracker_destroy(check.emulating);
    device_close(&target);
    return passed ? STATUS_SUCCESS : STATUS_FAILURE;
}
