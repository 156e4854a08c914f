/* A frame of overlapping sprites on a rig's canvas, for the tests and the benchmark. */
#ifndef TEST_WEB_FRAME_H
#define TEST_WEB_FRAME_H

#include "test/web/rig.h"

typedef struct frame frame;

typedef enum frame_way {
    FRAME_SINGLY,
    FRAME_BATCHED,
    FRAME_IMAGES
} frame_way;

FOR_PAGE frame *frame_open(rig *bench, const char *commands, unsigned count, int side);

/* Puts the destination back, and keeps it for frame_judge. */
FOR_PAGE void frame_begin(frame *scene);

/* It makes no GL query of its own. */
FOR_PAGE slb_result frame_draw(frame *scene, frame_way way);

/* Compares the pixels with the reference, and answers as rig_draw does. */
FOR_PAGE const char *frame_judge(frame *scene, slb_result result);

#endif
