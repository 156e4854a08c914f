#include "tools/check/ledger.h"

#include <string.h>

#include "tools/check/cost.h"
#include "tools/io/memory.h"
#include "tools/io/routes.h"
#include "tools/io/terminal.h"

typedef struct explanation {
    const char *id, *text;
} explanation;

static const explanation material_reasons[REASON_COUNT] = {
    [REASON_BINARY_MATERIAL] = {"binary-material", "binary; set Asset Serialization to Force Text"},
    [REASON_BAD_MATERIAL] = {"bad-material", "unreadable"},
    [REASON_MISSING_PARENT] = {"missing-parent", "a variant whose parent cannot be had"},
    [REASON_NO_SHADER] = {"no-shader", "names no shader file"},
    [REASON_MISSING_SHADER] =
        {"missing-shader",
         "shader not found; Unity fills Library/PackageCache when it opens a project"},
    [REASON_UNKNOWN_BUILT_IN] = {"unknown-built-in",
                                 "a built-in shader that slblend does not know"},
    [REASON_INVALID_SHADER] = {"invalid-shader", "its shader or graph cannot be read"},
    [REASON_GRAPH_TARGET] = {"graph-target",
                             "a Shader Graph target whose blending cannot be inferred"},
    [REASON_UNFOLLOWED_PASS] = {"unfollowed-pass", "needs a pass that was not followed"},
    [REASON_EXCLUDED_RENDERER] = {"excluded-renderer",
                                  "its shader leaves this device's renderer out"},
    [REASON_NO_PASS] = {"no-pass", "its shader has no pass"},
};

static const explanation link_reasons[] = {
    [LINK_MISSING_SHADER] = {"missing-shader", "no valid shader has that name"},
    [LINK_MISSING_PASS] = {"missing-pass", "the shader has no pass of that name"},
    [LINK_GENERATED_PASS] = {"generated-pass", "not the base pass of a surface shader"},
};

static const explanation graph_reasons[] = {
    {"graph-target", "a target whose blending cannot be inferred"},
    {"bad-graph", "unreadable"},
};

static const explanation file_reasons[] = {
    {"binary-asset", "binary, as terrain and lighting data are even under Force Text"},
    {"lfs-pointer", "a Git LFS pointer; run `git lfs pull`"},
    {"unreadable", "unreadable"},
};

ledger ledger_create(void)
{
    return (ledger){.inferred_materials = json_array(),
                    .unjudged_materials = json_array(),
                    .unjudged_graphs = json_array(),
                    .unfollowed_passes = json_array(),
                    .excluded_passes = json_array(),
                    .emulated_passes = json_array(),
                    .unsearched_files = json_array()};
}

void ledger_release(ledger *book)
{
    json_decref(book->inferred_materials);
    json_decref(book->unjudged_materials);
    json_decref(book->unjudged_graphs);
    json_decref(book->unfollowed_passes);
    json_decref(book->excluded_passes);
    json_decref(book->emulated_passes);
    json_decref(book->unsearched_files);
}

static void add_material(json_t *list, material_site site, const char *id, const char *detail)
{
    json_array_append_new(list,
                          json_pack("{so si so ss so}", "file", json_text(site.file->path), "line",
                                    (int)site.values->line, "name", json_text(site.values->name),
                                    "reason", id, "detail", json_text(detail)));
}

void ledger_add_judged(ledger *book, material_site site, const asset *stand_in)
{
    book->judged_materials++;
    if (stand_in)
        add_material(book->inferred_materials, site,
                     stand_in->kind == ASSET_GRAPH ? "shader-graph" : "built-in", stand_in->path);
}

void ledger_add_unjudged(ledger *book, material_site site, reason why, const char *detail)
{
    book->unjudged[why]++;
    add_material(book->unjudged_materials, site, material_reasons[why].id, detail);
}

/* A problem that the table does not name goes under its last row. */
static void add_file(json_t *list, const char *path, const diagnostic *problem,
                     const explanation *reasons, size_t count)
{
    size_t row = 0;
    while (row + 1 < count && strcmp(reasons[row].id, problem->id) != 0)
        row++;
    json_array_append_new(list, json_pack("{so ss so}", "file", json_text(path), "reason",
                                          reasons[row].id, "detail", json_text(problem->message)));
}

void ledger_add_unjudged_graph(ledger *book, const asset *graph)
{
    add_file(book->unjudged_graphs, graph->path, graph->problem, graph_reasons,
             COUNT(graph_reasons));
}

