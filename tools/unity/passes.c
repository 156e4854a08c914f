#include "tools/unity/passes.h"

#include <stdlib.h>
#include <strings.h>

#include "tools/io/memory.h"
#include "tools/io/set.h"
#include "tools/io/text.h"

/*
 * Excluding a pass that draws the colour excludes its whole SubShader. A pass for shadows or
 * deferred shading is left out alone, as the G-buffer pass of URP's Lit is on OpenGL.
 */
static bool is_essential(const slb_pass *pass)
{
    static const char *const light_modes[] = {"Always",           "ForwardBase",
                                              "Vertex",           "SRPDefaultUnlit",
                                              "UniversalForward", "LightweightForward"};
    for (size_t i = 0; pass->light_mode && i < COUNT(light_modes); i++)
        if (strcasecmp(pass->light_mode, light_modes[i]) == 0)
            return true;
    return !pass->light_mode;
}

static bool is_subshader_excluded(const slb_shader *shader, unsigned subshader, unsigned renderer)
{
    const slb_pass *pass;
    for (size_t i = 0; (pass = slb_shader_get_pass(shader, i)) != NULL; i++)
        if (pass->subshader == subshader && pass->excluded_renderers & renderer &&
            is_essential(pass))
            return true;
    return false;
}

bool pass_is_drawn(const slb_shader *shader, const slb_pass *pass, unsigned renderer)
{
    return !(pass->excluded_renderers & renderer) &&
           !is_subshader_excluded(shader, pass->subshader, renderer);
}

typedef struct gatherer {
    project *all;
    unsigned renderer;
    pass_list list;
    pass_link *queue;
    size_t queued;
    pointer_set met; /* passes, and the names of links, so that loops end */
} gatherer;

static void enqueue(gatherer *in, pass_link link)
{
    if (!pointer_set_add(&in->met, link.name))
        return;
    in->queue = grow(in->queue, in->queued, sizeof link);
    in->queue[in->queued++] = link;
}

/*
 * A NULL name matches every pass. Unity compares in capitals, and names a surface shader's base
 * pass FORWARD.
 */
static bool is_wanted(const slb_pass *pass, const char *wanted)
{
    const char *name = pass->surface ? "FORWARD" : pass->name;
    return !wanted || (name && strcasecmp(name, wanted) == 0);
}

typedef struct yield {
    bool has_any, has_drawn;
} yield;

static yield take_passes(gatherer *in, asset *owner, const char *wanted, pass_link via)
{
    yield taken = {0};
    const slb_pass *pass;
    for (size_t i = 0; (pass = slb_shader_get_pass(owner->shader, i)) != NULL; i++) {
        if (!is_wanted(pass, wanted))
            continue;
        const bool is_drawn = pass_is_drawn(owner->shader, pass, in->renderer);
        taken = (yield){.has_any = true, .has_drawn = taken.has_drawn || is_drawn};
        in->list.has_excluded |= !is_drawn;
        if (!is_drawn || !pointer_set_add(&in->met, pass))
            continue;
        in->list.passes = grow(in->list.passes, in->list.count, sizeof(drawn_pass));
        in->list.passes[in->list.count++] = (drawn_pass){owner, i, via};
    }
    return taken;
}

/* Takes the passes of a name, or with NULL the whole shader. Returns whether it had any. */
static bool take(gatherer *in, asset *owner, const char *wanted, pass_link via)
{
    const slb_shader_info *info = slb_shader_get_info(owner->shader);
    yield taken = take_passes(in, owner, wanted, via);
    for (size_t i = 0; i < info->use_pass_count; i++) {
        const slb_use_pass *use = &info->use_passes[i];
        if (use->name == via.name || (wanted && strcasecmp(last_part(use->name, '/'), wanted) != 0))
            continue;
        taken.has_any = true;
        if (is_subshader_excluded(owner->shader, use->subshader, in->renderer))
            continue;
        taken.has_drawn = true;
        enqueue(in, (pass_link){.holder = owner,
                                .name = use->name,
                                .line = use->line,
                                .is_spare = via.is_spare});
    }
    if (!wanted && info->fallback)
        enqueue(in, (pass_link){.holder = owner,
                                .name = info->fallback,
                                .line = info->fallback_line,
                                .is_fallback = true,
                                .is_spare = via.is_spare || taken.has_drawn});
    return taken.has_any;
}

static void add_broken(gatherer *in, pass_link link, link_failure why)
{
    in->list.broken = grow(in->list.broken, in->list.broken_count, sizeof(broken_link));
    in->list.broken[in->list.broken_count++] = (broken_link){link, why};
}

static bool has_surface(const slb_shader *shader)
{
    const slb_pass *pass;
    for (size_t i = 0; (pass = slb_shader_get_pass(shader, i)) != NULL; i++)
        if (pass->surface)
            return true;
    return false;
}

static void take_from_each(gatherer *in, asset_group owners, const char *wanted, pass_link link)
{
    bool is_found = !wanted;
    for (size_t i = 0; i < owners.count; i++)
        is_found |= take(in, owners.members[i], wanted, link);
    link_failure why = LINK_MISSING_PASS;
    for (size_t i = 0; !is_found && i < owners.count; i++) {
        asset *owner = owners.members[i];
        /* A stand-in has fewer passes than its shader, so all of them are taken. */
        is_found = asset_is_inferred(owner);
        if (is_found)
            take(in, owner, NULL, link);
        else if (has_surface(owner->shader))
            why = LINK_GENERATED_PASS;
    }
    if (!is_found)
        add_broken(in, link, why);
}

static void follow(gatherer *in, pass_link link)
{
    const char *wanted = link.is_fallback ? NULL : last_part(link.name, '/');
    const size_t length =
        wanted ? (size_t)(wanted - link.name) - (wanted > link.name) : strlen(link.name);
    char *name = checked(strndup(link.name, length));
    const asset_group owners = project_find_shaders_named(in->all, name, link.holder->path);
    free(name);
    if (owners.count == 0)
        add_broken(in, link, LINK_MISSING_SHADER);
    else
        take_from_each(in, owners, wanted, link);
    if (owners.count < 2) {
        free(owners.members);
        return;
    }
    pass_list *list = &in->list;
    list->ambiguous = grow(list->ambiguous, list->ambiguous_count, sizeof(ambiguous_link));
    list->ambiguous[list->ambiguous_count++] = (ambiguous_link){link, owners};
}

pass_list pass_list_gather(project *all, asset *shader, unsigned renderer)
{
    gatherer in = {.all = all, .renderer = renderer};
    take(&in, shader, NULL, (pass_link){0});
    for (size_t i = 0; i < in.queued; i++)
        follow(&in, in.queue[i]);
    pointer_set_release(&in.met);
    free(in.queue);
    return in.list;
}

void pass_list_release(pass_list *list)
{
    free(list->passes);
    free(list->broken);
    for (size_t i = 0; i < list->ambiguous_count; i++)
        free(list->ambiguous[i].owners.members);
    free(list->ambiguous);
}
