#include "common/caps/functions.h"

#include <string.h>

_Static_assert(sizeof(slbi_function) == sizeof(void *), "loaders return functions as void *");

/* Where each feature's functions begin. */
static const uint8_t first_slots[SLBI_FEATURE_COUNT] = {
    [SLBI_PART_CORE] = SLBI_SLOT(GetIntegerv),
    [SLB_FEATURE_PER_TARGET_MASK] = SLBI_SLOT(Enablei),
    [SLB_FEATURE_PER_TARGET_BLEND] = SLBI_SLOT(BlendFuncSeparatei),
    [SLB_FEATURE_LOGIC_OP] = SLBI_SLOT(LogicOp),
    [SLB_FEATURE_CONSTANT_COLOR] = SLBI_SLOT(BlendColor),
    [SLB_FEATURE_ADVANCED_KHR] = SLBI_SLOT(BlendBarrierKHR),
    [SLB_FEATURE_FETCH_NONCOHERENT] = SLBI_SLOT(FramebufferFetchBarrier),
    [SLB_FEATURE_ADVANCED_NV] = SLBI_SLOT(BlendBarrierNV),
    [SLBI_PART_FLOAT_QUERY] = SLBI_SLOT(GetFloatv),
    [SLBI_PART_INDEXED_QUERY] = SLBI_SLOT(GetIntegeri_v),
    [SLBI_PART_PRECISION_QUERY] = SLBI_SLOT(GetShaderPrecisionFormat),
    [SLBI_PART_COMPILER] = SLBI_SLOT(CreateShader),
    [SLBI_PART_UNIFORMS] = SLBI_SLOT(GetUniformLocation),
    [SLB_FEATURE_COPY] = SLBI_SLOT(GenTextures),
    [SLBI_PART_FRAMEBUFFERS] = SLBI_SLOT(BindFramebuffer),
    [SLBI_PART_BLIT] = SLBI_SLOT(BlitFramebuffer),
    [SLBI_PART_READ_BUFFER] = SLBI_SLOT(ReadBuffer),
    [SLBI_PART_UNPACK_BUFFER] = SLBI_SLOT(BindBuffer),
    [SLBI_PART_SAMPLERS] = SLBI_SLOT(BindSampler),
};

static slbi_function_name terminated(slbi_span name)
{
    slbi_function_name copy = {{0}};
    memcpy(copy.text, name.start, name.length < sizeof copy.text ? name.length : 0);
    return copy;
}

/* Empty where no granted row fills the slot. */
static slbi_span name_in_slot(const slb_caps *caps, size_t wanted)
{
    for (slbi_feature feature = 0; feature < (slbi_feature)SLBI_FEATURE_COUNT; feature++) {
        if (first_slots[feature] > wanted || !slbi_has(caps, feature))
            continue;
        const char *names = slbi_granting_row(caps, feature)->functions;
        slbi_span name;
        for (size_t slot = first_slots[feature]; slbi_list_next(&names, &name); slot++)
            if (slot == wanted)
                return name;
    }
    return slbi_span_of("");
}

slbi_function_name slbi_function_name_of(const slb_caps *caps, size_t slot)
{
    return terminated(name_in_slot(caps, slot));
}

bool slbi_loader_choose(slbi_loader *out, const slb_tracker_desc *desc, slb_error *error)
{
    if (!desc || (!desc->get_proc && !desc->get_proc_with_user))
        return slbi_loader_default(out, error);
    *out = (slbi_loader){desc->get_proc, desc->get_proc_with_user, desc->user};
    return true;
}

slbi_function slbi_load(const slbi_loader *loader, slbi_span name)
{
    const slbi_function_name copy = terminated(name);
    void *address = loader->get_proc_with_user ? loader->get_proc_with_user(loader->user, copy.text)
                                               : loader->get_proc(copy.text);
    slbi_function function;
    memcpy(&function, &address, sizeof function);
    return function;
}

void slbi_load_granted(slbi_gl *gl, const slb_caps *caps, const slbi_loader *loader)
{
    slbi_function functions[sizeof *gl / sizeof(slbi_function)];
    for (size_t slot = 0; slot < SLBI_COUNT(functions); slot++) {
        const slbi_span name = name_in_slot(caps, slot);
        functions[slot] = name.length > 0 ? slbi_load(loader, name) : NULL;
    }
    memcpy(gl, functions, sizeof *gl);
}

int slbi_get_integer(const slbi_gl *gl, unsigned name)
{
    int value = 0;
    gl->GetIntegerv(name, &value);
    return value;
}
