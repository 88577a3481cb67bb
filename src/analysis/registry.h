/* Every analysis that the program offers. */
#pragma once

#include "study/analysis.h"

/* In the order of --help; ends with NULL. */
extern const Analysis *const analysis_registry[];
