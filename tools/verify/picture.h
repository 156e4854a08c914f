/* The report of `slblend verify` as a picture. */
#ifndef TOOLS_PICTURE_H
#define TOOLS_PICTURE_H

#include "tools/verify/suite.h"

/*
 * Writes a column for each suite and a row for each group, with the group's worst draw. It prints
 * any error itself, and warns if there is no font for the labels.
 */
bool picture_write(const suite *suites, size_t count, const char *path);

#endif
