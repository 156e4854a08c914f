/* The drawer is the part of a tracker that common/draw owns. Each member belongs to one file. */
#ifndef SLBI_DRAWER_H
#define SLBI_DRAWER_H

#include "common/draw/knowledge.h"
#include "common/draw/texture.h"

typedef struct slbi_drawer {
    const char *prefix; /* of the names that wrapping adds: SLBI_PREFIX, but for the layer */
    slbi_knowledge knowledge;
    slbi_hints hints;
    slbi_copies copies;
    unsigned framebuffer; /* the tracker's own; 0 until it is needed */

    /* Of the last draw that had a bit, and the key of its state with SLBI_KEY_NONE. */
    slbi_verdict verdict;
    uint64_t verdict_key;

    void *workspace; /* of batches */
    size_t workspace_size;
} slbi_drawer;

#endif