void ledger_add_unsearched(ledger *book, const asset *host, const diagnostic *problem)
{
    add_file(book->unsearched_files, host->path, problem, file_reasons, COUNT(file_reasons));
}

void ledger_add_unfollowed(ledger *book, const broken_link *broken)
{
    const pass_link *link = &broken->link;
    json_array_append_new(book->unfollowed_passes,
                          json_pack("{so si ss so ss}", "file", json_text(link->holder->path),
                                    "line", (int)link->line, "command",
                                    link->is_fallback ? "Fallback" : "UsePass", "name",
                                    json_text(link->name), "reason", link_reasons[broken->why].id));
}

void ledger_add_excluded(ledger *book, const asset *shader, size_t index)
{
    const slb_pass *pass = slb_shader_get_pass(shader->shader, index);
    json_array_append_new(book->excluded_passes,
                          json_pack("{so si so ss}", "file", json_text(shader->path), "line",
                                    (int)pass->line, "name", json_text(pass->name), "reason",
                                    material_reasons[REASON_EXCLUDED_RENDERER].id));
}

void ledger_add_emulated(ledger *book, const drawn_pass *drawn, material_site site,
                         const slb_plan *plan)
{
    const slb_pass *pass = slb_shader_get_pass(drawn->owner->shader, drawn->index);
    const int line = asset_is_inferred(drawn->owner) ? 0 : (int)pass->line;
    json_t *entry = json_pack("{so si so so ss ss}", "file", json_text(drawn->owner->path), "line",
                              line, "name", json_text(pass->name), "material",
                              json_text(site.file ? site.file->path : NULL), "route",
                              slb_route_name(plan->route), "cost", cost_of(plan).words);
    json_array_append_new(book->emulated_passes,
                          routes_add_to_json(entry, plan, pass->draw_buffers));
}

size_t ledger_material_count(const ledger *book)
{
    return book->judged_materials + json_array_size(book->unjudged_materials);
}

static void print_count(const char *before, size_t count, const char *one, const char *several)
{
    printf("%s%zu %s", before, count, count == 1 ? one : several);
}

static size_t count_with_reason(const json_t *list, const char *id)
{
    size_t count = 0;
    for (size_t i = 0; i < json_array_size(list); i++)
        count +=
            strcmp(json_string_value(json_object_get(json_array_get(list, i), "reason")), id) == 0;
    return count;
}

static void print_headline(const ledger *book, const verdict *run)
{
    const size_t materials = ledger_material_count(book);
    print_count("Judged ", book->shaders, "shader", "shaders");
    if (book->graphs > 0)
        print_count(", ", book->graphs, "graph", "graphs");
    if (book->judged_materials < materials)
        printf(" and %zu of", book->judged_materials);
    print_count(book->judged_materials < materials ? " " : " and ", materials, "material",
                "materials");
    print_safelyf(stdout, " for %s (%s)", run->device, run->policy);
    print_count(": ", run->errors, "error", "errors");
    print_count(", ", run->warnings, "warning", "warnings");
    puts(".");
}

static void print_inferred(const ledger *book)
{
    const struct {
        size_t count;
        const char *one, *several;
    } kinds[] = {
        {book->graphs, "graph", "graphs"},
        {count_with_reason(book->inferred_materials, "shader-graph"), "material of a graph",
         "materials of graphs"},
        {count_with_reason(book->inferred_materials, "built-in"), "material of a built-in shader",
         "materials of built-in shaders"},
    };
    bool has_begun = false;
    for (size_t i = 0; i < COUNT(kinds); i++) {
        if (kinds[i].count == 0)
            continue;
        print_count(has_begun ? ", " : "Of those, inferred without a shader's text: ",
                    kinds[i].count, kinds[i].one, kinds[i].several);
        has_begun = true;
    }
    if (has_begun)
        puts(".");
}

static void print_remarks(const ledger *book, const verdict *run)
{
    if (run->is_in_project || book->extra_shaders > 0) {
        print_count("Of the packages and the rest of the project, only what is used was judged: ",
                    book->extra_shaders, "shader", "shaders");
        puts(".");
    }
    if (json_array_size(book->excluded_passes) > 0) {
        print_count("Not used on this device, by only_renderers or exclude_renderers: ",
                    json_array_size(book->excluded_passes), "pass", "passes");
        puts(".");
    }
}

