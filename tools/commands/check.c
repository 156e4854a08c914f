/* slblend check. Every verdict comes from the library's own plan for the device. */
#include <stdlib.h>
#include <string.h>

#include "tools/commands/options.h"
#include "tools/device/device.h"
#include "tools/io/memory.h"
#include "tools/io/terminal.h"
#include "tools/unity/project.h"
#include "tools/unity/shader_file.h"

typedef struct checker {
    const device *target;
    slb_tracker *tracker, *emulating;
    project all;
    shader_file file;
    size_t passes, unjoined, unreadable, binary;
} checker;

/* What is being judged: one pass, with its defaults or with a material's values. */
typedef struct subject {
    const asset *shader;
    size_t pass;
    const char *material; /* or NULL */
} subject;

static const char *finding_id(slb_result bit)
{
    switch (bit) {
    case SLB_LOST_OPERATION:
        return "lost-operation";
    case SLB_LOST_FACTOR:
        return "lost-factor";
    case SLB_LOST_TARGETS:
        return "lost-targets";
    default:
        return bit == SLB_INEXACT_DRIVER ? "driver-fault" : "inexact";
    }
}

/* Adds to the diagnostics from `first` on what parse's JSON says once for a whole file. */
static void label_diagnostics(const checker *check, size_t first, const char *path,
                              const char *material_path)
{
    for (size_t i = first; i < json_array_size(check->file.diagnostics); i++)
        json_object_update_new(
            json_array_get(check->file.diagnostics, i),
            json_pack("{so so}", "file", json_text(path), "material", json_text(material_path)));
}

static void report(checker *check, const char *path, const char *material_path,
                   const diagnostic *found)
{
    const size_t first = json_array_size(check->file.diagnostics);
    shader_file_revisit(&check->file, path);
    shader_file_report(&check->file, found);
    label_diagnostics(check, first, path, material_path);
}

/* For a file that is no shader, and so has no listing. */
static void report_plainly(void *user, const char *path, const diagnostic *found)
{
    checker *check = user;
    const size_t first = json_array_size(check->file.diagnostics);
    /* A project that has one binary material has hundreds, and one cure. */
    if (strcmp(found->id, "binary-material") != 0 || check->binary++ == 0)
        diagnostic_print(path, found, NULL);
    shader_file_record(&check->file, found);
    label_diagnostics(check, first, path, NULL);
}

static void report_loss(checker *check, const subject *what, const slb_state *state, slb_result bit,
                        const slb_loss *loss)
{
    const slb_shader *shader = what->shader->shader;
    const pass_label pass = label_pass(shader, what->pass);
    char *who = what->material ? format_text("material %s makes %s use", what->material, pass.text)
                               : format_text("%s uses", pass.text);
    const bool coverable = !(slb_tracker_plan(check->emulating, state).result & bit);
    diagnostic found;
    diagnose(&found, finding_id(bit), "%s `%s`, which %s on %s %s%s", who, loss->subject,
             loss->outcome, check->target->name, loss->reason,
             coverable ? "; emulation would cover it" : "");
    found.level = bit & SLB_LOST_ANY ? SEVERITY_ERROR : SEVERITY_WARNING;
    found.place =
        slb_pass_locate(slb_shader_get_pass(shader, what->pass), loss->command, loss->target);
    report(check, what->shader->path, what->material, &found);
    free(who);
}

/* What `usual`, the pass's state with its defaults, loses too was reported with the shader. */
static void judge(checker *check, const subject *what, const slb_state *state,
                  const slb_state *usual)
{
    const slb_framebuffer framebuffer = {
        .draw_buffers = slb_shader_get_pass(what->shader->shader, what->pass)->draw_buffers};
    slb_tracker_set_framebuffer(check->tracker, &framebuffer);
    slb_tracker_set_framebuffer(check->emulating, &framebuffer);
    for (slb_result left = slb_tracker_plan(check->tracker, state).result; left != 0;
         left &= left - 1) {
        const slb_result bit = left & (0 - left);
        slb_loss loss;
        slb_loss known;
        slb_tracker_explain(check->tracker, state, bit, &loss);
        if (!usual || !slb_tracker_explain(check->tracker, usual, bit, &known) ||
            strcmp(known.subject, loss.subject) != 0)
            report_loss(check, what, state, bit, &loss);
    }
}

static void check_shader(checker *check, asset *shader)
{
    shader_file *file = &check->file;
    const size_t first = json_array_size(file->diagnostics);
    const bool resolved = shader_file_open(file, shader->path) && shader_file_resolve(file);
    label_diagnostics(check, first, shader->path, NULL);
    shader->shader = file->shader;
    file->shader = NULL;
    for (size_t i = 0; resolved && i < slb_shader_get_info(shader->shader)->pass_count;
         i++, check->passes++)
        judge(check, &(subject){shader, i, NULL}, &file->states[i], NULL);
}

