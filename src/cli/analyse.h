/* An analysis run from flags. */
#pragma once

#include "cli/options.h"

/* As Command's `run`. */
ExitStatus analyse_run(const Analysis *analysis, const Invocation *invocation, Error *error);

/* Remarks, the summary and the count of simulations, on standard error. */
void analyse_print_messages(const Outcome *outcome);
