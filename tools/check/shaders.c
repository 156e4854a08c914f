/* Checks shaders and graphs: the user's own, and those that they or the materials use. */
#include <string.h>

#include "tools/check/checker.h"

static void report_problem(checker *check, const asset *shader)
{
    const finding_source source = {.path = shader->path};
    diagnostic problem = *shader->problem;
    if (shader->kind == ASSET_SHADER) {
        report_in_shader(check, source, &problem);
        return;
    }
    ledger_add_unjudged_graph(&check->book, shader);
    /* A graph whose target slblend does not know is valid, so it gets no warning. */
    if (strcmp(problem.id, "graph-target") == 0)
        return;
    problem.level = shader->is_named ? SEVERITY_ERROR : SEVERITY_WARNING;
    report_plainly(check, source, &problem);
}

/* Enters a loaded shader in the ledger, the first time that it is met. */
static void enter(checker *check, const asset *shader)
{
    if (shader->kind == ASSET_BUILT_IN || !pointer_set_add(&check->settled, shader))
        return;
    ledger *book = &check->book;
    if (shader->problem)
        report_problem(check, shader);
    if (shader->kind == ASSET_GRAPH) {
        book->graphs += shader->shader != NULL;
        return;
    }
    book->shaders++;
    book->extra_shaders += shader->is_extra;
    const slb_pass *pass;
    for (size_t i = 0; shader->shader && (pass = slb_shader_get_pass(shader->shader, i)) != NULL;
         i++)
        if (!pass_is_drawn(shader->shader, pass, check->renderer))
            ledger_add_excluded(book, shader, i);
}

/* Unlike asset_load, this reports the language's warnings. */
static void read_aloud(checker *check, asset *shader)
{
    shader_file *file = &check->file;
    const size_t first = json_array_size(file->diagnostics);
    if (shader_file_open(file, shader->path))
        shader_file_resolve(file);
    label_findings(check, first, (finding_source){.path = shader->path});
    shader->is_loaded = true;
    shader->shader = file->shader;
    file->shader = NULL;
}

void check_own_shader(checker *check, asset *shader)
{
    if (shader->kind == ASSET_SHADER)
        read_aloud(check, shader);
    else
        asset_load(shader);
    enter(check, shader);
    const slb_pass *pass;
    for (size_t i = 0; shader->shader && (pass = slb_shader_get_pass(shader->shader, i)) != NULL;
         i++)
        if (pass_is_drawn(shader->shader, pass, check->renderer))
            judge_pass(check, &(drawn_pass){.owner = shader, .index = i});
}

static void report_ambiguity(checker *check, const ambiguous_link *found)
{
    const pass_link *link = &found->link;
    asset *const *owners = found->owners.members;
    if (asset_is_inferred(link->holder) || !pointer_set_add(&check->ambiguous, link->name))
        return;
    diagnostic warning;
    diagnose(
        &warning, "ambiguous-shader",
        "the name \"%s\" is ambiguous, so all %zu shaders that have it were searched: %s, %s%s",
        slb_shader_get_info(owners[0]->shader)->name, found->owners.count, owners[0]->path,
        owners[1]->path, found->owners.count > 2 ? ", ..." : "");
    warning.level = SEVERITY_WARNING;
    warning.place = (slb_place){link->line, 1};
    report_in_shader(check, (finding_source){.path = link->holder->path}, &warning);
}

pass_list check_used_shader(checker *check, asset *shader)
{
    enter(check, shader);
    if (!shader->shader)
        return (pass_list){0};
    const pass_list list = pass_list_gather(&check->all, shader, check->renderer);
    for (size_t i = 0; i < list.count; i++) {
        enter(check, list.passes[i].owner);
        judge_pass(check, &list.passes[i]);
    }
    for (size_t i = 0; i < list.broken_count; i++)
        if (pointer_set_add(&check->settled, list.broken[i].link.name))
            ledger_add_unfollowed(&check->book, &list.broken[i]);
    for (size_t i = 0; i < list.ambiguous_count; i++)
        report_ambiguity(check, &list.ambiguous[i]);
    return list;
}
