/*
 * The functions that the layer exports. Being preloaded, they take the calls of all code that links
 * any GL, so each first asks which GL its caller meant.
 */
#include "layer/hooks/callers.h"

// NOLINTBEGIN(bugprone-macro-parentheses): these are types, and lists of parameters and arguments
#define EXPORT(suffix, result, function, parameters, arguments, ...)                               \
    LAYER_EXPORT result function##suffix parameters;                                               \
    result function##suffix parameters                                                             \
    {                                                                                              \
        const layer_id id = LAYER_ID_##function##suffix;                                           \
        layer_function meant = atomic_load_explicit(&layer_for_all[id], memory_order_relaxed);     \
        if (__builtin_expect(!meant, false))                                                       \
            meant = layer_meant_by(__builtin_return_address(0), id);                               \
        LAYER_RETURN_##result((function##suffix##_type *)meant) arguments;                         \
    }
// NOLINTEND(bugprone-macro-parentheses)

LAYER_HOOKED(EXPORT)
