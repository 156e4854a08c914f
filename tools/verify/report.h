/* A suite's findings, and the advice that follows from them, as text and as JSON. */
#ifndef TOOLS_REPORT_H
#define TOOLS_REPORT_H

#include "tools/device/device.h"
#include "tools/verify/suite.h"

void report_print(const suite *work, const device *target);
json_t *report_to_json(const suite *work, const device *target);

#endif
