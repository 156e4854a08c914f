/* The C side of the tests in a browser: one tracker and one canvas, on the current context. */
#ifndef TEST_WEB_RIG_H
#define TEST_WEB_RIG_H

#include "demos/web/bridge.h"
#include "tools/verify/canvas.h"

typedef struct rig {
    slb_tracker *tracker;
    canvas paper;
    slb_snapshot snapshot;
    char text[512]; /* the latest answer */
} rig;

/* How the tracker comes to know the framebuffer and the programs. */
typedef enum learning {
    LEARNING_ASKS,
    LEARNING_READS,
    LEARNING_TRUSTS
} learning;

/* Returns NULL if there is no such tracker or framebuffer. */
FOR_PAGE rig *rig_open(slb_format format, bool is_window, unsigned draw_buffers, unsigned samples,
                       int side, learning way);
FOR_PAGE slb_tracker *rig_tracker(const rig *bench);

/* The id of the error that creating a tracker gives, or "ok". */
FOR_PAGE const char *rig_create_tracker(bool names_loader);

/* One member of the facts, by its key in a profile. Only those that are text are known. */
FOR_PAGE const char *rig_fact(rig *bench, const char *key);

/* These draw, and answer "right" or "wrong", and then the reason of each bit of the result. */
FOR_PAGE const char *rig_draw(rig *bench, const char *commands);
FOR_PAGE const char *rig_draw_factors(rig *bench, slb_factor source_0, slb_factor destination_0,
                                      slb_factor source_1, slb_factor destination_1);

FOR_PAGE void rig_apply(rig *bench, const char *commands);
FOR_PAGE bool rig_capture(rig *bench);
FOR_PAGE bool rig_restore(rig *bench);
/* What the audit finds wrong, or "". */
FOR_PAGE const char *rig_audit(rig *bench);

const char *rig_report(rig *bench, bool is_right, const slb_state *state, slb_result result);

#endif
