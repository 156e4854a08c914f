#include "common/caps/functions.h"

#include <stdio.h>
#include <string.h>

/* The stems are members of one struct, since a pointer to each would cost a relocation. */
#define STEM_MEMBER(cap, member, stem, ...) char member[sizeof(stem)];
#define STEM(cap, member, stem, ...) .member = stem, // NOLINT(bugprone-macro-parentheses)
#define ROW(cap, member, ...) [SLBI_GL_##member] = {SLBI_CAP_##cap, offsetof(struct stems, member)},

static const struct stems {
    SLBI_GL_FUNCTIONS(STEM_MEMBER)
} stems = {SLBI_GL_FUNCTIONS(STEM)};

static const struct {
    uint16_t cap, stem_offset;
} functions[SLBI_FUNCTION_COUNT] = {SLBI_GL_FUNCTIONS(ROW)};

_Static_assert(sizeof(slbi_gl) == SLBI_FUNCTION_COUNT * sizeof(slbi_function),
               "one list gives both the members and their ids, so an id is a member's place");

slbi_cap slbi_function_cap(slbi_function_id id)
{
    return (slbi_cap)functions[id].cap;
}

slbi_function_name slbi_function_name_by(slbi_function_id id, const slbi_grant *grant)
{
    slbi_function_name name;
    snprintf(name.text, sizeof name.text, "gl%s%s",
             (const char *)&stems + functions[id].stem_offset, grant->suffix ? grant->suffix : "");
    return name;
}

void slbi_function_store(slbi_gl *gl, slbi_function_id id, slbi_function function)
{
    memcpy((char *)gl + id * sizeof function, &function, sizeof function);
}

int slbi_get_integer(const slbi_gl *gl, unsigned name)
{
    int value = 0;
    gl->GetIntegerv(name, &value);
    return value;
}
