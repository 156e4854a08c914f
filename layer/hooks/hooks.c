/* The hooks that the lists of entry points yield. */
#include "layer/drawing/draw.h"
#include "layer/objects/context.h"
#include "layer/shaders/relink.h"
#include "layer/unseen/blend.h"

static GLuint last_link_of(GLuint program)
{
    return layer_current ? layer_last_link_of(layer_current->group, program) : program;
}

/* An ordinary draw with a wrapped program matters only if another context may draw with it too. */
static bool needs_watching(const layer_context *context)
{
    return context->watches_draws && (context->has_equation || context->group->contexts > 1);
}

// NOLINTBEGIN(bugprone-macro-parentheses): these are types, and lists of parameters and arguments
#define HANDLED(suffix, result, name, parameters, arguments, more)                                 \
    result layer_hook_##name##suffix parameters                                                    \
    {                                                                                              \
        name##_type *next = DRIVER(name##suffix);                                                  \
        if (layer_current)                                                                         \
            LAYER_RETURN_##result layer_##name(layer_current, next, LAYER_UNPACK arguments);       \
        else                                                                                       \
            LAYER_RETURN_##result next arguments;                                                  \
    }

#define HANDLED_OF_LINK(suffix, result, function, parameters, arguments, more)                     \
    result layer_hook_##function##suffix parameters                                                \
    {                                                                                              \
        function##_type *next = DRIVER(function##suffix);                                          \
        program = last_link_of(program);                                                           \
        if (layer_current)                                                                         \
            LAYER_RETURN_##result layer_##function(layer_current, next, LAYER_UNPACK arguments);   \
        else                                                                                       \
            LAYER_RETURN_##result next arguments;                                                  \
    }

#define OF_LINK(suffix, result, function, parameters, arguments, more)                             \
    result layer_hook_##function##suffix parameters                                                \
    {                                                                                              \
        program = last_link_of(program);                                                           \
        LAYER_RETURN_##result DRIVER(function##suffix) arguments;                                  \
    }

#define AS(type, answer) (type)(sizeof(type) == sizeof(GLboolean) ? (answer) != 0 : (answer))

#define QUERY(suffix, result, function, parameters, arguments, type)                               \
    result layer_hook_##function##suffix parameters                                                \
    {                                                                                              \
        GLint answer;                                                                              \
        if (!layer_current || !values || !layer_answer(layer_current, name, &answer))              \
            DRIVER(function##suffix) arguments;                                                    \
        else                                                                                       \
            *values = AS(type, answer);                                                            \
    }

#define INDEXED_QUERY(suffix, result, function, parameters, arguments, type)                       \
    result layer_hook_##function##suffix parameters                                                \
    {                                                                                              \
        GLint answer;                                                                              \
        DRIVER(function##suffix) arguments;                                                        \
        if (layer_current && values && layer_answer_indexed(layer_current, name, index, &answer))  \
            *values = AS(type, answer);                                                            \
    }

/* A watched draw has a function of its own, so that any other draw costs two tests and a jump. */
#define DRAW(suffix, result, name, parameters, arguments, description)                             \
    static SLBI_NOINLINE void watch_##name##suffix parameters                                      \
    {                                                                                              \
        name##_type *next = DRIVER(name##suffix);                                                  \
        layer_context *context = layer_current;                                                    \
        if (!context || !needs_watching(context)) {                                                \
            next arguments;                                                                        \
            return;                                                                                \
        }                                                                                          \
        if (layer_draw_begin(context, &(layer_draw){LAYER_UNPACK description}))                    \
            next arguments;                                                                        \
        layer_draw_end(context);                                                                   \
    }                                                                                              \
    result layer_hook_##name##suffix parameters                                                    \
    {                                                                                              \
        name##_type *next = (name##_type *)atomic_load_explicit(                                   \
            &layer_driver[LAYER_ID_##name##suffix], memory_order_relaxed);                         \
        const layer_context *context = layer_current;                                              \
        (next && !(context && context->watches_draws) ? next : watch_##name##suffix) arguments;    \
    }
// NOLINTEND(bugprone-macro-parentheses)

LAYER_HANDLED(HANDLED) // NOLINT(readability-else-after-return): only some of them return
LAYER_HANDLED_OF_LINK(HANDLED_OF_LINK) // NOLINT(readability-else-after-return)
LAYER_OF_LINK(OF_LINK)
LAYER_QUERIES(QUERY)
LAYER_INDEXED_QUERIES(INDEXED_QUERY)
LAYER_DRAWS(DRAW)
