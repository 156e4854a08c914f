#include "test/support/support.h"

#include <iconv.h>
#include <stdio.h>

const char *built(const char *name)
{
    static char path[4096];
    const char *folder = getenv("SLBLEND_TEST_BUILD");
    char *absolute = realpath(folder ? folder : "build", NULL);
    snprintf(path, sizeof path, "%s/%s", absolute ? absolute : "build", name);
    free(absolute);
    return path;
}

slb_state parsed(const char *commands)
{
    slb_state state;
    slb_error error;
    if (!slb_state_parse(&state, commands, &error))
        ck_abort_msg("%s: %s", commands, error.message);
    return state;
}

slb_state uniform_state(slb_factor source, slb_factor destination, slb_op op)
{
    slb_state state = {0};
    ck_assert(slb_state_set_blend(&state, SLB_ALL_TARGETS,
                                  &(slb_blend){source, destination, source, destination, op, op}));
    return state;
}

void assert_state(const slb_state *state, const char *commands, const char *context)
{
    const slb_state expected = parsed(commands);
    char text[2048];
    slb_state_format(state, text, sizeof text);
    ck_assert_msg(slb_state_equal(state, &expected), "got `%s`, not `%s`, for %.1500s", text,
                  commands, context);
}

slb_tracker *offline_tracker(const char *version, const char *extensions, slb_unsupported policy)
{
    const slb_facts facts = {.version = version,
                             .extensions = extensions,
                             .max_draw_buffers = 4,
                             .fragment_highp = true};
    slb_error error;
    slb_tracker *tracker = slb_tracker_create(
        &(slb_tracker_desc){.offline = &facts, .on_unsupported = policy}, &error);
    ck_assert_msg(tracker, "%s", error.message);
    return tracker;
}

char *encoded(const char *text, const char *encoding, size_t *size)
{
    size_t in_left = strlen(text);
    size_t out_left = 4 * in_left + 8;
    char *result = allocate(out_left);
    char *in = (char *)text;
    char *out = result;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    ck_assert_msg((intptr_t)converter != -1 &&
                      iconv(converter, &in, &in_left, &out, &out_left) == 0,
                  "cannot encode as %s: %.40s", encoding, in);
    iconv_close(converter);
    *size = (size_t)(out - result);
    return result;
}
