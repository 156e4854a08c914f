/* Asks the library what the device would lose of one pass, and puts the answer in words. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tools/check/checker.h"
#include "tools/check/cost.h"
#include "tools/io/memory.h"

/* What is being judged: one pass, with its defaults or with a material's values. */
typedef struct subject {
    const drawn_pass *drawn;
    material_site material; /* zero for the defaults */
} subject;

static const slb_pass *pass_of(const drawn_pass *drawn)
{
    return slb_shader_get_pass(drawn->owner->shader, drawn->index);
}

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

static char *describe_material(material_site site)
{
    if (site.file->kind == ASSET_MATERIAL)
        return format_text("material %s", site.file->path);
    return format_text("material \"%.120s\" in %s", site.values->name ? site.values->name : "",
                       site.file->path);
}

static char *describe_pass(const drawn_pass *drawn)
{
    const asset *owner = drawn->owner;
    const pass_link *link = &drawn->link;
    char *pass = owner->kind == ASSET_BUILT_IN
                     ? format_text("the built-in shader \"%s\"", owner->path)
                 : owner->kind == ASSET_GRAPH
                     ? format_text("the graph")
                     : format_text("%s", label_pass(owner->shader, drawn->index).text);
    if (!link->holder)
        return pass;
    char *borrowed =
        format_text("%s (by %s at %s:%u)", pass, link->is_fallback ? "Fallback" : "UsePass",
                    link->holder->path, link->line);
    free(pass);
    return borrowed;
}

/* The start of a sentence whose object is a command. */
static char *describe_use(const subject *what)
{
    char *pass = describe_pass(what->drawn);
    char *user = what->material.file ? describe_material(what->material) : NULL;
    char *text = user ? format_text("%s makes %s use", user, pass) : format_text("%s uses", pass);
    free(user);
    free(pass);
    return text;
}

/* An inferred shader has no lines to point at, and a built-in one has no file either. */
static void report(checker *check, const subject *what, diagnostic *found)
{
    const asset *owner = what->drawn->owner;
    finding_source source = {owner->path, what->material, asset_is_inferred(owner)};
    if (!source.is_inferred) {
        report_in_shader(check, source, found);
        return;
    }
    const asset *holder = what->drawn->link.holder;
    if (owner->kind == ASSET_BUILT_IN && (what->material.file || holder))
        source.path = what->material.file ? what->material.file->path : holder->path;
    diagnostic inferred;
    diagnose(&inferred, found->id, "inferred: %s", found->message);
    inferred.level = found->level;
    report_plainly(check, source, &inferred);
}

static void report_loss(checker *check, const subject *what, const slb_state *state, slb_result bit,
                        const slb_loss *loss)
{
    char *who = describe_use(what);
    const slb_plan emulated = slb_tracker_plan(check->emulating, state);
    char remedy[128] = "";
    if (!(emulated.result & bit))
        snprintf(remedy, sizeof remedy, "; emulation would cover it, and each draw would cost %s",
                 cost_of(&emulated).words);
    diagnostic found;
    diagnose(&found, finding_id(bit), "%s `%s`, which %s on %s %s%s", who, loss->subject,
             loss->outcome, check->device_name, loss->reason, remedy);
    found.level = bit & SLB_LOST_ANY ? SEVERITY_ERROR : SEVERITY_WARNING;
    found.place = slb_pass_locate(pass_of(what->drawn), loss->command, loss->target);
    report(check, what, &found);
    free(who);
}

static bool has_same_routes(const slb_tracker *tracker, const slb_plan *plan,
                            const slb_state *other)
{
    const slb_plan of_other = slb_tracker_plan(tracker, other);
    return memcmp(plan->target_routes, of_other.target_routes, sizeof plan->target_routes) == 0;
}

/*
 * `usual` is the pass's state with its defaults, or NULL. Its losses and costs were reported with
 * the shader, so a material does not repeat them.
 */
static void judge(checker *check, const subject *what, const slb_state *state,
                  const slb_state *usual)
{
    const slb_framebuffer framebuffer = {.draw_buffers = pass_of(what->drawn)->draw_buffers};
    slb_tracker_set_framebuffer(check->tracker, &framebuffer);
    slb_tracker_set_framebuffer(check->emulating, &framebuffer);
    const slb_plan plan = slb_tracker_plan(check->tracker, state);
    if (plan.emulated && !(usual && has_same_routes(check->tracker, &plan, usual)))
        ledger_add_emulated(&check->book, what->drawn, what->material, &plan);
    for (slb_result left = plan.result; left != 0; left &= left - 1) {
        const slb_result bit = left & (0 - left);
        slb_loss loss;
        slb_loss known;
        slb_tracker_explain(check->tracker, state, bit, &loss);
        if (!usual || !slb_tracker_explain(check->tracker, usual, bit, &known) ||
            strcmp(known.subject, loss.subject) != 0)
            report_loss(check, what, state, bit, &loss);
    }
}

void judge_pass(checker *check, const drawn_pass *pass)
{
    if (!pointer_set_add(&check->settled, pass_of(pass)))
        return;
    const subject what = {.drawn = pass};
    slb_state state;
    slb_error error;
    if (slb_pass_resolve(pass_of(pass), NULL, 0, &state, &error)) {
        check->book.passes += !asset_is_inferred(pass->owner);
        judge(check, &what, &state, NULL);
    } else if (pass->owner->is_extra) { /* the user's own were resolved as they were read */
        diagnostic found = diagnostic_from(&error, SEVERITY_ERROR);
        report(check, &what, &found);
    }
}

/* Materials keep values from shaders that they used before, so only declared ones count. */
static size_t pick_values(const drawn_pass *pass, const asset *shader, const material *saved,
                          slb_value *out)
{
    size_t count = 0;
    for (size_t i = 0; i < saved->value_count; i++)
        if (slb_shader_uses(pass->owner->shader, saved->values[i].name) &&
            slb_shader_declares(shader->shader, saved->values[i].name))
            out[count++] = saved->values[i];
    return count;
}

bool judge_pass_of_material(checker *check, const drawn_pass *pass, const asset *shader,
                            material_site site)
{
    const subject what = {pass, site};
    slb_value *values = allocate(site.values->value_count * sizeof *values);
    const size_t count = pick_values(pass, shader, site.values, values);
    slb_state state;
    slb_state usual;
    slb_error error;
    const bool resolved =
        count == 0 || slb_pass_resolve(pass_of(pass), values, count, &state, &error);
    free(values);
    if (!resolved) {
        char *user = describe_material(site);
        diagnostic found;
        diagnose(&found, slb_code_name(error.code), "in %s, %s", user, error.message);
        found.place = (slb_place){error.line, error.column};
        report(check, &what, &found);
        free(user);
    } else if (count > 0) {
        const bool has_usual = slb_pass_resolve(pass_of(pass), NULL, 0, &usual, NULL);
        judge(check, &what, &state, has_usual ? &usual : NULL);
    }
    return resolved;
}
