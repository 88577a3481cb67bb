/* The mapped, sized design as one flat module of structural Verilog. Unless it is NULL, `sdc` gets
 * each wire's capacitance in fF. */
#pragma once

#include "base/text.h"
#include "circuit/sizing.h"

void verilog_write(Text *text, Text *sdc, const SizedDesign *sized);
