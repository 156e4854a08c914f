/* A library that lies between the layer and GL, and counts what the layer asks and copies. */
#ifndef TEST_LAYER_SPY_H
#define TEST_LAYER_SPY_H

typedef struct spy_counts {
    unsigned queries, pixel_reads;
    long copied_pixels;
} spy_counts;

/* Returns the counts since the last call. */
spy_counts spy_take_counts(void);

#endif
