#pragma once

#include "cli/catalogue.h"

/* A script that completes commands, flags and choices, and otherwise file names. */
void completion_add_bash(Text *out, const Catalogue *catalogue);
