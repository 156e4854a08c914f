/* One device for each set of capabilities, and short ways to drive them. */
#ifndef TEST_DEVICES_H
#define TEST_DEVICES_H

#include "test/model/gl_model.h"
#include "test/support/support.h"

#define KHR "GL_KHR_blend_equation_advanced"
#define NV "GL_NV_blend_equation_advanced"

typedef enum device_id {
    ES2_BARE,
    ES2_KHR,
    ES3_BARE,
    ES3_OES,
    ES3_EXT_LOGIC_NV,
    ES31_PACK,
    ES32,
    GL21_BARE,
    GL21_AMD,
    GL30,
    GL33_ARB,
    GL46_NV_COHERENT,
    GL46_BOTH,
    DEVICE_COUNT
} device_id;

extern const model_device devices[DEVICE_COUNT];

/* Resets the model to the device. */
slb_tracker *model_tracker(model_device device, slb_tracker_desc desc);

/* Clears the log first, and fails the test on any fault. */
slb_result apply_commands(slb_tracker *tracker, const char *commands);

/* Fails the test on any fault. */
void finish(slb_tracker *tracker);

#endif
