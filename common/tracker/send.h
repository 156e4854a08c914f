/* Turns a field's new value into the GL call that sets it, and tells the listener. */
#ifndef SLBI_SEND_H
#define SLBI_SEND_H

#include "common/tracker/tracker.h"

/*
 * The code for each GL call is written once, and either makes the call or tells the listener of it.
 * A program with no listener links only the first use.
 */
typedef enum slbi_use {
    SLBI_MAKE,
    SLBI_TELL
} slbi_use;

#define SLBI_CALL(function, types, ...)                                                            \
    (use == SLBI_MAKE ? tracker->gl.function(__VA_ARGS__)                                          \
                      : tracker->tell_call(tracker, SLBI_GL_##function, types,                     \
                                           (const uint32_t[]){__VA_ARGS__}))

/* Makes or tells of the GL call for a field that all targets share. */
SLBI_INLINE void slbi_spell_single(const slb_tracker *tracker, slbi_use use, slbi_field field,
                                   slbi_raw raw)
{
    const slbi_field_info *info = &slbi_fields[field];
    const uint16_t value = (uint16_t)raw.values[0];
    slb_color color;
    memcpy(&color, raw.values, sizeof color);
    if (field == SLBI_FIELD_CONSTANT && use == SLBI_MAKE)
        tracker->gl.BlendColor(color.r, color.g, color.b, color.a);
    else if (field == SLBI_FIELD_CONSTANT)
        tracker->tell_call(tracker, SLBI_GL_BlendColor, "rrrr", raw.values);
    else if (field == SLBI_FIELD_LOGIC_OP)
        SLBI_CALL(LogicOp, "e", value);
    else if (info->cap == SLBI_CAP_ADVANCED_NV)
        SLBI_CALL(BlendParameteriNV, info->type == 'b' ? "eb" : "ee", info->names[0], value);
    else if (value)
        SLBI_CALL(Enable, "e", info->names[0]);
    else
        SLBI_CALL(Disable, "e", info->names[0]);
}

SLBI_INLINE void slbi_spell_global(const slb_tracker *tracker, slbi_use use, slbi_field field,
                                   slbi_raw raw)
{
    const uint32_t *v = raw.values;
    if (field == SLBI_FIELD_ENABLE && v[0])
        SLBI_CALL(Enable, "e", GL_BLEND);
    else if (field == SLBI_FIELD_ENABLE)
        SLBI_CALL(Disable, "e", GL_BLEND);
    else if (field == SLBI_FIELD_FACTORS)
        SLBI_CALL(BlendFuncSeparate, "ffff", v[0], v[1], v[2], v[3]);
    else if (field == SLBI_FIELD_MASK)
        SLBI_CALL(ColorMask, "bbbb", (uint8_t)v[0], (uint8_t)v[1], (uint8_t)v[2], (uint8_t)v[3]);
    else if (field != SLBI_FIELD_EQUATION)
        slbi_spell_single(tracker, use, field, raw);
    else if (v[0] == v[1]) /* the Separate form refuses advanced equations, even equal ones */
        SLBI_CALL(BlendEquation, "e", v[0]);
    else
        SLBI_CALL(BlendEquationSeparate, "ee", v[0], v[1]);
}

SLBI_INLINE void slbi_spell_indexed(const slb_tracker *tracker, slbi_use use, slbi_field field,
                                    unsigned target, slbi_raw raw)
{
    const uint32_t *v = raw.values;
    if (field == SLBI_FIELD_ENABLE && v[0])
        SLBI_CALL(Enablei, "ei", GL_BLEND, target);
    else if (field == SLBI_FIELD_ENABLE)
        SLBI_CALL(Disablei, "ei", GL_BLEND, target);
    else if (field == SLBI_FIELD_FACTORS)
        SLBI_CALL(BlendFuncSeparatei, "iffff", target, v[0], v[1], v[2], v[3]);
    else if (field == SLBI_FIELD_MASK)
        SLBI_CALL(ColorMaski, "ibbbb", target, (uint8_t)v[0], (uint8_t)v[1], (uint8_t)v[2],
                  (uint8_t)v[3]);
    else if (v[0] == v[1])
        SLBI_CALL(BlendEquationi, "ie", target, v[0]);
    else
        SLBI_CALL(BlendEquationSeparatei, "iee", target, v[0], v[1]);
}

#undef SLBI_CALL

/* Makes the GL call that sets a field, or tells the listener. `target` may be SLB_ALL_TARGETS. */
SLBI_INLINE void slbi_spell(const slb_tracker *tracker, slbi_use use, slbi_field field, int target,
                            slbi_raw raw)
{
    if (target == SLB_ALL_TARGETS)
        slbi_spell_global(tracker, use, field, raw);
    else
        slbi_spell_indexed(tracker, use, field, (unsigned)target, raw);
}

/* Makes one GL call, unless the tracker is offline, and tells any listener of it. */
SLBI_INLINE void slbi_send(slb_tracker *tracker, slbi_field field, int target, slbi_raw raw)
{
    tracker->counters.calls++;
    if (!tracker->offline)
        slbi_spell(tracker, SLBI_MAKE, field, target, raw);
    if (tracker->tell_field)
        tracker->tell_field(tracker, field, target, raw);
}

/* Tells the listener, if there is one, of each bit. */
void slbi_report_result(const slb_tracker *tracker, const slb_state *state, slb_result result);

/* Reports and returns the result of any draw on a lost WebGL context. */
slb_result slbi_report_lost(const slb_tracker *tracker, const slb_state *state);

#endif
