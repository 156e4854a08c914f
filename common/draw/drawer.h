/* The drawer is the part of a tracker that common/draw owns. Each member belongs to one file. */
#ifndef SLBI_DRAWER_H
#define SLBI_DRAWER_H

#include "common/draw/knowledge.h"
#include "common/draw/texture.h"

/* The result bits of one call of slb_draw_images, and the first state that caused each. */
typedef struct slbi_image_report {
    slbi_verdict verdict;
    slb_state states[SLBI_LOSS_COUNT];
} slbi_image_report;

typedef struct slbi_drawer {
    const char *prefix;      /* of the names that wrapping adds: SLBI_PREFIX, except in the layer */
    const char *added_macro; /* of the extension that the layer adds; otherwise NULL */
    slbi_knowledge knowledge;
    slbi_hints hints;
    slbi_copies copies;
    unsigned framebuffer; /* the tracker's own; 0 until it is needed */

    /*
     * The verdict of the last draw whose result was not 0, and its state's key with SLBI_KEY_NONE
     * added.
     */
    slbi_verdict verdict;
    uint64_t verdict_key;

    void *workspace; /* of batches */
    size_t workspace_size;

    /* common/image is reached only through pointers, so it is linked only if images are drawn. */
    struct {
        struct slbi_studio *studio;
        void (*release)(slb_tracker *tracker, bool has_context);
        const slbi_image_report *report;
    } images;
} slbi_drawer;

#endif
