/* An analysis run from flags. */
#pragma once

#include "cli/options.h"

/* As Command's `run`. */
ExitStatus analyse_run(const Analysis *analysis, const Invocation *invocation, Error *error);
