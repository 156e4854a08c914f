/* The exported functions that the lists of entry points yield. */
#include "layer/drawing/draw.h"
#include "layer/objects/context.h"
#include "layer/unseen/blend.h"

#define RETURN_void
#define RETURN_GLboolean return
#define RETURN_GLint return
#define RETURN_GLuint return
#define RETURN_GLstring return

// NOLINTBEGIN(bugprone-macro-parentheses): these are types, and lists of parameters and arguments
#define HANDLED(suffix, result, name, parameters, arguments, more)                                 \
    result name##suffix parameters                                                                 \
    {                                                                                              \
        name##_type *next = DRIVER(name##suffix);                                                  \
        if (layer_current)                                                                         \
            RETURN_##result layer_##name(layer_current, next, LAYER_UNPACK arguments);             \
        else                                                                                       \
            RETURN_##result next arguments;                                                        \
    }

#define QUERY(suffix, result, function, parameters, arguments, type)                               \
    result function##suffix parameters                                                             \
    {                                                                                              \
        GLint answer;                                                                              \
        if (!layer_current || !values || !layer_answer(layer_current, name, &answer))              \
            DRIVER(function##suffix) arguments;                                                    \
        else                                                                                       \
            *values = (type)(sizeof(type) == sizeof(GLboolean) ? answer != 0 : answer);            \
    }

#define INDEXED_QUERY(suffix, result, function, parameters, arguments, type)                       \
    result function##suffix parameters                                                             \
    {                                                                                              \
        GLint answer;                                                                              \
        DRIVER(function##suffix) arguments;                                                        \
        if (layer_current && values && layer_answer_indexed(layer_current, name, index, &answer))  \
            *values = (type)answer;                                                                \
    }

/* The rare case lies apart, so that the common one is two tests and a jump. */
#define DRAW(suffix, result, name, parameters, arguments, description)                             \
    static SLBI_NOINLINE void watch_##name##suffix parameters                                      \
    {                                                                                              \
        name##_type *next = DRIVER(name##suffix);                                                  \
        layer_context *context = layer_current;                                                    \
        if (!context || !context->watches_draws) {                                                 \
            next arguments;                                                                        \
            return;                                                                                \
        }                                                                                          \
        if (layer_draw_begin(context, &(layer_draw){LAYER_UNPACK description}))                    \
            next arguments;                                                                        \
        layer_draw_end(context);                                                                   \
    }                                                                                              \
    result name##suffix parameters                                                                 \
    {                                                                                              \
        name##_type *next = (name##_type *)atomic_load_explicit(                                   \
            &layer_driver[LAYER_ID_##name##suffix], memory_order_relaxed);                         \
        const layer_context *context = layer_current;                                              \
        (next && !(context && context->watches_draws) ? next : watch_##name##suffix) arguments;    \
    }

#define TARGET_CHANGE(suffix, result, name, parameters, arguments, more)                           \
    result name##suffix parameters                                                                 \
    {                                                                                              \
        if (layer_current)                                                                         \
            layer_current->copy_serves = false;                                                    \
        DRIVER(name##suffix) arguments;                                                            \
    }
// NOLINTEND(bugprone-macro-parentheses)

LAYER_HANDLED(HANDLED) // NOLINT(readability-else-after-return): only some of them return
LAYER_QUERIES(QUERY)
LAYER_INDEXED_QUERIES(INDEXED_QUERY)
LAYER_DRAWS(DRAW)
LAYER_TARGET_CHANGES(TARGET_CHANGE)
