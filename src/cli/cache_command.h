#pragma once

#include "cli/options.h"

extern const Command cache_command;
