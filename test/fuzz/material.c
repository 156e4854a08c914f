#include "tools/unity/material.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    material values;
    diagnostic error;
    if (material_parse(&values, (const char *)data, size, &error))
        material_release(&values);
    return 0;
}
