/* Short ways for the reader's tests to read a shader. */
#ifndef TEST_READING_H
#define TEST_READING_H

#include "test/support/support.h"

static inline slb_shader *read_shader(const char *bytes, size_t size)
{
    slb_error error;
    slb_shader *shader = slb_shader_parse(bytes, size, &error);
    ck_assert_msg(shader, "%u:%u: %s in %.*s", error.line, error.column, error.message,
                  size < 1500 ? (int)size : 1500, bytes);
    return shader;
}

static inline slb_shader *read_text(const char *text)
{
    return read_shader(text, strlen(text));
}

static inline slb_state pass_state(const slb_shader *shader, size_t index)
{
    slb_state state;
    slb_error error;
    ck_assert_msg(slb_pass_resolve(slb_shader_get_pass(shader, index), NULL, 0, &state, &error),
                  "%s", error.message);
    return state;
}

#endif
