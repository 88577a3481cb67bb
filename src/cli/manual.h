#pragma once

#include "cli/options.h"

extern const Command manual_command;
