#include "test/model/devices.h"

const model_device devices[DEVICE_COUNT] = {
    [ES2_BARE] = {true, 20, "", 1},
    [ES2_KHR] = {true, 20, "GL_EXT_blend_minmax " KHR, 1},
    [ES3_BARE] = {true, 30, "", 4},
    [ES3_OES] = {true, 30, "GL_OES_draw_buffers_indexed GL_EXT_blend_func_extended", 4},
    [ES3_EXT_LOGIC_NV] = {true, 30, "GL_EXT_draw_buffers_indexed GL_ANGLE_logic_op " NV, 6},
    [ES31_PACK] = {true, 31, "GL_ANDROID_extension_pack_es31a", 4},
    [ES32] = {true, 32, "", 8},
    [GL21_BARE] = {false, 21, "", 4},
    [GL21_AMD] = {false, 21, "GL_EXT_draw_buffers2 GL_AMD_draw_buffers_blend", 8},
    [GL30] = {false, 30, "", 8},
    [GL33_ARB] = {false, 33, "GL_ARB_draw_buffers_blend", 8},
    [GL46_NV_COHERENT] = {false, 46, NV " " NV "_coherent", 8},
    [GL46_BOTH] = {false, 46, NV " " KHR " " KHR "_coherent", 8},
};

slb_tracker *model_tracker(model_device device, slb_tracker_desc desc)
{
    model_reset(device);
    desc.get_proc = model_get_proc;
    slb_error error;
    slb_tracker *tracker = slb_tracker_create(&desc, &error);
    ck_assert_msg(tracker, "%s", error.message);
    ck_assert_str_eq(model.fault, "");
    ck_assert_str_eq(model.log, "");
    return tracker;
}

slb_result apply_commands(slb_tracker *tracker, const char *commands)
{
    const slb_state state = parsed(commands);
    model_clear_log();
    const slb_result result = slb_apply(tracker, &state);
    ck_assert_str_eq(model.fault, "");
    return result;
}

void finish(slb_tracker *tracker)
{
    slb_tracker_destroy(tracker);
    ck_assert_str_eq(model.fault, "");
}
