#include "common/glsl/length.h"

#include <string.h>

/* Costs in half instructions, fitted to the compilers of i915 and R300 so as to overestimate. */
static const struct {
    char text[11];
    uint8_t halves;
} costs[] = {
    {" *", 2},        {" +", 1},     {" -", 2},      {" /", 8},         {"if (", 5},
    {"min(", 3},      {"max(", 3},   {"dot(", 3},    {"step(", 3},      {"mix(", 5},
    {"floor(", 3},    {"fract(", 3}, {"clamp(", 6},  {"sqrt(", 12},     {"pow(", 16},
    {"sin(", 16},     {"cos(", 16},  {"texture", 3}, {"normalize(", 8}, {"length(", 8},
    {"slb_and(", 64},
};

unsigned slbi_estimate_length(const char *glsl)
{
    size_t halves = 0;
    for (size_t i = 0; i < SLBI_COUNT(costs); i++)
        for (const char *at = glsl; (at = strstr(at, costs[i].text)) != NULL; at++)
            halves += costs[i].halves;
    return (unsigned)(halves / 2);
}
