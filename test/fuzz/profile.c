#include "tools/device/profile.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    diagnostic error;
    free(profile_parse((const char *)data, size, &error));
    return 0;
}
