/* Turns a field's new value into the GL call that sets it, and tells the listener. */
#include <string.h>

#include "common/tracker/tracker.h"

typedef struct gl_call {
    size_t slot;
    unsigned count;
    char types[6];
    uint32_t arguments[5];
} gl_call;

static void push(gl_call *call, char type, uint32_t value)
{
    call->types[call->count] = type;
    call->arguments[call->count++] = value;
}

static gl_call spell(slbi_field field, int target, slbi_raw raw)
{
    /* The global and the indexed function. The fields that are not here are switches. */
    static const uint8_t setters[SLBI_FIELD_COUNT][2] = {
        [SLBI_FIELD_FACTORS] = {SLBI_SLOT(BlendFuncSeparate), SLBI_SLOT(BlendFuncSeparatei)},
        [SLBI_FIELD_EQUATION] = {SLBI_SLOT(BlendEquationSeparate),
                                 SLBI_SLOT(BlendEquationSeparatei)},
        [SLBI_FIELD_MASK] = {SLBI_SLOT(ColorMask), SLBI_SLOT(ColorMaski)},
        [SLBI_FIELD_LOGIC_OP] = {SLBI_SLOT(LogicOp)},
        [SLBI_FIELD_NV_PREMULTIPLIED] = {SLBI_SLOT(BlendParameteriNV)},
        [SLBI_FIELD_NV_OVERLAP] = {SLBI_SLOT(BlendParameteriNV)},
        [SLBI_FIELD_CONSTANT] = {SLBI_SLOT(BlendColor)},
    };
    static const uint8_t switches[2][2] = {{SLBI_SLOT(Disable), SLBI_SLOT(Disablei)},
                                           {SLBI_SLOT(Enable), SLBI_SLOT(Enablei)}};
    const slbi_field_info *info = &slbi_fields[field];
    const bool indexed = target != SLB_ALL_TARGETS;
    const bool is_switch = setters[field][0] == 0;
    gl_call call = {.slot = is_switch ? switches[raw.values[0] != 0][indexed]
                                      : setters[field][indexed]};
    unsigned width = is_switch ? 0 : info->width;
    /* The Separate form refuses advanced equations, even with equal arguments. */
    if (field == SLBI_FIELD_EQUATION && raw.values[0] == raw.values[1]) {
        call.slot = indexed ? SLBI_SLOT(BlendEquationi) : SLBI_SLOT(BlendEquation);
        width = 1;
    }
    if (is_switch || call.slot == SLBI_SLOT(BlendParameteriNV))
        push(&call, 'e', info->names[0]);
    if (indexed)
        push(&call, 'i', (uint32_t)target);
    for (unsigned i = 0; i < width; i++)
        push(&call, info->type, raw.values[i]);
    return call;
}

static float as_float(uint32_t bits)
{
    float value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static void invoke(const slbi_gl *gl, size_t slot, const uint32_t a[5])
{
    // clang-format off
    switch (slot) {
    case SLBI_SLOT(Enable):                 gl->Enable(a[0]); break;
    case SLBI_SLOT(Disable):                gl->Disable(a[0]); break;
    case SLBI_SLOT(Enablei):                gl->Enablei(a[0], a[1]); break;
    case SLBI_SLOT(Disablei):               gl->Disablei(a[0], a[1]); break;
    case SLBI_SLOT(BlendFuncSeparate):      gl->BlendFuncSeparate(a[0], a[1], a[2], a[3]); break;
    case SLBI_SLOT(BlendFuncSeparatei):     gl->BlendFuncSeparatei(a[0], a[1], a[2], a[3], a[4]); break;
    case SLBI_SLOT(BlendEquation):          gl->BlendEquation(a[0]); break;
    case SLBI_SLOT(BlendEquationi):         gl->BlendEquationi(a[0], a[1]); break;
    case SLBI_SLOT(BlendEquationSeparate):  gl->BlendEquationSeparate(a[0], a[1]); break;
    case SLBI_SLOT(BlendEquationSeparatei): gl->BlendEquationSeparatei(a[0], a[1], a[2]); break;
    case SLBI_SLOT(ColorMask):              gl->ColorMask(a[0] != 0, a[1] != 0, a[2] != 0, a[3] != 0); break;
    case SLBI_SLOT(ColorMaski):             gl->ColorMaski(a[0], a[1] != 0, a[2] != 0, a[3] != 0, a[4] != 0); break;
    case SLBI_SLOT(LogicOp):                gl->LogicOp(a[0]); break;
    case SLBI_SLOT(BlendParameteriNV):      gl->BlendParameteriNV(a[0], (int)a[1]); break;
    default:                                gl->BlendColor(as_float(a[0]), as_float(a[1]), as_float(a[2]), as_float(a[3]));
    }
    // clang-format on
}

void slbi_report_call(const slb_tracker *tracker, size_t slot, const char *types,
                      const uint32_t *arguments)
{
    if (!tracker->listener)
        return;
    const slbi_function_name name = slbi_function_name_of(&tracker->setting.caps, slot);
    slb_event event = {.function = name.text, .types = types, .tracker = tracker};
    for (size_t i = 0; types[i]; i++)
        event.arguments[i] =
            types[i] == 'r' ? (double)as_float(arguments[i]) : (double)arguments[i];
    tracker->listener(tracker->listener_user, &event);
}

void slbi_send(slb_tracker *tracker, slbi_field field, int target, slbi_raw raw)
{
    const gl_call call = spell(field, target, raw);
    if (!tracker->offline)
        invoke(&tracker->gl, call.slot, call.arguments);
    tracker->counters.calls++;
    slbi_report_call(tracker, call.slot, call.types, call.arguments);
}

void slbi_send_all(slb_tracker *tracker, const slbi_calls *calls)
{
    for (const slbi_call *call = calls->items; call < calls->items + calls->count; call++) {
        const slbi_field field = (slbi_field)call->field;
        slbi_send(tracker, field, call->target,
                  slbi_field_to_raw(field, call->value, &tracker->shadow.constant));
    }
}
