#include "layer/unseen/steps.h"

#include "layer/driver/messages.h"
#include "layer/objects/errors.h"
#include "layer/objects/targets.h"
#include "layer/shaders/current.h"

enum {
    MOST_NESTING = 64 /* GL_MAX_LIST_NESTING is at least this, and no more on any known driver */
};

/* A walk through the steps of one GL call, including those of the display lists that it runs. */
typedef struct walk {
    layer_context *context;
    bool knows_stack, changes_program;
    GLuint depth, most_depth; /* of the attribute stack */
    unsigned nesting;
} walk;

/*
 * The driver is asked only when necessary: a list may be called after glBegin, where queries are
 * errors.
 */
static void ask_for_stack(walk *at)
{
    if (at->knows_stack)
        return;
    at->knows_stack = true;
    at->depth = (GLuint)layer_get_integer(GL_ATTRIB_STACK_DEPTH);
    at->most_depth = (GLuint)layer_get_integer(GL_MAX_ATTRIB_STACK_DEPTH);
}

static void push(walk *at, GLbitfield groups)
{
    layer_context *context = at->context;
    ask_for_stack(at);
    if (at->depth < SLBI_COUNT(context->pushed))
        context->pushed[at->depth] = (layer_pushed){groups, context->blending, context->list_base};
    at->depth += at->depth < at->most_depth;
}

static void pop(walk *at)
{
    layer_context *context = at->context;
    ask_for_stack(at);
    if (at->depth == 0 || --at->depth >= SLBI_COUNT(context->pushed))
        return;
    const layer_pushed *top = &context->pushed[at->depth];
    if (top->groups & GL_LIST_BIT)
        context->list_base = top->list_base;
    if (top->groups & GL_COLOR_BUFFER_BIT) {
        context->blending = top->blending;
        layer_target_changed(context);
    }
}

static void take(walk *at, layer_step step);

/* A list's draws do not pass through the layer. */
static void warn_of_draws(const layer_context *context)
{
    if (context->has_equation && !context->device.takes_equations)
        layer_say_once("a display list is drawn without its advanced equation");
}

static void call(walk *at, GLuint name) // NOLINT(misc-no-recursion): lists call lists
{
    layer_group *group = at->context->group;
    layer_target_changed(at->context);
    warn_of_draws(at->context);
    if (!group->has_lists || at->nesting == MOST_NESTING)
        return;
    at->nesting++;
    pthread_mutex_lock(&group->lock);
    const layer_list *list = layer_table_find(&group->lists, name);
    for (size_t i = 0; list && i < list->count; i++) {
        take(at, list->steps[i]);
        warn_of_draws(at->context);
    }
    pthread_mutex_unlock(&group->lock);
    at->nesting--;
}

static void take(walk *at, layer_step step) // NOLINT(misc-no-recursion)
{
    layer_context *context = at->context;
    switch (step.kind) {
    case LAYER_SET_EQUATION:
        for (GLuint i = step.first; i <= step.last && i < context->device.draw_buffers; i++)
            context->blending.ops[i] = (uint8_t)step.value;
        break;
    case LAYER_SET_COHERENCE:
        context->blending.is_incoherent = !step.value;
        break;
    case LAYER_SET_LIST_BASE:
        context->list_base = step.value;
        break;
    case LAYER_USE_PROGRAM:
        at->changes_program = true;
        break;
    case LAYER_PUSH:
        push(at, step.value);
        break;
    case LAYER_POP:
        pop(at);
        break;
    case LAYER_CALL:
        call(at, step.value);
        break;
    case LAYER_CALL_FROM_BASE:
        call(at, context->list_base + step.value);
        break;
    }
    layer_context_review(context);
}

static void follow(walk *at, layer_step step)
{
    if (layer_list_note(&at->context->compiling, step))
        take(at, step);
}

void layer_follow(layer_context *context, layer_step step)
{
    follow(&(walk){.context = context}, step);
}

