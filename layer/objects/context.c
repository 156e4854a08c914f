#include "layer/objects/context.h"

#include <stdlib.h>

#include "layer/driver/messages.h"
#include "layer/objects/names.h"
#include "layer/objects/targets.h"
#include "layer/settings.h"

LAYER_THREAD_LOCAL layer_context *layer_current;

/* The lock is for the list and for each context's holders. */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static layer_context *contexts;

bool layer_serves(layer_context *context)
{
    if (!context->is_probed) {
        context->is_probed = true;
        context->copies_per_draw = layer_setting(LAYER_COPY_PER_DRAW);
        context->tracker = layer_device_open(&context->device);
    }
    return context->tracker != NULL;
}

void layer_context_review(layer_context *context)
{
    context->has_equation = false;
    for (size_t i = 0; i < SLBI_COUNT(context->blending.ops); i++)
        context->has_equation |= context->blending.ops[i] != SLB_OP_ADD;
    /* The calls that the layer makes around a draw would be compiled into the display list. */
    const bool is_compiling = context->compiling.mode != GL_NONE;
    context->watches_draws = !is_compiling && (context->has_equation || context->uses_wrapped);
    context->follows_equations = is_compiling || context->has_equation;
}

static layer_context *find(layer_handle handle)
{
    layer_context *context = contexts;
    while (context && context->handle != handle)
        context = context->next;
    return context;
}

static void release(layer_context *context)
{
    if (!context || --context->holders > 0)
        return;
    layer_orphan_textures(context);
    slb_tracker_abandon(context->tracker);
    slb_tracker_abandon(context->device.writer);
    pthread_mutex_lock(&context->group->lock);
    layer_table_clear(&context->attachments, layer_image_release);
    pthread_mutex_unlock(&context->group->lock);
    layer_group_leave(context->group);
    free(context->compiling.list.steps);
    free(context->extensions);
    free(context->vertex_arrays.filled_at);
    free(context);
}

/* Returns whether the context was listed. If so, the caller must release the list's reference. */
static bool unlist(const layer_context *context)
{
    layer_context **link = &contexts;
    while (*link && *link != context)
        link = &(*link)->next;
    if (!*link)
        return false;
    *link = context->next;
    return true;
}

static layer_context *add(layer_system system, layer_handle display, layer_handle handle,
                          const layer_context *shared)
{
    layer_context *context = calloc(1, sizeof *context);
    layer_group *group = context ? layer_group_join(shared ? shared->group : NULL) : NULL;
    if (!group) {
        layer_say_once("there is no memory to follow a context");
        free(context);
        return NULL;
    }
    context->group = group;
    context->system = system;
    context->display = display;
    context->handle = handle;
    context->holders = 1;
    context->next = contexts;
    return contexts = context;
}

layer_handle layer_context_created(layer_system system, layer_handle display, layer_handle handle,
                                   layer_handle shared)
{
    if (!handle)
        return NULL;
    pthread_mutex_lock(&lock);
    /* Closing an X display destroys its contexts without a GLX call, so a record may be stale. */
    layer_context *stale = find(handle);
    if (unlist(stale))
        release(stale);
    add(system, display, handle, find(shared));
    pthread_mutex_unlock(&lock);
    return handle;
}

layer_context *layer_context_hold(layer_handle handle)
{
    pthread_mutex_lock(&lock);
    layer_context *context = find(handle);
    if (context)
        context->holders++;
    pthread_mutex_unlock(&lock);
    return context;
}

void layer_context_let_go(layer_context *context, bool is_destroyed)
{
    if (!context)
        return;
    pthread_mutex_lock(&lock);
    if (is_destroyed && unlist(context))
        context->holders--;
    release(context);
    pthread_mutex_unlock(&lock);
    if (layer_current)
        layer_delete_orphans(layer_current->group);
}

static pthread_key_t thread_end;

static void on_thread_end(void *context)
{
    layer_current = NULL;
    layer_context_let_go(context, false);
}

static void watch_thread_ends(void)
{
    pthread_key_create(&thread_end, on_thread_end);
}

void layer_context_made_current(layer_system system, layer_window window, layer_handle handle)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    layer_context *before = layer_current;
    if (!handle && before && before->system != system)
        return;
    pthread_mutex_lock(&lock);
    layer_context *context = find(handle);
    /* A destroyed context lives while it is current. */
    if (!context && before && before->handle == handle)
        context = before;
    if (!context && handle)
        context = add(system, window.display, handle, NULL);
    if (context) {
        context->holders++;
        context->window = window;
        layer_target_changed(context);
    }
    pthread_mutex_unlock(&lock);
    layer_current = context;
    pthread_once(&once, watch_thread_ends);
    pthread_setspecific(thread_end, context);
    layer_context_let_go(before, false);
    if (context && !before)
        layer_delete_orphans(context->group);
}

void layer_display_terminated(layer_handle display)
{
    pthread_mutex_lock(&lock);
    for (layer_context **link = &contexts; *link;) {
        layer_context *context = *link;
        if (context->system == LAYER_EGL && context->display == display) {
            *link = context->next;
            release(context);
        } else {
            link = &context->next;
        }
    }
    pthread_mutex_unlock(&lock);
}
