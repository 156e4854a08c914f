/* The drivers that the layer's tests start programs on, and what those programs print. */
#ifndef TEST_LAYER_DRIVERS_H
#define TEST_LAYER_DRIVERS_H

#include "test/support/drivers.h"

/* What the small clients print when their scene is right. */
#define MULTIPLIED "multiplied twice: 50 13 25\n"

#endif