void layer_glPushAttrib(layer_context *context, glPushAttrib_type *next, GLbitfield groups)
{
    layer_follow(context, (layer_step){LAYER_PUSH, .value = groups});
    next(groups);
}

void layer_hook_glPopAttrib(void)
{
    if (layer_current)
        layer_follow(layer_current, (layer_step){.kind = LAYER_POP});
    DRIVER(glPopAttrib)();
}

void layer_glListBase(layer_context *context, glListBase_type *next, GLuint base)
{
    layer_follow(context, (layer_step){LAYER_SET_LIST_BASE, .value = base});
    next(base);
}

void layer_glCallList(layer_context *context, glCallList_type *next, GLuint list)
{
    walk at = {.context = context};
    follow(&at, (layer_step){LAYER_CALL, .value = list});
    next(list);
    if (at.changes_program)
        layer_notice_current_program(context);
}

/* The types run from GL_BYTE to GL_4_BYTES. The last three are unsigned and big-endian. */
static GLuint offset_at(GLenum type, const void *offsets, size_t i)
{
    switch (type) {
    case GL_BYTE:
        return (GLuint)((const GLbyte *)offsets)[i];
    case GL_UNSIGNED_BYTE:
        return ((const GLubyte *)offsets)[i];
    case GL_SHORT:
        return (GLuint)((const GLshort *)offsets)[i];
    case GL_UNSIGNED_SHORT:
        return ((const GLushort *)offsets)[i];
    case GL_INT:
    case GL_UNSIGNED_INT:
        return ((const GLuint *)offsets)[i];
    case GL_FLOAT:
        return (GLuint)(GLint)((const GLfloat *)offsets)[i];
    default:
        break;
    }
    const size_t size = type - GL_2_BYTES + 2;
    GLuint offset = 0;
    for (size_t byte = 0; byte < size; byte++)
        offset = offset << 8 | ((const GLubyte *)offsets)[i * size + byte];
    return offset;
}

void layer_glCallLists(layer_context *context, glCallLists_type *next, GLsizei count, GLenum type,
                       const void *lists)
{
    walk at = {.context = context};
    for (GLsizei i = 0; i < count && lists && type >= GL_BYTE && type <= GL_4_BYTES; i++)
        follow(&at, (layer_step){LAYER_CALL_FROM_BASE, .value = offset_at(type, lists, (size_t)i)});
    next(count, type, lists);
    if (at.changes_program)
        layer_notice_current_program(context);
}

void layer_glNewList(layer_context *context, glNewList_type *next, GLuint list, GLenum mode)
{
    layer_keep_error(context);
    next(list, mode);
    if (layer_keep_error(context) || context->compiling.mode != GL_NONE)
        return;
    context->compiling = (layer_compiling){mode, .name = list};
    layer_context_review(context);
    if (mode != GL_COMPILE)
        warn_of_draws(context);
}

void layer_hook_glEndList(void)
{
    layer_context *context = layer_current;
    DRIVER(glEndList)();
    if (!context || context->compiling.mode == GL_NONE)
        return;
    layer_group *group = context->group;
    if (context->compiling.mode != GL_COMPILE)
        warn_of_draws(context);
    pthread_mutex_lock(&group->lock);
    layer_list_finish(&context->compiling, &group->lists);
    group->has_lists = group->lists.count > 0;
    pthread_mutex_unlock(&group->lock);
    layer_context_review(context);
    if (group->revision != 0)
        layer_notice_current_program(context);
}

void layer_glDeleteLists(layer_context *context, glDeleteLists_type *next, GLuint first,
                         GLsizei count)
{
    pthread_mutex_lock(&context->group->lock);
    if (count > 0)
        layer_table_remove(&context->group->lists, first, (uint64_t)first + (uint64_t)count - 1,
                           layer_list_release);
    pthread_mutex_unlock(&context->group->lock);
    next(first, count);
}