static void check_values(checker *check, const asset *shader, const material *values,
                         const char *path)
{
    shader_file *file = &check->file;
    file->value_count = 0;
    shader_file_add_material(file, shader->shader, values);
    for (size_t i = 0; file->value_count > 0 && i < slb_shader_get_info(shader->shader)->pass_count;
         i++) {
        const slb_pass *pass = slb_shader_get_pass(shader->shader, i);
        slb_state state;
        slb_state usual;
        slb_error error;
        if (!slb_pass_resolve(pass, file->values, file->value_count, &state, &error)) {
            diagnostic found;
            diagnose(&found, slb_code_name(error.code), "in material %s, %s", path, error.message);
            found.place = (slb_place){error.line, error.column};
            report(check, shader->path, path, &found);
            return;
        }
        const bool has_usual = slb_pass_resolve(pass, NULL, 0, &usual, NULL);
        judge(check, &(subject){shader, i, path}, &state, has_usual ? &usual : NULL);
    }
}

static void check_material(checker *check, const asset *entry)
{
    material values;
    diagnostic problem;
    if (!material_load(&values, entry->path, &problem)) {
        problem.level = entry->is_named ? SEVERITY_ERROR : SEVERITY_WARNING;
        report_plainly(check, entry->path, &problem);
        check->unreadable++;
        return;
    }
    const bool complete = project_inherit(&check->all, entry->path, &values, &problem);
    const asset *shader = project_find(&check->all.shaders, &values.shader, entry->path);
    if (!complete) {
        problem.level = SEVERITY_WARNING;
        report_plainly(check, entry->path, &problem);
    }
    if (complete && shader && shader->shader)
        check_values(check, shader, &values, entry->path);
    else
        check->unjoined++;
    material_release(&values);
}

static void print_count(const char *before, size_t count, const char *one, const char *several)
{
    printf("%s%zu %s", before, count, count == 1 ? one : several);
}

static void print_summary(const checker *check, const options *chosen)
{
    const size_t *counts = check->file.counts;
    const size_t materials = check->all.materials.count;
    if (chosen->json) {
        json_t *summary =
            json_pack("{sI sI sI sI sI sI sI}", "shaders", (json_int_t)check->all.shaders.count,
                      "passes", (json_int_t)check->passes, "materials", (json_int_t)materials,
                      "unjoined_materials", (json_int_t)check->unjoined, "unreadable_materials",
                      (json_int_t)check->unreadable, "errors", (json_int_t)counts[SEVERITY_ERROR],
                      "warnings", (json_int_t)counts[SEVERITY_WARNING]);
        json_print(json_pack("{so ss so so}", "device", json_text(check->target->name),
                             "unsupported", policy_names[chosen->policy], "diagnostics",
                             check->file.diagnostics, "summary", summary),
                   0);
        return;
    }
    print_count("Checked ", check->all.shaders.count, "shader", "shaders");
    print_count(" and ", materials, "material", "materials");
    print_safelyf(stdout, " for %s (%s)", check->target->name, policy_names[chosen->policy]);
    print_count(": ", counts[SEVERITY_ERROR], "error", "errors");
    print_count(", ", counts[SEVERITY_WARNING], "warning", "warnings");
    puts(".");
    if (check->unjoined + check->unreadable > 0)
        printf("Materials left out: %zu not joined to a shader or parent here, %zu unreadable.\n",
               check->unjoined, check->unreadable);
    if (check->binary > 1)
        printf("%zu of them are binary; --json names each.\n", check->binary);
}

static bool check_paths(checker *check, const options *chosen)
{
    check->all = (project){.on_error = report_plainly, .user = check};
    check->file.diagnostics = chosen->json ? json_array() : NULL;
    for (size_t i = 0; i < chosen->input_count; i++)
        project_add(&check->all, chosen->inputs[i].text);
    project_index(&check->all);
    if (check->all.shaders.count + check->file.counts[SEVERITY_ERROR] == 0) {
        diagnostic nothing;
        diagnose(&nothing, "no-shaders", "there is no .shader file here");
        nothing.level = SEVERITY_WARNING;
        report_plainly(check, chosen->inputs[0].text, &nothing);
    }
    for (size_t i = 0; i < check->all.shaders.count; i++)
        check_shader(check, &check->all.shaders.items[i]);
    for (size_t i = 0; i < check->all.materials.count; i++)
        check_material(check, &check->all.materials.items[i]);
    print_summary(check, chosen);

    const size_t *counts = check->file.counts;
    const bool passed =
        counts[SEVERITY_ERROR] == 0 && !(chosen->strict && counts[SEVERITY_WARNING] > 0);
    shader_file_release(&check->file);
    project_release(&check->all);
    return passed;
}

exit_status run_check(const options *chosen)
{
    device target;
    if (!device_open(&target, chosen->profile, chosen->api))
        return STATUS_FAILURE;
    checker check = {.target = &target,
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
