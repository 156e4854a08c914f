/* Layouts in which many boxes lie close to others that they do not overlap. */
#ifndef TEST_CROWDS_H
#define TEST_CROWDS_H

#include <slblend.h>

#include "test/support/random.h"

typedef enum crowd {
    TWO_PILES,     /* of 20x20 sprites, 24 pixels apart */
    ROW_OF_PILES,  /* ten such piles */
    DISTANT_PILES, /* so far apart that they share the cells of a grid that wraps round */
    CROSSING_BARS, /* thin ones, first lying and then standing */
    CROWD_COUNT
} crowd;

static inline slb_rect place_in_crowd(crowd kind, size_t index, size_t count, uint64_t *seed)
{
    static const struct {
        size_t count;
        int distance;
    } piles[] = {[TWO_PILES] = {2, 24}, [ROW_OF_PILES] = {10, 24}, [DISTANT_PILES] = {4, 4096}};
    const int x = (int)random_below(seed, 4);
    const int y = (int)random_below(seed, 4);
    if (kind != CROSSING_BARS) {
        const int pile = (int)(index * piles[kind].count / count);
        return (slb_rect){pile * piles[kind].distance + x, y, 20, 20};
    }
    const int along = (int)random_below(seed, 2000);
    return index < count / 2 ? (slb_rect){along / 50, 2 * y, 2000, 1}
                             : (slb_rect){along, 8 + y, 1, 2000};
}

#endif
