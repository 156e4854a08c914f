/* Programs for two draw buffers, on the chips that have them. */
#ifndef TEST_CHIPS_SEVERAL_H
#define TEST_CHIPS_SEVERAL_H

#include "test/chips/runner/stage.h"

void several_buffers_draw(const stage *on);

#endif
