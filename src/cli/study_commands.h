/* The commands that work on study files. */
#pragma once

#include "cli/options.h"

extern const Command run_command;
extern const Command init_command;
extern const Command regress_command;
