#include "test/web/rig.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tools/device/fact_table.h"
#include "tools/io/memory.h"
#include "tools/verify/trial.h"

/* Emscripten declares it in a header that other compilers lack. */
void *emscripten_webgl_get_proc_address(const char *name);

rig *rig_open(slb_format format, bool is_window, unsigned draw_buffers, unsigned samples, int side,
              learning way)
{
    const canvas_desc desc = {
        .framebuffer = {.draw_buffers = draw_buffers, .format = format, .samples = samples},
        .is_window = is_window,
        .side = side};
    rig *bench = allocate(sizeof *bench);
    bench->tracker =
        slb_tracker_create(&(slb_tracker_desc){.on_unsupported = SLB_UNSUPPORTED_EMULATE,
                                               .trusts_caller = way == LEARNING_TRUSTS},
                           NULL);
    if (bench->tracker && canvas_open(&bench->paper, &desc) &&
        (way == LEARNING_ASKS || slb_tracker_read_framebuffer(bench->tracker)))
        return bench;
    slb_tracker_destroy(bench->tracker);
    free(bench);
    return NULL;
}

slb_tracker *rig_tracker(const rig *bench)
{
    return bench->tracker;
}

const char *rig_create_tracker(bool names_loader)
{
    const slb_tracker_desc desc = {.get_proc =
                                       names_loader ? emscripten_webgl_get_proc_address : NULL};
    slb_error error = {0};
    slb_tracker_destroy(slb_tracker_create(&desc, &error));
    return slb_code_name(error.code);
}

const char *rig_fact(rig *bench, const char *key)
{
    slb_facts *facts = checked(slb_facts_probe(NULL, NULL));
    for (const fact_row *fact = fact_table; fact->key; fact++)
        if (strcmp(fact->key, key) == 0)
            snprintf(bench->text, sizeof bench->text, "%s",
                     *(const char *const *)((const char *)facts + fact->offset));
    free(facts);
    return bench->text;
}

const char *rig_report(rig *bench, bool is_right, const slb_state *state, slb_result result)
{
    FILE *out = checked(fmemopen(bench->text, sizeof bench->text, "w"));
    fputs(is_right ? "right" : "wrong", out);
    for (slb_result bit = 1; bit <= result; bit <<= 1) {
        slb_loss loss = {.reason = "unexplained"};
        slb_tracker_explain(bench->tracker, state, bit, &loss);
        if (result & bit)
            fprintf(out, "; %s %s", bit & SLB_LOST_ANY ? "lost" : "inexact", loss.reason);
    }
    fclose(out);
    return bench->text;
}

static const char *draw(rig *bench, const slb_state *state)
{
    canvas_reset(&bench->paper, bench->tracker);
    trial done = trial_run_fairly(&bench->paper, bench->tracker, state, 0);
    trial_release(&done);
    if (!done.problem[0])
        return rig_report(bench, done.passed, state, done.result);
    snprintf(bench->text, sizeof bench->text, "%s", done.problem);
    return bench->text;
}

const char *rig_draw(rig *bench, const char *commands)
{
    slb_state state;
    return slb_state_parse(&state, commands, NULL) ? draw(bench, &state) : "bad commands";
}

const char *rig_draw_factors(rig *bench, slb_factor source_0, slb_factor destination_0,
                             slb_factor source_1, slb_factor destination_1)
{
    slb_state state = {0};
    slb_state_set_constant(&state, (slb_color){0.8F, 0.2F, 0.6F, 0.4F});
    slb_state_set_blend(&state, SLB_ALL_TARGETS,
                        &(slb_blend){source_0, destination_0, .src_alpha = SLB_FACTOR_ONE});
    slb_state_set_blend(&state, 1,
                        &(slb_blend){source_1, destination_1, .src_alpha = SLB_FACTOR_ONE});
    return draw(bench, &state);
}

void rig_apply(rig *bench, const char *commands)
{
    slb_state state = {0};
    slb_state_parse(&state, commands, NULL);
    slb_apply(bench->tracker, &state);
}

bool rig_capture(rig *bench)
{
    return slb_tracker_capture(bench->tracker, &bench->snapshot);
}

bool rig_restore(rig *bench)
{
    return slb_tracker_restore(bench->tracker, &bench->snapshot);
}

const char *rig_audit(rig *bench)
{
    slb_error error = {0};
    slb_tracker_audit(bench->tracker, &error);
    snprintf(bench->text, sizeof bench->text, "%s", error.message);
    return bench->text;
}
