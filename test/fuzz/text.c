/* Any string as commands and as GLSL: the two readers that decode nothing first. */
#include <slblend.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const slb_facts devices[] = {{.version = "3.3"}, {.version = "OpenGL ES 3.2"}};
    char *text = strndup((const char *)data, size);
    slb_state state;
    slb_error error;
    slb_state_parse(&state, text, &error);
    slb_state_parse(&state, "Blend One One BlendOp Overlay", NULL);
    slb_tracker *tracker =
        slb_tracker_create(&(slb_tracker_desc){.offline = &devices[size % 2],
                                               .on_unsupported = SLB_UNSUPPORTED_EMULATE},
                           NULL);
    free(slb_wrap_fragment(tracker, &state, text, &error));
    slb_tracker_destroy(tracker);
    free(text);
    return 0;
}
