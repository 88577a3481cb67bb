#include "analysis/registry.h"

// clang-format off
const Analysis *const analysis_registry[] = {
    NULL,
};
// clang-format on
