/* An outside program, built as C and as C++ against what was installed. */
#include <slblend.h>
#include <stdio.h>
#include <string.h>

int main(void)
{
    slb_state state;
    slb_error error;
    char text[64];
    if (!slb_state_parse(&state, "blend one one blendop max", &error))
        return 1;
    slb_state_format(&state, text, sizeof text);
    puts(text);
    /* This reaches the default loader, and so whatever the library was linked with. */
    const bool refused = !slb_tracker_create(NULL, &error) && error.code == SLB_ERROR_NO_CONTEXT;
    return refused && strcmp(text, "Blend One One BlendOp Max") == 0 ? 0 : 1;
}