static void print_costs(const json_t *passes)
{
    json_t *counts = json_object();
    for (size_t i = 0; i < json_array_size(passes); i++) {
        const char *words = json_string_value(json_object_get(json_array_get(passes, i), "cost"));
        json_object_set_new(counts, words,
                            json_integer(json_integer_value(json_object_get(counts, words)) + 1));
    }
    print_count("Emulated: ", json_array_size(passes), "pass", "passes");
    putchar('\n');
    for (void *at = json_object_iter(counts); at; at = json_object_iter_next(counts, at))
        printf("%6d  each draw costs %s\n", (int)json_integer_value(json_object_iter_value(at)),
               json_object_iter_key(at));
    json_decref(counts);
}

void ledger_print(const ledger *book, const verdict *run)
{
    const struct {
        const char *heading, *one, *several;
        const json_t *list;
        const explanation *reasons;
        size_t reason_count;
    } gaps[] = {
        {"Not judged: ", "material", "materials", book->unjudged_materials, material_reasons,
         COUNT(material_reasons)},
        {"Not judged: ", "graph", "graphs", book->unjudged_graphs, graph_reasons,
         COUNT(graph_reasons)},
        {"Not followed: ", "UsePass or Fallback", "UsePass or Fallback commands",
         book->unfollowed_passes, link_reasons, COUNT(link_reasons)},
        {"Not searched for materials: ", "file", "files", book->unsearched_files, file_reasons,
         COUNT(file_reasons)},
    };
    print_headline(book, run);
    print_inferred(book);
    print_remarks(book, run);
    bool has_lists = json_array_size(book->emulated_passes) > 0;
    if (has_lists)
        print_costs(book->emulated_passes);
    for (size_t i = 0; i < COUNT(gaps); i++) {
        if (json_array_size(gaps[i].list) == 0)
            continue;
        has_lists = true;
        print_count(gaps[i].heading, json_array_size(gaps[i].list), gaps[i].one, gaps[i].several);
        putchar('\n');
        for (size_t j = 0; j < gaps[i].reason_count; j++) {
            const explanation *why = &gaps[i].reasons[j];
            const size_t count = count_with_reason(gaps[i].list, why->id);
            if (count > 0)
                printf("%6zu  %s [%s]\n", count, why->text, why->id);
        }
    }
    if (has_lists)
        puts("--json names each.");
}

static json_t *summary_to_json(const ledger *book, const verdict *run)
{
    const size_t *unjudged = book->unjudged;
    const struct {
        const char *key;
        size_t count;
    } counts[] = {
        {"shaders", book->shaders},
        {"passes", book->passes},
        {"materials", ledger_material_count(book)},
        {"unjoined_materials", unjudged[REASON_MISSING_PARENT] + unjudged[REASON_NO_SHADER] +
                                   unjudged[REASON_MISSING_SHADER] +
                                   unjudged[REASON_UNKNOWN_BUILT_IN] +
                                   unjudged[REASON_INVALID_SHADER] + unjudged[REASON_GRAPH_TARGET]},
        {"unreadable_materials", unjudged[REASON_BINARY_MATERIAL] + unjudged[REASON_BAD_MATERIAL]},
        {"errors", run->errors},
        {"warnings", run->warnings},
        {"graphs", book->graphs},
        {"looked_up_shaders", book->extra_shaders},
        {"judged_materials", book->judged_materials},
        {"inferred_materials", json_array_size(book->inferred_materials)},
        {"unjudged_materials", json_array_size(book->unjudged_materials)},
        {"unjudged_graphs", json_array_size(book->unjudged_graphs)},
        {"unfollowed_passes", json_array_size(book->unfollowed_passes)},
        {"excluded_passes", json_array_size(book->excluded_passes)},
        {"emulated_passes", json_array_size(book->emulated_passes)},
        {"unsearched_files", json_array_size(book->unsearched_files)},
    };
    json_t *summary = json_object();
    for (size_t i = 0; i < COUNT(counts); i++)
        json_object_set_new(summary, counts[i].key, json_integer((json_int_t)counts[i].count));
    return summary;
}

json_t *ledger_to_json(const ledger *book, const verdict *run, json_t *diagnostics)
{
    return json_pack("{so ss so so sO sO sO sO sO sO sO}", "device", json_text(run->device),
                     "unsupported", run->policy, "diagnostics", diagnostics, "summary",
                     summary_to_json(book, run), "inferred_materials", book->inferred_materials,
                     "unjudged_materials", book->unjudged_materials, "unjudged_graphs",
                     book->unjudged_graphs, "unfollowed_passes", book->unfollowed_passes,
                     "excluded_passes", book->excluded_passes, "emulated_passes",
                     book->emulated_passes, "unsearched_files", book->unsearched_files);
}
