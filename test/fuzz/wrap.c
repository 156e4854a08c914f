/* Any string as both stages of a program, on a device for each route. */
#include <slblend.h>
#include <stdlib.h>
#include <string.h>

static const slb_facts devices[] = {
    {.version = "3.3"},
    {.version = "OpenGL ES 2.0"},
    {.version = "OpenGL ES 2.0", .renderer = "i915 (", .fragment_highp = true},
    {.version = "OpenGL ES 3.2", .extensions = "GL_OVR_multiview2"},
    {.version = "OpenGL ES 3.0", .extensions = "GL_EXT_shader_framebuffer_fetch"},
    {.version = "4.5", .extensions = "GL_EXT_shader_framebuffer_fetch_non_coherent"},
    {.version = "OpenGL ES 2.0", .extensions = "GL_EXT_draw_buffers", .max_draw_buffers = 4},
    {.version = "OpenGL ES 3.0",
     .extensions = "GL_EXT_shader_framebuffer_fetch",
     .max_draw_buffers = 8},
    {.version = "4.5", .extensions = "GL_EXT_shader_framebuffer_fetch", .max_draw_buffers = 8},
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const size_t device_count = sizeof devices / sizeof *devices;
    const slb_tracker_desc desc = {.offline = &devices[size % device_count],
                                   .on_unsupported = SLB_UNSUPPORTED_EMULATE};
    char *text = strndup((const char *)data, size);
    slb_tracker *tracker = slb_tracker_create(&desc, NULL);
    slb_state states[3] = {0};
    slb_error error = {0};
    slb_state_parse(&states[0], "Blend One One BlendOp Overlay", NULL);
    slb_state_parse(&states[1], "Blend One One BlendOp LogicalXor", NULL);
    slb_sources *wrapped = slb_wrap_program(tracker, &(slb_sources){text, text}, states,
                                            1 + size / device_count % 3, &error);
    /* A refusal has a reason. */
    if (!wrapped && (error.code == SLB_OK || !error.message[0]))
        abort();
    free(wrapped);
    slb_tracker_destroy(tracker);
    free(text);
    return 0;
}
